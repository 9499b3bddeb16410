import { allDifferent, groupBy, unique } from "../base/collections.ts";
import { compareKeys, type Key } from "../plan/address.ts";

interface Keyed {
  key: Key;
}

const ZONE_ID = /^[a-z]+\d(-[a-z\d]+)*-az\d$/;
const REGION = /^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/;

/** "use1-az1", "us-east-2" and "10.0.1.0/24" count up by chance. */
export const isPlaceName = (text: string): boolean => ZONE_ID.test(text) || REGION.test(text) || /\/\d+$/.test(text);

/** Instances of one block that are numbered together, or keyed together. */
export interface Run<T> {
  olds: T[];
  news: T[];
  /** The position that a key holds. Missing where keys hold none. */
  positionOf?: (key: Key) => number;
}

/**
 * Sorts the instances of a block into runs. String keys hide a position when one number in them counts up without a
 * gap, before and after: "0", "subnet-1", "2-us-east-1c", or "app-0" beside "db-0".
 */
export function intoRuns<T extends Keyed>(olds: T[], news: T[]): Run<T>[] {
  const all = [...olds, ...news];
  if (all.every(({ key }) => typeof key === "number")) return [ordered(olds, news, Number)];
  const mayHide =
    all.every(({ key }) => typeof key === "string" && /\d/.test(key)) &&
    !olds.some(({ key }) => isPlaceName(String(key)));
  if (!mayHide) return [ordered(olds, news)];
  const whole = counter(olds, news);
  if (whole) return [ordered(olds, news, whole)];
  const shapeOf = ({ key }: T): string => String(key).replace(/\d+/g, "#");
  const [oldShapes, newShapes] = [groupBy(olds, shapeOf), groupBy(news, shapeOf)];
  const runs = unique([...oldShapes.keys(), ...newShapes.keys()]).map((shape) => {
    const [before, after] = [oldShapes.get(shape) ?? [], newShapes.get(shape) ?? []];
    return ordered(before, after, counter(before, after));
  });
  const areRuns = runs.every((run) => run.positionOf) && runs.some((run) => run.olds.length > 1 || run.news.length > 1);
  return areRuns ? runs : [ordered(olds, news)];
}

function ordered<T extends Keyed>(olds: T[], news: T[], positionOf?: (key: Key) => number): Run<T> {
  const compare = (a: T, b: T): number =>
    positionOf ? positionOf(a.key) - positionOf(b.key) : compareKeys(a.key, b.key);
  return { olds: olds.sort(compare), news: news.sort(compare), ...(positionOf && { positionOf }) };
}

function counter(olds: Keyed[], news: Keyed[]): ((key: Key) => number) | undefined {
  const [first] = [...olds, ...news];
  const onlyNumbers = /^\d+$/.test(String(first?.key));
  // One instance on each side shows no counting: "web-1" may just be a name.
  if (olds.length < 2 && news.length < 2 && !onlyNumbers && !/\b0\b|_0/.test(String(first?.key))) return undefined;
  for (const place of [0, -1]) {
    const numberIn = (key: Key): number => Number(String(key).match(/\d+/g)?.at(place));
    for (const start of [0, 1]) {
      const countsUp = (items: Keyed[]): boolean => {
        const numbers = items.map(({ key }) => numberIn(key) - start);
        return allDifferent(numbers) && numbers.every((n) => n >= 0 && n < items.length);
      };
      if (countsUp(olds) && countsUp(news)) return (key) => numberIn(key) - start;
    }
  }
  return undefined;
}

import { allDifferent, present } from "../../base/collections.ts";
import type { Matching } from "../../detect/match/matching.ts";
import type { List } from "../../hcl/what-if/lists.ts";
import { type Entry, partsOf, type Series } from "../../objects/series.ts";
import type { Column } from "../../objects/table.ts";
import type { Slot } from "../../plan/model.ts";
import { asText, type Path, valueAt } from "../../plan/values.ts";

export interface Names {
  olds: string[];
  news: string[];
}

const NAMING: Path[] = [["name"], ["availability_zone"], ["zone"], ["tags", "Name"], ["cidr_block"]];

/**
 * Names for members that have no key to go by: the values that showed the shift, with a link spelled as the name of
 * what it points at. Where those are sensitive or alike, a member goes by its address.
 */
export function memberNames(matching: Matching, series: Series): Names {
  const columns = matching
    .columns(series)
    .filter((column) => matching.identityOf(series).some((one) => one.path === column.path));
  const spelled = columns.map((column) => spell(matching, series, column));
  const joined = (side: keyof Names, parts: Spelling[]): (string | undefined)[] =>
    series[side].map((_, i) =>
      parts.every((part) => part[side][i]) ? parts.map((part) => part[side][i]).join(" ") : undefined,
    );
  const choices = [...spelled.map((one) => [one]), spelled].filter((parts) => parts.length);
  const telling = choices.find((parts) => joined("olds", parts).every(present) && allDifferent(joined("olds", parts)));
  const named = (side: keyof Names): string[] =>
    series[side].map((entry: Entry, i) => (telling && joined(side, telling)[i]) ?? entry.address);
  return { olds: named("olds"), news: named("news") };
}

/** The very words that stand in the edited list, where it is a plain one whose entries show in the objects. */
export function namesInList(matching: Matching, series: Series, list: List | undefined): Names | undefined {
  const entries = new Set(
    Array.isArray(list?.value) ? list.value.map((entry) => (typeof entry === "object" ? "" : String(entry))) : [],
  );
  const column = matching
    .identityOf(series)
    .find(
      ({ olds, news, targets }) => !targets && allDifferent(olds) && news.every((value) => value && entries.has(value)),
    );
  const { olds = [], news = [] } = column ? spell(matching, series, column) : {};
  return column && olds.every(present) && news.every(present) ? { olds, news } : undefined;
}

type Spelling = Record<keyof Names, (string | undefined)[]>;

function spell(matching: Matching, series: Series, { olds, news, targets, sample, path, part }: Column): Spelling {
  const { secrets } = matching.plan;
  const shown = (text: string | undefined): string | undefined =>
    secrets.shown(sample.block, path, text)?.replace(/^(arn:.*[/:]|\/subscriptions\/.*\/)/, "");
  const nameOf = (target: Slot, side: "before" | "after"): string => {
    const values = NAMING.map((one) => secrets.shown(target.block, one, asText(valueAt(target[side], one))));
    return typeof target.key === "string" ? target.key : (values.find(Boolean) ?? target.address);
  };
  const wanted = (id: string | undefined, i: number): Slot | undefined => {
    const slot = partsOf(series.news[i] as Entry).get(part);
    return id
      ? matching.links.targetOf(sample, path, id)
      : slot && matching.experiments?.objectsRead(slot, String(path[0]))[0];
  };
  return {
    olds: olds.map((value, i) => (targets?.[i] ? nameOf(targets[i], "before") : shown(value))),
    news: news.map((value, i) => {
      const target = targets && wanted(value, i);
      return target ? nameOf(target, "after") : shown(value);
    }),
  };
}

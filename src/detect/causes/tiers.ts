import { cached } from "../../base/collections.ts";
import { enclosing, parseRange, type Range } from "../../base/ranges.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { newValue, oldValue } from "../../objects/features.ts";
import type { Series } from "../../objects/series.ts";
import type { Column } from "../../objects/table.ts";
import type { Slot } from "../../plan/model.ts";
import { asText, type Path, stringsIn } from "../../plan/values.ts";
import type { Pin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";

/** The ranges of one block in one parent. */
export interface Tier {
  series: Series;
  column: Column;
  olds: Range[];
  news: Range[];
  /** The number of members that stay, and those of them that would get another range. */
  kept: number;
  pins: Pin[];
}

/** All the tiers in one parent, and the parent's range. */
export interface Network {
  tiers: Tier[];
  range: Range;
}

/** The objects that are still wanted, with another known value. */
export function changesOf(matching: Matching, series: Series, path: Path): Pin[] {
  return (series.olds as Slot[]).flatMap((slot) => {
    const destination = matching.destinationOf(slot);
    const [present, planned] = [oldValue(slot, path), destination && newValue(destination, path)];
    return present && planned && present !== planned ? [{ slot, path, present, planned }] : [];
  });
}

/** One tier for each parent that a block has objects in. */
export function tiersOf(matching: Matching, series: Series, column: Column): Map<string, Tier> {
  const tiers = new Map<string, Tier>();
  const { kind, parent = [] } = factsOf(column.sample.type);
  const tierOf = (slot: Slot, side: typeof newValue, { width }: Range): Tier => {
    const home = parent.length ? parent.map((name) => side(slot, [name])) : slot.module.path;
    return cached(tiers, `${kind ?? slot.type} ${width} ${home}`, () => ({
      series,
      column,
      olds: [],
      news: [],
      kept: 0,
      pins: [],
    }));
  };
  for (const slot of series.news as Slot[]) {
    const range = parseRange(newValue(slot, column.path));
    if (range) tierOf(slot, newValue, range).news.push(range);
  }
  for (const slot of series.olds as Slot[]) {
    const destination = matching.destinationOf(slot);
    const [present, planned] = [oldValue(slot, column.path), destination && newValue(destination, column.path)];
    const range = parseRange(present);
    const tier = range && tierOf(slot, oldValue, range);
    tier?.olds.push(range as Range);
    if (!tier || !planned || !parseRange(planned)) continue;
    tier.kept++;
    if (planned !== present) tier.pins.push({ slot, path: column.path, present, planned });
  }
  return tiers;
}

/** The parent's range where the plan has it, and otherwise the usual size of one. */
export function parentRange(matching: Matching, slot: Slot, path: Path): Range {
  const own = parseRange(oldValue(slot, path)) as Range;
  const holders = matching.links.from(slot).flatMap(({ target }) => stringsIn(target.before));
  const inputs = matching.plan.configuration.argumentSources(slot, path[0] ?? "").map(({ value }) => asText(value));
  const holds = (range: Range | undefined): boolean =>
    range?.width === own.width && range.prefix < own.prefix && range.start <= own.start && own.end <= range.end;
  const usual = (own.width === 32 ? [16, 8] : [56, 48, 32]).find((prefix) => prefix < own.prefix) ?? 0;
  return [...inputs, ...holders].map(parseRange).find(holds) ?? enclosing(own, usual);
}

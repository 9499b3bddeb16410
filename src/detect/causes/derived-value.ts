import { append } from "../../base/collections.ts";
import { isTag } from "../../objects/features.ts";
import { lookupsBehind, zonesOf } from "../../objects/lookups.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import { type Column, isOneOfSeveral } from "../../objects/table.ts";
import { type Source, sourceId } from "../../plan/configuration.ts";
import { canonical, isObject } from "../../plan/values.ts";
import { noSigns, type Origin, type Signs } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { guessArithmetic, resizing, type Sign } from "./range-arithmetic.ts";
import { changesOf, type Network, parentRange, type Tier, tiersOf } from "./tiers.ts";

/** The members of one block that stay, and would get another value in one column. */
type Change = Pick<Tier, "series" | "column" | "pins">;

/** Finds members that stay while a value of theirs changes with the number or the order of members. */
export function findDerivedValues(matching: Matching): Signs {
  const signs = noSigns();
  const record = ({ series, column, pins }: Change, { rule, ...sign }: Sign): Origin => {
    const { path } = column;
    const because = [{ rule, block: series.block, path, list: sign.list }];
    const sources = matching.columnSources(column);
    const origin: Origin = { cause: "derived-value", because, sources, series, path, ...sign };
    for (const pin of pins) {
      const earlier = signs.origins.get(pin.slot);
      for (const other of [matching.originAround(pin.slot), earlier]) if (other) signs.joins.push([other, origin]);
      if (earlier?.confidence !== "certain") signs.origins.set(pin.slot, origin);
      signs.pins.push(pin);
    }
    return origin;
  };

  const networks = new Map<string, Tier[]>();
  for (const series of matching.series.filter(({ changes, olds }) => changes && olds.length && olds.every(isSlot))) {
    for (const column of matching.columns(series)) {
      const isRange = column.role === "range";
      if (isTag(column.path) || !(isRange || mayBeDealt(matching, series, column)) || isOneOfSeveral(series, column))
        continue;
      if (isRange) for (const [parent, tier] of tiersOf(matching, series, column)) append(networks, parent, tier);
      const pins = isRange
        ? []
        : changesOf(matching, series, column.path).filter(({ slot }) => !matching.isMoved(slot));
      const sign = pins.length > 0 && dealtValue(matching, { series, column, pins });
      if (sign) record({ series, column, pins }, sign);
    }
  }
  for (const tiers of networks.values()) {
    const [first] = tiers.flatMap(({ pins }) => pins[0] ?? []);
    if (!first) continue;
    const network = { tiers, range: parentRange(matching, first.slot, first.path) };
    // The list whose length moved the ranges may be shifting another tier.
    const shift = tiers.find(({ series }) => matching.isShifted(series) && series.olds.length !== series.news.length);
    let leader = matching.shiftOf(shift?.series);
    for (const tier of tiers.filter(({ pins }) => pins.length)) {
      const sign = derivedRange(matching, tier, network);
      if (!sign) continue;
      const origin = record(tier, { ...sign, motion: resizing(tier, network) ? "is resized" : "slides" });
      leader ??= origin;
      signs.joins.push([leader, origin]);
    }
  }
  return signs;
}

/** An experiment settles it, unless it is only likely and a rule of thumb is certain. */
function derivedRange(matching: Matching, tier: Tier, network: Network): Sign | undefined {
  const shown = byExperiment(matching, tier);
  if (shown === "no list") return undefined;
  const guess = shown?.sign.confidence === "certain" ? undefined : guessArithmetic(matching, tier, network);
  return shown && guess?.confidence !== "certain" ? shown.sign : guess && { list: shown?.sign.list, ...guess };
}

function byExperiment(
  matching: Matching,
  { series, column, pins }: Change,
): { sign: Sign; growth: number } | "no list" | undefined {
  const objects = pins.map(({ slot }) => slot);
  const forcing = matching.columns(series).flatMap((one) => (matching.replaces(one) ? [one.path] : []));
  const subject = matching.subjectOf(series, column);
  const cause = subject && matching.experiments?.causeOfChange(subject, objects, column.path, forcing);
  // A value that only follows the position is the same at every address, and still changes for an object that moves.
  if (typeof cause !== "object") return objects.some((slot) => matching.isMoved(slot)) ? undefined : cause;
  const { list, growth, isBorneOut } = cause;
  return { sign: { rule: "edit-undone", confidence: isBorneOut ? "certain" : "likely", list }, growth };
}

/** Zones, names and numbers can follow position or length too. One value that all instances share is a pick instead. */
const mayBeDealt = (matching: Matching, series: Series, column: Column): boolean =>
  !column.targets &&
  !matching.isShifted(series) &&
  matching.replaces(column) &&
  [column.olds, column.news].some((values) => new Set(values).size > 1);

/**
 * Without source, rule of thumb `value-dealt-by-position`: under stable keys, a value that passes between siblings and
 * reads the list of keys follows the position in it.
 *
 *     availability_zone = element(var.azs, index(var.names, each.key))
 */
function dealtValue(matching: Matching, change: Change): Sign | undefined {
  const { series, column, pins } = change;
  const shown = byExperiment(matching, change);
  if (shown === "no list") return undefined;
  // Under positional keys a reordering shows as a shift. That leaves a change of length, and a lookup's new entry.
  if (shown) return !series.positionOf || shown.growth || shown.sign.list?.kind === "lookup" ? shown.sign : undefined;
  if (series.positionOf) return pushedOutOfLookup(matching, change);
  const [held, wanted] = [new Set(column.olds), new Set(column.news)];
  const counted = new Set(matching.repetitionSources(series).map(sourceId));
  // A map has its values typed beside their keys, so only one that is not in it can come from a position.
  const givesPosition = ({ value }: Source): boolean =>
    Array.isArray(value) || (isObject(value) && !pins.some(({ planned }) => canonical(value).includes(planned)));
  const isDealt =
    pins.every((pin) => held.has(pin.planned) || wanted.has(pin.present)) &&
    matching.columnSources(column).some((source) => counted.has(sourceId(source)) && givesPosition(source));
  const rule = "value-dealt-by-position";
  return isDealt && matching.uses(rule) ? { rule, confidence: "likely" } : undefined;
}

/** The rule `zone-still-offered`, where only the last of the leading zones is pushed out and so nothing moves. */
function pushedOutOfLookup(matching: Matching, { column, pins }: Change): Sign | undefined {
  const sources = matching.columnSources(column).filter(({ kind }) => kind === "lookup");
  const lookup = lookupsBehind(matching.plan, sources).find((one) => {
    const zones = zonesOf(one);
    return pins.every(({ present }) => zones.includes(present)) && column.news.every((zone, i) => zone === zones[i]);
  });
  const rule = "zone-still-offered";
  return lookup && matching.uses(rule) ? { rule, confidence: "certain", lookup } : undefined;
}

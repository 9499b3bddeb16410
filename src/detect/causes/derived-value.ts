import { append, groupBy } from "../../base/collections.ts";
import { enclosing, parseRange, type Range } from "../../base/ranges.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { sourceId } from "../../plan/configuration.ts";
import type { Slot } from "../../plan/model.ts";
import { asList, asText, isObject, type Json, type Path, stringsIn, valueAt } from "../../plan/values.ts";
import { noSigns, type Origin, type Pin, type Signs } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { isTag, newValue, oldValue } from "../objects/features.ts";
import { lookupsBehind, zonesOf } from "../objects/lookups.ts";
import { isSlot, type Series } from "../objects/series.ts";
import type { Column } from "../objects/table.ts";
import { guessArithmetic, resizing, type Sign, type Tier } from "./range-arithmetic.ts";

export { isNumberedByHand } from "./range-arithmetic.ts";

/** Finds members that stay while a value of theirs changes with the number or the order of members. */
export function findDerivedValues(matching: Matching): Signs {
  const signs = noSigns();
  const record = (series: Series, column: Column, pins: Pin[], sign: Sign | undefined): Origin[] => {
    if (!sign) return [];
    const { rule, growth: _, ...rest } = sign;
    const { path } = column;
    const because = [{ rule, block: series.block, path, list: sign.list }];
    const origin: Origin = {
      cause: "derived-value",
      because,
      sources: matching.columnSources(column),
      series,
      path,
      ...rest,
    };
    for (const pin of pins) {
      signs.pins.push(pin);
      for (const other of [matching.originAround(pin.slot), signs.origins.get(pin.slot)])
        if (other) signs.joins.push([other, origin]);
      if (signs.origins.get(pin.slot)?.confidence !== "certain") signs.origins.set(pin.slot, origin);
    }
    return [origin];
  };
  const networks = new Map<string, Tier[]>();
  for (const series of matching.series.filter(({ changes, olds }) => changes && olds.every(isSlot))) {
    for (const column of matching.columns(series).filter(({ path }) => !isTag(path))) {
      const isRange = column.role === "range";
      if (
        series.olds.length === 0 ||
        (!isRange && !mayBeDealt(matching, series, column)) ||
        isOneOfSeveral(series, column.path)
      )
        continue;
      const pins = isRange
        ? []
        : changesOf(matching, series, column.path).filter(({ slot }) => !matching.isMoved(slot));
      if (pins.length) record(series, column, pins, dealtValue(matching, series, column, pins));
      if (isRange) for (const [id, tier] of tiersOf(matching, series, column)) append(networks, id, tier);
    }
  }
  for (const tiers of networks.values()) {
    const sliding = tiers.filter(({ pins }) => pins.length);
    const first = sliding[0]?.pins[0];
    if (!first) continue;
    const network = { tiers, range: parentRange(matching, first.slot, first.path) };
    const origins = sliding.flatMap((tier) => {
      const { series, column, pins } = tier;
      const shown = byExperiment(matching, series, column, pins);
      const motion = resizing(tier, network) ? "is resized" : "slides";
      const guess =
        shown === "steady" || shown?.confidence === "certain" ? undefined : guessArithmetic(matching, tier, network);
      const sign =
        shown === "steady"
          ? undefined
          : guess?.confidence === "certain" || !shown
            ? guess && { list: shown?.list, ...guess }
            : shown;
      return record(series, column, pins, sign && { ...sign, motion });
    });
    // The list whose length moved the ranges may be shifting another tier.
    const shift = tiers.find(({ series }) => matching.isShifted(series) && series.olds.length !== series.news.length);
    for (const origin of origins) signs.joins.push([matching.shiftOf(shift?.series) ?? (origins[0] as Origin), origin]);
  }
  return signs;
}

/** Among several nested blocks, or in a list of ranges, the index of a value does not say whose it is. */
function isOneOfSeveral({ olds }: Series, path: Path): boolean {
  const isSeveral = (list: Json[]): boolean =>
    list.length > 1 && list.every((item) => isObject(item) || parseRange(item));
  const lists = path.flatMap((step, i) => (typeof step === "number" ? [path.slice(0, i)] : []));
  return lists.some((list) =>
    (olds as Slot[]).some(({ before, after }) =>
      [before, after].some((side) => isSeveral(asList(valueAt(side, list)))),
    ),
  );
}

/** The objects that are still wanted, with another known value. */
function changesOf(matching: Matching, series: Series, path: Path): Pin[] {
  return (series.olds as Slot[]).flatMap((slot) => {
    const destination = matching.destinationOf(slot);
    const [present, planned] = [oldValue(slot, path), destination && newValue(destination, path)];
    return present && planned && present !== planned ? [{ slot, path, present, planned }] : [];
  });
}

/** One tier for each parent that a block has objects in. */
function tiersOf(matching: Matching, series: Series, column: Column): Map<string, Tier> {
  const tiers = new Map<string, Tier>();
  const { kind, parent = [] } = factsOf(column.sample.type);
  const pins = groupBy(changesOf(matching, series, column.path), ({ slot }) => slot);
  for (const [slots, side, ranges] of [
    [series.news, newValue, "news"],
    [series.olds, oldValue, "olds"],
  ] as const) {
    for (const slot of slots as Slot[]) {
      const range = parseRange(side(slot, column.path));
      if (!range) continue;
      const id = `${kind ?? slot.type} ${range.width} ${parent.length ? parent.map((name) => side(slot, [name])) : slot.module.path}`;
      const tier = tiers.get(id) ?? { series, column, olds: [], news: [], changed: [], kept: 0, pins: [] };
      tiers.set(id, tier);
      tier[ranges].push(range);
      const destination = ranges === "olds" && matching.destinationOf(slot);
      const to = destination && parseRange(newValue(destination, column.path));
      if (to) tier.kept++;
      for (const pin of (to && pins.get(slot)) || []) {
        tier.pins.push(pin);
        tier.changed.push({ from: range, to: to as Range });
      }
    }
  }
  return tiers;
}

/** The parent's range where the plan has it, and otherwise the usual size of one. */
export function parentRange(matching: Matching, slot: Slot, path: Path): Range {
  const own = parseRange(oldValue(slot, path)) as Range;
  const holders = matching.links.from(slot).flatMap(({ target }) => stringsIn(target.before));
  const inputs = matching.plan.configuration
    .argumentSources(slot, path[0] ?? "")
    .flatMap(({ value }) => asText(value) ?? []);
  const holds = (range: Range | undefined): boolean =>
    range?.width === own.width && range.prefix < own.prefix && range.start <= own.start && own.end <= range.end;
  const usual = (own.width === 32 ? [16, 8] : [56, 48, 32]).find((prefix) => prefix < own.prefix) ?? 0;
  return [...inputs, ...holders].map(parseRange).find(holds) ?? enclosing(own, usual);
}

/** A list edit that gives every old value back explains the change. A value that no list can change is `steady`. */
function byExperiment(matching: Matching, series: Series, column: Column, pins: Pin[]): Sign | "steady" | undefined {
  const slots = pins.map(({ slot }) => slot);
  const subject = matching.subjectOf(series, column);
  const others = matching
    .columns(series)
    .filter(({ sample, path }) => matching.forces(sample.type, path) && !matching.ignores(sample.block, path));
  const undoing =
    subject &&
    matching.experiments?.undo(
      slots,
      series.module,
      [column.path],
      others.map(({ path }) => path),
    );
  if (undoing?.restored.size === slots.length)
    return {
      rule: "edit-undone",
      confidence: undoing.isBorneOut ? "certain" : "likely",
      list: undoing.list,
      growth: undoing.growth,
    };
  return !slots.some((slot) => matching.isMoved(slot)) && subject?.isSteady(column.path) ? "steady" : undefined;
}

/** Zones, names and numbers can follow position or length too. What one lone object takes from a list is a pick. */
const mayBeDealt = (matching: Matching, series: Series, { targets, sample, path }: Column): boolean =>
  !targets &&
  !matching.isShifted(series) &&
  series.olds[0]?.key !== undefined &&
  matching.forces(sample.type, path) &&
  !matching.ignores(sample.block, path);

/**
 * Without source, rule of thumb `value-dealt-by-position`: under stable keys, a value that passes between siblings and
 * reads the list of keys follows the position in it.
 *
 *     availability_zone = element(var.azs, index(var.names, each.key))
 */
function dealtValue(matching: Matching, series: Series, column: Column, pins: Pin[]): Sign | undefined {
  if (new Set(column.olds).size === 1 && new Set(column.news).size === 1) return undefined;
  const shown = byExperiment(matching, series, column, pins);
  // Under positional keys a reordering shows as a shift. That leaves a change of length, and a lookup's new entry.
  if (series.positionOf) {
    if (typeof shown === "object") return shown.growth || shown.list?.kind === "lookup" ? shown : undefined;
    const lookups = lookupsBehind(
      matching.plan,
      matching.columnSources(column).filter(({ kind }) => kind === "lookup"),
    );
    const lookup = lookups.find(
      (one) =>
        pins.every(({ present }) => zonesOf(one).includes(present)) &&
        column.news.every((zone, i) => zone === zonesOf(one)[i]),
    );
    return lookup && !shown && matching.uses("zone-still-offered")
      ? { rule: "zone-still-offered", confidence: "certain", lookup }
      : undefined;
  }
  if (shown) return shown === "steady" ? undefined : { ...shown, motion: "slides" };
  const [held, wanted] = [new Set(column.olds), new Set(column.news)];
  const counted = new Set(matching.repetitionSources(series).map(sourceId));
  const isDealt =
    pins.every((pin) => held.has(pin.planned) || wanted.has(pin.present)) &&
    matching.columnSources(column).some((source) => counted.has(sourceId(source)) && Array.isArray(source.value));
  const rule = "value-dealt-by-position";
  return isDealt && matching.uses(rule) ? { rule, confidence: "likely", motion: "slides" } : undefined;
}

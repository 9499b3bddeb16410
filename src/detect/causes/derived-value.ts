import { append, present } from "../../base/collections.ts";
import { enclosing, parseRange, type Range } from "../../base/ranges.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { isData, type Source, sourceId } from "../../plan/configuration.ts";
import type { Slot } from "../../plan/model.ts";
import { asText, eachLeaf, type Json, type Path, stringsIn } from "../../plan/values.ts";
import type { Origin, Pin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { isTag, newValue, oldValue } from "../objects/features.ts";
import { lookupsBehind, zonesOf } from "../objects/lookups.ts";
import { isSlot, type Series } from "../objects/series.ts";
import type { Column } from "../objects/table.ts";
import * as arithmetic from "./range-arithmetic.ts";

interface Tier extends arithmetic.Tier {
  series: Series;
  column: Column;
  pins: Pin[];
}

type Sign = Pick<Origin, "confidence" | "motion" | "lookup">;
const SLIDES: Sign = { confidence: "certain", motion: "slides" };

/** Finds members that stay while their range changes with the number or the order of members. */
export function findDerivedValues(matching: Matching): void {
  const networks = new Map<string, Tier[]>();
  for (const series of matching.series) {
    if (series.state === "dropped" || !series.changes || !series.olds.every(isSlot)) continue;
    const columns = matching.columns(series);
    for (const column of columns.filter(({ role, path }) => role === "range" && !isTag(path))) {
      for (const [id, tier] of tiersOf(matching, series, column)) append(networks, id, tier);
    }
    if (!series.positionOf) for (const column of columns) findDealtValue(matching, series, column);
  }
  for (const tiers of networks.values()) {
    const sliding = tiers.filter(({ changed }) => changed.length);
    if (!sliding.length) continue;
    const [{ slot, path }] = (sliding[0] as Tier).pins as [Pin];
    const network = { tiers, range: parentRange(matching, slot, path) };
    const origins = sliding.map((tier) => record(matching, tier, signOf(matching, tier, network))).filter(present);
    // The list whose length moved the ranges may be shifting another tier.
    const shifts = tiers.filter(
      ({ series }) => series.state === "shifted" && series.olds.length !== series.news.length,
    );
    for (const origin of origins) {
      const leader = shifts[0] && matching.origins.get(shifts[0].series);
      matching.clusters.join(leader ?? (origins[0] as Origin), origin);
    }
  }
}

/** One tier for each parent that a block has objects in. */
function tiersOf(matching: Matching, series: Series, column: Column): Map<string, Tier> {
  const tiers = new Map<string, Tier>();
  const { kind, parent = [] } = factsOf(column.sample.type);
  const tierOf = (slot: Slot, side: typeof newValue, range: Range): Tier => {
    const home = parent.length ? parent.map((name) => side(slot, [name])).join() : slot.module.path;
    const id = `${kind ?? slot.type} ${range.width} ${home}`;
    if (!tiers.has(id)) tiers.set(id, { series, column, olds: [], news: [], changed: [], kept: 0, pins: [] });
    return tiers.get(id) as Tier;
  };
  for (const slot of series.news as Slot[]) {
    const range = parseRange(newValue(slot, column.path));
    if (range) tierOf(slot, newValue, range).news.push(range);
  }
  for (const slot of series.olds as Slot[]) {
    const now = oldValue(slot, column.path);
    const from = parseRange(now);
    if (!from) continue;
    const tier = tierOf(slot, oldValue, from);
    tier.olds.push(from);
    const destination = matching.destinationOf(slot);
    const planned = destination && newValue(destination, column.path);
    const to = parseRange(planned);
    if (!to || !planned) continue;
    tier.kept++;
    if (planned === now) continue;
    tier.changed.push({ from, to });
    tier.pins.push({ slot, path: column.path, present: now, planned });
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

function signOf(matching: Matching, tier: Tier, network: arithmetic.Network): Sign | undefined {
  const { plan } = matching;
  const read = matching.columnSources(tier.column);
  const counted = matching.repetitionSources(tier.series).filter(isData);
  if (tier.pins.every(({ planned }) => plan.configuration.isWrittenOut(planned))) {
    // Typed ranges are assigned on purpose, unless a plain list deals them out by position.
    const isDealt =
      !tier.series.positionOf && [...read, ...counted].some(({ value }) => isListOf(value, tier.pins[0]?.planned));
    return isDealt && arithmetic.passesRangesOn(tier, network) ? SLIDES : undefined;
  }
  if (!tier.series.positionOf && isNumberedByHand(read, counted)) return undefined;

  const lookup = lookupsBehind(plan, read).find((candidate) => zonesOf(candidate).length);
  const zones = lookup ? zonesOf(lookup).length : 0;
  const bits = arithmetic.resizing(tier, network);
  if (bits) {
    const motion = "is resized";
    if (arithmetic.followsLogarithm(bits, network) && mayCount(read, counted)) return { confidence: "certain", motion };
    if (lookup && arithmetic.followsLookupLogarithm(bits, network, zones))
      return { confidence: "certain", motion, lookup };
    const mayFollow = arithmetic.growsWithResize(bits, network) && mayCount(read, counted);
    return mayFollow ? { confidence: "likely", motion } : undefined;
  }
  if (arithmetic.passesRangesOn(tier, network)) return SLIDES;
  if (arithmetic.followsLength(tier, network) && mayCount(read, counted)) return SLIDES;
  const isQuiet = !arithmetic.membersChange(network);
  return lookup && isQuiet && arithmetic.followsLookup(tier, network, zones) ? { ...SLIDES, lookup } : undefined;
}

const isListOf = (value: Json | undefined, member: string | undefined): boolean =>
  Array.isArray(value) && value.includes(member ?? null);

/** Whether an expression reads anything that could be a length. Without `configuration` it might. */
const mayCount = (read: Source[], counted: Source[]): boolean =>
  (!read.length && !counted.length) || read.some(({ value }) => typeof value !== "string");

/** `cidrsubnet(…, each.value.number)`, with the numbers typed beside their keys. */
export function isNumberedByHand(read: Source[], counted: Source[]): boolean {
  return [...read, ...counted].some(({ value }) => {
    let hasNumber = false;
    if (typeof value === "object") eachLeaf(value, (leaf) => (hasNumber ||= /^\d+$/.test(String(leaf))));
    return hasNumber;
  });
}

function record(matching: Matching, tier: Tier, sign: Sign | undefined): Origin | undefined {
  if (!sign) return undefined;
  const { series, column } = tier;
  const origin: Origin = {
    cause: "derived-value",
    sources: matching.columnSources(column),
    series,
    path: column.path,
    ...sign,
  };
  for (const pin of tier.pins) {
    append(matching.pins, pin.slot, pin);
    matching.origins.set(pin.slot, origin);
    const shift = matching.originAround(pin.slot);
    if (shift) matching.clusters.join(shift, origin);
  }
  return origin;
}

/** Under stable keys, `element(var.azs, index(…))` deals zones out by position just as ranges can be. */
function findDealtValue(matching: Matching, series: Series, column: Column): void {
  const { path, role, sample } = column;
  if (role === "range" || column.targets || !matching.forces(sample.type, path)) return;
  const kept = (series.olds as Slot[]).filter((slot) => matching.destinationOf(slot) === slot);
  const pins = kept
    .map((slot): Pin => ({ slot, path, present: oldValue(slot, path), planned: newValue(slot, path) ?? "" }))
    .filter((pin) => pin.present !== pin.planned);
  const [held, wanted] = [new Set(column.olds), new Set(column.news)];
  if (!pins.length || !pins.every((pin) => pin.planned && (held.has(pin.planned) || wanted.has(pin.present)))) return;
  const counted = new Set(matching.repetitionSources(series).map(sourceId));
  const read = matching.columnSources(column);
  if (!read.some((source) => counted.has(sourceId(source)) && Array.isArray(source.value))) return;
  const tier = { series, column, pins, olds: [], news: [], changed: [], kept: kept.length };
  record(matching, tier, { confidence: "likely", motion: "slides" });
}

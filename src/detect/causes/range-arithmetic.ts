import { perObject, sum, unique } from "../../base/collections.ts";
import { parseRange, type Range, RangeIndex, sizeOf } from "../../base/ranges.ts";
import { lookupsBehind, narrowed, zonesOf } from "../../objects/lookups.ts";
import { isData, type Source } from "../../plan/configuration.ts";
import { eachLeaf, isObject, type Json, stringsIn } from "../../plan/values.ts";
import type { Origin, Pin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import type { Rule } from "../rules.ts";
import type { Network, Tier } from "./tiers.ts";

export type Sign = Pick<Origin, "confidence" | "motion" | "lookup" | "list"> & { rule: Rule };

/** The rules of thumb for changed ranges, where no experiment says what they follow. */
export function guessArithmetic(matching: Matching, tier: Tier, network: Network): Sign | undefined {
  const { series, column } = tier;
  const read = matching.columnSources(column);
  const { configuration } = matching.plan;
  const each = configuration.argumentSources(column.sample, column.path[0] ?? "").filter(({ kind }) => kind === "each");
  const counted = matching.repetitionSources(series).filter(isData);
  const inputs = [...read, ...each.flatMap((source) => configuration.eachSources(column.sample, source))].map(narrowed);
  const passedOn: Sign | undefined =
    matching.uses("ranges-passed-on") && passesRangesOn(tier, network)
      ? { rule: "ranges-passed-on", confidence: "certain" }
      : undefined;
  const typing = matching.uses("typed-range") ? typingOf(matching, tier, inputs) : undefined;
  if (typing) return typing === "in a list" && !series.positionOf ? passedOn : undefined;
  if (!series.positionOf && matching.uses("numbered-by-hand") && isNumberedByHand(inputs)) return undefined;

  const lookup = lookupsBehind(matching.plan, read).find((candidate) => zonesOf(candidate).length);
  const zones = lookup ? zonesOf(lookup).length : 0;
  // Only what is not a plain string can be a length. Without `configuration`, anything can.
  const mayCount = (!read.length && !counted.length) || read.some(({ value }) => typeof value !== "string");
  const bits = resizing(tier, network);
  if (!bits && passedOn) return passedOn;
  const rule = bits ? "size-by-logarithm" : "offset-by-length";
  if (!matching.uses(rule)) return undefined;
  if (mayCount && (bits ? followsLogarithm(bits, network) : followsLength(tier, network)))
    return { rule, confidence: "certain" };
  const isQuiet = !network.tiers.some((one) => gains(one) || loses(one));
  if (lookup && (bits ? followsLookupLogarithm(bits, network, zones) : isQuiet && followsLookup(tier, network, zones)))
    return { rule, confidence: "certain", lookup };
  const growsAlong = bits && network.tiers.some((one) => Math.sign(growthOf(one)) === Math.sign(bits[1] - bits[0]));
  return mayCount && growsAlong ? { rule, confidence: "likely" } : undefined;
}

/**
 * Rule of thumb `typed-range`: a range that stands in what the argument reads was put there on purpose, unless a plain
 * list deals it out by position. Behind a local, only a variable that has it beside the member's key or zone counts.
 *
 *     cidr_block = each.value    # for_each = { "us-east-1a" = "10.0.2.0/24", "us-east-1b" = "10.0.1.0/24" }
 */
function typingOf(matching: Matching, { pins, column }: Tier, inputs: Source[]): "in a list" | "by member" | undefined {
  const { configuration } = matching.plan;
  const constant = configuration.argumentsOf(column.sample.block)[column.path[0] ?? ""];
  const typed = new Set([...inputs.map(({ value }) => value), constant].flatMap(stringsIn));
  const isListed = inputs.some(({ value }) => Array.isArray(value) && value.includes(pins[0]?.planned ?? null));
  if (pins.every(({ planned }) => typed.has(planned))) return isListed ? "in a list" : "by member";
  const hidden = inputs
    .filter(({ kind }) => kind === "local")
    .flatMap(({ module }) => configuration.inputSources(module));
  const isBesideMember = ({ slot, planned }: Pin): boolean => {
    const names = new Set([String(slot.key), ...stringsIn(slot.before)]);
    const holds = (value: Json | undefined): boolean =>
      typeof value === "object" &&
      Object.entries(value ?? {}).some(([key, entry]) => {
        const own = entry === planned || (isObject(entry) && Object.values(entry).includes(planned));
        return own
          ? (isObject(value) && names.has(key)) || stringsIn(entry).some((text) => text !== planned && names.has(text))
          : holds(entry);
      });
    return hidden.some(({ value }) => holds(value));
  };
  return pins.every(isBesideMember) ? "by member" : undefined;
}

/**
 * Rule of thumb `numbered-by-hand`: under stable keys, a range whose inputs hold numbers of their own is numbered by hand.
 *
 *     cidr_block = cidrsubnet(var.cidr, 8, each.value.number)
 */
export function isNumberedByHand(...inputs: Source[][]): boolean {
  let hasNumber = false;
  for (const { value } of inputs.flat())
    if (typeof value === "object") eachLeaf(value, (leaf) => (hasNumber ||= /^\d+$/.test(String(leaf))));
  return hasNumber;
}

const growthOf = (tier: Tier): number => tier.news.length - tier.olds.length;
const gains = (tier: Tier): boolean => tier.news.length > tier.kept;
const loses = (tier: Tier): boolean => tier.olds.length > tier.kept;
const inOrder = (ranges: Range[]): Range[] => ranges.toSorted((a, b) => (a.start < b.start ? -1 : 1));

const survey = perObject(({ tiers }: Network) => {
  const [held, wanted] = [new RangeIndex<true>(), new RangeIndex<true>()];
  for (const { olds, news } of tiers) {
    for (const range of olds) held.add(range, true);
    for (const range of news) wanted.add(range, true);
  }
  return { held, wanted, anyGain: tiers.some(gains), anyLoss: tiers.some(loses) };
});

/**
 * Rule of thumb `ranges-passed-on`: members push each other along, close a gap, or trade ranges among themselves.
 *
 *     cidr_block = cidrsubnet(var.cidr, 8, index(var.azs, each.key))
 */
function passesRangesOn(tier: Tier, network: Network): boolean {
  const changed = tier.pins.map(({ present, planned }) => [present, planned].map(parseRange) as [Range, Range]);
  if (changed.some(([from, to]) => from.prefix !== to.prefix)) return false;
  const { held, wanted, anyGain, anyLoss } = survey(network);
  return changed.every(([from, to]) => {
    const [isPushed, fillsGap] = [wanted.overlapping(from), held.overlapping(to)];
    return (isPushed && fillsGap) || (isPushed && anyGain) || (fillsGap && anyLoss);
  });
}

/** Where a tier starts, in ranges from the start of its network, if the whole tier slides as one. */
function offsets(tier: Tier, network: Network): [number, number] | undefined {
  const [olds, news] = [inOrder(tier.olds), inOrder(tier.news)];
  const numberOf = (range: Range): number => Number((range.start - network.range.start) / sizeOf(range));
  const steps = olds.slice(0, news.length).map((old, i) => numberOf(news[i] as Range) - numberOf(old));
  return unique(steps).length === 1 ? [numberOf(olds[0] as Range), numberOf(news[0] as Range)] : undefined;
}

/** An offset is the number of zones times the number of tiers below, and few networks have more tiers than this. */
const mostTiers = (network: Network): number => Math.max(network.tiers.length, 4);

/**
 * Rule of thumb `offset-by-length`: the tier slides the same whole number of ranges for every member that a tier gains.
 *
 *     cidr_block = cidrsubnet(var.cidr, 8, count.index + 2 * length(var.azs))
 */
function followsLength(tier: Tier, network: Network): boolean {
  const [from, to] = offsets(tier, network) ?? [0, 0];
  return network.tiers.some((other) => {
    const k = (to - from) / growthOf(other);
    return Number.isInteger(k) && k >= 1 && k <= mostTiers(network) && from >= k * other.olds.length;
  });
}

/** The lengths that a looked-up list of `length` entries may have had when the state was written. */
const earlierLengths = (length: number): number[] => [-2, -1, 1, 2].map((step) => length + step).filter((n) => n > 1);

/** The tier starts at a multiple of the number of zones in a lookup, and used to start at a multiple of another. */
function followsLookup(tier: Tier, network: Network, zones: number): boolean {
  const [from, to] = offsets(tier, network) ?? [0, 0];
  const k = to / zones;
  return Number.isInteger(k) && k >= 1 && k <= mostTiers(network) && earlierLengths(zones).includes(from / k);
}

/** The bits that a tier adds to its network's prefix, before and after, if all of it is resized alike. */
export function resizing(tier: Tier, network: Network): [number, number] | undefined {
  const [from, to] = [tier.olds, tier.news].map((ranges) => unique(ranges.map(({ prefix }) => prefix)));
  if (from?.length !== 1 || to?.length !== 1 || from[0] === to[0]) return undefined;
  return [(from[0] as number) - network.range.prefix, (to[0] as number) - network.range.prefix];
}

const bitsFor = (count: number): number => Math.ceil(Math.log2(count));

/**
 * Rule of thumb `size-by-logarithm`: the bits that some count needs give the sizes before and after.
 *
 *     cidr_block = cidrsubnet(var.cidr, ceil(log(2 * length(var.azs), 2)), count.index)
 */
function followsLogarithm([from, to]: [number, number], network: Network): boolean {
  const total: [number, number] = [
    sum(network.tiers.map(({ olds }) => olds.length)),
    sum(network.tiers.map(({ news }) => news.length)),
  ];
  const counts = [total, ...network.tiers.map(({ olds, news }): [number, number] => [olds.length, news.length])];
  return counts.some(([before, after]) =>
    [1, 2, 3, 4, 5, 6, 8].some((k) => {
      const fixed = from - bitsFor(k * before);
      return fixed >= 0 && (fixed === 0 || k === 1) && to - bitsFor(k * after) === fixed;
    }),
  );
}

/** The same, where the count is the number of zones in a lookup, whose earlier length nobody recorded. */
function followsLookupLogarithm([from, to]: [number, number], network: Network, zones: number): boolean {
  const k = network.tiers.filter(({ pins }) => pins.length).length;
  return to === bitsFor(k * zones) && earlierLengths(zones).some((earlier) => from === bitsFor(k * earlier));
}

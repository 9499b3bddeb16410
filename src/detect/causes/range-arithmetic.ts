import { perObject, sum, unique } from "../../base/collections.ts";
import { type Range, RangeIndex, sizeOf } from "../../base/ranges.ts";

/** The ranges of one block. `changed` holds the members that stay and would get another range. */
export interface Tier {
  olds: Range[];
  news: Range[];
  changed: { from: Range; to: Range }[];
  /** The number of members that stay. */
  kept: number;
}

/** All the tiers in one parent, and what is known about the parent. */
export interface Network {
  tiers: Tier[];
  range: Range;
}

const growthOf = (tier: Tier): number => tier.news.length - tier.olds.length;
const gains = (tier: Tier): boolean => tier.news.length > tier.kept;
const loses = (tier: Tier): boolean => tier.olds.length > tier.kept;
const inOrder = (ranges: Range[]): Range[] => ranges.toSorted((a, b) => (a.start < b.start ? -1 : 1));

export const membersChange = (network: Network): boolean => network.tiers.some((tier) => gains(tier) || loses(tier));

const survey = perObject(({ tiers }: Network) => {
  const [held, wanted] = [new RangeIndex<true>(), new RangeIndex<true>()];
  for (const { olds, news } of tiers) {
    for (const range of olds) held.add(range, true);
    for (const range of news) wanted.add(range, true);
  }
  return { held, wanted, anyGain: tiers.some(gains), anyLoss: tiers.some(loses) };
});

/** Members push each other along, close a gap, or trade ranges among themselves. */
export function passesRangesOn(tier: Tier, network: Network): boolean {
  if (tier.changed.some(({ from, to }) => from.prefix !== to.prefix)) return false;
  const { held, wanted, anyGain, anyLoss } = survey(network);
  return tier.changed.every(({ from, to }) => {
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

/** `count.index + k * length(…)`: the tier slides `k` ranges for every member that some tier gains. */
export function followsLength(tier: Tier, network: Network): boolean {
  const [from, to] = offsets(tier, network) ?? [0, 0];
  return network.tiers.some((other) => {
    const k = (to - from) / growthOf(other);
    return Number.isInteger(k) && k >= 1 && k <= mostTiers(network) && from >= k * other.olds.length;
  });
}

/** The lengths that a looked-up list of `length` entries may have had when the state was written. */
const earlierLengths = (length: number): number[] => [-2, -1, 1, 2].map((step) => length + step).filter((n) => n > 1);

/** The tier starts at a multiple of the number of zones in a lookup, and used to start at a multiple of another. */
export function followsLookup(tier: Tier, network: Network, zones: number): boolean {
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

/** `ceil(log(n, 2))` of some count gives the sizes before and after, with or without fixed bits for the tiers. */
export function followsLogarithm([from, to]: [number, number], network: Network): boolean {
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
export function followsLookupLogarithm([from, to]: [number, number], network: Network, zones: number): boolean {
  const k = network.tiers.filter(({ changed }) => changed.length).length;
  return to === bitsFor(k * zones) && earlierLengths(zones).some((earlier) => from === bitsFor(k * earlier));
}

export const growsWithResize = ([from, to]: [number, number], network: Network): boolean =>
  network.tiers.some((tier) => Math.sign(growthOf(tier)) === Math.sign(to - from));

import { Clusters, groupBy, present } from "../../base/collections.ts";
import { allAttributes, argumentsOf, asLookup, walk } from "../../hcl/parse/ast.ts";
import { behind, readingOf, siteNamedBy } from "../../hcl/references.ts";
import { isCall, type Site } from "../../hcl/tree.ts";
import { type Entry, isSlot, partsOf, type Series } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import { destinations } from "../from-plan/keys.ts";
import { blockBehind } from "./key-sources.ts";
import { destinationsByLink, indexInto } from "./products.ts";
import { countOf, fitsInto, lengthsIn, type Size, sizeOfBlock } from "./sizes.ts";
import { isPosition } from "./snippets.ts";

/** The blocks in which a block looks up the instance at its own position. */
export const linkedInStep = (site: Site): Site[] =>
  allAttributes(site.block)
    .flatMap(({ expr }) => walk(expr))
    .flatMap((expr) => {
      const lookup = asLookup(expr);
      return (lookup && isPosition(lookup.key) && blockBehind(site, lookup.list)) || [];
    });

/** Whether a block takes its place from `element()` in a list of objects that need not be as many as it has. */
const isDealt = (site: Site): boolean =>
  allAttributes(site.block)
    .flatMap(({ expr }) => walk(expr))
    .some((expr) => {
      const [list, key] = argumentsOf(expr, "element") ?? [];
      if (!list || !key || !isPosition(key)) return false;
      const target = blockBehind(site, list);
      const [own, limit] = [sizeOfBlock(site) as Size, target && sizeOfBlock(target)];
      const readsObjects = behind(readingOf(site, list)).some((part) =>
        /^(resource|module)$/.test(siteNamedBy(part)?.block.type ?? ""),
      );
      return readsObjects && !(limit && fitsInto(own, limit));
    });

/**
 * The blocks that get keys, and where each of their objects ends up. A block that serves a shifting one goes along with
 * it, even if the plan leaves it alone: a rule that copies a subnet's range, a route table without a name, or a block
 * that is switched off.
 */
export class Movers {
  readonly sites: Set<Site>;
  /** The blocks that only go along, each with the block that it follows. */
  readonly leaders = new Map<Site, Site>();
  private readonly staying = new Set<Site>();
  private readonly followed = new Map<Entry, Entry | undefined>();

  constructor(
    private readonly context: Context,
    shifting: Series[],
  ) {
    this.sites = new Set(shifting.map(({ block }) => context.siteOf(block)));
    for (const site of this.dealtOut()) this.leaveInPlace(site);
    for (const leader of this.sites) {
      const linked = linkedInStep(leader);
      for (const site of countOf(leader) ? leader.module.sites.values() : []) {
        if (this.sites.has(site) || this.staying.has(site) || !countOf(site) || site.block.type === "data") continue;
        if (linked.includes(site) || linkedInStep(site).includes(leader)) this.takeAlong(site, leader);
        if (!this.sites.has(site)) this.takeProductAlong(site, leader);
        if (!this.sites.has(site) && !linked.includes(site)) this.takeFactorAlong(site, leader);
      }
    }
  }

  get series(): Series[] {
    return [...this.sites].flatMap((site) => this.context.seriesAt(site));
  }

  destinationOf<T extends Entry>(entry: T): T | undefined {
    const { matching } = this.context.detection;
    return this.followed.has(entry) ? (this.followed.get(entry) as T | undefined) : matching.destinationOf(entry);
  }

  /** Where an object is kept. Undefined if it is meant to go, or to be replaced. */
  readonly homeOf = (slot: Slot): Slot | undefined =>
    this.followed.has(slot) || this.context.detection.fateOf(slot) !== "intended"
      ? this.destinationOf(slot)
      : undefined;

  /** The objects that go along, each with the wanted slot that it ends up in, if any. */
  get followers(): Map<Slot, Slot | undefined> {
    return new Map([...this.followed].filter((pair): pair is [Slot, Slot | undefined] => isSlot(pair[0])));
  }

  /** Sorts the blocks into groups that hold the same members. */
  groups(lists: Series[][]): Site[][] {
    const { context } = this;
    const clusters = new Clusters<Site>();
    const kindOf = (series: Series): string =>
      [series.newModule.address, series.news.length, ...destinations(context.detection.matching, series)].join(" ");
    const keyed = lists.map((list) => list.filter(({ block }) => this.sites.has(context.siteOf(block))));
    for (const [first, ...others] of keyed.flatMap((list) => [...groupBy(list, kindOf).values()]))
      for (const { block } of others) clusters.join(context.siteOf((first as Series).block), context.siteOf(block));
    for (const [site, leader] of this.leaders) clusters.join(leader, site);
    return clusters.split(this.sites);
  }

  /** Records that the plan's object in one slot is wanted in another. */
  send(slot: Slot, destination: Slot): void {
    this.followed.set(slot, destination);
  }

  /**
   * Replicas that `element()` deals over a list, as with `count = var.servers`, are known by their number and not by a
   * member. They keep it, and so does what hangs on them. Their picks are pinned instead.
   */
  private dealtOut(): Site[] {
    const isReplica = (site: Site): boolean => {
      const size = sizeOfBlock(site);
      const keepsNumber = this.context.seriesAt(site).every(({ olds, news }) => olds.length === news.length);
      return !!size && !lengthsIn(size).length && keepsNumber && !isCall(site);
    };
    const dealt = new Set([...this.sites].filter((site) => isReplica(site) && isDealt(site)));
    for (const host of dealt)
      for (const site of this.sites) if (isReplica(site) && linkedInStep(site).includes(host)) dealt.add(site);
    return [...dealt];
  }

  private leaveInPlace(site: Site): void {
    this.sites.delete(site);
    this.staying.add(site);
    for (const slot of this.context.seriesAt(site).flatMap(({ olds }) => olds.filter(isSlot)))
      this.followed.set(slot, this.homeOf(slot) && slot);
  }

  /** A block with several instances for each member, such as one grant for each role of each account. */
  private takeProductAlong(site: Site, leader: Site): void {
    const { context } = this;
    const { detection } = context;
    const index = indexInto(site, leader);
    const all = context.seriesAt(site);
    if (!index || !all.length || all.some((series) => detection.matching.isShifted(series))) return;
    if (!this.countSameList(site, leader)) return;
    const destinations = all.map((series) => destinationsByLink(context, series, { site, index, leader }, this.homeOf));
    if (!destinations.every(present)) return;
    this.sites.add(site);
    this.leaders.set(site, leader);
    for (const [slot, destination] of destinations.flatMap((one) => [...one])) this.followed.set(slot, destination);
  }

  /** The block that such a product picks from. If it kept its count, the next reordering would replace the product too. */
  private takeFactorAlong(site: Site, product: Site): void {
    if (!indexInto(product, site) || !this.context.seriesAt(site).length) return;
    // What is counted by a number has no order that anyone could change.
    const hasOrder = this.context.experiments.driversOf(site).some(({ value }) => typeof value !== "number");
    if (hasOrder && this.countSameList(site, product)) this.sites.add(site);
  }

  private countSameList(one: Site, other: Site): boolean {
    const { experiments } = this.context;
    return experiments.driversOf(one).some((list) => experiments.driversOf(other).includes(list));
  }

  private takeAlong(site: Site, leader: Site): void {
    const { context } = this;
    const [size, limit] = [site, leader].map(sizeOfBlock) as [Size, Size];
    const models = groupBy(context.seriesAt(leader), ({ module }) => module);
    const pairs = context.seriesAt(site).map((series) => {
      const model = models.get(series.module)?.[0];
      const isAlike = model?.olds.length === series.olds.length && model.news.length === series.news.length;
      return isAlike && !context.detection.matching.isShifted(series) ? ([series, model] as const) : undefined;
    });
    const countsSameList = pairs.length
      ? this.countSameList(site, leader)
      : fitsInto(size, limit) && lengthsIn(size).length > 0;
    if (pairs.includes(undefined) || !countsSameList) return;
    this.sites.add(site);
    this.leaders.set(site, leader);
    for (const [series, model] of pairs.filter((pair) => pair !== undefined)) this.follow(series, model);
  }

  private follow(series: Series, model: Series): void {
    const places = model.olds.map((entry) => model.news.indexOf(this.destinationOf(entry) as Entry));
    for (const [i, entry] of series.olds.entries()) {
      // What served a member that leaves passes to a newcomer in its place, as it does in the plan.
      const place = places[i] === -1 && !places.includes(i) ? i : (places[i] as number);
      const destination = series.news[place];
      if (destination === this.context.detection.matching.destinationOf(entry)) continue;
      this.followed.set(entry, destination);
      for (const [part, slot] of partsOf(entry)) this.followed.set(slot, destination && partsOf(destination).get(part));
    }
  }
}

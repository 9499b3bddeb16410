import { Clusters, groupBy, present, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Series } from "../../detect/objects/series.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { bare, type Expr, nameOf, repetitionOf } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import { at, type Context } from "../context.ts";
import { orderOf, sharedKeys } from "../from-plan/keys.ts";
import { keyHolder, type NewKeys } from "../from-plan/moves.ts";
import { CountKeying } from "./count-keying.ts";
import { EachKeying } from "./each-keying.ts";
import { findKey, type Hints, valuesOf } from "./key-parts.ts";
import type { Keying } from "./keying.ts";

const styleOf = (site: Site): string | undefined => repetitionOf(site.block)?.name;

/** Sorts blocks into groups that hold the same members, and finds a key for each. `lists` has one entry an edited list. */
export function chooseKeyings(context: Context, lists: Series[][], pinned: Set<Expr>): Keying[] {
  const { detection } = context;
  const clusters = new Clusters<Site>();
  const suggestions = new Map<Site, Hints["keys"]>();
  for (const list of lists) {
    const keys = sharedKeys(detection, list);
    const kindOf = (series: Series): string =>
      `${series.newModule.address} ${styleOf(context.siteOf(series.block))} ${orderOf(detection.matching, series)}`;
    for (const alike of groupBy(list, kindOf).values()) {
      for (const series of alike) {
        const site = context.siteOf(series.block);
        const [scope, values] = [context.scopeOf(series.newModule), keys.get(series)?.news];
        clusters.join(context.siteOf((alike[0] as Series).block), site);
        if (!suggestions.get(site)) suggestions.set(site, scope && values && { scope, values });
      }
    }
  }

  const keyings: Keying[] = [];
  const keyingOf = (sites: Site[]): Keying | undefined => {
    const keyOfTarget = (name: string, index: string): string | undefined =>
      keyings
        .find((keying) => keying.sites.some((site) => site.name === name && site.module === sites[0]?.module))
        ?.keyAt(index);
    const isChained = (site: Site): boolean =>
      sites.some(({ name }) => name === nameOf(bare(repetitionOf(site.block)?.expr as Expr)));
    for (const lead of sites.filter((site) => !isChained(site))) {
      const parts = findKey(context, lead, { keys: suggestions.get(lead), pinned, keyOfTarget });
      if (parts) return new (styleOf(lead) === "count" ? CountKeying : EachKeying)(context, sites, lead, parts);
    }
    return undefined;
  };
  // A block that is known by what it points at can be keyed once its target is.
  let waiting = clusters.split(suggestions.keys());
  for (let before = Number.POSITIVE_INFINITY; waiting.length < before; ) {
    before = waiting.length;
    waiting = waiting.filter((sites) => {
      const keying = keyingOf(sites);
      if (keying) keyings.push(keying);
      return !keying;
    });
  }
  const [site] = waiting[0] ?? [];
  if (site)
    throw new Declined(
      `nothing in ${site.name} (${at(site.file, site.block)}) gives a key that is unique, known at plan time and not sensitive`,
    );
  return keyings;
}

/** For each instance of a block as it is written today, its new key. */
export function keysIn(scope: Scope, keying: Keying, site: Site): Map<unknown, string> | undefined {
  const instances = scope.instances(site);
  const leads = new Map(scope.instances(keying.lead)?.map((instance) => [instance.key, instance]));
  const models = instances?.map((instance) => (styleOf(site) === "count" ? instance : leads.get(instance.key)));
  const keys = models?.every(present) ? valuesOf(scope, models, keying.parts) : undefined;
  return keys && unique(keys).length === keys.length
    ? new Map(instances?.map(({ key }, i) => [key, keys[i] as string]))
    : undefined;
}

export function newKeysOf(context: Context, keyings: Keying[]): NewKeys {
  const newKeys: NewKeys = new Map();
  for (const keying of keyings) {
    for (const site of keying.sites) {
      for (const series of context.seriesAt(site).filter(({ news }) => news.length)) {
        const scope = context.scopeOf(series.newModule);
        const keys = scope && context.instances(scope, site) && keysIn(scope, keying, site);
        if (!series.news.every(({ key }) => keys?.has(key)))
          throw new Declined(`it cannot work out a key for every instance of ${series.block}`);
        for (const entry of series.news) newKeys.set(keyHolder(entry), keys?.get(entry.key));
      }
    }
  }
  return newKeys;
}

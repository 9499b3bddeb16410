import { groupBy } from "../../base/collections.ts";
import { allAttributes, asLookup, type Expr, walk } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import { differences, isTag, pathsMeet } from "../../objects/features.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import type { HomeOf } from "../from-plan/pins.ts";
import { isFromPosition } from "./each-value.ts";
import { blockBehind } from "./key-sources.ts";

/** The arithmetic by which a block picks an instance of another, such as `floor(count.index / length(var.roles))`. */
export const indexInto = (site: Site, target: Site): Expr | undefined =>
  allAttributes(site.block)
    .flatMap(({ expr }) => walk(expr))
    .map(asLookup)
    .find((lookup) => lookup && isFromPosition(lookup.key) && blockBehind(site, lookup.list) === target)?.key;

interface Link {
  site: Site;
  index: Expr;
  leader: Site;
}

/**
 * Sends each object to the wanted instance that picks the same member and has the same other values. One whose member
 * leaves goes nowhere. Undefined if some object has no such instance.
 */
export function destinationsByLink(
  context: Context,
  series: Series,
  { site, index, leader }: Link,
  homeOf: HomeOf,
): Map<Slot, Slot | undefined> | undefined {
  const scope = context.scopeOf(series.newModule);
  const members = scope?.instances(leader)?.length;
  if (!scope || !members || !series.olds.every(isSlot)) return undefined;
  const byMember = groupBy(series.news.filter(isSlot), ({ key }) => {
    const picked = scope.evaluate(index, scope.instances(site)?.[Number(key)]);
    return typeof picked === "number" ? picked % members : undefined;
  });
  const destinations = new Map<Slot, Slot | undefined>();
  for (const slot of series.olds) {
    const links = context.detection.matching.links.from(slot);
    const target = links.find((link) => context.tree.siteOf(link.target.block) === leader)?.target;
    const home = target && homeOf(target);
    const isAlike = (wanted: Slot): boolean =>
      differences(slot, wanted).every(
        ({ path, to }) => to === undefined || isTag(path) || links.some((link) => pathsMeet(link.path, path)),
      );
    const open = home ? (byMember.get(Number(home.key)) ?? []) : [];
    const at = open.findIndex(isAlike);
    if (!target || (home && at < 0)) return undefined;
    destinations.set(slot, home && open.splice(at, 1)[0]);
  }
  return destinations;
}

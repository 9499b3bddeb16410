import { perObject, unique } from "../../base/collections.ts";
import { pathsMeet } from "../../objects/features.ts";
import { lookupsBehind, sourcesOfLookup } from "../../objects/lookups.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import { keySuffix } from "../../plan/address.ts";
import { type Source, sourceBlock } from "../../plan/configuration.ts";
import { isDestroyed, type Lookup, type Slot } from "../../plan/model.ts";
import { isMarked, type Path } from "../../plan/values.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";

/** A replacement that rests only on values which are unknown, although nothing behind them goes away. */
export function unknownValue(matching: Matching, slot: Slot): Origin | undefined {
  const [path] = slot.replacePaths;
  if (!path || !slot.replacePaths.every((one) => isMarked(slot.unknown, one))) return undefined;
  const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
  const because = [{ rule: "unknown-until-apply", block: slot.block, path } as const];
  const origin: Origin = { cause: "unknown-value", confidence: "likely", because, sources, slot, path };
  const targets = matching.links
    .from(slot)
    .filter((link) => slot.replacePaths.some((one) => pathsMeet(one, link.path)));
  if (targets.some(({ target }) => isDestroyed(target) || matching.isMoved(target))) return undefined;

  const lookup = lookupsBehind(matching.plan, sources).find((one) => !one.values && !awaitsNewObject(matching, one));
  const names = sources.filter(({ kind }) => kind === "resource");
  if (lookup && !names.some((source) => isRebuilt(matching, source))) return { ...origin, lookup };
  const target = targets[0]?.target;
  if (!target || !gainsSiblings(matching, target)) return undefined;
  // The source may show that the unknown value will be just what it is today.
  const read = unique(
    slot.replacePaths.flatMap(([name]) => matching.experiments?.objectsRead(slot, String(name)) ?? []),
  );
  if (read.length === targets.length && targets.every((link) => read.includes(link.target)))
    return {
      ...origin,
      confidence: "certain",
      because: [...because, { rule: "same-target", block: slot.block, path }],
      left: target,
    };
  // An expression that names the very instance it points at has no reason to be unknown.
  const namesTarget = sources.some(({ rest }) => target.key !== undefined && rest.includes(keySuffix(target.key)));
  if (namesTarget && matching.seriesOf(target)?.positionOf) return { ...origin, left: target };
  if (!mayRead(sources, target)) return undefined;
  return turnsUnknownAsAWhole(matching, slot, path) ? { ...origin, left: target } : undefined;
}

/** A lookup of something that this plan creates will give a new answer, and rightly so. */
const awaitsNewObject = (matching: Matching, lookup: Lookup): boolean =>
  sourcesOfLookup(matching.plan, lookup).some((source) => source.kind === "resource" && isRebuilt(matching, source));

const isRebuilt = (matching: Matching, source: Source): boolean =>
  matching.slotsOfBlock(sourceBlock(source)).every(({ action }) => action === "create" || action === "replace");

const grows = perObject((series: Series) => series.news.some((entry) => isSlot(entry) && entry.action === "create"));

export const gainsSiblings = (matching: Matching, target: Slot): boolean => grows(matching.seriesOf(target) as Series);

/** Whether an expression may still read the block of `target`, and does not name one instance of it by key. */
export function mayRead(sources: Source[], target: Slot): boolean {
  const named = sources.filter((source) => sourceBlock(source) === target.block);
  if (named.length) return named.every(({ rest }) => !rest.startsWith('["'));
  return sources.some(({ kind }) => kind === "local") && !sources.some(({ kind }) => kind === "resource");
}

/** The attributes that turn unknown in every instance that a series keeps, if it keeps several. */
const unknownThroughout = perObject((series: Series): string[] => {
  const kept = (series.news as Slot[]).filter(({ before }) => before);
  const names = Object.keys(kept[1]?.before ?? {});
  return names.filter((name) => kept.every(({ unknown }) => isMarked(unknown, [name])));
});

/** One instance that turns unknown may be moving to the new sibling, and so may a list. All instances at once cannot be. */
const turnsUnknownAsAWhole = (matching: Matching, slot: Slot, [attribute = ""]: Path): boolean =>
  !Array.isArray(slot.before?.[attribute]) &&
  unknownThroughout(matching.seriesOf(slot) as Series).includes(String(attribute));

import { keySuffix } from "../plan/address.ts";
import { type Source, sourceBlock } from "../plan/configuration.ts";
import { isDestroyed, type Lookup, type Slot } from "../plan/model.ts";
import { isMarked, type Path } from "../plan/values.ts";
import { pathsMeet } from "./features.ts";
import type { Origin } from "./incident.ts";
import { lookupsBehind } from "./lookups.ts";
import { isSlot, type Series } from "./series.ts";
import type { World } from "./world.ts";

/** A replacement that rests only on values which are unknown, although nothing behind them goes away. */
export function unknownValue(world: World, slot: Slot): Origin | undefined {
  const [path] = slot.replacePaths;
  if (!path || !slot.replacePaths.every((one) => isMarked(slot.unknown, one))) return undefined;
  const sources = world.plan.configuration.argumentSources(slot, path[0] ?? "");
  const origin: Origin = { cause: "unknown-value", confidence: "likely", sources, slot, path };
  const targets = world.links.from(slot).filter((link) => slot.replacePaths.some((one) => pathsMeet(one, link.path)));
  if (targets.some(({ target }) => isDestroyed(target) || world.isMoved(target))) return undefined;

  const lookup = lookupsBehind(world.plan, sources).find((one) => !one.values && !awaitsNewObject(world, one));
  const names = sources.filter(({ kind }) => kind === "resource");
  if (lookup && !names.some((source) => isRebuilt(world, source))) return { ...origin, lookup };
  const target = targets[0]?.target;
  if (!target || !gainsSiblings(world, target)) return undefined;
  // An expression that names the very instance it points at has no reason to be unknown.
  const namesTarget = sources.some(({ rest }) => target.key !== undefined && rest.includes(keySuffix(target.key)));
  if (namesTarget && world.seriesOf(target)?.positionOf) return { ...origin, left: target };
  if (!mayRead(sources, target)) return undefined;
  return turnsUnknownAsAWhole(world, slot, path) ? { ...origin, left: target } : undefined;
}

/** A lookup of something that this plan creates will give a new answer, and rightly so. */
function awaitsNewObject(world: World, lookup: Lookup): boolean {
  const { configuration } = world.plan;
  const place = { ...lookup, type: `data.${lookup.type}` };
  return Object.keys(configuration.argumentsOf(lookup.block))
    .flatMap((name) => configuration.argumentSources(place, name))
    .some((source) => source.kind === "resource" && isRebuilt(world, source));
}

const isRebuilt = (world: World, source: Source): boolean =>
  world.slotsOfBlock(sourceBlock(source)).every(({ action }) => action === "create" || action === "replace");

export const gainsSiblings = (world: World, target: Slot): boolean =>
  world.seriesOf(target)?.news.some((entry) => isSlot(entry) && entry.action === "create") ?? false;

/** Whether an expression may still read the block of `target`, and does not name one instance of it by key. */
export function mayRead(sources: Source[], target: Slot): boolean {
  const named = sources.filter((source) => sourceBlock(source) === target.block);
  if (named.length) return named.every(({ rest }) => !rest.startsWith('["'));
  return sources.some(({ kind }) => kind === "local") && !sources.some(({ kind }) => kind === "resource");
}

/** One instance that turns unknown may be moving to the new sibling. All of them at once cannot be. */
function turnsUnknownAsAWhole(world: World, slot: Slot, path: Path): boolean {
  const kept = ((world.seriesOf(slot) as Series).news as Slot[]).filter(({ before }) => before);
  const isWholeList = Array.isArray(slot.before?.[path[0] ?? ""]);
  if (isWholeList) return false;
  return kept.length > 1 && kept.every(({ unknown }) => isMarked(unknown, path));
}

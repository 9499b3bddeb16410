import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Incident } from "../detect/incident.ts";
import { sharingIndex } from "../detect/match/sharing.ts";
import { isPositional, type Series } from "../objects/series.ts";
import { supportsMoved } from "../plan/model.ts";
import type { Context } from "./context.ts";
import { rekeyedSlots, shiftingSeries } from "./from-plan/moves.ts";
import { safeOrder } from "./from-plan/safe-order.ts";
import { driftOf } from "./inputs/drift.ts";
import type { Reordering } from "./order/written-lists.ts";
import type { Task, Way } from "./task.ts";

/** One way to mend an incident. It has two tasks where the user's own blocks and a foreign module share a list. */
export type Remedy = Task[];

/** The remedies that may suit an incident, in the order in which they are tried. State moves are the last. */
export function remediesFor(context: Context, incident: Incident): Remedy[] {
  const { plan, detection } = context;
  const task = (way: Way, series: Series[] = []): Task => ({ incident, way, series });
  const isOurs = (series: Series): boolean => !plan.configuration.foreignCall(series.module);
  const isInForeign = incident.origins.some(({ series }) => series && !isOurs(series));
  const isLatent = !incident.avoidable.length && !incident.altered.length;
  if (incident.cause === "unknown-value")
    throw new Declined("a value that is unknown at plan time has to be mended by hand");
  if (incident.cause === "reordered-list") return [[task("order")]];
  if (isLatent && incident.cause === "positional-pick")
    throw new Declined("a pick that nothing disturbs yet is left for you to name");
  if (isLatent && isInForeign)
    throw new Declined("it is in a module that is not yours to edit, and nothing has to move yet");

  const shifting = shiftingSeries(incident);
  const [ours, foreign] = [shifting.filter(isOurs), shifting.filter((series) => !isOurs(series))];
  const withKeys = (way: Way): Remedy => [...(ours.length ? [task("keys", ours)] : []), task(way, foreign)];
  const inPlace = isLatent ? [] : [[task("fixed-lookup")], [task("order")]];
  const renaming = supportsMoved(plan) && !isLatent;
  if (shifting.length) {
    const others = [
      ...(foreign.length && supportsMoved(plan) ? [withKeys("key-switch")] : []),
      ...inPlace,
      ...(renaming && ours.length && foreign.length ? [withKeys("rename")] : []),
      ...(renaming ? [[task("rename", shifting)]] : []),
    ];
    // A remedy that leaves a value to change in place is taken only if none holds that too. Keys pin such values anyway.
    const exactly = (remedy: Remedy): Remedy => remedy.map((part) => ({ ...part, isExact: part.way !== "keys" }));
    return [
      ...(!isLatent && isDealtFromLookup(context, incident, ours) ? [[task("fixed-lookup")]] : []),
      ...(foreign.length ? [] : [[task("keys", ours)]]),
      ...(driftOf(context, incident).length ? others.map(exactly) : []),
      ...others,
      ...(isLatent ? [] : [[task("state-moves", shifting)]]),
    ];
  }
  const rekeyed = rekeyedSlots(detection.matching, incident);
  if (rekeyed.length)
    return [[task("pins")], ...(renaming && rekeyed.some(({ after }) => after) ? [[task("rename")]] : [])];
  if (isInForeign) return [...inPlace, [task("pins")]];
  const group = sharingTheList(context, incident);
  return [...(group.length && group.every(isOurs) ? [[task("keys", group)]] : []), [task("pins")], ...inPlace];
}

/**
 * Whether plain `fix` answers a shift in a foreign module with a script, as pipelines have come to expect. Where the script
 * would need pins too, they expect an order instead, if the plan shows one and its lists are plainly written in source.
 */
export function keepsScript(
  { plan, detection }: Context,
  incident: Incident,
  order: Reordering[] | undefined,
): boolean {
  if (!shiftingSeries(incident).some(({ module }) => plan.configuration.foreignCall(module))) return false;
  const isPlain = order?.every(([{ path, entries }]) => !path.endsWith(".tfvars") && entries[0]?.length === 1);
  return !(isPlain && incident.pins.length && safeOrder(detection.matching, incident));
}

/**
 * Blocks that count a list of ranges and only take their zones from a lookup. Keys by zone would have to pin those
 * ranges, and the list would then decide nothing.
 */
function isDealtFromLookup(context: Context, { origins: [{ list }] }: Incident, ours: Series[]): boolean {
  const countsOwnList = ({ block }: Series): boolean => {
    const drivers = context.experiments.driversOf(context.siteOf(block));
    return drivers.length > 0 && drivers.every(({ kind, value }) => kind !== "lookup" && typeof value !== "number");
  };
  return list?.kind === "lookup" && ours.length > 0 && ours.every(countsOwnList);
}

/** Pins alone would leave a counted block open to the next reordering, so it gets keys too. */
function sharingTheList({ detection: { matching } }: Context, { origins }: Incident): Series[] {
  const sliding = origins.flatMap(({ series }) => (series && isPositional(series) ? [series] : []));
  if (!sliding.length) return [];
  const sharing = sharingIndex(matching).filter((group) => group.some((series) => sliding.includes(series)));
  return unique([...sliding, ...sharing.flat()]);
}

import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Pin } from "../detect/incident.ts";
import { pathId } from "../detect/objects/features.ts";
import { isSlot, type Series } from "../detect/objects/series.ts";
import type { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource } from "../hcl/tree.ts";
import { type Slot, supportsMoved } from "../plan/model.ts";
import type { Context } from "./context.ts";
import type { NewKeys } from "./from-plan/moves.ts";
import { type Assignment, assignValues } from "./from-plan/pins.ts";
import { rewriteModules } from "./keys/convert.ts";
import { chooseKeyings, newKeysOf } from "./keys/groups.ts";
import { Names } from "./keys/snippets.ts";
import { moveOtherRoots, SharedModule } from "./other-roots.ts";
import { PinEditor } from "./pins/pin-edits.ts";
import { type PinPlace, pinsFor, placeOf, positionalColumns } from "./pins/pin-places.ts";
import type { Task } from "./task.ts";

/** What the edits to the user's own code come to. */
export interface Rewrite {
  newKeys: NewKeys;
  keyedSeries: Series[];
  pinnedBlocks: string[];
  otherRoots: ModuleSource[];
  /** Values that have to be pinned inside modules that are not ours to edit. */
  foreign: Assignment[];
}

/** Writes the keys and pins that the tasks need in the user's own code. Throws `Declined` where they cannot be had. */
export function rewriteOwnCode(context: Context, tasks: Task[], edits: Edits): Rewrite {
  const { plan } = context;
  const names = new Names();
  const ofWay = (way: Task["way"]): Task[] => tasks.filter((task) => task.way === way);
  const keyedSites = new Set(ofWay("keys").flatMap(({ series }) => series.map(({ block }) => context.siteOf(block))));
  const keyedSeries = [...keyedSites].flatMap((site) => context.seriesAt(site));
  const { places, assignments, foreign } = choosePins(context, tasks, keyedSeries);
  const pinned = new Set(places.map(({ expr }) => expr));
  const keyings = chooseKeyings(
    context,
    ofWay("keys").map(({ series }) => series),
    pinned,
  );
  const newKeys = newKeysOf(context, keyings);
  const editor = new PinEditor(context, { sites: keyedSites, newKeys }, assignments, edits, names);
  for (const place of places) editor.add(place, pinned);
  rewriteModules(context, keyings, editor.writers, edits, names);
  const otherRoots = moveOtherRoots(context, keyings, edits);
  if (otherRoots.length && !supportsMoved(plan))
    throw new SharedModule("other roots use the module, and Terraform before 1.1 has no moved blocks for them");

  return { newKeys, keyedSeries, pinnedBlocks: unique(places.map(({ block }) => block)), otherRoots, foreign };
}

/** What changes today has to be pinned, and in a block that gets keys also what would change tomorrow. */
function choosePins(context: Context, tasks: Task[], keyed: Series[]) {
  const columns = keyed.flatMap((series) => positionalColumns(context, series).map((column) => ({ series, column })));
  const all = [
    ...tasks.flatMap(({ incident }) => incident.pins),
    ...columns.flatMap(({ series, column }) => pinsFor(context, series, column)),
  ];
  const pins = [
    ...new Map(all.map((pin): [string, Pin] => [`${pin.slot.address}\0${pathId(pin.path)}`, pin])).values(),
  ];
  const { list, obstacle } = assignValues(context.detection, pins);
  if (obstacle) throw new Declined(obstacle);
  const isForeign = ({ slot }: { slot: Slot }): boolean =>
    context.plan.configuration.foreignCall(slot.module) !== undefined;
  const latent = tasks
    .flatMap(({ incident }) => incident.origins)
    .flatMap(({ cause, series, path, slot: named }) => {
      const slot = named ?? series?.olds.find(isSlot);
      return cause === "derived-value" && slot && path ? [{ slot, path }] : [];
    });
  const wanted = [
    ...list,
    ...latent,
    ...columns.map(({ column }) => ({ slot: column.sample, path: column.path })),
  ].filter((one) => !isForeign(one));
  const distinct = new Map(
    wanted.map(({ slot, path }) => [`${slot.block}\0${pathId(path)}`, { block: slot.block, path }]),
  );
  const places = new Map(
    Array.from(distinct.values(), ({ block, path }) => placeOf(context, block, path)).map(
      (place): [string, PinPlace] => [`${place.block}\0${pathId(place.path)}`, place],
    ),
  );
  return {
    places: [...places.values()],
    assignments: list.filter((one) => !isForeign(one)),
    foreign: list.filter(isForeign),
  };
}

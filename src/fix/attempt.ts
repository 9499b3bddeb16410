import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Incident, Pin } from "../detect/incident.ts";
import { pathId, pathName } from "../detect/objects/features.ts";
import { isSlot, type Series, slotsOf } from "../detect/objects/series.ts";
import { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource, SourceTree } from "../hcl/tree.ts";
import { type Slot, supportsMoved } from "../plan/model.ts";
import type { Context } from "./context.ts";
import { StalePlan } from "./freshness.ts";
import { addressUnder, type Move, movesToKeys, rekeyedSlots, rekeyingMoves } from "./from-plan/moves.ts";
import { assignValues } from "./from-plan/pins.ts";
import { orderStateMoves, type StateMove } from "./from-plan/state-moves.ts";
import { rewriteModules } from "./keys/convert.ts";
import { chooseKeyings, newKeysOf } from "./keys/groups.ts";
import { Names } from "./keys/snippets.ts";
import { addMoves, moveOtherRoots, SharedModule } from "./other-roots.ts";
import { repoint } from "./picks.ts";
import { pinOnCalls } from "./pins/call-pins.ts";
import { PinEditor } from "./pins/pin-edits.ts";
import { type PinPlace, pinsFor, placeOf, positionalColumns } from "./pins/pin-places.ts";
import { type Doubt, type Outcome, Rehearsal } from "./rehearsal.ts";
import { reorderInputs, restoreOrder } from "./reorder.ts";

/** How one incident is to be mended. Pins and moves for rekeyed objects go with every way but a new order. */
export interface Task {
  incident: Incident;
  way: "keys" | "state-moves" | "order" | "pins";
  /** The series that get keys, or whose objects are moved in the state. */
  series: Series[];
}

export interface Draft {
  tasks: Task[];
  tree: SourceTree;
  moves: Move[];
  stateMoves: StateMove[];
  keyedBlocks: string[];
  pinnedBlocks: string[];
  otherRoots: ModuleSource[];
}

/** Carries out the tasks on a copy of the source in memory, and rehearses the result. Throws `Declined` at any doubt. */
export function attempt(context: Context, tasks: Task[], willVerify: boolean): Draft {
  const { plan, detection } = context;
  const { matching } = detection;
  const edits = new Edits(context.tree);
  const names = new Names();
  const ofWay = (way: Task["way"]): Task[] => tasks.filter((task) => task.way === way);
  for (const { incident } of ofWay("order")) {
    if (incident.cause !== "reordered-list") reorderInputs(context, incident, edits);
    else for (const origin of incident.origins) restoreOrder(context, origin, edits);
  }
  const active = tasks.filter(({ way }) => way !== "order");

  const keyedSites = new Set(ofWay("keys").flatMap(({ series }) => series.map(({ block }) => context.siteOf(block))));
  const keyedSeries = [...keyedSites].flatMap((site) => context.seriesAt(site));
  const { places, assignments, foreign } = choosePins(context, active, keyedSeries);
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
  pinOnCalls(context, foreign, edits);
  const otherRoots = moveOtherRoots(context, keyings, edits);
  if (otherRoots.length && !supportsMoved(plan))
    throw new SharedModule("other roots use the module, and Terraform before 1.1 has no moved blocks for them");

  const rekeyed = active.flatMap(({ incident }) => rekeyedSlots(matching, incident));
  const inState = ofWay("state-moves")
    .flatMap(({ series }) => series)
    .flatMap(({ olds }) => olds.flatMap(slotsOf));
  const inCode = keyedSeries.flatMap(({ olds }) => olds.flatMap(slotsOf));
  const moved = new Map(
    unique([...rekeyed, ...inState, ...inCode]).flatMap((slot) =>
      matching.destinationOf(slot) ? [[slot, matching.destinationOf(slot) as Slot] as const] : [],
    ),
  );
  // A moved block cannot start from an address that is still declared.
  const needsScript =
    !supportsMoved(plan) || inState.length > 0 || rekeyed.some((slot) => slot.after && !newKeys.has(slot));
  const moves = needsScript
    ? []
    : [...movesToKeys(matching, keyedSeries, newKeys), ...rekeyingMoves(matching, rekeyed, newKeys)];
  const stateMoves = needsScript
    ? orderStateMoves(plan, new Map(Array.from(moved, ([slot, home]) => [slot, addressUnder(newKeys, home)])))
    : [];
  const written = moves.find(({ from }) =>
    context.tree.root.files.some(({ text }) => text.includes(`from = ${from}\n`) || text.includes(`from = ${from}\r`)),
  );
  if (written) throw new StalePlan(`there is a moved block for ${written.from} already`);
  addMoves(edits, context.tree.root, moves);

  const victims = active.flatMap(({ incident }) => [...incident.avoidable, ...incident.altered]);
  const tree = withoutDoubts(context, edits.apply(), { newKeys, moved }, victims, willVerify);
  const pinnedBlocks = unique([...places.map(({ block }) => block), ...foreign.map(({ slot }) => slot.block)]);
  return {
    tasks,
    tree,
    moves,
    stateMoves,
    keyedBlocks: unique(keyedSeries.map(({ block }) => block)),
    pinnedBlocks,
    otherRoots,
  };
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

function withoutDoubts(
  context: Context,
  edited: SourceTree,
  outcome: Outcome,
  victims: Slot[],
  willVerify: boolean,
): SourceTree {
  const doubtsIn = (tree: SourceTree): Doubt[] => {
    for (const path of tree.edited.keys()) {
      if ("errorAt" in tree.parser.parse(tree.read(path)?.text ?? ""))
        throw new Declined(`its rewrite of ${tree.workTree.nameOf(path)} would not parse`);
    }
    return new Rehearsal(context, tree, outcome).doubts(victims).filter(({ isCertain }) => isCertain || !willVerify);
  };
  const first = doubtsIn(edited);
  const repairs = new Edits(edited);
  const isRepaired = first.map((doubt) => repoint(context, doubt, repairs)).includes(true);
  const tree = isRepaired ? repairs.apply() : edited;
  const [doubt] = isRepaired ? doubtsIn(tree) : first;
  if (!doubt) return tree;
  const { slot, path, isCertain } = doubt;
  if (!path.length) throw new Declined(`it would not keep ${slot.address}`);
  throw new Declined(
    isCertain
      ? `the ${pathName(path)} of ${slot.address} would still change`
      : `it cannot tell whether the ${pathName(path)} of ${slot.address} would stay. With --verify, Terraform decides`,
  );
}

import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import { slotsOf } from "../detect/objects/series.ts";
import { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource, SourceTree } from "../hcl/tree.ts";
import { type Slot, supportsMoved } from "../plan/model.ts";
import { rewriteOwnCode } from "./attempt.ts";
import type { Context } from "./context.ts";
import { StalePlan } from "./freshness.ts";
import { addressUnder, type Move, movesToKeys, rekeyedSlots, rekeyingMoves } from "./from-plan/moves.ts";
import { orderStateMoves, type StateMove } from "./from-plan/state-moves.ts";
import { addMoves } from "./other-roots.ts";
import { repoint } from "./picks.ts";
import { pinOnCalls } from "./pins/call-pins.ts";
import { type Placement, unchanged } from "./rehearsal/stage.ts";
import { objectionOf, Rehearsal } from "./rehearsal.ts";
import { reorderInputs, restoreOrder } from "./order/order.ts";
import type { Task } from "./task.ts";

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
  const ofWay = (way: Task["way"]): Task[] => tasks.filter((task) => task.way === way);
  for (const { incident } of ofWay("order")) {
    if (incident.cause !== "reordered-list") reorderInputs(context, incident, edits);
    else for (const origin of incident.origins) restoreOrder(context, origin, edits);
  }
  const active = tasks.filter(({ way }) => way !== "order");

  const { newKeys, keyedSeries, otherRoots, foreign, ...own } = rewriteOwnCode(context, active, edits);
  pinOnCalls(context, foreign, edits);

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

  const victims = tasks.flatMap(({ incident }) => [...incident.avoidable, ...incident.altered]);
  const pinnedBlocks = unique([...own.pinnedBlocks, ...foreign.map(({ slot }) => slot.block)]);
  const held = new Set(
    ofWay("order").flatMap(({ incident: { origins, avoidable, altered } }) => [
      ...origins.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []),
      ...avoidable,
      ...altered,
    ]),
  );
  const placement = { ...unchanged(), newKeys, moved, held };
  const tree = withoutDoubts(context, edits.apply(), placement, victims, willVerify, pinnedBlocks.length > 0);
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

function withoutDoubts(
  context: Context,
  edited: SourceTree,
  placement: Placement,
  victims: Slot[],
  willVerify: boolean,
  hasPins: boolean,
): SourceTree {
  const rehearse = (tree: SourceTree): Rehearsal => {
    for (const path of tree.edited.keys()) {
      if ("errorAt" in tree.parser.parse(tree.read(path)?.text ?? ""))
        throw new Declined(`its rewrite of ${tree.workTree.nameOf(path)} would not parse`);
    }
    return new Rehearsal(context, tree, placement, victims);
  };
  const first = rehearse(edited);
  const doubts = first.doubts();
  const repairs = new Edits(edited);
  const isRepaired = doubts.map((doubt) => repoint(context, doubt, repairs)).includes(true);
  const tree = isRepaired ? repairs.apply() : edited;
  const last = isRepaired ? rehearse(tree) : first;
  const all = [...(isRepaired ? last.doubts() : doubts).map(objectionOf), ...last.objections(hasPins || isRepaired)];
  const objection = all.find(({ isCertain }) => isCertain) ?? (willVerify ? undefined : all[0]);
  if (!objection) return tree;
  throw new Declined(objection.isCertain ? objection.reason : `${objection.reason}. With --verify, Terraform decides`);
}

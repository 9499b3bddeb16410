import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Incident, Pin } from "../detect/incident.ts";
import { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource, SourceTree } from "../hcl/tree.ts";
import { type Series, slotsOf } from "../objects/series.ts";
import { isWithin } from "../plan/address.ts";
import { type Slot, supportsMoved } from "../plan/model.ts";
import type { JsonObject } from "../plan/values.ts";
import { rewriteOwnCode } from "./attempt.ts";
import type { Context } from "./context.ts";
import { StalePlan } from "./freshness.ts";
import { addressUnder, type Move, rekeyedSlots } from "./from-plan/moves.ts";
import { orderStateMoves, type StateMove } from "./from-plan/state-moves.ts";
import { pinOnCalls } from "./inputs/call-pins.ts";
import { driftLeft, driftOf } from "./inputs/drift.ts";
import type { FixedLookup } from "./inputs/fixed-lookup.ts";
import { type KeySwitch, setSwitch } from "./inputs/key-switch.ts";
import { withMoves } from "./moved-file.ts";
import { heldBy } from "./order/order.ts";
import { type Reordering, reorder } from "./order/written-lists.ts";
import { rehearsed } from "./rehearsal/rehearsed.ts";
import { addressIn, type Placement } from "./rehearsal/stage.ts";
import { rename } from "./rename/rename.ts";
import type { Target } from "./rename/targets.ts";
import type { Searches } from "./searches.ts";
import { holdsStill, type Task, type Way } from "./task.ts";
import { editedVariables } from "./variables.ts";

/** The tasks carried out on a copy of the source in memory. */
export interface Draft {
  tasks: Task[];
  tree: SourceTree;
  placement: Placement;
  moves: Move[];
  stateMoves: StateMove[];
  keyedBlocks: string[];
  pinnedBlocks: string[];
  switches: Map<Incident, KeySwitch>;
  lookups: Map<Incident, FixedLookup>;
  orders: Map<Incident, Reordering[]>;
  renamed: Target[];
  otherRoots: ModuleSource[];
  /** The root variables to which the edits give another value than the plan has. */
  variables: JsonObject;
  /** The values that still change in place, because they follow position and could not be pinned. */
  drift: Pin[];
  /** What the rehearsal could not tell, so that only Terraform can. */
  doubt: string | undefined;
}

/** The tasks can be carried out only with state moves, and those were ruled out. */
export class NeedsScript extends Declined {}

export interface Terms {
  /** Whether Terraform will plan the fix, so that what the rehearsal cannot tell is no reason to decline. */
  willVerify: boolean;
  allowsScript: boolean;
}

/** Carries out the tasks and rehearses the result. Throws `Declined` at any doubt. */
export function draft(context: Context, found: Searches, tasks: Task[], { willVerify, allowsScript }: Terms): Draft {
  const { plan, detection } = context;
  const { matching } = detection;
  const ofWay = (way: Way): Task[] => tasks.filter((task) => task.way === way);
  const seriesOf = (way: Way): Series[] => ofWay(way).flatMap(({ series }) => series);
  const objectsOf = (all: Series[]): Slot[] => all.flatMap(({ olds }) => olds.flatMap(slotsOf));
  const active = tasks.filter((task) => !holdsStill(task));
  const rekeyed = unique(active.flatMap(({ incident }) => rekeyedSlots(matching, incident)));
  const mayMove = ofWay("keys").length > 0 || rekeyed.length > 0;
  if (!allowsScript && mayMove && !supportsMoved(plan)) throw new NeedsScript("moved blocks need Terraform 1.1");

  const edits = new Edits(context.tree);
  const orders = new Map(ofWay("order").map(({ incident }) => [incident, found.order(incident)]));
  const lookups = new Map(ofWay("fixed-lookup").map(({ incident }) => [incident, found.lookup(incident)]));
  const switches = new Map(ofWay("key-switch").map((task) => [task.incident, found.keySwitch(task)]));
  for (const reordering of [...orders.values()].flat()) reorder(edits, reordering);
  for (const lookup of lookups.values()) lookup.write(edits);
  for (const keySwitch of switches.values()) setSwitch(edits, keySwitch);
  const withDrift = (task: Task): Task => {
    const { incident, isExact } = task;
    return isExact
      ? { ...task, incident: { ...incident, pins: [...incident.pins, ...driftOf(context, incident)] } }
      : task;
  };
  const own = rewriteOwnCode(context, active.map(withDrift), edits);
  pinOnCalls(context, own.foreign, edits);
  const pinnedBlocks = unique([...own.pinnedBlocks, ...own.foreign.map(({ slot }) => slot.block)]);

  const switched = objectsOf(unique([...switches.values()].flatMap(({ series }) => series)));
  const inState = objectsOf(seriesOf("state-moves"));
  const travelling = [...rekeyed, ...switched, ...inState, ...objectsOf([...seriesOf("rename"), ...own.keyedSeries])];
  const homes = new Map([...travelling.map((slot) => [slot, matching.destinationOf(slot)] as const), ...own.followers]);
  const placement: Placement = {
    newKeys: new Map([...own.newKeys, ...[...switches.values()].flatMap(({ newKeys }) => [...newKeys])]),
    newNames: new Map([...switches.values()].flatMap(({ newNames }) => [...newNames])),
    moved: new Map(Array.from(homes).filter((pair): pair is [Slot, Slot] => pair[1] !== undefined)),
    dropped: new Set([...homes.keys()].filter((slot) => !homes.get(slot))),
    held: new Set(tasks.filter(holdsStill).flatMap(({ incident }) => heldBy(incident))),
  };
  const victims = tasks.flatMap(({ incident }) => [...incident.avoidable, ...incident.altered]);
  const terms = { willVerify, hasPins: pinnedBlocks.length > 0 };
  const { tree, doubt } = rehearsed(context, edits.apply(), placement, victims, terms);

  // A moved block cannot start from an address that is still declared.
  const stuck = rekeyed.filter((slot) => slot.after && !placement.newKeys.has(slot));
  const blocks = ofWay("rename").length ? unique([...seriesOf("rename"), ...stuck].map(({ block }) => block)) : [];
  const variables = editedVariables(context, tree);
  const result = {
    tasks,
    variables,
    drift: driftLeft(context, tasks, tree, placement),
    placement,
    pinnedBlocks,
    switches,
    lookups,
    orders,
    doubt,
    otherRoots: own.otherRoots,
  };
  const keyedBlocks = unique(own.keyedSeries.map(({ block }) => block));
  if (!supportsMoved(plan) || inState.length > 0 || (stuck.length > 0 && !blocks.length)) {
    const wanted = new Map(Array.from(placement.moved, ([slot, home]) => [slot, addressIn(placement, home)]));
    const stateMoves = orderStateMoves(plan, wanted);
    if (stateMoves.length && !allowsScript)
      throw new NeedsScript("a moved block cannot start from an address that is still declared");
    return { ...result, tree, keyedBlocks, moves: [], stateMoves, renamed: [] };
  }

  const renaming = blocks.length ? rename(context, tree, blocks, placement) : { tree, targets: [], moves: [] };
  const isRenamed = ({ block }: Slot): boolean => renaming.targets.some(({ from }) => isWithin(block, from));
  const moves = [
    ...own.moves,
    ...[...rekeyed, ...switched].flatMap((slot) => {
      const home = placement.moved.get(slot);
      if (!home || isRenamed(slot)) return [];
      if (isRenamed(home)) throw new Declined(`${slot.address} is on its way into a block that needs a new name`);
      return { from: addressUnder(new Map(), slot), to: addressIn(placement, home) };
    }),
    ...renaming.moves,
  ];
  checkUnwritten(context, moves);
  return {
    ...result,
    tree: withMoves(renaming.tree, moves, blocks.length ? WHY_RENAMED : undefined),
    keyedBlocks,
    moves,
    stateMoves: [],
    renamed: renaming.targets,
  };
}

const WHY_RENAMED = "A moved block cannot go from one index to another while both are declared, hence the new name.";

function checkUnwritten({ tree }: Context, moves: Move[]): void {
  const written = new Set(
    tree.root.files.flatMap(({ text }) => Array.from(text.matchAll(/\bfrom = (.*?)\r?$/gm), ([, from]) => from)),
  );
  const repeated = moves.find(({ from }) => written.has(from));
  if (repeated) throw new StalePlan(`there is a moved block for ${repeated.from} already`);
}

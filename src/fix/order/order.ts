import { perObject, present, sum, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Incident, Origin } from "../../detect/incident.ts";
import { Edits } from "../../hcl/edit/edits.ts";
import { planFacts } from "../../hcl/evaluate/facts.ts";
import { isKnown, UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";
import { argumentNames } from "../../hcl/what-if/arguments.ts";
import { WhatIf } from "../../hcl/what-if/what-if.ts";
import { roleOf } from "../../objects/features.ts";
import { slotsOf } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import { asList, canonical, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { StalePlan } from "../freshness.ts";
import { shiftingSeries } from "../from-plan/moves.ts";
import { placesKept } from "../from-plan/safe-order.ts";
import { disagreements, isOrdered } from "../rehearsal/agreement.ts";
import { argumentsAt, valueWritten } from "../rehearsal/arguments.ts";
import { plannedSpot, Stage, unchanged } from "../rehearsal/stage.ts";
import { cheapestOrders } from "./search.ts";
import { reorderUnseen } from "./unseen.ts";
import { type Reordering, reorder, type WrittenList, writtenList } from "./written-lists.ts";

const MOST_WITNESSES = 120;
/** Each try lays out all objects of the plan, so a large plan gets fewer. */
const MOST_TRIES = 400;
const MOST_OBJECTS_STAGED = 500_000;
const COST_OF_A_LOSS = 10;

/** The objects that stay at their address once an incident's list has its old order back. */
export const heldBy = ({ origins, avoidable, altered }: Incident): Slot[] => [
  ...origins.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []),
  ...avoidable,
  ...altered,
];

const whatIfOf = perObject(({ tree, plan }: Context) => new WhatIf(tree, tree.root, planFacts(plan)));

/**
 * Finds, by experiment, the order of the lists behind an incident in which source asks for today's objects at their
 * present addresses. New members fill the gaps that removed ones leave, and the rest go last.
 */
export function findOrder(context: Context, incident: Incident): Reordering[] {
  const { matching, fateOf } = context.detection;
  const victims = new Set([...incident.avoidable, ...incident.altered]);
  const leavesGap = shiftingSeries(incident).some(({ olds, news }) =>
    olds.slice(news.length).some((entry) => slotsOf(entry).some((slot) => victims.has(slot))),
  );
  if (leavesGap) throw new Declined("no order of the list fills the gap that a removed member leaves");
  const isSeen = (slot: Slot): boolean => plannedSpot(context, matching.destinationOf(slot) ?? slot) !== undefined;
  if (![...victims].some(isSeen)) return reorderUnseen(context, incident);

  // What is only changed in place counts too, or a list that runs in parallel would be left behind.
  const held = new Set(heldBy(incident));
  const bystanders = context.plan.slots.filter((slot) => slot.action === "update" && fateOf(slot) === undefined);
  const witnesses = sample(
    unique([...held, ...bystanders]).filter((slot) => slot.before && fateOf(slot) !== "intended"),
  );
  const lists = listsBehind(context, witnesses);
  const reorderings = (orders: number[][]): Reordering[] =>
    lists
      .map((list, i): Reordering => [list, orders[i] ?? []])
      .filter(([, order]) => order.some((from, to) => from !== to));
  const stageOf = (all: Reordering[]): Stage => {
    const edits = new Edits(context.tree);
    for (const reordering of all) reorder(edits, reordering);
    return new Stage(context, edits.apply(), { ...unchanged(), held });
  };
  const costOf = (orders: number[][]): number => {
    try {
      const stage = stageOf(reorderings(orders));
      return sum(witnesses.map((slot) => misfit(context, stage, slot)));
    } catch (error) {
      // A list and one inside it cannot be reordered at once.
      if (error instanceof Declined) return Number.POSITIVE_INFINITY;
      throw error;
    }
  };
  if (!costOf([])) throw new StalePlan("the list has its old order already");
  const hints = incident.origins.map((origin) => hintOf(context, origin)).filter(present);
  const found = reorderings(
    cheapestOrders(
      lists.map(({ values }) => values.length),
      hints,
      costOf,
      Math.min(MOST_TRIES, Math.ceil(MOST_OBJECTS_STAGED / context.plan.slots.length)),
    ),
  );
  if (found.length) {
    checkZones(context, stageOf(found), held);
    return found;
  }
  throw new Declined(
    lists.length
      ? "no order of the list leaves every kept member in place"
      : "the list is not written out in a way that it can reorder",
  );
}

/** Another order deals the zones out differently. Which zones a block is in at all is the author's choice, and stays. */
function checkZones(context: Context, stage: Stage, held: Set<Slot>): void {
  const { matching } = context.detection;
  for (const block of new Set(Array.from(held, (slot) => slot.block))) {
    const wanted = matching.slotsOfBlock(block).filter(({ after }) => after);
    const spots = wanted.map((slot) => stage.spotOf(slot));
    for (const [name, value] of Object.entries(wanted[0]?.after ?? {})) {
      if (typeof value !== "string" || roleOf(wanted[0]?.type ?? "", [name], value) !== "zone") continue;
      const zonesIn = (values: Value[]): string => String(unique(values.map(String)).sort());
      const written = spots.map((spot) => valueWritten(spot, [name]));
      const planned = wanted.map((slot) => valueWritten(plannedSpot(context, slot), [name]));
      if (isKnown(written) && isKnown(planned) && zonesIn(written) !== zonesIn(planned))
        throw new Declined(`another order would not give ${block} the ${name} that the change asks for`);
    }
  }
}

/** The first of every block, and as many others as there is room for. */
function sample(slots: Slot[]): Slot[] {
  const step = Math.ceil(slots.length / MOST_WITNESSES);
  return slots.filter((slot, i) => i % step === 0 || slots[i - 1]?.block !== slot.block);
}

function listsBehind(context: Context, slots: Slot[]): WrittenList[] {
  const whatIf = whatIfOf(context);
  const read = unique(slots.map(({ block }) => block)).flatMap((block) => {
    const [instance] = whatIf.today.instancesOf(block) ?? [];
    return instance ? whatIf.listsRead(block, argumentNames(instance.site.block)) : [];
  });
  const lists = unique(read).flatMap((list) => writtenList(context, list) ?? []);
  return [...new Map(lists.map((list) => [`${list.path} ${list.entries[0]?.[0]?.start}`, list])).values()];
}

/** The number of values in which what source asks for at an object's address differs from the object. */
function misfit({ detection }: Context, stage: Stage, slot: Slot): number {
  const spot = stage.spotOf(slot);
  if (!spot) return COST_OF_A_LOSS;
  return sum(
    argumentsAt(spot).map(({ path, value }) => {
      const written = value();
      if (written === UNKNOWN) return 1;
      if (written === null) return 0;
      return disagreements(written, valueAt(slot.before, path), path, isOrdered(detection.matching, slot)).length;
    }),
  );
}

/** The order that the plan suggests. */
function hintOf({ detection }: Context, { cause, series, slot, path }: Origin): number[] | undefined {
  if (cause !== "reordered-list" || !slot || !path) return series && placesKept(detection.matching, series);
  const now: (string | undefined)[] = asList(valueAt(slot.after, path)).map(canonical);
  return asList(valueAt(slot.before, path)).map((member) => {
    const position = now.indexOf(canonical(member));
    now[position] = undefined;
    return position;
  });
}

import { Declined } from "../../base/errors.ts";
import { lineage } from "../../plan/address.ts";
import type { Plan, Slot } from "../../plan/model.ts";
import { addressUnder, type Move, type NewKeys } from "./moves.ts";

/** One `terraform state mv`, with the ID of the object that has to be found there. */
export interface StateMove extends Move {
  id: string;
}

const NO_KEYS: NewKeys = new Map();

/**
 * Orders moves so that none hits an occupied slot. An object in the way that is wanted nowhere goes to an address that
 * the code does not declare, where Terraform destroys it as planned. A cycle is broken through such an address too.
 */
export function orderStateMoves(plan: Plan, wanted: Map<Slot, string>, slots = plan.slots): StateMove[] {
  const used = new Set([...slots.map((slot) => addressUnder(NO_KEYS, slot)), ...wanted.values()]);
  const occupants = new Map(slots.filter(({ before }) => before).map((slot) => [addressUnder(NO_KEYS, slot), slot]));
  const places = new Map<Slot, string>();
  const moves: StateMove[] = [];
  const spares = new Map<string, number>();
  const move = (slot: Slot, to: string): void => {
    const from = places.get(slot) ?? addressUnder(NO_KEYS, slot);
    moves.push({ id: idOf(plan, slot), from, to });
    occupants.delete(from);
    occupants.set(to, slot);
    places.set(slot, to);
  };
  const setAside = (slot: Slot): void => {
    const holder = slot.key === undefined ? lineage(slot.module).findLast(({ key }) => key !== undefined) : slot;
    for (let n = spares.get(slot.block) ?? 0; ; n++) {
      const spare = addressUnder(
        new Map([[holder ?? slot, typeof holder?.key === "string" ? `set-aside-${n}` : n]]),
        slot,
      );
      if (used.has(spare)) continue;
      used.add(spare);
      spares.set(slot.block, n);
      move(slot, spare);
      return;
    }
  };
  for (const first of wanted.keys()) {
    if ((places.get(first) ?? addressUnder(NO_KEYS, first)) === wanted.get(first)) continue;
    const chain = [first];
    for (
      let next = occupants.get(wanted.get(first) as string);
      next;
      next = occupants.get(wanted.get(next) as string)
    ) {
      if (next === first || !wanted.has(next)) {
        setAside(next);
        break;
      }
      chain.push(next);
    }
    for (const slot of chain.reverse()) move(slot, wanted.get(slot) as string);
  }
  return moves;
}

function idOf(plan: Plan, slot: Slot): string {
  if (slot.justMoved)
    throw new Declined(`a moved block for ${slot.address} has not been applied yet, so the state has it elsewhere`);
  const id = slot.before?.id;
  if (typeof id === "string" && id && plan.secrets.allows(slot.block, ["id"], id)) return id;
  throw new Declined(`${slot.address} has no ID that a script could show and check`);
}

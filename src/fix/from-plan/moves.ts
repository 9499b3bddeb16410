import type { Incident } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { type Entry, isSlot, type Series } from "../../objects/series.ts";
import { type Key, keySuffix, type ModuleInstance, within } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";

/** Addresses as HCL. */
export interface Move {
  from: string;
  to: string;
}

/** The keys that wanted slots and module instances get in place of their positions. */
export type NewKeys = Map<Slot | ModuleInstance, Key>;

export const keyHolder = (entry: Entry): Slot | ModuleInstance => (isSlot(entry) ? entry : entry.module);

const keyIn = (keys: NewKeys, item: Slot | ModuleInstance): Key => (keys.has(item) ? keys.get(item) : item.key);

export const moduleUnder = (keys: NewKeys, module: ModuleInstance): string =>
  module.parent
    ? within(moduleUnder(keys, module.parent), `module.${module.name}${keySuffix(keyIn(keys, module))}`)
    : "";

export const addressUnder = (keys: NewKeys, slot: Slot): string =>
  within(moduleUnder(keys, slot.module), `${slot.type}.${slot.name}${keySuffix(keyIn(keys, slot))}`);

/** Moves go to new keys, never to another index. A move inside a moved module starts from the module's new address. */
export function movesToKeys(matching: Pick<Matching, "destinationOf">, all: Series[], keys: NewKeys): Move[] {
  return all.flatMap((series) =>
    series.olds.flatMap((entry): Move[] => {
      const destination = matching.destinationOf(entry);
      if (!destination || !keys.has(keyHolder(destination))) return [];
      const name = isSlot(entry) ? `${entry.type}.${entry.name}` : `module.${entry.module.name}`;
      const block = within(moduleUnder(keys, series.newModule), name);
      return [{ from: block + keySuffix(entry.key), to: block + keySuffix(keys.get(keyHolder(destination))) }];
    }),
  );
}

/** The objects of an incident that are wanted under an address which the code already declares. */
export const rekeyedSlots = (matching: Matching, incident: Incident): Slot[] =>
  [...incident.avoidable, ...incident.altered].filter((slot) => matching.isMoved(slot) && !matching.originAround(slot));

export const rekeyingMoves = (matching: Matching, slots: Slot[], keys: NewKeys): Move[] =>
  slots.map((slot) => ({
    from: addressUnder(new Map(), slot),
    to: addressUnder(keys, matching.destinationOf(slot) as Slot),
  }));

export const movedBlock = ({ from, to }: Move): string => `moved {\n  from = ${from}\n  to   = ${to}\n}`;

/** The series of an incident whose positions change hands, the best witness first. */
export const shiftingSeries = (incident: Incident): Series[] =>
  incident.origins.flatMap(({ cause, series }) => (cause === "index-shift" && series ? [series] : []));

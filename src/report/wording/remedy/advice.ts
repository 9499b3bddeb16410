import { unique } from "../../../base/collections.ts";
import { Declined } from "../../../base/errors.ts";
import type { Detection } from "../../../detect/detect.ts";
import type { Incident } from "../../../detect/incident.ts";
import type { Matching } from "../../../detect/match/matching.ts";
import { addressUnder, type NewKeys, rekeyedSlots, rekeyingMoves } from "../../../fix/from-plan/moves.ts";
import { assignValues } from "../../../fix/from-plan/pins.ts";
import { stateScript } from "../../../fix/from-plan/script.ts";
import { orderStateMoves } from "../../../fix/from-plan/state-moves.ts";
import { newValue, pathName } from "../../../objects/features.ts";
import { type Slot, supportsMoved } from "../../../plan/model.ts";
import { canonical } from "../../../plan/values.ts";
import type { Finding, PinNote } from "../../model.ts";
import { say, words } from "../../text.ts";

/** The remedy as far as the plan alone gives it. */
export type Advice = Pick<Finding, "remedy"> & Partial<Pick<Finding, "suggestion" | "moves" | "script">>;

export function pinAdvice(matching: Matching, { pins }: Incident): Advice {
  const foreign = pins.map(({ slot }) => matching.plan.configuration.foreignCall(slot.module)).find(Boolean);
  const where = foreign ? say` in the inputs of ${foreign.module.path}, which is not yours to edit` : [];
  return { remedy: say`Pin today's values${where}, and give new members free ones. Keys alone change nothing here.` };
}

export function pinNotes(detection: Detection, { pins }: Incident): PinNote[] {
  const { matching } = detection;
  const owners = new Map(pins.map(({ slot }) => [matching.destinationOf(slot), slot]));
  return assignValues(detection, pins).list.map(({ slot, path, value, isNew }) => {
    const shown = (text: string | undefined): string | undefined => matching.plan.secrets.shown(slot.block, path, text);
    const { address } = isNew ? slot : (owners.get(slot) ?? slot);
    return {
      address,
      attribute: pathName(path),
      keep: shown(canonical(value)),
      planned: shown(newValue(slot, path)),
      isNew,
    };
  });
}

export function rekeyAdvice(matching: Matching, incident: Incident, command: string): Advice {
  const slots = rekeyedSlots(matching, incident);
  if (supportsMoved(matching.plan) && !slots.some(({ after }) => after)) {
    return { remedy: say`Add the ${"moved"} blocks.`, moves: rekeyingMoves(matching, slots, new Map()) };
  }
  const why = words(
    supportsMoved(matching.plan) ? "cannot start from an address that is still declared" : "need Terraform 1.1",
  );
  const involved = slots.flatMap((slot) => [slot, matching.destinationOf(slot) as Slot]);
  return {
    remedy: say`Move the objects in the state, after the merge and before the apply: ${"moved"} blocks ${why}.`,
    script: scriptFor(matching, involved, new Map(), command),
  };
}

/** A script that brings the objects in some slots to where they are wanted, if one can be written. */
export function scriptFor(matching: Matching, slots: Slot[], keys: NewKeys, command: string): string | undefined {
  const involved = unique(slots);
  const wanted = involved.flatMap((slot) => {
    const destination = slot.before && matching.destinationOf(slot);
    return destination ? [[slot, addressUnder(keys, destination)] as const] : [];
  });
  try {
    return stateScript(orderStateMoves(matching.plan, new Map(wanted), involved), command);
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

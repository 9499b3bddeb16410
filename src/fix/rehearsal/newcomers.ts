import { isKnown, UNKNOWN } from "../../hcl/evaluate/value.ts";
import { pathName } from "../../objects/features.ts";
import type { Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import { argumentsAt, valueWritten } from "./arguments.ts";
import type { Objection } from "./shape.ts";
import { isAssignedLater, type Placement, plannedSpot, type Stage } from "./stage.ts";

/**
 * The objects that are to be created have to come out as planned. `mayDiffer` excuses a text that a pin gives, or that is
 * copied from an object which is no longer replaced. Once a list has another order, no address says which object is which.
 */
export function newcomerObjections(
  context: Context,
  stage: Stage,
  { moved, held }: Placement,
  mayDiffer: (slot: Slot, text: string) => boolean,
): Objection[] {
  const filled = new Set(Array.from(stage.kept, (slot) => moved.get(slot) ?? slot));
  const newcomers = held.size ? [] : context.plan.slots.filter((slot) => slot.after && !filled.has(slot));
  return newcomers.flatMap((slot) => {
    const [earlier, spot] = [plannedSpot(context, slot), stage.spotOf(slot)];
    if (!earlier) return [];
    if (!spot) return [{ reason: `it would not create ${slot.address}`, isCertain: true }];
    return argumentsAt(spot).flatMap((argument): Objection[] => {
      const value = argument.value();
      const planned = valueWritten(earlier, argument.path);
      const what = `the ${pathName(argument.path)} of the new ${slot.address}`;
      if (value === UNKNOWN && isKnown(planned)) return [{ reason: `it cannot work out ${what}`, isCertain: false }];
      if (typeof value !== "string" || typeof planned !== "string" || value === planned) return [];
      if (isAssignedLater(planned) || isAssignedLater(value) || mayDiffer(slot, value)) return [];
      return [{ reason: `${what} would not be what the change asks for`, isCertain: true }];
    });
  });
}

import type { Incident } from "../detect/incident.ts";
import type { Series } from "../objects/series.ts";

/**
 * - `keys`: stable keys in the user's own code.
 * - `key-switch`: stable keys through an input of a module that is not the user's.
 * - `fixed-lookup`: today's members written out, in place of a lookup that answers differently.
 * - `order`: an order of the list that moves nothing.
 * - `rename`: a new name for the block or the call, with `moved` blocks.
 * - `state-moves`: a script of `terraform state mv`.
 * - `pins`: no more than pins, picks, and `moved` blocks for objects that have a new address already.
 */
export type Way = "keys" | "key-switch" | "fixed-lookup" | "order" | "rename" | "state-moves" | "pins";

/** How one incident, or a part of it, is to be mended. */
export interface Task {
  incident: Incident;
  way: Way;
  /** The series that get keys, or whose objects are moved. */
  series: Series[];
  /** Whether the values that would only change in place have to hold too. */
  isExact?: boolean;
}

/** Whether a task leaves every object at its address. Pins and moves go with all others. */
export const holdsStill = ({ way }: Task): boolean => way === "order" || way === "fixed-lookup";

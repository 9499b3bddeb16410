import type { Incident } from "../detect/incident.ts";
import type { Series } from "../detect/objects/series.ts";

/** How one incident is to be mended. Pins and moves for rekeyed objects go with every way but a new order. */
export interface Task {
  incident: Incident;
  way: "keys" | "state-moves" | "order" | "pins";
  /** The series that get keys, or whose objects are moved in the state. */
  series: Series[];
}

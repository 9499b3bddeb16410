import type { Incident, Origin } from "../detect/incident.ts";
import type { Slot } from "../plan/model.ts";

export type Edit = "remove-first" | "insert-first" | "append" | "new-first";

/** An incident that is waiting for its edit. */
export interface Risk extends Incident {
  forecasts: { edit: Edit; destroys: Slot[] }[];
}

export function newRisk(origins: Origin[], forecasts: Risk["forecasts"]): Risk[] {
  const [lead, ...others] = origins;
  if (!lead) return [];
  return [
    {
      cause: lead.cause,
      confidence: lead.confidence,
      origins: [lead, ...others],
      avoidable: [],
      altered: [],
      intended: [],
      pins: [],
      forecasts,
    },
  ];
}

import { unique } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import type { Incident } from "../../detect/incident.ts";
import { pathName } from "../../objects/features.ts";
import type { Plan, Slot } from "../../plan/model.ts";
import type { Replacement } from "../model.ts";
import { listOf, say, type Text, words } from "../text.ts";
import { idOf } from "./finding.ts";

const REASONS = new Map([
  ["replace_because_tainted", "is tainted"],
  ["replace_by_request", "is replaced on request"],
  ["replace_by_triggers", "is replaced by a lifecycle trigger"],
]);

export const isWatched = ({ type, action }: Slot): boolean =>
  action === "replace" && (factsOf(type).kind === "subnet" || factsOf(type).kind === "association");

/** The replaced subnets and associations that no incident accounts for. */
export function otherReplacements(plan: Plan, incidents: Incident[]): Replacement[] {
  const covered = new Set(
    incidents.flatMap(({ avoidable, intended }) => [
      ...avoidable,
      ...intended.filter((slot) => !slot.reason?.match(/tainted|request/)),
    ]),
  );
  return plan.slots
    .filter((slot) => isWatched(slot) && !covered.has(slot))
    .map((slot) => ({
      id: idOf("replaced", slot.address),
      address: slot.address,
      reason: reasonOf(slot),
      status: "noted",
    }));
}

function reasonOf({ reason, replacePaths }: Slot): Text {
  const attributes = unique(replacePaths.map((path) => pathName(path.slice(0, 1))));
  return attributes.length
    ? say`gets another ${listOf(attributes)}`
    : words(REASONS.get(reason ?? "") ?? "is replaced");
}

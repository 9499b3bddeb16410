import { unique } from "../base/collections.ts";
import type { Detection } from "../detect/detect.ts";
import type { Incident } from "../detect/incident.ts";
import { withUnplannedChanges } from "../fix/unplanned.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { addressMatcher } from "../plan/address.ts";
import { inspect } from "./inspect.ts";
import { withoutIgnored } from "./policy.ts";
import type { Settings } from "./settings.ts";

/**
 * What a fix has to go by. For an errored plan that is the plan as Terraform would have finished it, because the fix
 * has to move the objects that Terraform did not reach too. Findings keep to what the plan itself states.
 */
export async function foreseen(
  detection: Detection,
  incidents: Incident[],
  tree: SourceTree,
  settings: Settings,
): Promise<{ detection: Detection; incidents: Incident[] }> {
  const { plan } = detection.matching;
  if (!plan.isErrored || !plan.slots.some(({ isUnplanned }) => isUnplanned)) return { detection, incidents };
  const whole = (await inspect(withUnplannedChanges(plan, tree), tree.rootDir, settings)).detection;
  const isIgnored = addressMatcher(settings.ignore);
  const candidates = whole.incidents.flatMap((incident) => withoutIgnored(incident, isIgnored));
  const harmed = ({ avoidable, altered }: Incident): string[] =>
    [...avoidable, ...altered].map(({ address }) => address);
  const matched = incidents.flatMap(
    (incident) => candidates.find((one) => harmed(one).includes(harmed(incident)[0] ?? "")) ?? [],
  );
  return unique(matched).length === incidents.length
    ? { detection: whole, incidents: matched }
    : { detection, incidents };
}

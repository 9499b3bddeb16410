import { addressMatcher } from "../plan/address.ts";
import { REMAKE } from "../plan/limits.ts";
import type { Plan } from "../plan/model.ts";
import type { PlanReport } from "../report/model.ts";
import { inspect } from "./inspect.ts";
import { withoutIgnored } from "./policy.ts";
import type { Settings } from "./settings.ts";
import type { Target } from "./targets.ts";

export const UNFINISHED = `Terraform failed while making this plan, so it is incomplete. Mend that error. ${REMAKE}`;

const INCOMPLETE = "so this plan is incomplete, and more may be at stake than the findings list.";
/** Terraform's own message advises taking the guard off, which would let the losses through. */
const KEEP_GUARD = "Keep the guard, mend the findings and plan again.";
const AT_GUARD = `Terraform stopped at prevent_destroy, ${INCOMPLETE} ${KEEP_GUARD}`;
const AT_ERROR = `Terraform stopped with an error, ${INCOMPLETE} Mend the findings and plan again. If the error names prevent_destroy, keep that guard: it has done its job.`;

/** An errored plan is worth reading only if it shows a finding, which may well be the reason for the error. */
export async function showsFinding(plan: Plan, { dir }: Target, settings: Settings): Promise<boolean> {
  const { detection } = await inspect(plan, dir, settings);
  const isIgnored = addressMatcher(settings.ignore);
  return detection.incidents.some((incident) => withoutIgnored(incident, isIgnored).length > 0);
}

/** The report on an errored plan is an error, whatever else it holds. */
export function withError(report: PlanReport, { errorOutput = "" }: Plan): PlanReport {
  if (report.findings.every(({ isLatent }) => isLatent))
    return { ...report, findings: [], replacements: [], error: { message: UNFINISHED, detail: errorOutput } };
  const message = errorOutput.includes("lifecycle.prevent_destroy") ? AT_GUARD : AT_ERROR;
  return { ...report, error: { message, detail: errorOutput } };
}

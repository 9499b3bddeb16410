import { Declined, messageOf, UserError } from "../base/errors.ts";
import type { Detection } from "../detect/detect.ts";
import type { Incident } from "../detect/incident.ts";
import { type Fix, makeFix } from "../fix/fix.ts";
import type { SourceTree } from "../hcl/tree.ts";
import type { FixReport } from "../report/fix-model.ts";
import type { Finding } from "../report/model.ts";
import { explainFix } from "../report/wording/remedy/fix.ts";
import type { Settings } from "./settings.ts";
import { verify } from "./verify.ts";

export interface Mending {
  report: FixReport;
  fix: Fix | undefined;
}

/** Makes the fix and, if asked, has Terraform plan it. A fix that fails that check is not offered. */
export async function mend(
  detection: Detection,
  incidents: Incident[],
  tree: SourceTree,
  settings: Settings,
): Promise<Mending> {
  const { plan } = detection.matching;
  const willVerify = settings.verify === true && !settings.forbidsTerraform;
  try {
    const fix = makeFix(detection, incidents, tree, willVerify);
    if (willVerify) await verify(detection, incidents, fix, settings);
    const losses = incidents.reduce((total, { avoidable }) => total + avoidable.length, 0);
    return { fix, report: explainFix(plan, fix, settings.command, willVerify ? losses : undefined) };
  } catch (error) {
    if (!(error instanceof Declined || error instanceof UserError)) throw error;
    const reason = error instanceof Declined ? error.message : `the fix could not be checked: ${messageOf(error)}`;
    return { fix: undefined, report: { status: "declined", reason: plan.secrets.scrub(reason).replace(/\.$/, "") } };
  }
}

/** The fix for a report, and the findings with the advice that goes with it. `findings[i]` tells of `incidents[i]`. */
export async function withFix(
  detection: Detection,
  incidents: Incident[],
  findings: Finding[],
  tree: SourceTree,
  settings: Settings,
): Promise<{ findings: Finding[]; fix: FixReport }> {
  const { report } = await mend(detection, incidents, tree, settings);
  // A script that the fix has tried and turned down is not offered from the plan alone either.
  const isDeclined = report.status === "declined";
  return { findings: isDeclined ? findings.map((one) => ({ ...one, script: undefined })) : findings, fix: report };
}

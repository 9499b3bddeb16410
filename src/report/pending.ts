import type { PlanReport, Report } from "./model.ts";

/** What an audit has to tell as a check would: failures, cautions and what a plan is about to do. All of a check. */
export function pendingIn(report: Report): Report {
  if (report.mode === "check") return report;
  const plans = report.plans
    .map(({ coverage: _, ...plan }): PlanReport => {
      return { ...plan, findings: plan.findings.filter(({ isLatent }) => !isLatent), notes: [] };
    })
    .filter((plan) => plan.error || plan.findings.length || plan.replacements.length || plan.cautions?.length);
  return { ...report, mode: "check", plans };
}

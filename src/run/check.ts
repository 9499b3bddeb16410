import type { Incident } from "../detect/incident.ts";
import { addressMatcher } from "../plan/address.ts";
import type { PlanReport } from "../report/model.ts";
import { explainIncident } from "../report/wording/incident.ts";
import { otherReplacements } from "../report/wording/replacements.ts";
import type { Inspection } from "./inspect.ts";
import { gated, ranked, statusOf, withoutIgnored } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { anchorOf, type Target } from "./targets.ts";

const lossesIn = (incidents: Incident[]): number =>
  incidents.reduce((total, { avoidable }) => total + avoidable.length, 0);

/** The report on what one plan is about to do, with a fix where there is source. */
export async function checkPlan(
  target: Target,
  { detection, tree, guide }: Inspection,
  settings: Settings,
): Promise<PlanReport> {
  const { plan } = detection.matching;
  const isIgnored = addressMatcher(settings.ignore);
  const incidents = detection.incidents.flatMap((incident) => withoutIgnored(incident, isIgnored));
  const explained = incidents.map((incident) => ({
    ...explainIncident(detection, incident, { guide, command: settings.command }),
    status: statusOf(incident, settings.failOn),
  }));
  const { findings, fix } =
    tree && incidents.length
      ? await (await import("./mend.ts")).withFix(detection, incidents, explained, tree, settings)
      : { findings: explained, fix: undefined };
  return {
    name: target.name,
    evidence: tree ? [plan.kind, "source"] : [plan.kind],
    findings: ranked(findings),
    replacements: otherReplacements(plan, detection.incidents)
      .filter(({ address }) => !isIgnored(address))
      .map((replacement) => gated(replacement, settings.failOn)),
    ignored: lossesIn(detection.incidents) - lossesIn(incidents),
    notes: [],
    fix,
    anchor: anchorOf(target),
  };
}

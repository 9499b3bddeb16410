import { fixableRisks } from "../audit/latent.ts";
import { UserError } from "../base/errors.ts";
import type { Incident } from "../detect/incident.ts";
import { addressMatcher } from "../plan/address.ts";
import type { Finding } from "../report/model.ts";
import { say } from "../report/text.ts";
import { explainRisk } from "../report/wording/audit/risk.ts";
import { explainIncident } from "../report/wording/incident.ts";
import { detailOf } from "./failure.ts";
import { inspect } from "./inspect.ts";
import { loadPlans } from "./load.ts";
import { type Mending, mend } from "./mend.ts";
import { withoutIgnored } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { openSource } from "./source.ts";
import { findTargets } from "./targets.ts";

/** The fix for what a plan is about to destroy, or else for what the next edit would. Undefined if there is neither. */
export async function fix(settings: Settings): Promise<(Mending & { findings: Finding[] }) | undefined> {
  const [found, ...more] = await findTargets(settings);
  if (!found || more.length) throw new UserError("fix takes one plan and one root module. Run it once for each.");
  const target = { ...found, dir: found.dir ?? "." };
  const [plan, ...others] = await loadPlans(target, settings, false).catch(async (error) => {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${target.name}: ${error.message}\n${await detailOf(target, error, settings)}`.trim());
  });
  if (!plan || others.length)
    throw new UserError(`${target.name} holds several plans, and fix takes one. Run it once for each unit.`);
  const { detection, ...source } = await inspect(plan, target.dir, settings, true);
  const tree = source.tree ?? (await openSource(target.dir, settings.workspace));
  const setting = { guide: source.guide, command: settings.command };
  const isIgnored = addressMatcher(settings.ignore);
  const pending = detection.incidents.flatMap((incident) => withoutIgnored(incident, isIgnored));
  if (pending.length) {
    return {
      ...(await mend(detection, pending, tree, settings)),
      findings: pending.map((one) => explainIncident(detection, one, setting)),
    };
  }

  const risks = fixableRisks(detection, tree).filter(
    ({ origins }) => !origins.some(({ series }) => series && isIgnored(series.block)),
  );
  if (!risks.length) return undefined;
  const findings = risks.map((risk) => explainRisk(detection, risk, new Set(), setting));
  // Nothing is being destroyed yet, so a risk that cannot be mended need not hold up the others.
  const alone: Mending[] = [];
  for (const risk of risks) alone.push(await mend(detection, [risk], tree, { ...settings, verify: false }));
  const feasible: Incident[] = risks.filter((_, i) => alone[i]?.fix);
  const { fix, report } = await mend(detection, feasible.length ? feasible : risks, tree, settings);
  const skipped = alone.flatMap((one, i) =>
    one.report.status === "declined"
      ? [say`Left as it is: ${findings[i]?.blocks[0] ?? ""}, because ${one.report.reason}.`]
      : [],
  );
  return {
    fix,
    findings,
    report: report.status === "declined" ? report : { ...report, notes: [...report.notes, ...skipped] },
  };
}

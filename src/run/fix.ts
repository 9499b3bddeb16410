import { fixableRisks } from "../audit/latent.ts";
import { UserError } from "../base/errors.ts";
import { addressMatcher } from "../plan/address.ts";
import type { FixReport } from "../report/fix-model.ts";
import type { Finding } from "../report/model.ts";
import { say } from "../report/text.ts";
import { explainRisk } from "../report/wording/audit/risk.ts";
import { explainIncident } from "../report/wording/incident.ts";
import { detailOf } from "./failure.ts";
import { inspect } from "./inspect.ts";
import { loadPlans } from "./load.ts";
import { type Mending, menderFor } from "./mend.ts";
import { withoutIgnored } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { openSource } from "./source.ts";
import { findTargets, settingsFor } from "./targets.ts";

export interface FixResult {
  report: FixReport;
  /** The findings that have no fix. */
  left: Finding[];
  /** Whether other findings have one, which is held back because it would not make the plan safe. */
  isPartial: boolean;
}

/** The fix for what a plan is about to destroy, or else for what the next edit would. Undefined if there is neither. */
export async function fix(given: Settings, isInCode: boolean): Promise<FixResult | undefined> {
  const [found, ...more] = await findTargets(given);
  if (!found || more.length) throw new UserError("fix takes one plan and one root module. Run it once for each.");
  const target = { ...found, dir: found.dir ?? "." };
  const [plan, ...others] = await loadPlans(target, given, false).catch(async (error) => {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${target.name}: ${error.message}\n${await detailOf(target, error, given)}`.trim());
  });
  if (!plan || others.length)
    throw new UserError(`${target.name} holds several plans, and fix takes one. Run it once for each unit.`);
  const settings = settingsFor(target, given);
  const { detection, ...source } = await inspect(plan, target.dir, settings, true);
  const tree = source.tree ?? (await openSource(target.dir, settings));
  const setting = { guide: source.guide, command: settings.command };
  const isIgnored = addressMatcher(settings.ignore);
  const pending = detection.incidents.flatMap((incident) => withoutIgnored(incident, isIgnored));
  if (pending.length) {
    const findings = pending.map((one) => explainIncident(detection, one, setting));
    const mender = await menderFor(detection, pending, findings, tree, settings);
    const mending = await (isInCode ? mender.inCode() : mender.usual());
    if (!mending.offer || mending.left.size) return declined(mending);
    // The other way is only mentioned, so Terraform need not plan it.
    const other =
      mending.offer.script &&
      (await (await menderFor(detection, pending, findings, tree, { ...settings, verify: false })).inCode());
    const inCode = other && !other.left.size ? other.offer : undefined;
    return { report: { ...mending.offer, inCode }, left: [], isPartial: false };
  }

  const risks = fixableRisks(detection, tree).filter(
    ({ origins }) => !origins.some(({ series }) => series && isIgnored(series.block)),
  );
  if (!risks.length) return undefined;
  const findings = risks.map((risk) => explainRisk(detection, risk, new Set(), setting));
  const mender = await menderFor(detection, risks, findings, tree, settings);
  const mending = await (isInCode ? mender.inCode() : mender.usual());
  if (!mending.offer) return declined(mending);
  // Nothing is being destroyed yet, so a risk that cannot be mended need not hold up the others.
  const skipped = Array.from(
    mending.left,
    ([{ blocks }, reason]) => say`Left as it is: ${blocks[0] ?? ""}, because ${reason}.`,
  );
  return { report: { ...mending.offer, notes: [...mending.offer.notes, ...skipped] }, left: [], isPartial: false };
}

function declined({ offer, left }: Mending): FixResult {
  const [reason = ""] = left.values();
  return { report: { status: "declined", reason }, left: [...left.keys()], isPartial: offer !== undefined };
}

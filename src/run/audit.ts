import { latentFindings } from "../audit/latent.ts";
import { UserError } from "../base/errors.ts";
import { addressMatcher } from "../plan/address.ts";
import type { Plan } from "../plan/model.ts";
import { type PlanReport, type Report, worstFirst } from "../report/model.ts";
import { say } from "../report/text.ts";
import { SourceAudit } from "./audit-source.ts";
import { checkPlan } from "./check.ts";
import { eachPlan, eachTarget } from "./each-target.ts";
import { detailOf } from "./failure.ts";
import { inspect } from "./inspect.ts";
import { loadPlans } from "./load.ts";
import { ranked } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { displayName, findTargets, rootTarget, type Target } from "./targets.ts";

export async function audit(settings: Settings): Promise<Report> {
  const named = await findTargets(settings);
  const source = new SourceAudit(settings);
  // Terragrunt finds the units below a folder by itself.
  const isGiven = settings.plans.length > 0 || (/terragrunt/.test(settings.command) && settings.evidence !== "source");
  const targets = isGiven ? named : await rootTargets(named, source, settings);
  const plans = await eachTarget(targets, settings, (target) => auditTarget(target, source, settings));
  return { mode: "audit", plans: worstFirst(source.withFindings(plans)) };
}

async function rootTargets(named: Target[], source: SourceAudit, { evidence }: Settings): Promise<Target[]> {
  const dirs = await source.rootsBelow(named.flatMap(({ dir }) => dir ?? []));
  const plannable = dirs.filter((dir) => source.isPlannable(dir));
  return (evidence === "plan" && plannable.length ? plannable : dirs).map(rootTarget);
}

async function auditTarget(target: Target, source: SourceAudit, settings: Settings): Promise<PlanReport[]> {
  const dir = target.dir ?? ".";
  const mayUseSource = !target.file && settings.evidence !== "plan";
  if (mayUseSource && (settings.evidence === "source" || !source.isPlannable(dir))) return source.examine(dir, []);
  let plans: Plan[];
  try {
    plans = await loadPlans(target, settings, true);
  } catch (error) {
    if (!mayUseSource || !(error instanceof UserError)) throw error;
    for (const line of (await detailOf(target, error, settings)).split("\n").filter(Boolean))
      settings.progress(`${target.name}: ${line}`);
    return source.examine(dir, [say`No plan could be made, so losses are estimates: ${error.message}`]);
  }
  return eachPlan(target, plans, (unit, plan) => auditPlan(unit, plan, settings));
}

async function auditPlan(target: Target, plan: Plan, settings: Settings): Promise<PlanReport> {
  const inspection = await inspect(plan, target.dir, settings, true);
  const { detection, tree, guide } = inspection;
  const report = await checkPlan(target, inspection, settings);
  const root = target.dir && displayName(target.dir);
  const { findings, coverage } = latentFindings(detection, tree, { guide, command: settings.command, root });
  const latent = findings.filter(({ blocks }) => !blocks.every(addressMatcher(settings.ignore)));
  // The plan has all the objects, so a file that cannot be read here is no gap in the verdict.
  const unread = (coverage?.unreadFiles ?? []).map(
    ({ file, why }) => say`${file} ${[why]}, so no edit was tried on it.`,
  );
  return {
    ...report,
    findings: ranked([...report.findings, ...latent]),
    notes: [...report.notes, ...unread],
    ...(coverage && { coverage: { ...coverage, unreadFiles: [], unreadModules: [], untried: [] } }),
  };
}

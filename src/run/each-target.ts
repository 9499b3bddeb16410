import { identitiesOf } from "../plan/identity.ts";
import type { Plan } from "../plan/model.ts";
import type { PlanReport } from "../report/model.ts";
import { unitOfLabel } from "../terragrunt/layout.ts";
import { cautionsOf } from "./cautions.ts";
import { withError } from "./errored.ts";
import { failed } from "./failure.ts";
import type { Settings } from "./settings.ts";
import type { Target } from "./targets.ts";

/** Examines every target. A root that fails is reported as failed, and does not hide the others. */
export async function eachTarget(
  targets: Target[],
  settings: Settings,
  examine: (target: Target) => Promise<PlanReport[]>,
): Promise<PlanReport[]> {
  const reports: PlanReport[][] = [];
  const queue = targets.entries();
  const work = async (): Promise<void> => {
    for (const [i, target] of queue) {
      reports[i] = await examine(target).catch(async (error) => [await failed(target, error, settings)]);
      if (targets.length > 1 && !target.file)
        settings.progress(`${target.name}: done (${reports.filter(Boolean).length} of ${targets.length})`);
    }
  };
  // Reading is bound by this one thread, so only runs of Terraform gain from overlapping.
  await Promise.all(Array.from({ length: settings.plans.length ? 1 : settings.concurrency }, work));
  return reports.flat();
}

/** Examines the plans of one target. In a stream of several, each is a target of its own. */
export async function eachPlan(
  target: Target,
  plans: Plan[],
  examine: (unit: Target, plan: Plan) => Promise<PlanReport>,
): Promise<PlanReport[]> {
  const reports: PlanReport[] = [];
  const identities = identitiesOf(plans);
  for (const [i, plan] of plans.entries()) {
    const dir = unitOfLabel(target.dir, plan.label);
    const name = `${target.name}#${plan.label ?? i + 1}`;
    const report = await examine(
      plans.length > 1 ? { ...target, name, dir } : { ...target, dir: dir ?? target.dir },
      plan,
    );
    const identity = identities[i] && { identity: `${target.name}#${identities[i]}` };
    const cautions = [...cautionsOf(plan), ...(report.cautions ?? [])];
    reports.push({ ...(plan.isErrored ? withError(report, plan) : report), ...identity, cautions });
  }
  return reports;
}

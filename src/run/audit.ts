import { latentFindings } from "../audit/latent.ts";
import { unique } from "../base/collections.ts";
import { UserError } from "../base/errors.ts";
import { sourceGuide } from "../hcl/guide.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { addressMatcher } from "../plan/address.ts";
import type { Plan } from "../plan/model.ts";
import { type Finding, type PlanReport, type Report, worstFirst } from "../report/model.ts";
import { say, type Text } from "../report/text.ts";
import { checkPlan } from "./check.ts";
import { eachPlan, eachTarget } from "./each-target.ts";
import { detailOf } from "./failure.ts";
import { inspect } from "./inspect.ts";
import { loadPlans } from "./load.ts";
import { ranked } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { openSource, rootsBelow } from "./source.ts";
import { anchorOf, findTargets, rootTarget, type Target } from "./targets.ts";

export async function audit(settings: Settings): Promise<Report> {
  const named = await findTargets(settings);
  const dirs = named.flatMap(({ dir }) => dir ?? []);
  const targets =
    settings.plans.length || /terragrunt/.test(settings.command)
      ? named
      : unique(await rootsBelow(dirs, settings.workspace)).map(rootTarget);
  const plans = await eachTarget(targets, settings, (target) => auditTarget(target, settings));
  return { mode: "audit", plans: worstFirst(plans) };
}

async function auditTarget(target: Target, settings: Settings): Promise<PlanReport[]> {
  const mayUseSource = !target.file && settings.evidence !== "plan";
  if (mayUseSource && settings.evidence === "source") return [await auditSource(target, settings, [])];
  let plans: Plan[];
  try {
    plans = await loadPlans(target, settings, true);
  } catch (error) {
    if (!mayUseSource || !(error instanceof UserError)) throw error;
    for (const line of (await detailOf(target, error, settings)).split("\n").filter(Boolean))
      settings.progress(`${target.name}: ${line}`);
    const note = say`No plan could be made, so losses are estimates: ${error.message}`;
    return [await auditSource(target, settings, [note])];
  }
  return eachPlan(target, plans, (unit, plan) => auditPlan(unit, plan, settings));
}

async function auditPlan(target: Target, plan: Plan, settings: Settings): Promise<PlanReport> {
  const inspection = await inspect(plan, target.dir, settings, true);
  const { detection, tree, guide } = inspection;
  const report = await checkPlan(target, inspection, settings);
  const latent = notIgnored(latentFindings(detection, tree, { guide, command: settings.command }), settings);
  const notes = [...report.notes, ...(tree ? unreadFiles(tree, false) : [])];
  return { ...report, findings: ranked([...report.findings, ...latent]), notes };
}

async function auditSource(target: Target, settings: Settings, notes: Text[]): Promise<PlanReport> {
  const tree = await openSource(target.dir ?? ".", settings.workspace);
  const latent = latentFindings(undefined, tree, { guide: sourceGuide(tree), command: settings.command });
  return {
    name: target.name,
    evidence: ["source"],
    findings: ranked(notIgnored(latent, settings)),
    replacements: [],
    ignored: 0,
    notes: [...notes, ...unreadFiles(tree, true)],
    anchor: anchorOf(target),
  };
}

const notIgnored = (findings: Finding[], { ignore }: Settings): Finding[] =>
  findings.filter(({ blocks }) => !blocks.every(addressMatcher(ignore)));

/** An audit that has nothing but source must not call a root clean that it could not read. */
function unreadFiles(tree: SourceTree, isOnlyEvidence: boolean): Text[] {
  const modules = [...tree.reachedFrom(tree.root)];
  const opaque = modules.flatMap((module) => module.opaque);
  const broken = opaque.find(({ isBroken }) => isBroken);
  if (broken && isOnlyEvidence) throw new UserError(`${broken.name} ${broken.why}. Mend it, or audit a plan instead.`);
  const calls = modules
    .flatMap(({ sites }) => [...sites.values()])
    .filter((site) => site.block.type === "module" && !tree.calledBy(site));
  return [
    ...opaque.map(({ name }) => say`${name} was not read.`),
    ...(isOnlyEvidence
      ? calls.map(({ name }) => say`The inside of ${name} was not read: it is not a folder of this repository.`)
      : []),
  ].slice(0, 10);
}

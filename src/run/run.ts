import { basename, isAbsolute } from "node:path";
import { messageOf, UserError } from "../base/errors.ts";
import { detect } from "../detect/detect.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { addressMatcher } from "../plan/address.ts";
import type { Plan } from "../plan/model.ts";
import { type PlanReport, type Report, worstFirst } from "../report/model.ts";
import { say, type Text } from "../report/text.ts";
import { explainIncident } from "../report/wording/incident.ts";
import { otherReplacements } from "../report/wording/replacements.ts";
import { TerraformFailure } from "../terraform/failure.ts";
import { loadPlans } from "./load.ts";
import { gated, ranked, statusOf, withoutIgnored } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { findTargets, type Target, unitDir } from "./targets.ts";

/** Runs a check or an audit. A root that fails is reported as failed, and does not hide the others. */
export async function run(settings: Settings): Promise<Report> {
  const targets = await findTargets(settings);
  const reports: PlanReport[][] = [];
  const queue = targets.entries();
  const work = async (): Promise<void> => {
    for (const [i, target] of queue) {
      reports[i] = await examineTarget(target, settings).catch(async (error) => [
        await failed(target, error, settings),
      ]);
      if (targets.length > 1 && !target.file)
        settings.progress(`${target.name}: done (${reports.filter(Boolean).length} of ${targets.length})`);
    }
  };
  // Reading is bound by this one thread, so only runs of Terraform gain from overlapping.
  await Promise.all(Array.from({ length: settings.plans.length ? 1 : settings.concurrency }, work));
  return { mode: settings.mode, plans: worstFirst(reports.flat()) };
}

async function examineTarget(target: Target, settings: Settings): Promise<PlanReport[]> {
  const isAudit = settings.mode === "audit";
  const mayUseSource = isAudit && !target.file && settings.evidence !== "plan";
  if (mayUseSource && settings.evidence === "source") return [await examine(target, undefined, settings, [])];
  let plans: Plan[];
  try {
    plans = await loadPlans(target, settings, isAudit);
  } catch (error) {
    if (!mayUseSource || !(error instanceof UserError)) throw error;
    for (const line of (await detailOf(target, error, settings)).split("\n").filter(Boolean))
      settings.progress(`${target.name}: ${line}`);
    return [
      await examine(target, undefined, settings, [
        say`No plan could be made, so losses are estimates: ${error.message}`,
      ]),
    ];
  }
  const reports: PlanReport[] = [];
  for (const [i, plan] of plans.entries()) {
    const unit = { ...target, name: `${target.name}#${plan.label ?? i + 1}`, dir: unitDir(target.dir, plan.label) };
    reports.push(await examine(plans.length > 1 ? unit : target, plan, settings, []));
  }
  return reports;
}

async function examine(target: Target, plan: Plan | undefined, settings: Settings, notes: Text[]): Promise<PlanReport> {
  const isIgnored = addressMatcher(settings.ignore);
  const detection = plan && detect(plan);
  const found = detection?.incidents ?? [];
  const incidents = found.flatMap((incident) => withoutIgnored(incident, isIgnored));
  const source =
    target.dir && (incidents.length || settings.mode === "audit") ? await import("./extras.ts") : undefined;
  const opened = source && target.dir ? await source.openSource(target.dir, settings.workspace) : undefined;
  const tree = opened?.root.files.length || opened?.root.opaque.length ? opened : undefined;
  const setting = { guide: tree && source?.sourceGuide(tree), command: settings.command };

  const pending = detection
    ? incidents.map((incident) => ({
        ...explainIncident(detection, incident, setting),
        status: statusOf(incident, settings.failOn),
      }))
    : [];
  const latent =
    settings.mode === "audit" ? (await import("./extras.ts")).latentFindings(detection, tree, setting) : [];
  const replacements = plan ? otherReplacements(plan, found).filter(({ address }) => !isIgnored(address)) : [];
  const fix =
    detection && tree && incidents.length
      ? await (await import("./extras.ts")).mend(detection, incidents, tree, settings)
      : undefined;
  const lossesIn = (all: typeof found): number => all.reduce((total, { avoidable }) => total + avoidable.length, 0);
  return {
    name: target.name,
    evidence: [...(plan ? [plan.kind] : []), ...(tree ? (["source"] as const) : [])],
    // A script that the fix has tried and turned down is not offered from the plan alone either.
    findings: ranked([
      ...pending.map((finding) => (fix?.report.status === "declined" ? { ...finding, script: undefined } : finding)),
      ...latent.filter(({ blocks }) => !blocks.every(isIgnored)),
    ]),
    replacements: replacements.map((replacement) => gated(replacement, settings.failOn)),
    ignored: lossesIn(found) - lossesIn(incidents),
    notes: [...notes, ...(tree && settings.mode === "audit" ? unreadFiles(tree, plan === undefined) : [])],
    fix: fix?.report,
    anchor: anchorOf(target),
  };
}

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

function anchorOf({ name, file }: Target): string {
  if (file === "-") return "plan.json";
  const path = name.replace(/#[^#]*$/, "");
  return path.startsWith("..") || isAbsolute(path) ? basename(path) : path;
}

async function failed(target: Target, error: unknown, settings: Settings): Promise<PlanReport> {
  const message =
    error instanceof UserError ? error.message : `an unexpected error, please report it: ${messageOf(error)}`;
  const detail = await detailOf(target, error, settings);
  return {
    name: target.name,
    evidence: [],
    findings: [],
    replacements: [],
    ignored: 0,
    notes: [],
    anchor: anchorOf(target),
    error: { message, detail },
  };
}

/** Terraform's own words, without the values of sensitive variables: its errors quote source lines. */
export async function detailOf({ dir }: Target, error: unknown, settings: Settings): Promise<string> {
  if (!(error instanceof TerraformFailure)) return "";
  const { openSource, secretsInSource } = await import("./extras.ts");
  return secretsInSource(await openSource(dir ?? ".", settings.workspace), settings.planArgs).scrub(error.output);
}

import { Declined } from "../base/errors.ts";
import { type Detection, detect } from "../detect/detect.ts";
import type { Incident } from "../detect/incident.ts";
import type { Fix } from "../fix/fix.ts";
import { Edits } from "../hcl/edit/edits.ts";
import { isDestroyed, type Plan, type Slot } from "../plan/model.ts";
import { canonical } from "../plan/values.ts";
import { withPrivateFolder } from "../terraform/cleanup.ts";
import { TerraformFailure } from "../terraform/failure.ts";
import { planInCopy } from "../terraform/trial.ts";
import { readPlanFile } from "./load.ts";
import type { Settings } from "./settings.ts";

const objectOf = ({ type, before }: Slot): string => `${type} ${canonical(before?.id ?? before)}`;

/** Throws `Declined` unless Terraform, planning the fix, destroys only what the change means to. */
export async function verify(
  { matching, fateOf }: Detection,
  incidents: Incident[],
  fix: Fix,
  settings: Settings,
): Promise<void> {
  const { plan } = matching;
  if (/terragrunt/.test(settings.command))
    throw new Declined("a fix cannot be checked through Terragrunt, whose backend cannot be left out of a copy");
  const fixed = await planFix(plan, fix, settings);
  const victims = new Set(incidents.flatMap(({ avoidable }) => avoidable));
  const mayGo = new Set(
    plan.slots
      .filter((slot) => slot.before && !victims.has(slot) && (isDestroyed(slot) || fateOf(slot) === "intended"))
      .map(objectOf),
  );
  const present = new Set(fixed.slots.filter(({ before }) => before).map(objectOf));
  const missing =
    plan.slots.find((slot) => slot.before?.id && !present.has(objectOf(slot)) && !isDestroyed(slot)) ??
    [...victims].find((slot) => !present.has(objectOf(slot)));
  if (missing && !settings.planArgs.some((arg) => arg.startsWith("-target"))) {
    throw new Declined(
      `the fix could not be checked: the state does not hold the ${missing.address} that the plan saw`,
    );
  }
  const remaining = fixed.slots.filter((slot) => isDestroyed(slot) && !mayGo.has(objectOf(slot)));
  if (remaining.length) {
    throw new Declined(
      `Terraform planned it, and ${victims.size} avoidable losses became ${remaining.length}: ${remaining
        .slice(0, 5)
        .map(({ address }) => address)
        .join(", ")}`,
    );
  }
  const mended = new Set(incidents.flatMap(({ altered }) => altered).map(objectOf));
  const altered = detect(fixed)
    .incidents.flatMap((incident) => incident.altered)
    .find((slot) => mended.has(objectOf(slot)));
  if (altered)
    throw new Declined(`Terraform planned it, and ${altered.address} would still be changed into its neighbour`);
}

async function planFix(plan: Plan, { tree, stateMoves }: Fix, settings: Settings): Promise<Plan> {
  const remote = tree.root.opaque.find(({ text }) => /\b(backend|cloud)\b/.test(text));
  if (remote)
    throw new Declined(
      `the fix could not be checked: ${remote.name} ${remote.why}, and its backend cannot be left out of a copy`,
    );
  const edits = new Edits(tree);
  for (const file of tree.root.files) {
    const backends = file.blocks
      .filter(({ type }) => type === "terraform")
      .flatMap(({ blocks }) => blocks)
      .filter(({ type }) => /^(backend|cloud|state_store)$/.test(type));
    for (const block of backends) edits.replace(file.path, block, "");
  }
  const local = edits.apply();
  const files = new Map(Array.from(local.edited, ([path, { text, encoding }]) => [path, Buffer.from(text, encoding)]));
  const progress = (line: string): void => settings.progress(`checking the fix: ${line}`);
  const trial = {
    ...settings,
    workTree: tree.workTree,
    rootDir: tree.rootDir,
    files,
    stateMoves,
    variables: plan.variables,
    progress,
  };
  try {
    return await withPrivateFolder(async (folder) => (await readPlanFile(await planInCopy(trial, folder)))[0] as Plan);
  } catch (error) {
    if (error instanceof TerraformFailure)
      for (const line of plan.secrets.scrub(error.output).split("\n")) progress(line);
    throw error;
  }
}

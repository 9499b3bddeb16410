import { Declined, messageOf, UserError } from "../base/errors.ts";
import { type Detection, detect } from "../detect/detect.ts";
import type { Fix } from "../fix/fix.ts";
import { Edits } from "../hcl/edit/edits.ts";
import { isCall, type SourceTree } from "../hcl/tree.ts";
import { readPlanFile } from "../plan/file.ts";
import { isDestroyed, type Plan, type Slot } from "../plan/model.ts";
import { canonical } from "../plan/values.ts";
import { withPrivateFolder } from "../terraform/cleanup.ts";
import { commandWords, toolOf } from "../terraform/command-line.ts";
import { TerraformFailure } from "../terraform/failure.ts";
import { planInCopy, type Trial } from "../terraform/trial.ts";
import type { Settings } from "./settings.ts";

/** Terraform could not be made to judge a fix. That says nothing against the fix. */
export class CannotCheck extends Error {}

/** Terraform's plan of a fix still harms these objects of the original plan. */
export class StillHarms extends Declined {
  constructor(
    message: string,
    readonly objects: Slot[],
  ) {
    super(message);
  }
}

type Change = Pick<Trial, "stateMoves" | "renamedCalls" | "variables" | "mayFail"> & { tree: SourceTree };

const objectOf = ({ type, before }: Slot): string => `${type} ${canonical(before?.id ?? before)}`;

/**
 * Has Terraform plan a fix, and gives the objects of the original plan that it still destroys. Throws `Declined` if the
 * change does not mean to lose all of them, or if Terraform refuses the fix.
 */
export async function verify(detection: Detection, tree: SourceTree, fix: Fix, settings: Settings): Promise<Slot[]> {
  const { plan } = detection.matching;
  if (toolOf(commandWords(settings.command)) === "terragrunt")
    throw new CannotCheck("Terragrunt's backend cannot be left out of a copy");
  // The copy has another path and is planned later. What that alone does shows in a plan of the copy without the fix.
  const control = (): Promise<Plan> =>
    planCopy(
      plan,
      { tree, stateMoves: [], renamedCalls: [], variables: plan.variables, mayFail: plan.isErrored },
      settings,
    ).catch(cannotCheck);
  const change: Change = {
    tree: fix.tree,
    stateMoves: fix.stateMoves,
    renamedCalls: fix.renamed.filter(({ site }) => isCall(site)),
    variables: { ...plan.variables, ...fix.variables },
    mayFail: false,
  };
  const fixed = await planCopy(plan, change, settings).catch(async (error) => {
    if (!(error instanceof TerraformFailure)) return cannotCheck(error);
    if (/prevent_destroy/.test(error.output) && [...fix.placement.dropped].some(isDestroyed))
      throw new CannotCheck("prevent_destroy stops Terraform at an object that the change removes");
    await control();
    throw new Declined(
      `Terraform refuses it: ${plan.secrets.scrub(/Error: (.*)/.exec(error.output)?.[1] ?? error.message)}`,
    );
  });

  const incidents = fix.tasks.map(({ incident }) => incident);
  const victims = new Set(incidents.flatMap(({ avoidable }) => avoidable));
  const present = new Set(fixed.slots.filter(({ before }) => before).map(objectOf));
  const missing = plan.slots.find(
    (slot) => (victims.has(slot) || (slot.before?.id && !isDestroyed(slot))) && !present.has(objectOf(slot)),
  );
  if (missing && !settings.planArgs.some((arg) => arg.startsWith("-target")))
    throw new CannotCheck(`the state does not hold the ${missing.address} that the plan saw`);

  const mayGo = (slot: Slot): boolean =>
    !victims.has(slot) &&
    (isDestroyed(slot) || detection.fateOf(slot) === "intended" || fix.placement.dropped.has(slot));
  const meant = new Map(plan.slots.filter((slot) => slot.before && mayGo(slot)).map((slot) => [objectOf(slot), slot]));
  const destroyed = fixed.slots.filter(isDestroyed);
  let remaining = destroyed.filter((slot) => !meant.has(objectOf(slot)));
  const planned = new Set(plan.slots.filter(isDestroyed).map(objectOf));
  if (remaining.some((slot) => !planned.has(objectOf(slot)))) {
    const byCopy = new Set((await control()).slots.filter(isDestroyed).map(objectOf));
    remaining = remaining.filter((slot) => planned.has(objectOf(slot)) || !byCopy.has(objectOf(slot)));
  }
  const originalsOf = (slots: Slot[]): Slot[] => {
    const objects = new Set(slots.map(objectOf));
    return plan.slots.filter((slot) => slot.before && objects.has(objectOf(slot)));
  };
  if (remaining.length) {
    const some = remaining.slice(0, 5).map(({ address }) => address);
    throw new StillHarms(
      `Terraform planned it, and ${victims.size} avoidable losses became ${remaining.length}: ${some.join(", ")}`,
      originalsOf(remaining),
    );
  }
  const mended = new Set(incidents.flatMap(({ altered }) => altered).map(objectOf));
  const altered = detect(fixed)
    .incidents.flatMap((incident) => incident.altered)
    .find((slot) => mended.has(objectOf(slot)));
  if (altered)
    throw new StillHarms(
      `Terraform planned it, and ${altered.address} would still be changed into its neighbour`,
      originalsOf([altered]),
    );
  return destroyed.flatMap((slot) => meant.get(objectOf(slot)) ?? []);
}

function cannotCheck(error: unknown): never {
  if (error instanceof TerraformFailure)
    throw new CannotCheck(`in a copy of the work tree, and without the fix too, ${error.message}`);
  throw error instanceof UserError ? new CannotCheck(messageOf(error)) : error;
}

/** `state pull` gives plain text, which a copy that keeps OpenTofu's `encryption` block would refuse. */
const STATE_SETTINGS = /^(backend|cloud|state_store|encryption)$/;

async function planCopy(plan: Plan, { tree, ...change }: Change, settings: Settings): Promise<Plan> {
  const remote = tree.root.opaque.find(({ text }) => /\b(backend|cloud|encryption)\b/.test(text));
  if (remote) throw new CannotCheck(`${remote.name} ${remote.why}, and its backend cannot be left out of a copy`);
  const edits = new Edits(tree);
  for (const file of tree.root.files) {
    const inner = file.blocks.filter(({ type }) => type === "terraform").flatMap(({ blocks }) => blocks);
    for (const block of inner.filter(({ type }) => STATE_SETTINGS.test(type))) edits.replace(file.path, block, "");
  }
  const { edited } = edits.apply();
  const progress = (line: string): void => settings.progress(`checking the fix: ${line}`);
  const trial: Trial = {
    ...settings,
    ...change,
    workTree: tree.workTree,
    rootDir: tree.rootDir,
    files: new Map(Array.from(edited, ([path, { text, encoding }]) => [path, Buffer.from(text, encoding)])),
    isPrepared: !settings.plans.length,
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

import { unique } from "../../../base/collections.ts";
import type { Incident } from "../../../detect/incident.ts";
import type { Context } from "../../../fix/context.ts";
import type { Fix } from "../../../fix/fix.ts";
import { stateScript } from "../../../fix/from-plan/script.ts";
import { patchOf } from "../../../fix/patch.ts";
import { mentionOf } from "../../../fix/rename/targets.ts";
import { scriptsWith } from "../../../fix/surroundings.ts";
import { optionalVariableFiles } from "../../../hcl/evaluate/facts.ts";
import { isCall } from "../../../hcl/tree.ts";
import { pathName } from "../../../objects/features.ts";
import type { Slot } from "../../../plan/model.ts";
import type { Offer } from "../../fix-model.ts";
import type { Finding } from "../../model.ts";
import { count, listOf, say, type Text, words } from "../../text.ts";

/** What Terraform made of a fix: the objects that its plan still destroys, or why it could not be asked. */
export interface Check {
  destroys?: Slot[];
  obstacle?: string;
}

interface Setting {
  command: string;
  terraformWorkspace: string | undefined;
}

const isText = (part: Text | false): part is Text => part !== false;

/** `mended` holds the incidents that the fix is for, with their findings. */
export function explainFix(
  context: Context,
  fix: Fix,
  mended: Map<Incident, Finding>,
  check: Check,
  { command, terraformWorkspace }: Setting,
): Offer {
  const { moves, stateMoves, changes } = fix;
  const patch = changes.length ? patchOf(changes, context.plan.secrets) : undefined;
  const steps = stepsOf(fix);
  const patchText = steps.length ? say`The patch ${listOf(steps, 9)}. ` : [];
  const where = terraformWorkspace ? say` in the workspace ${terraformWorkspace},` : [];
  const scriptText = stateMoves.length
    ? say`The script makes ${count(stateMoves.length, "state move")}: run it${where} after the merge and before the apply. `
    : [];
  const proof = proofOf(context, fix, mended, check);
  const withheld = say`The patch is withheld because its lines hold a sensitive value. ${"shiftguard fix --write"} applies it.`;
  return {
    status: check.destroys ? "checked" : "unchecked",
    summary: [...patchText, ...scriptText, ...proof],
    proof,
    notes: [...(changes.length && !patch ? [withheld] : []), ...notesOn(context, fix)],
    findings: Array.from(mended.values(), ({ id }) => id),
    patch,
    files: changes,
    moves,
    script: stateMoves.length ? stateScript(stateMoves, command) : undefined,
  };
}

function stepsOf({ tasks, keyedBlocks, pinnedBlocks, moves, switches, lookups, orders, renamed }: Fix): Text[] {
  // Replicas that are dealt round a list keep their count, so a task for keys may come to no more than their picks.
  const namesPicks = tasks.some(({ incident, way }) =>
    way === "keys"
      ? !keyedBlocks.length && !pinnedBlocks.length
      : way === "pins" && incident.cause === "positional-pick",
  );
  const [only] = renamed.length === 1 ? renamed : [];
  return [
    keyedBlocks.length > 0 && say`gives ${count(keyedBlocks.length, "block")} stable ${"for_each"} keys`,
    ...Array.from(switches.values(), ({ call, name, value }) => say`sets ${`${name} = ${value}`} on ${call.site.name}`),
    lookups.size > 0 && words("writes out the members that a lookup gave"),
    orders.size > 0 && words("puts the list in the order that destroys nothing"),
    renamed.length > 0 &&
      (only ? say`renames ${only.from} to ${only.to}` : say`renames ${count(renamed.length, "block")}`),
    pinnedBlocks.length > 0 && say`pins what follows position in ${listOf(pinnedBlocks)}`,
    namesPicks && words("names the member that is picked today"),
    moves.length > 0 && say`adds ${moves.length} ${"moved"} ${words(moves.length === 1 ? "block" : "blocks")}`,
  ].filter(isText);
}

function proofOf(context: Context, fix: Fix, mended: Map<Incident, Finding>, { destroys, obstacle }: Check): Text {
  if (obstacle) return say`Terraform could not check it: ${obstacle}.`;
  if (!destroys) return words("Not yet planned with Terraform.");
  const losses = [...mended.values()].reduce(
    (total, { avoidable, isLatent }) => total + (isLatent ? 0 : avoidable.length),
    0,
  );
  const saved = losses ? say`: ${count(losses, "avoidable loss", "avoidable losses")} → 0` : [];
  const head = say`Checked with ${"terraform plan"}${saved}.`;
  if (!destroys.length) return say`${head} That plan destroys nothing.`;
  const { matching } = context.detection;
  const leavers = unique(
    [...mended.values()].flatMap(({ members }) => members.filter(({ to }) => to === undefined).map(({ name }) => name)),
  );
  const intended = new Set([...mended.keys()].flatMap((incident) => incident.intended));
  const goesWithMember = (slot: Slot): boolean =>
    fix.placement.dropped.has(slot) || (intended.has(slot) && !matching.destinationOf(slot));
  const isNamed = leavers.length > 0 && !leavers.some((name) => name.startsWith("#"));
  const which =
    isNamed && destroys.length > 1 && destroys.every(goesWithMember)
      ? say`, all of ${listOf(leavers)}`
      : say`: ${listOf(destroys.map(({ address }) => address))}`;
  return say`${head} That plan still destroys ${destroys.length}${which}.`;
}

function notesOn(
  { tree, plan }: Context,
  { keyless, drift, changes, otherRoots, renamed, moves, pinnedBlocks }: Fix,
): Text[] {
  const { workTree } = tree;
  const variants =
    changes.length && (moves.length || pinnedBlocks.length) ? optionalVariableFiles(tree, tree.rootDir) : [];
  const calls = renamed.filter(({ site }) => isCall(site));
  const scripts = unique(renamed.flatMap(({ from }) => scriptsWith(workTree, mentionOf(from))));
  const readsWorkspace = tree.root.files.some(({ text }) => text.includes("terraform.workspace"));
  return [
    ...unique(keyless.values()).map(
      (reason) => say`Stable keys would last longer, but were turned down: ${plan.secrets.scrub(reason)}.`,
    ),
    drift.length > 0 &&
      say`${listOf(unique(drift.map(({ path }) => pathName(path))))} follows the position and is not pinned, so it still changes in place in ${listOf(unique(drift.map(({ slot }) => slot.address)))}.`,
    otherRoots.length > 0 &&
      say`${listOf(otherRoots.map(({ dir }) => workTree.nameOf(dir)))} also uses a rewritten module, and gets ${"moved"} blocks worked out from its source. Plan it before you merge.`,
    variants.length > 1 &&
      say`This root has several variable files (${listOf(variants)}). The moves and pins fit this plan's values only: plan the others before you merge.`,
    renamed.length > 0 &&
      readsWorkspace &&
      words("The moves fit this workspace's objects only. Plan every other workspace before you merge."),
    calls.length > 0 &&
      say`Run ${"terraform init"} after the patch: Terraform installs a module under its call's name.`,
    scripts.length > 0 &&
      say`The old name is also in ${listOf(scripts)}, which the patch leaves alone. Look for ${"-target"} there.`,
  ].filter(isText);
}

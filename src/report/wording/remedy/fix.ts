import type { Fix } from "../../../fix/fix.ts";
import { stateScript } from "../../../fix/from-plan/script.ts";
import { patchOf } from "../../../fix/patch.ts";
import { optionalVariableFiles } from "../../../hcl/evaluate/facts.ts";
import type { Plan } from "../../../plan/model.ts";
import type { FixReport } from "../../fix-model.ts";
import { count, listOf, say, type Text, words } from "../../text.ts";

/** `checked` holds the number of avoidable losses before the fix, if Terraform has planned it and found none left. */
export function explainFix(plan: Plan, fix: Fix, command: string, checked: number | undefined): FixReport {
  const { tree, tasks, keyedBlocks, pinnedBlocks, moves, stateMoves, changes, otherRoots } = fix;
  const patch = changes.length ? patchOf(changes, plan.secrets) : undefined;
  const steps: (Text | false)[] = [
    keyedBlocks.length > 0 && say`gives ${count(keyedBlocks.length, "block")} stable ${"for_each"} keys`,
    pinnedBlocks.length > 0 && say`pins what follows position in ${listOf(pinnedBlocks)}`,
    tasks.some(({ way }) => way === "order") && words("puts the list in the order that destroys nothing"),
    tasks.some(({ incident }) => incident.cause === "positional-pick") && words("picks by key"),
    moves.length > 0 && say`adds ${moves.length} ${"moved"} ${words(moves.length === 1 ? "block" : "blocks")}`,
  ];
  const done = steps.filter((step): step is Text => step !== false);
  const patchText = done.length ? say`The patch ${listOf(done, 9)}. ` : [];
  const scriptText = stateMoves.length
    ? say`The script makes ${count(stateMoves.length, "state move")}: run it after the merge and before the apply. `
    : [];
  const proof =
    checked === undefined
      ? words("Not yet planned with Terraform.")
      : say`Checked with ${"terraform plan"}: ${count(checked, "avoidable loss", "avoidable losses")} → 0.`;
  const variants = changes.length ? optionalVariableFiles(tree, tree.rootDir) : [];
  const notes: (Text | false)[] = [
    changes.length > 0 &&
      !patch &&
      say`The patch is withheld because its lines hold a sensitive value. ${"shiftguard fix --write"} applies it.`,
    otherRoots.length > 0 &&
      say`${listOf(otherRoots.map(({ dir }) => tree.workTree.nameOf(dir)))} also uses a rewritten module, and gets ${"moved"} blocks worked out from its source. Plan it before you merge.`,
    variants.length > 1 &&
      say`This root has several variable files (${listOf(variants)}). The moves and pins fit this plan's values only: plan the others before you merge.`,
  ];
  return {
    status: checked === undefined ? "unchecked" : "checked",
    summary: [...patchText, ...scriptText, ...proof],
    notes: notes.filter((note): note is Text => note !== false),
    patch,
    files: changes,
    moves,
    script: stateMoves.length ? stateScript(stateMoves, command) : undefined,
  };
}

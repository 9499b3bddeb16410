import { dirname, join } from "node:path";
import { optionalVariableFiles, readVariables } from "../../hcl/evaluate/facts.ts";
import { sameValue } from "../../hcl/evaluate/value.ts";
import { isInside } from "../../hcl/files.ts";
import type { SourceTree } from "../../hcl/tree.ts";
import type { Plan } from "../../plan/model.ts";
import { child } from "../../plan/values.ts";

/** Of the root's `.tfvars` files whose values are all in the plan, the one that sets most. A patch cannot change an ignored one. */
export function variablesFileOf(tree: SourceTree, plan: Plan): string | undefined {
  const { dir } = tree.root;
  const names = new Set([...tree.workTree.list(dir), ...optionalVariableFiles(tree, dir)]);
  const [first, second] = [...names]
    .filter((name) => name.endsWith(".tfvars"))
    .map((name) => ({ path: join(dir, name), values: [...(readVariables(tree, join(dir, name)) ?? [])] }))
    .filter(
      ({ values }) => values.length && values.every(([name, value]) => sameValue(value, child(plan.variables, name))),
    )
    .sort((a, b) => b.values.length - a.values.length);
  return first && first.values.length !== second?.values.length && !mayBeIgnored(tree, first.path)
    ? first.path
    : undefined;
}

function mayBeIgnored(tree: SourceTree, path: string): boolean {
  for (let dir = dirname(path); isInside(tree.workTree.top, dir) && dir !== dirname(dir); dir = dirname(dir))
    if (/^[^#!\n]*tfvars/m.test(tree.read(join(dir, ".gitignore"))?.text ?? "")) return true;
  return false;
}

// What the work tree holds beside Terraform source: the scripts that run Terraform, and variable files.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { perObject } from "../base/collections.ts";
import { readVariables, staticScope } from "../hcl/evaluate/facts.ts";
import { Scope } from "../hcl/evaluate/scope.ts";
import { UNKNOWN } from "../hcl/evaluate/value.ts";
import { NOT_SOURCE, type WorkTree } from "../hcl/files.ts";
import type { Expr } from "../hcl/parse/ast.ts";
import { parseExpression } from "../hcl/parse/parser.ts";
import type { ModuleSource, SourceTree } from "../hcl/tree.ts";

const SCRIPT = /^(Makefile|[Jj]ustfile|Jenkinsfile|\.envrc)$|\.(sh|bash|ps1|mk|env|ya?ml|rego|sentinel)$/;
const VARIABLES = /\.tfvars(\.json)?$/;
const AUTOMATIC = /^terraform\.tfvars|\.auto\.tfvars/;

/** Symlinked folders are not entered. */
const filesOf = perObject(({ top }: WorkTree): string[] => {
  const below = (dir: string): string[] =>
    readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
      if (entry.isDirectory()) return NOT_SOURCE.has(entry.name) ? [] : below(join(dir, entry.name));
      return SCRIPT.test(entry.name) || VARIABLES.test(entry.name) ? join(dir, entry.name) : [];
    });
  return below(top).sort();
});

/** The names of the scripts, workflows and policies in which a pattern is found. */
export const scriptsWith = (workTree: WorkTree, pattern: RegExp): string[] =>
  filesOf(workTree)
    .filter((path) => SCRIPT.test(basename(path)) && pattern.test(workTree.read(path)?.text ?? ""))
    .map((path) => workTree.nameOf(path));

/**
 * Another root, for which there is no plan. A `-var-file` can lie anywhere, and a script can pass `-var` or set `TF_VAR_`,
 * so a variable that any of these names is unknown. Files that another root reads by itself are its own.
 */
export function scopeWithoutPlan(tree: SourceTree, root: ModuleSource): Scope {
  const { workTree } = tree;
  const isOwnedElsewhere = (path: string): boolean =>
    AUTOMATIC.test(basename(path)) && workTree.list(dirname(path)).some((name) => /\.(tf|tofu)$/.test(name));
  const files = filesOf(workTree)
    .filter((path) => VARIABLES.test(path) && !isOwnedElsewhere(path))
    .map((path) => readVariables(tree, path));
  const isSetOutside = (name: string): boolean =>
    files.some((values) => !values || values.has(name)) ||
    scriptsWith(workTree, new RegExp(`TF_VAR_${name}\\b|-var[= ]+\\\\?["']?${name} *=`)).length > 0;
  const written = staticScope(tree, root);
  return new Scope(tree, root, {
    variable: (name) => (isSetOutside(name) ? UNKNOWN : written.evaluate(parseExpression(`var.${name}`) as Expr)),
    object: () => undefined,
    workspace: () => tree.workspaceOf(root),
  });
}

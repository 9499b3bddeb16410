import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { UserError } from "../base/errors.ts";
import { optionalVariableFiles, readVariables, staticScope } from "../hcl/evaluate/facts.ts";
import { isKnown, type Value } from "../hcl/evaluate/value.ts";
import { isInside, WorkTree } from "../hcl/files.ts";
import { attributeOf, constantOf } from "../hcl/parse/ast.ts";
import { loadParser } from "../hcl/parse/parser.ts";
import { SourceTree } from "../hcl/tree.ts";
import { Secrets } from "../plan/secrets.ts";
import type { Json } from "../plan/values.ts";
import { isUnit } from "../terragrunt/layout.ts";

/** The source of a root module. That of a Terragrunt unit is the local module that it names, if it names one. */
export async function openSource(dir: string, workspace: string | undefined): Promise<SourceTree> {
  const tree = await openFolder(dir, workspace);
  if (!isUnit(dir)) return tree;
  const source = (await import("../terragrunt/source.ts")).sourceOfUnit(tree.workTree, tree.rootDir);
  return typeof source === "object" ? new SourceTree(tree.workTree, tree.parser, source.dir) : tree;
}

async function openFolder(dir: string, workspace: string | undefined): Promise<SourceTree> {
  if (workspace && isInside(workspace, dir) && !isInside(realpathSync(workspace), realpathSync(dir))) {
    throw new UserError("its folder is a symlink that leaves the work tree. Name a folder inside the repository.");
  }
  return new SourceTree(new WorkTree(dir, workspace), await loadParser(), realpathSync(dir));
}

/** The root modules in and below some folders. */
export async function rootsBelow(dirs: string[], workspace: string | undefined): Promise<string[]> {
  const roots: string[] = [];
  const called = new Set<string>();
  for (const dir of dirs) {
    const tree = await openFolder(dir, workspace);
    const found = tree.rootsBelow(tree.rootDir);
    if (!found.length)
      throw new UserError(
        `There are no Terraform files in or below ${dir}. Name the right folder, or give a plan or a state.`,
      );
    for (const root of found) {
      roots.push(root.dir);
      for (const module of [...tree.reachedFrom(root)].slice(1)) called.add(module.dir);
    }
  }
  return roots.filter((dir) => !called.has(dir));
}

/** The values that sensitive variables may have, for when Terraform fails and there is no plan to learn them from. */
export function secretsInSource(tree: SourceTree, planArgs: string[]): Secrets {
  const secrets = new Secrets();
  const named = planArgs.flatMap(
    (arg, i) => /^--?var-file=(.*)/s.exec(arg)?.[1] ?? (/^--?var-file$/.test(planArgs[i - 1] ?? "") ? arg : []),
  );
  const own = [
    ...tree.workTree.list(tree.rootDir).filter((name) => /\.tfvars(\.json)?$/.test(name)),
    ...optionalVariableFiles(tree, tree.rootDir),
  ];
  const files = [
    ...own.map((name) => join(tree.rootDir, name)),
    ...named.map((name) => resolve(tree.rootDir, name)),
  ].map((path) => readVariables(tree, path));
  for (const module of tree.reachedFrom(tree.root)) {
    const scope = staticScope(tree, module);
    for (const { block } of module.sites.values()) {
      if (block.type !== "variable" || constantOf(attributeOf(block, "sensitive")?.expr) !== true) continue;
      const [name = ""] = block.labels;
      const fallback = attributeOf(block, "default");
      const typed = [
        process.env[`TF_VAR_${name}`],
        ...planArgs.map((arg) => new RegExp(`^(?:--?var=)?${name}=(.*)`, "s").exec(arg)?.[1]),
      ];
      const quoted = typed.flatMap((text) => Array.from(text?.matchAll(/"([^"]+)"/g) ?? [], ([, inner]) => inner));
      const values: (Value | undefined)[] = [
        fallback && scope.evaluate(fallback.expr),
        ...files.map((file) => file?.get(name)),
        ...typed,
        ...quoted,
      ];
      secrets.addValue(values.filter((value): value is Json => isKnown(value)));
    }
  }
  return secrets;
}

import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { UserError } from "../base/errors.ts";
import { optionalVariableFiles, readVariables, staticScope } from "../hcl/evaluate/facts.ts";
import { isKnown, type Value } from "../hcl/evaluate/value.ts";
import { isInside, WorkTree } from "../hcl/files.ts";
import { attributeOf, constantOf } from "../hcl/parse/ast.ts";
import { hclParser } from "../hcl/parse/parser.ts";
import { SourceTree } from "../hcl/tree.ts";
import { Secrets } from "../plan/secrets.ts";
import type { Json } from "../plan/values.ts";
import { commandWords, toolOf } from "../terraform/command-line.ts";
import { isUnit } from "../terragrunt/layout.ts";
import type { Settings } from "./settings.ts";

/** The source of a root module. That of a Terragrunt unit is the local module that it names, if it names one. */
export async function openSource(dir: string, settings: Settings): Promise<SourceTree> {
  const workTree = workTreeAround(dir, settings.workspace);
  const own = realpathSync(dir);
  const source = isUnit(dir) ? (await import("../terragrunt/source.ts")).sourceOfUnit(workTree, own) : "none";
  const tool = toolOf(commandWords(settings.command));
  return new SourceTree(workTree, hclParser, typeof source === "object" ? source.dir : own, new Map(), {
    terraformWorkspace: settings.terraformWorkspace,
    // `terraform` is the default, so it says nothing about a plan that was made elsewhere.
    tool:
      tool === "tofu" || (tool === "terraform" && settings.mode === "check" && !settings.plans.length)
        ? tool
        : undefined,
    unitDir: typeof source === "object" ? own : undefined,
  });
}

function workTreeAround(dir: string, workspace: string | undefined): WorkTree {
  if (workspace && isInside(workspace, dir) && !isInside(realpathSync(workspace), realpathSync(dir))) {
    throw new UserError("its folder is a symlink that leaves the work tree. Name a folder inside the repository.");
  }
  return new WorkTree(dir, workspace);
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

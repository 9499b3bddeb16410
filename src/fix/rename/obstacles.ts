import { Declined } from "../../base/errors.ts";
import { optionalVariableFiles } from "../../hcl/evaluate/facts.ts";
import { attributeOf, type Block, constantOf } from "../../hcl/parse/ast.ts";
import { isCall, type ModuleSource, type Site, type SourceTree, textOf } from "../../hcl/tree.ts";
import { lineage } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { stringsIn } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import type { Target } from "./targets.ts";

/** The source of the module that a path such as `module.vpc.module.label` names, if it is at hand. */
export function moduleAlong(tree: SourceTree, path: string): ModuleSource | undefined {
  const calls: Site[] = [];
  let module: ModuleSource | undefined = tree.root;
  for (const name of path.match(/module\.[^.]+/g) ?? []) {
    const call: Site | undefined = module?.sites.get(name);
    if (call) calls.push(call);
    module = call && tree.moduleOf(calls);
  }
  return module;
}

export const blocksOfType = (module: ModuleSource | undefined, type: string): Block[] =>
  module?.files.flatMap(({ blocks }) => blocks).filter((block) => block.type === type) ?? [];

/** Throws `Declined` where a new name would lose an object, or take a guard off it. `leavers` keep their old address. */
export function checkRename(context: Context, target: Target, objects: Slot[], leavers: Slot[]): void {
  const { plan, tree } = context;
  const { from, site } = target;
  if (plan.leftOut || objects.some(({ isUnplanned }) => isUnplanned))
    throw new Declined(`the plan leaves objects out, and a new name for ${from} needs a move for every one`);
  if (
    objects.some(({ module }) => plan.configuration.foreignCall(module)) &&
    /^1\.[0-2]\./.test(plan.terraformVersion ?? "")
  )
    throw new Declined("moved blocks reach into a downloaded module only from Terraform 1.3 on");
  const variants = optionalVariableFiles(tree, tree.rootDir);
  if (variants.length > 1)
    throw new Declined(`moves to a new name would fit only one of this root's variable files (${variants.join(", ")})`);

  const inner = new Map(
    objects
      .flatMap(({ module }) => lineage(module))
      .filter(({ path }) => isCall(site) && path.length >= from.length)
      .map(({ path }) => [path, moduleAlong(tree, path)]),
  );
  for (const [path, module] of inner) {
    if (blocksOfType(module, "provider").some(({ attributes }) => attributes.some(({ name }) => name !== "alias")))
      throw new Declined(`${path} configures a provider, which Terraform would miss under the old name`);
    const pending = objects.find(({ justMoved, block }) => justMoved && block.startsWith(`${path}.`));
    if (pending && (!module || blocksOfType(module, "moved").length))
      throw new Declined(
        `a moved block for ${pending.address} has not been applied yet, and may not follow a new name`,
      );
  }
  for (const slot of leavers) {
    const declared = moduleAlong(tree, slot.module.path)?.sites.get(`${slot.type}.${slot.name}`);
    const guard = declared && guardOf(declared);
    if (guard)
      throw new Declined(`${slot.address} is meant to go, and under a new name its ${guard} would be passed over`);
  }
  const folder = `.terraform/modules/${from.replaceAll("module.", "")}`;
  const bound = objects.find(({ before }) =>
    stringsIn(before).some(
      (text) => text.includes(`${folder}/`) || text.includes(`${folder}.`) || text.endsWith(folder),
    ),
  );
  if (bound) throw new Declined(`${bound.address} holds the path of its module's download, which follows the name`);
}

/** What Terraform heeds in destroying an object only while its block is declared. */
function guardOf({ block, file }: Site): string | undefined {
  for (const inner of block.blocks) {
    const [guard, when] = [attributeOf(inner, "prevent_destroy"), attributeOf(inner, "when")];
    if (inner.type === "lifecycle" && guard && constantOf(guard.expr) !== false) return "prevent_destroy";
    if (inner.type === "provisioner" && when && textOf(file, when.expr).includes("destroy"))
      return "destroy-time provisioner";
  }
  return undefined;
}

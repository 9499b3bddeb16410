import { dirname, join } from "node:path";
import type { SourceTree } from "../hcl/tree.ts";
import { unitsBelow } from "./layout.ts";
import { sourceOfUnit } from "./source.ts";

const DECLARES = /^\s*(resource|module|output|locals|moved|import)\b/m;

/**
 * Why Terragrunt stands in the way of editing some files, if it does. Every unit that has a module as its source gets
 * the module's `moved` blocks and pins, but has a state and inputs of its own, which only its own plan can tell.
 */
export function unitConflict(tree: SourceTree, editedPaths: Iterable<string>): string | undefined {
  const { workTree } = tree;
  const edited = new Set(Array.from(editedPaths, (path) => dirname(path)));
  const units = edited.size
    ? unitsBelow(workTree.top).map((dir) => ({ dir, source: sourceOfUnit(workTree, dir) }))
    : [];
  const users = units.flatMap(({ dir, source }) => {
    const reached = typeof source === "object" ? [...tree.reachedFrom(tree.moduleAt(source.dir))] : [];
    const module = reached.find((one) => edited.has(one.dir));
    return module ? [{ dir, module: workTree.nameOf(module.dir) || ".", isOurs: reached[0] === tree.root }] : [];
  });
  const [first, second] = users;
  if (!first) return undefined;
  const name = workTree.nameOf(first.dir) || ".";
  if (second) {
    return `the Terragrunt units ${name} and ${workTree.nameOf(second.dir)} both use ${first.module}, and a change that fits one state would not fit the other`;
  }
  if (!first.isOurs)
    return `the Terragrunt unit ${name} uses ${first.module} too, and its inputs cannot be told without its own plan`;

  const unclear = units.find(({ source }) => source === "unknown");
  if (unclear)
    return `the source of the Terragrunt unit ${workTree.nameOf(unclear.dir)} cannot be worked out, and may be ${first.module} too`;
  // Terragrunt copies a unit's own files over the module, where they may refer to what is edited.
  const added = (first.dir === tree.rootDir ? [] : workTree.list(first.dir)).find(
    (file) => /\.(tf|tofu)$/.test(file) && DECLARES.test(workTree.read(join(first.dir, file))?.text ?? ""),
  );
  return added && `Terragrunt adds ${name}/${added} to ${first.module}, and the fix cannot follow that file`;
}

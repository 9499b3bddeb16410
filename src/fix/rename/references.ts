import { join } from "node:path";
import { Declined } from "../../base/errors.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { allAttributes, attributeOf, nameOf, walk } from "../../hcl/parse/ast.ts";
import { type ModuleSource, type Site, type SourceTree, textOf } from "../../hcl/tree.ts";
import { at } from "../context.ts";
import { mentionOf, type Target } from "./targets.ts";

/** The addresses in these blocks tell of the past, and stay as they are. */
const HISTORY = /^(moved|removed)$/;

/** Gives a block its new name, and has all references follow. `tree` may have been edited since the target was found. */
export function renameIn(tree: SourceTree, target: Target, shifting: string[], edits: Edits): void {
  const module = tree.moduleAt(target.site.module.dir);
  const { name } = target.site;
  const { file, block } = module.sites.get(name) as Site;
  const renamed = name.replace(/[^.]+$/, target.label);
  const opaque = module.opaque.find(({ text }) => block.labels.every((label) => text.includes(label)));
  if (opaque) throw new Declined(`${opaque.name} ${opaque.why}, and may refer to ${name}`);

  const header = file.text.slice(block.start, file.text.indexOf("{", block.start));
  const old = block.labels.at(-1) ?? "";
  const start = block.start + header.lastIndexOf(old);
  edits.replace(file.path, { start, end: start + old.length }, target.label);
  for (const { path, blocks } of module.files) {
    const attributes = blocks.flatMap((one) =>
      HISTORY.test(one.type) ? [] : allAttributes(one).filter(({ name }) => one.type !== "import" || name !== "to"),
    );
    for (const reference of attributes.flatMap(({ expr }) => walk(expr)))
      if (nameOf(reference) === name) edits.replace(path, reference, renamed);
  }
  renameImports(tree.root, target, shifting, edits);
  for (const path of testFilesIn(tree, module)) {
    for (const { index } of tree.read(path)?.text.matchAll(mentionOf(name, "g")) ?? [])
      edits.replace(path, { start: index, end: index + name.length }, renamed);
  }
}

/** An `import` has to name a declared address, and one by position would now name another member. */
function renameImports(root: ModuleSource, { from, label }: Target, shifting: string[], edits: Edits): void {
  const steps = from.match(/[^.]+\.[^.]+/g) ?? [];
  const start = new RegExp(`^${steps.map((step) => step.replace(".", "\\.")).join("(?:\\[[^\\]]*\\])?\\.")}(?![\\w-])`);
  for (const file of root.files) {
    for (const block of file.blocks.filter(({ type }) => type === "import")) {
      const to = attributeOf(block, "to")?.expr;
      const [written] = (to && start.exec(textOf(file, to))) ?? [];
      if (!to || !written) continue;
      const named = textOf(file, to).replace(/\[.*?\]+/g, "");
      if (shifting.includes(named))
        throw new Declined(`the import block at ${at(file, block)} names an instance of ${named} by its position`);
      edits.replace(file.path, { start: to.start, end: to.start + written.length }, written.replace(/[^.]+$/, label));
    }
  }
}

const testFilesIn = ({ workTree }: SourceTree, { dir }: ModuleSource): string[] =>
  [dir, join(dir, "tests")].flatMap((folder) =>
    workTree
      .list(folder)
      .filter((name) => /\.(tf|tofu)test\.(hcl|json)$/.test(name))
      .map((name) => join(folder, name)),
  );

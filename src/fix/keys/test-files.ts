import { join } from "node:path";
import { unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { attributeOf, type Block, constantOf, namesIn } from "../../hcl/parse/ast.ts";
import type { ModuleSource, SourceFile, SourceTree } from "../../hcl/tree.ts";
import { at } from "../context.ts";
import { allUses, type Use } from "./uses.ts";

const TEST_FILE = /\.(tf|tofu)test\.(hcl|json)$/;

const testPaths = ({ workTree }: SourceTree, { dir }: ModuleSource): string[] =>
  [dir, join(dir, "tests")].flatMap((folder) =>
    workTree
      .list(folder)
      .filter((name) => TEST_FILE.test(name))
      .map((name) => join(folder, name)),
  );

function readTest(tree: SourceTree, path: string): SourceFile | undefined {
  const content = path.endsWith(".hcl") ? tree.read(path) : undefined;
  const body = content && tree.parser.parse(content.text, path);
  return body && !("errorAt" in body) ? { ...content, ...body, path, name: tree.workTree.nameOf(path) } : undefined;
}

/** The files that `terraform test` runs in a module, as far as they can be read. */
export const testFilesOf = (tree: SourceTree, module: ModuleSource): SourceFile[] =>
  testPaths(tree, module).flatMap((path) => readTest(tree, path) ?? []);

/** The attributes of tests that refer to some blocks of a module: of its own tests, and of the root's that run it. */
export function testUses(tree: SourceTree, module: ModuleSource, blocks: string[]): Use[] {
  return unique([module, tree.root]).flatMap((home) => {
    for (const path of testPaths(tree, home).filter((one) => !readTest(tree, one))) {
      const name = blocks.find((one) => tree.read(path)?.text.includes(one));
      if (name) throw new Declined(`${tree.workTree.nameOf(path)} mentions ${name}, and cannot be rewritten`);
    }
    const runs = (run: Block | undefined): boolean => {
      const other = run?.blocks.find(({ type }) => type === "module");
      const source = other && constantOf(attributeOf(other, "source")?.expr);
      return other ? tree.workTree.locate(join(home.dir, String(source))) === module.dir : home === module;
    };
    const uses = allUses(module, testFilesOf(tree, home)).filter(
      ({ attribute, blocks: [top] }) => runs(top) && namesIn(attribute.expr).some((name) => blocks.includes(name)),
    );
    // The target of an override is an address, in which no key can be computed.
    const isOverride = ({ blocks }: Use): boolean => blocks.some(({ type }) => type.startsWith("override_"));
    const indexed = uses.find((use) => isOverride(use) && use.attribute.expr.kind === "index");
    if (indexed) throw new Declined(`the override at ${at(indexed.file, indexed.attribute)} names an old position`);
    return uses.filter((use) => !isOverride(use));
  });
}

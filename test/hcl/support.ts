import { staticScope } from "../../src/hcl/evaluate/facts.ts";
import { WorkTree } from "../../src/hcl/files.ts";
import { hclParser } from "../../src/hcl/parse/parser.ts";
import { SourceTree } from "../../src/hcl/tree.ts";
import { scratch } from "../support/files.ts";

/** A work tree of its own with these files, and the root module at its top. */
export function treeOf(files, options = {}) {
  const dir = scratch(files);
  return new SourceTree(new WorkTree(dir, dir), hclParser, dir, new Map(), options);
}

/** A file that has the expressions as the locals `e0`, `e1` and so on. */
export const asLocals = (expressions) => `locals {\n${expressions.map((text, i) => `e${i} = ${text}\n`).join("")}}\n`;

export function valuesOf(expressions, files = {}, scopeOf = staticScope) {
  const tree = treeOf({ ...files, "expressions.tf": asLocals(expressions) });
  const [broken] = tree.root.opaque.filter(({ name }) => name === "expressions.tf");
  if (broken) throw new Error(`${broken.name} ${broken.why}`);
  const scope = scopeOf(tree, tree.root);
  return expressions.map((_, i) => scope.evaluate(tree.root.locals.get(`local.e${i}`).attribute.expr));
}

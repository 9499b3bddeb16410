import { WorkTree } from "../../src/hcl/files.ts";
import { hclParser } from "../../src/hcl/parse/parser.ts";
import { SourceTree } from "../../src/hcl/tree.ts";
import { scratch, write } from "../support/files.ts";

/** A root module that has this text as its main.tf. */
export function treeOf(text) {
  const dir = write(scratch(), { "main.tf": text });
  const workTree = new WorkTree(dir, dir);
  return new SourceTree(workTree, hclParser, workTree.top);
}

import grammar from "@tree-sitter-grammars/tree-sitter-hcl/tree-sitter-hcl.wasm";
import { Language, type Node, Parser } from "web-tree-sitter";
import runtime from "web-tree-sitter/web-tree-sitter.wasm";
import { cached } from "../../base/collections.ts";
import type { Body } from "./ast.ts";
import { toBody } from "./syntax.ts";

export interface Token {
  text: string;
  isComment: boolean;
  start: number;
  end: number;
}

export interface HclParser {
  /** A tree with errors is never handed out: the grammar guesses its way past them. */
  parse(text: string): Body | { errorAt: number };
  /** The tokens that layout depends on. A string or a heredoc counts as one. */
  tokens(text: string): Token[];
}

let loading: Promise<HclParser> | undefined;

export function loadParser(): Promise<HclParser> {
  loading ??= load();
  return loading;
}

async function load(): Promise<HclParser> {
  await Parser.init({ wasmBinary: runtime });
  const parser = new Parser().setLanguage(await Language.load(grammar));
  const withTree = <T>(text: string, use: (root: Node) => T): T => {
    // A space in place of the byte-order mark keeps every offset.
    const tree = parser.parse(text.replace(/^\ufeff/, " "));
    if (!tree) throw new Error("the HCL parser gave no tree");
    try {
      return use(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
  // Many roots share their modules, and a fix reads the same files again after each step.
  const parsed = new Map<string, ReturnType<HclParser["parse"]>>();
  return {
    parse: (text) =>
      cached(parsed, text, () =>
        withTree(text, (root) => (root.hasError ? { errorAt: firstError(root) } : toBody(root, text))),
      ),
    tokens: (text) => withTree(text, tokensOf),
  };
}

function firstError(node: Node): number {
  const inner = node.children.find((child) => child.hasError || child.isMissing);
  return inner ? firstError(inner) : node.startIndex;
}

function tokensOf(node: Node): Token[] {
  if (node.childCount && node.type !== "string_lit" && node.type !== "template_expr")
    return node.children.flatMap(tokensOf);
  const text = node.text.trimEnd();
  return [{ text, isComment: node.type === "comment", start: node.startIndex, end: node.startIndex + text.length }];
}

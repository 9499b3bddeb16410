import { Declined } from "../../base/errors.ts";
import { hclString } from "../../base/quoting.ts";
import { asLookup, bare, childrenOf, type Expr, nameOf } from "../../hcl/parse/ast.ts";
import type { ModuleSource, SourceTree } from "../../hcl/tree.ts";
import { isObject, type Json } from "../../plan/values.ts";

/** An expression with the text that its offsets refer to: a file's, or one composed here. */
export interface Snippet {
  text: string;
  expr: Expr;
}

/** Gives the new text of an expression, or undefined to go on into its parts. */
export type Replacer = (expr: Expr, render: (inner: Expr) => string, text: string) => string | undefined;

export function parseSnippet(tree: SourceTree, source: string): Snippet {
  const text = `x = ${source}\n`;
  const body = tree.parser.parse(text);
  const expr = "errorAt" in body ? undefined : body.attributes[0]?.expr;
  if (!expr) throw new Declined("an expression that it would have to write does not parse");
  return { text, expr };
}

/** The text of an expression with parts replaced. All else stays as it is written, comments included. */
export function render({ text, expr }: Snippet, replace: Replacer = () => undefined): string {
  const visit = (inner: Expr): string => {
    const replaced = replace(inner, visit, text);
    if (replaced !== undefined) return replaced;
    let result = "";
    let copied = inner.start;
    for (const child of childrenOf(inner)) {
      result += text.slice(copied, child.start) + visit(child);
      copied = child.end;
    }
    return result + text.slice(copied, inner.end);
  };
  return visit(expr);
}

/** The same text for the same meaning: spacing aside, and `element(a, i)` as `a[i]`. */
export const normalised = (snippet: Snippet): string =>
  render({ ...snippet, expr: bare(snippet.expr) }, (expr, inner) => {
    const lookup = asLookup(expr);
    return lookup && `${inner(bare(lookup.list))}[${inner(bare(lookup.key))}]`;
  }).replace(/\s+/g, "");

/** Puts parentheses around text that could bind wrongly as an operand. */
export const asOperand = (tree: SourceTree, text: string): string =>
  ["operation", "conditional"].includes(parseSnippet(tree, text).expr.kind) ? `(${text})` : text;

export const replacingName =
  (name: string, by: string): Replacer =>
  (expr) =>
    nameOf(expr) === name || (expr.kind === "variable" && expr.name === name) ? by : undefined;

export const interpolated = (parts: string[]): string =>
  parts.length === 1 ? (parts[0] as string) : `"${parts.map((part) => `\${${part}}`).join(":")}"`;

export function hclValue(value: Json): string {
  if (typeof value === "string") return hclString(value);
  if (Array.isArray(value)) return `[${value.map(hclValue).join(", ")}]`;
  if (!isObject(value)) return String(value);
  const items = Object.entries(value).map(([key, item]) => `${hclString(key)} = ${hclValue(item)}`);
  return items.length ? `{ ${items.join(", ")} }` : "{}";
}

/** Hands out names that a module does not use yet. */
export class Names {
  private readonly given = new Set<string>();

  fresh(module: ModuleSource, prefix: "local" | "var", wanted: string): string {
    const base = wanted.replace(/[^\w]+/g, "_").replace(/^(?=\d)/, "_");
    for (let n = 1; ; n++) {
      const name = n === 1 ? base : `${base}_${n}`;
      const full = `${prefix}.${name}`;
      const isTaken =
        module.locals.has(full) || module.sites.has(full) || module.opaque.some(({ text }) => text.includes(name));
      if (isTaken || this.given.has(`${module.dir} ${full}`)) continue;
      this.given.add(`${module.dir} ${full}`);
      return name;
    }
  }
}

/** A loop variable that hides no name which the loop's other parts use. */
export function loopVariable(wanted: string, around: string): string {
  const isUsed = (name: string): boolean => new RegExp(`(?<![\\w.])${name}(?![\\w])`).test(around);
  const reserved = /^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/;
  return (
    [wanted, `${wanted}_item`, "item", "entry"].find((name) => !reserved.test(name) && !isUsed(name)) ?? `${wanted}_`
  );
}

/** The last name in an expression: `azs` in `sort(var.azs)`. */
export const lastName = (text: string): string => text.match(/(?<=\.)[A-Za-z_]\w*/g)?.at(-1) ?? "items";

export const singular = (name: string): string =>
  name
    .replace(/ies$/, "y")
    .replace(/(x|ss)es$/, "$1")
    .replace(/(?<!s)s$/, "");

import { Declined } from "../../base/errors.ts";
import { hclString } from "../../base/quoting.ts";
import { argumentsOf, asLookup, bare, childrenOf, constantOf, type Expr, nameOf } from "../../hcl/parse/ast.ts";
import type { SourceTree } from "../../hcl/tree.ts";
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

/** An expression on one line. One with a comment or a heredoc in it stays as it is written. */
export function oneLine(snippet: Snippet): string {
  const written = render(snippet);
  if (!written.includes("\n") || /#|\/\/|\/\*|<</.test(written.replace(/"(?:\\.|[^"\\])*"/g, ""))) return written;
  return render(snippet, (expr, inner) => {
    const all = (items: Expr[]): string => items.map(inner).join(", ");
    if (expr.kind === "call") return `${expr.name}(${all(expr.args)}${expr.expands ? "..." : ""})`;
    if (expr.kind === "tuple") return `[${all(expr.items)}]`;
    if (expr.kind !== "object" || !expr.items.length) return undefined;
    return `{ ${expr.items.map(({ key, value }) => `${inner(key)} = ${inner(value)}`).join(", ")} }`;
  }).replace(/([([]?)\s*\n\s*([)\]]?)/g, (_, open: string, close: string) => open + close || " ");
}

/** The same text for the same meaning, spacing aside: `element(a, i)` is `a[i]`, and `lookup(a, "b")` is `a.b`. */
export const normalised = (snippet: Snippet): string =>
  render(snippet, (expr, inner) => {
    if (bare(expr) !== expr && !needsParentheses(bare(expr))) return inner(bare(expr));
    const [map, key, fallback] = expr.kind === "index" ? [expr.of, expr.key] : (argumentsOf(expr, "lookup") ?? []);
    const field = constantOf(key);
    if (map && typeof field === "string")
      return fallback ? `try(${inner(map)}.${field},${inner(fallback)})` : `${inner(map)}.${field}`;
    const lookup = asLookup(expr);
    if (lookup) return `${inner(lookup.list)}[${inner(bare(lookup.key))}]`;
    return expr.kind === "call" ? `${expr.name}(${expr.args.map(inner)})` : undefined;
  }).replace(/\s+/g, "");

const needsParentheses = ({ kind }: Expr): boolean => kind === "operation" || kind === "conditional";

/** Puts parentheses around text that could bind wrongly as an operand. */
export const asOperand = (tree: SourceTree, text: string): string =>
  needsParentheses(parseSnippet(tree, text).expr) ? `(${text})` : text;

export const replacingName =
  (name: string, by: string): Replacer =>
  (expr) =>
    nameOf(expr) === name || (expr.kind === "variable" && expr.name === name) ? by : undefined;

const LONGEST_TEMPLATE = 72;

/** A key made of several parts. A long one is a call, which can be broken into lines as a string cannot. */
export function interpolated(parts: string[]): string {
  if (parts.length === 1) return parts[0] as string;
  const template = `"${parts.map((part) => `\${${part}}`).join(":")}"`;
  return template.length > LONGEST_TEMPLATE ? `join(":", [${parts.join(", ")}])` : template;
}

export const isPosition = (expr: Expr): boolean => nameOf(bare(expr)) === "count.index";

export const isWithin = (expr: Expr | undefined, test: (outer: Expr) => boolean): boolean =>
  expr !== undefined && (test(expr) || isWithin(expr.parent, test));

export function hclValue(value: Json): string {
  if (typeof value === "string") return hclString(value);
  if (Array.isArray(value)) return `[${value.map(hclValue).join(", ")}]`;
  if (!isObject(value)) return String(value);
  const items = Object.entries(value).map(([key, item]) => `${hclString(key)} = ${hclValue(item)}`);
  return items.length ? `{ ${items.join(", ")} }` : "{}";
}

/** A list without the calls around it that make no difference to a set. */
export function unordered({ text, expr }: Snippet): string {
  const [inner] = expr.kind === "call" && /^(tolist|toset|sort|distinct)$/.test(expr.name) ? expr.args : [];
  return inner ? unordered({ text, expr: inner }) : render({ text, expr });
}

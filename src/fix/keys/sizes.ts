import { argumentsOf, attributeOf, bare, constantOf, type Expr, nameOf, walk } from "../../hcl/parse/ast.ts";
import { type Reading, readingOf, throughLocals } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import { normalised, oneLine, type Snippet } from "./snippets.ts";

/** What a `count` comes to, with its locals and the lengths of other blocks spelled out. */
export type Size = { id: string } & (
  | { kind: "number"; value: number }
  | { kind: "length"; list: string }
  | { kind: "choice" | "least" | "other"; of: Size[] }
);

const snippetOf = ({ file, expr }: Reading): Snippet => ({ text: file.text, expr });

/** Functions that give as many entries as they take. */
const SAME_LENGTH = /^(keys|values|sort|reverse|tolist)$/;

function source(expr: Expr): Expr {
  const inner = bare(expr);
  if (inner.kind === "splat") return source(inner.of);
  return inner.kind === "call" && SAME_LENGTH.test(inner.name) && inner.args[0] ? source(inner.args[0]) : inner;
}

/** The `id` of the size of a block that has one instance for each entry of a list. */
export const lengthId = ({ text, expr }: Snippet): string => `length(${normalised({ text, expr: source(expr) })})`;

export function sizeOf(start: Reading, hops = 12): Size {
  const reading = throughLocals(start);
  const { expr, file, module } = reading;
  const inner = (part: Expr): Size => sizeOf({ ...reading, expr: part }, hops - 1);
  const id = (part: Expr): string => normalised({ text: file.text, expr: part });
  const value = constantOf(expr);
  if (typeof value === "number") return { kind: "number", value, id: String(value) };
  if (hops <= 0) return { kind: "other", of: [], id: id(expr) };
  const [list] = argumentsOf(expr, "length") ?? [];
  if (list) {
    const block = module.sites.get(nameOf(source(throughLocals({ ...reading, expr: list }).expr)) ?? "");
    const count = block && /^(resource|module)$/.test(block.block.type) && attributeOf(block.block, "count");
    if (count) return sizeOf(readingOf(block, count.expr), hops - 1);
    const snippet = snippetOf({ ...reading, expr: bare(list) });
    return { kind: "length", list: oneLine(snippet), id: lengthId(snippet) };
  }
  const least = argumentsOf(expr, "min") ?? smallerOfTwo(expr, id);
  if (least) return combined("least", "min", least.map(inner));
  if (expr.kind === "conditional") return combined("choice", id(expr.condition), [expr.yes, expr.no].map(inner));
  const parts = walk(expr).filter((part) => argumentsOf(part, "length") || nameOf(part)?.startsWith("local."));
  return { kind: "other", of: parts.filter((part) => part !== expr).map(inner), id: id(expr) };
}

const combined = (kind: "least" | "choice", how: string, of: Size[]): Size => ({
  kind,
  of,
  id: `${how}(${of.map(({ id }) => id)})`,
});

/** `a > b ? b : a`, which is how `min` was written before there was one. */
function smallerOfTwo(expr: Expr, id: (part: Expr) => string): Expr[] | undefined {
  const test = expr.kind === "conditional" ? bare(expr.condition) : undefined;
  if (expr.kind !== "conditional" || test?.kind !== "operation" || !/^[<>]=?$/.test(test.operator)) return undefined;
  const sides = test.operator.startsWith("<") ? test.operands : test.operands.toReversed();
  return String(sides.map(id)) === String([expr.yes, expr.no].map(id)) ? [expr.yes, expr.no] : undefined;
}

export const countOf = (site: Site): Expr | undefined => attributeOf(site.block, "count")?.expr;

export function sizeOfBlock(site: Site): Size | undefined {
  const count = countOf(site);
  return count && sizeOf(readingOf(site, count));
}

/** Every length that a size is made of. */
export const lengthsIn = (size: Size): Extract<Size, { kind: "length" }>[] =>
  size.kind === "length" ? [size] : size.kind === "number" ? [] : size.of.flatMap(lengthsIn);

/** The sizes that a block can have when it is switched on. */
const outcomes = (size: Size): Size[] =>
  size.kind === "choice" ? size.of.flatMap(outcomes) : size.id === "0" ? [] : [size];

function withoutSwitches(size: Size): string {
  const on = size.kind === "choice" ? size.of.filter(({ id }) => id !== "0") : [];
  return on.length === 1 ? withoutSwitches(on[0] as Size) : size.id;
}

/** Whether a size is never above another one, unless that is 0. */
export function fitsInto(own: Size, limit: Size): boolean {
  if (withoutSwitches(own) === withoutSwitches(limit)) return true;
  const isBelow = (one: Size, { id }: Size): boolean =>
    one.id === id || one.id === "1" || (one.kind === "least" && one.of.some((part) => part.id === id));
  return outcomes(limit).every((bound) => outcomes(own).every((one) => isBelow(one, bound)));
}

/** Parts `on ? n : 0` and `off ? 0 : n` into the switch and the number. */
export function behindSwitch(count: Expr): { number: Expr; condition?: Expr; isNegated?: boolean } {
  const expr = bare(count);
  if (expr.kind !== "conditional") return { number: expr };
  const { condition, yes, no } = expr;
  if (constantOf(no) === 0) return { number: bare(yes), condition };
  return constantOf(yes) === 0 ? { number: bare(no), condition, isNegated: true } : { number: expr };
}

/** Whether a block has one instance or none. */
export function isSwitch(site: Site): boolean {
  const size = sizeOfBlock(site);
  return size?.kind === "choice" && outcomes(size).every(({ id }) => id === "1");
}

/**
 * The switch of a count as a condition for a `for_each`. A test that the `number` behind it is above 0 says
 * nothing and is left out.
 */
export function guardOf(site: Site, condition: Expr, isNegated: boolean | undefined, number: Size): string | undefined {
  const termsOf = (expr: Expr): Expr[] =>
    expr.kind === "operation" && expr.operator === "&&" && !isNegated ? expr.operands.flatMap(termsOf) : [expr];
  const isIdle = (term: Expr): boolean => {
    const test = bare(term);
    if (test.kind !== "operation" || test.operator !== (isNegated ? "==" : ">")) return false;
    const [left, right] = test.operands;
    return constantOf(right) === 0 && !!left && sizeOf(readingOf(site, left)).id === number.id;
  };
  const whole = bare(condition);
  const terms = termsOf(whole)
    .filter((term) => !isIdle(term))
    .map((expr) => oneLine({ text: site.file.text, expr }));
  // A block that gets keys has no splat any more, and its length is the same without one.
  const test = terms
    .join(" && ")
    .replace(/\blength\((\w+\.[\w-]+)(?:\[\*\]|\.\*)[\w.]*\)/g, (all, name: string) =>
      site.module.sites.get(name)?.block.type === "resource" ? `length(${name})` : all,
    );
  if (!test) return undefined;
  const isCompound = whole.kind === "conditional" || (isNegated && whole.kind === "operation");
  return (isNegated ? "!" : "") + (isCompound ? `(${test})` : test);
}

import type { ExprOf, Piece } from "../parse/ast.ts";
import { spendOnText } from "./budget.ts";
import { ELEMENT, type Evaluation, mayStandForList } from "./context.ts";
import { invalid } from "./failure.ts";
import { text, truth } from "./scalars.ts";
import { typeOf, unify } from "./types.ts";
import { collectionOf, put, typed, UNKNOWN, type Value, type ValueMap } from "./value.ts";

export function render(run: Evaluation, pieces: Piece[]): Value {
  let result = "";
  let isSure = true;
  const add = (piece: Piece): boolean => {
    if (typeof piece === "object" && piece.kind === "if-directive")
      return (truth(run.value(piece.condition)) ? piece.yes : piece.no).every(add);
    if (typeof piece === "object" && piece.kind === "for-directive")
      return run.each(piece, run.value(piece.collection), () => piece.body.every(add));
    const value = typeof piece === "string" ? piece : run.value(piece);
    // The rest is still evaluated, because it may fail, and the lists that it reads may matter.
    if (value === UNKNOWN) isSure = false;
    const written = value === UNKNOWN ? "" : text(value);
    spendOnText(written.length);
    result += written;
    return true;
  };
  pieces.every(add);
  return isSure ? result : run.doubt();
}

export function splat(run: Evaluation, expr: ExprOf<"splat">): Value {
  const whole = run.value(expr.of);
  if (whole === UNKNOWN || mayStandForList(whole)) return run.doubt();
  const results: Value[] = [];
  const items = Array.isArray(whole) ? whole : whole === null ? [] : [whole];
  run.each({ valueName: ELEMENT }, items, () => results.push(run.value(expr.each)) > 0);
  const source = collectionOf(items);
  if (!source || source.kind === "sequence") return typed(results, source);
  const element = expr.each.kind === "element" ? source.element : (unify(results.map(typeOf)) ?? "any");
  return typed(results, { kind: "list", element });
}

export function comprehension(run: Evaluation, expr: ExprOf<"for">): Value {
  const collection = run.value(expr.collection);
  if (collection === UNKNOWN) return run.doubt();
  const items: Value[] = [];
  const object: ValueMap = {};
  const isSure = run.each(expr, collection, () => {
    const condition = expr.condition ? run.value(expr.condition) : true;
    if (condition === UNKNOWN) return false;
    if (!truth(condition)) return true;
    if (!expr.key) return items.push(run.value(expr.value)) > 0;
    const key = run.value(expr.key);
    if (key === UNKNOWN) return false;
    const name = text(key);
    const value = run.value(expr.value);
    if (!Object.hasOwn(object, name)) put(object, name, expr.groups ? [value] : value);
    else if (expr.groups) (object[name] as Value[]).push(value);
    else invalid();
    return true;
  });
  return isSure ? (expr.key ? object : items) : run.doubt();
}

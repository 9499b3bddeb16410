import type { Expr, ExprOf } from "../parse/ast.ts";
import { apparentType } from "./apparent-type.ts";
import type { Evaluation } from "./context.ts";
import { Invalid } from "./failure.ts";
import { operate } from "./operators.ts";
import { truth } from "./scalars.ts";
import { convert, typeOf, unify } from "./types.ts";
import { collectionOf, isMap, isOnDemand, list, SEQUENCE, typed, UNKNOWN, type Value } from "./value.ts";

export function conditional(run: Evaluation, expr: ExprOf<"conditional">): Value {
  const condition = run.value(expr.condition);
  if (condition === UNKNOWN) return run.doubt();
  const [taken, other] = truth(condition) ? [expr.yes, expr.no] : [expr.no, expr.yes];
  const value = run.value(taken);
  if (typeof value === "string" || value === null || value === UNKNOWN || isOnDemand(value)) return value;
  const otherType = apparentType(other, {
    named: (name) => run.environment.typeOf?.(name) ?? "any",
    bound: (name) => run.variable(name),
  });
  if (otherType === "any") return other.kind === "literal" ? value : ofUnsureKind(value);
  // Types that do not fit together are an error in Terraform, so here they come from a stand-in.
  const type = unify([typeOf(value), otherType]);
  return type ? convert(value, type, () => undefined) : run.isGuarded ? run.doubt() : value;
}

/** Beside a result of unknown type, a tuple may become a list, and `{}` a map. */
function ofUnsureKind(value: Value): Value {
  if (collectionOf(value)) return value;
  if (Array.isArray(value)) return typed([...list(value)], SEQUENCE);
  return isMap(value) && !Object.keys(value).length
    ? typed({}, { kind: "map", element: "any", isUnsure: true })
    : value;
}

export function operation(run: Evaluation, { operator, operands }: ExprOf<"operation">): Value {
  const [left, right] = operands as [Expr, Expr | undefined];
  const a = run.value(left);
  if (!right || (operator !== "&&" && operator !== "||")) {
    const b = right && run.value(right);
    return a === UNKNOWN || b === UNKNOWN ? run.doubt() : operate(operator, a, b);
  }
  // One side decides, whatever the other is. Whether an error on the other side counts depends on the version.
  const decisive = operator === "||";
  const isDecisive = (value: Value): boolean => value !== UNKNOWN && truth(value) === decisive;
  if (isDecisive(a) && !run.isGuarded) return decisive;
  try {
    const b = run.value(right);
    if (isDecisive(b) || isDecisive(a)) return decisive;
    return a === UNKNOWN || b === UNKNOWN ? run.doubt() : !decisive;
  } catch (error) {
    if (error instanceof Invalid && (a === UNKNOWN || isDecisive(a))) return run.doubt();
    throw error;
  }
}

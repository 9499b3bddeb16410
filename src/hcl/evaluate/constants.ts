import { perObject } from "../../base/collections.ts";
import type { Expr } from "../parse/ast.ts";
import { put, type Value, type ValueMap } from "./value.ts";

/** The value of a tuple or an object that holds nothing but literals, such as a module's table of rules. */
export const constantValue = perObject((expr: Expr): Value | undefined => {
  if (expr.kind === "tuple") {
    const items = expr.items.map(partValue);
    return items.includes(undefined) ? undefined : (items as Value[]);
  }
  if (expr.kind !== "object") return undefined;
  const object: ValueMap = {};
  for (const item of expr.items) {
    const key = partValue(item.key);
    const value = partValue(item.value);
    if (typeof key !== "string" || value === undefined) return undefined;
    put(object, key, value);
  }
  return object;
});

function partValue(expr: Expr): Value | undefined {
  if (expr.kind === "literal")
    return typeof expr.value === "number" && expr.value > Number.MAX_SAFE_INTEGER ? undefined : expr.value;
  if (expr.kind !== "operation") return constantValue(expr);
  const [only, other] = expr.operands;
  const negated = expr.operator === "-" && only && !other ? partValue(only) : undefined;
  return typeof negated === "number" ? 0 - negated : undefined;
}

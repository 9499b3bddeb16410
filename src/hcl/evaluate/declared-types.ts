import { perObject } from "../../base/collections.ts";
import { attributeOf, type Block, constantOf, type Expr } from "../parse/ast.ts";
import { evaluate } from "./evaluate.ts";
import { convert } from "./types.ts";
import { isOnDemand, type Type, type Value } from "./value.ts";

/** The type that a `variable` block declares, with the defaults of its optional attributes. */
export const typeOfVariable = perObject((block: Block): Type => declaredType(attributeOf(block, "type")?.expr));

function declaredType(expr: Expr | undefined): Type {
  if (expr?.kind === "parentheses") return declaredType(expr.inner);
  // Terraform 0.11 wrote `type = "list"`, and a bare `list` or `map` is still allowed.
  const word = expr?.kind === "variable" ? expr.name : constantOf(expr);
  if (word === "string" || word === "number" || word === "bool") return word;
  if (word === "list" || word === "map") return { kind: word, element: "any" };
  if (expr?.kind !== "call") return "any";
  const { name, args } = expr;
  const [inner] = args;
  if (name === "optional") return declaredType(inner);
  if (name === "list" || name === "set" || name === "map") return { kind: name, element: declaredType(inner) };
  if (inner?.kind === "tuple") return { kind: "tuple", items: inner.items.map((item) => declaredType(item)) };
  if (inner?.kind !== "object") return "any";
  const [attributes, defaults] = [new Map<string, Type>(), new Map<string, Value>()];
  for (const { key, value } of inner.items) {
    const attribute = String(constantOf(key));
    attributes.set(attribute, declaredType(value));
    if (value.kind === "call" && value.name === "optional")
      defaults.set(attribute, value.args[1] ? evaluate(value.args[1]) : null);
  }
  return { kind: "object", attributes, defaults };
}

const conversions = new WeakMap<object, { type: Type; result: Value }>();

/** Converts a variable's value. A default or a plan's value is the same object in every run, and is converted once. */
export function convertOnce(value: Value, type: Type, failed: () => void): Value {
  if (typeof value !== "object" || value === null || isOnDemand(value)) return convert(value, type, failed);
  const known = conversions.get(value);
  if (known?.type === type) return known.result;
  let fits = true;
  const result = convert(value, type, () => {
    fits = false;
    failed();
  });
  if (fits) conversions.set(value, { type, result });
  return result;
}

import { spend } from "./budget.ts";
import { invalid, undecided } from "./failure.ts";
import { exact, number, truth } from "./scalars.ts";
import { hasAny } from "./types.ts";
import { collectionOf, isMap, isPartial, type Type, UNKNOWN, type Value, type ValueMap } from "./value.ts";

/** Any operator but `&&` and `||`, which need not look at both sides. */
export function operate(operator: string, a: Value, b: Value | undefined): Value {
  if (b === undefined) return operator === "!" ? !truth(a) : 0 - number(a);
  if (operator === "==") return equal(a, b);
  if (operator === "!=") return !equal(a, b);
  const [x, y] = [number(a), number(b)];
  switch (operator) {
    case "<":
      return x < y;
    case "<=":
      return x <= y;
    case ">":
      return x > y;
    case ">=":
      return x >= y;
    case "+":
      return computed(x + y);
    case "-":
      return computed(x - y);
    case "*":
      return computed(x * y);
    case "/":
      return x === 0 && y === 0 ? invalid() : computed(x / y);
    default:
      return y === 0 ? x : computed(x % y);
  }
}

/** A result that only just misses a round number, such as `1.1 * 100`, may be rounded the other way by Terraform. */
export function computed(result: number): number {
  if (Number.isInteger(result)) return exact(result);
  const round = Number(result.toPrecision(9));
  return round !== result && Math.abs(round - result) < Math.abs(result) * 1e-12 ? undecided() : exact(result);
}

/** Terraform's `==` converts nothing: `"1"` is not `1`, and a list is never a tuple. */
export function equal(a: Value, b: Value): boolean {
  return compare(a, b) ?? undecided();
}

/** Undefined where it cannot be told. One difference is enough, whatever else is unknown. */
export function compare(a: Value, b: Value): boolean | undefined {
  spend(1);
  if (a === UNKNOWN || b === UNKNOWN) return undefined;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if ((isMap(a) && isPartial(a)) || (isMap(b) && isPartial(b))) return a === b || undefined;
  const [first, second] = [collectionOf(a), collectionOf(b)];
  const isKindUnsure = [first, second].some((type) => type?.kind === "sequence" || type?.isUnsure);
  if (!isKindUnsure && first?.kind !== second?.kind) return false;
  const keys = Object.keys(a);
  spend(keys.length);
  if (keys.length !== Object.keys(b).length || !keys.every((key) => Object.hasOwn(b, key))) return false;
  let answer: boolean | undefined = isKindUnsure ? undefined : true;
  if (!keys.length && first && second) return answer && sameType(first.element, second.element);
  for (const key of keys) {
    const same = compare((a as ValueMap)[key] as Value, (b as ValueMap)[key] as Value);
    if (same === false) return false;
    answer &&= same;
  }
  return answer;
}

const sameType = (a: Type, b: Type): boolean | undefined =>
  a === b ? true : hasAny(a) || hasAny(b) || (typeof a === "object" && typeof b === "object") ? undefined : false;

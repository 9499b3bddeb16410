import { canonical } from "../../plan/values.ts";
import { bare, type Expr, type ExprOf, nameOf } from "../parse/ast.ts";
import { callFunction } from "./functions.ts";
import {
  entries,
  Invalid,
  isKnown,
  list,
  number,
  pick,
  text,
  toSet,
  truth,
  UNKNOWN,
  type Value,
  type ValueMap,
} from "./value.ts";

export interface Environment {
  /** The value of `var.x`, `local.x`, `module.x`, a resource or a data source. */
  resolve(name: string): Value;
  readFile(path: string): Value;
  /** `count`, `each`, and the variables of enclosing `for` expressions. */
  bound: ReadonlyMap<string, Value>;
  /** Values that stand in for parts of the expression. */
  overrides?: ReadonlyMap<Expr, Value>;
  /** Sees the value of each tuple, object, literal and call, and may give another in its place. */
  intercept?: ((expr: Expr, value: Value) => Value) | undefined;
}

const ELEMENT = "*";

/** Works out an expression as Terraform would, or gives an unknown. It never guesses. */
export function evaluate(expr: Expr, environment: Environment): Value {
  const value = attempt(() => compute(expr, environment));
  return value === undefined ? UNKNOWN : value;
}

function attempt(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Invalid) return undefined;
    throw error;
  }
}

const binding = (environment: Environment, pairs: [string | undefined, Value][]): Environment => ({
  ...environment,
  bound: new Map([...environment.bound, ...pairs.map(([name, value]): [string, Value] => [name ?? "", value])]),
});

const INTERCEPTED = new Set<Expr["kind"]>(["tuple", "object", "literal", "call"]);

function compute(expr: Expr, environment: Environment): Value {
  if (environment.overrides?.has(expr)) return environment.overrides.get(expr) as Value;
  const value = computeAsWritten(expr, environment);
  return environment.intercept && INTERCEPTED.has(expr.kind) ? environment.intercept(expr, value) : value;
}

function computeAsWritten(expr: Expr, environment: Environment): Value {
  const inner = (part: Expr): Value => compute(part, environment);
  switch (expr.kind) {
    case "literal":
      return expr.value;
    case "parentheses":
      return inner(expr.inner);
    case "variable":
    case "element": {
      const value = environment.bound.get(expr.kind === "variable" ? expr.name : ELEMENT);
      return value === undefined ? UNKNOWN : value;
    }
    case "template": {
      if (bare(expr) !== expr) return inner(bare(expr));
      const parts = expr.parts.map((part) => (typeof part === "string" ? part : inner(part)));
      return expr.isPlain && isKnown(parts) ? parts.map(text).join("") : UNKNOWN;
    }
    case "attribute": {
      const name = nameOf(expr);
      const isFree = name !== undefined && !environment.bound.has(name.split(".")[0] as string);
      return isFree ? environment.resolve(name) : pick(inner(expr.of), expr.name);
    }
    case "index":
      return pick(inner(expr.of), inner(expr.key));
    case "splat": {
      const whole = inner(expr.of);
      if (whole === UNKNOWN) return UNKNOWN;
      const items = Array.isArray(whole) ? whole : whole === null ? [] : [whole];
      return items.map((item) => compute(expr.each, binding(environment, [[ELEMENT, item]])));
    }
    case "tuple":
      return expr.items.map(inner);
    case "object": {
      const items = expr.items.map(({ key, value }) => [inner(key), inner(value)] as const);
      return items.some(([key]) => key === UNKNOWN)
        ? UNKNOWN
        : Object.fromEntries(items.map(([key, value]) => [text(key), value]));
    }
    case "conditional": {
      const condition = inner(expr.condition);
      return condition === UNKNOWN ? UNKNOWN : inner(truth(condition) ? expr.yes : expr.no);
    }
    case "operation":
      return operate(expr.operator, expr.operands.map(inner));
    case "for":
      return comprehend(expr, environment);
    case "call":
      return call(expr, environment);
  }
}

function operate(operator: string, operands: Value[]): Value {
  if (!isKnown(operands)) return UNKNOWN;
  const [a, b] = operands;
  if (b === undefined) return operator === "!" ? !truth(a) : -number(a);
  const areEqual = typeof a === typeof b && (a === null) === (b === null) && canonical(a) === canonical(b);
  if (operator === "==" || operator === "!=") return areEqual === (operator === "==");
  if (operator === "&&") return truth(a) && truth(b);
  if (operator === "||") return truth(a) || truth(b);
  const [x, y] = [number(a), number(b)];
  const results: ValueMap = {
    "+": x + y,
    "-": x - y,
    "*": x * y,
    "/": x / y,
    "%": x % y,
    "<": x < y,
    "<=": x <= y,
    ">": x > y,
    ">=": x >= y,
  };
  return results[operator] ?? UNKNOWN;
}

function comprehend(expr: ExprOf<"for">, environment: Environment): Value {
  const collection = compute(expr.collection, environment);
  if (collection === UNKNOWN) return UNKNOWN;
  const results = new Map<string, Value[]>();
  for (const [key, value] of entries(collection)) {
    const scope = binding(environment, [
      [expr.keyName, key],
      [expr.valueName, value],
    ]);
    const condition = expr.condition ? compute(expr.condition, scope) : true;
    if (condition === UNKNOWN) return UNKNOWN;
    if (!truth(condition)) continue;
    const name = expr.key ? compute(expr.key, scope) : results.size;
    if (name === UNKNOWN) return UNKNOWN;
    if (results.has(text(name)) && !expr.groups) throw new Invalid();
    results.set(text(name), [...(results.get(text(name)) ?? []), compute(expr.value, scope)]);
  }
  const pairs = Array.from(results, ([key, values]): [string, Value] => [
    key,
    expr.groups ? values : (values[0] as Value),
  ]);
  return expr.key ? Object.fromEntries(pairs) : pairs.map(([, value]) => value);
}

function call({ name, args, expands }: ExprOf<"call">, environment: Environment): Value {
  if (name === "try" || name === "can") {
    for (const arg of args) {
      const value = attempt(() => compute(arg, environment));
      if (value !== undefined) return name === "try" || value === UNKNOWN ? value : true;
    }
    if (name === "can") return false;
    throw new Invalid();
  }
  const values = args.map((arg) => compute(arg, environment));
  if (expands && values.at(-1) === UNKNOWN) return UNKNOWN;
  if (name === "file") return typeof values[0] === "string" ? environment.readFile(values[0]) : UNKNOWN;
  return callFunction(name, expands ? [...values.slice(0, -1), ...list(values.at(-1))] : values);
}

/** Applies a variable's type: sets lose their order, and optional attributes get their defaults. */
export function convert(value: Value, type: Expr | undefined, environment: Environment): Value {
  if (!type || value === null || value === UNKNOWN) return value;
  const to = (item: Value, inner: Expr | undefined): Value => convert(item, inner, environment);
  const converted = attempt(() => {
    if (type.kind === "variable")
      return type.name === "string" ? text(value) : type.name === "number" ? number(value) : value;
    if (type.kind !== "call") return value;
    const [inner] = type.args;
    if (type.name === "optional") return to(value, inner);
    if (type.name === "list") return list(value).map((item) => to(item, inner));
    if (type.name === "set") return toSet(list(value).map((item) => to(item, inner)));
    if (type.name === "map") return Object.fromEntries(entries(value).map(([key, item]) => [key, to(item, inner)]));
    if (inner?.kind !== "object") return value;
    const given = new Map(entries(value));
    return Object.fromEntries(
      inner.items.map((field) => {
        const name = text(compute(field.key, environment));
        const fallback =
          field.value.kind === "call" && field.value.name === "optional" ? field.value.args[1] : undefined;
        return [name, to(given.get(name) ?? (fallback ? compute(fallback, environment) : null), field.value)];
      }),
    );
  });
  return converted === undefined ? UNKNOWN : converted;
}

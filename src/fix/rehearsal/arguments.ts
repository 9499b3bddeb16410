import type { Spot } from "../../hcl/evaluate/scope.ts";
import { UNKNOWN, type Value, type ValueMap } from "../../hcl/evaluate/value.ts";
import { effectiveBlock } from "../../hcl/module.ts";
import { attributeOf, type Body, type Expr } from "../../hcl/parse/ast.ts";
import { argumentNames, argumentValue } from "../../hcl/what-if/arguments.ts";
import type { Path } from "../../plan/values.ts";

/** One argument of an instance, with its path in the plan. Several nested blocks of one kind have no one expression. */
export interface Argument {
  path: Path;
  expr: Expr | undefined;
  value(): Value;
}

export function argumentsAt({ scope, site, instance }: Spot): Argument[] {
  const inside = (body: Body, outer: Path): Argument[] =>
    argumentNames(body).flatMap((name) => {
      const nested = body.blocks.filter(({ type, labels }) => (type === "dynamic" ? labels[0] : type) === name);
      if (nested.length === 1 && nested[0]?.type === name) return inside(nested[0], [...outer, name, 0]);
      const value = (): Value => argumentValue(scope, body, instance, name);
      return { path: [...outer, name], expr: attributeOf(body, name)?.expr, value };
    });
  return inside(effectiveBlock(site), []);
}

/** The part at `leaf` of a value that stands at `path`. */
export function partOf(value: Value, path: Path, leaf: Path): Value {
  let part = value;
  for (const step of leaf.slice(path.length)) {
    if (typeof part !== "object" || part === null || !Object.hasOwn(part, step)) return UNKNOWN;
    part = (part as ValueMap)[step] as Value;
  }
  return part;
}

/** What source gives one attribute of an instance. */
export function valueWritten(spot: Spot | undefined, path: Path): Value {
  const argument = spot && argumentsAt(spot).find((one) => one.path.every((step, i) => step === path[i]));
  return argument ? partOf(argument.value(), argument.path, path) : UNKNOWN;
}

import type { Spot } from "../../hcl/evaluate/scope.ts";
import type { Value } from "../../hcl/evaluate/value.ts";
import { attributeOf, type Body, bare, type Expr } from "../../hcl/parse/ast.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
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
  return inside(site.block, []);
}

/** The paths in a block's `ignore_changes`. `all` gives the empty path. */
export function ignoredIn({ block, file }: Site): Path[] {
  const lifecycle = block.blocks.find(({ type }) => type === "lifecycle");
  const expr = lifecycle && attributeOf(lifecycle, "ignore_changes")?.expr;
  if (!expr) return [];
  const list = bare(expr);
  if (list.kind !== "tuple") return [[]];
  return list.items.map((item) => (textOf(file, item).match(/[\w-]+/g) ?? []).filter((step) => !/^\d+$/.test(step)));
}

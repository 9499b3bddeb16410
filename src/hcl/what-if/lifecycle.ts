import type { Path } from "../../plan/values.ts";
import { attributeOf, type Block, constantOf, type Expr } from "../parse/ast.ts";
import { argumentNames } from "./arguments.ts";

/** The arguments whose changes a block tells Terraform to ignore. */
export function ignoredPaths(block: Block): Path[] {
  const lifecycle = block.blocks.find(({ type }) => type === "lifecycle");
  const expr = lifecycle && attributeOf(lifecycle, "ignore_changes")?.expr;
  const paths = expr ? (expr.kind === "tuple" ? expr.items : [expr]).map(pathOf) : [];
  const ignoresAll = paths.some(([name]) => name === "*" || (name === "all" && expr?.kind !== "tuple"));
  return ignoresAll ? argumentNames(block).map((name) => [name]) : paths.filter((path) => path.length);
}

/** `tags["Name"]`, or the quoted `"tags.Name"` of Terraform 0.11. */
function pathOf(expr: Expr): Path {
  if (expr.kind === "variable") return [expr.name];
  if (expr.kind === "attribute") return [...pathOf(expr.of), expr.name];
  const step = constantOf(expr.kind === "index" ? expr.key : expr);
  if (expr.kind === "index") return [...pathOf(expr.of), typeof step === "number" ? step : String(step)];
  return typeof step === "string" ? step.split(".") : [];
}

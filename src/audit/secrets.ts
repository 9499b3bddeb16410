import type { Scope } from "../hcl/evaluate/scope.ts";
import { isMap, type Value } from "../hcl/evaluate/value.ts";
import { attributeOf, constantOf, type Expr } from "../hcl/parse/ast.ts";
import { Secrets } from "../plan/secrets.ts";
import { leavesOf } from "./experiments/values.ts";

/** The values of sensitive variables and outputs in every module instance, and what the code marks itself. */
export function secretsIn(scopes: Scope[], marked: Value[]): Secrets {
  const values = scopes.flatMap((scope) =>
    [...scope.module.effective.sites.values()]
      .filter(({ block }) => /^(variable|output)$/.test(block.type))
      .filter(({ block }) => String(constantOf(attributeOf(block, "sensitive")?.expr)) === "true")
      .map(({ block }) => scope.evaluate(attributeOf(block, "value")?.expr ?? variable(block.labels[0] ?? ""))),
  );
  const secrets = new Secrets();
  const keysOf = (value: Value): string[] => (isMap(value) ? Object.keys(value) : []);
  secrets.addValue([...values, ...marked].flatMap((value) => [...leavesOf(value), ...keysOf(value)]));
  return secrets;
}

const variable = (name: string): Expr => ({
  kind: "attribute",
  name,
  of: { kind: "variable", name: "var", start: 0, end: 0 },
  start: 0,
  end: 0,
});

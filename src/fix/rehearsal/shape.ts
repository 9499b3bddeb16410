import type { Scope } from "../../hcl/evaluate/scope.ts";
import { isMap, UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";
import { attributeOf } from "../../hcl/parse/ast.ts";
import { isCall } from "../../hcl/tree.ts";
import { within } from "../../plan/address.ts";

/** Why a fix may not be what the change asks for. It is not certain where the fixed source cannot be evaluated. */
export interface Objection {
  reason: string;
  isCertain: boolean;
}

/** A fix declares as many objects as the change does, leaves the outputs their shape, and fails no condition. */
export function shapeObjections(planned: Scope, fixed: Scope): Objection[] {
  const now = census(fixed);
  const numbers = Array.from(census(planned)).flatMap(([kind, number]): Objection[] => {
    const found = now.get(kind) ?? Number.NaN;
    if (Number.isNaN(number) || number === found || (!number && !now.has(kind))) return [];
    return Number.isNaN(found)
      ? [{ reason: `it cannot tell how many of ${kind} there would be`, isCertain: false }]
      : [{ reason: `it would declare ${found} of ${kind}, where the change asks for ${number}`, isCertain: true }];
  });
  const outputs = [...planned.module.sites.values()].flatMap(({ name, block }): Objection[] => {
    const [before, after] =
      block.type === "output" ? [planned, fixed].map((root) => shapeOf(outputOf(root, name))) : [];
    if (!before || before === after) return [];
    return after
      ? [{ reason: `${name} would be ${after}, and no longer ${before}`, isCertain: true }]
      : [{ reason: `it cannot tell whether ${name} would still work`, isCertain: false }];
  });
  const failing = unmetConditions(planned);
  const conditions = [...unmetConditions(fixed)]
    .filter((what) => !failing.has(what))
    .map((what): Objection => ({ reason: `Terraform would stop at ${what}`, isCertain: true }));
  return [...numbers, ...outputs, ...conditions];
}

/** The number of instances of each resource type in each module. Not a number where that cannot be told. */
function census(scope: Scope, path = "", numbers = new Map<string, number>()): Map<string, number> {
  for (const site of scope.module.sites.values()) {
    if (isCall(site))
      for (const inner of scope.called(site)?.values() ?? []) census(inner, within(path, site.name), numbers);
    if (site.block.type !== "resource") continue;
    const kind = within(path, site.block.labels[0] ?? "");
    numbers.set(kind, (numbers.get(kind) ?? 0) + (scope.instances(site)?.length ?? Number.NaN));
  }
  return numbers;
}

/** The validations and preconditions that are known to fail. */
function unmetConditions(scope: Scope, found = new Set<string>()): Set<string> {
  for (const site of scope.module.sites.values()) {
    if (isCall(site)) for (const inner of scope.called(site)?.values() ?? []) unmetConditions(inner, found);
    const checks = site.block.blocks
      .flatMap((block) => (block.type === "lifecycle" ? block.blocks : [block]))
      .filter(({ type }) => type === "precondition" || type === "validation");
    for (const check of checks) {
      const condition = attributeOf(check, "condition");
      if (condition && scope.instances(site)?.some((instance) => scope.evaluate(condition.expr, instance) === false))
        found.add(`a ${check.type} of ${[...scope.calls, site].map(({ name }) => name).join(".")}`);
    }
  }
  return found;
}

function outputOf(root: Scope, name: string): Value {
  const site = root.module.sites.get(name);
  const value = site && attributeOf(site.block, "value");
  return value ? root.evaluate(value.expr) : UNKNOWN;
}

function shapeOf(value: Value): string | undefined {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return value === UNKNOWN ? undefined : isMap(value) ? "a map" : "a single value";
}

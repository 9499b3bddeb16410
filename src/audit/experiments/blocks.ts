import { cached, perObject } from "../../base/collections.ts";
import { type Effect, effectOf } from "../../catalogue/effects.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";
import { allAttributes, attributeOf, bare, childrenOf, constantOf, type Expr, namesIn } from "../../hcl/parse/ast.ts";
import { isCall, type Site } from "../../hcl/tree.ts";
import { argumentNames } from "../../hcl/what-if/arguments.ts";
import type { Evaluated, Run } from "../../hcl/what-if/run.ts";
import { within } from "../../plan/address.ts";
import { type AuditTree, sourceOf } from "../inputs/audit-tree.ts";
import { textOfValue } from "./values.ts";

/** A resource block as one root reaches it, or the call of a module whose inside is not known. */
export interface Declared {
  block: string;
  /** Empty for a call. */
  type: string;
  site: Site;
  calls: Site[];
  /** The arguments that are compared, each with what a change to it does. */
  effects: Map<string, Effect>;
}

/** What a root makes today. */
export interface Inventory {
  /** The blocks that have instances. */
  blocks: Declared[];
  /** The blocks and calls whose instances cannot be worked out. */
  unknown: string[];
  scopes: Scope[];
}

/** Modules that are known by their name to make no resources. */
const ONLY_COMPUTES = /remote-state|label\/null|null-label/;

export function inventoryOf(tree: AuditTree, today: Run): Inventory {
  const found: Inventory = { blocks: [], unknown: [], scopes: [] };
  const enter = (scopes: Scope[], calls: Site[]): void => {
    found.scopes = found.scopes.concat(scopes);
    const path = calls.map(({ name }) => name).join(".");
    for (const site of scopes[0]?.module.effective.sites.values() ?? []) {
      const block = within(path, site.name);
      const inner = isCall(site) && !calls.includes(site) ? tree.moduleOf([...calls, site]) : undefined;
      if (inner && !tree.isUnread(inner)) {
        const called = scopes.map((scope) => scope.called(site));
        const instances = called.flatMap((byKey) => [...(byKey?.values() ?? [])]);
        if (called.includes(undefined)) found.unknown.push(block);
        else enter(instances, [...calls, site]);
      } else if (site.block.type === "resource" || (inner && !ONLY_COMPUTES.test(sourceOf(site)))) {
        const objects = today.instancesOf(block);
        const effects = (): Map<string, Effect> => compared(site, calls, objects ?? []);
        if (!objects) found.unknown.push(block);
        else if (objects.length) found.blocks.push({ block, type: typeOf(site), site, calls, effects: effects() });
      }
    }
  };
  enter([today.root], []);
  return found;
}

const mentionsIndex = perObject((site: Site): boolean =>
  allAttributes(site.block).some(({ expr }) => namesIn(expr).includes("count.index")),
);

export const readsIndex = ({ site, calls }: Pick<Declared, "site" | "calls">): boolean =>
  [site, ...calls].some(mentionsIndex);

export const isPositional = ({ keys }: Evaluated): boolean => keys.some((key) => /^\d+$/.test(String(key)));

/** Where nothing can pass between siblings, only the arguments that may replace an object are worth evaluating. */
function compared(site: Site, calls: Site[], objects: Evaluated[]): Map<string, Effect> {
  const isNumbered = objects.some(isPositional) && (objects.length > 1 || readsIndex({ site, calls }));
  const matters = ([name, effect]: [string, Effect]): boolean =>
    isNumbered ||
    effect === "replaces" ||
    (effect === "unknown" && (objects.length > 1 || /zone|subnet_id$/.test(name))) ||
    (objects.length > 1 && /priority|number|index|cidr|prefix/.test(name));
  return new Map([...effectsOf(site)].filter(matters));
}

const typeOf = (site: Site): string => (isCall(site) ? "" : (site.block.labels[0] ?? ""));

const effectsOf = perObject((site: Site): Map<string, Effect> => {
  const lifecycle = site.block.blocks.find(({ type }) => type === "lifecycle");
  const list = lifecycle && attributeOf(lifecycle, "ignore_changes")?.expr;
  const ignored = (list?.kind === "tuple" ? list.items : list ? [list] : []).map((item) =>
    item.kind === "variable" ? item.name : constantOf(item),
  );
  const counts = (name: string): boolean =>
    !ignored.some((one) => one === name || one === "all" || one === "*") &&
    !(isCall(site) && /^(source|version|providers)$/.test(name));
  return new Map(
    argumentNames(site.block)
      .filter(counts)
      .map((name) => [name, effectOf(typeOf(site), name)]),
  );
});

const texts = perObject((_: Evaluated) => new Map<string, string>());

/** An argument as text. Where its value is unknown, the known parts of its expression still show whether it changes. */
export function argumentText(object: Evaluated, name: string): string {
  return cached(texts(object), name, () => {
    const value = object.argument(name);
    const text = textOfValue(value);
    const expr = /(^|[=[,])\?($|[,\]}])/.test(text) ? attributeOf(object.site.block, name)?.expr : undefined;
    if (!expr || (value !== UNKNOWN && bare(expr).kind !== "object" && bare(expr).kind !== "tuple")) return text;
    return text + knownParts(object, expr, 4);
  });
}

function knownParts(object: Evaluated, written: Expr, depth: number): string {
  const expr = bare(written);
  const worked = (part: Expr): Value => object.scope.evaluate(part, object.instance);
  // A known list that is read at an unknown or a wrong position says nothing of the result.
  const isRead = expr.kind === "index" || (expr.kind === "call" && /^(element|lookup)$/.test(expr.name));
  const parts = expr.kind === "conditional" || expr.kind === "for" || !depth ? [] : childrenOf(expr);
  const inner = parts.map((part, i) => {
    const value = worked(part);
    return value === UNKNOWN ? knownParts(object, part, depth - 1) : isRead && i === 0 ? "" : textOfValue(value);
  });
  return `${expr.kind === "call" ? expr.name : ""}(${inner})`;
}

import { present } from "../base/collections.ts";
import type { Scope } from "../hcl/evaluate/scope.ts";
import { asLookup } from "../hcl/parse/ast.ts";
import type { Reading } from "../hcl/references.ts";
import { isCall, type ModuleSource, type Site } from "../hcl/tree.ts";
import { within } from "../plan/address.ts";

import type { Declared, SourceRisk } from "./declared.ts";
import { argumentRisks } from "./source-arguments.ts";
import { positionRisks } from "./source-positions.ts";

const DEEPEST_CALL = 16;

/** What the next edit could destroy, judged from the .tf files alone. */
export const findSourceRisks = (root: Scope): SourceRisk[] => risksIn(root, root.module, []);

/** The instances of the module that a block is declared in. Undefined if they cannot be worked out. */
export function scopesOf(root: Scope, calls: Site[]): Scope[] | undefined {
  let scopes = [root];
  for (const call of calls) {
    const called = scopes.map((scope) => scope.called(call));
    if (!called.every(present)) return undefined;
    scopes = called.flatMap((instances) => [...instances.values()]);
  }
  return scopes;
}

function risksIn(root: Scope, module: ModuleSource, calls: Site[]): SourceRisk[] {
  const { tree } = root;
  const scopes = scopesOf(root, calls);
  const isSwitchedOff = (site: Site): boolean => scopes?.every((scope) => scope.instances(site)?.length === 0) ?? false;
  const path = calls.map(({ name }) => name).join(".");
  const all = [...module.sites.values()]
    .filter((site) => (site.block.type === "resource" || isCall(site)) && !(calls.length && isSwitchedOff(site)))
    .map((site): Declared => ({ block: within(path, site.name), site, calls }));
  const inner = all.flatMap(({ site }) => {
    const called =
      isCall(site) && calls.length < DEEPEST_CALL && !calls.includes(site) ? tree.calledBy(site) : undefined;
    return called ? risksIn(root, called, [...calls, site]) : [];
  });
  const inArguments = all
    .flatMap((declared) => argumentRisks(tree, declared))
    .filter((risk) => risk.kind !== "pick" || !unwrapsOptional(root, risk.reading));
  return [...positionRisks(all), ...inArguments, ...inner];
}

/** Modules take an optional value as a list of none or one, and `[0]` of that chooses nothing. */
function unwrapsOptional(root: Scope, { expr, calls }: Reading): boolean {
  const list = asLookup(expr)?.list;
  const values = list && calls.length ? scopesOf(root, calls)?.map((scope) => scope.evaluate(list)) : undefined;
  return values?.every((value) => Array.isArray(value) && value.length <= 1) ?? false;
}

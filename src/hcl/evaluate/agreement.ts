import { append, cached, unique } from "../../base/collections.ts";
import { lineage } from "../../plan/address.ts";
import type { Plan, Slot } from "../../plan/model.ts";
import { canonical, child, type Json, marksAny } from "../../plan/values.ts";
import { effectiveBlock } from "../module.ts";
import { isCall, type Site } from "../tree.ts";
import type { Instance, Scope } from "./scope.ts";
import { isKnown, sameValue, type Value } from "./value.ts";

/** One argument of one instance, as the source gives it and as the plan has it. */
export interface Comparison {
  slot: Slot;
  name: string;
  evaluated: Value;
  planned: Json;
}

/** Where source and plan can be held against each other. */
export interface Agreement {
  comparisons: Comparison[];
  /** The blocks whose instances are known, and are not those of the plan. */
  miscounted: string[];
}

/**
 * Whether a plan has another value than the source gives. A provider fills in a null, and puts a set in its own order.
 * `ignore_changes` also makes them differ, and is not looked at here.
 */
export function contradicts({ evaluated, planned }: Comparison): boolean {
  if (evaluated === null || !isKnown(evaluated) || sameValue(evaluated, planned)) return false;
  const members = (items: Json[]): string[] => unique(items.map(canonical)).sort();
  return !(Array.isArray(evaluated) && Array.isArray(planned) && sameValue(members(evaluated), members(planned)));
}

/** Compares the first `limit` objects that a plan wants with what the source gives for them. */
export function compareWithPlan(root: Scope, plan: Plan, limit = Number.POSITIVE_INFINITY): Agreement {
  const wanted = plan.slots.filter(({ after, action }) => after && action !== "delete" && action !== "forget");
  const agreement: Agreement = { comparisons: [], miscounted: [] };
  const groups = new Map<Scope, Map<Site, Slot[]>>();
  for (const slot of wanted) {
    const scope = scopeOf(root, slot);
    const site = scope?.module.effective.sites.get(`${slot.type}.${slot.name}`);
    if (scope && site)
      append(
        cached(groups, scope, () => new Map()),
        site,
        slot,
      );
  }
  let left = limit;
  for (const [scope, sites] of groups) {
    for (const [site, slots] of sites) {
      const instances = left > 0 ? scope.instances(site) : undefined;
      if (!instances) continue;
      const byKey = new Map(instances.map((instance) => [instance.key, instance]));
      // A plan that is narrowed or that failed may leave instances out.
      const isShort = plan.isComplete && !plan.isErrored && slots.length < instances.length;
      if (isShort || slots.some(({ key }) => !byKey.has(key)))
        agreement.miscounted.push(scope.addressOf(site, undefined));
      for (const slot of slots) {
        const instance = left-- > 0 && byKey.get(slot.key);
        if (instance) agreement.comparisons.push(...comparisonsOf(scope, site, instance, slot));
      }
    }
  }
  return agreement;
}

function scopeOf(root: Scope, { module }: Slot): Scope | undefined {
  let scope: Scope | undefined = root;
  for (const { name, key } of lineage(module)) {
    const site: Site | undefined = scope?.module.effective.sites.get(`module.${name}`);
    scope = site && isCall(site) ? scope?.called(site)?.get(key) : undefined;
  }
  return scope;
}

function comparisonsOf(scope: Scope, site: Site, instance: Instance, slot: Slot): Comparison[] {
  return effectiveBlock(site).attributes.flatMap(({ name, expr }) => {
    const planned = child(slot.after, name);
    const isSettled = planned !== undefined && !marksAny(child(slot.unknown, name));
    return isSettled ? [{ slot, name, planned, evaluated: scope.evaluate(expr, instance) }] : [];
  });
}

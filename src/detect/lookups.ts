import { cached, groupBy } from "../base/collections.ts";
import { lineage, type ModuleInstance, ROOT } from "../plan/address.ts";
import { type Source, sourceBlock } from "../plan/configuration.ts";
import type { Lookup, Plan } from "../plan/model.ts";
import { asList, type Json } from "../plan/values.ts";
import { isZoneLookup } from "./catalogue.ts";

const indexes = new WeakMap<Plan, Map<ModuleInstance, Lookup[]>>();

/** The data sources of a module instance and of those around it. */
export function lookupsAround(plan: Plan, module: ModuleInstance): Lookup[] {
  const index = cached(indexes as Map<Plan, Map<ModuleInstance, Lookup[]>>, plan, () =>
    groupBy(plan.lookups, (lookup) => lookup.module),
  );
  return [...lineage(module).reverse(), ROOT].flatMap((outer) => index.get(outer) ?? []);
}

/** The data sources that an expression reads, or could read through a local. */
export function lookupsBehind(plan: Plan, sources: Source[]): Lookup[] {
  return sources.flatMap((source) => {
    if (source.kind === "local") return lookupsAround(plan, source.module);
    return source.kind === "lookup" ? plan.lookups.filter(({ block }) => block === sourceBlock(source)) : [];
  });
}

export const zonesOf = (lookup: Lookup): Json[] => (isZoneLookup(lookup.type) ? asList(lookup.values?.names) : []);

import { groupBy, perObject } from "../base/collections.ts";
import { isZoneLookup } from "../catalogue/catalogue.ts";
import { lineage, type ModuleInstance, ROOT } from "../plan/address.ts";
import { type Source, sourceBlock } from "../plan/configuration.ts";
import type { Lookup, Plan } from "../plan/model.ts";
import { asList, type Json, valueAt } from "../plan/values.ts";

const byModule = perObject((plan: Plan) => groupBy(plan.lookups, ({ module }) => module));
const byBlock = perObject((plan: Plan) => groupBy(plan.lookups, ({ block }) => block));

/** The data sources of a module instance and of those around it. */
function lookupsAround(plan: Plan, module: ModuleInstance): Lookup[] {
  return [...lineage(module).reverse(), ROOT].flatMap((outer) => byModule(plan).get(outer) ?? []);
}

/** The data sources that an expression reads, or could read through a local. */
export function lookupsBehind(plan: Plan, sources: Source[]): Lookup[] {
  return sources.flatMap((source) => {
    if (source.kind === "local") return lookupsAround(plan, source.module);
    const all = (source.kind === "lookup" && byBlock(plan).get(sourceBlock(source))) || [];
    const own = byModule(plan)
      .get(source.module)
      ?.filter(({ block }) => block === sourceBlock(source));
    return own?.length ? own : all;
  });
}

export const sourcesOfLookup = ({ configuration }: Plan, lookup: Lookup): Source[] =>
  Object.keys(configuration.argumentsOf(lookup.block)).flatMap((name) =>
    configuration.argumentSources({ ...lookup, type: `data.${lookup.type}` }, name),
  );

export const zonesOf = (lookup: Lookup): Json[] => (isZoneLookup(lookup.type) ? asList(lookup.values?.names) : []);

/** `var.network.azs` reads only that part of its variable. */
export function narrowed(source: Source): Source {
  const steps = Array.from(source.rest.matchAll(/\.([\w-]+)|\["?([^"\]]*)"?\]/g), ([, name, key]) => name ?? key ?? "");
  return { ...source, value: valueAt(source.value, steps) ?? source.value };
}

import { Declined } from "../base/errors.ts";
import type { Instance, Scope } from "../hcl/evaluate/scope.ts";
import { isKnown, sameValue, type Value } from "../hcl/evaluate/value.ts";
import { attributeOf, repetitionOf } from "../hcl/parse/ast.ts";
import { type Site, textOf } from "../hcl/tree.ts";
import { ignoredPaths } from "../hcl/what-if/lifecycle.ts";
import { roleOf } from "../objects/features.ts";
import { isSlot, type Series } from "../objects/series.ts";
import { type Key, lineage, type ModuleInstance } from "../plan/address.ts";
import type { Slot } from "../plan/model.ts";
import { canonical, child } from "../plan/values.ts";
import { at, type Context } from "./context.ts";
import { isWrittenAs, settingsOf } from "./variables.ts";

export class StalePlan extends Declined {
  constructor(what: string) {
    super(
      `the plan does not match the source: ${what}. If the fix is applied already there is nothing to do; otherwise plan again`,
    );
  }
}

export const noSourceIn = (dir: string): string => `there are no .tf files in ${dir}. Name the root module with --dir`;

/** Refuses source that cannot be read whole, and a plan that was made from other source. */
export function checkSource(context: Context, involved: Series[], destinations: Slot[]): void {
  const { tree, plan } = context;
  if (!tree.root.files.length && !tree.root.opaque.length) {
    // State moves inside a registry module need no source.
    if (involved.some(({ module }) => plan.configuration.foreignCall(module))) return;
    throw new Declined(noSourceIn(tree.rootDir));
  }
  const broken = [...tree.reachedFrom(tree.root)].flatMap(({ opaque }) => opaque).find(({ isBroken }) => isBroken);
  if (broken) throw new Declined(`${broken.name} ${broken.why}`);
  checkDefaults(context);
  checkVariableFiles(context);
  for (const series of involved.filter(({ news }) => news.length)) checkSeries(context, series);
  for (const { block, module, key, address } of destinations) {
    const site = declarationOf(context, block, module, key);
    const instances = site && context.scopeOf(module)?.instances(site);
    if (instances && !instances.some((instance) => instance.key === key))
      throw new StalePlan(`${address} is not declared`);
  }
}

/** Variables are taken from the plan, so an edited default would go unnoticed. Sets have no order to compare. */
function checkDefaults({ tree, plan, root }: Context): void {
  for (const [name, declaration] of Object.entries(plan.configuration.variablesOf(""))) {
    const site = tree.root.sites.get(`var.${name}`);
    const [fallback, type] = ["default", "type"].map((attribute) => site && attributeOf(site.block, attribute));
    if (!site || !fallback || (type && textOf(site.file, type).includes("set("))) continue;
    const [written, planned] = [root.evaluate(fallback.expr), child(declaration, "default")];
    if (!Array.isArray(written) || !Array.isArray(planned)) continue;
    const differs =
      written.length !== planned.length ||
      written.some((item, i) => typeof item === "string" && item !== canonical(planned[i]));
    if (differs) throw new StalePlan(`the default of var.${name} has changed`);
  }
}

/** A variables file that lists the plan's entries in another order has been edited since, unless the plan took another file. */
function checkVariableFiles(context: Context): void {
  const sorted = (items: Value[]): string => String(items.map((item) => JSON.stringify(item)).sort());
  for (const [name, planned] of Object.entries(context.plan.variables)) {
    const type = context.tree.root.sites.get(`var.${name}`);
    if (!Array.isArray(planned) || !type || /\bset\(/.test(textOf(type.file, type.block))) continue;
    const inFiles = settingsOf(context, name).filter(({ kind }) => kind !== "default");
    const isReordered = inFiles.some(({ value }) => Array.isArray(value) && sorted(value) === sorted(planned));
    if (isReordered && !inFiles.some(({ value }) => isWrittenAs(planned, value)))
      throw new StalePlan(`var.${name} has another order`);
  }
}

/** The declaration of a block, if it is ours, once it and the calls around it are seen to be keyed as in the plan. */
function declarationOf(context: Context, block: string, module: ModuleInstance, key: Key): Site | undefined {
  const foreign = context.plan.configuration.foreignCall(module);
  const steps = [
    ...lineage(foreign?.module ?? module).map((step) => [step.path, step.key] as const),
    ...(foreign ? [] : [[block, key] as const]),
  ];
  const sites = steps.map(([name, own]) => {
    const site = context.siteOf(name);
    const style = own === undefined ? undefined : typeof own === "number" ? "count" : "for_each";
    if (repetitionOf(site.block)?.name !== style)
      throw new StalePlan(`${name} (${at(site.file, site.block)}) is keyed in another way`);
    return site;
  });
  return foreign ? undefined : sites.at(-1);
}

function checkSeries(context: Context, series: Series): void {
  const own = declarationOf(context, series.block, series.newModule, series.news[0]?.key);
  if (!own) checkInputs(context, series.newModule);
  const mention = own?.module.opaque.find(({ text }) => own.block.labels.every((label) => text.includes(label)));
  if (mention) throw new Declined(`${mention.name} ${mention.why}, and may refer to ${own?.name}`);
  const scope = context.scopeOf(series.newModule);
  const site = own ?? scope?.module.sites.get(series.block.split(".").slice(-2).join("."));
  const instances = site && scope?.instances(site);
  if (!scope || !site || !instances) return;
  const runs = context.detection.matching.seriesBeside(series).filter(({ block }) => block === series.block);
  const planned = new Map(runs.flatMap(({ news }) => news).map((entry) => [entry.key, entry]));
  if (instances.length !== planned.size || !instances.every(({ key }) => planned.has(key))) {
    throw new StalePlan(`${series.block} (${at(site.file, site.block)}) has other instances`);
  }
  for (const instance of instances) {
    const entry = planned.get(instance.key);
    if (entry && isSlot(entry)) checkValues(scope, site, instance, entry);
  }
}

/** A registry module may not have been downloaded, but the lists that its call is given can be read. */
function checkInputs(context: Context, inner: ModuleInstance): void {
  const { configuration } = context.plan;
  const module = configuration.foreignCall(inner)?.module ?? inner;
  const scope = context.scopeOf(module.parent ?? module);
  for (const { kind, name, value } of configuration.inputSources(module)) {
    const argument =
      kind === "input" && attributeOf(context.siteOf(module.path).block, name.split(".").at(-1) as string);
    const written = argument && Array.isArray(value) ? scope?.evaluate(argument.expr) : undefined;
    if (isKnown(written) && !sameValue(written, value)) throw new StalePlan(`${name} has changed`);
  }
}

/** Providers reformat many values, Azure's locations among them, so only plain names, zones and ranges are compared. */
function checkValues(scope: Scope, site: Site, instance: Instance, slot: Slot): void {
  const ignored = ignoredPaths(site.block);
  for (const { name, expr } of site.block.attributes) {
    if (ignored.some(([first]) => first === name)) continue;
    const planned = child(slot.after, name);
    if (
      typeof planned !== "string" ||
      name === "location" ||
      !/^(name|zone|range)$/.test(roleOf(slot.type, [name], planned))
    )
      continue;
    const written = scope.evaluate(expr, instance);
    if (typeof written === "string" && written.toLowerCase() !== planned.toLowerCase())
      throw new StalePlan(`the ${name} of ${slot.address} has changed`);
  }
}

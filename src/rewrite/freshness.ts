import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import { isTag } from "../detect/features.ts";
import { isSlot, type Series } from "../detect/series.ts";
import { lineage } from "../plan/address.ts";
import type { Slot } from "../plan/model.ts";
import { canonical, child, marksAny } from "../plan/values.ts";
import { attributeOf, repetitionOf } from "../source/ast.ts";
import type { Site } from "../source/tree.ts";
import { isKnown } from "../source/value.ts";
import { at, type Context } from "./context.ts";

export class StalePlan extends Declined {
  constructor(what: string) {
    super(
      `the plan does not match the source: ${what}. If the fix is applied already there is nothing to do; otherwise plan again`,
    );
  }
}

/** Refuses source that cannot be read whole, and a plan that was made from other source. */
export function checkSource(context: Context, involved: Series[]): void {
  const { tree, plan } = context;
  if (!tree.root.files.length && !tree.root.opaque.length) {
    // State moves inside a registry module need no source.
    if (involved.some(({ module }) => plan.configuration.foreignCall(module))) return;
    throw new Declined(`there are no .tf files in ${tree.rootDir}. Name the root module with --dir`);
  }
  for (const module of tree.reachedFrom(tree.root)) {
    const broken = module.opaque.find(({ isBroken }) => isBroken);
    if (broken) throw new Declined(`${broken.name} ${broken.why}`);
  }
  for (const [name, declaration] of Object.entries(plan.configuration.variablesOf(""))) {
    const site = tree.root.sites.get(`var.${name}`);
    const fallback = site && attributeOf(site.block, "default");
    const [written, planned] = [fallback && context.root.evaluate(fallback.expr), child(declaration, "default")];
    const isPlainList =
      Array.isArray(written) &&
      attributeOf((site as Site).block, "type")?.expr.kind !== "variable" &&
      written.every((item) => typeof item === "string");
    const isSetType = site && /set\(/.test(site.file.text.slice(site.block.start, site.block.end));
    const differs =
      isPlainList && !isSetType
        ? canonical(written) !== canonical(planned)
        : Array.isArray(written) && Array.isArray(planned) && !isSetType && written.length !== planned.length;
    if (differs) throw new StalePlan(`the default of var.${name} has changed`);
  }
  for (const series of involved) checkSeries(context, series);
}

function checkSeries(context: Context, series: Series): void {
  const { tree, plan } = context;
  if (plan.configuration.foreignCall(series.newModule)) {
    const { module } = plan.configuration.foreignCall(series.newModule) ?? { module: series.newModule };
    context.siteOf(module.path);
    return;
  }
  if (!series.news.length) return;
  const site = context.siteOf(series.block);
  const mention = site.module.opaque.find(({ text }) => site.block.labels.every((label) => text.includes(label)));
  if (mention) throw new Declined(`${mention.name} ${mention.why}, and may refer to ${site.name}`);
  for (const step of lineage(series.newModule)) {
    const call = tree.siteOf(step.path);
    if (call && kindOf(call) !== typeof step.key) throw new StalePlan(`${step.path} is keyed in another way`);
  }
  if (kindOf(site) !== typeof series.news[0]?.key)
    throw new StalePlan(`${series.block} (${at(site.file, site.block)}) is keyed in another way`);
  const scope = context.scopeOf(series.newModule);
  const instances = scope?.instances(site);
  if (!scope || !instances) return;
  const planned = new Map(
    context
      .seriesAt(site)
      .filter(({ newModule }) => newModule === series.newModule)
      .flatMap(({ news }) => news)
      .map((entry) => [entry.key, entry]),
  );
  if (instances.length !== planned.size || !instances.every(({ key }) => planned.has(key))) {
    throw new StalePlan(`${series.block} (${at(site.file, site.block)}) has other instances`);
  }
  for (const instance of instances) {
    const slot = planned.get(instance.key);
    if (!slot || !isSlot(slot)) continue;
    for (const { name, expr } of site.block.attributes) {
      const value = identifying(context, series, slot).includes(name) ? scope.evaluate(expr, instance) : undefined;
      if (
        isKnown(value) &&
        value !== null &&
        !marksAny(child(slot.unknown, name)) &&
        canonical(value).toLowerCase() !== canonical(child(slot.after, name)).toLowerCase()
      ) {
        throw new StalePlan(`the ${name} of ${slot.address} has changed`);
      }
    }
  }
}

const kindOf = (site: Site): string =>
  ({ count: "number", for_each: "string" })[repetitionOf(site.block)?.name ?? ""] ?? "undefined";

/** Providers reformat many values, so only plain names, zones and ranges are compared. */
function identifying({ detection }: Context, series: Series, slot: Slot): unknown[] {
  const columns = detection.world
    .columns(series)
    .filter(({ role, path }) => ["name", "zone", "range"].includes(role) && !isTag(path));
  return unique(columns.map(({ path }) => path[0])).filter(
    (name) => name !== "location" && typeof child(slot.after, name ?? "") === "string",
  );
}

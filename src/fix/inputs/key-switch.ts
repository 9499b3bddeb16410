import { allDifferent, groupBy, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { Edits } from "../../hcl/edit/edits.ts";
import type { Instance, Scope } from "../../hcl/evaluate/scope.ts";
import { isKnown, type Value } from "../../hcl/evaluate/value.ts";
import { allAttributes, attributeOf, nameOf, repetitionOf, walk } from "../../hcl/parse/ast.ts";
import { behind, readingOf } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import { argumentValue } from "../../hcl/what-if/arguments.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import { lineage } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { orderOf } from "../from-plan/keys.ts";
import type { NewKeys } from "../from-plan/moves.ts";
import { isAssignedLater, type Placement, Stage, scopeIn, unchanged } from "../rehearsal/stage.ts";
import { callAround, type ForeignCall, isRefusedBy, setInput, variablesOf } from "./calls.ts";

/** An input that makes a module key its blocks by member, with the address that each wanted slot has then. */
export interface KeySwitch {
  call: ForeignCall;
  name: string;
  value: boolean;
  /** All that the switch gives keys, whether or not it shifts. */
  series: Series[];
  newKeys: NewKeys;
  newNames: Map<Slot, string>;
}

export const setSwitch = (edits: Edits, { call, name, value }: Pick<KeySwitch, "call" | "name" | "value">): void =>
  setInput(edits, call.site, name, String(value));

/** Turns each switch that a module's `count` reads, and takes the one after which the same members have keys. */
export function findKeySwitch(context: Context, shifting: Series[]): KeySwitch {
  const call = callAround(context, (shifting[0] as Series).newModule);
  const none = new Declined(`${call.site.name} has no input that gives its blocks stable keys`);
  const { inside } = call;
  if (!inside || !shifting.every(({ news }) => news.every(isSlot))) throw none;
  const read = new Set(shifting.flatMap((series) => inputsCounted(context, inside, series)));
  for (const { name: reference, block } of variablesOf(inside).filter(({ name }) => read.has(name))) {
    const [name = ""] = block.labels;
    const given = attributeOf(call.site.block, name);
    const present = given ? call.scope.evaluate(given.expr) : valueOfDefault(inside, reference);
    // A switch that is set from a variable may be meant to differ between environments.
    if (typeof present !== "boolean" || (given && given.expr.kind !== "literal")) continue;
    const turned = { call, name, value: !present };
    const edits = new Edits(context.tree);
    setSwitch(edits, turned);
    const { root } = new Stage(context, edits.apply(), unchanged());
    const module = scopeIn(root, call.module);
    const series = unique([...shifting, ...convertedIn(context, root, call)]);
    const places = module && !isRefusedBy(module) ? placesUnder(context, root, series) : undefined;
    const found = places && { ...turned, series, ...places };
    if (found && keepsOutputs(context, found, edits)) return found;
  }
  throw none;
}

/** The counted series of a module that are no longer counted under a switch. */
const convertedIn = (context: Context, root: Scope, call: ForeignCall): Series[] =>
  context.detection.matching.series.filter((series) => {
    const [first] = series.news;
    if (!first || !isSlot(first) || typeof first.key !== "number" || !lineage(first.module).includes(call.module))
      return false;
    const scope = scopeIn(root, series.newModule);
    const site = siteOf(scope, series);
    return site && scope?.instances(site)?.every(({ key }) => typeof key === "string");
  });

function valueOfDefault(module: Scope, name: string): Value | undefined {
  const site = module.module.sites.get(name);
  const fallback = site && attributeOf(site.block, "default");
  return fallback && module.evaluate(fallback.expr);
}

const siteOf = (scope: Scope | undefined, { news }: Series): Site | undefined => {
  const [slot] = news.filter(isSlot);
  return slot && scope?.module.sites.get(`${slot.type}.${slot.name}`);
};

function inputsCounted(context: Context, inside: Scope, series: Series): string[] {
  const scope = context.scopeOf(series.newModule);
  const site = siteOf(scope, series);
  const repetition = site && repetitionOf(site.block);
  if (!scope || !site || !repetition) return [];
  return behind(readingOf(site, repetition.expr, scope.calls))
    .filter(({ module }) => module === inside.module)
    .flatMap(({ expr }) => nameOf(expr) ?? []);
}

/** Pairs each wanted slot with the keyed instance that has the same arguments, or else with the key of its member. */
function placesUnder(
  context: Context,
  root: Scope,
  shifting: Series[],
): Pick<KeySwitch, "newKeys" | "newNames"> | undefined {
  const places = { newKeys: new Map() as NewKeys, newNames: new Map<Slot, string>() };
  const known = new Map<string, string[]>();
  const waiting = [...shifting];
  for (const series of waiting) {
    const [old, scope] = [context.scopeOf(series.newModule), scopeIn(root, series.newModule)];
    const site = siteOf(old, series);
    if (!old || !scope || !site) return undefined;
    const order = orderOf(context.detection.matching, series);
    const twins = [...scope.module.sites.values()].filter((twin) => {
      const { name, block } = twin;
      const earlier = old.module.sites.get(name) as Site;
      const instances =
        block.type === "resource" && block.labels[0] === site.block.labels[0] ? scope.instances(twin) : [];
      const isNew = name === site.name || old.instances(earlier)?.length === 0;
      return isNew && instances?.length === series.news.length && instances.every(({ key }) => typeof key === "string");
    });
    const [found] = twins.flatMap((twin) => {
      const keys = keysByArguments(old, site, scope, twin) ?? known.get(order);
      const declared = new Set(scope.instances(twin)?.map(({ key }) => key));
      return keys?.every((key) => declared.has(key)) ? [{ twin, keys }] : [];
    });
    if (!found) {
      // A block of nothing but references is known by the keys of the others, so it gets a second turn.
      if (waiting.lastIndexOf(series) >= shifting.length) return undefined;
      waiting.push(series);
      continue;
    }
    if (found.keys.every((key, i) => key.split(/\D+/).includes(String(i)))) return undefined;
    known.set(order, found.keys);
    for (const [i, slot] of series.news.filter(isSlot).entries()) {
      places.newKeys.set(slot, found.keys[i]);
      places.newNames.set(slot, found.twin.block.labels[1] ?? "");
    }
  }
  return places;
}

function keysByArguments(old: Scope, site: Site, scope: Scope, twin: Site): string[] | undefined {
  const [olds = [], news = []] = [old.instances(site), scope.instances(twin)];
  const column = (within: Scope, { block }: Site, instances: Instance[], name: string): string[] =>
    instances.map((instance) => {
      const value = argumentValue(within, block, instance, name);
      return isKnown(value) && !isAssignedLater(canonical(value)) ? canonical(value) : "";
    });
  const columns = site.block.attributes
    .filter(({ name }) => name !== "count" && attributeOf(twin.block, name))
    .map(({ name }) => [column(old, site, olds, name), column(scope, twin, news, name)] as const)
    .filter(([before, after]) => String(before.toSorted()) === String(after.toSorted()));
  const [before, after] = [0, 1].map((side) =>
    olds.map((_, i) => JSON.stringify(columns.map((pair) => pair[side]?.[i]))),
  );
  const keys = groupBy(news.keys(), (i) => after?.[i]);
  const found = (before ?? []).flatMap((signature) => keys.get(signature)?.map((i) => String(news[i]?.key)) ?? []);
  return found.length === olds.length && allDifferent(found) ? found : undefined;
}

/** Keyed blocks come in the order of their keys, and so may the lists in the outputs that the caller reads. */
function keepsOutputs(context: Context, turned: KeySwitch, edits: Edits): boolean {
  const { matching } = context.detection;
  const { call, newKeys, newNames } = turned;
  const olds = turned.series.flatMap((series) => series.olds.filter(isSlot));
  const moved: Placement["moved"] = new Map(
    olds.flatMap((slot) => (matching.destinationOf(slot) ? [[slot, matching.destinationOf(slot) as Slot]] : [])),
  );
  const [before, after] = [
    new Stage(context, context.tree, { ...unchanged(), moved }),
    new Stage(context, edits.apply(), { ...unchanged(), moved, newKeys, newNames }),
  ].map(({ root }) => scopeIn(root, call.module.parent ?? call.module));
  const uses = call.site.module.files
    .flatMap(({ blocks }) => blocks.flatMap(allAttributes))
    .flatMap(({ expr }) => walk(expr))
    .filter((expr) => nameOf(expr) === call.site.name)
    .map((expr) => (expr.parent?.kind === "attribute" ? expr.parent : expr));
  // A new object is known by its address, which differs on the two sides.
  const text = (value: Value | undefined): string => JSON.stringify(value)?.replace(/\(new .*?\)/g, "");
  return uses.every((expr) => text(before?.evaluate(expr)) === text(after?.evaluate(expr)));
}

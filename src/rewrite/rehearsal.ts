import { cached } from "../base/collections.ts";
import { differences, isTag, pathsMeet } from "../detect/features.ts";
import { lineage, type ModuleInstance } from "../plan/address.ts";
import type { Slot } from "../plan/model.ts";
import { canonical, type Path, valueAt } from "../plan/values.ts";
import { addressUnder, type NewKeys } from "../remedy/moves.ts";
import type { Body, Expr } from "../source/ast.ts";
import { planFacts, plannedValues } from "../source/facts.ts";
import { type Instance, Scope } from "../source/scope.ts";
import type { Site, SourceTree } from "../source/tree.ts";
import { isKnown, sameValue, type Value, type ValueMap } from "../source/value.ts";
import type { Context } from "./context.ts";

/** Where a fix puts things. Objects that are not in `moved` stay at the address that they have. */
export interface Outcome {
  newKeys: NewKeys;
  moved: Map<Slot, Slot>;
  /** Pins whose effect lies inside a module that cannot be read. */
  pinnedBlind: Set<Slot>;
}

export interface Spot {
  scope: Scope;
  site: Site;
  instance: Instance;
}

/** An attribute of a kept object that the fix would still change, or of which that cannot be told. */
export interface Doubt {
  slot: Slot;
  path: Path;
  isCertain: boolean;
  spot?: Spot | undefined;
  expr?: Expr | undefined;
}

const META = new Set([
  "count",
  "for_each",
  "depends_on",
  "provider",
  "lifecycle",
  "provisioner",
  "connection",
  "dynamic",
]);

/** Evaluates the fixed source against today's objects, and lists what it would still do to those that are wanted. */
export function rehearse(context: Context, fixed: SourceTree, outcome: Outcome, victims: Slot[]): Doubt[] {
  const { world, judge } = context.detection;
  const homeOf = (slot: Slot): Slot => outcome.moved.get(slot) ?? slot;
  const isKept = (slot: Slot): boolean =>
    slot.before !== undefined &&
    homeOf(slot).after !== undefined &&
    judge.fateOf(slot) !== "doomed" &&
    (!world.isMoved(slot) || outcome.moved.has(slot));
  const kept = context.plan.slots.filter(isKept);
  const objects = new Map<string, ValueMap>();
  for (const slot of context.plan.slots.filter(({ after }) => after))
    objects.set(addressUnder(outcome.newKeys, slot), { ...plannedValues(slot), id: "(new)" });
  for (const slot of kept) objects.set(addressUnder(outcome.newKeys, homeOf(slot)), slot.before as ValueMap);
  const root = new Scope(fixed, fixed.root, planFacts(context.plan, objects));

  const disturbed = new Set([...victims, ...outcome.moved.keys(), ...outcome.moved.values()]);
  const lost = victims
    .filter((slot) => !isKept(slot) && judge.fateOf(slot) !== "doomed")
    .map((slot): Doubt => ({ slot, path: [], isCertain: true }));
  const concerned = kept.filter(
    (slot) =>
      disturbed.has(slot) ||
      outcome.newKeys.has(homeOf(slot)) ||
      world.links.from(slot).some(({ target }) => disturbed.has(target)),
  );
  const indexes = new Map<Instance[], Map<unknown, Instance>>();
  const spotIn = (start: Scope, keys: NewKeys, slot: Slot): Spot | undefined => {
    const scope = lineage(slot.module).reduce<Scope | undefined>((outer, module: ModuleInstance) => {
      const call = outer?.module.sites.get(`module.${module.name}`);
      return call && outer?.called(call)?.get(keys.get(module) ?? module.key);
    }, start);
    const site = scope?.module.sites.get(`${slot.type}.${slot.name}`);
    const all = site && scope?.instances(site);
    const instance =
      all && cached(indexes, all, () => new Map(all.map((one) => [one.key, one]))).get(keys.get(slot) ?? slot.key);
    return scope && site && instance && { scope, site, instance };
  };

  return lost.concat(
    concerned.flatMap((slot) => {
      const home = homeOf(slot);
      const [spot, earlier] = [spotIn(root, outcome.newKeys, home), spotIn(context.root, new Map(), home)];
      if (earlier && !spot) return [{ slot, path: [], isCertain: true }];
      const originals = new Map(
        earlier ? argumentsIn(earlier.site.block).map(([path, expr]) => [path.join(), expr]) : [],
      );
      const doubts: Doubt[] = [];
      const settled: Path[] = [];
      for (const [path, expr] of spot && earlier ? argumentsIn(spot.site.block) : []) {
        const value = (spot as Spot).scope.evaluate(expr, spot?.instance);
        const original = originals.get(path.join());
        const planned = original && earlier?.scope.evaluate(original, earlier.instance);
        if (!isKnown(value) || isTag(path)) continue;
        settled.push(path);
        if (value === null || isSameOrReordered(value, slot, path)) continue;
        const links = world.links.from(slot).filter((link) => pathsMeet(link.path, path));
        if (
          links.length
            ? links.some(({ target }) => !isKept(target)) || (Array.isArray(value) && !world.forces(slot.type, path))
            : isAskedFor(value, planned, slot, home, path)
        )
          continue;
        doubts.push({ slot, path, isCertain: true, spot, expr });
      }
      const open = differences(slot, home).filter(({ path }) => !settled.some((one) => pathsMeet(one, path)));
      const unsure = open.filter(({ path, to }) => {
        const link = world.links
          .from(slot)
          .find(
            (one) => pathsMeet(one.path, path) && one.path.length === path.length && one.path.at(-1) === path.at(-1),
          );
        if (link) return isKept(link.target) && !staysLinked(slot, link.target, path, to);
        return (
          to !== undefined &&
          world.forces(slot.type, path) &&
          !outcome.pinnedBlind.has(slot) &&
          (!spot || !world.pins.has(slot))
        );
      });
      return [...doubts, ...unsure.map(({ path }): Doubt => ({ slot, path, isCertain: !spot }))];
    }),
  );

  /** A change that the fix leaves as it is, and that replaces nothing, is the author's own. */
  function isAskedFor(value: Value, planned: Value | undefined, slot: Slot, home: Slot, path: Path): boolean {
    const isUntouched = isKnown(planned) && sameValue(value, planned);
    const isReformatted = canonical(valueAt(slot.before, path)) === canonical(valueAt(home.after, path));
    return isUntouched
      ? isReformatted || !world.forces(slot.type, path)
      : !world.forces(slot.type, path) && typeof value === "object";
  }

  /** Without source to evaluate: a link holds if its target stays put, or moves in step with the object. */
  function staysLinked(slot: Slot, target: Slot, path: Path, to: string | undefined): boolean {
    if (typeof path.at(-1) === "number" && !world.forces(slot.type, path)) return true;
    const known = to === undefined ? undefined : world.links.ownerOf(to);
    if (known) return homeOf(target) === known;
    if (homeOf(target) === target) return homeOf(slot) === slot;
    const positionOf = (one: Slot): unknown => one.key ?? one.module.key;
    const isInStep = positionOf(slot) === positionOf(target) && positionOf(homeOf(slot)) === positionOf(homeOf(target));
    return isInStep || (!world.originAround(target) && to === undefined);
  }
}

function isSameOrReordered(value: Value, slot: Slot, path: Path): boolean {
  const before = valueAt(slot.before, path);
  const sorted = (list: unknown[]): string => list.map(String).sort().join();
  const isSetLike =
    Array.isArray(value) &&
    Array.isArray(before) &&
    sorted(before) === before.join() &&
    sorted(value) === sorted(before);
  return sameValue(value, before) || isSetLike;
}

/** The arguments of a block and of its nested blocks, each with its path in the plan. */
function argumentsIn(body: Body, outer: Path = []): [Path, Expr][] {
  const own = body.attributes
    .filter(({ name }) => outer.length || !META.has(name))
    .map(({ name, expr }): [Path, Expr] => [[...outer, name], expr]);
  const nested = body.blocks.filter(
    (block) =>
      !META.has(block.type) &&
      block.type !== "timeouts" &&
      body.blocks.filter(({ type }) => type === block.type).length === 1,
  );
  return [...own, ...nested.flatMap((block) => argumentsIn(block, [...outer, block.type, 0]))];
}

import { cached } from "../base/collections.ts";
import type { Matching } from "../detect/match/matching.ts";
import { type Difference, differences, isTag, pathId, pathsMeet } from "../detect/objects/features.ts";
import { planFacts, plannedValues } from "../hcl/evaluate/facts.ts";
import { type Instance, Scope, type Spot } from "../hcl/evaluate/scope.ts";
import { isKnown, sameValue, type Value, type ValueMap } from "../hcl/evaluate/value.ts";
import type { Body, Expr } from "../hcl/parse/ast.ts";
import type { Site, SourceTree } from "../hcl/tree.ts";
import { lineage } from "../plan/address.ts";
import type { Slot } from "../plan/model.ts";
import { canonical, type Json, type Path, valueAt } from "../plan/values.ts";
import type { Context } from "./context.ts";
import { addressUnder, type NewKeys } from "./from-plan/moves.ts";

/** Where a fix puts things. Objects that are not in `moved` stay at the address that they have. */
export interface Outcome {
  newKeys: NewKeys;
  moved: Map<Slot, Slot>;
}

/** An attribute of a kept object that the fix would still change, or of which that cannot be told. */
export interface Doubt {
  slot: Slot;
  /** Empty if the object would not be kept at all. */
  path: Path;
  isCertain: boolean;
  spot?: Spot;
  expr?: Expr;
}

const META = /^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|dynamic|timeouts)$/;

/** Evaluates the fixed source against today's objects, and lists what it would still do to those that are wanted. */
export class Rehearsal {
  private readonly matching: Matching;
  private readonly kept: Set<Slot>;
  private readonly root: Scope;
  private readonly indexes = new Map<Instance[], Map<unknown, Instance>>();

  constructor(
    private readonly context: Context,
    fixed: SourceTree,
    private readonly outcome: Outcome,
  ) {
    const { matching, fateOf } = context.detection;
    const { slots } = context.plan;
    const arrives = (slot: Slot): boolean =>
      matching.isMoved(slot) ? outcome.moved.has(slot) : slot.after !== undefined;
    this.matching = matching;
    this.kept = new Set(slots.filter((slot) => slot.before && arrives(slot) && fateOf(slot) !== "intended"));
    const objects = new Map<string, ValueMap>();
    for (const slot of slots.filter(({ after }) => after))
      objects.set(addressUnder(outcome.newKeys, slot), { ...plannedValues(slot), id: "(new)" });
    for (const slot of this.kept)
      objects.set(addressUnder(outcome.newKeys, this.homeOf(slot)), slot.before as ValueMap);
    this.root = new Scope(fixed, fixed.root, planFacts(context.plan, objects));
  }

  doubts(victims: Slot[]): Doubt[] {
    const { moved, newKeys } = this.outcome;
    const disturbed = new Set([...victims, ...moved.keys(), ...moved.values()]);
    const isConcerned = (slot: Slot): boolean =>
      disturbed.has(slot) ||
      newKeys.has(slot) ||
      this.matching.links.from(slot).some(({ target }) => disturbed.has(target));
    return [
      ...victims.filter((slot) => !this.kept.has(slot)).map((slot): Doubt => ({ slot, path: [], isCertain: true })),
      ...[...this.kept].filter(isConcerned).flatMap((slot) => this.doubtsAbout(slot)),
    ];
  }

  private homeOf(slot: Slot): Slot {
    return this.outcome.moved.get(slot) ?? slot;
  }

  private doubtsAbout(slot: Slot): Doubt[] {
    const home = this.homeOf(slot);
    const [spot, earlier] = [
      this.spotOf(home, this.root, this.outcome.newKeys),
      this.spotOf(home, this.context.root, new Map()),
    ];
    if (earlier && !spot) return [{ slot, path: [], isCertain: true }];
    const originals = new Map(
      earlier ? argumentsIn(earlier.site.block).map(([path, expr]) => [pathId(path), expr]) : [],
    );
    const doubts: Doubt[] = [];
    const settled: Path[] = [];
    for (const [path, expr] of spot ? argumentsIn(spot.site.block) : []) {
      const value = spot?.scope.evaluate(expr, spot.instance);
      if (!spot || !isKnown(value) || isTag(path)) continue;
      settled.push(path);
      const original = originals.get(pathId(path));
      const planned = original && earlier?.scope.evaluate(original, earlier.instance);
      if (!this.isHarmless(slot, path, value, planned)) doubts.push({ slot, path, isCertain: true, spot, expr });
    }
    const open = differences(slot, home).filter(({ path }) => !settled.some((one) => pathsMeet(one, path)));
    const unsure = open.filter((difference) => !this.isSafeUnseen(slot, difference));
    return [...doubts, ...unsure.map(({ path }): Doubt => ({ slot, path, isCertain: false }))];
  }

  /** `value` is what the fixed source gives an argument, and `planned` what the source gave it before. */
  private isHarmless(slot: Slot, path: Path, value: Json, planned: Value | undefined): boolean {
    const before = valueAt(slot.before, path);
    if (sameValue(value, before) || isSameSet(value, before)) return true;
    if (value === null) return planned === null;
    const forces = this.matching.forces(slot.type, path);
    const links = this.matching.links.from(slot).filter((link) => pathsMeet(link.path, path));
    if (links.length) return links.some(({ target }) => !this.kept.has(target)) || (Array.isArray(value) && !forces);
    if (!isKnown(planned) || !sameValue(value, planned)) return !forces && typeof value === "object";
    // What the fix leaves as it is was asked for by the author, or is only reformatted by the provider.
    return !forces || canonical(before) === canonical(valueAt(this.homeOf(slot).after, path));
  }

  /** Where source cannot be evaluated, a difference is safe if it is pinned, forces nothing, or is a link that holds. */
  private isSafeUnseen(slot: Slot, { path, to }: Difference): boolean {
    const { matching } = this;
    const forces = matching.forces(slot.type, path);
    const target = matching.links.from(slot).find((link) => pathId(link.path) === pathId(path))?.target;
    if (!target)
      return (
        to === undefined || !forces || this.context.detection.pinsOf(slot).some((pin) => pathsMeet(pin.path, path))
      );
    if (!this.kept.has(target) || (typeof path.at(-1) === "number" && !forces)) return true;
    const [home, targetHome] = [this.homeOf(slot), this.homeOf(target)];
    if (to !== undefined) return targetHome === matching.links.ownerOf(to);
    // An unknown link holds if its target is pinned in place, is rekeyed, or moves in step with the object.
    if (targetHome === target) return home === slot && target.action === "replace";
    const positionOf = ({ key, module }: Slot): unknown => key ?? module.key;
    return (
      !matching.originAround(target) ||
      (positionOf(slot) === positionOf(target) && positionOf(home) === positionOf(targetHome))
    );
  }

  private spotOf(slot: Slot, root: Scope, keys: NewKeys): Spot | undefined {
    let scope: Scope | undefined = root;
    for (const module of lineage(slot.module)) {
      const call: Site | undefined = scope?.module.sites.get(`module.${module.name}`);
      scope = call && scope?.called(call)?.get(keys.get(module) ?? module.key);
    }
    const site = scope?.module.sites.get(`${slot.type}.${slot.name}`);
    const all = site && scope?.instances(site);
    const instance =
      all && cached(this.indexes, all, () => new Map(all.map((one) => [one.key, one]))).get(keys.get(slot) ?? slot.key);
    return scope && site && instance && { scope, site, instance };
  }
}

/** A provider stores a set in sorted order, whatever order the source gives. */
const isSameSet = (value: Json, before: Json | undefined): boolean =>
  Array.isArray(value) &&
  Array.isArray(before) &&
  canonical(value.map(canonical).sort()) === canonical(before.map(canonical));

/** The arguments of a block and of its nested blocks, each with its path in the plan. */
function argumentsIn(body: Body, outer: Path = []): [Path, Expr][] {
  const own = body.attributes.filter(({ name }) => outer.length || !META.test(name));
  const nested = body.blocks.filter(
    ({ type }) => !META.test(type) && body.blocks.filter((other) => other.type === type).length === 1,
  );
  return [
    ...own.map(({ name, expr }): [Path, Expr] => [[...outer, name], expr]),
    ...nested.flatMap((block) => argumentsIn(block, [...outer, block.type, 0])),
  ];
}

import { cached, groupBy, perObject } from "../../base/collections.ts";
import { planFacts, plannedValues } from "../../hcl/evaluate/facts.ts";
import { type Facts, type Instance, Scope, type Spot } from "../../hcl/evaluate/scope.ts";
import { isKnown, partly, UNKNOWN, type Value, type ValueMap } from "../../hcl/evaluate/value.ts";
import type { Site, SourceTree } from "../../hcl/tree.ts";
import { argumentNames, argumentValue } from "../../hcl/what-if/arguments.ts";
import { type Key, keySuffix, lineage, type ModuleInstance, within } from "../../plan/address.ts";
import type { Lookup, Slot } from "../../plan/model.ts";
import { canonical, child } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { moduleUnder, type NewKeys } from "../from-plan/moves.ts";
import { editedVariables } from "../variables.ts";

/** Where a fix puts things. */
export interface Placement {
  newKeys: NewKeys;
  /** The block that declares a wanted slot once a module's switch is set, where that is another than in the plan. */
  newNames: Map<Slot, string>;
  /** The objects that are moved, each with the wanted slot that it goes to. */
  moved: Map<Slot, Slot>;
  /** The objects that go with a removed member, although the plan by itself would keep them. */
  dropped: Set<Slot>;
  /** The objects that stay at their address because their list gets its old order back. */
  held: Set<Slot>;
}

export const unchanged = (): Placement => ({
  newKeys: new Map(),
  newNames: new Map(),
  moved: new Map(),
  dropped: new Set(),
  held: new Set(),
});

export const addressIn = ({ newKeys, newNames }: Placement, slot: Slot): string =>
  within(
    moduleUnder(newKeys, slot.module),
    `${slot.type}.${newNames.get(slot) ?? slot.name}${keySuffix(newKeys.get(slot) ?? slot.key)}`,
  );

/** Whether a text holds a value that the cloud has yet to assign to a new object. */
export const isAssignedLater = (text: string): boolean => text.includes("(new ");

/** The block of the new object whose assigned value a text holds. */
export const newBlockIn = (text: string): string | undefined => /\(new ([^ ]+) /.exec(text)?.[1];

const ASSIGNED = /(^|_)(id|arn|self_link)$/;

/** Source, evaluated with today's objects at the addresses that a fix gives them. */
export class Stage {
  readonly root: Scope;
  /** The objects that exist, are still wanted, and have a place under this fix. */
  readonly kept: Set<Slot>;
  private readonly today: Facts;
  private readonly objects: Map<string, Slot>;
  private readonly wanted: Map<string, Slot>;
  private readonly answers = new Map<string, Map<string | undefined, Lookup[]>>();

  constructor(
    private readonly context: Context,
    tree: SourceTree,
    private readonly placement: Placement,
  ) {
    const { matching, fateOf } = context.detection;
    const { moved, dropped, held } = placement;
    const { slots } = context.plan;
    const arrives = (slot: Slot): boolean =>
      held.has(slot) || (matching.isMoved(slot) ? moved.has(slot) : slot.after !== undefined);
    // A fix may know better than the plan where an object belongs, as with one that only serves a moving member.
    const isSpared = (slot: Slot): boolean => moved.has(slot) && moved.get(slot) !== matching.destinationOf(slot);
    const isKept = (slot: Slot): boolean =>
      isSpared(slot) || (arrives(slot) && fateOf(slot) !== "intended" && !dropped.has(slot));
    this.kept = new Set(slots.filter((slot) => slot.before && isKept(slot)));
    this.objects = new Map(Array.from(this.kept, (slot) => [addressIn(placement, moved.get(slot) ?? slot), slot]));
    // What the plan wants at an address says nothing once the list behind it has another order.
    const reordered = new Set(Array.from(held, ({ block }) => block));
    this.wanted = new Map(
      slots.filter(({ after, block }) => after && !reordered.has(block)).map((one) => [addressIn(placement, one), one]),
    );
    this.today = planFacts(context.plan);
    const edited = editedVariables(context, tree);
    this.root = new Scope(tree, tree.root, {
      ...this.today,
      variable: (name) => child(edited, name) ?? this.today.variable(name),
      object: (address, spot) =>
        spot.site.block.type === "data" ? this.lookup(address, spot) : this.resource(address, spot),
    });
  }

  /** Where the source declares a slot of the plan. */
  spotOf(slot: Slot): Spot | undefined {
    const { newKeys, newNames } = this.placement;
    const name = `${slot.type}.${newNames.get(slot) ?? slot.name}`;
    return spotIn(scopeIn(this.root, slot.module, newKeys), name, newKeys.get(slot) ?? slot.key);
  }

  /** Where the source declares the address that an object of today comes to have. */
  spotOfObject(slot: Slot): Spot | undefined {
    return this.spotOf(this.placement.moved.get(slot) ?? slot);
  }

  /** A new object is made of its arguments, so that it follows the pins and the order of the fix. */
  private resource(address: string, { scope, site, instance }: Spot): ValueMap {
    const present = this.objects.get(address)?.before;
    if (present) return present;
    const slot = this.wanted.get(address);
    const block = [...scope.calls, site].map(({ name }) => name).join(".");
    const assigned = (name: string): Value => `(new ${block} ⟦${address}⟧ ${name})`;
    const planned: ValueMap = slot ? plannedValues(slot) : {};
    const rest = (name: string): Value =>
      Object.hasOwn(planned, name) ? (planned[name] as Value) : ASSIGNED.test(name) ? assigned(name) : UNKNOWN;
    const object: ValueMap = { ...planned, id: assigned("id") };
    for (const { name, expr } of site.block.attributes.filter(({ name }) => argumentNames(site.block).includes(name))) {
      let value: Value | undefined;
      const get = (): Value => {
        value ??= scope.evaluate(expr, instance);
        return value === null || value === UNKNOWN ? rest(name) : value;
      };
      Object.defineProperty(object, name, { enumerable: true, get });
    }
    return partly(object, rest);
  }

  /** A repeated lookup may have another address under the fix. The same question still gets the same answer. */
  private lookup(address: string, spot: Spot): ValueMap | undefined {
    if (!address.includes("[")) return this.today.object(address, spot);
    const { context, placement } = this;
    const block = [...spot.scope.calls, spot.site].map(({ name }) => name).join(".");
    const answers = cached(this.answers, block, () =>
      groupBy(
        context.plan.lookups.filter((lookup) => nameOf(lookup) === block),
        (lookup) => questionOf(spotIn(context.scopeOf(lookup.module), spot.site.name, lookup.key)),
      ),
    );
    const question = questionOf(spot);
    const isHere = ({ module, key }: Lookup): boolean =>
      within(moduleUnder(placement.newKeys, module), spot.site.name + keySuffix(key)) === address;
    const alike = question === undefined ? [] : (answers.get(question) ?? []);
    const unclear = question === undefined ? [...answers.values()].flat() : (answers.get(undefined) ?? []);
    return (alike.find(isHere) ?? alike[0] ?? (placement.held.size ? undefined : unclear.find(isHere)))?.values;
  }
}

const nameOf = ({ module, type, name }: Lookup): string => within(module.path, `data.${type}.${name}`);

function questionOf(spot: Spot | undefined): string | undefined {
  if (!spot) return undefined;
  const { scope, site, instance } = spot;
  const values = argumentNames(site.block).map((name) => argumentValue(scope, site.block, instance, name));
  return isKnown(values) ? canonical(values) : undefined;
}

export function scopeIn(root: Scope, module: ModuleInstance, keys: NewKeys = new Map()): Scope | undefined {
  let scope: Scope | undefined = root;
  for (const step of lineage(module)) {
    const call: Site | undefined = scope?.module.sites.get(`module.${step.name}`);
    scope = call && scope?.called(call)?.get(keys.get(step) ?? step.key);
  }
  return scope;
}

const byKey = perObject((instances: Instance[]) => new Map(instances.map((one) => [one.key, one])));

export function spotIn(scope: Scope | undefined, name: string, key: Key): Spot | undefined {
  const site = scope?.module.sites.get(name);
  const instances = site && scope?.instances(site);
  const instance = instances && byKey(instances).get(key);
  return scope && site && instance && { scope, site, instance };
}

/** Where the source, as it is written today, declares a slot of the plan. */
export const plannedSpot = (context: Context, slot: Slot): Spot | undefined =>
  spotIn(context.scopeOf(slot.module), `${slot.type}.${slot.name}`, slot.key);

import { cached } from "../base/collections.ts";
import { forcingAttributes, isCatalogued } from "../catalogue/catalogue.ts";
import { hclAddress, planFacts } from "../hcl/evaluate/facts.ts";
import { isKnown } from "../hcl/evaluate/value.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { argumentNames } from "../hcl/what-if/arguments.ts";
import { type Evaluated, linksIn, Run } from "../hcl/what-if/run.ts";
import { ModuleIndex } from "../plan/address.ts";
import { blankSlot, isCreated, type Plan, type Slot } from "../plan/model.ts";
import { canonical, child, isMarked, type Json, type JsonObject, stringsIn } from "../plan/values.ts";

/** An argument that reads an object which is yet to be created. */
const LATER = Symbol("known after the apply");

/**
 * An errored plan with the changes that Terraform did not get to, worked out from source. Only plain arguments and
 * references are followed; whatever else an object holds is taken to stay. A block that cannot be evaluated is left as is.
 */
export function withUnplannedChanges(plan: Plan, tree: SourceTree): Plan {
  const run = new Run(tree, tree.root, planFacts(plan), (_, value) => value);
  const present = new Map(plan.slots.map((slot) => [hclAddress(slot), slot]));
  const wanted = new Map<string, { block: string; instance: Evaluated }>();
  const evaluated = new Set<string>();
  for (const block of new Set(plan.slots.filter(({ isUnplanned }) => isUnplanned).map(({ block }) => block))) {
    const instances = run.instancesOf(block);
    if (instances) evaluated.add(block);
    for (const instance of instances ?? []) wanted.set(instance.address, { block, instance });
  }

  const modules = new ModuleIndex();
  const slots = new Map<string, Slot | undefined>();
  const slotAt = (address: string): Slot | undefined =>
    cached(slots, address, () => {
      const [old, next] = [present.get(address), wanted.get(address)];
      if (old && !(old.isUnplanned && evaluated.has(old.block))) return old;
      if (!next) return old && { ...old, action: "delete", after: undefined, isUnplanned: false };
      // A reference that leads back here finds the object as it is.
      slots.set(address, old);
      return changed(old ?? emptySlot(next.block, next.instance, modules), argumentsOf(next.instance, slotAt));
    });
  const addresses = new Set([...present.keys(), ...wanted.keys()]);
  return { ...plan, slots: [...addresses].flatMap((address) => slotAt(address) ?? []) };
}

function emptySlot(block: string, { address, scope, site, instance }: Evaluated, modules: ModuleIndex): Slot {
  const [type = "", name = ""] = site.block.labels;
  return blankSlot({ address, block, module: modules.get(scope.address), type, name, key: instance.key }, "create");
}

/** The arguments that can be worked out, with the IDs that their references will have. */
function argumentsOf(
  instance: Evaluated,
  slotAt: (address: string) => Slot | undefined,
): Map<string, Json | typeof LATER> {
  const values = new Map<string, Json | typeof LATER>();
  for (const name of argumentNames(instance.site.block)) {
    const value = instance.argument(name);
    // Providers add defaults to nested blocks and reformat documents, so those would always look changed.
    if (
      !isKnown(value) ||
      value === null ||
      instance.site.block.blocks.some(({ type, labels }) => [type, ...labels].includes(name))
    )
      continue;
    const links = stringsIn(value)
      .flatMap(linksIn)
      .map((link) => ({ ...link, target: slotAt(link.address) }));
    const isLater = links.some(
      ({ target, attribute }) =>
        target &&
        isCreated(target) &&
        (isMarked(target.unknown, [attribute]) || child(target.after, attribute) === undefined),
    );
    const resolved = isLater
      ? LATER
      : withLinks(value, (address, attribute) => child(slotAt(address)?.after, attribute));
    if (resolved !== undefined && !/^\s*[{[]/.test(typeof resolved === "string" ? resolved : ""))
      values.set(name, resolved);
  }
  return values;
}

/** Puts the attribute of an object in place of each link to it. Undefined if one is missing. */
function withLinks(value: Json, attributeOf: (address: string, name: string) => Json | undefined): Json | undefined {
  let isWhole = true;
  const text = JSON.stringify(value, (_, inner: Json) =>
    typeof inner === "string"
      ? inner.replace(/⟦.+?⟧\w+⟧/gs, (written) => {
          const [link] = linksIn(written);
          const found = link && attributeOf(link.address, link.attribute);
          isWhole &&= typeof found === "string";
          return String(found);
        })
      : inner,
  );
  return isWhole ? JSON.parse(text) : undefined;
}

function changed(slot: Slot, values: Map<string, Json | typeof LATER>): Slot {
  const { before, type } = slot;
  const differing = [...values].filter(([name, value]) => value === LATER || !isSame(value, child(before, name)));
  if (before && !differing.length) return { ...slot, isUnplanned: false };
  // Of a type that the catalogue lacks, a changed reference or name is taken to force a replacement.
  const forces = (name: string): boolean =>
    isCatalogued(type) && forcingAttributes(type).length
      ? forcingAttributes(type).includes(name)
      : /(^|_)(id|name)$/.test(name);
  const forcing = differing.map(([name]) => name).filter(forces);
  const action = !before ? "create" : forcing.length ? "replace" : "update";
  // A new object keeps nothing that the cloud assigned to the old one.
  const after: JsonObject = action === "update" ? { ...before } : {};
  const unknown: JsonObject = action === "update" ? {} : { id: true };
  for (const [name, value] of values) {
    if (value !== LATER) after[name] = value;
    else {
      delete after[name];
      unknown[name] = true;
    }
  }
  const replacePaths = action === "replace" ? forcing.map((name) => [name]) : [];
  return { ...slot, action, after, unknown, replacePaths, isUnplanned: false };
}

/** A provider may keep a list as a set, and give it back in another order. */
function isSame(written: Json, stored: Json | undefined): boolean {
  const text = (value: Json | undefined): string =>
    Array.isArray(value) ? value.map(canonical).sort().join() : canonical(value);
  return text(written) === text(stored);
}

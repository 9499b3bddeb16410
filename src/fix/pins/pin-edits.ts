import { cached, groupBy } from "../../base/collections.ts";
import { bare, type Expr } from "../../hcl/parse/ast.ts";
import { isCall, type ModuleSource, type Site, textOf } from "../../hcl/tree.ts";
import { lineage, type ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import type { PinWriter } from "../keys/convert.ts";
import { CountKeying } from "../keys/count-keying.ts";
import { normalised } from "../keys/snippets.ts";
import { joinNames, nounOfBlock, nounOfEntry, plural, spokenNoun } from "../names.ts";
import type { Writing } from "../writing.ts";
import { type SourceLoop, sourceLoopOf } from "./at-source.ts";
import { firstOf } from "./declarations.ts";
import { echoesOf, formulaOf } from "./formulas.ts";
import { Guards } from "./guards.ts";
import type { KeyPick } from "./key-picks.ts";
import { type Numbering, numberingFor, ownerOf } from "./numbers.ts";
import type { PinChoice } from "./pin-choice.ts";
import { type Keyed, PinKeys } from "./pin-keys.ts";
import { type PinPlace, routeTo } from "./pin-places.ts";
import { type Pinned, PinnedValues, tableNames } from "./pinned-values.ts";
import type { PositionalValues } from "./positional.ts";
import { type Reference, Tables } from "./tables.ts";

/** Puts pins in place of the formulas, each with a guard against a new member that has none. */
export class PinEditor {
  readonly writers = new Map<ModuleSource, Map<Expr, PinWriter>>();
  readonly tables: Tables;
  private readonly guards: Guards;
  private readonly values: PinnedValues;
  private readonly picks = new Map<string, Reference>();
  private readonly keys: PinKeys;

  constructor(
    private readonly context: Context,
    private readonly keyed: Keyed,
    private readonly choice: PinChoice,
    writing: Writing,
  ) {
    this.tables = new Tables(context, writing, (site) => keyed.movers.sites.has(site));
    this.keys = new PinKeys(context, keyed, this.tables, choice.pins);
    this.guards = new Guards(context, writing);
    this.values = new PinnedValues(context, choice.assignments);
  }

  /** One number for each member serves best where several values are made from the position alone. */
  addAll(positional: PositionalValues): void {
    const { context, keyed, values } = this;
    const ownerAt = (place: PinPlace): Site | undefined => ownerOf(place, keyed.movers.sites);
    const byKeying = groupBy(this.choice.places, (place) =>
      keyed.keyings.find(({ sites }) => sites.includes(ownerAt(place) as Site)),
    );
    for (const [keying, places] of byKeying) {
      const followsPosition = (place: PinPlace): boolean =>
        !positional.followsLength(ownerAt(place) as Site, place.block, place.path);
      const isCandidate = keying instanceof CountKeying && places.every(followsPosition);
      const numbering = isCandidate ? numberingFor(context, keying, places, keyed) : undefined;
      const uses = [...(numbering?.uses.values() ?? [])].flatMap(({ exprs }) => exprs);
      const isBetter = (place: PinPlace): boolean => place.site !== ownerAt(place) || values.isUnfit(place);
      if (isCandidate && numbering && (uses.length > 1 || places.some(isBetter))) this.addNumbers(keying, numbering);
      else for (const place of places) this.addValues(place);
    }
  }

  addKeyPick({ reading, site, calls, module, member }: KeyPick): void {
    const { expr, file } = reading;
    const noun = nounOfEntry(textOf(file, expr), member);
    // Blocks that make the same pick share one pin.
    const table = cached(this.picks, `${module.address} ${normalised({ text: file.text, expr })}`, () => {
      const names = [site.block.labels.at(-1) ?? "", nounOfBlock(site)].map((owner) => joinNames(owner, noun));
      const rows = [{ keys: this.keys.outerKeys(calls, module), value: member }];
      const what = `${noun} of ${site.name}`;
      return this.tables.declare({ id: expr, site, calls, names, what, hasKey: false, rows });
    });
    this.put(site, expr, (rewritten) =>
      table.isOptional ? `coalesce(${table.text}, ${rewritten(expr)})` : table.text,
    );
  }

  /** `repetitions` has the new `for_each` of each block that got keys. */
  writeGuards(repetitions: Map<Site, string>): void {
    this.keys.repetitions = repetitions;
    this.guards.write();
  }

  private addNumbers(keying: CountKeying, { uses, numbers }: Numbering): void {
    const { context } = this;
    const site = firstOf([...uses.keys()]);
    const { memberNoun: noun, numberNoun: number } = keying.key;
    const [table] = Array.from(groupBy(numbers, ([module]) => module.path).values(), (modules) => {
      const calls = routeTo(context, (modules[0] as [ModuleInstance, unknown])[0].path);
      const rows = modules.flatMap(([module, own]) =>
        Array.from(own, ([key, value]) => ({ keys: [...this.keys.outerKeys(calls, module), key], value })),
      );
      const names = [noun, nounOfBlock(site)].map((stem) => joinNames(stem, plural(number)));
      const what = `${number} of each ${noun.replaceAll("_", " ")}`;
      return this.tables.declare({ id: keying, site, calls, names, what, hasKey: true, rows });
    }) as [Reference];
    const needs = `${number === "number" ? "a" : "an"} ${number} that no other ${noun.replaceAll("_", " ")} has`;
    const isOften = [...uses.values()].flatMap(({ exprs }) => exprs).length > 1;
    for (const [user, { exprs, isAtRisk }] of uses) {
      const guarded = isAtRisk || !table.isOptional ? this.guard(user, table, needs, "each.key", []) : true;
      for (const expr of exprs) {
        this.put(user, expr, (rewritten) => {
          const named = table.isOptional && guarded && isOften ? keying.numberIn(user, table.text) : undefined;
          return named ?? lookedUp(table, "each.key", () => rewritten(expr), isCall(user), guarded);
        });
      }
    }
  }

  private addValues(place: PinPlace): void {
    const { context, values } = this;
    const { site, calls } = place;
    const slots = this.slotsToPin(place);
    const loop = values.isSecret(place) ? undefined : sourceLoopOf(context, place, slots);
    if (loop) {
      this.addAtSource(place, loop, slots);
      return;
    }
    const { formula, users } = formulaOf(context, values, place, slots);
    const pinned = values.pinned(place, formula.expr);
    const key = this.keys.ownKey(place);
    const rows = users.map((slot) => ({
      keys: [...this.keys.outerKeys(calls, slot.module), ...(key ? [key.of(slot)] : [])],
      value: pinned.valueFor(slot),
    }));
    const what = `${pinned.noun} of ${key ? "each" : "the"} ${spokenNoun(place.resource)}`;
    const names = tableNames(place, pinned.stem, !!key);
    const table = this.tables.declare({ id: pinned.expr, site, calls, names, what, hasKey: !!key, rows });
    // A zone can be shared, so a new member may take the one that the formula gives it.
    const isFree = pinned.noun === "zone";
    const needs = needsOf(place, pinned);
    if (!key && table.perCall && !isFree)
      this.guard(calls[0] as Site, { text: table.perCall, isOptional: false }, needs, "each.key", []);
    const keying = this.keyed.keyings.find(({ sites }) => sites.includes(site));
    const isAlways = formula.expr === bare(place.expr);
    for (const expr of [pinned.expr, ...(key ? echoesOf(context, this.choice.places, place, pinned, users) : [])]) {
      this.put(site, expr, (rewritten) => {
        const original = (): string => rewritten(expr);
        if (!key) return table.isOptional ? `coalesce(${table.text}, ${original()})` : table.text;
        const exemptions = formula.exemptions.map((exemption) => exemption(rewritten));
        const guarded = isFree || this.guard(site, table, needs, key.text, exemptions);
        const keepsFormula = guarded && (table.isOptional || isFree || isCall(site));
        const named =
          keepsFormula && isAlways && keying instanceof CountKeying
            ? keying.pinnedValueIn(site, table.text, pinned.expr, pinned.stem, names)
            : undefined;
        return named ?? lookedUp(table, key.text, original, isFree || isCall(site) || exemptions.length > 0, guarded);
      });
    }
  }

  private addAtSource(place: PinPlace, loop: SourceLoop, slots: Slot[]): void {
    const { calls, module } = loop.reading;
    const site = [...place.calls, place.site][calls.length] as Site;
    const pins = new Map(
      slots.map((slot) => [canonical(valueAt(slot.after, place.path)), this.values.of(slot, place.path)]),
    );
    const outer = this.keys.outerKeys(calls, (slots[0] as Slot).module);
    const rows = Array.from(loop.values, ([key, value]) => ({
      keys: [...outer, key],
      value: pins.get(canonical(value)) ?? value,
    }));
    const pinned = this.values.pinned(place, loop.expr);
    const names = tableNames(
      { ...place, site: place.resource },
      pinned.expr === loop.expr ? pinned.stem : "cidr",
      true,
    );
    const what = `${pinned.expr === loop.expr ? pinned.noun : "range"} of each ${spokenNoun(place.resource)}`;
    const table = this.tables.declare({ id: loop.expr, site, calls, names, what, hasKey: true, rows });
    const needs = needsOf(place, pinned.expr === loop.expr ? pinned : { ...pinned, noun: "range" });
    const key = site === place.site && !isCall(site) ? this.keys.ownKey(place) : undefined;
    const isOwn = key && slots.every((slot) => loop.values.has(key.of(slot)));
    const guarded = isOwn ? this.guard(site, table, needs, key.text, []) : this.guards.canGuard(undefined);
    if (!isOwn && guarded) this.guards.addLoose({ above: site, table, needs, keys: () => loop.keys });
    cached(this.writers, module, () => new Map()).set(loop.expr, (rewritten: (expr: Expr) => string) =>
      lookedUp(table, loop.key, () => rewritten(loop.expr), true, guarded),
    );
  }

  /** All instances, in those instances of the module in which something changes or gets keys. */
  private slotsToPin(place: PinPlace): Slot[] {
    const all = this.values.wantedSlots(place);
    const hasKey = this.tables.keyText(place.site) !== undefined;
    const moduleOf = (slot: Slot): unknown => hasKey && lineage(slot.module)[place.calls.length - 1];
    const touched = new Set(all.filter((slot) => this.values.isAssigned(slot)).map(moduleOf));
    const isWhole = ownerOf(place, this.keyed.movers.sites) !== undefined || !touched.size;
    return all.filter((slot) => isWhole || touched.has(moduleOf(slot)));
  }

  /** Gives false where Terraform is too old for a guard. */
  private guard(site: Site, table: Reference, needs: string, key: string, exemptions: string[]): boolean {
    if (!this.guards.canGuard(site)) return false;
    if (isCall(site)) this.guards.addLoose({ above: site, table, needs, keys: () => this.keys.keysOf(site, key) });
    else this.guards.add(site, { table, needs, key, exemptions });
    return true;
  }

  private put({ module }: Site, expr: Expr, writer: PinWriter): void {
    cached(this.writers, module, () => new Map()).set(expr, writer);
  }
}

const needsOf = ({ resource }: PinPlace, { noun }: Pinned): string =>
  `${/^[aeio]/.test(noun) ? "an" : "a"} ${noun} that no other ${spokenNoun(resource).split(" ").at(-1)} has`;

/**
 * Reads a pin. The formula stays where someone may get to it: a caller that sets no pins, an instance that is worked
 * out before its guard, or one that needs no pin. Without a guard, a missing entry is an error and never a silent collision.
 */
function lookedUp(
  table: Reference,
  key: string,
  formula: () => string,
  keepsFormula: boolean,
  isGuarded: boolean,
): string {
  if (isGuarded && (table.isOptional || keepsFormula)) return `lookup(${table.text}, ${key}, ${formula()})`;
  const entry = `${table.text}[${key}]`;
  return table.isOptional ? `(length(${table.text}) == 0 ? ${formula()} : ${entry})` : entry;
}

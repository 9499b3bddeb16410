import { append, cached, groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { hclString } from "../../base/quoting.ts";
import { parseRange, sizeOf } from "../../base/ranges.ts";
import { pathName } from "../../detect/objects/features.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { argumentsOf, bare, type Expr, repetitionOf } from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";
import { lineage, type ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { isMarked, type Json, stringsIn, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import type { NewKeys } from "../from-plan/moves.ts";
import type { Assignment } from "../from-plan/pins.ts";
import type { PinWriter } from "../keys/convert.ts";
import { findKey, valuesOf } from "../keys/key-parts.ts";
import { hclValue, interpolated, type Names } from "../keys/snippets.ts";
import { addArgument, addLocal, addVariable } from "./declarations.ts";
import type { PinPlace } from "./pin-places.ts";

/** One pinned value, under the keys of the calls on the way to it and then its own. */
interface Row {
  keys: string[];
  value: Json;
}

const COMMENT =
  "Pinned, so that they no longer follow the number or order of members. Add an entry for each new member.";

/**
 * In the root, pins become a local map. A module gets an optional variable that only this root sets, so that its other
 * callers compute what they did before.
 */
export class PinEditor {
  readonly writers = new Map<ModuleSource, Map<Expr, PinWriter>>();
  private readonly variables = new Map<string, string>();
  private readonly assigned = new Map<Slot, Assignment[]>();

  constructor(
    private readonly context: Context,
    private readonly keyed: { sites: Set<Site>; newKeys: NewKeys },
    assignments: Assignment[],
    private readonly edits: Edits,
    private readonly names: Names,
  ) {
    for (const assignment of assignments) append(this.assigned, assignment.slot, assignment);
  }

  /** Only instances with a pin are listed, unless the block gets new keys: then all are, for the next reordering. */
  add(place: PinPlace, pinned: Set<Expr>): void {
    const { context } = this;
    const all = context.detection.matching.slotsOfBlock(place.block).filter(({ after }) => after);
    const scopeOf = (slot: Slot): ModuleInstance | undefined => lineage(slot.module).at(-1 - place.hoisted);
    const touched = new Set(all.filter((slot) => this.assigned.has(slot)).map(scopeOf));
    const route = context.tree.route(place.block).sites;
    const calls = route.slice(0, route.length - 1 - place.hoisted);
    const isWhole = [...calls, place.site].some((site) => this.keyed.sites.has(site)) || !touched.size;
    const slots = all.filter((slot) => isWhole || touched.has(scopeOf(slot)));
    const own = this.ownKey(place, pinned);
    const hidden = slots.some((slot) =>
      stringsIn(this.pinOf(slot, place)).some((text) => !context.plan.secrets.allows(slot.block, place.path, text)),
    );
    const target = hidden ? this.numberIn(place) : { expr: place.expr, pinOf: (slot: Slot) => this.pinOf(slot, place) };
    const rows = slots.map((slot): Row => {
      const holders = [...lineage(slot.module), slot];
      const outer = holders
        .slice(0, calls.length)
        .filter(({ key }) => key !== undefined)
        .map((holder) => String(this.keyed.newKeys.get(holder) ?? holder.key));
      return {
        keys: own ? [...outer, own.of(holders[calls.length] as Slot | ModuleInstance)] : outer,
        value: target.pinOf(slot),
      };
    });
    if ([...groupBy(rows, ({ keys }) => JSON.stringify(keys)).values()].some((twins) => twins.length > 1)) {
      throw new Declined(`several instances of ${place.block} take their ${pathName(place.path)} from one expression`);
    }
    const attribute = hidden
      ? "netnum"
      : String(place.path.findLast((step) => typeof step === "string")).replace(/_block$/, "");
    const resource = (route.at(-1) as Site).block.labels;
    const label = /^(this|main|default)$/.test(resource[1] ?? "") ? "" : `${resource[1]}_`;
    const wanted = `${label}${resource[0]?.split("_").at(-1)}_${attribute}${own && !attribute.endsWith("s") ? "s" : ""}`;
    const writer = calls.length
      ? this.throughVariable(place, calls, wanted, own?.text, rows)
      : this.inRoot(place.site, wanted, own?.text, rows);
    cached(this.writers, place.site.module, () => new Map()).set(target.expr, writer);
  }

  private pinOf(slot: Slot, { path }: PinPlace): Json {
    if (isMarked(slot.unknown, path))
      throw new Declined(`the ${pathName(path)} of ${slot.address} is not known yet, so it cannot be pinned`);
    const own = (this.assigned.get(slot) ?? []).filter((one) => path.every((step, i) => step === one.path[i]));
    return own.reduce(
      (value, one) => withValue(value, one.path.slice(path.length), one.value),
      valueAt(slot.after, path) ?? null,
    );
  }

  /** A sensitive range cannot be written down, but its number within its parent can. */
  private numberIn(place: PinPlace): { expr: Expr; pinOf: (slot: Slot) => Json } {
    const [parent, , number] = argumentsOf(bare(place.expr), "cidrsubnet") ?? [];
    const declined = new Declined(`the ${pathName(place.path)} of ${place.block} has to be pinned, and is sensitive`);
    if (!parent || !number) throw declined;
    const pinOf = (slot: Slot): number => {
      const scope = this.context.scopeOf(lineage(slot.module).at(-1 - place.hoisted) ?? rootOf(slot.module));
      const [whole, range] = [parseRange(scope?.evaluate(parent)), parseRange(this.pinOf(slot, place))];
      if (!whole || !range || range.prefix !== parseRange(valueAt(slot.after, place.path))?.prefix) throw declined;
      return Number((range.start - whole.start) / sizeOf(range));
    };
    return { expr: number, pinOf };
  }

  /** How the pinned block names its instances. One that keeps its count is pinned by zone or name where it has one. */
  private ownKey(
    { site }: PinPlace,
    pinned: Set<Expr>,
  ): { text: string; of(holder: Slot | ModuleInstance): string } | undefined {
    const { context, keyed } = this;
    const text = this.keyText(site);
    const plain =
      text === undefined
        ? undefined
        : { text, of: (holder: Slot | ModuleInstance) => String(keyed.newKeys.get(holder) ?? holder.key) };
    const parts =
      text === "count.index" && findKey(context, site, { keys: undefined, pinned, keyOfTarget: () => undefined });
    if (!parts) return plain;
    const of = (holder: Slot | ModuleInstance): string => {
      const scope = context.scopeOf("module" in holder ? holder.module : (holder.parent as ModuleInstance));
      const instance = scope?.instances(site)?.[holder.key as number];
      const key = scope && instance && valuesOf(scope, [instance], parts)?.[0];
      if (key === undefined) throw new Declined(`it cannot work out a key for ${holder.address}`);
      return key;
    };
    return { text: interpolated(parts.map(({ source }) => source)), of };
  }

  private keyText(site: Site): string | undefined {
    const style = repetitionOf(site.block)?.name;
    return style && (style === "count" && !this.keyed.sites.has(site) ? "count.index" : "each.key");
  }

  private inRoot(site: Site, wanted: string, key: string | undefined, rows: Row[]): PinWriter {
    if (!key) return () => table(rows);
    const name = this.names.fresh(site.module, "local", wanted);
    addLocal(this.edits, [site], name, table(rows), COMMENT);
    return () => `local.${name}[${key}]`;
  }

  private throughVariable(
    place: PinPlace,
    calls: Site[],
    wanted: string,
    key: string | undefined,
    rows: Row[],
  ): PinWriter {
    const { edits, names, context } = this;
    const empty = (level: number): string =>
      key || calls.slice(level + 1).some((call) => this.keyText(call)) ? "{}" : "null";
    const variableOf = (level: number): string => {
      const module = context.tree.calledBy(calls[level] as Site) as ModuleSource;
      const path = calls.slice(level + 1).map(({ block }) => block.labels[0]);
      return cached(this.variables, `${module.dir} ${path} ${place.site.name} ${place.expr.start}`, () => {
        const name = names.fresh(module, "var", [...path, wanted].join("_"));
        const leaf = rows.every(({ value }) => typeof value === "string") ? "string" : "any";
        const isLast = level === calls.length - 1;
        const description = `Fixed ${pathName(place.path)} for ${place.site.name}${key ? ", by member. Members that are not listed get a computed one" : ", in place of the computed one"}.`;
        addVariable(edits, module, name, {
          description: hclString(description),
          type: isLast ? (key ? `map(${leaf})` : leaf) : "any",
          default: empty(level),
        });
        if (!isLast)
          addArgument(edits, calls[level + 1] as Site, variableOf(level + 1), handOn(`var.${name}`, level + 1));
        return name;
      });
    };
    const handOn = (from: string, level: number): string => {
      const callKey = this.keyText(calls[level] as Site);
      return callKey ? `lookup(${from}, ${callKey}, ${empty(level)})` : from;
    };
    const [first] = calls as [Site];
    if (this.keyText(first)) {
      const local = names.fresh(first.module, "local", `${first.block.labels[0]}_${wanted}`);
      addLocal(edits, [first], local, table(rows), COMMENT);
      addArgument(edits, first, variableOf(0), handOn(`local.${local}`, 0));
    } else addArgument(edits, first, variableOf(0), table(rows), COMMENT);
    const name = `var.${variableOf(calls.length - 1)}`;
    return (original) => (key ? `lookup(${name}, ${key}, ${original()})` : `coalesce(${name}, ${original()})`);
  }
}

const rootOf = (module: ModuleInstance): ModuleInstance => (module.parent ? rootOf(module.parent) : module);

function withValue(whole: Json, [step, ...rest]: (string | number)[], value: Json): Json {
  if (step === undefined) return value;
  const inner = withValue(valueAt(whole, [step]) ?? null, rest, value);
  return Array.isArray(whole) ? whole.with(step as number, inner) : { ...(whole as object), [step]: inner };
}

function table(rows: Row[], depth = 0): string {
  const [first] = rows as [Row];
  if (depth >= first.keys.length) return hclValue(first.value);
  const lines = Array.from(
    groupBy(rows, ({ keys }) => keys[depth] as string),
    ([key, own]) => `${hclString(key)} = ${table(own, depth + 1)}`,
  );
  return `{\n  ${lines.join("\n").replaceAll("\n", "\n  ")}\n}`;
}

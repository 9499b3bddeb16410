import { Declined } from "../../base/errors.ts";
import type { Pin } from "../../detect/incident.ts";
import { argumentsOf, type Expr, repetitionOf } from "../../hcl/parse/ast.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import { lineage, type ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import type { NewKeys } from "../from-plan/moves.ts";
import type { Movers } from "../keys/companions.ts";
import { KeyFinder, valuesOf } from "../keys/key-parts.ts";
import type { Keying } from "../keys/keying.ts";
import { asOperand, interpolated, parseSnippet, render, replacingName } from "../keys/snippets.ts";
import type { PinPlace } from "./pin-places.ts";
import { spotAt } from "./pinned-values.ts";
import type { Tables } from "./tables.ts";

export interface Keyed {
  movers: Movers;
  newKeys: NewKeys;
  keyings: Keying[];
}

/** How a pinned block names its instances. */
interface OwnKey {
  text: string;
  of(slot: Slot): string;
}

/** The keys under which pins are looked up, once the patch is applied. */
export class PinKeys {
  /** The new `for_each` of each block that gets keys. It is known only once the modules are rewritten. */
  repetitions = new Map<Site, string>();

  constructor(
    private readonly context: Context,
    private readonly keyed: Keyed,
    private readonly tables: Tables,
    private readonly pins: Pin[],
  ) {}

  /** A block that keeps its count is pinned by zone or name where it has one, and else by position. */
  ownKey(place: PinPlace): OwnKey | undefined {
    const { context, keyed } = this;
    const { site, calls } = place;
    const text = this.tables.keyText(site);
    const holderOf = (slot: Slot): Slot | ModuleInstance => lineage(slot.module)[calls.length] ?? slot;
    const hints = { mates: [site], pins: this.pins, keyOfTarget: () => undefined };
    const parts = text === "count.index" ? new KeyFinder(context, site, hints).find() : undefined;
    if (!parts || parts.some(({ given }) => given))
      return text ? { text, of: (slot) => String(keyed.newKeys.get(holderOf(slot)) ?? holderOf(slot).key) } : undefined;
    const of = (slot: Slot): string => {
      const spot = spotAt(context, place, slot);
      const key = spot && valuesOf(spot.scope, [spot.instance], parts)?.[0];
      if (key === undefined) throw new Declined(`it cannot work out a key for ${slot.address}`);
      return key;
    };
    return { text: interpolated(parts.map(({ source }) => source)), of };
  }

  outerKeys(calls: Site[], module: ModuleInstance): string[] {
    return lineage(module)
      .filter((_, level) => calls[level] && this.tables.keyText(calls[level]))
      .map((holder) => String(this.keyed.newKeys.get(holder) ?? holder.key));
  }

  /** An expression for the keys of all instances of a module call. */
  keysOf(call: Site, key: string): string {
    const { tree } = this.context;
    const repetition = repetitionOf(call.block);
    const text = this.repetitions.get(call) ?? textOf(call.file, repetition?.expr as Expr);
    if (this.tables.keyText(call) === "count.index") {
      const own = key === "each.key" ? "count.index" : key;
      return `[for i in range(${text}) : tostring(${render(parseSnippet(tree, own), replacingName("count.index", "i"))})]`;
    }
    const { expr, text: source } = parseSnippet(tree, text);
    const [list] = argumentsOf(expr, "toset") ?? [];
    return list ? render({ text: source, expr: list }) : `[for key, _ in ${asOperand(tree, text)} : key]`;
  }
}

import { allDifferent } from "../../base/collections.ts";
import { asLookup, type Expr, namesIn, walk } from "../../hcl/parse/ast.ts";
import { joinNames, listName, singular } from "../names.ts";
import { isWithin } from "./snippets.ts";
import type { Use } from "./uses.ts";

/** Something that a block works out from its position. `source` is in terms of `count.index`. */
interface Held {
  source(): string;
  field: string;
}

/** What `each.value` holds in one block: the member's own entry, or else values that go with the member. */
export class EachValue {
  private readonly byId = new Map<string, Held>();
  private isSettled = false;

  constructor(public holdsEntry: boolean) {}

  get values(): Held[] {
    return [...this.byId.values()];
  }

  /** Asks for a value, during the first pass. */
  want(id: string, value: () => Held): void {
    if (!this.isSettled) this.byId.set(id, value());
  }

  /** How the block reads a value, if `each.value` holds it. */
  read(id: string): string | undefined {
    const value = this.byId.get(id);
    return value && (this.byId.size === 1 ? "each.value" : `each.value.${value.field}`);
  }

  /** The entry comes first. Several values become the fields of an object, if they can be named apart. */
  settle(): void {
    this.isSettled = true;
    const areNamed = (): boolean => allDifferent(this.values.map(({ field }) => field));
    if (!areNamed()) for (const value of this.values) value.field = singular(joinNames(listName(value.source())));
    if (this.holdsEntry || !areNamed()) this.byId.clear();
  }
}

/** Whether every instance works an expression out, whatever its switches say, so that the `for_each` can do it instead. */
export function isAlwaysRead({ blocks }: Use, expr: Expr): boolean {
  const isLazy = ({ parent }: Expr): boolean =>
    parent?.kind === "conditional" ||
    parent?.kind === "for" ||
    (parent?.kind === "template" && !parent.isPlain) ||
    (parent?.kind === "call" && /^(try|can)$/.test(parent.name));
  return !blocks.some(({ type }) => type === "dynamic") && !isWithin(expr, isLazy);
}

/** A lookup by position in a variable or a local that runs beside the members. */
export function isParallelLookup(expr: Expr): boolean {
  const lookup = asLookup(expr);
  return !!lookup && isFromPosition(lookup.key) && namesIn(lookup.list).every((name) => /^(var|local)\./.test(name));
}

/** Arithmetic on the position, which looks nothing up itself. */
export function isFromPosition(key: Expr): boolean {
  const names = namesIn(key);
  const isPlain = names.every((name) => /^(var|local|count)\./.test(name)) && !walk(key).some(asLookup);
  return isPlain && names.includes("count.index");
}

import { cached, groupBy } from "../../base/collections.ts";
import { overlap, parseRange } from "../../base/ranges.ts";
import { isKnown, sameValue } from "../../hcl/evaluate/value.ts";
import { allAttributes, argumentsOf, type Expr, repetitionOf } from "../../hcl/parse/ast.ts";
import { isCall, type Site } from "../../hcl/tree.ts";
import { isTag, newValue, oldValue } from "../../objects/features.ts";
import { type Entry, isSlot, partsOf, type Series } from "../../objects/series.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { keyHolder, type NewKeys } from "../from-plan/moves.ts";
import { parentOf } from "../from-plan/pins.ts";
import type { Movers } from "../keys/companions.ts";
import type { Keying } from "../keys/keying.ts";
import { numberUses, type PinPlace } from "./pin-places.ts";

/** A lasting number for each member, which takes the place of its position in all ranges, names and rule numbers. */
export interface Numbering {
  /** The uses of `count.index` that become the number. A block is `isAtRisk` if more than its tags is numbered. */
  uses: Map<Site, { exprs: Expr[]; isAtRisk: boolean }>;
  /** By instance of the module, then by key. */
  numbers: Map<ModuleInstance, Map<string, number>>;
}

interface Moves {
  movers: Movers;
  newKeys: NewKeys;
}

/** The block with the position that a value follows: the one that holds the expression, or a call around it. */
export const ownerOf = ({ site, calls }: PinPlace, keyed: Set<Site>): Site | undefined =>
  [...calls, site].findLast((one) => keyed.has(one));

/** Gives each member the position that it has today, if that reproduces every value that has to be pinned. */
export function numberingFor(
  context: Context,
  keying: Keying,
  places: PinPlace[],
  moves: Moves,
): Numbering | undefined {
  const uses: Numbering["uses"] = new Map();
  for (const site of keying.sites) {
    const own = places.filter((place) => ownerOf(place, moves.movers.sites) === site);
    const others = allAttributes(site.block).filter((attribute) =>
      isCall(site) ? own.length && attribute !== repetitionOf(site.block) : isTag([attribute.name]),
    );
    const numbered = own.filter((place) => place.site === site).map(({ expr }) => numberUses(expr));
    const exprs = [...new Set([...numbered.flat(), ...others.flatMap(({ expr }) => numberUses(expr))])];
    if (numbered.some(({ length }) => !length) || (own.length && !exprs.length)) return undefined;
    if (numbered.flat().some(meetsLength)) return undefined;
    if (exprs.length) uses.set(site, { exprs, isAtRisk: own.length > 0 });
  }
  const all = keying.sites.flatMap((site) => context.seriesAt(site));
  const numbers = new Map(
    Array.from(
      groupBy(all, ({ newModule }) => newModule),
      ([module, series]) => [module, numbersIn(series, moves)],
    ),
  );
  const holds = (place: PinPlace): boolean =>
    !keying.sites.includes(place.site) ||
    context.seriesAt(place.site).every((series) => reproduces(context, place, series, numbers, moves));
  return places.every(holds) ? { uses, numbers } : undefined;
}

/** In `count.index % length(var.peers)`, a pinned number would give another value once the list is shorter. */
const meetsLength = ({ parent }: Expr): boolean =>
  parent?.kind === "operation" && parent.operands.some((operand) => argumentsOf(operand, "length") !== undefined);

/** A newcomer gets a number above all that are in use, because one that is about to be freed is not free yet. */
function numbersIn(all: Series[], { movers, newKeys }: Moves): Map<string, number> {
  const keyOf = (entry: Entry): string => String(newKeys.get(keyHolder(entry)));
  const numbers = new Map<string, number>();
  for (const entry of all.flatMap(({ olds }) => olds)) {
    const destination = movers.destinationOf(entry);
    const isKept = [...partsOf(entry).values()].some((slot) => movers.homeOf(slot));
    if (destination && isKept) cached(numbers, keyOf(destination), () => Number(entry.key));
  }
  let next = Math.max(...all.map(({ olds }) => olds.length));
  for (const entry of all.flatMap(({ news }) => news)) cached(numbers, keyOf(entry), () => next++);
  return new Map([...numbers].sort(([, a], [, b]) => a - b));
}

function reproduces(
  context: Context,
  { site, expr, block, path }: PinPlace,
  series: Series,
  numbers: Numbering["numbers"],
  { movers, newKeys }: Moves,
): boolean {
  const scope = context.scopeOf(series.newModule);
  const partOf = (entry: Entry): Slot | undefined =>
    isSlot(entry) ? entry : [...partsOf(entry).values()].find((slot) => slot.block === block);
  const kept = new Map(series.olds.map(partOf).flatMap((slot) => (slot ? [[movers.homeOf(slot), slot]] : [])));
  return series.news.every((entry) => {
    const [wanted, instance] = [partOf(entry), scope?.instances(site)?.[Number(entry.key)]];
    const number = numbers.get(series.newModule)?.get(String(newKeys.get(keyHolder(entry))));
    if (!wanted || !instance || number === undefined) return !wanted;
    const value = scope?.evaluate(expr, instance, new Map(numberUses(expr).map((use) => [use, number])));
    if (!isKnown(value)) return false;
    const present = kept.get(wanted);
    return present ? sameValue(value, valueAt(present.before, path)) : isFree(context, wanted, path, canonical(value));
  });
}

/** Whether no object of the same type in the same place has this value, or a range that overlaps it. */
function isFree({ plan }: Context, wanted: Slot, path: PinPlace["path"], value: string): boolean {
  const range = parseRange(value);
  const clashes = (other: string): boolean => {
    const held = range && parseRange(other);
    return held ? overlap(range, held) : other === value;
  };
  const isBeside = (slot: Slot): boolean =>
    slot.type === wanted.type &&
    parentOf(slot, oldValue) === parentOf(wanted, newValue) &&
    // Inbound and outbound rules are numbered apart.
    ["egress", "direction"].every((name) => oldValue(slot, [name]) === newValue(wanted, [name]));
  return !plan.slots.some((slot) => slot.before && isBeside(slot) && clashes(oldValue(slot, path)));
}

import { allAttributes, type Expr, namesIn, walk } from "../../hcl/parse/ast.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { isWithin } from "../keys/snippets.ts";
import { type Branch, formulaIn, type PinPlace } from "./pin-places.ts";
import { type Pinned, type PinnedValues, spotAt, valueAtSpot } from "./pinned-values.ts";

/** The formula inside a place's expression, and the instances that get their value from it. */
export function formulaOf(
  context: Context,
  values: PinnedValues,
  place: PinPlace,
  slots: Slot[],
): { formula: Branch; users: Slot[] } {
  const formula = formulaIn(context, place.expr);
  const users = slots.filter((slot) => {
    const value = valueAtSpot(spotAt(context, place, slot), formula.expr);
    return value === undefined || canonical(value) === canonical(valueAt(slot.after, place.path));
  });
  const servesAll = users.length && slots.every((slot) => users.includes(slot) || !values.isAssigned(slot));
  return servesAll ? { formula, users } : { formula: { expr: place.expr, exemptions: [] }, users: slots };
}

/** Other expressions of the block that work out the same value again, such as the zone in a tag. */
export function echoesOf(
  context: Context,
  places: PinPlace[],
  place: PinPlace,
  { expr }: Pinned,
  slots: Slot[],
): Expr[] {
  const spots = slots.map((slot) => spotAt(context, place, slot));
  const valuesOfPart = (part: Expr): string => String(spots.map((spot) => canonical(valueAtSpot(spot, part))));
  const model = valuesOfPart(expr);
  const isTaken = (part: Expr): boolean => places.some((other) => isWithin(part, (outer) => outer === other.expr));
  const echoes = allAttributes(place.site.block)
    .filter(({ name }) => /^(tags|labels)$/.test(name))
    .flatMap((attribute) => walk(attribute.expr))
    .filter((part) => /^(call|index)$/.test(part.kind) && namesIn(part).includes("count.index") && !isTaken(part))
    .filter((part) => typeof valueAtSpot(spots[0], part) === "string" && valuesOfPart(part) === model);
  return echoes.filter((part) => !isWithin(part.parent, (outer) => echoes.includes(outer)));
}

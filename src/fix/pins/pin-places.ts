import { cached, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Pin } from "../../detect/incident.ts";
import { isTag, newValue, oldValue, pathName } from "../../detect/objects/features.ts";
import { partsOf, type Series } from "../../detect/objects/series.ts";
import type { Column } from "../../detect/objects/table.ts";
import { eachHoldsPosition, rangeArithmetic } from "../../hcl/arithmetic.ts";
import {
  argumentsOf,
  asLookup,
  attributeOf,
  type Body,
  bare,
  constantOf,
  type Expr,
  nameOf,
  repetitionOf,
  walk,
} from "../../hcl/parse/ast.ts";
import { behind, lookupAround, readingOf } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import type { Path } from "../../plan/values.ts";
import { at, type Context } from "../context.ts";

/** The expression that has to give way to a pin, so that the attribute at `path` of `block` holds still. */
export interface PinPlace {
  block: string;
  path: Path;
  site: Site;
  expr: Expr;
  /** How many module calls lie between the site and the block: a module's input is pinned on its call. */
  hoisted: number;
}

/** The innermost expression that is written out for an attribute, and the part of the path that leads to it. */
export function locate(body: Body, path: Path, from = 0): { expr: Expr; path: Path } | undefined {
  const name = String(path[from]);
  let expr = attributeOf(body, name)?.expr;
  if (!expr) {
    const isNumbered = typeof path[from + 1] === "number";
    const nested = body.blocks.filter(({ type }) => type === name);
    return nested.length === 1 ? locate(nested[0] as Body, path, from + (isNumbered ? 2 : 1)) : undefined;
  }
  let depth = from + 1;
  for (; depth < path.length; depth++) {
    const step = path[depth];
    const whole = bare(expr);
    const inner: Expr | undefined =
      whole.kind === "tuple"
        ? whole.items[step as number]
        : whole.kind === "object"
          ? whole.items.find(({ key }) => constantOf(key) === step)?.value
          : undefined;
    if (!inner) break;
    expr = inner;
  }
  return { expr, path: path.slice(0, depth) };
}

export function placeOf(context: Context, block: string, wanted: Path): PinPlace {
  const site = context.siteOf(block);
  const found = locate(site.block, wanted);
  if (!found)
    throw new Declined(`it cannot find where ${site.name} (${at(site.file, site.block)}) sets ${pathName(wanted)}`);
  const place: PinPlace = { block, site, ...found, hoisted: 0 };
  const calls = context.tree.route(block).sites.slice(0, -1);
  for (let call = calls.pop(); call && !repetitionOf(place.site.block); call = calls.pop()) {
    const name = nameOf(bare(place.expr));
    const argument = name?.startsWith("var.") ? attributeOf(call.block, name.slice(4)) : undefined;
    if (!argument) break;
    Object.assign(place, { site: call, expr: argument.expr, hoisted: place.hoisted + 1 });
  }
  return place;
}

/** The attributes of a series that are computed from position, and so would change at the next reordering. */
export function positionalColumns(context: Context, series: Series): Column[] {
  const { matching } = context.detection;
  const verdicts = new Map<string, boolean>();
  return matching.columns(series).filter((column) => {
    const { sample, path, role, olds, targets } = column;
    if (targets || isTag(path) || !context.tree.siteOf(sample.block) || unique(olds).length < 2) return false;
    const matters =
      role === "range" ||
      role === "zone" ||
      role === "name" ||
      matching.forces(sample.type, path) ||
      olds.every((value) => value.length < 60);
    return matters && cached(verdicts, `${sample.block} ${path}`, () => followsPosition(context, series, column));
  });
}

function followsPosition(context: Context, series: Series, { sample, path, role }: Column): boolean {
  const { sites } = context.tree.route(sample.block);
  const [site, counted] = [sites.at(-1) as Site, context.siteOf(series.block)];
  const found = locate(site.block, path);
  const repetition = repetitionOf(counted.block);
  if (!found || !repetition) return false;
  const reading = readingOf(site, found.expr, sites.slice(0, -1));
  const keyed = readingOf(counted, repetition.expr, sites.slice(0, sites.indexOf(counted)));
  // Arithmetic on a block's own index has nothing to do with the position of the module around it.
  const isOwn = site === counted || !repetitionOf(site.block);
  if (role === "range" && isOwn && rangeArithmetic(reading, keyed)) return true;
  return behind(reading).some(({ expr, module }) => {
    const name = nameOf(expr) ?? "";
    const isPosition = name === "count.index" || (name.startsWith("each.") && eachHoldsPosition(expr, behind(keyed)));
    if (!isPosition || module !== counted.module) return false;
    const lookup = lookupAround(expr);
    if (!lookup) return !isInsideLookupKey(expr);
    // A list that is dealt out round and round does not run in parallel with the members.
    const wraps =
      walk(asLookup(lookup)?.key as Expr).some((part) => part.kind === "operation" && part.operator === "%") ||
      argumentsOf(lookup, "element") !== undefined;
    return (
      wraps &&
      role === "zone" &&
      context.detection.matching.identityOf(series).length > 0 &&
      !context.detection.matching.identityOf(series).some((column) => column.role === "zone")
    );
  });
}

const isInsideLookupKey = (expr: Expr): boolean =>
  expr.parent !== undefined && (asLookup(expr.parent)?.key === expr || isInsideLookupKey(expr.parent));

/** Pins for the values of a column that would change under a kept object. */
export function pinsFor({ detection: { matching, fateOf } }: Context, series: Series, { part, path }: Column): Pin[] {
  return series.olds.flatMap((entry): Pin[] => {
    const slot = partsOf(entry).get(part);
    const destination = slot?.before && fateOf(slot) !== "intended" ? matching.destinationOf(slot) : undefined;
    const planned = destination && newValue(destination, path);
    return slot && planned !== undefined && planned !== oldValue(slot, path)
      ? [{ slot, path, present: oldValue(slot, path), planned }]
      : [];
  });
}

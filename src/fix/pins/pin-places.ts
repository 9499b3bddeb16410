import { Declined } from "../../base/errors.ts";
import {
  argumentsOf,
  asLookup,
  attributeOf,
  type Body,
  bare,
  constantOf,
  type Expr,
  nameOf,
  namesIn,
  repetitionOf,
  walk,
} from "../../hcl/parse/ast.ts";
import { behind, type Reading, readingOf, siteNamedBy } from "../../hcl/references.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";
import { pathName } from "../../objects/features.ts";
import type { Path } from "../../plan/values.ts";
import { at, type Context } from "../context.ts";
import { asOperand, isWithin } from "../keys/snippets.ts";

/** The expression that has to give way to a pin, so that the attribute at `path` of `block` holds still. */
export interface PinPlace {
  block: string;
  path: Path;
  /** The block itself, or the call on which its module is given the value. */
  site: Site;
  /** The calls that lead from the root to the site. */
  calls: Site[];
  /** The resource block at the end of the route. */
  resource: Site;
  expr: Expr;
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

/** The calls on the way to a block, and then the block, through downloaded modules too. */
export function routeTo(context: Context, block: string): Site[] {
  const sites: Site[] = [];
  for (const name of block.match(/[^.]+\.[^.]+/g) ?? []) {
    const module: ModuleSource | undefined = sites.length ? context.tree.moduleOf(sites) : context.tree.root;
    sites.push(module?.sites.get(name) ?? context.siteOf(block));
  }
  return sites;
}

export function placeOf(context: Context, block: string, wanted: Path): PinPlace {
  const calls = routeTo(context, block);
  const resource = calls.pop() as Site;
  const found = locate(resource.block, wanted);
  if (!found) {
    const where = at(resource.file, resource.block);
    throw new Declined(`it cannot find where ${resource.name} (${where}) sets ${pathName(wanted)}`);
  }
  const place: PinPlace = { block, site: resource, calls, resource, ...found };
  for (let call = calls.at(-1); call; call = calls.at(-1)) {
    const name = nameOf(bare(place.expr));
    const argument = name?.startsWith("var.") ? attributeOf(call.block, name.slice(4)) : undefined;
    if (!argument) break;
    Object.assign(place, { site: calls.pop(), expr: argument.expr });
  }
  return place;
}

export const readingAt = ({ site, expr, calls }: PinPlace): Reading => readingOf(site, expr, calls);

const isLookupKey = (expr: Expr): boolean => expr.parent !== undefined && asLookup(expr.parent)?.key === expr;

const isComparison = (expr: Expr): boolean => expr.kind === "operation" && /^[=!<>]/.test(expr.operator);

/** The uses of `count.index` as a number: in arithmetic or in a name, and not to look something up or to compare. */
export const numberUses = (expr: Expr): Expr[] =>
  walk(expr).filter(
    (part) => nameOf(part) === "count.index" && !isWithin(part, (outer) => isLookupKey(outer) || isComparison(outer)),
  );

/** Whether a value is taken from the instance of another block that belongs to the same member. It follows that one. */
export function isCopy(place: PinPlace): boolean {
  const isRepeated = (part: Reading): boolean => {
    const block = siteNamedBy(part)?.block;
    return !!block && /^(resource|module)$/.test(block.type) && repetitionOf(block) !== undefined;
  };
  const reads = (expr: Expr | undefined): boolean =>
    !!expr && behind({ ...readingAt(place), expr }).some((part) => isRepeated(part));
  const isOwn = (expr: Expr): boolean => namesIn(expr).some((name) => /^(count|each)\./.test(name));
  const chained = attributeOf(place.site.block, "for_each")?.expr;
  const copies = walk(place.expr).some((part) => {
    const lookup = asLookup(part);
    if (lookup) return isOwn(lookup.key) && reads(lookup.list);
    return nameOf(part) === "each.value" && !!chained && isRepeated({ ...readingAt(place), expr: bare(chained) });
  });
  return copies && !numberUses(place.expr).length;
}

/** A part of an expression that gives its value, and the conditions under which an instance does not get there. */
export interface Branch {
  expr: Expr;
  exemptions: ((rewritten: (expr: Expr) => string) => string)[];
}

/** Where an author's own value comes first and a formula is the fallback, only the formula is pinned. */
export function formulaIn(context: Context, whole: Expr): Branch {
  const expr = bare(whole);
  const computes = (part: Expr): boolean =>
    numberUses(part).length > 0 || walk(part).some((inner) => /^(cidrsubnet|index)$/.test(callName(inner)));
  const varies = (part: Expr): boolean => namesIn(part).some((name) => /^(count|each)\./.test(name));
  const into = (part: Expr, test: Expr, exemption: Branch["exemptions"][0]): Branch => {
    const inner = formulaIn(context, part);
    return { expr: inner.expr, exemptions: [...(varies(test) ? [exemption] : []), ...inner.exemptions] };
  };
  if (expr.kind === "conditional" && !computes(expr.condition) && computes(expr.yes) !== computes(expr.no)) {
    const { condition, yes, no } = expr;
    if (computes(no)) return into(no, condition, (write) => write(condition));
    return into(yes, condition, (write) => `!${asOperand(context.tree, write(condition))}`);
  }
  const [map, key, fallback] = argumentsOf(expr, "lookup") ?? [];
  if (map && key && fallback && computes(fallback) && !computes(map))
    return into(fallback, expr, (write) => `can(${write(map)}[${write(key)}])`);
  const [own, other, ...more] = argumentsOf(expr, "try") ?? argumentsOf(expr, "coalesce") ?? [];
  if (own && other && !more.length && computes(other) && !computes(own))
    return into(other, own, (write) => (callName(expr) === "try" ? `can(${write(own)})` : `${write(own)} != null`));
  return { expr, exemptions: [] };
}

const callName = (expr: Expr): string => (expr.kind === "call" ? expr.name : "");

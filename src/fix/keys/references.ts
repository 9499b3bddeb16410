import { Declined } from "../../base/errors.ts";
import { hclString } from "../../base/quoting.ts";
import {
  argumentsOf,
  asLookup,
  bare,
  constantOf,
  type Expr,
  type ExprOf,
  nameOf,
  repetitionOf,
  walk,
} from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import { isSlot } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import { at, type Context } from "../context.ts";
import { CountKeying } from "./count-keying.ts";
import { isFromPosition } from "./each-value.ts";
import { valuesOf } from "./key-parts.ts";
import type { Keying } from "./keying.ts";
import { type Replacer, render } from "./snippets.ts";
import type { Use } from "./uses.ts";

export interface Target {
  site: Site;
  keying: Keying;
}

/** Rewrites references to converted blocks, so that each still gives the same shape in the same order. */
export function referenceRewriter(context: Context, targets: Map<string, Target>, use: Use | undefined): Replacer {
  const targetOf = (expr: Expr): Target | undefined => targets.get(nameOf(bare(expr)) ?? "");
  const isCounted = ({ site }: Target): boolean => repetitionOf(site.block)?.name === "count";
  const isDependency = /^(depends_on|replace_triggered_by|expect_failures)$/.test(use?.attribute.name ?? "");

  return (expr, inner, text) => {
    const around = use ? text.slice(use.attribute.start, use.attribute.end).replace(/"[^"$]*"/g, "") : text;
    /** A list of instances, as `R`, `values(R)` or a splat of either, with what the splat takes from each. */
    const listed = (list: Expr): (Target & { suffix: string }) | undefined => {
      const whole = bare(list);
      const of = whole.kind === "splat" ? whole.of : whole;
      const values = argumentsOf(of, "values")?.[0];
      const target = targetOf(values ?? of);
      if (!target || isCounted(target) === (values !== undefined)) return undefined;
      return {
        ...target,
        suffix: whole.kind === "splat" ? inner(whole.each).slice(whole.marker.end - whole.marker.start) : "",
      };
    };

    const lookup = asLookup(expr);
    const direct = lookup && expr.kind === "index" ? targetOf(lookup.list) : undefined;
    const source = direct ? { ...direct, suffix: "" } : lookup && listed(lookup.list);
    if (lookup && source && (direct || isCounted(source))) {
      const { site, keying, suffix } = source;
      if (use?.site && keying.isOwnIndex(use.site, lookup.key, site, expr.kind === "call"))
        return `${site.name}[each.key]${suffix}`;
      const index = constantOf(lookup.key);
      const fixed = use && index !== undefined ? presentKey(context, source, index, use) : undefined;
      if (fixed !== undefined) return `${site.name}[${hclString(fixed)}]${suffix}`;
      if (use?.attribute.name === "replace_triggered_by")
        throw new Declined(`the replace_triggered_by at ${at(use.file, use.attribute)} names ${site.name} by position`);
      if (isDependency) return site.name;
      const own = use?.site && targets.get(use.site.name);
      const isInStep = use && isFromPosition(lookup.key);
      const key =
        isInStep && own?.keying instanceof CountKeying && keying instanceof CountKeying
          ? own.keying.linkedKeyIn(own.site, use, expr, site, keying)
          : undefined;
      if (key) return `${site.name}[${key}]${suffix}`;
      return keying.instanceAt(site, inner(lookup.key), expr.kind === "call") + suffix;
    }

    const outer = expr.parent;
    const isCountedItself = targetOf(expr) !== undefined;
    const keepsMeaning = isDependency || (outer !== undefined && argumentsOf(outer, "length") !== undefined);
    const list = isCountedItself ? undefined : listed(expr);
    if (list && bare(expr) === expr)
      return keepsMeaning ? list.site.name : list.keying.inOrder(list.site, list.suffix, around);
    const whole = bare(expr) === expr ? targetOf(expr) : undefined;
    if (whole) {
      if (keepsMeaning) return whole.site.name;
      const loop = outer?.kind === "for" && outer.collection === expr ? outer : undefined;
      if (!loop || readsKey(loop)) return whole.keying.asBefore(whole.site, around, loop !== undefined);
      // A loop that builds a map does not care in which order it meets the instances.
      return loop.key && !loop.groups ? whole.site.name : whole.keying.inOrder(whole.site, "", around, true);
    }
    return simplifiedLoop(expr, text, targetOf, around);
  };
}

const readsKey = (loop: ExprOf<"for">): boolean =>
  walk(loop).some((part) => part.kind === "variable" && part.name === loop.keyName);

/** `[for s in R : s.id]` becomes one loop rather than a loop over a loop. */
function simplifiedLoop(
  expr: Expr,
  text: string,
  targetOf: (expr: Expr) => Target | undefined,
  around: string,
): string | undefined {
  if (expr.kind !== "for" || expr.key || readsKey(expr) || expr.condition) return undefined;
  const target = targetOf(expr.collection);
  const [, suffix] = new RegExp(`^${expr.valueName}((?:\\.\\w+)*)$`).exec(render({ text, expr: expr.value })) ?? [];
  return target && suffix !== undefined
    ? target.keying.inOrder(target.site, suffix, around.replace(render({ text, expr }), ""))
    : undefined;
}

/**
 * In a root module, a constant index in a resource means one particular member: the one that it points at today. Any
 * other keeps its position, because a module, an output or a test has to work with other lists too.
 */
function presentKey(context: Context, { site, keying }: Target, index: unknown, use: Use): string | undefined {
  if (
    site.module !== context.tree.root ||
    context.variablesFile ||
    /^(output|run|check)$/.test(use.blocks[0]?.type ?? "")
  )
    return undefined;
  const { matching } = context.detection;
  const series = context.seriesAt(site).find(({ news }) => news.some(({ key }) => String(key) === String(index)));
  const scope = series && context.scopeOf(series.newModule);
  if (!series || !scope) return undefined;
  const users = (use.site ? context.seriesAt(use.site) : []).flatMap(({ olds }) => olds).filter(isSlot);
  const linked = users
    .flatMap((user) => matching.links.from(user).filter(({ path }) => path[0] === use.attribute.name))
    .flatMap(({ target }) =>
      matching.entriesAround(target as Slot).filter((entry) => matching.seriesOf(entry) === series),
    );
  const occupant = series.olds.find(({ key }) => String(key) === String(index));
  const meant =
    new Set(linked).size === 1 && users.every((user) => context.detection.fateOf(user) !== "intended")
      ? linked[0]
      : users.length
        ? undefined
        : occupant;
  const key = meant && matching.destinationOf(meant)?.key;
  if (key === undefined) return undefined;
  const instance = context.instances(scope, keying.lead).find((one) => String(one.key) === String(key));
  return instance && valuesOf(scope, [instance], keying.parts)?.[0];
}

import { hclString } from "../../base/quoting.ts";
import { isSlot } from "../../detect/objects/series.ts";
import { argumentsOf, asLookup, bare, constantOf, type Expr, nameOf, repetitionOf } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import type { Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import { valuesOf } from "./key-parts.ts";
import type { Keying } from "./keying.ts";
import { type Replacer, render } from "./snippets.ts";
import type { Use } from "./uses.ts";

interface Target {
  site: Site;
  keying: Keying;
}

/** Rewrites references to converted blocks, so that each still gives the same shape in the same order. */
export function referenceRewriter(context: Context, targets: Map<string, Target>, use: Use | undefined): Replacer {
  const targetOf = (expr: Expr): Target | undefined => targets.get(nameOf(bare(expr)) ?? "");
  const isCounted = ({ site }: Target): boolean => repetitionOf(site.block)?.name === "count";
  const isDependency = use?.attribute.name === "depends_on" || use?.attribute.name === "replace_triggered_by";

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
      if (isDependency) return site.name;
      if (expr.kind === "index") return `${site.name}[${keying.keyAt(inner(lookup.key))}]${suffix}`;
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
      const isLoopedOver = outer?.kind === "for" && outer.collection === expr && !outer.keyName;
      // A loop that builds a map does not care in which order it meets the instances.
      if (isLoopedOver && outer.key && !outer.groups) return whole.site.name;
      return isLoopedOver ? whole.keying.inOrder(whole.site, "", around) : whole.keying.asBefore(whole.site, around);
    }
    return simplifiedLoop(expr, text, targetOf, around);
  };
}

/** `[for s in R : s.id]` becomes one loop rather than a loop over a loop. */
function simplifiedLoop(
  expr: Expr,
  text: string,
  targetOf: (expr: Expr) => Target | undefined,
  around: string,
): string | undefined {
  if (expr.kind !== "for" || expr.key || expr.keyName || expr.condition) return undefined;
  const target = targetOf(expr.collection);
  const [, suffix] = new RegExp(`^${expr.valueName}((?:\\.\\w+)*)$`).exec(render({ text, expr: expr.value })) ?? [];
  return target && suffix !== undefined
    ? target.keying.inOrder(target.site, suffix, around.replace(render({ text, expr }), ""))
    : undefined;
}

/**
 * A constant index means one particular member: the one that its user points at today, or else the one in that
 * position today. An output keeps its position instead, and so does a module that others use too.
 */
function presentKey(context: Context, { site, keying }: Target, index: unknown, use: Use): string | undefined {
  if (use.blocks[0]?.type === "output" || !context.isPrivate(site.module)) return undefined;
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
  const key = (meant && matching.destinationOf(meant)?.key) ?? index;
  const instance = context.instances(scope, keying.lead).find((one) => String(one.key) === String(key));
  return instance && valuesOf(scope, [instance], keying.parts)?.[0];
}

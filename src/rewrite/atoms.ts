import { allDifferent, present, unique } from "../base/collections.ts";
import { parseRange } from "../base/ranges.ts";
import { holdsPosition } from "../detect/table.ts";
import {
  allAttributes,
  argumentsOf,
  asLookup,
  bare,
  constantOf,
  type Expr,
  nameOf,
  repetitionOf,
  walk,
} from "../source/ast.ts";
import { lookupAround, readingOf, readsSensitive, throughLocals } from "../source/references.ts";
import type { Instance, Scope } from "../source/scope.ts";
import type { Site } from "../source/tree.ts";
import { isMap } from "../source/value.ts";
import type { Context } from "./context.ts";
import { normalised, parseSnippet, render, type Snippet } from "./snippets.ts";

/** An expression that names a member, in terms of its block's `count.index` or `each`. */
export interface Atom extends Snippet {
  source: string;
}

interface Candidate extends Atom {
  /** Its values in each instance of the module. */
  values: string[][];
}

export interface Hints {
  /** The keys that the plan suggests in one instance of the module. */
  keys: { scope: Scope; values: string[] } | undefined;
  /** Expressions whose values follow position, and so name nothing. */
  pinned: Set<Expr>;
  /** The key of another block that is being converted, at an index. */
  keyOfTarget(name: string, index: string): string | undefined;
}

export function valuesOf(scope: Scope, instances: Instance[], atoms: Snippet[]): string[] | undefined {
  const keys = instances.map((instance) => {
    const parts = atoms.map(({ expr }) => scope.evaluate(expr, instance));
    return parts.every((part) => (typeof part === "string" && part !== "") || typeof part === "number")
      ? parts.join(":")
      : undefined;
  });
  return keys.every(present) ? keys : undefined;
}

/** The parts of a key that is unique in every instance of the module, or undefined if the block offers none. */
export function findKey(context: Context, site: Site, hints: Hints): Atom[] | undefined {
  const scopes = context.scopesOf(site.module);
  const candidates = sourcesIn(context, site, hints).flatMap((source): Candidate[] => {
    const snippet = parseSnippet(context.tree, source);
    const values = scopes.map((scope) => valuesOf(scope, context.instances(scope, site), [snippet]));
    return values.every(present) && isUsable(context, site, snippet, values) ? [{ ...snippet, source, values }] : [];
  });
  const variety = (parts: Candidate[]): number =>
    scopes.reduce(
      (total, _, s) =>
        total + new Set(parts[0]?.values[s]?.map((_, i) => parts.map(({ values }) => values[s]?.[i]).join(":"))).size,
      0,
    );
  const total = scopes.reduce((count, scope) => count + context.instances(scope, site).length, 0);
  const build = (pool: Candidate[]): Candidate[] | undefined => {
    const single = pool.find(({ values }) => values.every(allDifferent));
    if (single) return [single];
    let parts: Candidate[] = [];
    for (const next of pool)
      if (variety([...parts, next]) > Math.max(variety(parts), scopes.length)) parts = [...parts, next];
    return parts.length && variety(parts) === total ? parts : undefined;
  };

  const home = scopes.indexOf(hints.keys?.scope as Scope);
  const suggested = hints.keys?.values ?? [];
  const placeIn = ({ values }: Candidate): number => suggested[0]?.lastIndexOf(values[home]?.[0] ?? "") ?? 0;
  const inSuggestion = candidates.filter(({ values }) =>
    values[home]?.every((value, i) => suggested[i]?.includes(value)),
  );
  const exact = inSuggestion.filter(({ values }) => values[home]?.every((value, i) => suggested[i] === value));
  const isRange = ({ values }: Candidate): boolean => parseRange(values.flat()[0]) !== undefined;
  const plain = candidates.filter((candidate) => !isRange(candidate));
  const fitting = inSuggestion.filter((candidate) => !isRange(candidate)).sort((a, b) => placeIn(a) - placeIn(b));
  return build(exact.filter((one) => !isRange(one))) ?? build(fitting) ?? build(plain) ?? build(candidates);
}

function isUsable(context: Context, site: Site, snippet: Snippet, values: string[][]): boolean {
  const { secrets } = context.plan;
  const isPosition =
    values.every(holdsPosition) &&
    values.some((own) => own.length > 1) &&
    !values.flat().some((value) => /az\d|\/\d|^[a-z]+-[a-z]+-?\d/.test(value) && !/^\w+-\d+$/.test(value));
  if (isPosition || values.flat().some((value) => secrets.hidesText(value) || /^\(new |-[\da-f]{8,}$/.test(value)))
    return false;
  return context.scopesOf(site.module).every((scope) => {
    const calls: Site[] = [];
    for (let caller = scope.caller; caller; caller = caller.scope.caller) calls.unshift(caller.site);
    const reading = readingOf(site, snippet.expr, calls);
    return !readsSensitive(reading);
  });
}

/** What the block looks up by its position, and the list that it counts. An object stands for its fields. */
function sourcesIn(context: Context, site: Site, hints: Hints): string[] {
  const { text } = site.file;
  const repetition = repetitionOf(site.block);
  const isCount = repetition?.name === "count";
  const isPinned = (expr: Expr | undefined): boolean =>
    expr !== undefined && (hints.pinned.has(expr) || isPinned(expr.parent));
  const uses = allAttributes(site.block)
    .filter((attribute) => attribute !== repetition)
    .flatMap(({ expr }) => walk(expr))
    .filter(
      (expr) => /^(count\.index|each\.(key|value))$/.test(nameOf(expr) ?? "") && !isPinned(expr) && !isInsideLoop(expr),
    );
  const found = uses.flatMap((use) => {
    const lookup = lookupAround(use);
    const { list, key } = (lookup && asLookup(lookup)) ?? {};
    const target =
      list &&
      walk(list)
        .map(nameOf)
        .find((name) => /^(resource|module)$/.test(site.module.sites.get(name ?? "")?.block.type ?? ""));
    const isOwnObject = target && (nameOf(bare(list)) === target || bare(list).kind === "splat");
    if (isOwnObject && key) return hints.keyOfTarget(target, render({ text, expr: key })) ?? [];
    const start = lookup ?? (nameOf(use) === "each.value" ? use : undefined);
    return start ? render({ text, expr: withAccessors(start) }) : [];
  });
  const counted = repetition && throughLocals(readingOf(site, repetition.expr));
  const list =
    isCount &&
    counted &&
    walk(counted.expr)
      .map((expr) => argumentsOf(expr, "length")?.[0])
      .find(present);
  const listText =
    list &&
    counted &&
    !site.module.sites.get(nameOf(list) ?? "")?.block.type.match(/resource|module/) &&
    render({ text: counted.file.text, expr: list });
  const whole = listText
    ? [`${listText}[count.index]`, `keys(${listText})[count.index]`]
    : isCount
      ? []
      : ["each.value"];
  const byMeaning = new Map(
    [...found, ...whole]
      .flatMap((source) => withFields(context, site, source))
      .reverse()
      .map((source) => [normalised(parseSnippet(context.tree, source)), source]),
  );
  const chosen = new Set(byMeaning.values());
  return unique([...found, ...whole].flatMap((source) => withFields(context, site, source))).filter((source) =>
    chosen.has(source),
  );
}

const isInsideLoop = ({ parent }: Expr): boolean =>
  parent !== undefined && (parent.kind === "for" || isInsideLoop(parent));

/** `var.subnets[count.index]` with the `.name`, `["name"]` or `lookup(…, "name")` around it. */
function withAccessors(expr: Expr): Expr {
  const outer = expr.parent;
  const [map, key] = outer
    ? (argumentsOf(outer, "lookup") ?? (outer.kind === "index" ? [outer.of, outer.key] : []))
    : [];
  const isAccessor = outer?.kind === "attribute" || (map === expr && constantOf(key) !== undefined);
  return outer && isAccessor ? withAccessors(outer) : expr;
}

function withFields(context: Context, site: Site, source: string): string[] {
  const { expr } = parseSnippet(context.tree, source);
  const [sample] = context.scopesOf(site.module).flatMap((scope) =>
    context
      .instances(scope, site)
      .slice(0, 1)
      .map((one) => scope.evaluate(expr, one)),
  );
  if (!isMap(sample)) return [source];
  const fields = Object.keys(sample).filter(
    (field) => /^[A-Za-z_]\w*$/.test(field) && typeof sample[field] === "string",
  );
  return fields
    .sort((a, b) => Number(/name|key/.test(b)) - Number(/name|key/.test(a)))
    .map((field) => `${source}.${field}`);
}

import { groupBy, present } from "../../base/collections.ts";
import { isMap } from "../../hcl/evaluate/value.ts";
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
} from "../../hcl/parse/ast.ts";
import { lookupAround, readingOf, throughLocals } from "../../hcl/references.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { normalised, parseSnippet } from "./snippets.ts";

export interface Clues {
  /** Expressions whose values follow position, and so name nothing. */
  pinned: Set<Expr>;
  /** The key of another block that is being converted, at an index. */
  keyOfTarget(name: string, index: string): string | undefined;
}

/** What might name a member: what the block looks up by its position, and the entries of the list that it counts. */
export function namingSources(context: Context, site: Site, clues: Clues): string[] {
  const looked = positionUses(site, clues.pinned).flatMap((use) => sourceAt(site, use, clues) ?? []);
  const all = [...looked, ...countedEntries(site)].flatMap((source) => withFields(context, site, source));
  return Array.from(
    groupBy(all, (source) => normalised(parseSnippet(context.tree, source))).values(),
    ([first]) => first as string,
  );
}

/** Which replica of its member an instance is, where several are dealt to each: the other half of `%` or `floor(…)`. */
export function replicaSources(site: Site, pinned: Set<Expr>): string[] {
  return positionUses(site, pinned).flatMap((use) => {
    const outer = use.parent;
    const [list] = (outer && argumentsOf(outer, "element")) ?? [];
    if (list) return [`floor(count.index / length(${textOf(site.file, list.kind === "splat" ? list.of : list)}))`];
    const divisor = outer?.kind === "operation" && outer.operands[0] === use ? outer.operands[1] : undefined;
    if (outer?.kind !== "operation" || !divisor) return [];
    const text = textOf(site.file, divisor);
    return outer.operator === "%"
      ? [`floor(count.index / ${text})`]
      : outer.operator === "/"
        ? [`count.index % ${text}`]
        : [];
  });
}

const isWithin = (expr: Expr | undefined, test: (outer: Expr) => boolean): boolean =>
  expr !== undefined && (test(expr) || isWithin(expr.parent, test));

const positionUses = (site: Site, pinned: Set<Expr>): Expr[] =>
  allAttributes(site.block)
    .filter((attribute) => attribute !== repetitionOf(site.block))
    .flatMap(({ expr }) => walk(expr))
    .filter((expr) => /^(count\.index|each\.(key|value))$/.test(nameOf(expr) ?? ""))
    .filter((expr) => !isWithin(expr, (outer) => pinned.has(outer) || outer.kind === "for"));

const isObjectBlock = (site: Site, name: string | undefined): name is string =>
  /^(resource|module)$/.test(site.module.sites.get(name ?? "")?.block.type ?? "");

/** An ID is no key, so a lookup in another block stands for that block's key. */
function sourceAt(site: Site, use: Expr, { keyOfTarget }: Clues): string | undefined {
  const lookup = lookupAround(use);
  const parts = lookup && asLookup(lookup);
  if (!lookup || !parts) return nameOf(use) === "each.value" ? textOf(site.file, withAccessors(use)) : undefined;
  const list = bare(parts.list);
  const target = nameOf(list.kind === "splat" ? list.of : list);
  if (!isObjectBlock(site, target)) return textOf(site.file, withAccessors(lookup));
  const index = textOf(site.file, parts.key);
  return keyOfTarget(target, lookup.kind === "call" && parts.key === use ? `${index} % length(${target})` : index);
}

function countedEntries(site: Site): string[] {
  const repetition = repetitionOf(site.block);
  if (repetition?.name !== "count") return ["each.value"];
  const { file, expr } = throughLocals(readingOf(site, repetition.expr));
  const list = walk(expr)
    .map((part) => argumentsOf(part, "length")?.[0])
    .find(present);
  if (!list || isObjectBlock(site, nameOf(list))) return [];
  return [`${textOf(file, list)}[count.index]`, `keys(${textOf(file, list)})[count.index]`];
}

/** `var.subnets[count.index]` with the `.name`, `["name"]` or `lookup(…, "name")` around it. */
function withAccessors(expr: Expr): Expr {
  const outer = expr.parent;
  const [map, key] = outer?.kind === "index" ? [outer.of, outer.key] : ((outer && argumentsOf(outer, "lookup")) ?? []);
  const isAccessor = outer?.kind === "attribute" || (map === expr && constantOf(key) !== undefined);
  return outer && isAccessor ? withAccessors(outer) : expr;
}

/** An object stands for its fields, names first. */
function withFields(context: Context, site: Site, source: string): string[] {
  const sample = context.sampleOf(site, parseSnippet(context.tree, source).expr);
  if (!isMap(sample)) return [source];
  const fields = Object.keys(sample).filter(
    (field) => /^[A-Za-z_]\w*$/.test(field) && typeof sample[field] === "string",
  );
  return fields
    .sort((a, b) => Number(/name|key/.test(b)) - Number(/name|key/.test(a)))
    .map((field) => `${source}.${field}`);
}

import { groupBy, unique } from "../../base/collections.ts";
import { isMap } from "../../hcl/evaluate/value.ts";
import {
  allAttributes,
  argumentsOf,
  asLookup,
  attributeOf,
  bare,
  constantOf,
  type Expr,
  nameOf,
  repetitionOf,
  walk,
} from "../../hcl/parse/ast.ts";
import { behind, lookupAround, readingOf, siteNamedBy } from "../../hcl/references.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { isByPosition, loopOf } from "./loops.ts";
import { nameLists } from "./name-lists.ts";
import { lengthsIn, sizeOfBlock } from "./sizes.ts";
import {
  asOperand,
  hclValue,
  isPosition,
  isWithin,
  normalised,
  oneLine,
  parseSnippet,
  type Snippet,
} from "./snippets.ts";

/** An expression, in terms of a block's `count.index` or `each`, that might name its instances. */
export interface KeySource {
  source: string;
  /** The field that it takes from an entry, if any. */
  field?: string | undefined;
  /** The arguments of the block that are made from it. */
  feeds: string[];
}

/** The parts of the key of another block that is being converted, at an index. */
export type KeyOfTarget = (name: string, index: string) => KeySource[] | undefined;

interface PositionUse extends Snippet {
  argument: string;
}

const positionUses = (site: Site): PositionUse[] =>
  allAttributes(site.block)
    .filter((attribute) => attribute !== repetitionOf(site.block))
    .flatMap(({ name, expr }) => walk(expr).map((part) => ({ text: site.file.text, expr: part, argument: name })))
    .filter(({ expr }) => /^(count\.index|each\.(key|value))$/.test(nameOf(expr) ?? ""));

/** The entries of the lists that a block counts, and what it looks up by its position. */
export function namingSources(context: Context, site: Site, mates: Site[], keyOfTarget: KeyOfTarget): KeySource[] {
  const uses = mates.filter(({ module }) => module === site.module).flatMap(positionUses);
  const looked = positionUses(site).flatMap((use) => sourcesAt(context, site, use, keyOfTarget));
  const all = [
    ...countedEntries(site),
    ...loopedBlock(context, site, keyOfTarget),
    ...looked,
    ...restOfKey(context, site),
  ].flatMap((one) => withFields(context, site, one));
  const alike = groupBy(all, ({ source }) => normalised(parseSnippet(context.tree, source)));
  return Array.from(alike, ([id, sources]) => {
    // An entry that the block itself looks up is written as the block writes it, with or without wrapping around.
    const { source, field } = sources.find(({ feeds }) => feeds.length) ?? (sources[0] as KeySource);
    const feeds = unique(sources.flatMap((one) => one.feeds));
    return { source: withFallback(site, uses, source, field, id), field, feeds };
  });
}

/** Which round an instance belongs to, where several are dealt to each member: the other half of `%` or `floor(…)`. */
export function roundSources(site: Site): KeySource[] {
  const sources = positionUses(site).flatMap(({ expr: use }) => {
    const outer = use.parent;
    const [list] = (outer && argumentsOf(outer, "element")) ?? [];
    const write = (expr: Expr): string => oneLine({ text: site.file.text, expr });
    if (list) return [`floor(count.index / length(${write(list.kind === "splat" ? list.of : list)}))`];
    const divisor = outer?.kind === "operation" && outer.operands[0] === use ? outer.operands[1] : undefined;
    if (outer?.kind !== "operation" || !divisor) return [];
    if (outer.operator === "%") return [`floor(count.index / ${write(divisor)})`];
    return outer.operator === "/" ? [`count.index % ${write(divisor)}`] : [];
  });
  return unique(sources).map((source) => ({ source, feeds: [] }));
}

/** The resource block or module call that a list such as `aws_subnet.private[*].id` is made of. */
export function blockBehind(site: Site, list: Expr): Site | undefined {
  const whole = bare(list);
  const block = site.module.sites.get(nameOf(whole.kind === "splat" ? whole.of : whole) ?? "");
  return block && /^(resource|module)$/.test(block.block.type) ? block : undefined;
}

function sourcesAt(
  context: Context,
  site: Site,
  { expr, argument }: PositionUse,
  keyOfTarget: KeyOfTarget,
): KeySource[] {
  const use = nameOf(expr) === "each.value" ? withField(expr).expr : expr;
  const lookup = lookupAround(use);
  const parts = lookup && asLookup(lookup);
  const write = (part: Expr): string => oneLine({ text: site.file.text, expr: part });
  const sourceOf = (entry: Expr): KeySource => {
    const { field } = withField(entry);
    return { source: write(entry) + (field ? `.${field}` : ""), field, feeds: [argument] };
  };
  const own = nameOf(expr) === "each.value" ? [sourceOf(expr)] : [];
  // `lookup(var.zones, count.index)` reads a map whose keys are positions.
  const mapped = use.parent && argumentsOf(use.parent, "lookup")?.[1] === use ? [sourceOf(use.parent)] : [];
  if (!lookup || !parts) return [...own, ...mapped];
  const index = write(parts.key);
  const target = blockBehind(site, parts.list);
  const wrapped = target && lookup.kind === "call" && parts.key === use ? `${index} % length(${target.name})` : index;
  // An ID is no key, so a lookup in another block stands for that block's key.
  const keyed = target && keyOfTarget(target.name, wrapped);
  if (keyed) return [...own, ...keyed.map((part) => ({ ...part, feeds: [argument] }))];
  const named = nameLists(context.tree, readingOf(site, parts.list)).map((names) => ({
    source: lookup.kind === "call" ? `element(${names}, ${index})` : `${names}[${index}]`,
    feeds: [argument],
  }));
  // What a counted lookup answers is known for today's members only.
  const isAnswer = behind(readingOf(site, parts.list)).some((part) => {
    const block = siteNamedBy(part)?.block;
    return block?.type === "data" && part.expr === bare(parts.list) && repetitionOf(block);
  });
  return [...own, ...(target || isAnswer ? [] : [sourceOf(lookup)]), ...named];
}

function countedEntries(site: Site): KeySource[] {
  const size = sizeOfBlock(site);
  if (!size) return [{ source: "each.value", feeds: [] }];
  return lengthsIn(size)
    .map(({ list }) => (/^[\w.-]+$|^\w+\(.*\)$|^\[/s.test(list) ? list : `(${list})`))
    .flatMap((list) => [list, `keys(${list})`])
    .map((list) => ({ source: `${list}[count.index]`, feeds: [] }));
}

/** `{ for i, subnet in aws_subnet.private : i => … }` is known by the key of the block that it goes through. */
function loopedBlock(context: Context, site: Site, keyOfTarget: KeyOfTarget): KeySource[] {
  const loop = repetitionOf(site.block)?.name === "for_each" ? loopOf(site) : undefined;
  const target = loop && isByPosition(loop) && blockBehind(site, parseSnippet(context.tree, loop.list).expr);
  return (target && keyOfTarget(target.name, "each.key")) || [];
}

/** Where an old key such as `0.primary` or `web-2` starts or ends with a position, the rest of it may be a name. */
function restOfKey(context: Context, site: Site): KeySource[] {
  if (repetitionOf(site.block)?.name !== "for_each") return [];
  const key = String(context.sampleOf(site, parseSnippet(context.tree, "each.key").expr));
  const [before, after] = [/^\d+([-_.:])./, /.([-_.:])\d+$/].map((end) => end.exec(key)?.[1]?.replace(".", "[.]"));
  const positions = [...(before ? [`^[0-9]+${before}`] : []), ...(after ? [`${after}[0-9]+$`] : [])];
  return positions.map((pattern) => ({ source: `replace(each.key, "/${pattern}/", "")`, field: "key", feeds: [] }));
}

/** An entry with the `.name`, `["name"]` or `lookup(…, "name")` around it. */
function withField(entry: Expr): { expr: Expr; field: string | undefined } {
  const outer = entry.parent;
  if (outer?.kind === "attribute") return { expr: outer, field: outer.name };
  const [map, key] = outer?.kind === "index" ? [outer.of, outer.key] : ((outer && argumentsOf(outer, "lookup")) ?? []);
  const field = map === entry ? constantOf(key) : undefined;
  const isField = outer && typeof field === "string" && /^[A-Za-z_][\w-]*$/.test(field);
  return isField ? { expr: outer, field } : { expr: entry, field: undefined };
}

/** An object stands for its fields, and a pair for its two sides. */
function withFields(context: Context, site: Site, whole: KeySource, depth = 2): KeySource[] {
  const sample = context.sampleOf(site, parseSnippet(context.tree, whole.source).expr);
  if (typeof sample !== "object" || sample === null) return [whole];
  const entry = asOperand(context.tree, whole.source);
  const isPair = Array.isArray(sample) && !whole.field && sample.length <= 4;
  const inner: KeySource[] = isMap(sample)
    ? Object.keys(sample)
        .filter((field) => /^[A-Za-z_]\w*$/.test(field) && (!whole.field || field === "name"))
        .map((field) => ({ source: `${entry}.${field}`, field, feeds: [] }))
    : (isPair ? sample : []).map((_, i) => ({ source: `${entry}[${i}]`, feeds: whole.feeds }));
  return depth ? inner.flatMap((one) => withFields(context, site, one, depth - 1)) : [];
}

/** An entry may leave out a field that the blocks only read with a fallback. Without one that is of use, its position stands in. */
function withFallback(site: Site, uses: PositionUse[], source: string, field: string | undefined, id: string): string {
  const position = repetitionOf(site.block)?.name === "count" ? "count.index" : "each.key";
  if (!field || !id.endsWith(`.${field}`)) return source;
  if (isDeclaredOptional(site, source, field)) return `coalesce(${source}, ${position})`;
  const reads = uses
    .flatMap(({ expr, text }) => {
      const entry = isPosition(expr) ? lookupAround(expr) : expr;
      return entry && `${normalised({ text, expr: entry })}.${field}` === id ? withField(entry) : [];
    })
    .filter((read) => read.field === field);
  const isLenient = ({ expr }: { expr: Expr }): boolean =>
    argumentsOf(expr, "lookup")?.length === 3 || isWithin(expr, (outer) => argumentsOf(outer, "try") !== undefined);
  if (!reads.length || !reads.every(isLenient)) return source;
  // A default such as "tcp" is part of what the entry is. A default name would be the same for all that have none.
  const defaults = reads.map(({ expr }) => constantOf(argumentsOf(expr, "lookup")?.[2]));
  const usual = /name/.test(field)
    ? undefined
    : defaults.find((one) => typeof one === "number" || (one && one !== true));
  return `try(${source}, ${usual === undefined ? position : hclValue(usual)})`;
}

function isDeclaredOptional(site: Site, source: string, field: string): boolean {
  const variable = site.module.sites.get(/\bvar\.[\w-]+/.exec(source)?.[0] ?? "");
  const type = variable && attributeOf(variable.block, "type");
  return !!type && new RegExp(`\\b${field}\\s*=\\s*optional\\(\\w+\\)`).test(textOf(variable.file, type));
}

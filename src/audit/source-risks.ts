import { Clusters, groupBy, present } from "../base/collections.ts";
import { factsOf, forcingAttributes, isZoneLookup } from "../detect/catalogue.ts";
import { within } from "../plan/address.ts";
import { type Arithmetic, mentionsPosition, rangeArithmetic } from "../source/arithmetic.ts";
import {
  type Attribute,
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
} from "../source/ast.ts";
import {
  behind,
  isListLike,
  lookupAround,
  type Reading,
  readingOf,
  siteNamedBy,
  throughLocals,
} from "../source/references.ts";
import type { Scope } from "../source/scope.ts";
import { isCall, type ModuleSource, type Site, type SourceTree, textOf } from "../source/tree.ts";

/** A declaration, as one root reaches it. */
export interface Declared {
  block: string;
  site: Site;
  calls: Site[];
}

export type SourceRisk =
  | { kind: "position"; group: [Declared, ...Declared[]]; list: Reading | undefined; lookup: Reading | undefined }
  | { kind: "arithmetic"; declared: Declared; attribute: string; arithmetic: Arithmetic }
  | { kind: "pick" | "lookup"; declared: Declared; attribute: string; reading: Reading };

/** Registry modules that are known to count their subnets by position, with the input that lists the zones. */
const POSITIONAL_MODULES: [RegExp, string][] = [
  [/terraform-aws-modules\/(vpc\/aws|terraform-aws-vpc)(?!\/\/)/, "azs"],
  [/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/, "availability_zones"],
];
const DEEPEST_CALL = 16;

/** What the next edit could destroy, judged from the .tf files alone. */
export const findSourceRisks = (root: Scope): SourceRisk[] => risksIn(root, root.module, []);

/** The instances of the module that a block is declared in. Undefined if they cannot be worked out. */
export function scopesOf(root: Scope, calls: Site[]): Scope[] | undefined {
  let scopes = [root];
  for (const call of calls) {
    const called = scopes.map((scope) => scope.called(call));
    if (!called.every(present)) return undefined;
    scopes = called.flatMap((instances) => [...instances.values()]);
  }
  return scopes;
}

function risksIn(root: Scope, module: ModuleSource, calls: Site[]): SourceRisk[] {
  const { tree } = root;
  const scopes = scopesOf(root, calls);
  const isSwitchedOff = (site: Site): boolean => scopes?.every((scope) => scope.instances(site)?.length === 0) ?? false;
  const path = calls.map(({ name }) => name).join(".");
  const all = [...module.sites.values()]
    .filter((site) => (site.block.type === "resource" || isCall(site)) && !(calls.length && isSwitchedOff(site)))
    .map((site): Declared => ({ block: within(path, site.name), site, calls }));
  const inner = all.flatMap(({ site }) => {
    const called =
      isCall(site) && calls.length < DEEPEST_CALL && !calls.includes(site) ? tree.calledBy(site) : undefined;
    return called ? risksIn(root, called, [...calls, site]) : [];
  });
  return [...positionRisks(all), ...all.flatMap((declared) => argumentRisks(tree, declared)), ...inner];
}

const read = ({ site, calls }: Declared, expr: Expr): Reading => readingOf(site, expr, calls);
const argumentsOfBlock = ({ site }: Declared): Attribute[] =>
  allAttributes(site.block).filter((one) => one !== repetitionOf(site.block));
const isObjectBlock = (reading: Reading): boolean => /^(resource|module)$/.test(siteNamedBy(reading)?.block.type ?? "");

const zoneLookupIn = (reading: Reading): Reading | undefined =>
  behind(reading).find(
    (part) => siteNamedBy(part)?.block.type === "data" && isZoneLookup(siteNamedBy(part)?.block.labels[0] ?? ""),
  );

/** The lists and blocks that a block indexes by its own position. */
function lookupsOf(
  declared: Declared,
): { list: Reading; attribute: string; wraps: boolean; target: Site | undefined }[] {
  return argumentsOfBlock(declared).flatMap(({ name: attribute, expr }) =>
    walk(expr).flatMap((part) => {
      const lookup = nameOf(part) === "count.index" ? lookupAround(part) : undefined;
      const list = lookup && asLookup(lookup)?.list;
      if (!lookup || !list) return [];
      const target = walk(list)
        .map((one) => read(declared, one))
        .filter(isObjectBlock)
        .map(siteNamedBy)[0];
      return [
        { list: read(declared, list), attribute, wraps: lookup.kind === "call" || part.parent !== lookup, target },
      ];
    }),
  );
}

function isSwitch(reading: Reading): boolean {
  const { expr } = throughLocals(reading);
  if (expr.kind === "conditional") return [expr.yes, expr.no].every((side) => isSwitch({ ...reading, expr: side }));
  return constantOf(expr) === 0 || constantOf(expr) === 1;
}

/** The list whose order decides which object is in which slot, if the block has one. */
function orderingList(declared: Declared): Reading | undefined {
  const { block } = declared.site;
  const source = String(constantOf(attributeOf(block, "source")?.expr));
  const input = POSITIONAL_MODULES.find(([pattern]) => pattern.test(source))?.[1];
  if (input) return read(declared, (attributeOf(block, input) ?? (attributeOf(block, "source") as Attribute)).expr);
  const repetition = repetitionOf(block);
  if (!repetition) return undefined;
  const counted = read(declared, repetition.expr);
  if (repetition.name === "for_each") {
    const loop = throughLocals(counted);
    const { key, collection } = loop.expr.kind === "for" ? loop.expr : {};
    const isByPosition =
      key && collection && !argumentsOf(bare(collection), "range") && mentionsPosition({ ...loop, expr: key });
    return isByPosition ? { ...loop, expr: collection } : undefined;
  }
  if (isSwitch(counted)) return undefined;
  const countsList = behind(counted).some(({ expr }) => argumentsOf(expr, "length"));
  const isPlaced =
    factsOf(block.labels[0] ?? "").kind === "subnet" || factsOf(block.labels[0] ?? "").loss !== undefined;
  const own = lookupsOf(declared).filter(
    ({ target, wraps, attribute }) => !target && (countsList || isPlaced || (!wraps && !/zone|subnet/.test(attribute))),
  );
  return (own.find(({ attribute }) => /zone|name/.test(attribute)) ?? own[0])?.list;
}

function positionRisks(all: Declared[]): SourceRisk[] {
  const lists = new Map(all.map((declared) => [declared, orderingList(declared)]));
  const bySite = new Map(all.map((declared) => [declared.site, declared]));
  const clusters = new Clusters<Declared>();
  const repeated = all.filter((declared) => {
    const repetition = repetitionOf(declared.site.block);
    return lists.get(declared) || (repetition && !isSwitch(read(declared, repetition.expr)));
  });
  const countText = (declared: Declared): string => {
    const { expr, file } = throughLocals(
      read(
        declared,
        repetitionOf(declared.site.block)?.expr ?? (attributeOf(declared.site.block, "source") as Attribute).expr,
      ),
    );
    return expr.kind === "literal"
      ? declared.block
      : textOf(file, expr.kind === "conditional" && constantOf(expr.no) === 0 ? expr.yes : expr);
  };
  for (const [first, ...others] of groupBy(repeated, countText).values())
    for (const other of others) clusters.join(first as Declared, other);
  const listText = (declared: Declared): string => {
    const list = lists.get(declared);
    return list && nameOf(list.expr) ? textOf(list.file, list.expr) : declared.block;
  };
  for (const [first, ...others] of groupBy(repeated, listText).values())
    for (const other of others) clusters.join(first as Declared, other);
  for (const declared of repeated) {
    const counted = walk(repetitionOf(declared.site.block)?.expr ?? { kind: "element", start: 0, end: 0 }).map((expr) =>
      siteNamedBy(read(declared, expr)),
    );
    const indexed = lookupsOf(declared)
      .filter(({ wraps }) => !wraps)
      .map(({ target }) => target);
    for (const other of [...counted, ...indexed].map((site) => site && bySite.get(site)).filter(present)) {
      if (repeated.includes(other)) clusters.join(other, declared);
    }
  }
  return clusters.split(repeated).flatMap((cluster): SourceRisk[] => {
    const lead = cluster.find((declared) => lists.get(declared));
    const list = lead && lists.get(lead);
    if (!lead || !list) return [];
    return [
      {
        kind: "position",
        group: [lead, ...cluster.filter((one) => one !== lead)],
        list: list.expr.kind === "literal" ? undefined : list,
        lookup: zoneLookupIn(list),
      },
    ];
  });
}

function argumentRisks(tree: SourceTree, declared: Declared): SourceRisk[] {
  const { site } = declared;
  const repetition = repetitionOf(site.block);
  const counted = repetition && read(declared, repetition.expr);
  const forcing = forcingAttributes(site.block.labels[0] ?? "");
  // The arguments of a local module are followed from the resources that use them.
  const own = isCall(site) && tree.calledBy(site) ? [] : argumentsOfBlock(declared);
  const risks = own.flatMap(({ name: attribute, expr }): SourceRisk[] => {
    const reading = read(declared, expr);
    const arithmetic = /cidr|prefix|range|subnets|address|trigger|input/.test(attribute)
      ? rangeArithmetic(reading, counted)
      : undefined;
    if (arithmetic && !(counted && isSwitch(counted) && arithmetic.follows.join() === "position"))
      return [{ kind: "arithmetic", declared, attribute, arithmetic }];
    const pick = forcing.includes(attribute) ? behind(reading).find(picksFirst) : undefined;
    return pick ? [{ kind: "pick", declared, attribute, reading: pick }] : [];
  });
  const sliced =
    repetition?.name === "for_each" && counted && behind(counted).find(({ expr }) => argumentsOf(expr, "slice"));
  const lookup = sliced && factsOf(site.block.labels[0] ?? "").kind === "subnet" ? zoneLookupIn(sliced) : undefined;
  return lookup ? [...risks, { kind: "lookup", declared, attribute: "for_each", reading: lookup }] : risks;
}

/** `keys(x)[0]`, `ids[0]`, `element(x, 0)`. `aws_vpc.this[0]` only unwraps an on/off count. */
function picksFirst(reading: Reading): boolean {
  const lookup = asLookup(reading.expr);
  if (!lookup || constantOf(lookup.key) !== 0) return false;
  const list = throughLocals({ ...reading, expr: lookup.list });
  const { expr } = list;
  if (expr.kind === "call") return /^(keys|values|sort|tolist)$/.test(expr.name);
  return expr.kind !== "splat" && expr.kind !== "for" && !isObjectBlock(list) && isListLike(list);
}

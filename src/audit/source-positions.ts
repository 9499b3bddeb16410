import { Clusters, groupBy, present } from "../base/collections.ts";
import { factsOf } from "../catalogue/catalogue.ts";
import { mentionsPosition } from "../hcl/arithmetic.ts";
import {
  type Attribute,
  argumentsOf,
  asLookup,
  attributeOf,
  bare,
  constantOf,
  nameOf,
  repetitionOf,
  walk,
} from "../hcl/parse/ast.ts";
import { behind, lookupAround, type Reading, siteNamedBy, throughLocals } from "../hcl/references.ts";
import { type Site, textOf } from "../hcl/tree.ts";

import {
  argumentsOfBlock,
  type Declared,
  isObjectBlock,
  isSwitch,
  read,
  type SourceRisk,
  zoneLookupIn,
} from "./declared.ts";

/** Registry modules that are known to count their subnets by position, with the input that lists the zones. */
const POSITIONAL_MODULES: [RegExp, string][] = [
  [/terraform-aws-modules\/(vpc\/aws|terraform-aws-vpc)(?!\/\/)/, "azs"],
  [/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/, "availability_zones"],
];

/** The lists and blocks that a block indexes by its own position. */
function lookupsOf(
  declared: Declared,
): { list: Reading; attribute: string; wraps: boolean; target: Site | undefined }[] {
  return argumentsOfBlock(declared).flatMap(({ name: attribute, expr }) =>
    walk(expr).flatMap((part) => {
      const lookup = nameOf(part) === "count.index" ? lookupAround(part) : undefined;
      const list = lookup && asLookup(lookup)?.list;
      if (!lookup || !list) return [];
      // A local that only collects an attribute of each instance stands for that block.
      const named = throughLocals(read(declared, list)).expr;
      const target = walk(named.kind === "splat" ? named : list)
        .map((one) => read(declared, one))
        .filter(isObjectBlock)
        .map(siteNamedBy)[0];
      return [
        { list: read(declared, list), attribute, wraps: lookup.kind === "call" || part.parent !== lookup, target },
      ];
    }),
  );
}

/** The list whose order decides which object is in which slot, if the block has one. */
function orderingList(declared: Declared, hops = 5): Reading | undefined {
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
  const own = lookupsOf(declared)
    .filter(
      ({ target, wraps, attribute }) =>
        !target && (countsList || isPlaced || (!wraps && !/zone|subnet/.test(attribute))),
    )
    .map(({ list, attribute }) => ({ attribute, list: pastCountedData(declared, list, hops) }))
    .filter(({ list }) => list);
  return (own.find(({ attribute }) => /zone|name/.test(attribute)) ?? own[0])?.list;
}

/** A counted data source, such as a template for each server, has no order but that of the list behind it. */
function pastCountedData(declared: Declared, list: Reading, hops: number): Reading | undefined {
  const site = walk(list.expr)
    .map((expr) => siteNamedBy({ ...list, expr }))
    .find((one) => one?.block.type === "data" && repetitionOf(one.block)?.name === "count");
  const count = site && repetitionOf(site.block);
  if (!site || !count || isSwitch(read({ ...declared, site }, count.expr))) return list;
  return hops > 0 ? orderingList({ ...declared, site }, hops - 1) : undefined;
}

export function positionRisks(all: Declared[]): SourceRisk[] {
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

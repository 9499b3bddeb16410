import { factsOf, forcingAttributes } from "../catalogue/catalogue.ts";
import { rangeArithmetic } from "../hcl/arithmetic.ts";
import { argumentsOf, asLookup, constantOf, repetitionOf } from "../hcl/parse/ast.ts";
import { behind, isListLike, type Reading, throughLocals } from "../hcl/references.ts";
import { isCall, type SourceTree } from "../hcl/tree.ts";

import {
  argumentsOfBlock,
  type Declared,
  isObjectBlock,
  isSwitch,
  read,
  type SourceRisk,
  zoneLookupIn,
} from "./declared.ts";

export function argumentRisks(tree: SourceTree, declared: Declared): SourceRisk[] {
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

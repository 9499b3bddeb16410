import { isZoneLookup } from "../catalogue/catalogue.ts";
import type { Arithmetic } from "../hcl/arithmetic.ts";
import { type Attribute, allAttributes, constantOf, type Expr, repetitionOf } from "../hcl/parse/ast.ts";
import { behind, type Reading, readingOf, siteNamedBy, throughLocals } from "../hcl/references.ts";
import type { Site } from "../hcl/tree.ts";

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

export const read = ({ site, calls }: Declared, expr: Expr): Reading => readingOf(site, expr, calls);
export const argumentsOfBlock = ({ site }: Declared): Attribute[] =>
  allAttributes(site.block).filter((one) => one !== repetitionOf(site.block));
export const isObjectBlock = (reading: Reading): boolean =>
  /^(resource|module)$/.test(siteNamedBy(reading)?.block.type ?? "");

export const zoneLookupIn = (reading: Reading): Reading | undefined =>
  behind(reading).find(
    (part) => siteNamedBy(part)?.block.type === "data" && isZoneLookup(siteNamedBy(part)?.block.labels[0] ?? ""),
  );

export function isSwitch(reading: Reading): boolean {
  const { expr } = throughLocals(reading);
  if (expr.kind === "conditional") return [expr.yes, expr.no].every((side) => isSwitch({ ...reading, expr: side }));
  return constantOf(expr) === 0 || constantOf(expr) === 1;
}

import { unique } from "../../base/collections.ts";
import type { Incident } from "../../detect/incident.ts";
import { isSlot } from "../../detect/objects/series.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { isKnown } from "../../hcl/evaluate/value.ts";
import { constantOf, type Expr, nameOf, walk } from "../../hcl/parse/ast.ts";
import { behind, type Reading, siteNamedBy } from "../../hcl/references.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import { lineage, type ModuleInstance } from "../../plan/address.ts";
import type { Context } from "../context.ts";
import { hclValue } from "../keys/snippets.ts";
import { allUses } from "../keys/uses.ts";
import { joinNames, nounOfEntry, plural } from "../names.ts";
import { Writing } from "../writing.ts";
import { placeOf, readingAt } from "./pin-places.ts";
import { Tables } from "./tables.ts";

/** The members that are in use, to be put in front of what a lookup answers. */
export interface LeadingMembers {
  lookup: string;
  members: string[];
  write(edits: Edits): void;
}

/**
 * Finds the lookup of which the user's own code takes "the first N", where its answer has a new order or a newcomer in
 * front. Keys would not help: the member that is pushed out would still go.
 */
export function findLeadingMembers(context: Context, { origins }: Incident): LeadingMembers | undefined {
  const { matching } = context.detection;
  for (const series of origins.flatMap((origin) => origin.series ?? [])) {
    if (!context.tree.siteOf(series.block) || series.olds.length !== series.news.length) continue;
    for (const { sample, path, olds, news, role } of matching.columns(series)) {
      if (role !== "zone" || !series.olds.every(isSlot) || path.length > 1 || String(olds) === String(news)) continue;
      const parts = behind(readingAt(placeOf(context, sample.block, path)));
      const answer = parts.find(
        ({ expr, ...rest }) => expr.kind === "attribute" && isLookup({ ...rest, expr: expr.of }),
      );
      const module = answer && lineage(sample.module)[answer.calls.length - 1];
      const offered = answer && (module ? context.scopeOf(module) : context.root)?.evaluate(answer.expr);
      const members = unique(olds);
      const isOffered = (member: string): boolean =>
        Array.isArray(offered) &&
        isKnown(offered) &&
        offered.includes(member) &&
        context.plan.secrets.allows(sample.block, path, member);
      if (!answer || !members.every(isOffered) || !parts.every(takesFromFront)) continue;
      const lookup = siteNamedBy({ ...answer, expr: (answer.expr as Expr & { of: Expr }).of }) as Site;
      return {
        lookup: lookup.name,
        members,
        write: (edits) => putFirst(context, answer, lookup, module, members, edits),
      };
    }
  }
  return undefined;
}

const isLookup = (reading: Reading): boolean => siteNamedBy(reading)?.block.type === "data";

/** A list that is filtered, or joined with another, may have been changed on purpose. */
function takesFromFront({ expr }: Reading): boolean {
  if (expr.kind !== "call") return expr.kind !== "for" && expr.kind !== "tuple";
  return expr.name === "slice" ? constantOf(expr.args[1]) === 0 : /^(element|tolist|min|length)$/.test(expr.name);
}

/** Every reader of the answer reads a local instead, so that all of them see the same order. */
function putFirst(
  context: Context,
  { expr, file, module, calls }: Reading,
  lookup: Site,
  instance: ModuleInstance | undefined,
  members: string[],
  edits: Edits,
): void {
  const writing = new Writing(context.tree);
  const tables = new Tables(context, writing, () => false);
  const answer = textOf(file, expr);
  const nouns = plural(nounOfEntry(answer, members[0]));
  const keys = (instance ? lineage(instance) : [])
    .filter((_, i) => tables.keyText(calls[i] as Site))
    .map(({ key }) => String(key));
  const pins = tables.declare({
    id: lookup,
    site: lookup,
    calls,
    names: [nouns],
    what: `order of the ${nouns} in use`,
    hasKey: false,
    rows: [{ keys, value: members }],
  });
  const first = pins.isOptional ? `coalesce(${pins.text}, [])` : hclValue(members);
  const name = writing.names.fresh(module, "local", [nouns, joinNames("ordered", nouns)]);
  const comment = `The ${nouns} in use come first, so that a change in the lookup's answer moves nothing.`;
  writing.locals.add([lookup], name, `distinct(concat(${first}, ${answer}))`, comment);
  for (const use of allUses(module).filter(({ site }) => site !== lookup)) {
    for (const part of walk(use.attribute.expr))
      if (part.kind === "attribute" && !nameOf(part) && textOf(use.file, part) === answer)
        writing.edits.replace(use.file.path, part, `local.${name}`);
  }
  edits.include(writing.finish());
}

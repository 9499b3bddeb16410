import { unique } from "../../base/collections.ts";
import type { Incident } from "../../detect/incident.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { attributeOf, constantOf, type Expr, nameOf, walk } from "../../hcl/parse/ast.ts";
import { behind, type Reading, readingOf, siteNamedBy } from "../../hcl/references.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import { isTag } from "../../objects/features.ts";
import { lineage, type ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { hclValue, isWithin } from "../keys/snippets.ts";
import { allUses } from "../keys/uses.ts";
import { joinNames, nounOfEntry, plural } from "../names.ts";
import { Writing } from "../writing.ts";
import { locate, placeOf, readingAt, routeTo } from "./pin-places.ts";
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
export function findLeadingMembers(context: Context, incident: Incident): LeadingMembers | undefined {
  for (const { start, sample, path, members } of takenFromLists(context, incident)) {
    const parts = behind(start);
    const lookup = parts.find(isLookup);
    const whole = lookup?.expr.parent;
    if (!lookup || whole?.kind !== "attribute" || lookup.module.isDownloaded || !parts.every(takesFromFront)) continue;
    const module = lineage(sample.module)[lookup.calls.length - 1];
    const offered = (module ? context.scopeOf(module) : context.root)?.evaluate(whole);
    const isOffered = (member: string): boolean =>
      Array.isArray(offered) && offered.includes(member) && context.plan.secrets.allows(sample.block, path, member);
    const [site, answer] = [siteNamedBy(lookup) as Site, { ...lookup, expr: whole }];
    if (members.every(isOffered))
      return { lookup: site.name, members, write: (edits) => putFirst(context, answer, site, module, members, edits) };
  }
  return undefined;
}

/** An expression that gives the instances of a block their zones or their keys, and those that it gave until now. */
interface Taken {
  start: Reading;
  sample: Slot;
  path: Path;
  members: string[];
}

function takenFromLists(context: Context, { origins }: Incident): Taken[] {
  const { matching } = context.detection;
  return origins.flatMap(({ series, slot }): Taken[] => {
    const { block = "", module } = series ?? slot ?? {};
    const site = context.tree.siteOf(block);
    const repetition = site && attributeOf(site.block, "for_each");
    const siblings = repetition ? matching.slotsOfBlock(block).filter((one) => one.module === module) : [];
    const [olds, news] = [siblings.filter(({ before }) => before), siblings.filter(({ after }) => after)];
    const sample = olds.length === news.length ? olds.find(({ after }) => !after) : undefined;
    if (site && repetition && sample) {
      const start = readingOf(site, repetition.expr, routeTo(context, block).slice(0, -1));
      return [{ start, sample, path: ["for_each"], members: olds.map(({ key }) => String(key)) }];
    }
    if (!site || !series || series.olds.length !== series.news.length) return [];
    return matching
      .columns(series)
      .filter(({ role, path, olds, news }) => role === "zone" && !isTag(path) && String(olds) !== String(news))
      .filter(({ sample, path }) => locate((routeTo(context, sample.block).at(-1) as Site).block, path))
      .map(({ sample, path, olds }) => {
        return { start: readingAt(placeOf(context, sample.block, path)), sample, path, members: unique(olds) };
      });
  });
}

const isLookup = (reading: Reading): boolean => siteNamedBy(reading)?.block.type === "data";

/** A list that is filtered, or joined with another, may have been changed on purpose. */
function takesFromFront({ expr }: Reading): boolean {
  // A test such as `regexall("^[a-z]{2}-", zone)` only looks at a member.
  if (expr.kind === "call" && /^(regexall|regex|can|startswith)$/.test(expr.name) && isWithin(expr, isCondition))
    return true;
  if (expr.kind !== "call") return expr.kind !== "for" && expr.kind !== "tuple";
  return expr.name === "slice" ? constantOf(expr.args[1]) === 0 : /^(element|tolist|toset|min|length)$/.test(expr.name);
}

const isCondition = (expr: Expr): boolean => expr.parent?.kind === "conditional" && expr.parent.condition === expr;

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

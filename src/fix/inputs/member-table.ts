import { allDifferent } from "../../base/collections.ts";
import { hclString } from "../../base/quoting.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { type Attribute, bare, walk } from "../../hcl/parse/ast.ts";
import { textOf } from "../../hcl/tree.ts";
import type { Json } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { hclValue } from "../keys/snippets.ts";
import { joinNames, loopVariable, nounOfEntry, singular, wordsOf } from "../names.ts";
import { Guards } from "../pins/guards.ts";
import { Writing } from "../writing.ts";
import type { ForeignCall } from "./calls.ts";

/** A list of pinned values that an input is to get, with the names that the member at each position goes by. */
export interface PinnedList {
  /** The input, and the fields on the way to the list. */
  name: string;
  values: Json[];
  names: string[][];
}

/**
 * A bare list of pins has to be kept in step with the list of members by hand, and a module that wraps round it gives a new
 * member a range that is taken. So where the members are listed elsewhere, the pins go into a table by member, and a guard
 * stops the plan at a member without an entry. Gives the expression for each list, or nothing if there is no such table.
 */
export function writeMemberTable(
  context: Context,
  call: ForeignCall,
  lists: PinnedList[],
  noun: string,
  edits: Edits,
): Map<PinnedList, string> {
  const { site } = call;
  const writing = new Writing(context.tree);
  const guards = new Guards(context, writing);
  const [found] =
    lists.length && guards.canGuard(undefined)
      ? site.block.attributes.flatMap((one) => membersIn(context, call, one, lists) ?? [])
      : [];
  if (!found) return new Map();
  const { text, members } = found;
  const fields = fieldsOf(lists);
  const things = joinNames(noun === "range" ? "cidrs" : `${noun}s`);
  const label = site.block.labels[0]?.replace(/_\d+$/, "") ?? "";
  const entry = nounOfEntry(text, members[0]);
  const wanted = [joinNames(singular(label), things), joinNames(singular(label), entry, things)];
  const table = `local.${writing.names.fresh(site.module, "local", wanted)}`;
  const rows = members.map((member, i) => {
    const cells = lists.map(({ values }, column) => `${fields[column]} = ${hclValue(values[i] ?? null)}`);
    const row = lists.length > 1 ? `{ ${cells.join(", ")} }` : hclValue(lists[0]?.values[i] ?? null);
    return `  ${hclString(member)} = ${row}\n`;
  });
  const comment = `Pinned, so that they no longer follow the number or order of ${text}.`;
  writing.locals.add([site], table.slice("local.".length), `{\n${rows.join("")}}`, comment);
  writing.finish();
  const needs = lists.length > 1 ? `${noun}s that are still free` : `a ${noun} that is still free`;
  guards.addLoose({ above: site, table: { text: table, isOptional: false }, needs, keys: () => text });
  guards.write();
  edits.include(writing.edits);
  const member = loopVariable(entry, text);
  const read = (column: number): string => `${table}[${member}]${lists.length > 1 ? `.${fields[column]}` : ""}`;
  return new Map(lists.map((list, column) => [list, `[for ${member} in ${text} : ${read(column)}]`]));
}

/** The members that an argument refers to, if all the lists run in parallel with them. */
function membersIn(
  { plan }: Context,
  { site, scope }: ForeignCall,
  { expr }: Attribute,
  lists: PinnedList[],
): { text: string; members: string[] } | undefined {
  // A list that is written on the call stands beside its pins already.
  const isReference = walk(bare(expr)).every(({ kind }) => /^(variable|attribute|splat|element)$/.test(kind));
  const members = isReference ? scope.evaluate(expr) : undefined;
  if (!Array.isArray(members) || !members.every((one) => typeof one === "string") || !allDifferent(members))
    return undefined;
  const runsAlong = ({ names }: PinnedList): boolean =>
    names.length === members.length && members.every((member, i) => names[i]?.includes(member));
  const isPublic = !members.some((member) => plan.secrets.hidesText(member));
  return isPublic && lists.every(runsAlong) ? { text: textOf(site.file, bare(expr)), members } : undefined;
}

/** The words that tell the lists apart: `private` and `public` for `private_subnets` and `public_subnets`. */
function fieldsOf(lists: PinnedList[]): string[] {
  const all = lists.map(({ name }) => wordsOf(name));
  const own = all.map((words) => joinNames(...words.filter((word) => !all.every((other) => other.includes(word)))));
  return own.every(Boolean) && allDifferent(own) ? own : lists.map(({ name }) => name.replace(/\W+/g, "_"));
}

import { formatRange, parseRange } from "../../base/ranges.ts";
import { entries, isMap, isSet, type Value } from "../../hcl/evaluate/value.ts";
import { standIn, swapped, withNewcomer, without } from "../../hcl/what-if/changes.ts";
import type { List } from "../../hcl/what-if/lists.ts";
import type { EditKind } from "../../report/audit-model.ts";
import { type Candidate, isLookup, lengthOf } from "./candidates.ts";
import { leavesOf } from "./values.ts";

/** `rotate` moves every member and adds none. It is nobody's edit, and serves to find the blocks worth a closer look. */
export type Edit = EditKind | "rotate";

/** The edits that can be made to a list. A map has no order to change, and a number has only an end. */
export function editsFor(candidate: Candidate): EditKind[] {
  const { value } = candidate;
  const length = lengthOf(candidate);
  const isOrdered = Array.isArray(value) && !isSet(value) && !isLookup(candidate);
  const hasMembers = typeof value !== "number";
  const possible: [EditKind, boolean][] = [
    ["remove-first", hasMembers && length > 1],
    ["remove-middle", hasMembers && length > 2],
    ["insert-front", hasMembers],
    ["swap", Array.isArray(value) && !isSet(value) && length > 1],
    ["append", true],
    ["append-low", isOrdered],
    ["drop-last", length > 1],
  ];
  return possible.filter(([, isPossible]) => isPossible).map(([edit]) => edit);
}

const REMOVED: Partial<Record<EditKind, number>> = { "remove-first": 0, "remove-middle": 1, "drop-last": -1 };

/** The position that an edit removes. A negative one counts from the end. */
export const removedBy = (edit: EditKind): number | undefined => REMOVED[edit];

/** The value after an edit. It is a function of the value, because one expression has many in a repeated module. */
export function edited(value: Value, edit: Edit): Value {
  if (edit === "rotate")
    return Array.isArray(value) && !isSet(value) ? [...value.slice(1), ...value.slice(0, 1)] : value;
  const isCount = typeof value === "number" || (typeof value === "string" && /^\d+$/.test(value));
  if (!isCount && !Array.isArray(value) && !isMap(value)) return value;
  const list = { value: isCount ? Number(value) : value } as List;
  const position = removedBy(edit);
  if (position !== undefined) return without(list, position)[1];
  if (edit === "swap") return Object.keys(list.value).length > 1 ? swapped(list, 0, 1)[1] : value;
  if (edit === "append" || !Array.isArray(value) || isSet(value))
    return withNewcomer(list, edit === "append" ? "last" : "first")[1];
  return edit === "append-low" ? [...value, lowNewcomer(value)] : [lowNewcomer(value), ...value];
}

/** A new member that sorts before the others, even among ranges and numbers. */
function lowNewcomer(members: Value[]): Value {
  const newcomer = standIn(members, "first");
  const range = parseRange(newcomer);
  if (range) return formatRange({ ...range, start: 1n << BigInt(range.width - 8) });
  const lowest = Math.min(...members.map((member) => (typeof member === "number" ? member : 0)));
  return lowest > 1 ? lowest - 1 : newcomer;
}

/** Each member with its key, if it has one. */
export const membersOf = ({ value }: Candidate): [string | undefined, Value][] =>
  typeof value === "number"
    ? []
    : entries(value).map(([key, member]) => [isMap(value) ? String(key) : undefined, member]);

/** The texts that one member has, and no other. */
export function marksOf(candidate: Candidate, position: number): string[] {
  const texts = membersOf(candidate).map(([key, member]) => [...leavesOf(key), ...leavesOf(member)]);
  const others = new Set(texts.toSpliced(position, 1).flat());
  return (texts.at(position) ?? []).filter((text) => text && !others.has(text));
}

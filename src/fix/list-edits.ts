// The edits to one list that the experiments on keys and pins are made of.
import { isMap, isSet, type Value, type ValueMap } from "../hcl/evaluate/value.ts";
import { type Change, lengthOf, rearranged, standIn } from "../hcl/what-if/changes.ts";
import type { List } from "../hcl/what-if/lists.ts";

export const positions = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** A map or a set has no order of its own, so it loses its first member instead. */
export function rotated(list: List): Change {
  if (typeof list.value === "number") return [list, list.value];
  const rest = positions(lengthOf(list)).slice(1);
  return rearranged(list, Array.isArray(list.value) && !isSet(list.value) ? [...rest, 0] : rest);
}

/** A list that runs beside the counted one may hold a value twice. A lookup or a set never does. */
export const repeated = (list: List): Change | undefined =>
  list.kind === "lookup" || isSet(list.value) ? undefined : rearranged(list, [0, ...positions(lengthOf(list))]);

export const liesIn = (inner: List, outer: List): boolean =>
  inner.name.startsWith(outer.name) && /^[.[]/.test(inner.name.slice(outer.name.length));

/** The fields by which the entries of a list are called, if they have any. */
export function namingFields({ value }: List): string[] | undefined {
  const last = Object.values(value).at(-1);
  const fields = isMap(last) ? Object.keys(last).filter((field) => /(^|_)(name|key|id)$/.test(field)) : [];
  return fields.includes("name") ? ["name"] : fields.length ? fields : undefined;
}

/** The list with a copy of its last entry: under another key, or with one field changed. */
export function twinsOf(list: List, fields?: string[]): Change[] {
  const { value } = list;
  if (typeof value === "number") return [];
  const entries = Object.values(value);
  const last = entries.at(-1) ?? null;
  if (!Array.isArray(value)) return [[list, { ...value, [String(standIn(Object.keys(value), "last"))]: last }]];
  if (typeof last !== "object" || last === null || isSet(value)) return [];
  const fieldOf = (entry: Value, field: string): Value => (entry as ValueMap | null)?.[field] ?? null;
  return (fields ?? Object.keys(last))
    .filter((field) => /^(string|number)$/.test(typeof fieldOf(last, field)))
    .map((field) => {
      const other = standIn(
        entries.map((entry) => fieldOf(entry, field)).filter((one) => one !== null),
        "last",
      );
      return [list, [...value, Array.isArray(last) ? last.with(Number(field), other) : { ...last, [field]: other }]];
    });
}

export function padded(list: List, length: number): Change {
  const entries = Object.values(list.value);
  while (entries.length < length) entries.push(standIn(entries, "last"));
  return [list, entries];
}

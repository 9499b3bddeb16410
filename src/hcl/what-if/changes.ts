import { formatRange, parseRange, sizeOf } from "../../base/ranges.ts";
import { entries, isMap, isSet, toSet, type Value } from "../evaluate/value.ts";
import type { List } from "./lists.ts";

/** A list with the value that it has in an experiment. */
export type Change = [list: List, value: Value];

export const lengthOf = ({ value }: List): number => (typeof value === "number" ? value : Object.keys(value).length);

/** The list with the entries at these positions, in this order. A map is always sorted, and a number has only a length. */
export function rearranged(list: List, order: number[]): Change {
  const { value } = list;
  if (typeof value === "number") return [list, order.length];
  if (Array.isArray(value))
    return [
      list,
      like(
        value,
        order.map((i) => value[i] as Value),
      ),
    ];
  const all = entries(value);
  return [list, Object.fromEntries(order.map((i) => all[i] as [string, Value]))];
}

const positionsOf = (list: List): number[] => Array.from({ length: lengthOf(list) }, (_, i) => i);

/** A negative position counts from the end. */
export const without = (list: List, position: number): Change =>
  rearranged(list, positionsOf(list).toSpliced(position, 1));

export const swapped = (list: List, a: number, b: number): Change =>
  rearranged(
    list,
    positionsOf(list).map((i) => (i === a ? b : i === b ? a : i)),
  );

/** The list with a made-up entry that resembles its others, and that also sorts to the same end. */
export function withNewcomer(list: List, end: "first" | "last"): Change {
  const { value } = list;
  if (typeof value === "number") return [list, value + 1];
  const newcomer = standIn(Object.values(value), end);
  if (Array.isArray(value)) return [list, like(value, end === "first" ? [newcomer, ...value] : [...value, newcomer])];
  return [list, { ...value, [String(standIn(Object.keys(value), end))]: newcomer }];
}

/** An edit that moves every entry `by` places and makes the list `growth` entries longer. */
export interface Slide {
  by: number;
  growth: number;
}

/** A slide of a list whose order counts. What falls off one end comes in at the other, after any `spare` entries. */
export function rotated(list: List, { by, growth }: Slide, spare: Value[] = []): Change {
  const { value } = list;
  if (!Array.isArray(value)) return slidInOrder(list, { by, growth });
  const padded = [...value, ...spare.slice(0, Math.max(0, growth))];
  while (padded.length < value.length + growth) padded.push(standIn(padded, "last"));
  const cut = padded.length - (((by % padded.length) + padded.length) % padded.length);
  return [list, like(value, [...padded.slice(cut), ...padded.slice(0, cut)].slice(0, value.length + growth))];
}

/** A slide of a list that is sorted before use, where only an entry that comes or goes can move the others. */
export function slidInOrder(list: List, { by, growth }: Slide): Change {
  if (typeof list.value === "number") return [list, Math.max(0, list.value + growth)];
  const isText = Array.isArray(list.value) && list.value.every((item) => typeof item === "string");
  let edited = isText ? { ...list, value: (list.value as string[]).toSorted() } : list;
  const steps = [
    ["first", by],
    ["last", growth - by],
  ] as const;
  // Entries come before any go, so that a newcomer has others to resemble.
  for (const [end, number] of steps.toSorted((a, b) => b[1] - a[1])) {
    for (let i = 0; i < Math.abs(number); i++) {
      const [, value] = number > 0 ? withNewcomer(edited, end) : without(edited, end === "first" ? 0 : -1);
      if (typeof value === "object" && value !== null) edited = { ...edited, value };
    }
  }
  return [list, edited.value];
}

const like = (model: Value[], items: Value[]): Value => (isSet(model) ? toSet(items) : items);

/** A value of the same sort as some others, and unlike them where they differ: a zone for zones, a range for ranges. */
export function standIn(others: Value[], end: "first" | "last"): Value {
  const model = others.at(end === "first" ? 0 : -1) ?? "new";
  if (isMap(model) || Array.isArray(model)) {
    const field = (key: string): Value => {
      const values = others
        .map((other) => (other as Record<string, Value> | null)?.[key])
        .filter((one) => one !== undefined);
      const isShared = values.length > 1 && new Set(values.map((one) => JSON.stringify(one))).size === 1;
      return isShared ? (values[0] as Value) : standIn(values, end);
    };
    const keys = Object.keys(model);
    return Array.isArray(model) ? keys.map(field) : Object.fromEntries(keys.map((key) => [key, field(key)]));
  }
  if (typeof model === "number") return Math.max(...others.filter((one) => typeof one === "number")) + 1;
  if (typeof model !== "string") return model;
  const ranges = others.flatMap((one) => parseRange(one) ?? []);
  const [highest] = ranges.toSorted((a, b) => (a.end > b.end ? -1 : 1));
  // The very next range is often one that was just removed, and must not be given back by chance.
  const start = highest && highest.end + 4n * sizeOf(highest);
  if (highest && start) return formatRange({ ...highest, start, end: start + sizeOf(highest) });
  const texts = others.map(String).sort();
  if (/^\d+$/.test(model)) return String(Math.max(...texts.map(Number).filter(Number.isFinite)) + 1);
  // Code often takes a zone's last letter, so that is where the newcomer differs.
  const [lowest = "", last = ""] = [texts[0], texts.at(-1)];
  const isZone = (text: string): boolean => /\d-?[a-y]$/.test(text);
  if (end === "first") return isZone(lowest) ? `${lowest.slice(0, -1)}0` : `0${lowest}`;
  return isZone(last) ? `${last.slice(0, -1)}z` : `${last}z`;
}

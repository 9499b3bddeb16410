import type { Matching } from "../../detect/match/matching.ts";
import { isKnown, isMap, UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";
import type { Slot } from "../../plan/model.ts";
import { asList, canonical, child, isEmpty, type Json, type Path, valueAt } from "../../plan/values.ts";

/**
 * The paths at which what source writes differs from what a provider stores. A provider adds attributes of its own,
 * keeps sets in its own order and reformats some texts, and none of that is a difference. Nor is an unknown value.
 * `keepsOrder` tells of a list whether its order counts.
 */
export function disagreements(
  value: Value,
  stored: Json | undefined,
  path: Path,
  keepsOrder: (path: Path) => boolean,
): Path[] {
  if (value === UNKNOWN) return [];
  const inner = (item: Value, step: string | number, other = child(stored, step)): Path[] =>
    disagreements(item, other, [...path, step], keepsOrder);
  if (isMap(value)) {
    if (!Object.keys(value).length) return isEmpty(stored) ? [] : [path];
    return Object.entries(value).flatMap(([key, item]) => (item === null ? [] : inner(item, key)));
  }
  if (!Array.isArray(value)) return isSameText(canonical(value), canonical(stored)) ? [] : [path];
  if (!Array.isArray(stored)) return value.length || !isEmpty(stored) ? [path] : [];
  const items = value.length > stored.length && isKnown(value) ? withoutRepeats(value) : value;
  if (items.length !== stored.length) return [path];
  const inPlace = items.flatMap((item, i) => inner(item, i));
  if (!inPlace.length) return [];
  if (!keepsOrder(path) && pairsUp(items, stored, (item, other) => !inner(item, 0, other).length)) return [];
  return items.every(isMap) ? inPlace : [path];
}

const withoutRepeats = (items: Json[]): Json[] => [...new Map(items.map((item) => [canonical(item), item])).values()];

/** Whether every item finds a partner of its own. Known items choose first, because an unknown one fits any. */
function pairsUp(items: Value[], stored: Json[], fits: (item: Value, other: Json) => boolean): boolean {
  const free = new Set(stored.keys());
  return items
    .toSorted((a, b) => Number(isKnown(b)) - Number(isKnown(a)))
    .every((item) => {
      for (const i of free) if (fits(item, stored[i] as Json)) return free.delete(i);
      return false;
    });
}

function isSameText(written: string, stored: string): boolean {
  if (written === stored) return true;
  if (/^(false|0)?$/.test(written) && /^(false|0)?$/.test(stored)) return true;
  if (!/^\s*[[{]/.test(written)) return false;
  try {
    return canonical(JSON.parse(written)) === canonical(JSON.parse(stored));
  } catch {
    return false;
  }
}

/** Tells of a list in an object whether its order counts: it forces a replacement, and is not stored as a sorted set. */
export const isOrdered =
  (matching: Matching, slot: Slot) =>
  (path: Path): boolean => {
    if (!matching.forces(slot.type, path)) return false;
    const [before, after] = [slot.before, slot.after].map((side) => asList(valueAt(side, path)).map(canonical));
    const sorted = String(before?.toSorted());
    return String(before) !== sorted || (String(before) !== String(after) && String(after?.toSorted()) === sorted);
  };

import { append } from "../../../base/collections.ts";
import { invalid } from "../failure.ts";
import { text } from "../scalars.ts";
import { convert } from "../types.ts";
import {
  type Collection,
  collectionOf,
  isMap,
  isPartial,
  isSet,
  keysOf,
  list,
  listOfText,
  partly,
  pick,
  put,
  typed,
  UNKNOWN,
  type Value,
  type ValueMap,
} from "../value.ts";
import type { FunctionTable } from "./table.ts";

const ANY_MAP: Collection = { kind: "map", element: "any" };

function lookup(map: Value, key: Value, fallback?: Value): Value {
  if (map === UNKNOWN || key === UNKNOWN) return UNKNOWN;
  if (!isMap(map)) return invalid();
  // The default has to fit a map's members, and takes their type, whether or not it is needed.
  const otherwise = fallback === undefined ? undefined : convert(fallback, collectionOf(map)?.element ?? "any");
  return otherwise === undefined || isPartial(map) || Object.hasOwn(map, text(key)) ? pick(map, key) : otherwise;
}

function merge(...all: Value[]): Value {
  const maps = all.filter((map) => map !== null);
  const lastPartial = maps.findLastIndex((map) => isMap(map) && isPartial(map));
  const merged: ValueMap = {};
  for (const map of maps.slice(lastPartial + 1)) for (const key of keysOf(map)) put(merged, key, pick(map, key));
  // A resource may have any attribute, so one that it does not show cannot be taken from an earlier map.
  if (lastPartial >= 0) return partly(merged, (name) => mergedAttribute(maps.slice(0, lastPartial + 1), name));
  const [first, ...rest] = maps.map(collectionOf);
  return typed(merged, rest.every((type) => type && type.element === first?.element) ? first : undefined);
}

function mergedAttribute(maps: Value[], name: string): Value {
  const last = maps.at(-1) as ValueMap;
  const isContested = !Object.hasOwn(last, name) && maps.some((map) => isMap(map) && Object.hasOwn(map, name));
  return isContested ? UNKNOWN : pick(last, name);
}

function zipmap(keys: Value, values: Value): Value {
  const [names, items] = [list(keys), list(values)];
  if (isSet(values) || names.length !== items.length) invalid();
  const type = collectionOf(values);
  const map = Object.fromEntries(names.map((name, i) => [text(name), items[i] as Value]));
  return typed(map, type?.kind === "list" ? { kind: "map", element: type.element } : undefined);
}

function transpose(map: Value): Value {
  const keysByItem = new Map<string, string[]>();
  for (const key of keysOf(map)) for (const item of list(pick(map, key))) append(keysByItem, text(item), key);
  return convert(Object.fromEntries(keysByItem), { kind: "map", element: { kind: "list", element: "string" } });
}

export const MAPS: FunctionTable = {
  keys: (map) => (collectionOf(map) ? listOfText(keysOf(map)) : keysOf(map)),
  values(map) {
    const type = collectionOf(map);
    const items = keysOf(map).map((key) => pick(map, key));
    return typed(items, type && { kind: "list", element: type.element });
  },
  tomap: (map) => convert(map, ANY_MAP),
  /** Terraform 0.14 and earlier had this. */
  map: (...pairs) =>
    convert(
      zipmap(
        pairs.filter((_, i) => i % 2 === 0),
        pairs.filter((_, i) => i % 2 === 1),
      ),
      ANY_MAP,
    ),
  sensitive: (value) => value,
  nonsensitive: (value) => value,
  lookup,
  merge,
  zipmap,
  transpose,
};

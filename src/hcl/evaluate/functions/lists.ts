import { spend } from "../budget.ts";
import { invalid, undecided } from "../failure.ts";
import { compare, equal } from "../operators.ts";
import { characters, integer, sortText, text, truth } from "../scalars.ts";
import { collected, convert, typeOf, unify } from "../types.ts";
import {
  type Collection,
  collectionOf,
  isSet,
  jsonOf,
  keysOf,
  list,
  listOfText,
  SEQUENCE,
  type Type,
  typed,
  UNKNOWN,
  type Value,
} from "../value.ts";
import type { FunctionTable } from "./table.ts";

/** A list or a tuple. A set has no positions. */
const ordered = (value: Value | undefined): Value[] =>
  Array.isArray(value) && !isSet(value) ? value : value === UNKNOWN ? undecided() : invalid();

const listOf = (element: Type): Collection => ({ kind: "list", element });

function concat(...lists: Value[]): Value {
  const types = lists.map(collectionOf);
  const items = (lists.length ? lists : invalid()).flatMap((one): Value[] => list(ordered(one)));
  if (types.includes(undefined)) return items;
  if (types.some((type) => type?.kind === "sequence")) return typed(items, SEQUENCE);
  const type = unify(types as Type[]);
  return type ? convert(items, type) : items;
}

function flatten(items: Value): Value {
  const flat: Value[] = [];
  const add = (item: Value): void => {
    // An unknown member might be a list, unless it is in a list of strings.
    if (item === UNKNOWN) undecided();
    if (!Array.isArray(item)) flat.push(item);
    else if (collectionOf(item)?.element === "string") for (const inner of list(item)) flat.push(inner);
    else list(item).forEach(add);
  };
  add(Array.isArray(items) ? items : invalid());
  return flat;
}

function distinct(value: Value): Value {
  const items = collected("list", value);
  return typed([...new Map<string, Value>(items.map((item) => [jsonOf(item), item])).values()], collectionOf(items));
}

function chunklist(value: Value, size: Value): Value {
  const items = collected("list", value);
  const length = integer(size) < 0 ? invalid() : integer(size) || items.length;
  const type = collectionOf(items);
  const chunks: Value[] = [];
  for (let at = 0; at < items.length; at += length) chunks.push(typed(items.slice(at, at + length), type));
  return typed(chunks, listOf(type ?? "any"));
}

function matchkeys(values: Value, keys: Value, wanted: Value): Value {
  const items = collected("list", values);
  const both = [collected("list", keys), collected("list", wanted)];
  const type = unify(both.map(typeOf)) ?? invalid();
  const [own = [], searched] = both.map((one) => list(convert(one, type)).map(jsonOf));
  if (items.length !== own.length) invalid();
  const found = new Set(searched);
  return typed(
    items.filter((_, i) => found.has(own[i] as string)),
    collectionOf(items),
  );
}

function coalesce(...values: Value[]): Value {
  const type = unify(values.map(typeOf)) ?? invalid();
  const found = values.find((value) => value !== null && value !== "");
  return found === undefined ? invalid() : convert(found, type);
}

function settle(items: Value, decisive: boolean): Value {
  const answers = list(items).map((item) => (item === UNKNOWN ? item : item !== null && truth(item)));
  return answers.includes(decisive) ? decisive : answers.includes(UNKNOWN) ? UNKNOWN : !decisive;
}

export const LISTS: FunctionTable = {
  length: (value) =>
    typeof value === "string" ? characters(value).length : Array.isArray(value) ? value.length : keysOf(value).length,
  element(items, at) {
    // Only recent versions count from the end of a tuple.
    if (integer(at) < 0 && collectionOf(items)?.kind !== "list") undecided();
    const all = ordered(items);
    return all.length ? (all.at(integer(at) % all.length) as Value) : invalid();
  },
  slice(items, from, to) {
    const [start, end] = [integer(from), integer(to)];
    if (start < 0 || start > end || end > ordered(items).length) invalid();
    spend(end - start);
    return typed(ordered(items).slice(start, end), collectionOf(items));
  },
  reverse(items) {
    const type = collectionOf(items);
    return typed(list(items).toReversed(), type?.kind === "set" ? listOf(type.element) : type);
  },
  one: (items) => (list(items).length > 1 ? invalid() : (list(items)[0] ?? null)),
  sort: (items) => listOfText(sortText(list(items).map(text))),
  compact: (items) =>
    listOfText(
      list(items)
        .map((item) => text(item ?? ""))
        .filter(Boolean),
    ),
  contains(items, wanted) {
    // Terraform takes a null here only if it has a type, and nulls have none in this evaluator.
    const answers = list(items).map((item) => compare(item, wanted ?? undecided()));
    return answers.includes(true) || (answers.includes(undefined) && UNKNOWN);
  },
  index(items, wanted) {
    const at = ordered(items).findIndex((item) => equal(item, wanted ?? invalid()));
    return at < 0 ? invalid() : at;
  },
  coalescelist(...lists) {
    for (const one of lists) if (one !== null && one !== UNKNOWN) ordered(one);
    return lists.find((one) => one !== null && ordered(one).length) ?? invalid();
  },
  alltrue: (items) => settle(items, false),
  anytrue: (items) => settle(items, true),
  tolist: (items) => convert(items, listOf("any")),
  /** Terraform 0.14 and earlier had this. */
  list: (...items) => convert(items, listOf("any")),
  concat,
  flatten,
  distinct,
  chunklist,
  matchkeys,
  coalesce,
};

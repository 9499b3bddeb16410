import { canonical, child, type Json } from "../../plan/values.ts";
import { spend, spendOnText } from "./budget.ts";
import { invalid, undecided } from "./failure.ts";
import { compareBytes, integer, sortText, text } from "./scalars.ts";

/** A value that cannot be worked out here: known only after an apply, or beyond this evaluator. */
export const UNKNOWN = Symbol("unknown");

/** Values are shared, and never changed. An array is a tuple and a map an object, unless `typed` says otherwise. */
export type Value = null | boolean | number | string | typeof UNKNOWN | Value[] | ValueMap;
export type ValueMap = { [key: string]: Value };

/** `any` also stands for a type that cannot be told. */
export type Type =
  | "any"
  | "string"
  | "number"
  | "bool"
  | Collection
  | { kind: "tuple"; items: Type[] }
  | { kind: "object"; attributes: Map<string, Type>; defaults?: Map<string, Value> };

/** A `sequence` may be a list, a set or a tuple. A plan writes a provider's lists and sets alike. */
export interface Collection {
  kind: "list" | "set" | "map" | "sequence";
  element: Type;
  /** A `map` that may be an object, which shows only in a comparison. */
  isUnsure?: boolean;
}

export const SEQUENCE: Collection = { kind: "sequence", element: "any" };

const collections = new WeakMap<object, Collection>();
const partial = new WeakMap<ValueMap, (name: string) => Value>();
const lazy = new WeakSet<object>();

/** Marks a new array or map as a collection of that type, if there is one. */
export function typed<T extends Value[] | ValueMap>(value: T, type: Collection | undefined): T {
  if (type) collections.set(value, type);
  return value;
}

export const collectionOf = (value: Value | undefined): Collection | undefined =>
  typeof value === "object" && value !== null ? collections.get(value) : undefined;

const STRINGS: Collection = { kind: "list", element: "string" };

export const listOfText = (items: Value[]): Value[] => typed(items, STRINGS);

export const isSet = (value: Value | undefined): boolean => collectionOf(value)?.kind === "set";

export const isMap = (value: Value | undefined): value is ValueMap =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An object whose missing attributes are no errors: they are unknown, or what `missing` gives. */
export function partly(attributes: ValueMap, missing: (name: string) => Value = () => UNKNOWN): ValueMap {
  if (partial.has(attributes)) return attributes;
  const object: ValueMap = {};
  for (const name of Object.keys(attributes)) {
    // An attribute which is worked out on demand stays that way.
    const descriptor = Object.getOwnPropertyDescriptor(attributes, name) as PropertyDescriptor;
    if (descriptor.get) Object.defineProperty(object, name, descriptor);
    else put(object, name, descriptor.value);
  }
  partial.set(object, missing);
  return object;
}

export const isPartial = (object: ValueMap): boolean => partial.has(object);

/** An object with exactly these attributes, each worked out when it is read. */
export function lazily(names: Iterable<string>, read: (name: string) => Value): ValueMap {
  const object: ValueMap = {};
  for (const name of names) Object.defineProperty(object, name, { enumerable: true, get: () => read(name) });
  return onDemand(object);
}

/** Has the evaluator look inside a value only where the configuration does. For a proxy that watches what is read. */
export function onDemand<T extends Value[] | ValueMap>(value: T): T {
  lazy.add(value);
  return value;
}

/** Whether looking at all attributes of an object would start work that nobody has asked for. */
export const isOnDemand = (value: Value): boolean =>
  typeof value === "object" && value !== null && (lazy.has(value) || partial.has(value as ValueMap));

/** Sets an attribute of an object that is being built. `__proto__` is a name like any other. */
export function put(object: ValueMap, name: string, value: Value): void {
  if (name !== "__proto__") object[name] = value;
  else Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
}

export function isKnown(value: Value | undefined): value is Json {
  if (value === UNKNOWN || value === undefined) return false;
  spend(1);
  return typeof value !== "object" || value === null || Object.values(value).every(isKnown);
}

/** Whether a value is one that a plan has. A provider converts what it is given, so `"0"` is 0 and `"false"` is false. */
export const sameValue = (a: Value, b: Json | undefined): boolean =>
  isKnown(a) && (canonical(a) === canonical(b) || canonical(fitted(a, b)) === canonical(b));

function fitted(value: Json, model: Json | undefined): Json {
  if (typeof value !== "object" || value === null)
    return typeof model !== "object" && model !== undefined && String(value) === String(model) ? model : value;
  if (Array.isArray(value)) return value.map((item, i) => fitted(item, child(model, i)));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fitted(item, child(model, key))]));
}

/** The members of a tuple, a list or a set, for a caller that goes through them all. */
export function list(value: Value | undefined): Value[] {
  if (!Array.isArray(value)) return value === UNKNOWN ? undecided() : invalid();
  spend(value.length);
  return value;
}

/** The sorted keys of a map, or of an object all of whose attributes are known to us. */
export function keysOf(value: Value | undefined): string[] {
  if (!isMap(value)) return value === UNKNOWN ? undecided() : invalid();
  if (isPartial(value)) undecided();
  const keys = Object.keys(value);
  spend(keys.length);
  return sortText(keys);
}

/** Keys and values in the order of a `for` expression. A set's members are their own keys. */
export function entries(value: Value | undefined): [string | number, Value][] {
  if (Array.isArray(value)) {
    const isOwnKey = isSet(value);
    return value.map((item, i) => [isOwnKey ? (item as string) : i, item]);
  }
  if (!isMap(value)) return invalid();
  return Object.entries(value).sort(([a], [b]) => compareBytes(a, b));
}

export function pick(collection: Value, key: Value): Value {
  if (collection === UNKNOWN || key === UNKNOWN) return UNKNOWN;
  if (Array.isArray(collection)) {
    const item = isSet(collection) ? undefined : collection[integer(key)];
    return item === undefined ? invalid() : item;
  }
  if (!isMap(collection)) return invalid();
  const name = text(key);
  const missing = partial.get(collection);
  if (!Object.hasOwn(collection, name)) return missing ? provided(missing(name)) : invalid();
  return missing ? provided(collection[name] as Value) : (collection[name] as Value);
}

const providedCopies = new WeakMap<Value[], Value[]>();

/** The attributes of a resource have the types that its provider gives them, which we do not know. */
function provided(value: Value): Value {
  if (!Array.isArray(value) || collections.has(value) || lazy.has(value)) return value;
  if (!providedCopies.has(value)) providedCopies.set(value, typed([...value], SEQUENCE));
  return providedCopies.get(value) as Value;
}

/** JSON with sorted keys and exact numbers, so that equal values give equal text. */
export function jsonOf(value: Value | undefined): string {
  spend(1);
  if (typeof value === "string") spendOnText(value.length);
  if (value === null || typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return text(value);
  if (Array.isArray(value)) return `[${value.map(jsonOf).join(",")}]`;
  const members = keysOf(value).map((key) => `${JSON.stringify(key)}:${jsonOf(value[key])}`);
  return `{${members.join(",")}}`;
}

/** Members of one type as a set: each once, and in Terraform's order. Unknown if any part of them is. */
export function toSet(items: Value[], element: Type = "any"): Value {
  let members: Value[];
  if (items.every((item) => typeof item === "string")) members = sortText([...new Set(items)]);
  else if (!items.every(isWhole)) return UNKNOWN;
  else {
    const keyed = new Map<string, Member>(
      items.map((item) => [JSON.stringify(item, sortedKeys), { item, rank: rankOf(item) }]),
    );
    members = [...keyed.values()].sort(compareMembers).map(({ item }): Value => item);
  }
  return typed(members, { kind: "set", element });
}

interface Member {
  item: Value;
  rank: string;
}

const sortedKeys = (_: string, value: Value): unknown => (isMap(value) ? entries(value) : value);

function isWhole(value: Value): boolean {
  spend(1);
  if (typeof value !== "object" || value === null) return value !== UNKNOWN;
  return !(isMap(value) && isPartial(value)) && Object.values(value).every(isWhole);
}

function compareMembers(a: Member, b: Member): number {
  if (a.item === null || b.item === null) return a.item === null ? 1 : -1;
  if (typeof a.item === "number" && typeof b.item === "number") return a.item - b.item;
  if (typeof a.item === "string" && typeof b.item === "string") return compareBytes(a.item, b.item);
  return compareBytes(a.rank, b.rank);
}

/** Terraform orders a set of objects or lists by this spelling of each, so `{ port = 443 }` comes before `{ port = 80 }`. */
function rankOf(value: Value): string {
  if (typeof value === "string") spendOnText(value.length);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "boolean") return value ? "T" : "F";
  if (typeof value === "number") return Math.abs(value) < 1e10 ? String(value) : value.toExponential(9);
  if (typeof value !== "object" || value === null) return "~";
  const kind = collectionOf(value)?.kind;
  const members = entries(value).map(([key, item]) => `${kind === "map" ? `${rankOf(key)}:` : ""}${rankOf(item)};`);
  const [open, close] = kind === "map" ? "{}" : kind ? "[]" : "<>";
  return open + members.join("") + close;
}

import { compareText } from "../../base/collections.ts";
import { canonical, type Json } from "../../plan/values.ts";

/** A value that cannot be worked out here: known only after an apply, or beyond this evaluator. */
export const UNKNOWN = Symbol("unknown");

export type Value = null | boolean | number | string | typeof UNKNOWN | Value[] | ValueMap;
export type ValueMap = { [key: string]: Value };

/** Terraform would report an error here. `try` and `can` catch it. */
export class Invalid extends Error {}

const sets = new WeakSet<Value[]>();
const partial = new WeakMap<ValueMap, (name: string) => Value>();

export function toSet(items: Value[]): Value {
  if (!isKnown(items)) return UNKNOWN;
  const members = [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
  // Terraform orders a set of objects by a hash that is not reproduced here.
  if (members.length > 1 && members.some((member) => typeof member === "object")) return UNKNOWN;
  members.sort((a, b) => (typeof a === "number" && typeof b === "number" ? a - b : compareText(String(a), String(b))));
  sets.add(members);
  return members;
}

export const isSet = (value: Value): boolean => Array.isArray(value) && sets.has(value);

/** An object whose missing attributes are no errors: they are unknown, or what `missing` gives. */
export function partly(attributes: ValueMap, missing: (name: string) => Value = () => UNKNOWN): ValueMap {
  if (partial.has(attributes)) return attributes;
  // Descriptors are copied, so that an attribute which is worked out on demand stays that way.
  const object: ValueMap = Object.defineProperties({}, Object.getOwnPropertyDescriptors(attributes));
  partial.set(object, missing);
  return object;
}

export const isPartial = (object: ValueMap): boolean => partial.has(object);

export const isMap = (value: Value | undefined): value is ValueMap =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function isKnown(value: Value | undefined): value is Json {
  if (value === UNKNOWN || value === undefined) return false;
  return typeof value !== "object" || value === null || Object.values(value).every(isKnown);
}

export const sameValue = (a: Value, b: Json | undefined): boolean => isKnown(a) && canonical(a) === canonical(b);

export function list(value: Value | undefined): Value[] {
  if (!Array.isArray(value)) throw new Invalid();
  return value;
}

export function text(value: Value | undefined): string {
  if (typeof value === "object" || value === undefined || value === UNKNOWN) throw new Invalid();
  return String(value);
}

export function number(value: Value | undefined): number {
  if (typeof value === "boolean" || text(value).trim() === "" || Number.isNaN(Number(text(value)))) throw new Invalid();
  return Number(text(value));
}

export const truth = (value: Value | undefined): boolean => text(value) === "true";

/** Keys and values in the order of a `for` expression. */
export function entries(value: Value | undefined): [string | number, Value][] {
  if (Array.isArray(value)) return value.map((item, i) => [isSet(value) ? (item as string) : i, item]);
  if (!isMap(value)) throw new Invalid();
  return Object.entries(value).sort(([a], [b]) => compareText(a, b));
}

export function pick(collection: Value, key: Value): Value {
  if (collection === UNKNOWN || key === UNKNOWN) return UNKNOWN;
  if (typeof collection !== "object" || collection === null || isSet(collection)) throw new Invalid();
  const name = Array.isArray(collection) ? number(key) : text(key);
  if (Object.hasOwn(collection, name)) return (collection as ValueMap)[name] as Value;
  const missing = isMap(collection) && partial.get(collection);
  if (missing) return missing(String(name));
  throw new Invalid();
}

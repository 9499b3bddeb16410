import type { Key } from "../../plan/address.ts";
import { collectionOf, entries, isMap, isPartial, toSet, type Value } from "./value.ts";

export interface Instance {
  key: Key;
  bound: ReadonlyMap<string, Value>;
}

export const SINGLE: Instance = { key: undefined, bound: new Map() };
const MOST_INSTANCES = 100_000;

/** The instances that a value of `count` or `for_each` asks for. Undefined if it is unknown, or Terraform would refuse it. */
export function instancesFor(repetition: string, value: Value): Instance[] | undefined {
  if (repetition === "count") {
    const length = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
    if (typeof length !== "number" || !Number.isInteger(length) || length < 0 || length > MOST_INSTANCES)
      return undefined;
    return Array.from({ length }, (_, index) => ({ key: index, bound: new Map().set("count", { index }) }));
  }
  const members = Array.isArray(value) ? asSetOfText(value) : isMap(value) && !isPartial(value) ? value : undefined;
  if (!members || Object.keys(members).length > MOST_INSTANCES) return undefined;
  return entries(members).map(([key, item]) => ({ key, bound: new Map().set("each", { key, value: item }) }));
}

/** What a provider gives and `for_each` takes is a set. */
function asSetOfText(items: Value[]): Value[] | undefined {
  const kind = collectionOf(items)?.kind;
  if (!items.every((item) => typeof item === "string")) return undefined;
  return kind === "set" || !items.length ? items : kind === "sequence" ? (toSet(items) as Value[]) : undefined;
}

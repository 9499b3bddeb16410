import { spend } from "../budget.ts";
import { invalid } from "../failure.ts";
import { collected, convert, typeOf, unify } from "../types.ts";
import { collectionOf, isSet, jsonOf, list, type Type, toSet, typed, type Value } from "../value.ts";
import type { FunctionTable } from "./table.ts";

/** Gives all sets one type of member, and makes a set of what `choose` takes from them. */
function combine(values: Value[], choose: (first: Value[], others: Value[][]) => Value[]): Value {
  const sets = values.map((value) => collected("set", value));
  const type = unify(sets.map(typeOf)) ?? invalid();
  const [first = invalid(), ...others] = sets.map((set) => list(convert(set, type)));
  return toSet(choose(first, others), collectionOf(first)?.element);
}

function having(members: Value[]): (item: Value) => boolean {
  const keys = new Set(members.map(jsonOf));
  return (item) => keys.has(jsonOf(item));
}

/** Lists give a list in their order. One set among them makes the result a set. */
function setproduct(...values: Value[]): Value {
  if (values.length < 2) invalid();
  const lists = values.map((value) => collected("list", value));
  spend(lists.reduce((rows, items) => rows * items.length, lists.length));
  const rows = lists.some((items) => !items.length)
    ? []
    : lists.reduce<Value[][]>((done, items) => done.flatMap((row) => items.map((item) => [...row, item])), [[]]);
  const element: Type = { kind: "tuple", items: lists.map((items) => collectionOf(items)?.element ?? "any") };
  return values.some(isSet) ? toSet(rows, element) : typed(rows, { kind: "list", element });
}

export const SETS: FunctionTable = {
  toset: (items) => convert(items, { kind: "set", element: "any" }),
  setunion: (...sets) => combine(sets, (first, others) => [first, ...others].flat(1)),
  setintersection: (...sets) =>
    combine(sets, (first, others) => others.reduce((common, other) => common.filter(having(other)), first)),
  setsubtract: (items, unwanted) =>
    combine([items, unwanted], (first, [second = []]) => {
      const isUnwanted = having(second);
      return first.filter((item) => !isUnwanted(item));
    }),
  setproduct,
};

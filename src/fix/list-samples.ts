import { groupBy, unique } from "../base/collections.ts";
import type { Scope } from "../hcl/evaluate/scope.ts";
import { lengthOf } from "../hcl/what-if/changes.ts";
import type { List } from "../hcl/what-if/lists.ts";

/** More entries or module instances than this are taken to be all alike, so that a few stand for the rest. */
export const FEW = 8;

export const ends = <T>(items: T[]): T[] => unique([...items.slice(0, 1), ...items.slice(-1)]);

/** Of the lists inside the entries of a list or a wide map, those in the first and the last entry. */
export function sampleOfLists(all: List[]): List[] {
  const wide = new Set(
    all.filter((list) => !Array.isArray(list.value) && lengthOf(list) > FEW).map(({ name }) => name),
  );
  const pattern = ({ name }: List): string =>
    name.replace(/\.[\w-]+|\[(?:\d+|".*?")\]/g, (step, at: number) =>
      /^\[\d/.test(step) || wide.has(name.slice(0, at)) ? "[]" : step,
    );
  return [...groupBy(all, pattern).values()].flatMap(ends);
}

/** Of many instances of a module, the first, the last, and those whose key is a step in the name of some list. */
export function sampleOfScopes(scopes: Scope[], lists: List[]): Scope[] {
  const steps = new Set(lists.flatMap(({ name }) => name.match(/(?<=\[").*?(?="\])|[\w-]+/g) ?? []));
  const isNamed = ({ caller }: Scope): boolean =>
    !!caller && (steps.has(String(caller.instance.key)) || isNamed(caller.scope));
  return unique([...scopes.filter(isNamed).slice(0, FEW), ...ends(scopes)]);
}

import { groupBy } from "../../base/collections.ts";
import { type Column, tellsApart } from "../../objects/table.ts";

/** For each old position, the new position of the same object. */
export type Moves = (number | undefined)[];

/**
 * Matches old objects to wanted ones by hashing, on ever fewer attributes: identity is often partial, because a range
 * or a tag may follow the position while the rest moves.
 */
export function matchObjects(columns: Column[], identity: Column[], sizes: [number, number]): Moves {
  const moves: Moves = Array(sizes[0]).fill(undefined);
  const taken = new Set<number>();
  const parents = columns.filter(({ role }) => role === "parent");
  for (const pass of passes(columns, identity)) {
    const used = [...parents, ...pass];
    const keyOf = (side: "olds" | "news", i: number): string => used.map((column) => column[side][i] ?? "?").join("\0");
    const wanted = groupBy(
      indexes(sizes[1]).filter((i) => !taken.has(i)),
      (i) => keyOf("news", i),
    );
    const waiting = indexes(sizes[0]).filter((i) => moves[i] === undefined);
    for (const [key, olds] of groupBy(waiting, (i) => keyOf("olds", i))) {
      for (const [from, to] of pairUp(olds, wanted.get(key) ?? [])) {
        moves[from] = to;
        taken.add(to);
      }
    }
  }
  // What is left in an unclaimed position was edited there.
  return moves.map((to, i) => to ?? (i < sizes[1] && !taken.has(i) ? i : undefined));
}

function passes(columns: Column[], identity: Column[]): Column[][] {
  const only = (role: Column["role"]): Column[] => identity.filter((column) => column.role === role);
  const settled = columns.filter((column) => identity.includes(column) || !column.news.includes(undefined));
  const withoutRanges = identity.filter(({ role }) => role !== "range");
  // An object whose name moved is never matched on less than its name, unless its range says that it was renamed.
  const renamed = only("range").length ? identity.filter(({ role }) => role !== "name") : [];
  const last = only("name").length
    ? only("name")
        .filter(tellsApart)
        .map((name) => [name])
    : [only("zone")];
  return [settled, identity, withoutRanges, renamed, ...last].filter((pass) => pass.length);
}

/** Look-alikes keep their order. If their number changes, those that can stay where they are do so. */
function pairUp(olds: number[], news: number[]): [number, number][] {
  const stay = new Set(olds.length === news.length ? [] : intersection(olds, news));
  const free = news.filter((i) => !stay.has(i));
  const moved = olds.filter((i) => !stay.has(i)).slice(0, free.length);
  return [
    ...Array.from(stay, (i): [number, number] => [i, i]),
    ...moved.map((from, rank): [number, number] => [from, free[rank] as number]),
  ];
}

function intersection(a: number[], b: number[]): number[] {
  const inB = new Set(b);
  return a.filter((i) => inB.has(i));
}

const indexes = (length: number): number[] => Array.from({ length }, (_, i) => i);

import { groupBy } from "../../base/collections.ts";

/** For each list, the position from which each of its entries comes. */
export type Orders = number[][];

const asWritten = (length: number): number[] => Array.from({ length }, (_, i) => i);

const pulled = (order: number[], from: number, to: number): number[] =>
  order.toSpliced(from, 1).toSpliced(to, 0, order[from] as number);

const swapped = (order: number[], from: number, to: number): number[] =>
  order.with(to, order[from] as number).with(from, order[to] as number);

/**
 * Looks for the orders of some lists that cost least. It starts from the `hints`, and then fills one position after
 * another with the entry that fits it best. Lists of one length are tried together first, since they often run in
 * parallel. A list keeps its order unless another is better.
 */
export function cheapestOrders(
  lengths: number[],
  hints: number[][],
  costOf: (orders: Orders) => number,
  mostTries: number,
): Orders {
  let best = lengths.map(asWritten);
  let least = costOf(best);
  const tried = new Set([JSON.stringify(best)]);
  const consider = (orders: Orders): void => {
    const id = JSON.stringify(orders);
    if (!least || tried.has(id) || tried.size > mostTries) return;
    tried.add(id);
    const cost = costOf(orders);
    if (cost < least) [best, least] = [orders, cost];
  };
  const alike = [...groupBy(lengths.keys(), (i) => lengths[i]).values()].filter((group) => group.length > 1);
  const groups = [...alike, ...lengths.map((_, i) => [i])];
  const changing = (from: Orders, group: number[], change: (order: number[]) => number[]): Orders =>
    from.map((order, i) => (group.includes(i) ? change(order) : order));

  for (const hint of hints) {
    for (const group of groups.filter(([i = 0]) => lengths[i] === hint.length))
      consider(changing(best, group, () => hint));
  }
  const improve = (group: number[]): void => {
    const length = lengths[group[0] ?? 0] ?? 0;
    for (let position = 0; position < length && least && tried.size <= mostTries; position++) {
      const start = best;
      // Pulling an entry forward keeps the others in their order. A swap leaves those between the two in their places.
      for (const step of [pulled, swapped]) {
        for (let from = position + 1; from < length; from++)
          consider(changing(start, group, (order) => step(order, from, position)));
      }
    }
  };
  for (let before = Number.POSITIVE_INFINITY; least < before; ) {
    before = least;
    groups.forEach(improve);
  }
  for (const [i, order] of best.entries()) {
    if (order.every((from, to) => from === to)) continue;
    const without = best.with(i, asWritten(order.length));
    if (costOf(without) <= least) best = without;
  }
  return best;
}

/**
 * The wanted positions in an order that leaves every kept object where it is. New members fill the gaps that removed
 * ones leave, and the rest go last. There is no such order if a gap stays open.
 */
export function safeOrder(destinations: (number | undefined)[], wanted: number): number[] | undefined {
  const kept = new Set(destinations);
  const newcomers = Array.from({ length: wanted }, (_, i) => i).filter((i) => !kept.has(i));
  const last = destinations.findLastIndex((to) => to !== undefined);
  const order = destinations.slice(0, last + 1).map((to) => to ?? newcomers.shift());
  return order.includes(undefined) ? undefined : [...(order as number[]), ...newcomers];
}

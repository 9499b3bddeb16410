export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const allDifferent = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

export const present = <T>(item: T | undefined): item is T => item !== undefined;

export const sum = (numbers: number[]): number => numbers.reduce((total, n) => total + n, 0);

/** Code-unit order: the same on every machine, unlike `localeCompare`. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Gathers items into clusters, one pair at a time. */
export class Clusters<T> {
  private readonly leaders = new Map<T, T>();

  leaderOf(item: T): T {
    let leader = item;
    for (let next = this.leaders.get(leader); next !== undefined; next = this.leaders.get(leader)) leader = next;
    if (leader !== item) this.leaders.set(item, leader);
    return leader;
  }

  join(a: T, b: T): void {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    if (first !== second) this.leaders.set(second, first);
  }

  split(items: Iterable<T>): T[][] {
    return [...groupBy(items, (item) => this.leaderOf(item)).values()];
  }
}

/** Works a value out once for each object, and lets go of it with the object. */
export function perObject<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as V;
  };
}

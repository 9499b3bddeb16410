/** One entry of a list. `id` never changes, which is how the right answer is known. */
export interface Member {
  id: number;
  name: string;
  zone: string;
  /** The third octet of its range. */
  octet: number;
}

export type Random = (below: number) => number;

/** A small seeded generator, so that a failure can be run again from its seed. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  return (below) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

export function shuffled<T>(items: T[], random: Random): T[] {
  const pool = [...items];
  return items.map(() => pool.splice(random(pool.length), 1)[0] as T);
}

const NAMES = ["api", "batch", "cache", "db", "edge", "files", "gate", "hub", "jobs"];

/** Nine members with distinct names, zones and ranges. */
export const MEMBERS: Member[] = NAMES.map((name, id) => ({
  id,
  name,
  zone: `us-east-1${"abcdefghi"[id]}`,
  octet: id + 1,
}));

export const memberPool = (random: Random): Member[] => (random(2) ? [...MEMBERS] : shuffled(MEMBERS, random));

type Edit = (list: Member[], fresh: () => Member, random: Random) => Member[];

const change = (list: Member[], at: number, patch: (member: Member) => Partial<Member>): Member[] =>
  list.map((member, i) => (i === at ? { ...member, ...patch(member) } : member));

export const EDITS = {
  insert: (list, fresh, random) => list.toSpliced(random(list.length), 0, fresh()),
  remove: (list, _, random) => (list.length > 1 ? list.toSpliced(random(list.length - 1), 1) : list),
  append: (list, fresh) => [...list, fresh()],
  "drop-last": (list) => (list.length > 1 ? list.slice(0, -1) : list),
  exchange: (list, fresh, random) => [...list.toSpliced(random(list.length), 1), fresh()],
  reverse: (list) => list.toReversed(),
  "edit-value": (list, _, random) => change(list, random(list.length), ({ id }) => ({ octet: 40 + 3 * id })),
  swap(list, _, random) {
    const [a = 0, b = 0] = shuffled([...list.keys()], random);
    return list.with(a, list[b] as Member).with(b, list[a] as Member);
  },
} satisfies Record<string, Edit>;

export type EditName = keyof typeof EDITS;

import { allDifferent, cached, compareText, groupBy } from "../base/collections.ts";
import { isCreated, isDestroyed, type Slot } from "../plan/model.ts";
import type { Path } from "../plan/values.ts";
import { factsOf } from "./catalogue.ts";
import { Companions } from "./companions.ts";
import { eachFeature, isTag, newValue, oldValue, pathId, roleOf } from "./features.ts";
import { Pairing } from "./pairing.ts";
import type { World } from "./world.ts";

/** Destroyed objects and created slots that agree on every value in `paths`. */
interface Twins {
  olds: Slot[];
  news: Slot[];
  paths: Path[];
}

/** Finds objects that are deleted under one address and created again under another. */
export function findRekeyed(world: World): void {
  // A slot is taken if a shift has a use for it. Stable keys that trade objects count as rekeyed too.
  const isLoose = (slot: Slot): boolean =>
    !world.originAround(slot) && (slot.action !== "replace" || typeof slot.key === "string");
  const free = new Set(world.plan.slots.filter((slot) => isCreated(slot) && isLoose(slot)));
  const lost = new Set(
    world.plan.slots.filter((slot) => isDestroyed(slot) && isLoose(slot) && !/tainted|request/.test(slot.reason ?? "")),
  );
  if (!lost.size || !free.size) return;

  const pairing = new Pairing(world, lost, free);
  const isVaried = variedAttributes(world);
  const doubtful: Twins[] = [];
  for (const twins of findTwins(world, pairing, true)) {
    const [sample] = twins.olds as [Slot];
    if (twins.paths.some((path) => identifies(sample, path))) pairUnambiguous(pairing, twins, () => "certain");
    // A value that merely differs from the siblings' may just as well have been handed to a new member.
    else if (twins.paths.some((path) => isVaried(sample, path)))
      pairUnambiguous(pairing, twins, (old, wanted) => (changesKind(old, wanted) ? "certain" : "likely"));
    doubtful.push(twins);
  }
  // A tag often spells the key, and changes with it.
  for (const { olds, news, paths } of findTwins(world, pairing, false)) {
    const twins = { olds: olds.filter(({ after }) => !after), news: news.filter(({ before }) => !before), paths };
    if (paths.some((path) => identifies(olds[0] as Slot, path))) pairUnambiguous(pairing, twins, () => "certain");
  }
  const companions = new Companions(world, pairing);
  companions.spread();
  for (const twins of doubtful) pairInOrder(pairing, twins);
  companions.spread();
}

/** An old object holds computed values too, so it is hashed on just the attributes that the new one spells out. */
function findTwins(world: World, pairing: Pairing, withTags: boolean): Twins[] {
  const lostByType = groupBy(pairing.lost, ({ type }) => type);
  const shapes = groupBy(pairing.free, (slot) => `${slot.type} ${spelledOut(slot, withTags).map(pathId)}`);
  return [...shapes.values()].flatMap((group) => {
    const [sample] = group as [Slot];
    const paths = spelledOut(sample, withTags);
    const hash = (slot: Slot, side: typeof newValue): string => paths.map((path) => side(slot, path)).join("\0");
    const candidates = groupBy(lostByType.get(sample.type) ?? [], (slot) => hash(slot, oldValue));
    return Array.from(
      groupBy(group, (slot) => hash(slot, newValue)),
      ([key, news]): Twins => {
        const olds = (candidates.get(key) ?? []).filter((slot) => !leavesParent(world, slot, news[0] as Slot));
        return { olds, news, paths };
      },
    ).filter(({ olds }) => olds.length);
  });
}

function spelledOut(slot: Slot, withTags: boolean): Path[] {
  const paths: Path[] = [];
  eachFeature(slot.after, (path) => (withTags || !isTag(path)) && paths.push(path));
  return paths.sort((a, b) => compareText(pathId(a), pathId(b)));
}

/** An unknown parent is a new one, unless the old parent is being destroyed as well. */
const leavesParent = (world: World, old: Slot, wanted: Slot): boolean =>
  world.links
    .from(old)
    .some(
      ({ path, target }) =>
        world.forces(old.type, path) && newValue(wanted, path) === undefined && !isDestroyed(target),
    );

function identifies(slot: Slot, path: Path): boolean {
  const role = roleOf(slot.type, path, oldValue(slot, path));
  return role === "name" || role === "range" || (factsOf(slot.type).identity?.includes(String(path[0])) ?? false);
}

function variedAttributes(world: World): (slot: Slot, path: Path) => boolean {
  const known = new Map<string, boolean>();
  return (slot, path) =>
    cached(known, `${slot.block} ${pathId(path)}`, () => {
      const values = world
        .slotsOfBlock(slot.block)
        .filter(({ before }) => before)
        .map((one) => oldValue(one, path));
      return values.length > 1 && allDifferent(values);
    });
}

const kindOf = ({ key, module }: Slot): string => `${typeof key} ${module.path} ${typeof module.key}`;
const changesKind = (old: Slot, wanted: Slot): boolean => kindOf(old) !== kindOf(wanted);

/** Look-alikes are told apart by what stays of their address. */
const CLUES: ((slot: Slot) => string)[] = [
  ({ address }) => address,
  ({ name, key, module }) => `${name} ${key} ${module.key}`,
  ({ name, key }) => `${name} ${key}`,
  ({ name, module }) => `${name} ${module.key}`,
  () => "",
];

function pairUnambiguous(
  pairing: Pairing,
  { olds, news }: Twins,
  confidence: (old: Slot, wanted: Slot) => "certain" | "likely",
): void {
  for (const clue of CLUES) {
    const wanted = groupBy(pairing.stillFree(news), clue);
    for (const [key, [old, ...rivals]] of groupBy(pairing.stillLost(olds), clue)) {
      const [slot, ...others] = wanted.get(key) ?? [];
      if (old && slot && !rivals.length && !others.length) pairing.pair(old, slot, confidence(old, slot));
    }
  }
}

/** Objects with nothing to tell them apart, in a block that changes its kind of key or its module. */
function pairInOrder(pairing: Pairing, { olds, news }: Twins): void {
  const wanted = groupBy(pairing.stillFree(news), ({ name }) => name);
  for (const [name, lost] of groupBy(pairing.stillLost(olds), ({ name }) => name)) {
    const slots = wanted.get(name) ?? [];
    for (const [i, old] of lost.slice(0, slots.length).entries()) {
      const slot = slots[i] as Slot;
      const isWholeBlock = old.block === slot.block && lost.length === slots.length;
      if (changesKind(old, slot)) pairing.pair(old, slot, isWholeBlock ? "certain" : "likely");
    }
  }
}

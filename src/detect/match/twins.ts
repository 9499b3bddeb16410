import { allDifferent, cached, compareText, groupBy } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import { eachFeature, isTag, newValue, oldValue, pathId, roleOf } from "../objects/features.ts";
import type { Matching } from "./matching.ts";
import type { Pairing } from "./pairing.ts";

/** Destroyed objects and created slots that agree on every value in `paths`. */
export interface Twins {
  olds: Slot[];
  news: Slot[];
  paths: Path[];
}

export const hashOf = (slot: Slot, paths: Path[], side: typeof newValue): string =>
  paths.map((path) => side(slot, path)).join("\0");

/** An old object holds computed values too, so it is hashed on just the attributes that the new one spells out. */
export function findTwins(matching: Matching, pairing: Pairing, withTags: boolean): Twins[] {
  const lostByType = groupBy(pairing.lost, ({ type }) => type);
  const shapes = groupBy(pairing.free, (slot) => `${slot.type} ${spelledOut(slot, withTags).map(pathId)}`);
  return [...shapes.values()].flatMap((group) => {
    const [sample] = group as [Slot];
    const paths = spelledOut(sample, withTags);
    const candidates = groupBy(lostByType.get(sample.type) ?? [], (slot) => hashOf(slot, paths, oldValue));
    return Array.from(
      groupBy(group, (slot) => hashOf(slot, paths, newValue)),
      ([key, news]): Twins => {
        const olds = (candidates.get(key) ?? []).filter((slot) => !leavesParent(matching, slot, news[0] as Slot));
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

/** What the old object cannot leave, where the wanted one does not say yet what it will be in. */
export const unknownParents = (matching: Matching, old: Slot, wanted: Slot): Slot[] =>
  matching.links
    .from(old)
    .filter(({ path }) => matching.forces(old.type, path) && newValue(wanted, path) === undefined)
    .map(({ target }) => target);

/** An unknown parent is a new one, unless the old parent is being destroyed as well. */
const leavesParent = (matching: Matching, old: Slot, wanted: Slot): boolean =>
  !unknownParents(matching, old, wanted).every(isDestroyed);

export function identifies(slot: Slot, path: Path): boolean {
  const role = roleOf(slot.type, path, oldValue(slot, path));
  return role === "name" || role === "range" || (factsOf(slot.type).identity?.includes(String(path[0])) ?? false);
}

export function variedAttributes(matching: Matching): (slot: Slot, path: Path) => boolean {
  const known = new Map<string, boolean>();
  return (slot, path) =>
    cached(known, `${slot.block} ${pathId(path)}`, () => {
      const values = matching
        .slotsOfBlock(slot.block)
        .filter(({ before }) => before)
        .map((one) => oldValue(one, path));
      return values.length > 1 && allDifferent(values);
    });
}

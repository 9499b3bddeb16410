import { cached, groupBy } from "../../base/collections.ts";
import { ROOT } from "../../plan/address.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import { eachFeature, isTag, newValue, oldValue, pathId, roleOf } from "../objects/features.ts";
import { placeOf } from "./companions.ts";
import type { Matching } from "./matching.ts";
import type { Pairing } from "./pairing.ts";

/** Every member is in the same region, even if there is only one. */
const SHARED = /^(region|location)$/;

const markOf = (type: string, path: Path, value: string | undefined): string => `${type} ${pathId(path)} ${value}`;

/**
 * The destroyed objects of members that leave: some object under the same key has a zone, name or range of its own,
 * and none of those is wanted anywhere. Their IPs and route tables only look like those of a member that comes.
 */
export function findLeavers(matching: Matching, { lost, free }: Pairing): Set<Slot> {
  const wanted = new Set<string>();
  const pathsOfType = new Map<string, Map<string, Path>>();
  for (const slot of free) {
    eachFeature(slot.after, (path) => {
      const value = newValue(slot, path);
      if (!value || SHARED.test(String(path[0])) || isTag(path)) return;
      if (!/zone|name|range/.test(roleOf(slot.type, path, value))) return;
      wanted.add(markOf(slot.type, path, value));
      cached(pathsOfType, slot.type, () => new Map()).set(pathId(path), path);
    });
  }
  const holders = new Map<string, Map<string, Slot[]>>();
  const isOwn = (slot: Slot, path: Path): boolean =>
    cached(holders, `${slot.block} ${pathId(path)}`, () =>
      groupBy(matching.slotsOfBlock(slot.block), (one) => oldValue(one, path)),
    ).get(oldValue(slot, path))?.length === 1;
  // The destination of a route says nothing once its table goes too.
  const losesParent = (slot: Slot): boolean =>
    matching.links.from(slot).some(({ path, target }) => matching.forces(slot.type, path) && isDestroyed(target));
  const marksOf = (slot: Slot): string[] => {
    const paths = losesParent(slot) ? [] : [...(pathsOfType.get(slot.type)?.values() ?? [])];
    const own = paths.filter((path) => oldValue(slot, path) && isOwn(slot, path));
    // A range may be handed on to a new member, so it counts only where there is nothing else.
    const firm = own.filter((path) => roleOf(slot.type, path, oldValue(slot, path)) !== "range");
    return (firm.length ? firm : own).map((path) => markOf(slot.type, path, oldValue(slot, path)));
  };

  // A member is what shares a key, or all of a module call that goes.
  const inUse = new Set(matching.plan.slots.filter(({ after }) => after).map(({ module }) => module));
  const members = [...lost].filter(
    ({ key, module }) => (key ?? module.key) !== undefined || (module !== ROOT && !inUse.has(module)),
  );
  return new Set(
    [...groupBy(members, ({ module, key }) => placeOf(module, key)).values()].flatMap((member) => {
      const marks = member.flatMap(marksOf);
      return marks.length && !marks.some((mark) => wanted.has(mark)) ? member : [];
    }),
  );
}

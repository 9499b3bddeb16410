import { cached } from "../../base/collections.ts";
import type { Slot } from "../../plan/model.ts";
import { noSigns, type Origin, type Signs } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { keyPick, positionalPick } from "./positional-pick.ts";
import { nestedShift, reorderedList } from "./reordered-list.ts";
import { unknownValue } from "./unknown-value.ts";

/** The causes that show in one object, for those that `earlier` passes leave unexplained. One block makes one finding. */
export function findLoneCauses(matching: Matching, earlier: Signs[]): Signs {
  const signs = noSigns();
  const shared = new Map<string, Origin>();
  const causeOf = (slot: Slot): Origin | undefined => {
    if (slot.action === "delete") return keyPick(matching, slot);
    if (slot.action === "update") return nestedShift(matching, slot);
    // A pick that an experiment shows comes before an unknown value, which a new entry brings with it.
    const pick = positionalPick(matching, slot);
    const other = reorderedList(matching, slot) ?? (pick?.list ? pick : unknownValue(matching, slot));
    return other ?? pick ?? nestedShift(matching, slot);
  };
  for (const slot of matching.plan.slots) {
    if (!slot.before || !/delete|update|replace/.test(slot.action) || matching.isMoved(slot)) continue;
    if ((slot.after && !matching.destinationOf(slot)) || earlier.some(({ origins }) => origins.has(slot))) continue;
    const origin = causeOf(slot);
    if (!origin) continue;
    signs.origins.set(slot, origin);
    const clue = slot.after ? (origin.lookup?.address ?? origin.left?.block ?? slot.block) : slot.module.address;
    signs.joins.push([cached(shared, `${origin.cause} ${clue}`, () => origin), origin]);
  }
  return signs;
}

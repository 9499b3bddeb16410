import { append, cached, unique } from "../base/collections.ts";
import { factsOf } from "../catalogue/catalogue.ts";
import { isDestroyed, type Plan, type Slot } from "../plan/model.ts";
import { findDerivedValues } from "./causes/derived-value.ts";
import { positionalPick } from "./causes/positional-pick.ts";
import { reorderedList } from "./causes/reordered-list.ts";
import { unknownValue } from "./causes/unknown-value.ts";
import { CAUSES, type Incident, type Origin, type Pin } from "./incident.ts";
import { Matching } from "./match/matching.ts";
import { findRekeyed } from "./match/rekeyed.ts";
import { findShifts } from "./match/shifts.ts";
import { slotsOf } from "./objects/series.ts";
import { type Fate, Judge } from "./verdict/judge.ts";

export interface Detection {
  matching: Matching;
  fateOf(slot: Slot): Fate;
  /** The values of an object that follow position, and have to be held for it to survive. */
  pinsOf(slot: Slot): Pin[];
  incidents: Incident[];
}

/** Finds what a plan destroys or alters only because of order. */
export function detect(plan: Plan): Detection {
  const matching = new Matching(plan);
  findShifts(matching);
  findRekeyed(matching);
  findDerivedValues(matching);
  findLoneCauses(matching);
  const judge = new Judge(matching);
  const incidents = gather(matching, judge);
  matching.series = matching.series.filter(({ state }) => state !== "dropped");
  return { matching, fateOf: (slot) => judge.fateOf(slot), pinsOf: (slot) => matching.pins.get(slot) ?? [], incidents };
}

/** The causes that show in one object. The instances of a block share one origin. */
function findLoneCauses(matching: Matching): void {
  const shared = new Map<string, Origin>();
  for (const slot of matching.plan.slots) {
    if (slot.action !== "replace" || matching.destinationOf(slot) !== slot || matching.origins.has(slot)) continue;
    const origin = reorderedList(matching, slot) ?? unknownValue(matching, slot) ?? positionalPick(matching, slot);
    if (!origin) continue;
    matching.origins.set(slot, origin);
    const clue = origin.lookup?.address ?? origin.left?.block ?? slot.block;
    matching.clusters.join(
      cached(shared, `${origin.cause} ${clue}`, () => origin),
      origin,
    );
  }
}

function gather(matching: Matching, judge: Judge): Incident[] {
  const victims = new Map<Origin, Slot[]>();
  for (const slot of matching.plan.slots) {
    if (!slot.before || (slot.action === "keep" && !matching.isMoved(slot))) continue;
    const fate = judge.fateOf(slot);
    if (fate && fate !== "intended") append(victims, fate, slot);
  }
  const origins = unique([...matching.origins.values()]).filter(({ series }) => series?.state !== "dropped");
  return matching.clusters.split(origins).flatMap((cluster): Incident[] => {
    const hit = cluster.flatMap((origin) => victims.get(origin) ?? []);
    const avoidable = hit.filter(isDestroyed);
    const altered = hit.filter(({ action }) => action === "update");
    const involved = unique(cluster.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []));
    const intended = involved.filter((slot) => judge.fateOf(slot) === "intended");
    // A swap with nothing to show for it, or one in which everything is replaced anyway, harms nobody.
    if (!avoidable.length && !altered.length) return [];
    const [lead, ...others] = cluster.sort((a, b) => rankOf(a) - rankOf(b)) as [Origin, ...Origin[]];
    const isCertain = cluster.some(
      (origin) => origin.confidence === "certain" && (origin === lead || victims.get(origin)?.some(isDestroyed)),
    );
    const pins = hit.flatMap((slot) => matching.pins.get(slot) ?? []);
    return [
      {
        cause: lead.cause,
        confidence: isCertain ? "certain" : "likely",
        origins: [lead, ...others],
        avoidable,
        altered,
        intended,
        pins,
      },
    ];
  });
}

/** The best witness shows the strongest cause, by an identity of its own, and is a subnet if there is one. */
function rankOf({ cause, series }: Origin): number {
  const own = series?.carriers.filter(({ targets }) => !targets) ?? [];
  const isSubnet = own.some(({ sample }) => factsOf(sample.type).kind === "subnet");
  const isNamed = own.some(({ role }) => role === "zone" || role === "name");
  const isCall = series?.olds.some((entry) => "calls" in entry) && own.length > 0;
  return CAUSES.indexOf(cause) * 100 - (isCall ? 8 : 0) - (isSubnet ? 4 : 0) - (isNamed ? 2 : 0) - (own.length ? 1 : 0);
}

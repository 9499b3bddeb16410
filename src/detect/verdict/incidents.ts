import { append, Clusters, groupBy, unique } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { isSlot, slotsOf } from "../../objects/series.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import { CAUSES, type Incident, type Origin, type Signs } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import type { Verdict } from "./fates.ts";

/** Sorts the harmed objects into one incident for each root cause. One is certain if a certain origin leads it or destroys something. */
export function gather(matching: Matching, causes: Signs[], verdicts: ReadonlyMap<Slot, Verdict>): Incident[] {
  const origins = unique(causes.flatMap((signs) => [...signs.origins.values()]));
  const clusters = new Clusters<Origin>();
  for (const [a, b] of causes.flatMap(({ joins }) => joins)) clusters.join(a, b);
  const edited = origins.filter(({ list, cause }) => list && cause !== "positional-pick");
  for (const [first, ...same] of groupBy(edited, ({ list }) => list?.id).values())
    for (const other of same) clusters.join(first as Origin, other);
  const victims = new Map<Origin, Slot[]>();
  for (const slot of matching.plan.slots) {
    const { fate, others = [] } = verdicts.get(slot) ?? {};
    if (!fate || fate === "intended") continue;
    append(victims, fate, slot);
    for (const other of others) clusters.join(other, fate);
  }
  return clusters.split(origins).flatMap((cluster): Incident[] => {
    const hit = cluster.flatMap((origin) => victims.get(origin) ?? []);
    const avoidable = hit.filter(isDestroyed);
    const altered = hit.filter(({ action }) => action === "update");
    // A swap with nothing to show for it, or one in which everything is replaced anyway, harms nobody.
    if (!avoidable.length && !altered.length) return [];
    const involved = unique(cluster.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []));
    const [lead, ...others] = cluster.sort((a, b) => rankOf(matching, a) - rankOf(matching, b)) as [
      Origin,
      ...Origin[],
    ];
    const isCertain = cluster.some(
      (origin) => origin.confidence === "certain" && (origin === lead || victims.get(origin)?.some(isDestroyed)),
    );
    return [
      {
        cause: lead.cause,
        confidence: isCertain ? "certain" : "likely",
        origins: [lead, ...others],
        because: [...avoidable, ...altered].flatMap((slot) => verdicts.get(slot)?.because ?? []),
        avoidable,
        altered,
        intended: involved.filter((slot) => verdicts.get(slot)?.fate === "intended"),
        pins: hit.flatMap((slot) => verdicts.get(slot)?.pins ?? []),
      },
    ];
  });
}

/** The best witness shows the strongest cause, by an identity of its own, and is a subnet if there is one. */
function rankOf(matching: Matching, { cause, series }: Origin): number {
  const own = series ? matching.identityOf(series).filter(({ targets }) => !targets) : [];
  const isSubnet = own.some(({ sample }) => factsOf(sample.type).kind === "subnet");
  const isNamed = own.some(({ role }) => role === "zone" || role === "name");
  const isCall = own.length > 0 && !series?.olds.every(isSlot);
  return CAUSES.indexOf(cause) * 100 - (isCall ? 8 : 0) - (isSubnet ? 4 : 0) - (isNamed ? 2 : 0) - (own.length ? 1 : 0);
}

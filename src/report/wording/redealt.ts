import { allDifferent, unique } from "../../base/collections.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { destinations } from "../../fix/from-plan/keys.ts";
import { pathName } from "../../objects/features.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import { handovers } from "../../objects/table.ts";
import type { Finding } from "../model.ts";
import { listOf, say, type Text, words } from "../text.ts";
import type { Trigger } from "./triggers.ts";

type Told = Pick<Finding, "explanation" | "remedy" | "pins">;

/**
 * A fixed number of objects that are dealt round a list. None of them came, went or changed place, so the story of a
 * shift would mislead, and keys alone would not help.
 */
export const explainRedealt = (matching: Matching, series: Series, trigger: Trigger, where: Text): Told | undefined =>
  overZones(matching, series, trigger, where) ?? overTargets(matching, series, trigger, where);

/** Replicas that are known only by what they point at, several at the same, as servers are by their subnets. */
function overTargets(matching: Matching, series: Series, trigger: Trigger, where: Text): Told | undefined {
  const identity = matching.identityOf(series);
  const [link] = identity;
  const areReplicas = identity.every(({ role, olds }) => role === "link" && !allDifferent(olds));
  // In a product of two lists, instances share a target too, and differ in another argument.
  const differ = matching.columns(series).some((column) => column.role !== "link" && handovers(column) > 0);
  if (!link || !areReplicas || differ || series.olds.length !== series.news.length) return undefined;
  return {
    explanation: say`The instances of ${series.block}${where} take their ${pathName(link.path)} from ${trigger.text} by position. That list has changed, so some of them get another although theirs stays, which rebuilds them.`,
    remedy: say`Give each instance the ${pathName(link.path)} that it has today by name, and not by position.`,
    pins: [],
  };
}

function overZones(matching: Matching, series: Series, trigger: Trigger, where: Text): Told | undefined {
  const zone = matching.identityOf(series).find(({ role }) => role === "zone");
  const isSameObjects =
    series.olds.length === series.news.length && !destinations(matching, series).includes(undefined);
  const isPushedOut = matching.shiftOf(series)?.because?.some(({ rule }) => rule === "zone-still-offered");
  if (!zone || !isSameObjects || (allDifferent(zone.olds) && !isPushedOut) || !series.olds.every(isSlot))
    return undefined;
  const held = new Set(zone.olds);
  const added = unique(zone.news).filter((one): one is string => one !== undefined && !held.has(one));
  if (!added.length) return undefined;

  const shown = (text: string | undefined): string | undefined =>
    matching.plan.secrets.shown(zone.sample.block, zone.path, text);
  const attribute = pathName(zone.path);
  const newcomers = added.every(shown) ? listOf(added) : words("A zone");
  return {
    explanation: say`${newcomers} joined ${trigger.text}. The instances of ${series.block}${where} ${words(allDifferent(zone.olds) ? "take the leading zones of that list" : "are dealt round that list by position")}, so some of those that exist get another zone, which rebuilds them.`,
    remedy: say`Give each instance a zone of its own, as it is today, and add new instances at the end for the new zone. A list with one zone for each instance does that.`,
    pins: series.olds.flatMap(({ address }, i) =>
      zone.olds[i] === zone.news[i]
        ? []
        : [{ address, attribute, keep: shown(zone.olds[i]), planned: shown(zone.news[i]), isNew: false }],
    ),
  };
}

import type { Incident, Origin } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { pathId } from "../../objects/features.ts";
import type { Series } from "../../objects/series.ts";
import { isSlotBound } from "../../objects/table.ts";
import { destinations, orderOf } from "./keys.ts";
import { shiftingSeries } from "./moves.ts";

/**
 * The wanted positions in an order that leaves every kept object where it is. New members fill the gaps that removed
 * ones leave, and the rest go last. There is no such order if a gap stays open, or if ranges follow the list's length.
 */
export function safeOrder(matching: Matching, incident: Incident): number[] | undefined {
  const [lead, ...others] = shiftingSeries(incident);
  if (!lead?.changes || others.some((series) => orderOf(matching, series) !== orderOf(matching, lead)))
    return undefined;
  if (incident.origins.some((origin) => origin.cause === "derived-value" && !followsPositionOnly(matching, origin)))
    return undefined;
  return placesKept(matching, lead);
}

/** The wanted positions of one series, in the order that leaves each kept entry where it is. */
export function placesKept(matching: Matching, series: Series): number[] | undefined {
  const moves = destinations(matching, series);
  const kept = new Set(moves);
  const newcomers = [...series.news.keys()].filter((i) => !kept.has(i));
  const order = moves.slice(0, moves.findLastIndex((to) => to !== undefined) + 1).map((to) => to ?? newcomers.shift());
  return order.includes(undefined) ? undefined : [...(order as number[]), ...newcomers];
}

function followsPositionOnly(matching: Matching, { series, path = [] }: Origin): boolean {
  const column =
    series && matching.isShifted(series) && matching.columns(series).find((one) => pathId(one.path) === pathId(path));
  return column ? isSlotBound(column) : false;
}

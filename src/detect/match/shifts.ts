import { allDifferent, present } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { sourceId } from "../../plan/configuration.ts";
import type { Confidence } from "../incident.ts";
import { isTag } from "../objects/features.ts";
import { type Entry, isChanged, isPositional, isSlot, type Series } from "../objects/series.ts";
import { type Column, columnsOf, handovers, isSlotBound } from "../objects/table.ts";
import { type Moves, matchObjects } from "./by-values.ts";
import { findIdentity, steadyName, throughLinks } from "./identity.ts";
import type { Matching } from "./matching.ts";
import { linksInStep, Members } from "./members.ts";

/**
 * Finds objects whose identity turns up at another position. Blocks with an identity of their own go first. Blocks
 * that share their index follow, and last come those that are known only by what they point at.
 */
export function findShifts(matching: Matching): void {
  const members = new Members(matching);
  const waiting = new Set<Series>();
  const asked = new Set<Series>();
  // A series without changes has to move too, if what it points at does.
  const spread = (shifted: Series[]): void => {
    for (const user of members.spreadFrom(shifted)) if (!user.changes && !asked.has(user)) waiting.add(user);
  };
  const settle = (series: Series): void => {
    if (!waiting.delete(series)) return;
    asked.add(series);
    for (const target of crossLinked(matching, series)) settle(target);
    if (series.state === "open" && identify(matching, series)) spread([series]);
  };
  // A shifted module call pairs its instances anew, which adds series to the list.
  for (let next = 0; next < matching.series.length; ) {
    const shifted: Series[] = [];
    for (; next < matching.series.length; next++) {
      const series = matching.series[next] as Series;
      if (series.state !== "open" || !series.changes || !isPositional(series)) continue;
      if (series.olds.every(isSlot) && crossLinked(matching, series).length) waiting.add(series);
      else if (identify(matching, series)) shifted.push(series);
    }
    spread(shifted);
    for (const series of waiting) settle(series);
  }
  members.joinSameList();
}

/** The positional series that a series points at, other than position for position. */
function crossLinked(matching: Matching, series: Series): Series[] {
  return (
    matching
      .columns(series)
      .filter((column) => column.targets && !linksInStep(matching, series, column))
      .map(({ targets }) => targets?.find(present))
      .map((target) => target && matching.positionalEntry(target))
      // The module instance that the series itself is in has the same position whatever happens.
      .map((entry) =>
        entry && !`${series.module.address}.`.startsWith(`${entry.address}.`) ? matching.seriesOf(entry) : undefined,
      )
      .filter((other): other is Series => other !== undefined && other !== series)
  );
}

function identify(matching: Matching, series: Series): boolean {
  const isCall = !series.olds.every(isSlot);
  if (isCall && !handsAnythingOver(matching, series)) return false;
  const columns = matching
    .columns(series)
    .filter(
      (column) =>
        !column.targets || !(linksInStep(matching, series, column) || (isCall && pointsInside(series, column))),
    )
    .map((column) => throughLinks(matching, column));
  const carriers = findIdentity(matching, series, columns);
  if (!carriers.length) return false;
  const name = steadyName(columns);
  if (name && editsEntries(matching, name, carriers)) return false;
  const moves = matchObjects(columns, carriers, [series.olds.length, series.news.length]);
  if (moves.every((to, i) => to === undefined || to === i)) return false;

  series.state = "shifted";
  series.carriers = carriers;
  const sources = carriers.flatMap((column) => matching.columnSources(column));
  const confidence = name ? "likely" : confidenceOf(carriers, moves);
  matching.origins.set(series, { cause: "index-shift", confidence, sources, series });
  for (const [i, entry] of series.olds.entries()) matching.send(entry, series.news[moves[i] ?? -1]);
  keepRebalanced(matching, series, columns, moves);
  return true;
}

/** An instance without changes gives nothing up and takes nothing over, so most of a large call need not be read. */
function handsAnythingOver(matching: Matching, series: Series): boolean {
  const [olds, news] = [series.olds, series.news].map((entries) => entries.filter(isChanged)) as [Entry[], Entry[]];
  const isSmall = olds.length * 2 > series.olds.length || series.module !== series.newModule;
  return isSmall || columnsOf({ ...series, olds, news }, matching.links).some((column) => handovers(column) > 0);
}

const pointsInside = (series: Series, column: Column): boolean =>
  column.targets?.some((target, i) => target?.address.startsWith(`${series.olds[i]?.address}.`)) ?? false;

/** Names and moved values come from one list whose names stay in place: its entries were edited, not reordered. */
function editsEntries(matching: Matching, name: Column, carriers: Column[]): boolean {
  const ofName = new Set(matching.columnSources(name).map(sourceId));
  return carriers.every((carrier) => {
    const sources = matching.columnSources(carrier);
    return sources.length > 0 && sources.every((source) => ofName.has(sourceId(source)));
  });
}

/** Look-alikes that are only spread differently over their targets may be replicas that nobody would miss. */
function confidenceOf(carriers: Column[], moves: Moves): Confidence {
  const [first] = carriers as [Column];
  if (!carriers.every(({ role }) => role === "link") || allDifferent(first.olds)) return "certain";
  const isAccountedFor = (to: number | undefined, i: number): boolean =>
    first.olds[i]?.startsWith("(gone") || (to !== undefined && first.news[to] === first.olds[i]);
  return moves.every(isAccountedFor) ? "certain" : "likely";
}

/**
 * A fixed number of subnets dealt over a longer zone list: a subnet whose zone and range both live on is still wanted,
 * even if no position asks for that pair any more. It is sent to the position that is left over.
 */
function keepRebalanced(matching: Matching, series: Series, columns: Column[], moves: Moves): void {
  const [zone, ...others] = series.carriers.filter(({ path }) => !isTag(path));
  const range = columns.find((column) => column.role === "range" && isSlotBound(column));
  if (zone?.role !== "zone" || others.length || !range || factsOf(zone.sample.type).kind !== "subnet") return;
  if (series.olds.length !== series.news.length || allDifferent(zone.olds)) return;
  const [zones, taken] = [new Set(zone.news), new Set(moves)];
  const spare = series.news.filter((_, i) => !taken.has(i));
  for (const [i, entry] of series.olds.entries()) {
    if (moves[i] === undefined && zones.has(zone.olds[i])) matching.send(entry, spare.shift() as Entry);
  }
}

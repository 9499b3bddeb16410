import { allDifferent, present } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { sourceId } from "../../plan/configuration.ts";
import type { Confidence } from "../incident.ts";
import { isTag } from "../objects/features.ts";
import { type Entry, isChanged, isPositional, isSlot, type Series } from "../objects/series.ts";
import { type Column, columnsOf, handovers, isSlotBound } from "../objects/table.ts";
import { type Matching, matchObjects } from "./by-values.ts";
import { findCarriers, steadyName, throughLinks } from "./identity.ts";
import type { World } from "./matching.ts";
import { linksInStep, Members } from "./members.ts";

/**
 * Finds objects whose identity turns up at another position. Blocks with an identity of their own go first. Blocks
 * that share their index follow, and last come those that are known only by what they point at.
 */
export function findShifts(world: World): void {
  const members = new Members(world);
  const waiting = new Set<Series>();
  const asked = new Set<Series>();
  // A series without changes has to move too, if what it points at does.
  const spread = (shifted: Series[]): void => {
    for (const user of members.spreadFrom(shifted)) if (!user.changes && !asked.has(user)) waiting.add(user);
  };
  const settle = (series: Series): void => {
    if (!waiting.delete(series)) return;
    asked.add(series);
    for (const target of crossLinked(world, series)) settle(target);
    if (series.state === "open" && identify(world, series)) spread([series]);
  };
  // A shifted module call pairs its instances anew, which adds series to the list.
  for (let next = 0; next < world.series.length; ) {
    const shifted: Series[] = [];
    for (; next < world.series.length; next++) {
      const series = world.series[next] as Series;
      if (series.state !== "open" || !series.changes || !isPositional(series)) continue;
      if (series.olds.every(isSlot) && crossLinked(world, series).length) waiting.add(series);
      else if (identify(world, series)) shifted.push(series);
    }
    spread(shifted);
    for (const series of waiting) settle(series);
  }
  members.joinSameList();
}

/** The positional series that a series points at, other than position for position. */
function crossLinked(world: World, series: Series): Series[] {
  return (
    world
      .columns(series)
      .filter((column) => column.targets && !linksInStep(world, series, column))
      .map(({ targets }) => targets?.find(present))
      .map((target) => target && world.positionalEntry(target))
      // The module instance that the series itself is in has the same position whatever happens.
      .map((entry) =>
        entry && !`${series.module.address}.`.startsWith(`${entry.address}.`) ? world.seriesOf(entry) : undefined,
      )
      .filter((other): other is Series => other !== undefined && other !== series)
  );
}

function identify(world: World, series: Series): boolean {
  const isCall = !series.olds.every(isSlot);
  if (isCall && !handsAnythingOver(world, series)) return false;
  const columns = world
    .columns(series)
    .filter(
      (column) => !column.targets || !(linksInStep(world, series, column) || (isCall && pointsInside(series, column))),
    )
    .map((column) => throughLinks(world, column));
  const carriers = findCarriers(world, series, columns);
  if (!carriers.length) return false;
  const name = steadyName(columns);
  if (name && editsEntries(world, name, carriers)) return false;
  const matching = matchObjects(columns, carriers, [series.olds.length, series.news.length]);
  if (matching.every((to, i) => to === undefined || to === i)) return false;

  series.state = "shifted";
  series.carriers = carriers;
  const sources = carriers.flatMap((column) => world.columnSources(column));
  const confidence = name ? "likely" : confidenceOf(carriers, matching);
  world.origins.set(series, { cause: "index-shift", confidence, sources, series });
  for (const [i, entry] of series.olds.entries()) world.send(entry, series.news[matching[i] ?? -1]);
  keepRebalanced(world, series, columns, matching);
  return true;
}

/** An instance without changes gives nothing up and takes nothing over, so most of a large call need not be read. */
function handsAnythingOver(world: World, series: Series): boolean {
  const [olds, news] = [series.olds, series.news].map((entries) => entries.filter(isChanged)) as [Entry[], Entry[]];
  const isSmall = olds.length * 2 > series.olds.length || series.module !== series.newModule;
  return isSmall || columnsOf({ ...series, olds, news }, world.links).some((column) => handovers(column) > 0);
}

const pointsInside = (series: Series, column: Column): boolean =>
  column.targets?.some((target, i) => target?.address.startsWith(`${series.olds[i]?.address}.`)) ?? false;

/** Names and moved values come from one list whose names stay in place: its entries were edited, not reordered. */
function editsEntries(world: World, name: Column, carriers: Column[]): boolean {
  const ofName = new Set(world.columnSources(name).map(sourceId));
  return carriers.every((carrier) => {
    const sources = world.columnSources(carrier);
    return sources.length > 0 && sources.every((source) => ofName.has(sourceId(source)));
  });
}

/** Look-alikes that are only spread differently over their targets may be replicas that nobody would miss. */
function confidenceOf(carriers: Column[], matching: Matching): Confidence {
  const [first] = carriers as [Column];
  if (!carriers.every(({ role }) => role === "link") || allDifferent(first.olds)) return "certain";
  const isAccountedFor = (to: number | undefined, i: number): boolean =>
    first.olds[i]?.startsWith("(gone") || (to !== undefined && first.news[to] === first.olds[i]);
  return matching.every(isAccountedFor) ? "certain" : "likely";
}

/**
 * A fixed number of subnets dealt over a longer zone list: a subnet whose zone and range both live on is still wanted,
 * even if no position asks for that pair any more. It is sent to the position that is left over.
 */
function keepRebalanced(world: World, series: Series, columns: Column[], matching: Matching): void {
  const [zone, ...others] = series.carriers.filter(({ path }) => !isTag(path));
  const range = columns.find((column) => column.role === "range" && isSlotBound(column));
  if (zone?.role !== "zone" || others.length || !range || factsOf(zone.sample.type).kind !== "subnet") return;
  if (series.olds.length !== series.news.length || allDifferent(zone.olds)) return;
  const [zones, taken] = [new Set(zone.news), new Set(matching)];
  const spare = series.news.filter((_, i) => !taken.has(i));
  for (const [i, entry] of series.olds.entries()) {
    if (matching[i] === undefined && zones.has(zone.olds[i])) world.send(entry, spare.shift() as Entry);
  }
}

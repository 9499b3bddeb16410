import { allDifferent, present } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { isTag } from "../../objects/features.ts";
import { lookupsBehind } from "../../objects/lookups.ts";
import { type Entry, isChanged, isPositional, isSlot, partsOf, type Series } from "../../objects/series.ts";
import { type Column, columnsOf, handovers, isSlotBound } from "../../objects/table.ts";
import type { Origin } from "../incident.ts";
import type { Rule } from "../rules.ts";
import { type Moves, matchObjects } from "./by-values.ts";
import { findIdentity, steadyName, throughLinks, withoutPositions } from "./identity.ts";
import type { Matcher } from "./matcher.ts";
import type { Matching } from "./matching.ts";
import { linksInStep, Members } from "./members.ts";
import { staysItself } from "./same-entry.ts";

/**
 * Finds objects whose identity turns up at another position. Blocks with an identity of their own go first. Blocks
 * that share their index follow, and last come those that are known only by what they point at.
 */
export function findShifts(matcher: Matcher): void {
  const { matching } = matcher;
  const members = new Members(matcher);
  const [seen, waiting, asked] = [new Set<Series>(), new Set<Series>(), new Set<Series>()];
  // A series without changes has to move too, if what it points at does.
  const spread = (shifted: Series[]): void => {
    for (const user of members.spreadFrom(shifted)) if (!user.changes && !asked.has(user)) waiting.add(user);
  };
  const settle = (series: Series): void => {
    if (!waiting.delete(series)) return;
    asked.add(series);
    for (const target of crossLinked(matching, series)) settle(target);
    if (matcher.isOpen(series) && identify(matcher, series)) spread([series]);
  };
  // A shifted module call pairs its instances anew, which brings further series.
  for (let known = -1; known < seen.size; ) {
    known = seen.size;
    const shifted: Series[] = [];
    for (const series of matcher.series) {
      if (!series.changes || seen.has(series) || !seen.add(series) || !matcher.isOpen(series) || !isPositional(series))
        continue;
      if (series.olds.every(isSlot) && crossLinked(matching, series).length) waiting.add(series);
      else if (identify(matcher, series)) shifted.push(series);
    }
    spread(shifted);
    for (const series of waiting) settle(series);
  }
  members.joinSameList();
}

/** The positional series that a series points at, other than position for position and outside its own module instance. */
function crossLinked(matching: Matching, series: Series): Series[] {
  return matching.columns(series).flatMap((column) => {
    const target = column.targets && !linksInStep(matching, series, column) && column.targets.find(present);
    const entry = target ? matching.positionalEntry(target) : undefined;
    const other = entry && !`${series.module.address}.`.startsWith(`${entry.address}.`) && matching.seriesOf(entry);
    return other && other !== series ? [other] : [];
  });
}

function identify(matcher: Matcher, series: Series): boolean {
  const { matching } = matcher;
  const isCall = !series.olds.every(isSlot);
  if (isCall && !handsAnythingOver(series)) return false;
  const isInner = ({ targets }: Column): boolean =>
    isCall && !!targets?.some((target, i) => target?.address.startsWith(`${series.olds[i]?.address}.`));
  const whole = matching
    .columns(series)
    .filter((column) => !column.targets || !(linksInStep(matching, series, column) || isInner(column)))
    .map((column) => throughLinks(matching, column));
  const moving = findIdentity(matching, series, whole);
  const columns = moving.length ? whole : whole.map((column) => withoutPositions(matching, column));
  const identity = columns.every((column, i) => column === whole[i]) ? moving : findIdentity(matching, series, columns);
  const [lead] = identity.toSorted((a, b) => telling(b) - telling(a));
  if (!lead) return false;
  const matched = matchObjects(columns, identity, [series.olds.length, series.news.length]);
  if (staysItself(matching, series, columns, identity, matched)) return false;

  const moves = withPushedOut(matching, series, columns, identity, matched);
  const { list, rules } = evidenceOf(matching, series, identity, lead, matched);
  const doubt = doubtAbout(matching, series, columns, identity, matched);
  if (moves !== matched) rules.push("zone-still-offered");
  if (doubt) rules.push(doubt);
  const because = rules.map((rule) => ({ rule, block: lead.sample.block, path: lead.path, list }));
  const sources = identity.flatMap((column) => matching.columnSources(column));
  const origin: Origin = {
    cause: "index-shift",
    confidence: doubt ? "likely" : "certain",
    because,
    sources,
    list,
    series,
  };
  const destinations = moves.map((to) => series.news[to ?? -1]);
  matcher.shift(series, origin, identity, destinations);
  return true;
}

/** What shows the shift of the column `lead`, and with source, which list was edited. */
function evidenceOf(
  matching: Matching,
  series: Series,
  identity: Column[],
  lead: Column,
  moves: Moves,
): { list: Origin["list"]; rules: Rule[] } {
  const { experiments } = matching;
  const subject = matching.subjectOf(series, lead);
  if (!experiments || !subject) return { list: undefined, rules: ["identity-moves"] };
  const moved = series.olds.flatMap((entry, i) => ((moves[i] ?? i) === i ? [] : (partsOf(entry).get(lead.part) ?? [])));
  const paths = identity.filter(({ part }) => part === lead.part).map(({ path }) => path);
  const { list, isUndone } = experiments.listBehindShift(subject, moved, lead.path, paths);
  const isIgnored = experiments.ignoredIn(lead.sample.block).some(([name]) => name === lead.path[0]);
  return {
    list,
    rules: [isIgnored ? "ignored-identity" : "identity-moves", ...(isUndone ? ["edit-undone" as const] : [])],
  };
}

/** How well a column names a member. */
const telling = ({ role, path, olds }: Column): number =>
  (allDifferent(olds) || role === "zone" ? 10 : 0) +
  (isTag(path) ? 0 : 5) +
  ["link", "range", "name", "zone"].indexOf(role);

/** An instance without changes gives nothing up and takes nothing over, so most of a large call need not be read. */
function handsAnythingOver(series: Series): boolean {
  const [olds, news] = [series.olds, series.news].map((entries) => entries.filter(isChanged)) as [Entry[], Entry[]];
  const isSmall = olds.length * 2 > series.olds.length || series.olds.length < 50 || series.module !== series.newModule;
  return isSmall || columnsOf({ ...series, olds, news }, undefined).some((column) => handovers(column) > 0);
}

/**
 * Two rules of thumb make a shift only likely. `name-stays`: names from another list stay where they are.
 *
 *     name = var.names[count.index], availability_zone = var.azs[count.index]    # only the zones were swapped
 *
 * `replicas-respread`: look-alikes that are only spread differently over their targets may be missed by nobody.
 *
 *     count = 3, subnet_id = element(local.subnet_ids, count.index)
 */
function doubtAbout(
  matching: Matching,
  series: Series,
  columns: Column[],
  identity: Column[],
  moves: Moves,
): Rule | undefined {
  if (matching.uses("name-stays") && steadyName(matching, series, columns)) return "name-stays";
  const [{ olds, news }] = identity as [Column];
  const isAccountedFor = (to: number | undefined, i: number): boolean =>
    olds[i]?.startsWith("(gone") || (to !== undefined && news[to] === olds[i]);
  const areReplicas = identity.every(({ role }) => role === "link") && !allDifferent(olds);
  return matching.uses("replicas-respread") && areReplicas && !moves.every(isAccountedFor)
    ? "replicas-respread"
    : undefined;
}

/**
 * Rule of thumb `zone-still-offered`: where a fixed number of objects take their zones from a longer list, one whose
 * zone is still in that list is still wanted, though no position asks for it. It goes to the position left over.
 *
 *     count = 2, availability_zone = data.aws_availability_zones.all.names[count.index]
 */
function withPushedOut(matching: Matching, series: Series, columns: Column[], identity: Column[], moves: Moves): Moves {
  const zone = identity.find(({ role }) => role === "zone");
  const isFixedNumber = series.olds.length === series.news.length && moves.includes(undefined);
  if (!zone || !isFixedNumber || !matching.uses("zone-still-offered")) return moves;
  // Subnets that are dealt round a list show it by repeated zones, and by ranges that stay while only zones move.
  const isDealtRound =
    factsOf(zone.sample.type).kind === "subnet" &&
    identity.every((column) => column === zone || isTag(column.path)) &&
    columns.some((column) => column.role === "range" && isSlotBound(column));
  const offered = new Set<unknown>(
    allDifferent(zone.olds) ? listLedBy(matching, series, zone) : isDealtRound ? zone.news : [],
  );
  const taken = new Set(moves);
  const spare = series.news.flatMap((_, i) => (taken.has(i) ? [] : [i]));
  const kept = moves.map((to, i) => to ?? (offered.has(zone.olds[i]) ? spare.shift() : undefined));
  return kept.some((to, i) => to !== moves[i]) ? kept : moves;
}

/** The list that a column reads, if the column's new values are its first entries. */
function listLedBy(matching: Matching, series: Series, column: Column): unknown[] | undefined {
  const sources = matching.columnSources(column);
  const shown = matching.subjectOf(series, column)?.listsMoving(column.path);
  const answers = lookupsBehind(matching.plan, sources).flatMap(({ values }) => Object.values(values ?? {}));
  const lists: unknown[] = shown?.map(({ value }) => value) ?? [...sources.map(({ value }) => value), ...answers];
  return lists.filter(Array.isArray).find((list) => column.news.every((value, i) => value === list[i]));
}

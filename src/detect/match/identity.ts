import { allDifferent, groupBy, present, unique } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { isTag } from "../../objects/features.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import { type Column, handovers, holdsPosition, isSlotBound, tellsApart } from "../../objects/table.ts";
import { sourceId } from "../../plan/configuration.ts";
import { isCreated, type Slot } from "../../plan/model.ts";
import { stringsIn } from "../../plan/values.ts";
import type { Matching } from "./matching.ts";

const TO_BE_CREATED = "(to be created)";

/** Rewrites IDs as the slots in which their objects are wanted, so that a link can be compared across a shift. */
export function throughLinks(matching: Matching, column: Column): Column {
  const { targets, sample, path } = column;
  if (!targets) return column;
  const label = (slot: Slot | undefined, i: number): string =>
    !slot ? `(gone ${i})` : isCreated(slot) ? TO_BE_CREATED : slot.address;
  const wanted = (id: string | undefined): string =>
    id === undefined ? TO_BE_CREATED : (matching.links.targetOf(sample, path, id)?.address ?? id);
  return {
    ...column,
    olds: column.olds.map((id, i) => (targets[i] ? label(matching.destinationOf(targets[i]), i) : id)),
    news: column.news.map(wanted),
  };
}

/** The columns whose values move from one position to another in a way that says "the object moved". */
export function findIdentity(matching: Matching, series: Series, columns: Column[]): Column[] {
  const isCall = !series.olds.every(isSlot);
  const inner = isCall && matching.uses("shift-inside-module") ? explainedInside(columns) : new Set<Column>();
  const identity = columns.filter(
    (column) => !inner.has(column) && identifies(matching, series, column) && !isListless(matching, series, column),
  );
  return identity.every((column) => slidesEvenly(matching, series, column)) ? [] : identity;
}

/**
 * Rule of thumb `name-holds-position`: a name that is made of an entry and its position is compared without the position.
 *
 *     name = "${var.names[count.index]}-${count.index}"
 */
export function withoutPositions(matching: Matching, column: Column): Column {
  const { olds, news, role, path } = column;
  const isText = (role === "name" || role === "other") && !isTag(path) && /[a-z]/i.test(olds[0] ?? "");
  const start = [0, 1].find((one) => isText && holdsPosition(olds, [one]) && holdsPosition(news, [one]));
  if (start === undefined || !matching.uses("name-holds-position")) return column;
  const strip = (value: string | undefined, i: number): string =>
    (value ?? "").replace(/\d+/g, (digits) => (Number(digits) === i + start ? "#" : digits));
  return allDifferent(olds.map(strip)) ? { ...column, olds: olds.map(strip), news: news.map(strip) } : column;
}

const readsCountedList = (matching: Matching, series: Series, column: Column): boolean[] => {
  const counted = new Set(matching.repetitionSources(series).map(sourceId));
  return matching.columnSources(column).map((source) => counted.has(sourceId(source)));
};

/**
 * Rule of thumb `traded-setting`: a setting that two instances trade is only a setting, unless it comes from the counted list.
 *
 *     instance_type = count.index == var.leader ? "m5.large" : "t3.small"
 */
function identifies(matching: Matching, series: Series, column: Column): boolean {
  const count = handovers(column);
  if (!count || column.role === "flag") return false;
  if (column.role !== "other" || matching.forces(column.sample.type, column.path)) return true;
  if (!matching.uses("traded-setting")) return true;
  if (column.olds.every((value) => /^[\d.]*$/.test(value)) || !tellsApart(column)) return false;
  if (count > 2 || series.olds.length !== series.news.length || isTag(column.path)) return true;
  const subject = matching.subjectOf(series, column);
  const isCounted = subject?.entryLists(column.path)?.some((list) => subject.drivers()?.includes(list));
  return isCounted ?? readsCountedList(matching, series, column).includes(true);
}

/**
 * A range that no list's entries carry along lands on its neighbour's by arithmetic, and links among objects that
 * all stay are handed over by the author. Without source, rule of thumb `no-list-read` asks what the link reads.
 *
 *     instance_id = aws_instance.node[(count.index + var.primary) % 2].id
 */
function isListless(matching: Matching, series: Series, column: Column): boolean {
  const { role, path, targets = [] } = column;
  const subject = matching.subjectOf(series, column);
  if (role === "range") return subject?.listsMoving(path)?.length === 0;
  const isCalm = (target: Slot | undefined): boolean => {
    const around = target && matching.entriesAround(target).map((entry) => matching.seriesOf(entry) as Series);
    return (
      !!around &&
      !around[0]?.changes &&
      around.every((one) => one.olds.length === one.news.length && !matching.isShifted(one))
    );
  };
  if (role !== "link" || !targets.every(isCalm)) return false;
  const lists = (subject?.isComplete(path) ? subject.listsBehind(path) : undefined)?.filter(
    (list) => typeof list.value !== "number",
  );
  const read = matching.columnSources(column);
  const isPlain = read.length > 0 && read.every(({ value }) => value !== undefined && typeof value !== "object");
  return lists ? !lists.length : isPlain && matching.uses("no-list-read");
}

/**
 * Rule of thumb `shift-inside-module`: where every instance of a module wants only subnets that it has already, they
 * shift inside it, however much that looks like a move between the instances.
 *
 *     module "network" { count = 2, ranges = var.ranges[count.index] }    # each loses its first range
 */
function explainedInside(columns: Column[]): Set<Column> {
  const unknown = new Set(columns.filter(({ news }) => !news.every(present)).map(({ path }) => path[0]));
  const keyed = columns.filter(
    ({ part, role, path }) => part.endsWith("]") && /zone|range/.test(role) && !unknown.has(path[0]),
  );
  const explained = [...groupBy(keyed, ({ sample }) => sample.block).values()].filter((block) => {
    const parts = [...groupBy(block, ({ part }) => part).values()];
    const objectsAt = (side: "olds" | "news", i: number): string[] =>
      parts.map((own) => own.flatMap((column) => column[side][i] || []).join());
    return block[0]?.news.every((_, i) => {
      const had = new Set(objectsAt("olds", i));
      return objectsAt("news", i).every((object) => !object || had.has(object));
    });
  });
  const blocks = new Set(explained.map((block) => block[0]?.sample.block));
  return new Set(columns.filter(({ sample, part }) => part.endsWith("]") && blocks.has(sample.block)));
}

/**
 * Rule of thumb `even-slide`: ranges or numbers that all go up or down by the same step were renumbered, and land on
 * each other by chance. That does not hold for the entries of the counted list, or for typed ones that change in number.
 *
 *     cidr_block = cidrsubnet(var.cidr, 8, count.index + 2)    # was count.index + 1
 */
function slidesEvenly(matching: Matching, series: Series, column: Column): boolean {
  const { olds, news } = column;
  const numberOf = (value: string | undefined): number => Number(parseRange(value)?.start ?? (value || undefined));
  const steps = unique(olds.slice(0, news.length).map((old, i) => numberOf(news[i]) - numberOf(old)));
  const [shorter, longer] = olds.length < news.length ? [olds, new Set(news)] : [news, new Set(olds)];
  const isOnlyCutOrExtended = shorter.every((value) => longer.has(value as string));
  if (steps.length > 1 || Number.isNaN(steps[0]) || isOnlyCutOrExtended || !matching.uses("even-slide")) return false;
  const subject = matching.subjectOf(series, column);
  const lists = subject?.entryLists(column.path);
  if (olds.length !== news.length) {
    const typed = new Set(matching.columnSources(column).flatMap(({ value }) => stringsIn(value)));
    return lists ? !lists.length : !news.every((value) => typed.has(value as string));
  }
  const read = readsCountedList(matching, series, column);
  return !(lists?.some((list) => subject?.drivers()?.includes(list)) ?? (read.length > 0 && read.every(Boolean)));
}

/** A name of its own that stays at every position, and is not merely the position or the zone spelled out. */
export function steadyName(matching: Matching, series: Series, columns: Column[]): Column | undefined {
  const zones = columns.filter(({ role }) => role === "zone");
  const { configuration } = matching.plan;
  const isGenerated = ({ sample: { block }, path: [name = ""] }: Column): boolean =>
    configuration.declares(block) && !isTag([name]) && !(name in configuration.argumentsOf(block));
  return columns.find(
    (column) =>
      column.role === "name" &&
      isSlotBound(column) &&
      !isGenerated(column) &&
      allDifferent(column.olds) &&
      column.olds.length > 1 &&
      !holdsPosition(column.olds) &&
      !zones.some((zone) => spellsZone(column, zone)) &&
      !(/\d/.test(column.olds.join()) && matching.subjectOf(series, column)?.listsMoving(column.path)?.length === 0),
  );
}

/** `private-us-east-1a`, `app-use1a` and `db-a` all spell their zone. */
export function spellsZone(name: Column, zone: Column): boolean {
  if (new Set(zone.olds).size < 2) return false;
  return name.olds.every((text, i) => {
    const place = zone.olds[i] ?? "";
    return text.includes(place) || text.split(/[^a-z]+/i).includes(place.slice(-1));
  });
}

import { allDifferent, groupBy, present, unique } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { sourceId } from "../../plan/configuration.ts";
import { isCreated, type Slot } from "../../plan/model.ts";
import { isTag } from "../objects/features.ts";
import { isSlot, type Series } from "../objects/series.ts";
import { type Column, handovers, holdsPosition, isSlotBound, tellsApart } from "../objects/table.ts";
import type { Matching } from "./matching.ts";

const TO_BE_CREATED = "(to be created)";

/** Rewrites IDs as the slots in which their objects are wanted, so that a link can be compared across a shift. */
export function throughLinks(matching: Matching, column: Column): Column {
  const { targets } = column;
  if (!targets) return column;
  const label = (slot: Slot | undefined, i: number): string =>
    !slot ? `(gone ${i})` : isCreated(slot) ? TO_BE_CREATED : slot.address;
  return {
    ...column,
    olds: column.olds.map((id, i) => (targets[i] ? label(matching.destinationOf(targets[i]), i) : id)),
    news: column.news.map((id) => (id === undefined ? TO_BE_CREATED : (matching.links.ownerOf(id)?.address ?? id))),
  };
}

/** The columns whose values move from one position to another in a way that says "the object moved". */
export function findIdentity(matching: Matching, series: Series, columns: Column[]): Column[] {
  const inner = series.olds.every(isSlot) ? new Set<Column>() : explainedInside(columns);
  const carriers = columns.filter((column) => !inner.has(column) && carries(matching, series, column));
  const onlyRanges = carriers.every(({ role }) => role === "range");
  return onlyRanges && carriers.every((column) => slidesInPlace(matching, series, column)) ? [] : carriers;
}

function carries(matching: Matching, series: Series, column: Column): boolean {
  const count = handovers(column);
  if (!count || column.role === "flag") return false;
  if (column.role !== "other" || matching.forces(column.sample.type, column.path)) return true;
  // A setting that two instances trade, such as a size or a weight, is only a setting.
  const isNumber = column.olds.every((value) => /^[\d.]*$/.test(value));
  if (isNumber || !tellsApart(column)) return false;
  const counted = new Set(matching.repetitionSources(series).map(sourceId));
  const isCountedList = matching.columnSources(column).some((source) => counted.has(sourceId(source)));
  return isCountedList || count > 2 || series.olds.length !== series.news.length || isTag(column.path);
}

/** A block that shifts within one module instance can resemble a move between instances. */
function explainedInside(columns: Column[]): Set<Column> {
  const keyed = columns.filter(({ part, role }) => part.endsWith("]") && (role === "zone" || role === "range"));
  const explained = [...groupBy(keyed, ({ sample }) => sample.block).values()].filter((block) => {
    const parts = [...groupBy(block, ({ part }) => part).values()];
    const objectsAt = (side: "olds" | "news", i: number): string[] =>
      parts.map((own) =>
        own
          .map((column) => column[side][i] ?? "")
          .filter((value) => value)
          .join(),
      );
    return block[0]?.news.every((_, i) => {
      const had = new Set(objectsAt("olds", i));
      return objectsAt("news", i).every((object) => !object || had.has(object));
    });
  });
  const blocks = new Set(explained.map((block) => block[0]?.sample.block));
  return new Set(columns.filter(({ sample, part }) => part.endsWith("]") && blocks.has(sample.block)));
}

/** Computed ranges that all slide by the same step land on each other by chance: nothing moved. */
function slidesInPlace(matching: Matching, series: Series, column: Column): boolean {
  const { olds } = column;
  const news = column.news.filter(present);
  if (news.every((range) => matching.plan.configuration.isWrittenOut(range))) return false;
  const [shorter, longer] = olds.length < news.length ? [olds, new Set(news)] : [news, new Set(olds)];
  if (shorter.every((range) => longer.has(range))) return false;
  const steps = olds
    .slice(0, news.length)
    .map((old, i) => (parseRange(news[i])?.start ?? 0n) - (parseRange(old)?.start ?? 0n));
  if (unique(steps).length > 1) return false;
  // Ranges read straight from the counted list were dropped from its front and added to its end.
  const counted = new Set(matching.repetitionSources(series).map(sourceId));
  const sources = matching.columnSources(column);
  return !(
    olds.length === news.length &&
    sources.length > 0 &&
    sources.every((source) => counted.has(sourceId(source)))
  );
}

/** A name of its own that stays at every position, and is not merely the position or the zone spelled out. */
export function steadyName(columns: Column[]): Column | undefined {
  const zones = columns.filter(({ role }) => role === "zone");
  return columns.find(
    (column) =>
      column.role === "name" &&
      isSlotBound(column) &&
      allDifferent(column.olds) &&
      column.olds.length > 1 &&
      !holdsPosition(column.olds) &&
      !zones.some((zone) => spellsZone(column, zone)),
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

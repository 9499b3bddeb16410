import { cached, perObject } from "../../base/collections.ts";
import { type Difference, pathId } from "../../objects/features.ts";
import { type Entry, isSlot, partsOf, type Series } from "../../objects/series.ts";
import { type Column, isSlotBound } from "../../objects/table.ts";
import type { Slot } from "../../plan/model.ts";
import type { Evidence } from "../incident.ts";
import { spellsZone, withoutPositions } from "../match/identity.ts";
import type { Matching } from "../match/matching.ts";
import { isOfSameEntry } from "../match/same-entry.ts";

const idOf = ({ part, path }: Pick<Column, "part" | "path">): string => `${part}\0${pathId(path)}`;
const positionsIn = perObject(
  (series: Series) => new Map<Entry | undefined, number>(series.news.map((one, i) => [one, i])),
);

const oldPositionsIn = perObject((series: Series) => new Map(series.olds.map((one, i) => [one, i])));

/** Tells whether an object in a shifted series gets a new value from its position, or was given one by its author. */
export function positionalValues(matching: Matching): (slot: Slot, difference: Difference) => Evidence | undefined {
  const columnsIn = perObject((series: Series) => new Map(matching.columns(series).map((one) => [idOf(one), one])));
  const judges = new Map<Column, ReturnType<typeof judgeOf>>();
  return (slot, { path, to }) => {
    for (const entry of matching.entriesAround(slot)) {
      const series = matching.seriesOf(entry);
      const part = isSlot(entry) ? "" : slot.address.slice(entry.address.length + 1);
      const column = series && matching.isShifted(series) && columnsIn(series).get(idOf({ part, path }));
      const evidence = column && cached(judges, column, () => judgeOf(matching, series, column))(slot, entry, to);
      if (evidence) return { ...evidence, block: slot.block, path };
    }
    return undefined;
  };
}

function judgeOf(matching: Matching, series: Series, column: Column) {
  const identity = matching.identityOf(series);
  const others = identity.filter((one) => idOf(one) !== idOf(column));
  const held = new Set(column.olds);
  const isRepeated = held.size < column.olds.length;
  const isIdentity = others.length < identity.length;
  const isBound = isSlotBound(column);
  const changed = series.olds.filter(
    (entry, i) =>
      column.olds[i] !== (column.news[positionsIn(series).get(matching.destinationOf(entry)) ?? -1] ?? column.olds[i]),
  );
  const own = others.filter(({ part, targets }) => part === column.part && !targets).map(({ path }) => path);
  const objects = changed.flatMap((entry) => partsOf(entry).get(column.part) ?? []);
  const undoing =
    own.length && matching.subjectOf(series, column)
      ? matching.experiments?.undo(objects, series.module, [column.path, ...own])
      : undefined;
  const bare = withoutPositions(matching, column);
  const isAuthors = others.length > 0 && isOfSameEntry(matching, series, column, others);

  return (slot: Slot, entry: Entry, to: string | undefined): Pick<Evidence, "rule" | "list"> | undefined => {
    if (undoing?.restored.has(slot)) return { rule: "edit-undone", list: undoing.list };
    const destination = matching.destinationOf(entry);
    const position = positionsIn(series).get(destination);
    if (position === undefined) return undefined;
    if (bare !== column && bare.olds[oldPositionsIn(series).get(entry) ?? -1] === bare.news[position])
      return { rule: "name-holds-position" };
    if (isAuthors) return undefined;
    const hasMoved = destination?.key !== entry.key;
    /**
     * Rule of thumb `zones-dealt-anew`: where zones repeat and are all that tells objects apart, one that moves and
     * still gets another zone was dealt it by position.
     *
     *     count = 4, availability_zone = element(var.azs, count.index)
     */
    const isNamed = others.some(
      (other) => other.role === "range" || (other.role === "name" && !spellsZone(other, column)),
    );
    const isPushedOut =
      isRepeated || matching.shiftOf(series)?.because?.some(({ rule }) => rule === "zone-still-offered");
    if (
      column.role === "zone" &&
      isPushedOut &&
      hasMoved &&
      isIdentity &&
      !isNamed &&
      to !== undefined &&
      matching.uses("zones-dealt-anew")
    )
      return { rule: "zones-dealt-anew" };
    /**
     * Rule of thumb `zone-given-by-hand`: where a value moves along with names or ranges, an entry for which it still
     * differs was given another one.
     *
     *     names = ["web", "db"], azs = ["us-east-1a", "us-east-1b"]    # app, in 1b, is gone, and db was in 1c
     */
    const movesAlong =
      isIdentity && column.role !== "range" && identity.some(({ role }) => role === "name" || role === "range");
    if (movesAlong && column.role !== "parent" && matching.uses("zone-given-by-hand")) return undefined;
    /**
     * Rule of thumb `value-of-position`: an object gets the value that one of its siblings had, or the next in a run
     * of values that stay where they are, because it takes that position.
     *
     *     cidr_block = cidrsubnet(var.cidr, 8, count.index)
     */
    const isOfPosition =
      column.role === "parent"
        ? hasMoved && column.olds[position] === to
        : (isBound && position >= series.olds.length) ||
          (to !== undefined && held.has(to) && (hasMoved || column.role === "range" || isRepeated));
    return isOfPosition && matching.uses("value-of-position") ? { rule: "value-of-position" } : undefined;
  };
}

import { present, unique } from "../base/collections.ts";
import { parseRange, sizeOf } from "../base/ranges.ts";
import { factsOf } from "../catalogue/catalogue.ts";
import { isNumberedByHand } from "../detect/causes/range-arithmetic.ts";
import { parentRange } from "../detect/causes/tiers.ts";
import type { Origin } from "../detect/incident.ts";
import type { Matching } from "../detect/match/matching.ts";
import { isTag } from "../objects/features.ts";
import { partsOf, type Series } from "../objects/series.ts";
import type { Column } from "../objects/table.ts";
import { isData, type Source, sourceId } from "../plan/configuration.ts";
import type { Slot } from "../plan/model.ts";
import type { Forecaster } from "./forecast.ts";
import { newRisk, type Risk } from "./risk.ts";
import { isComputedRange, isIdentity } from "./shift-risk.ts";

/** One range attribute of a series that nobody typed out, with what its expression reads. */
interface Ranges {
  series: Series;
  column: Column;
  /** From the lowest range up. */
  slots: Slot[];
  /** Where the ranges start in their network, if they are evenly spaced. */
  start: number | undefined;
  read: Source[];
  counted: Source[];
  /** What both the range and the list of members read. */
  shared: Source[];
}

/** A range that is computed from how many members there are, or from where a stably keyed member stands. */
export function rangeRisks(matching: Matching, forecaster: Forecaster, series: Series): Risk[] {
  if (series.olds[0]?.key === undefined) return [];
  const isCandidate = ({ role, path, part, olds, sample }: Column): boolean =>
    role === "range" &&
    !isTag(path) &&
    !part.endsWith("]") &&
    factsOf(sample.type).kind !== undefined &&
    olds.every((range) => parseRange(range) && !matching.plan.configuration.isWrittenOut(range));
  return matching
    .columns(series)
    .filter(isCandidate)
    .flatMap((column) => {
      const ranges = describe(matching, series, column);
      const { slots, shared, counted } = ranges;
      const { sample, path } = column;
      const origin: Origin = {
        cause: "derived-value",
        confidence: "likely",
        series,
        slot: slots[0] as Slot,
        path,
        sources: shared.length ? shared : counted,
      };
      const lost = (some: Slot[]): Slot[] =>
        forecaster.forces(sample.type, path) ? [...forecaster.withDependents(some)] : [];
      if (!series.positionOf) {
        const forecasts = (): Risk["forecasts"] => [
          { edit: "remove-first", destroys: lost(slots.slice(1)) },
          { edit: "insert-first", destroys: lost(slots) },
        ];
        return followsRank(ranges) ? newRisk([origin], forecasts()) : [];
      }
      if (followsLength(ranges))
        return newRisk([{ ...origin, motion: "slides" }], [{ edit: "append", destroys: lost(slots) }]);
      return isOnlyArithmetic(matching, ranges) ? newRisk([origin], []) : [];
    });
}

function describe(matching: Matching, series: Series, column: Column): Ranges {
  const ordered = series.olds
    .map((entry, i) => ({ slot: partsOf(entry).get(column.part) as Slot, range: parseRange(column.olds[i]) }))
    .sort((a, b) => Number((a.range?.start ?? 0n) - (b.range?.start ?? 0n)));
  const [slots, ranges] = [ordered.map(({ slot }) => slot), ordered.map(({ range }) => range).filter(present)];
  const [first] = ranges;
  const isEven = unique(ranges.slice(1).map(({ start }, i) => start - (ranges[i]?.start ?? 0n))).length <= 1;
  const start =
    first && isEven
      ? Number((first.start - parentRange(matching, slots[0] as Slot, column.path).start) / sizeOf(first))
      : undefined;

  const read = matching.plan.configuration.argumentSources(column.sample, column.path[0] ?? "");
  const counted = matching.repetitionSources(series).filter(isData);
  // Inside a registry module the count is hidden in a local, and the zones show which list it counts.
  const zones = matching
    .columns(series)
    .filter(({ role }) => series.positionOf && role === "zone")
    .flatMap((zone) => matching.columnSources(zone));
  const lists = new Set([...counted, ...zones.filter(({ kind }) => kind === "local")].map(sourceId));
  return { series, column, slots, start, read, counted, shared: read.filter((source) => lists.has(sourceId(source))) };
}

/** The range reads the count itself, or may do so in a local and starts just where a lower tier would end. */
function followsLength({ shared, slots, start = 0 }: Ranges): boolean {
  const isCount = ({ value }: Source): boolean =>
    typeof value === "number" || (Array.isArray(value) && value.every((item) => typeof item === "string"));
  return shared.some(isCount) || (shared.length > 0 && slots.length > 1 && [1, 2, 3].includes(start / slots.length));
}

/** `index(var.azs, each.key)`, or a position that a `for` over a list puts in `each.value`. */
function followsRank({ slots, start, read, counted, shared }: Ranges): boolean {
  if (slots.length < 2 || start === undefined || isNumberedByHand(read, counted)) return false;
  const readsOwnValue = read.some(({ name }) => name === "each.value");
  const readsPins = read.some(({ kind, name }) => kind === "local" && /cidrs|ranges|subnets/.test(name));
  // `local.ranges[each.key]` reads the same as `index()` does, but needs no network to start from.
  const hasBase = start === 0 || read.some((source) => source.kind !== "each" && !shared.includes(source));
  return (
    shared.some(({ value }) => value !== undefined || hasBase) ||
    (readsOwnValue && !readsPins && counted.some(({ value }) => Array.isArray(value)))
  );
}

/** Where there is no identity to shift, the arithmetic is all there is to say. */
const isOnlyArithmetic = (matching: Matching, { series, column, slots, read }: Ranges): boolean =>
  slots.length > 1 &&
  read.some(({ kind }) => kind === "position") &&
  isComputedRange(matching, column) &&
  !matching.columns(series).some((other) => isIdentity(matching, series, other));

import { cached } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { sourceId } from "../../plan/configuration.ts";
import type { Slot } from "../../plan/model.ts";
import { asList, isObject, stringsIn } from "../../plan/values.ts";
import { spellsZone } from "../match/identity.ts";
import type { Matching } from "../match/matching.ts";
import { type Difference, pathId } from "../objects/features.ts";
import { type Entry, isSlot, type Series } from "../objects/series.ts";
import { type Column, holdsPosition, isSlotBound } from "../objects/table.ts";

interface Summary {
  held: Set<string>;
  isBound: boolean;
  isTyped: boolean;
}

/** Tells whether an object in a shifted series gets a new value from its position, or was given one by its author. */
export class PositionalValues {
  private readonly summaries = new Map<Column, Summary>();
  private readonly positions = new Map<Series, Map<Entry, number>>();
  private readonly columns = new Map<Series, Map<string, Column>>();

  constructor(private readonly matching: Matching) {}

  explains(slot: Slot, { path, to }: Difference): boolean {
    return this.matching.entriesAround(slot).some((entry) => {
      const series = this.matching.seriesOf(entry);
      const destination = this.matching.destinationOf(entry);
      if (series?.state !== "shifted" || !destination) return false;
      const part = isSlot(entry) ? "" : slot.address.slice(entry.address.length + 1);
      const column = cached(
        this.columns,
        series,
        () => new Map(this.matching.columns(series).map((one) => [idOf(one), one])),
      ).get(idOf({ part, path }));
      const position = cached(this.positions, series, () => new Map(series.news.map((one, i) => [one, i]))).get(
        destination,
      );
      return (
        column !== undefined &&
        this.isFromPosition(series, column, position as number, to, destination.key !== entry.key)
      );
    });
  }

  /** The ports and ranges of a rule stand together in one entry, so an entry with other ones is another rule. */
  private isTypedIntoEntries(column: Column, others: Column[]): boolean {
    const { role, sample, olds } = column;
    const isSetting = role === "other" || (role === "range" && !/subnet|network/.test(factsOf(sample.type).kind ?? ""));
    if (!isSetting || (role === "other" && holdsPosition(olds))) return false;
    const sourcesOf = (one: Column): string[] => this.matching.columnSources(one).map(sourceId);
    const own = new Set(sourcesOf(column));
    return others.some((other) => sourcesOf(other).some((id) => own.has(id)));
  }

  /** In a variable that lists objects, a zone and a range that stand side by side were put together by the author. */
  private standsInEntry(column: Column, others: Column[], position: number, to: string | undefined): boolean {
    return this.matching.columnSources(column).some(({ value }) => {
      const entry = asList(value)[position];
      const typed: (string | undefined)[] = isObject(entry) ? stringsIn(entry) : [];
      return typed.includes(to) && others.some(({ news }) => typed.includes(news[position]));
    });
  }

  private isFromPosition(
    series: Series,
    column: Column,
    position: number,
    to: string | undefined,
    hasMoved: boolean,
  ): boolean {
    const others = series.carriers.filter((carrier) => idOf(carrier) !== idOf(column));
    const { held, isBound, isTyped } = cached(this.summaries, column, () => ({
      held: new Set(column.olds),
      isBound: isSlotBound(column),
      isTyped: this.isTypedIntoEntries(column, others),
    }));
    if (isTyped || this.standsInEntry(column, others, position, to)) return false;
    if (column.role === "parent") return hasMoved && column.olds[position] === to;
    // A new position goes on a run of values that stay where they are.
    if (isBound && position >= series.olds.length) return true;
    if (to === undefined) return false;
    const isRepeated = held.size < column.olds.length;
    const isPartOfIdentity = others.length < series.carriers.length;
    // Zones that are dealt round a fixed number of subnets are dealt anew.
    const isIdentity = (other: Column): boolean =>
      other.role === "range" || (other.role === "name" && !spellsZone(other, column));
    if (column.role === "zone" && isRepeated && hasMoved && isPartOfIdentity && !others.some(isIdentity)) return true;
    // Where a zone moves along with names or ranges, an entry whose zone still differs was given another one.
    if (
      isPartOfIdentity &&
      column.role !== "range" &&
      series.carriers.some(({ role }) => role === "name" || role === "range")
    )
      return false;
    return held.has(to) && (hasMoved || column.role === "range" || isRepeated);
  }
}

const idOf = ({ part, path }: Pick<Column, "part" | "path">): string => `${part}\0${pathId(path)}`;

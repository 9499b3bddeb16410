import { cached, groupBy } from "../base/collections.ts";
import { forcingAttributes } from "../catalogue/catalogue.ts";
import type { Experiments } from "../hcl/what-if/against-plan/experiments.ts";
import type { Subject } from "../hcl/what-if/against-plan/subject.ts";
import { isData, type Source } from "../plan/configuration.ts";
import type { Plan, Slot } from "../plan/model.ts";
import type { Path } from "../plan/values.ts";
import { differences, pathId, pathsMeet } from "./features.ts";
import { Links } from "./links.ts";
import { isSlot, type Series } from "./series.ts";
import { type Column, columnsOf } from "./table.ts";

/** What a plan, and its source if there is any, says about its objects. No answer depends on an earlier question. */
export class Objects {
  readonly links: Links;
  private readonly tables = new Map<Series, Column[]>();
  private readonly forcing = new Map<string, Path[]>();
  private readonly harmless = new Map<string, Path[]>();
  private byType: Map<string, Slot[]> | undefined;
  private byBlock: Map<string, Slot[]> | undefined;

  constructor(
    readonly plan: Plan,
    readonly experiments: Experiments | undefined,
  ) {
    this.links = new Links(plan, (block) => this.slotsOfBlock(block));
  }

  columns(series: Series): Column[] {
    return cached(this.tables, series, () => columnsOf(series, this.links));
  }

  slotsOfBlock(block: string): Slot[] {
    this.byBlock ??= groupBy(this.plan.slots, (slot) => slot.block);
    return this.byBlock.get(block) ?? [];
  }

  /** Whether a change at `path` replaces an object of this type, by the catalogue or by any example in the plan. */
  forces(type: string, path: Path): boolean {
    const paths = cached(this.forcing, type, () => {
      this.byType ??= groupBy(
        this.plan.slots.filter(({ replacePaths }) => replacePaths.length),
        (slot) => slot.type,
      );
      const seen = (this.byType.get(type) ?? []).flatMap((slot) => slot.replacePaths);
      const all = [...forcingAttributes(type).map((name) => [name]), ...seen];
      return [...new Map(all.map((one) => [pathId(one), one])).values()];
    });
    return paths.some((one) => pathsMeet(one, path));
  }

  /**
   * Whether a block lets an argument change without a replacement, whatever its type does. The source says so with
   * `ignore_changes`. The plan says so where the argument changes in a replacement, and is not named as its reason.
   */
  ignores(block: string, path: Path): boolean {
    const paths = cached(this.harmless, block, () => {
      const replaced = this.slotsOfBlock(block).filter(({ replacePaths }) => replacePaths.length);
      const reasons = new Set(replaced.flatMap(({ replacePaths }) => replacePaths.map(([name]) => name)));
      const changed = replaced.slice(0, 20).flatMap((slot) => differences(slot, slot));
      const excused = changed.filter(({ path, from, to }) => from && to && !reasons.has(path[0]));
      return [...(this.experiments?.ignoredIn(block) ?? []), ...excused.map(({ path }) => path.slice(0, 1))];
    });
    return paths.some((one) => one.length <= path.length && pathsMeet(one, path));
  }

  /** Whether a change in a column replaces the objects of its block. */
  replaces({ sample, path }: Column): boolean {
    return this.forces(sample.type, path) && !this.ignores(sample.block, path);
  }

  /** Experiments on the block of a column, or on a series' own, within the series. */
  subjectOf(series: Series, column?: Column): Subject | undefined {
    const block = column?.sample.block ?? this.columns(series)[0]?.sample.block ?? series.block;
    return series.module === series.newModule ? this.experiments?.about(block, series.module) : undefined;
  }

  columnSources(column: Column): Source[] {
    return this.plan.configuration.argumentSources(column.sample, column.path[0] ?? "").filter(isData);
  }

  /** What the `count` or `for_each` of a series reads. */
  repetitionSources(series: Series): Source[] {
    const [entry] = series.olds.length ? series.olds : series.news;
    if (!entry) return [];
    const { configuration } = this.plan;
    return isSlot(entry) ? configuration.repetitionSources(entry) : configuration.callSources(entry.module);
  }
}

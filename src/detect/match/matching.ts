import { Clusters, cached, groupBy } from "../../base/collections.ts";
import { forcingAttributes } from "../../catalogue/catalogue.ts";
import { type ModuleInstance, ROOT } from "../../plan/address.ts";
import { isData, type Source } from "../../plan/configuration.ts";
import type { Plan, Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import type { Origin, Pin } from "../incident.ts";
import { pathId, pathsMeet } from "../objects/features.ts";
import { Links } from "../objects/links.ts";
import {
  type Entry,
  isPositional,
  isSlot,
  type ModuleNode,
  moduleTree,
  type Series,
  seriesIn,
} from "../objects/series.ts";
import { type Column, columnsOf } from "../objects/table.ts";

/** What is known so far about the objects of one plan: where each is wanted, and what disturbs it. */
export class Matching {
  readonly links: Links;
  series: Series[] = [];
  /** What disturbs a whole series, or one object. */
  readonly origins = new Map<Series | Slot, Origin>();
  readonly clusters = new Clusters<Origin>();
  readonly pins = new Map<Slot, Pin[]>();
  private readonly nodes: Map<ModuleInstance, ModuleNode>;
  private readonly homes = new Map<Entry, Series>();
  /** Only the entries that are not simply wanted where they are. */
  private readonly destinations = new Map<Entry, Entry | undefined>();
  private readonly tables = new Map<Series, Column[]>();
  private readonly forcing = new Map<string, Path[]>();
  private readonly inner = new Map<ModuleNode, Series[]>();
  private byType: Map<string, Slot[]> | undefined;
  private byBlock: Map<string, Slot[]> | undefined;

  constructor(readonly plan: Plan) {
    this.links = new Links(plan.slots);
    this.nodes = moduleTree(plan.slots);
    const root = this.nodes.get(ROOT) as ModuleNode;
    this.pair(root, root);
  }

  /** Builds the series inside a module instance, each entry being wanted under the key that it has. */
  private pair(old: ModuleNode, wanted: ModuleNode | undefined): void {
    for (const stale of this.inner.get(old) ?? []) stale.state = "dropped";
    const fresh = seriesIn(old, wanted);
    this.inner.set(old, fresh);
    for (const series of fresh) {
      this.series.push(series);
      const byKey = old === wanted ? undefined : new Map(series.news.map((entry) => [entry.key, entry]));
      for (const entry of series.olds) {
        this.homes.set(entry, series);
        const stays = isSlot(entry) ? entry.after !== undefined : entry.hasNew;
        this.send(entry, byKey ? byKey.get(entry.key) : stays ? entry : undefined);
      }
    }
  }

  /** Records where the object in `entry` is wanted, if anywhere. */
  send(entry: Entry, destination: Entry | undefined): void {
    const isNews = this.destinationOf(entry) !== destination;
    if (destination === entry) this.destinations.delete(entry);
    else this.destinations.set(entry, destination);
    if (!isSlot(entry) && (isNews || !this.inner.has(entry))) this.pair(entry, destination as ModuleNode | undefined);
  }

  destinationOf<T extends Entry>(entry: T): T | undefined {
    return this.destinations.has(entry) ? (this.destinations.get(entry) as T | undefined) : entry;
  }

  isMoved(entry: Entry): boolean {
    return this.destinations.get(entry) !== undefined;
  }

  isShifted(series: Series): boolean {
    return series.state === "shifted";
  }

  /** The values whose move to another position showed the shift. Empty for a series that only follows another. */
  identityOf(series: Series): Column[] {
    return series.carriers;
  }

  seriesOf(entry: Entry): Series | undefined {
    return this.homes.get(entry);
  }

  seriesBeside(series: Series): Series[] {
    return this.inner.get(this.nodes.get(series.module) as ModuleNode) ?? [];
  }

  /** The slot and the module instances around it, innermost first. */
  entriesAround(slot: Slot): Entry[] {
    const entries: Entry[] = [slot];
    for (let module = slot.module; module.parent; module = module.parent)
      entries.push(this.nodes.get(module) as ModuleNode);
    return entries;
  }

  /** The innermost entry around a slot that has a position among others. */
  positionalEntry(slot: Slot): Entry | undefined {
    const own = this.homes.get(slot);
    if (own && isPositional(own)) return slot;
    return this.entriesAround(slot).find((entry) => {
      const series = this.homes.get(entry);
      return series && isPositional(series);
    });
  }

  /** The shift or rekeying that a slot is caught up in, whether or not its own object moves. */
  originAround(slot: Slot): Origin | undefined {
    for (const entry of this.entriesAround(slot)) {
      const series = this.homes.get(entry);
      if (series?.state === "shifted") return this.origins.get(series);
    }
    return undefined;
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
        this.plan.slots.filter((slot) => slot.replacePaths.length),
        (slot) => slot.type,
      );
      const seen = (this.byType.get(type) ?? []).flatMap((slot) => slot.replacePaths);
      const all = [...forcingAttributes(type).map((name) => [name]), ...seen];
      return [...new Map(all.map((one) => [pathId(one), one])).values()];
    });
    return paths.some((one) => pathsMeet(one, path));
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

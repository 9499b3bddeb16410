import { type Entry, isSlot, type ModuleNode, moduleTree, type Series, seriesIn } from "../../objects/series.ts";
import type { Column } from "../../objects/table.ts";
import { type ModuleInstance, ROOT } from "../../plan/address.ts";
import type { Plan } from "../../plan/model.ts";
import { noSigns, type Origin, type Signs } from "../incident.ts";
import { Matching, type Options } from "./matching.ts";

/** Records decisions while they are being made. It starts with every object wanted under the key that it has. */
export class Matcher {
  /** The decisions so far. */
  readonly matching: Matching;
  readonly signs = noSigns();
  /** Grows when a module instance moves, which pairs the blocks inside it anew. */
  readonly series = new Set<Series>();
  private readonly nodes: Map<ModuleInstance, ModuleNode>;
  private readonly homes = new Map<Entry, Series>();
  private readonly destinations = new Map<Entry, Entry | undefined>();
  private readonly shifts = new Map<Series, { origin: Origin; identity: Column[] }>();
  private readonly inner = new Map<ModuleNode, Series[]>();

  constructor(plan: Plan, options: Options) {
    this.nodes = moduleTree(plan.slots);
    const { nodes, series, homes, destinations, shifts, inner } = this;
    this.matching = new Matching(plan, options, { nodes, series, homes, destinations, shifts, inner });
    const root = nodes.get(ROOT) as ModuleNode;
    this.pair(root, root);
  }

  /** Records where the object in `entry` is wanted, if anywhere. */
  send(entry: Entry, destination: Entry | undefined): void {
    const isChange = this.matching.destinationOf(entry) !== destination;
    if (destination === entry) this.destinations.delete(entry);
    else this.destinations.set(entry, destination);
    if (!isSlot(entry) && (isChange || !this.inner.has(entry))) this.pair(entry, destination as ModuleNode | undefined);
  }

  shift(series: Series, origin: Origin, identity: Column[], destinations: (Entry | undefined)[]): void {
    this.shifts.set(series, { origin, identity });
    this.signs.origins.set(series, origin);
    for (const [i, entry] of series.olds.entries()) this.send(entry, destinations[i]);
  }

  isOpen(series: Series): boolean {
    return this.series.has(series) && !this.shifts.has(series);
  }

  finish(): { matching: Matching; signs: Signs } {
    return { matching: this.matching, signs: this.signs };
  }

  private pair(old: ModuleNode, wanted: ModuleNode | undefined): void {
    for (const stale of this.inner.get(old) ?? [])
      for (const record of [this.series, this.shifts, this.signs.origins]) record.delete(stale);
    const fresh = seriesIn(old, wanted);
    this.inner.set(old, fresh);
    for (const series of fresh) {
      this.series.add(series);
      const byKey = old === wanted ? undefined : new Map(series.news.map((entry) => [entry.key, entry]));
      for (const entry of series.olds) {
        this.homes.set(entry, series);
        const stays = isSlot(entry) ? entry.after !== undefined : entry.hasNew;
        this.send(entry, byKey ? byKey.get(entry.key) : stays ? entry : undefined);
      }
    }
  }
}

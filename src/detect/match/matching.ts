import type { Experiments } from "../../hcl/what-if/against-plan/experiments.ts";
import { Objects } from "../../objects/objects.ts";
import { type Entry, isPositional, type ModuleNode, type Series } from "../../objects/series.ts";
import type { Column } from "../../objects/table.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import type { Plan, Slot } from "../../plan/model.ts";
import type { Origin } from "../incident.ts";
import type { RuleOfThumb } from "../rules.ts";

export interface Options {
  experiments?: Experiments | undefined;
  /** A rule of thumb to do without. That is how the tests show that each is needed. */
  without?: RuleOfThumb;
}

/** What the matcher decides. */
export interface Decisions {
  nodes: ReadonlyMap<ModuleInstance, ModuleNode>;
  series: ReadonlySet<Series>;
  inner: ReadonlyMap<ModuleNode, Series[]>;
  homes: ReadonlyMap<Entry, Series>;
  /** Only the entries that are not simply wanted where they are. */
  destinations: ReadonlyMap<Entry, Entry | undefined>;
  shifts: ReadonlyMap<Series, { origin: Origin; identity: Column[] }>;
}

/** Where each object of a plan is wanted. It only answers questions: `Matcher` makes it, and nothing changes it. */
export class Matching extends Objects {
  constructor(
    plan: Plan,
    private readonly options: Options,
    private readonly decided: Decisions,
  ) {
    super(plan, options.experiments);
  }

  uses(rule: RuleOfThumb): boolean {
    return this.options.without !== rule;
  }

  get series(): Series[] {
    return [...this.decided.series];
  }

  /** Undefined for an object that is wanted nowhere. */
  destinationOf<T extends Entry>(entry: T): T | undefined {
    const { destinations } = this.decided;
    return destinations.has(entry) ? (destinations.get(entry) as T | undefined) : entry;
  }

  isMoved(entry: Entry): boolean {
    return this.decided.destinations.get(entry) !== undefined;
  }

  isShifted(series: Series): boolean {
    return this.decided.shifts.has(series);
  }

  /** The values whose move to another position showed the shift. Empty for a series that only follows another. */
  identityOf(series: Series): Column[] {
    return this.decided.shifts.get(series)?.identity ?? [];
  }

  shiftOf(series: Series | undefined): Origin | undefined {
    return series && this.decided.shifts.get(series)?.origin;
  }

  seriesOf(entry: Entry): Series | undefined {
    return this.decided.homes.get(entry);
  }

  /** The series of the same module instance. */
  seriesBeside(series: Series): Series[] {
    return this.decided.inner.get(this.decided.nodes.get(series.module) as ModuleNode) ?? [];
  }

  /** The slot and the module instances around it, innermost first. */
  entriesAround(slot: Slot): Entry[] {
    const entries: Entry[] = [slot];
    for (let module = slot.module; module.parent; module = module.parent)
      entries.push(this.decided.nodes.get(module) as ModuleNode);
    return entries;
  }

  /** The innermost entry around a slot that has a position among others. */
  positionalEntry(slot: Slot): Entry | undefined {
    const hasPosition = (entry: Entry): boolean => {
      const series = this.seriesOf(entry);
      return series !== undefined && isPositional(series);
    };
    return hasPosition(slot) ? slot : this.entriesAround(slot).find(hasPosition);
  }

  /** The shift that a slot is caught up in, whether or not its own object moves. */
  originAround(slot: Slot): Origin | undefined {
    return this.entriesAround(slot).reduce<Origin | undefined>(
      (found, entry) => found ?? this.shiftOf(this.seriesOf(entry)),
      undefined,
    );
  }
}

import { append, cached, groupBy, present, unique } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { isData, sourceBlock, sourceId } from "../../plan/configuration.ts";
import type { Origin } from "../incident.ts";
import { isTag } from "../objects/features.ts";
import { isPositional, isSlot, type Series, slotsOf } from "../objects/series.ts";
import { type Column, isSlotBound } from "../objects/table.ts";
import { steadyName } from "./identity.ts";
import type { Matching } from "./matching.ts";

/** The series that a column points at position for position, today and as far as the plan knows afterwards. */
export function linksInStep(matching: Matching, series: Series, column: Column): Series | undefined {
  const entries = column.targets?.map((target) => target && matching.positionalEntry(target));
  const other = entries?.[0] && matching.seriesOf(entries[0]);
  if (!entries || !other || other === series || !sameSize(series, other)) return undefined;
  const staysPut = column.news.every((id, i) => id === undefined || i >= column.olds.length || id === column.olds[i]);
  return staysPut && entries.every((entry, i) => entry === other.olds[i]) ? other : undefined;
}

const sameSize = (a: Series, b: Series): boolean => a.olds.length === b.olds.length && a.news.length === b.news.length;

/** Carries a shift over to the blocks that share its index but have no identity of their own to show it. */
export class Members {
  private users: Map<Series, Series[]> | undefined;
  private readonly firm = new Map<Series, boolean>();

  constructor(private readonly matching: Matching) {}

  /** Gives the series that point at a shifted one in some other way than position for position. */
  spreadFrom(shifted: Series[]): Series[] {
    const queue = [...shifted];
    const offer = (leader: Series, others: Series[]): void => {
      for (const other of others) {
        if (other.state === "open" && !this.isFirm(other)) {
          this.follow(other, leader);
          queue.push(other);
        } else if (other.state === "shifted") this.join(leader, other);
      }
    };
    for (const series of queue) {
      const users = this.usersOf(series).filter(
        (user) => sameSize(user, series) && this.targetsOf(user).includes(series),
      );
      offer(series, [...users, ...this.targetsOf(series), ...this.countedAlike(series)]);
    }
    return queue
      .flatMap((series) => this.usersOf(series))
      .filter(({ state, olds }) => state === "open" && olds.every(isSlot));
  }

  /** One edited list is one finding, however many blocks and modules read it. */
  joinSameList(): void {
    const shifted = this.matching.series.filter((series) => series.state === "shifted");
    const byClue = new Map<string, Series[]>();
    for (const series of shifted) {
      const { sources } = this.matching.origins.get(series) as Origin;
      const lists = sources.filter(({ value }) => value === undefined || typeof value === "object");
      for (const list of lists.filter((source) => this.holdsMembers(series, source.value))) {
        append(byClue, sourceId(list), series);
      }
      if (!sources.length) append(byClue, `${series.module.address} ${this.order(series)}`, series);
      // The same members making the same moves, as when two tiers read one list through different locals.
      const zone = series.carriers.find(({ role }) => role === "zone");
      if (zone) append(byClue, `${series.module.address} ${unique(zone.olds)} ${unique(zone.news)}`, series);
    }
    for (const [first, ...others] of byClue.values()) for (const other of others) this.join(first as Series, other);
  }

  /** A map of common tags is read by everything, and orders nothing. */
  private holdsMembers(series: Series, value: unknown): boolean {
    return Array.isArray(value) || series.carriers.some(({ path }) => !isTag(path));
  }

  private order(series: Series): string {
    return series.olds.map((entry) => this.matching.destinationOf(entry)?.key).join();
  }

  private join(a: Series, b: Series): void {
    this.matching.clusters.join(this.matching.origins.get(a) as Origin, this.matching.origins.get(b) as Origin);
  }

  private follow(series: Series, leader: Series): void {
    const { matching } = this;
    series.state = "shifted";
    const { confidence } = matching.origins.get(leader) as Origin;
    matching.origins.set(series, { cause: "index-shift", confidence, sources: [], series });
    this.join(leader, series);
    const positions = new Map(leader.news.map((entry, i) => [entry, i]));
    for (const [i, entry] of leader.olds.entries()) {
      const destination = matching.destinationOf(entry);
      matching.send(series.olds[i] ?? entry, destination && series.news[positions.get(destination) as number]);
    }
  }

  /** A series whose own identity says that it stays, or that hangs on one that does. */
  private isFirm(series: Series): boolean {
    return cached(this.firm, series, () => {
      const columns = this.matching.columns(series);
      const name = steadyName(columns);
      const isPlaced = columns.some(
        (column) =>
          column.role === "zone" &&
          factsOf(column.sample.type).kind === "subnet" &&
          new Set(column.olds).size > 1 &&
          isSlotBound(column),
      );
      if (isPlaced || (name && !isTag(name.path))) return true;
      this.firm.set(series, false);
      const targets = this.targetsOf(series, true);
      return !targets.some(({ state }) => state === "shifted") && targets.some((target) => this.isFirm(target));
    });
  }

  private targetsOf(series: Series, onlyForcing = false): Series[] {
    const { matching } = this;
    return matching
      .columns(series)
      .filter(({ targets, sample, path }) => targets && (!onlyForcing || matching.forces(sample.type, path)))
      .map((column) => linksInStep(matching, series, column))
      .filter(present);
  }

  /** Candidates only, judged by their first entry, so that a large plan is not searched object by object. */
  private usersOf(series: Series): Series[] {
    const { matching } = this;
    if (!this.users) {
      this.users = new Map();
      for (const user of matching.series.filter(isPositional)) {
        for (const { target } of slotsOf(user.olds[0] as Series["olds"][0]).flatMap((slot) =>
          matching.links.from(slot),
        )) {
          const entry = matching.positionalEntry(target);
          if (entry) append(this.users, matching.seriesOf(entry) as Series, user);
        }
      }
    }
    return unique(this.users.get(series) ?? []).filter((user) => user.state !== "dropped");
  }

  /** Blocks that count the same list and whose objects differ in nothing but tags. */
  private countedAlike(leader: Series): Series[] {
    const { matching } = this;
    if (!leader.carriers.length) return [];
    const counted = matching
      .repetitionSources(leader)
      .filter((source) => isData(source) && typeof source.value !== "boolean");
    const read = new Set(leader.carriers.flatMap((column) => matching.columnSources(column)).map(sourceId));
    const onlyRanges = leader.carriers.every(({ role }) => role === "range");
    const lists = new Set(counted.map(sourceId).filter((id) => !onlyRanges || read.has(id)));
    const open = groupBy(matching.seriesBeside(leader), ({ state }) => state).get("open") ?? [];
    return open.filter(
      (other) =>
        isPositional(other) &&
        sameSize(leader, other) &&
        matching
          .repetitionSources(other)
          .some((source) => lists.has(sourceId(source)) || sourceBlock(source) === leader.block) &&
        !this.readsPosition(other),
    );
  }

  private readsPosition(series: Series): boolean {
    const [entry] = series.olds;
    if (!entry || !isSlot(entry)) return true;
    const { configuration } = this.matching.plan;
    return Object.keys(configuration.argumentsOf(entry.block))
      .filter((name) => !isTag([name]))
      .some((name) =>
        configuration.argumentSources(entry, name).some(({ kind }) => kind === "position" || kind === "each"),
      );
  }
}

import { append, cached, present, unique } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { isTag } from "../../objects/features.ts";
import { type Entry, isPositional, isSlot, type Series, slotsOf } from "../../objects/series.ts";
import { type Column, isSlotBound } from "../../objects/table.ts";
import { isData, sourceBlock, sourceId } from "../../plan/configuration.ts";
import type { Origin } from "../incident.ts";
import type { Rule } from "../rules.ts";
import { steadyName } from "./identity.ts";
import type { Matcher } from "./matcher.ts";
import type { Matching } from "./matching.ts";

/** The series that a column points at position for position, today and as far as the plan knows afterwards. */
export function linksInStep(matching: Matching, series: Series, column: Column): Series | undefined {
  const entries = column.targets?.map((target) => target && matching.positionalEntry(target));
  const other = entries?.[0] && matching.seriesOf(entries[0]);
  if (!entries || !other || other === series || !sameSize(series, other)) return undefined;
  // An unknown ID may be that of any sibling, unless the source says which.
  const isAstray = (i: number): boolean => {
    const entry = series.news[i] as Entry;
    const [target, ...more] = (isSlot(entry) && matching.experiments?.objectsRead(entry, String(column.path[0]))) || [];
    return (
      target?.block === other.block && !more.length && series.module === series.newModule && target !== other.news[i]
    );
  };
  const staysPut = (id: string | undefined, i: number): boolean =>
    id === undefined ? !isAstray(i) : i >= column.olds.length || id === column.olds[i];
  return entries.every((entry, i) => entry === other.olds[i]) && column.news.every(staysPut) ? other : undefined;
}

const sameSize = (a: Series, b: Series): boolean => a.olds.length === b.olds.length && a.news.length === b.news.length;

/** Carries a shift over to the blocks that share its index but have no identity of their own to show it. */
export class Members {
  private readonly matching: Matching;
  private users: Map<Series, Series[]> | undefined;
  private readonly firm = new Map<Series, boolean>();

  constructor(private readonly matcher: Matcher) {
    this.matching = matcher.matching;
  }

  /** Gives the series that point at a shifted one in some other way than position for position. */
  spreadFrom(shifted: Series[]): Series[] {
    const queue = [...shifted];
    const offer = (leader: Series, other: Series, rule: Rule | undefined): void => {
      if (!rule) return;
      if (this.matcher.isOpen(other) && !this.isFirm(other)) queue.push(this.follow(other, leader, rule));
      this.join(leader, other);
    };
    for (const series of queue) {
      const users = this.usersOf(series).filter(
        (user) => sameSize(user, series) && this.targetsOf(user).includes(series),
      );
      for (const other of [...users, ...this.targetsOf(series)]) offer(series, other, "points-in-step");
      const beside = this.matching.identityOf(series).length ? this.matching.seriesBeside(series) : [];
      for (const other of beside) offer(series, other, this.countsSameList(series, other));
    }
    return queue
      .flatMap((series) => this.usersOf(series))
      .filter((user) => this.matcher.isOpen(user) && user.olds.every(isSlot));
  }

  /** One edited list is one finding, however many blocks and modules read it. */
  joinSameList(): void {
    const { matching } = this;
    const byClue = new Map<string, Series[]>();
    const shifted = matching.series.filter((series) => matching.isShifted(series));
    for (const series of shifted) {
      const { sources } = matching.shiftOf(series) as Origin;
      const identity = matching.identityOf(series);
      const { address } = series.module;
      // A map of common tags is read by everything, and orders nothing.
      const isOrdered = identity.some(({ path }) => !isTag(path));
      const lists = sources.filter(
        ({ value }) => Array.isArray(value) || (isOrdered && (value === undefined || typeof value === "object")),
      );
      const order = `${address} ${series.olds.map((entry) => matching.destinationOf(entry)?.key)}`;
      const counted = matching.repetitionSources(series).filter(({ value }) => typeof value !== "boolean");
      const zone = identity.find(({ role }) => role === "zone");
      const clues = [
        ...lists.map(sourceId),
        ...(sources.length ? [] : [order]),
        // Lists that run in parallel, such as names and ranges, are edited together.
        ...counted.map((source) => `${order} ${isData(source) ? sourceId(source) : sourceBlock(source)}`),
        `${order} ${series.block}`,
        // The same members making the same moves, as when two tiers read one list through different locals.
        ...(zone ? [`${address} ${unique(zone.olds)} ${unique(zone.news)}`] : []),
      ];
      for (const clue of clues) append(byClue, clue, series);
    }
    for (const [first, ...others] of byClue.values()) for (const other of others) this.join(first as Series, other);
  }

  private join(a: Series, b: Series): void {
    const [first, second] = [this.matching.shiftOf(a), this.matching.shiftOf(b)];
    if (first && second) this.matcher.signs.joins.push([first, second]);
  }

  private follow(series: Series, leader: Series, rule: Rule): Series {
    const { confidence, list } = this.matching.shiftOf(leader) as Origin;
    const positions = new Map(leader.news.map((entry, i) => [entry, i]));
    const destinations = leader.olds.map(
      (entry) => series.news[positions.get(this.matching.destinationOf(entry) as Entry) ?? -1],
    );
    const because = [{ rule, block: series.block, list }];
    this.matcher.shift(series, { cause: "index-shift", confidence, because, sources: [], series }, [], destinations);
    return series;
  }

  /**
   * Rule of thumb `firm-object`: a subnet that keeps its zone, an object that keeps a name of its own, and what hangs
   * on one of these, stay where they are when something that they share an index with shifts.
   *
   *     resource "aws_subnet" "public" { availability_zone = var.public_azs[count.index] }    # this list is as it was
   */
  private isFirm(series: Series): boolean {
    return cached(this.firm, series, () => {
      const { matching } = this;
      const columns = matching.columns(series);
      const name = steadyName(matching, series, columns);
      const isPlaced = (column: Column): boolean =>
        column.role === "zone" &&
        factsOf(column.sample.type).kind === "subnet" &&
        new Set(column.olds).size > 1 &&
        isSlotBound(column);
      if (columns.some(isPlaced) || (name && !isTag(name.path))) return matching.uses("firm-object");
      // Series can point at each other, so the question is closed while it is being answered.
      this.firm.set(series, false);
      const targets = this.targetsOf(series, true);
      return !targets.some((target) => matching.isShifted(target)) && targets.some((target) => this.isFirm(target));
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
      // An instance of a keyed module in which nothing changes has no part in a shift.
      const changing = new Set(matching.series.filter(({ changes }) => changes).map(({ module }) => module));
      const mayFollow = (user: Series): boolean => typeof user.module.key !== "string" || changing.has(user.module);
      for (const user of matching.series.filter((one) => isPositional(one) && mayFollow(one))) {
        for (const { target } of slotsOf(user.olds[0] as Entry).flatMap((slot) => matching.links.from(slot))) {
          const entry = matching.positionalEntry(target);
          if (entry) append(this.users, matching.seriesOf(entry) as Series, user);
        }
      }
    }
    return unique(this.users.get(series) ?? []).filter((user) => this.matcher.series.has(user));
  }

  /**
   * A block whose objects differ in nothing but tags belongs to the members of the list that it counts. Without
   * source, rule of thumb `counts-same-list` takes a shared reference for a shared list.
   *
   *     resource "aws_eip" "nat" { count = length(var.azs) }
   */
  private countsSameList(leader: Series, other: Series): Rule | undefined {
    const { matching } = this;
    if (!this.matcher.isOpen(other) || !isPositional(other) || !sameSize(leader, other) || this.readsPosition(other))
      return undefined;
    const identity = matching.identityOf(leader);
    // Ranges that shift under a list of zones which does not say nothing about that list's members.
    const onlyRanges = identity.every(({ role }) => role === "range");
    const [ours, theirs] = [leader, other].map((series) => matching.subjectOf(series)?.drivers());
    const edited = matching.shiftOf(leader)?.list;
    if (ours?.length && theirs)
      return ours.some((list) => theirs.includes(list) && (!onlyRanges || list === edited)) ? "same-list" : undefined;
    const read = new Set(identity.flatMap((column) => matching.columnSources(column)).map(sourceId));
    const counted = matching
      .repetitionSources(leader)
      .filter((source) => isData(source) && typeof source.value !== "boolean");
    const lists = new Set(counted.map(sourceId).filter((id) => !onlyRanges || read.has(id)));
    const isShared = matching
      .repetitionSources(other)
      .some((source) => lists.has(sourceId(source)) || sourceBlock(source) === leader.block);
    return isShared && matching.uses("counts-same-list") ? "counts-same-list" : undefined;
  }

  private readsPosition({ olds: [entry] }: Series): boolean {
    if (!entry || !isSlot(entry)) return true;
    const { configuration } = this.matching.plan;
    return Object.keys(configuration.argumentsOf(entry.block))
      .filter((name) => !isTag([name]))
      .some((name) =>
        configuration.argumentSources(entry, name).some(({ kind }) => kind === "position" || kind === "each"),
      );
  }
}

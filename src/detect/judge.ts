import { append, cached } from "../base/collections.ts";
import { sourceBlock } from "../plan/configuration.ts";
import { isDestroyed, type Slot } from "../plan/model.ts";
import { stringsIn } from "../plan/values.ts";
import { type Difference, differences, pathId, pathsMeet } from "./features.ts";
import type { Origin } from "./incident.ts";
import { isSlot, partsOf, type Series } from "./series.ts";
import type { Column } from "./table.ts";
import type { World } from "./world.ts";

/** An object would be destroyed whatever the order (`doomed`), is disturbed by an origin, or is left in peace. */
export type Fate = "doomed" | Origin | undefined;

const ADDRESS = /^\d+(\.\d+){3}$/;

/** Tells avoidable losses from intended ones, by asking of each replace-forcing change whether order explains it. */
export class Judge {
  private readonly fates = new Map<Slot, Fate>();
  private readonly holders = new Map<string, Map<string, Slot>>();
  private readonly oldValues = new Map<Column, Set<string>>();
  private readonly positions = new Map<Series, Map<unknown, number>>();
  private successions: Map<string, Slot> | undefined;

  constructor(private readonly world: World) {}

  fateOf(slot: Slot): Fate {
    if (this.fates.has(slot)) return this.fates.get(slot);
    // Objects can point at each other, so the question is closed while it is being answered.
    this.fates.set(slot, undefined);
    const fate = this.decide(slot);
    this.fates.set(slot, fate);
    return fate;
  }

  private decide(slot: Slot): Fate {
    const { world } = this;
    const destination = world.destinationOf(slot);
    if (!destination) return slot.action === "forget" ? undefined : "doomed";
    if (slot.reason === "replace_because_tainted" || slot.reason === "replace_by_request") return "doomed";
    const isMoved = destination !== slot;
    const own = world.origins.get(slot);
    if (!isMoved && !isDestroyed(slot)) return own;

    const forces = (path: Difference["path"]): boolean =>
      isMoved || !slot.replacePaths.length
        ? world.forces(slot.type, path) ||
          (!isMoved && !slot.reason && world.links.from(slot).some((link) => pathsMeet(link.path, path)))
        : slot.replacePaths.some((one) => pathsMeet(one, path));
    const links = world.links.from(slot).filter(({ path }) => forces(path));
    if (links.some(({ target }) => this.fateOf(target) === "doomed")) return "doomed";
    if (own && own.cause !== "derived-value" && own.cause !== "rekeyed") return own;

    let origin = own ?? (isMoved ? world.originAround(slot) : undefined);
    const disturbed = links.map(({ target }) => this.disturbanceOf(target));
    for (const difference of differences(slot, destination).filter(({ path }) => forces(path))) {
      const link = links.findIndex(({ path }) => pathsMeet(path, difference.path));
      const cause =
        (link >= 0
          ? links.map(({ path }, i) => (pathsMeet(path, difference.path) ? disturbed[i] : undefined)).find(Boolean)
          : undefined) ??
        this.explain(slot, difference, origin, link >= 0) ??
        (ADDRESS.test(difference.from) || /zone/.test(String(difference.path[0]))
          ? disturbed.find(Boolean)
          : undefined);
      // Computed values turn unknown in any replacement, and are no edit.
      if (!cause && (difference.to !== undefined || link >= 0)) return "doomed";
      origin ??= cause;
    }
    origin ??= slot.reason === "replace_by_triggers" ? this.triggerOf(slot) : undefined;
    if (origin && isMoved) for (const other of disturbed) if (other) world.clusters.join(other, origin);
    return origin ?? "doomed";
  }

  /** What is wrong around an object that something points at. It need not move itself for its neighbour to change. */
  private disturbanceOf(target: Slot): Origin | undefined {
    const fate = this.fateOf(target);
    if (fate === "doomed") return undefined;
    return fate && (isDestroyed(target) || this.world.isMoved(target)) ? fate : this.world.originAround(target);
  }

  private triggerOf(slot: Slot): Origin | undefined {
    return this.world.links
      .from(slot)
      .map(({ target }) => (isDestroyed(target) ? this.disturbanceOf(target) : undefined))
      .find(Boolean);
  }

  private explain(slot: Slot, difference: Difference, origin: Origin | undefined, isLink: boolean): Origin | undefined {
    const { world } = this;
    const { path, from, to } = difference;
    if (world.pins.get(slot)?.some((pin) => pathId(pin.path) === pathId(path))) return origin;
    const shift = world.originAround(slot);
    if (shift && this.followsPosition(slot, difference)) {
      if (to !== undefined && !isLink) append(world.pins, slot, { slot, path, present: from, planned: to });
      return shift;
    }
    if (isLink || world.isMoved(slot)) return undefined;
    // A value that is copied from another object, or picked from a shifted list by a constant index.
    const sources = world.plan.configuration.argumentSources(slot, path[0] ?? "");
    const holder = sources
      .filter(({ kind }) => kind === "resource")
      .map((source) => this.holderOf(sourceBlock(source), from))
      .find(Boolean);
    const model = holder ?? (sources.length ? this.successorOf(from, to) : undefined);
    const fate = model && this.fateOf(model);
    return fate === "doomed" ? undefined : fate;
  }

  /** The new value belonged to a sibling, or goes on a run of values that stay at their positions. */
  private followsPosition(slot: Slot, { path, to }: Difference): boolean {
    const { world } = this;
    return world.entriesAround(slot).some((entry) => {
      const series = world.seriesOf(entry);
      const destination = world.destinationOf(entry);
      if (series?.state !== "shifted" || !destination) return false;
      const part = isSlot(entry) ? "" : slot.address.slice(entry.address.length + 1);
      const column = world.columns(series).find((one) => one.part === part && pathId(one.path) === pathId(path));
      if (!column) return false;
      const position = cached(this.positions, series, () => new Map(series.news.map((one, i) => [one, i]))).get(
        destination,
      ) as number;
      const olds = cached(this.oldValues, column, () => new Set(column.olds));
      if (column.role === "parent") return column.olds[position] === to && destination.key !== entry.key;
      if (
        position >= series.olds.length &&
        column.news[0] === column.olds[0] &&
        column.news[series.olds.length - 1] === column.olds.at(-1)
      )
        return true;
      const isRebalanced = column.role === "zone" && olds.size < column.olds.length && destination.key !== entry.key;
      const isDealt = destination.key !== entry.key || column.role === "range" || olds.size < column.olds.length;
      return (
        to !== undefined &&
        ((olds.has(to) && isDealt && !this.isEditedByHand(series, column)) ||
          (isRebalanced && series.carriers.length === 1))
      );
    });
  }

  /** Where zones move with their entries, an entry whose zone still differs was given another one. */
  private isEditedByHand(series: Series, column: Column): boolean {
    const isCarrier = series.carriers.some(
      ({ part, path }) => part === column.part && pathId(path) === pathId(column.path),
    );
    return (
      isCarrier && column.role !== "range" && series.carriers.some(({ role }) => role === "name" || role === "range")
    );
  }

  private holderOf(block: string, value: string): Slot | undefined {
    const index = cached(this.holders, block, () => {
      const disturbed = this.world.slotsOfBlock(block).filter((slot) => isDestroyed(slot) || this.world.isMoved(slot));
      return new Map(disturbed.flatMap((slot) => stringsIn(slot.before).map((text): [string, Slot] => [text, slot])));
    });
    return index.get(value);
  }

  /** The shifted object whose position goes from holding `from` to holding `to`. */
  private successorOf(from: string, to: string | undefined): Slot | undefined {
    this.successions ??= new Map(
      this.world.series.flatMap(({ state, carriers, olds }) =>
        (state === "shifted" ? carriers : []).flatMap((column) =>
          olds.map((entry, i): [string, Slot] => [
            `${column.olds[i]}\0${column.news[i]}`,
            partsOf(entry).get(column.part) as Slot,
          ]),
        ),
      ),
    );
    return this.successions.get(`${from}\0${to}`);
  }
}

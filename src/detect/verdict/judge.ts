import { append, cached, present } from "../../base/collections.ts";
import { sourceBlock } from "../../plan/configuration.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import { type Path, stringsIn, valueAt } from "../../plan/values.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { type Difference, differences, pathId, pathsMeet } from "../objects/features.ts";
import type { Link } from "../objects/links.ts";
import { partsOf } from "../objects/series.ts";
import { PositionalValues } from "./follows-position.ts";

/** An object would be destroyed whatever the order (`intended`), is disturbed by an origin, or is left in peace. */
export type Fate = "intended" | Origin | undefined;

/** An address or a zone changes along with the subnet that the object is in. */
const goesWithSubnet = ({ path, from }: Difference): boolean =>
  /^\d+(\.\d+){3}$/.test(from) || /zone/.test(String(path[0]));

/** A replace-forcing list of IDs that gets longer replaces its object in any order. */
function gainsTargets(slot: Slot, destination: Slot, { path }: Link): boolean {
  const list = typeof path.at(-1) === "number" ? path.slice(0, -1) : path;
  const [before, after] = [valueAt(slot.before, list), valueAt(destination.after, list)];
  return Array.isArray(before) && Array.isArray(after) && after.length > before.length;
}

/** Tells avoidable losses from intended ones, by asking of each replace-forcing change whether order explains it. */
export class Judge {
  private readonly fates = new Map<Slot, Fate>();
  private readonly holders = new Map<string, Map<string, Slot>>();
  private readonly positional: PositionalValues;
  private successions: Map<string, Slot> | undefined;

  constructor(private readonly matching: Matching) {
    this.positional = new PositionalValues(matching);
  }

  fateOf(slot: Slot): Fate {
    if (this.fates.has(slot)) return this.fates.get(slot);
    // Objects can point at each other, so the question is closed while it is being answered.
    this.fates.set(slot, undefined);
    const fate = this.decide(slot);
    this.fates.set(slot, fate);
    return fate;
  }

  private decide(slot: Slot): Fate {
    const { matching } = this;
    const destination = matching.destinationOf(slot);
    if (!destination) return slot.action === "forget" ? undefined : "intended";
    if (slot.reason === "replace_because_tainted" || slot.reason === "replace_by_request") return "intended";
    const own = matching.origins.get(slot);
    const isMoved = destination !== slot;
    if (!isMoved && !isDestroyed(slot)) return own;

    const links = matching.links.from(slot).filter(({ path }) => this.forces(slot, path));
    if (links.some((link) => this.fateOf(link.target) === "intended" || gainsTargets(slot, destination, link)))
      return "intended";
    // The causes that show in one object have accounted for all its forcing changes already.
    if (own && own.cause !== "derived-value" && own.cause !== "rekeyed") return own;

    let origin = own ?? (isMoved ? matching.originAround(slot) : undefined);
    for (const difference of differences(slot, destination).filter(({ path }) => this.forces(slot, path))) {
      const through = links.filter(({ path }) => pathsMeet(path, difference.path));
      const cause =
        this.disturbancesOf(through)[0] ??
        this.explain(slot, difference, origin, through.length > 0) ??
        (goesWithSubnet(difference) ? this.disturbancesOf(links)[0] : undefined);
      // Computed values turn unknown in any replacement, and are no edit.
      if (!cause && (difference.to !== undefined || through.length)) return "intended";
      origin ??= cause;
    }
    if (slot.reason === "replace_by_triggers") {
      origin ??= this.disturbancesOf(matching.links.from(slot).filter(({ target }) => isDestroyed(target)))[0];
    }
    if (origin && isMoved) for (const other of this.disturbancesOf(links)) matching.clusters.join(other, origin);
    return origin ?? "intended";
  }

  /** A slot's own `replace_paths` hold only for the object that stays in it. Format 0.1 has none, but links show. */
  private forces(slot: Slot, path: Path): boolean {
    const { matching } = this;
    if (matching.isMoved(slot)) return matching.forces(slot.type, path);
    if (slot.replacePaths.length) return slot.replacePaths.some((one) => pathsMeet(one, path));
    return (
      matching.forces(slot.type, path) ||
      (!slot.reason && matching.links.from(slot).some((link) => pathsMeet(link.path, path)))
    );
  }

  /** What is wrong around the objects that something points at. A target need not move for its neighbours to change. */
  private disturbancesOf(links: Link[]): Origin[] {
    const around = ({ target }: Link): Origin | undefined => {
      const fate = this.fateOf(target);
      if (fate === "intended") return undefined;
      return fate && (isDestroyed(target) || this.matching.isMoved(target)) ? fate : this.matching.originAround(target);
    };
    return links.map(around).filter(present);
  }

  private explain(slot: Slot, difference: Difference, origin: Origin | undefined, isLink: boolean): Origin | undefined {
    const { matching } = this;
    const { path, from, to } = difference;
    if (matching.pins.get(slot)?.some((pin) => pathId(pin.path) === pathId(path))) return origin;
    const shift = matching.originAround(slot);
    if (shift && this.positional.explains(slot, difference)) {
      if (to !== undefined && !isLink) append(matching.pins, slot, { slot, path, present: from, planned: to });
      return shift;
    }
    if (isLink || matching.isMoved(slot)) return undefined;
    // A value that is copied from another object, or picked from a shifted list by a constant index.
    const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
    const holders = sources
      .filter(({ kind }) => kind === "resource")
      .map((source) => this.holderOf(sourceBlock(source), from));
    const model = holders.find(present) ?? (sources.length ? this.successorOf(from, to) : undefined);
    const fate = model && this.fateOf(model);
    return fate === "intended" ? undefined : fate;
  }

  /** The disturbed object of a block that holds a value. */
  private holderOf(block: string, value: string): Slot | undefined {
    const index = cached(this.holders, block, () => {
      const disturbed = this.matching
        .slotsOfBlock(block)
        .filter((slot) => isDestroyed(slot) || this.matching.isMoved(slot));
      return new Map(disturbed.flatMap((slot) => stringsIn(slot.before).map((text): [string, Slot] => [text, slot])));
    });
    return index.get(value);
  }

  /** The shifted object whose position goes from holding `from` to holding `to`. */
  private successorOf(from: string, to: string | undefined): Slot | undefined {
    if (!this.successions) {
      this.successions = new Map();
      for (const { carriers, olds } of this.matching.series.filter(({ state }) => state === "shifted")) {
        for (const column of carriers) {
          for (const [i, entry] of olds.entries())
            this.successions.set(`${column.olds[i]}\0${column.news[i]}`, partsOf(entry).get(column.part) as Slot);
        }
      }
    }
    return this.successions.get(`${from}\0${to}`);
  }
}

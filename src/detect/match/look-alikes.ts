import { cached, compareText, groupBy } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { eachFeature, isTag, newValue, oldValue, pathId, roleOf } from "../../objects/features.ts";
import { type Key, type ModuleInstance, ROOT } from "../../plan/address.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import type { Matching } from "./matching.ts";

/** Destroyed objects and created slots that agree on every value in `paths`. */
export interface Group {
  olds: Slot[];
  news: Slot[];
  paths: Path[];
}

export const placeOf = (module: ModuleInstance, key: Key): string => `${module.address} ${JSON.stringify(key)}`;
const kindOf = ({ key, module }: Slot): string => `${typeof key} ${module.path} ${typeof module.key}`;
export const changesKind = (old: Slot, wanted: Slot): boolean => kindOf(old) !== kindOf(wanted);
const hashOf = (slot: Slot, paths: Path[], side: typeof newValue): string =>
  paths.map((path) => side(slot, path)).join("\0");
const roleAt = (slot: Slot, path: Path, side: typeof newValue): string =>
  roleOf(slot.type, path, side(slot, path) ?? "");

export const identifies = (slot: Slot, path: Path): boolean =>
  /name|range/.test(roleAt(slot, path, oldValue)) || !!factsOf(slot.type).identity?.includes(String(path[0]));

function spelledOut(slot: Slot, withTags: boolean): Path[] {
  const paths: Path[] = [];
  eachFeature(slot.after, (path) => (withTags || !isTag(path)) && paths.push(path));
  return paths.sort((a, b) => compareText(pathId(a), pathId(b)));
}

/** Tells whether a destroyed object and a created one are the same, or one member going while a similar one comes. */
export class LookAlikes {
  private readonly holders = new Map<string, Map<string, Slot[]>>();
  private readonly kinds = new Map<string, Set<string>>();
  private readonly leaving: Set<Slot>;
  private survivors: Map<string, Slot[]> | undefined;

  constructor(
    private readonly matching: Matching,
    private readonly lost: Slot[],
    private readonly free: Slot[],
  ) {
    this.leaving = new Set(matching.uses("member-leaves") ? this.leavingMembers() : []);
  }

  /** An old object holds computed values too, so it is compared on just the attributes that the new one spells out. */
  groups(withTags: boolean): Group[] {
    const lostByType = groupBy(
      this.lost.filter((slot) => !this.leaving.has(slot)),
      ({ type }) => type,
    );
    const shapes = groupBy(this.free, (slot) => `${slot.type} ${spelledOut(slot, withTags).map(pathId)}`);
    return [...shapes.values()].flatMap((same) => {
      const [sample] = same as [Slot];
      const paths = spelledOut(sample, withTags);
      const candidates = groupBy(lostByType.get(sample.type) ?? [], (slot) => hashOf(slot, paths, oldValue));
      return [...groupBy(same, (slot) => hashOf(slot, paths, newValue))].flatMap(([hash, news]) => {
        // An unknown parent is a new one, unless the old parent is being destroyed as well.
        const olds = (candidates.get(hash) ?? []).filter((old) =>
          this.unknownParents(old, news[0] as Slot).every(isDestroyed),
        );
        return olds.length ? [{ olds, news, paths }] : [];
      });
    });
  }

  /** Whether every object of a block has another value at `path`. */
  isVaried(slot: Slot, path: Path): boolean {
    const values = this.holdersOf(slot.block, [path]);
    return values.size > 1 && [...values.values()].every(({ length }) => length === 1);
  }

  /**
   * Rule of thumb `shared-values`: equal values prove nothing if other objects have them too. Under a parent that is
   * new, they prove something only if that parent is the old one under a new address.
   *
   *     resource "aws_route" "out" { for_each = aws_route_table.zone, destination_cidr_block = "0.0.0.0/0" }
   */
  isSameByValues(old: Slot, wanted: Slot, paths: Path[]): boolean {
    if (old === wanted || !this.matching.uses("shared-values")) return true;
    if (this.unknownParents(old, wanted).length) return this.followsParent(old, wanted);
    const alike = this.holdersOf(this.isSibling(old, wanted) ? old.block : `type ${old.type}`, paths);
    return alike.get(hashOf(old, paths, oldValue))?.every((slot) => slot === old) ?? true;
  }

  /**
   * Rule of thumb `key-stays`: an instance that keeps its key, and its name, stays itself, whatever range or zone it gets.
   *
   *     for_each = { for i, tier in local.tiers : tier => cidrsubnet(var.cidr, 8, i) }
   */
  keepsItsKey(slot: Slot): boolean {
    const isRenamed = (path: Path): boolean =>
      roleAt(slot, path, newValue) === "name" && oldValue(slot, path) !== newValue(slot, path);
    return slot.action === "replace" && !spelledOut(slot, true).some(isRenamed) && this.matching.uses("key-stays");
  }

  /**
   * Rule of thumb `same-place`: objects with nothing to tell them apart are paired in order, if their block is
   * changing its kind of key or its module.
   *
   *     resource "aws_eip" "nat" { for_each = toset(var.azs) }    # was count = length(var.azs)
   */
  isSameByPlace(old: Slot, wanted: Slot): boolean {
    return (
      this.matching.uses("same-place") &&
      changesKind(old, wanted) &&
      !this.isSibling(old, wanted) &&
      this.followsParent(old, wanted)
    );
  }

  /**
   * Rule of thumb `member-leaves`: a member leaves if some object under its key has a zone, name or range of its own,
   * and none of those is wanted anywhere. Its IPs and route tables then only resemble those of a member that comes.
   *
   *     for_each = toset(["us-east-1a", "us-east-1d"])    # was us-east-1b
   */
  private leavingMembers(): Slot[] {
    const { matching } = this;
    const markOf = (slot: Slot, path: Path, side: typeof newValue): string =>
      `${slot.type} ${pathId(path)} ${side(slot, path)}`;
    // Every member is in the same region, even if there is only one.
    const telling = (slot: Slot): Path[] =>
      spelledOut(slot, false).filter(
        (path) => !/^(region|location)$/.test(String(path[0])) && /zone|name|range/.test(roleAt(slot, path, newValue)),
      );
    const wanted = new Set(this.free.flatMap((slot) => telling(slot).map((path) => markOf(slot, path, newValue))));
    const pathsOf = new Map(
      Array.from(
        groupBy(this.free, ({ type }) => type),
        ([type, all]) => [type, [...new Map(all.flatMap(telling).map((path) => [pathId(path), path])).values()]],
      ),
    );
    const marksOf = (slot: Slot): string[] => {
      // The destination of a route says nothing once its table goes too.
      if (matching.links.from(slot).some(({ path, target }) => matching.forces(slot.type, path) && isDestroyed(target)))
        return [];
      const isOwn = (path: Path): boolean =>
        oldValue(slot, path) !== "" && this.holdersOf(slot.block, [path]).get(oldValue(slot, path))?.length === 1;
      const own = (pathsOf.get(slot.type) ?? []).filter(isOwn);
      // A range may be handed on to a new member, so it counts only where there is nothing else.
      const firm = own.filter((path) => roleAt(slot, path, oldValue) !== "range");
      return (firm.length ? firm : own).map((path) => markOf(slot, path, oldValue));
    };
    // A member is what shares a key, or all of a module call that goes.
    const inUse = new Set(matching.plan.slots.filter(({ after }) => after).map(({ module }) => module));
    const keyed = this.lost.filter(
      ({ key, module }) => (key ?? module.key) !== undefined || (module !== ROOT && !inUse.has(module)),
    );
    return [...groupBy(keyed, ({ module, key }) => placeOf(module, key)).values()].flatMap((member) => {
      const marks = member.flatMap(marksOf);
      return marks.length && !marks.some((mark) => wanted.has(mark)) ? member : [];
    });
  }

  /** The objects of a block, or the surviving ones of a type, by their values at some paths. */
  private holdersOf(among: string, paths: Path[]): Map<string, Slot[]> {
    return cached(this.holders, `${among} ${paths.map(pathId)}`, () => {
      this.survivors ??= groupBy(
        this.matching.plan.slots.filter((slot) => !isDestroyed(slot)),
        ({ type }) => `type ${type}`,
      );
      const slots = this.survivors.get(among) ?? this.matching.slotsOfBlock(among);
      return groupBy(
        slots.filter(({ before }) => before),
        (slot) => hashOf(slot, paths, oldValue),
      );
    });
  }

  /** What the old object cannot leave, where the wanted one does not say yet what it will be in. */
  private unknownParents(old: Slot, wanted: Slot): Slot[] {
    const isOpen = (path: Path): boolean =>
      this.matching.forces(old.type, path) && newValue(wanted, path) === undefined;
    return this.matching.links.from(old).flatMap(({ path, target }) => (isOpen(path) ? [target] : []));
  }

  private followsParent(old: Slot, wanted: Slot): boolean {
    const parents = this.unknownParents(old, wanted);
    return !parents.length || parents.some((parent) => this.matching.isMoved(parent));
  }

  /** A block that has objects under the wanted kind of key already is not changing over. */
  private isSibling({ block }: Slot, wanted: Slot): boolean {
    const kinds = (): Set<string> =>
      new Set(this.matching.slotsOfBlock(block).flatMap((slot) => (slot.before ? [kindOf(slot)] : [])));
    return block === wanted.block && cached(this.kinds, block, kinds).has(kindOf(wanted));
  }
}

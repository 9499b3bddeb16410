import { append, cached, groupBy, unique } from "../base/collections.ts";
import { isCreated, isDestroyed, type Slot } from "../plan/model.ts";
import { canonical, type Path } from "../plan/values.ts";
import { factsOf } from "./catalogue.ts";
import { eachFeature, isTag, newValue, oldValue, pathId, roleOf } from "./features.ts";
import type { Confidence, Origin } from "./incident.ts";
import type { World } from "./world.ts";

/** Finds objects that are deleted under one address and created again under another. */
export function findRekeyed(world: World): void {
  const { slots } = world.plan;
  const created = slots.filter(isCreated);
  if (!created.length) return;
  const destroyed = slots.filter(isDestroyed);
  // A slot is free unless a shift has a use for it. Stable keys that trade objects count as rekeyed too.
  const isLoose = (slot: Slot): boolean =>
    !world.originAround(slot) && (slot.action !== "replace" || typeof slot.key === "string");
  const lost = new Set(destroyed.filter((slot) => isLoose(slot) && !slot.reason?.match(/tainted|request/)));
  const free = new Set(created.filter(isLoose));
  if (!lost.size || !free.size) return;

  const rekeying = new Rekeying(world, lost, free);
  const lostByType = groupBy(lost, (slot) => slot.type);
  for (const [type, wanted] of groupBy(free, (slot) => slot.type))
    rekeying.matchByValues(lostByType.get(type) ?? [], wanted);
  rekeying.bringMembers();
}

class Rekeying {
  private readonly pairs: [Slot, Slot][] = [];
  private readonly origins = new Map<string, Origin>();

  constructor(
    private readonly world: World,
    private readonly lost: Set<Slot>,
    private readonly free: Set<Slot>,
  ) {}

  /** An old object holds computed values too, so it is hashed on just the attributes that the new one spells out. */
  matchByValues(olds: Slot[], wanted: Slot[]): void {
    for (const withTags of [true, false]) {
      const waiting = wanted.filter((slot) => this.free.has(slot));
      for (const group of groupBy(waiting, (slot) => spelledOut(slot, withTags).map(pathId).join()).values()) {
        const paths = spelledOut(group[0] as Slot, withTags);
        const hash = (slot: Slot, side: typeof newValue): string => paths.map((path) => side(slot, path)).join("\0");
        const candidates = groupBy(
          olds.filter((slot) => this.lost.has(slot)),
          (slot) => hash(slot, oldValue),
        );
        for (const [key, twins] of groupBy(group, (slot) => hash(slot, newValue))) {
          const lost = (candidates.get(key) ?? []).filter((slot) => !this.leavesParent(slot, twins[0] as Slot));
          this.pairTwins(lost, twins, paths);
        }
      }
    }
  }

  private pairTwins(lost: Slot[], twins: Slot[], paths: Path[]): void {
    const [first] = lost;
    if (!first) return;
    const isIdentified = paths.some((path) => this.identifies(first, path));
    // Look-alikes are told apart by what stays of their address, and failing that by their order.
    const clues = [
      (slot: Slot) => `${slot.name} ${slot.key}`,
      (slot: Slot) => `${slot.module.key} ${slot.name}`,
      () => "",
    ];
    for (const [rank, clue] of clues.entries()) {
      const wanted = groupBy(
        twins.filter((slot) => this.free.has(slot)),
        clue,
      );
      for (const [key, olds] of groupBy(
        lost.filter((slot) => this.lost.has(slot)),
        clue,
      )) {
        const news = wanted.get(key) ?? [];
        const isUnambiguous = isIdentified && (rank < 2 || (olds.length === 1 && news.length === 1));
        for (const [i, old] of isUnambiguous ? olds.entries() : []) if (news[i]) this.pair(old, news[i], "certain");
      }
    }
    if (!isIdentified) this.guesses.push([lost, twins]);
  }

  private readonly guesses: [Slot[], Slot[]][] = [];

  /** An unknown parent is a new one, unless the old parent is being destroyed as well. */
  private leavesParent(old: Slot, wanted: Slot): boolean {
    return this.world.links
      .from(old)
      .some(
        ({ path, target }) =>
          this.world.forces(old.type, path) && newValue(wanted, path) === undefined && !isDestroyed(target),
      );
  }

  private identifies(slot: Slot, path: Path): boolean {
    const role = roleOf(slot.type, path, oldValue(slot, path));
    if (role === "name" || role === "range") return true;
    const { identity, kind } = factsOf(slot.type);
    // A route is the same route only in the same table, and every table has a default route.
    if (identity) return identity.includes(String(path[0])) && kind !== "route";
    return role !== "parent" && this.variesInBlock(slot, path);
  }

  private readonly variety = new Map<string, boolean>();

  private variesInBlock(slot: Slot, path: Path): boolean {
    return cached(this.variety, `${slot.block} ${pathId(path)}`, () => {
      const values = this.world
        .slotsOfBlock(slot.block)
        .filter(({ before }) => before)
        .map((one) => oldValue(one, path));
      return values.length > 1 && unique(values).length === values.length;
    });
  }

  private pair(old: Slot, wanted: Slot, confidence: Confidence, leader?: Origin): void {
    // The same object in the same slot is replaced for some other reason, and a trade needs both ends to be replaced.
    if (old === wanted) {
      this.lost.delete(old);
      this.free.delete(old);
      return;
    }
    if (old.action === "replace" && wanted.action === "replace" && old.block !== wanted.block) return;
    this.lost.delete(old);
    this.free.delete(wanted);
    this.world.send(old, wanted);
    this.pairs.push([old, wanted]);
    const change =
      old.module.path === wanted.module.path && old.module === wanted.module
        ? `${old.module.address} ${old.name} ${wanted.name}`
        : `${old.module.path} ${wanted.module.path}`;
    const origin = cached(
      this.origins,
      `${change} ${confidence}`,
      () => ({ cause: "rekeyed", confidence, sources: [], slot: old }) as Origin,
    );
    this.world.origins.set(old, origin);
    if (leader) this.world.clusters.join(leader, origin);
  }

  /** Objects without an identity go where the rest of their member goes. */
  bringMembers(): void {
    const { links } = this.world;
    const neighbours = new Map<Slot, Slot[]>();
    for (const slot of unique([...this.lost, ...this.pairs.map(([old]) => old)])) {
      for (const { target } of links.from(slot)) {
        append(neighbours, slot, target);
        append(neighbours, target, slot);
      }
    }
    const placeOf = (slot: Slot): string => `${slot.module.address} ${JSON.stringify(slot.key)}`;
    const lostAt = groupBy(this.lost, placeOf);
    const lostIn = groupBy(this.lost, (slot) => slot.module);
    const freeAt = groupBy(this.free, (slot) => `${slot.type} ${placeOf(slot)}`);
    const bring = (slot: Slot, module: string, key: Slot["key"], leader: Origin, needsName: boolean): void => {
      const free = (freeAt.get(`${slot.type} ${module} ${JSON.stringify(key)}`) ?? []).filter((one) =>
        this.free.has(one),
      );
      const wanted =
        free.find(({ name }) => name === slot.name) ?? (needsName || free.length > 1 ? undefined : free[0]);
      if (wanted && slot.action === "delete" && this.lost.has(slot)) this.pair(slot, wanted, leader.confidence, leader);
    };
    const spread = (from: number): void => {
      for (let i = from; i < this.pairs.length; i++) {
        const [old, wanted] = this.pairs[i] as [Slot, Slot];
        const leader = this.world.origins.get(old) as Origin;
        const { address } = wanted.module;
        for (const slot of neighbours.get(old) ?? [])
          bring(slot, address, slot.key === old.key ? wanted.key : slot.key, leader, false);
        if (old.key !== wanted.key)
          for (const slot of lostAt.get(placeOf(old)) ?? []) bring(slot, address, wanted.key, leader, true);
        if (old.module === wanted.module) continue;
        for (const slot of lostIn.get(old.module) ?? []) bring(slot, address, slot.key, leader, true);
        lostIn.delete(old.module);
      }
    };
    spread(0);
    const certain = this.pairs.length;
    for (const [olds, news] of this.guesses)
      this.guess(
        olds.filter((slot) => this.lost.has(slot)),
        news.filter((slot) => this.free.has(slot)),
      );
    spread(certain);
  }

  /** Objects with nothing to tell them apart, in a block that changes its kind of key or its module. */
  private guess(olds: Slot[], news: Slot[]): void {
    const wanted = groupBy(news, (slot) => slot.name);
    for (const [name, lost] of groupBy(olds, (slot) => slot.name)) {
      for (const [i, slot] of (wanted.get(name) ?? []).slice(0, lost.length).entries()) {
        const old = lost[i] as Slot;
        const kindOf = ({ key, module }: Slot): string => `${typeof key} ${module.path} ${typeof module.key}`;
        if (kindOf(old) !== kindOf(slot)) this.pair(old, slot, "likely");
      }
    }
  }
}

function spelledOut(slot: Slot, withTags: boolean): Path[] {
  const paths: Path[] = [];
  eachFeature(slot.after, (path, leaf) => {
    if ((withTags || !isTag(path)) && canonical(leaf) !== "") paths.push(path);
  });
  return paths.sort((a, b) => (pathId(a) < pathId(b) ? -1 : 1));
}

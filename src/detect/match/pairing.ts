import { cached } from "../../base/collections.ts";
import type { Slot } from "../../plan/model.ts";
import type { Confidence, Origin } from "../incident.ts";
import type { Matching } from "./matching.ts";

/** The destroyed objects and the created slots that are still to be paired, and the pairs so far. */
export class Pairing {
  readonly pairs: [old: Slot, wanted: Slot][] = [];
  private readonly origins = new Map<string, Origin>();

  constructor(
    private readonly matching: Matching,
    readonly lost: Set<Slot>,
    readonly free: Set<Slot>,
  ) {}

  stillLost(slots: Slot[] = []): Slot[] {
    return slots.filter((slot) => this.lost.has(slot));
  }

  stillFree(slots: Slot[] = []): Slot[] {
    return slots.filter((slot) => this.free.has(slot));
  }

  pair(old: Slot, wanted: Slot, confidence: Confidence, leader?: Origin): void {
    this.lost.delete(old);
    this.free.delete(wanted);
    // The same object in the same slot is replaced for some other reason.
    if (old === wanted) return;
    this.matching.send(old, wanted);
    this.pairs.push([old, wanted]);
    const change =
      old.module === wanted.module
        ? `${old.module.address} ${old.name} ${wanted.name}`
        : `${old.module.path} ${wanted.module.path}`;
    const origin = cached(
      this.origins,
      `${change} ${confidence}`,
      (): Origin => ({ cause: "rekeyed", confidence, sources: [], slot: old }),
    );
    this.matching.origins.set(old, origin);
    if (leader) this.matching.clusters.join(leader, origin);
  }
}

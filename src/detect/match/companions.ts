import { append, groupBy, unique } from "../../base/collections.ts";
import type { Key, ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "./matching.ts";
import type { Pairing } from "./pairing.ts";

export const placeOf = (module: ModuleInstance, key: Key): string => `${module.address} ${JSON.stringify(key)}`;

/** Sends objects without an identity, such as an IP or a route table, where the rest of their member is rekeyed to. */
export class Companions {
  private readonly neighbours = new Map<Slot, Slot[]>();
  private readonly lostAt: Map<string, Slot[]>;
  private readonly lostIn: Map<ModuleInstance, Slot[]>;
  private readonly freeAt: Map<string, Slot[]>;
  private followed = 0;

  constructor(
    private readonly matching: Matching,
    private readonly pairing: Pairing,
  ) {
    const moved = matching.plan.slots.filter(({ justMoved }) => justMoved);
    for (const slot of unique([...pairing.lost, ...pairing.pairs.map(([old]) => old), ...moved])) {
      for (const { target } of matching.links.from(slot)) {
        append(this.neighbours, slot, target);
        append(this.neighbours, target, slot);
      }
    }
    this.lostAt = groupBy(pairing.lost, ({ module, key }) => placeOf(module, key));
    this.lostIn = groupBy(pairing.lost, ({ module }) => module);
    this.freeAt = groupBy(pairing.free, ({ type, module, key }) => `${type} ${placeOf(module, key)}`);
    // The author's own moved blocks show where the objects belong that they forgot.
    for (const slot of moved) {
      const forgotten = pairing
        .stillLost(this.neighbours.get(slot))
        .filter(({ key }) => typeof key !== typeof slot.key);
      for (const one of forgotten) this.bring(one, slot.module, slot.key, undefined, true);
    }
  }

  /** Follows every pair that has not been followed yet, those that it makes on the way included. */
  spread(): void {
    for (; this.followed < this.pairing.pairs.length; this.followed++) {
      const [old, { module, key }] = this.pairing.pairs[this.followed] as [Slot, Slot];
      const leader = this.matching.origins.get(old);
      for (const slot of this.neighbours.get(old) ?? [])
        this.bring(slot, module, slot.key === old.key ? key : slot.key, leader, false);
      for (const slot of old.key === key ? [] : (this.lostAt.get(placeOf(old.module, old.key)) ?? []))
        this.bring(slot, module, key, leader, true);
      if (old.module === module) continue;
      for (const slot of this.lostIn.get(old.module) ?? []) this.bring(slot, module, slot.key, leader, true);
      this.lostIn.delete(old.module);
    }
  }

  /** A linked object may have been renamed as well. One that only shares a key has to keep its name. */
  private bring(slot: Slot, module: ModuleInstance, key: Key, leader: Origin | undefined, needsName: boolean): void {
    if (slot.action !== "delete" || !this.pairing.lost.has(slot)) return;
    const free = this.pairing
      .stillFree(this.freeAt.get(`${slot.type} ${placeOf(module, key)}`))
      .filter(({ action }) => action === "create");
    const wanted = free.find(({ name }) => name === slot.name) ?? (needsName || free.length > 1 ? undefined : free[0]);
    if (wanted) this.pairing.pair(slot, wanted, leader?.confidence ?? "certain", leader);
  }
}

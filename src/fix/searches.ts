import { cached } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Incident } from "../detect/incident.ts";
import type { Context } from "./context.ts";
import { type FixedLookup, findFixedLookup } from "./inputs/fixed-lookup.ts";
import { findKeySwitch, type KeySwitch } from "./inputs/key-switch.ts";
import { findOrder } from "./order/order.ts";
import type { Reordering } from "./order/written-lists.ts";
import type { Task } from "./task.ts";

/** The searches behind some remedies. Several drafts may need one result, so each is kept, and so is each refusal. */
export class Searches {
  readonly order = once((incident: Incident): Reordering[] => findOrder(this.context, incident));
  readonly lookup = once((incident: Incident): FixedLookup => findFixedLookup(this.context, incident));
  readonly keySwitch = once(({ series }: Task): KeySwitch => findKeySwitch(this.context, series));

  constructor(private readonly context: Context) {}
}

function once<K, V>(search: (key: K) => V): (key: K) => V {
  const results = new Map<K, V | Declined>();
  return (key) => {
    const result = cached(results, key, () => orRefusal(() => search(key)));
    if (result instanceof Declined) throw result;
    return result;
  };
}

export function orRefusal<T>(work: () => T): T | Declined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Declined) return error;
    throw error;
  }
}

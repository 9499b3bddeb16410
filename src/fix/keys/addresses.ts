import { cached } from "../../base/collections.ts";
import type { Scope, Spot } from "../../hcl/evaluate/scope.ts";
import type { Site } from "../../hcl/tree.ts";
import { keySuffix, within } from "../../plan/address.ts";
import { keysIn } from "./groups.ts";
import type { Keying } from "./keying.ts";

/** The addresses that the instances of the old source get, in any evaluation of it. */
export class NewAddresses {
  private readonly keyings: Map<Site, Keying>;
  private readonly keys = new Map<Scope, Map<Site, Map<unknown, string> | undefined>>();

  constructor(keyings: Keying[]) {
    this.keyings = new Map(keyings.flatMap((keying) => keying.sites.map((site) => [site, keying])));
  }

  /** Undefined where the keys cannot be worked out. */
  of({ scope, site, instance }: Spot): string | undefined {
    const keying = this.keyings.get(site);
    const known = cached(this.keys, scope, () => new Map());
    const key = keying ? cached(known, site, () => keysIn(scope, keying, site))?.get(instance.key) : instance.key;
    const outer = scope.caller ? this.of(scope.caller) : "";
    return outer === undefined || (keying && key === undefined) ? undefined : within(outer, site.name + keySuffix(key));
  }
}

import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Edits } from "../hcl/edit/edits.ts";
import type { Scope } from "../hcl/evaluate/scope.ts";
import type { ModuleSource } from "../hcl/tree.ts";
import { keySuffix, within } from "../plan/address.ts";
import type { Context } from "./context.ts";
import type { Move } from "./from-plan/moves.ts";
import { keysIn } from "./keys/groups.ts";
import type { Keying } from "./keys/keying.ts";
import { addMoves } from "./moved-file.ts";
import { scopeWithoutPlan } from "./surroundings.ts";

/** The module is shared with a root whose keys cannot be told from source, so its `count` has to stay. */
export class SharedModule extends Declined {}

/** Other roots that call a converted module get `moved` blocks of their own, so that they plan no change. */
export function moveOtherRoots(context: Context, keyings: Keying[], edits: Edits): ModuleSource[] {
  const { tree } = context;
  const roots = unique(keyings.flatMap(({ lead }) => context.otherRoots(lead.module)));
  const addressOf = ({ caller }: Scope): string => {
    if (!caller) return "";
    const keying = keyings.find(({ sites }) => sites.includes(caller.site));
    const key = keying ? keysIn(caller.scope, keying, caller.site)?.get(caller.instance.key) : caller.instance.key;
    return within(addressOf(caller.scope), caller.site.name + keySuffix(key));
  };
  for (const root of roots) {
    const start = scopeWithoutPlan(tree, root);
    const reached = [...tree.reachedFrom(root)];
    const moves = keyings.flatMap((keying) => {
      const { module } = keying.lead;
      const unclear = new SharedModule(
        `${context.nameOf(root)} uses the module in ${context.nameOf(module)} too, and its keys cannot be told without its own plan`,
      );
      const scopes = start.find(module);
      if (!scopes || module === tree.root || reached.some(({ opaque }) => opaque.length)) throw unclear;
      return scopes.flatMap((scope) =>
        keying.sites.flatMap((site) => {
          const keys = keysIn(scope, keying, site);
          if (!keys || [...keys.values()].some((key) => context.plan.secrets.hidesText(key))) throw unclear;
          const block = within(addressOf(scope), site.name);
          return Array.from(
            keys,
            ([old, key]): Move => ({ from: block + keySuffix(old as number), to: block + keySuffix(key) }),
          );
        }),
      );
    });
    addMoves(edits, root, moves);
  }
  return roots;
}

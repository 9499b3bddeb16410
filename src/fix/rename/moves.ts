import { groupBy } from "../../base/collections.ts";
import { type Key, keySuffix } from "../../plan/address.ts";
import type { Move } from "../from-plan/moves.ts";

/** One step of an address: `module.vpc` or `aws_subnet.private`, with its key. */
export interface Step {
  name: string;
  key: Key;
}

/** Where an object is, and where it has to go. One that is meant to be destroyed has nowhere to go. */
export interface Route {
  from: Step[];
  to: Step[] | undefined;
}

export const addressOf = (steps: Step[]): string => steps.map(({ name, key }) => name + keySuffix(key)).join(".");

/**
 * The fewest `moved` blocks for some routes that share their steps before `depth`: one for a whole block or call, else
 * one for each of its instances, else those for what is inside. Terraform takes a move of the whole beside a move of a
 * part for a cycle, so the two are never mixed. `isClaimed` tells of an address that another `moved` block leads to.
 */
export function fewestMoves(routes: Route[], depth: number, isClaimed: (address: string) => boolean): Move[] {
  const taken = new Set(routes.flatMap(({ to }) => (to ? addressOf(to) : [])));

  /** One move for all of a group, if all that follows the first `length` steps stays as it is. */
  const asOne = (group: Route[], length: number, withKey: boolean): Move | undefined => {
    const head = (steps: Step[]): string =>
      addressOf(
        steps.slice(0, length).map((step, i) => (withKey || i < length - 1 ? step : { ...step, key: undefined })),
      );
    const lead = group.find(({ to }) => to);
    if (!lead?.to || lead.to.length !== lead.from.length) return undefined;
    const move = { from: head(lead.from), to: head(lead.to) };
    const carried = ({ from }: Route): string => move.to + addressOf(from).slice(move.from.length);
    const fits = (route: Route): boolean =>
      route.to ? addressOf(route.to) === carried(route) : !taken.has(carried(route));
    return group.every(fits) && !isClaimed(move.to) ? move : undefined;
  };

  const below = (all: Route[], at: number): Move[] =>
    [...groupBy(all, ({ from }) => from[at]?.name).values()].flatMap((block) => {
      const whole = asOne(block, at + 1, false);
      if (whole) return [whole];
      return [...groupBy(block, ({ from }) => from[at]?.key).values()].flatMap((instance) => {
        const [{ from, to }] = instance as [Route];
        if (from.length === at + 1) return to ? [{ from: addressOf(from), to: addressOf(to) }] : [];
        return asOne(instance, at + 1, true) ?? below(instance, at + 1);
      });
    });

  return [...groupBy(routes, ({ from }) => addressOf(from.slice(0, depth))).values()].flatMap((group) =>
    below(group, depth),
  );
}

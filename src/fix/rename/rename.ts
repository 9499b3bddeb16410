import { cached, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { Edits } from "../../hcl/edit/edits.ts";
import { attributeOf } from "../../hcl/parse/ast.ts";
import { type SourceTree, textOf } from "../../hcl/tree.ts";
import { isWithin, lineage, moduleHcl, within } from "../../plan/address.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import type { Move, NewKeys } from "../from-plan/moves.ts";
import type { Placement } from "../rehearsal/stage.ts";
import { addressOf, fewestMoves, type Route, type Step } from "./moves.ts";
import { checkRename, moduleAlong } from "./obstacles.ts";
import { renameIn } from "./references.ts";
import { type Target, targetsFor } from "./targets.ts";

export interface Renaming {
  tree: SourceTree;
  targets: Target[];
  moves: Move[];
}

/**
 * A `moved` block cannot start from an address that is still declared. Once the block or the call around it has a new
 * name, the old addresses are free, and every object can go to the index at which it is wanted.
 */
export function rename(context: Context, edited: SourceTree, blocks: string[], placement: Placement): Renaming {
  const targets = targetsFor(context, blocks);
  const shifting = unique(Array.from(placement.moved).flatMap(([slot, home]) => (slot === home ? [] : slot.block)));
  const edits = new Edits(edited);
  const moves = targets.flatMap((target) => {
    const own = movesFor(context, target, targets, placement);
    renameIn(edited, target, shifting, edits);
    return own;
  });
  return { tree: edits.apply(), targets, moves };
}

const stepsOf = (slot: Slot, keys: NewKeys = new Map()): Step[] => [
  ...lineage(slot.module).map((module) => ({ name: `module.${module.name}`, key: keys.get(module) ?? module.key })),
  { name: `${slot.type}.${slot.name}`, key: keys.get(slot) ?? slot.key },
];

function movesFor(
  context: Context,
  target: Target,
  all: Target[],
  { moved, newKeys, newNames, held }: Placement,
): Move[] {
  const { matching } = context.detection;
  const objects = context.plan.slots.filter(({ before, block }) => before && isWithin(block, target.from));
  const isKeyed = (slot: Slot): boolean =>
    newKeys.has(slot) || newNames.has(slot) || lineage(slot.module).some((module) => newKeys.has(module));
  if (objects.some(isKeyed)) throw new Declined(`${target.from} cannot get new keys and a new name at once`);
  const filled = new Set(moved.values());
  const homeOf = (slot: Slot): Slot | undefined => {
    if (moved.has(slot)) return moved.get(slot);
    if (filled.has(slot)) return undefined;
    // What the plan does not destroy goes along, even if its own member leaves.
    return held.has(slot) || !isDestroyed(slot) || (slot.after && matching.destinationOf(slot)) ? slot : undefined;
  };
  checkRename(
    context,
    target,
    objects,
    objects.filter((slot) => !homeOf(slot)),
  );

  const renamed = (slot: Slot): Step[] => {
    const around = all.find(({ from }) => isWithin(slot.block, from));
    return stepsOf(slot, newKeys).map((step, i) =>
      i === around?.calls.length ? { ...step, name: step.name.replace(/[^.]+$/, around.label) } : step,
    );
  };
  const routes = objects.map((slot): Route => {
    const home = homeOf(slot);
    return { from: stepsOf(slot), to: home && renamed(home) };
  });
  const sources = innerMoves(context, target, objects, renamed);
  const lastResort = (to: string, hops = 0): string =>
    sources.has(to) && hops < sources.size ? lastResort(sources.get(to) as string, hops + 1) : to;
  return fewestMoves(routes, target.calls.length, (address) => sources.has(address)).map(({ from, to }) => ({
    from,
    to: lastResort(to),
  }));
}

/**
 * The `moved` blocks of the modules inside a renamed call, from where they lead to where they start. Terraform refuses two
 * moves to one address, so ours go to the instances of such a block, or else to the start of the module's own move.
 */
function innerMoves(
  context: Context,
  target: Target,
  objects: Slot[],
  renamed: (slot: Slot) => Step[],
): Map<string, string> {
  const sources = new Map<string, string>();
  const seen = new Map<string, void>();
  for (const slot of objects) {
    const home = context.detection.matching.destinationOf(slot) ?? slot;
    for (const [i, module] of lineage(home.module).entries()) {
      if (i < target.calls.length) continue;
      cached(seen, moduleHcl(module), () => {
        const prefix = addressOf(renamed(home).slice(0, i + 1));
        for (const file of moduleAlong(context.tree, module.path)?.files ?? []) {
          for (const block of file.blocks.filter(({ type }) => type === "moved")) {
            const [from, to] = ["from", "to"].map((name) => attributeOf(block, name)?.expr);
            if (from && to) sources.set(within(prefix, textOf(file, to)), within(prefix, textOf(file, from)));
          }
        }
      });
    }
  }
  return sources;
}

import { append, cached, groupBy } from "../base/collections.ts";
import { type Key, type ModuleInstance, ROOT } from "../plan/address.ts";
import type { Slot } from "../plan/model.ts";
import { intoRuns } from "./positions.ts";

/** A module instance with all that is in it. */
export interface ModuleNode {
  key: Key;
  address: string;
  module: ModuleInstance;
  blocks: Map<string, Slot[]>;
  calls: Map<string, ModuleNode[]>;
  hasOld: boolean;
  hasNew: boolean;
  changes: boolean;
}

/** One instance of a resource block or of a module call. */
export type Entry = Slot | ModuleNode;

/** The instances of one resource block or module call: those that exist, and those that are wanted. */
export interface Series {
  /** `module.vpc.aws_subnet.private`, or `module.zone` for a call. */
  block: string;
  /** The module instance that declares the block, and the one in which its objects are wanted. */
  module: ModuleInstance;
  newModule: ModuleInstance;
  olds: Entry[];
  news: Entry[];
  positionOf: ((key: Key) => number) | undefined;
  changes: boolean;
}

export const isSlot = (entry: Entry): entry is Slot => "action" in entry;

export function moduleTree(slots: Slot[]): Map<ModuleInstance, ModuleNode> {
  const nodes = new Map<ModuleInstance, ModuleNode>();
  const nodeOf = (module: ModuleInstance): ModuleNode =>
    cached(nodes, module, () => {
      const { key, address } = module;
      const node = {
        key,
        address,
        module,
        blocks: new Map(),
        calls: new Map(),
        hasOld: false,
        hasNew: false,
        changes: false,
      };
      if (module.parent) append(nodeOf(module.parent).calls, module.path, node);
      return node;
    });
  nodeOf(ROOT);
  for (const [module, own] of groupBy(slots, (slot) => slot.module)) {
    nodeOf(module).blocks = groupBy(own, (slot) => slot.block);
    const [hasOld, hasNew, changes] = [own.some(isOld), own.some(isNew), own.some(isChanged)];
    for (let outer: ModuleInstance | undefined = module; outer; outer = outer.parent) {
      const node = nodeOf(outer);
      node.hasOld ||= hasOld;
      node.hasNew ||= hasNew;
      node.changes ||= changes;
    }
  }
  return nodes;
}

const isOld = (entry: Entry): boolean => (isSlot(entry) ? entry.before !== undefined : entry.hasOld);
const isNew = (entry: Entry): boolean => (isSlot(entry) ? entry.after !== undefined : entry.hasNew);
export const isChanged = (entry: Entry): boolean => (isSlot(entry) ? entry.action !== "keep" : entry.changes);

/** The series directly inside `old`, whose objects are wanted in `wanted`: the same instance unless the call shifts. */
export function seriesIn(old: ModuleNode, wanted: ModuleNode | undefined): Series[] {
  const found: Series[] = [];
  const add = (block: string, before: Entry[], after: Entry[] = []): void => {
    const changes = old !== wanted || before.some(isChanged);
    for (const { olds, news, positionOf } of intoRuns(before.filter(isOld), after.filter(isNew))) {
      const newModule = (wanted ?? old).module;
      found.push({ block, module: old.module, newModule, olds, news, positionOf, changes });
    }
  };
  for (const [block, slots] of old.blocks) add(block, slots, wanted?.blocks.get(block));
  for (const [block, nodes] of old.calls) add(block, nodes, wanted?.calls.get(block));
  return found;
}

/** The slots of an entry, by their address within it. */
export function partsOf(entry: Entry): Map<string, Slot> {
  if (isSlot(entry)) return new Map([["", entry]]);
  return new Map(slotsOf(entry).map((slot) => [slot.address.slice(entry.address.length + 1), slot]));
}

export function slotsOf(entry: Entry): Slot[] {
  if (isSlot(entry)) return [entry];
  return [...[...entry.blocks.values()].flat(), ...[...entry.calls.values()].flat().flatMap(slotsOf)];
}

/** Whether position can matter here: an on/off count has nowhere to shift to. */
export const isPositional = (series: Series): boolean =>
  series.positionOf !== undefined && series.olds.length > 0 && Math.max(series.olds.length, series.news.length) > 1;

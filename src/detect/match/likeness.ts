import { cached, groupBy } from "../../base/collections.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import { oldValue, pathId } from "../objects/features.ts";
import type { Matching } from "./matching.ts";
import { hashOf, unknownParents } from "./twins.ts";

const kindOf = ({ key, module }: Slot): string => `${typeof key} ${module.path} ${typeof module.key}`;
export const changesKind = (old: Slot, wanted: Slot): boolean => kindOf(old) !== kindOf(wanted);

/**
 * One member going while another comes looks like a new address: both have a default route, or a table that is called
 * "private". This says when equal values are more than such a likeness.
 */
export class Likeness {
  private readonly kinds = new Map<string, Set<string>>();
  private readonly holders = new Map<string, Map<string, Slot[]>>();
  private readonly survivors: Map<string, Slot[]>;

  constructor(private readonly matching: Matching) {
    this.survivors = groupBy(
      matching.plan.slots.filter((slot) => slot.before && !isDestroyed(slot)),
      ({ type }) => type,
    );
  }

  /** The object's parent has to be rekeyed too, or its values in `paths` have to be its alone. */
  isSameByValues(old: Slot, wanted: Slot, paths: Path[]): boolean {
    if (old === wanted) return true;
    if (unknownParents(this.matching, old, wanted).length) return this.followsParent(old, wanted);
    const hash = (slot: Slot): string => hashOf(slot, paths, oldValue);
    const isSibling = this.isSibling(old, wanted);
    const alike = cached(this.holders, `${isSibling ? old.block : old.type} ${paths.map(pathId)}`, () =>
      groupBy(
        isSibling
          ? this.matching.slotsOfBlock(old.block).filter(({ before }) => before)
          : (this.survivors.get(old.type) ?? []),
        hash,
      ),
    );
    return alike.get(hash(old))?.every((slot) => slot === old) ?? true;
  }

  /** For objects with nothing to tell them apart, the block has to be changing its kind of key, or its module. */
  isSameByPlace(old: Slot, wanted: Slot): boolean {
    return changesKind(old, wanted) && !this.isSibling(old, wanted) && this.followsParent(old, wanted);
  }

  private followsParent(old: Slot, wanted: Slot): boolean {
    const parents = unknownParents(this.matching, old, wanted);
    return !parents.length || parents.some((parent) => this.matching.isMoved(parent));
  }

  /** A block that has objects under the wanted kind of key already is not changing over. */
  private isSibling({ block }: Slot, wanted: Slot): boolean {
    const kinds = (): Set<string> =>
      new Set(this.matching.slotsOfBlock(block).flatMap((slot) => (slot.before ? [kindOf(slot)] : [])));
    return block === wanted.block && cached(this.kinds, block, kinds).has(kindOf(wanted));
  }
}

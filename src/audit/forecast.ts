import { append } from "../base/collections.ts";
import { effectOf } from "../catalogue/effects.ts";
import type { Matching } from "../detect/match/matching.ts";
import { isTag } from "../objects/features.ts";
import { partsOf, type Series, slotsOf } from "../objects/series.ts";
import type { Column } from "../objects/table.ts";
import type { Slot } from "../plan/model.ts";
import type { Path } from "../plan/values.ts";

/** Works out what Terraform would destroy for an edit that nobody has made yet. */
export class Forecaster {
  private users: Map<Slot, Slot[]> | undefined;

  constructor(private readonly matching: Matching) {}

  /** Where the catalogue does not know, any argument but a tag is taken to force a replacement. */
  forces(type: string, path: Path): boolean {
    return this.matching.forces(type, path) || (effectOf(type, String(path[0])) !== "updates" && !isTag(path));
  }

  /** The objects, and all that has to be replaced because it points at one of them. */
  withDependents(slots: Slot[]): Set<Slot> {
    if (!this.users) {
      this.users = new Map();
      for (const slot of this.matching.plan.slots) {
        for (const { path, target } of this.matching.links.from(slot)) {
          // A list of IDs is usually updated in place.
          const isForcing =
            this.matching.forces(slot.type, path) || (this.forces(slot.type, path) && typeof path.at(-1) === "string");
          if (isForcing) append(this.users, target, slot);
        }
      }
    }
    const all = new Set(slots);
    for (const slot of all) for (const user of this.users.get(slot) ?? []) all.add(user);
    return all;
  }

  /** Every position takes the values of the next one, and the last position goes. */
  removingFirst(group: Series[], identities: Map<Series, Column[]>): Slot[] {
    const replaced = this.replaced(identities, 1);
    const lasts = group.flatMap(({ olds }) => slotsOf(olds.at(-1) as Series["olds"][0]));
    const meant = this.withDependents(group.flatMap(({ olds }) => slotsOf(olds[0] as Series["olds"][0])));
    return [...this.withDependents([...replaced, ...lasts])].filter((slot) => !meant.has(slot));
  }

  /** Every position takes the values of the one before it. */
  insertingFirst(identities: Map<Series, Column[]>): Slot[] {
    return [...this.withDependents(this.replaced(identities, -1))];
  }

  private replaced(identities: Map<Series, Column[]>, step: 1 | -1): Slot[] {
    return [...identities].flatMap(([series, columns]) => {
      const forcing = columns.filter(({ sample, path }) => this.forces(sample.type, path));
      return series.olds.flatMap((entry, i) => {
        const changing = forcing.filter(({ olds }) => olds[i] !== olds[i + step]);
        const parts = changing.length ? partsOf(entry) : undefined;
        return changing.flatMap(({ part }) => parts?.get(part) ?? []);
      });
    });
  }
}

import { Clusters, groupBy, unique } from "../../base/collections.ts";
import type { Declared } from "./blocks.ts";
import { type Candidate, isLookup, lengthOf } from "./candidates.ts";

/** What a list does to the blocks when it is edited alone. */
export interface Parallel {
  list: Candidate;
  /** The blocks that get more instances. */
  grown: Set<Declared>;
  /** The blocks whose instances get other values. */
  shifted: Set<Declared>;
}

/**
 * Lists are edited together if they are equally long, and one block reads them side by side or counts by one of them.
 * Two lists that each add instances are a product or a concatenation, and nobody edits a lookup along with a list.
 */
export function parallelGroups<T extends Parallel>(all: T[]): T[][] {
  const clusters = new Clusters<T>();
  const written = all.filter(({ list }) => !isLookup(list));
  for (const alike of groupBy(written, ({ list }) => lengthOf(list)).values()) {
    for (const declared of unique(alike.flatMap(({ shifted }) => [...shifted]))) {
      const counted = alike.filter(({ grown }) => grown.has(declared)).slice(0, 1);
      const beside = alike.filter(({ grown, shifted }) => shifted.has(declared) && !grown.has(declared));
      const [first, ...others] = [...counted, ...beside];
      for (const other of others) clusters.join(first as T, other);
    }
  }
  return clusters.split(all);
}

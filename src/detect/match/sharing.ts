import { append, Clusters } from "../../base/collections.ts";
import { isPositional, type Series } from "../../objects/series.ts";
import { isData, sourceBlock, sourceId } from "../../plan/configuration.ts";
import type { Matching } from "./matching.ts";
import { linksInStep } from "./members.ts";

/** Sorts positional series into groups that share an index: they point at each other in step, or count the same list. */
export function sharingIndex(matching: Matching): Series[][] {
  const all = matching.series.filter((series) => isPositional(series));
  const clusters = new Clusters<Series>();
  const byClue = new Map<string, Series[]>();
  for (const series of all) {
    for (const column of matching.columns(series)) {
      const other = column.targets && linksInStep(matching, series, column);
      if (other) clusters.join(other, series);
    }
    const counted = matching.repetitionSources(series).filter(({ value }) => typeof value !== "boolean");
    const zone = matching.columns(series).find(({ role, olds }) => role === "zone" && new Set(olds).size > 1);
    const clues = [
      ...counted.map((source) =>
        isData(source) ? sourceId(source) : `${series.module.address} ${sourceBlock(source)}`,
      ),
      `${series.module.address} ${series.block}`,
      // Without references, as in a state, the same zones in the same order stand for the same list.
      ...(zone && !counted.some(({ kind }) => kind !== "local") ? [`${series.module.address} ${zone.olds}`] : []),
    ];
    for (const clue of clues) append(byClue, `${clue} ${series.olds.length} ${series.news.length}`, series);
  }
  for (const [first, ...others] of byClue.values()) for (const other of others) clusters.join(first as Series, other);
  return clusters.split(all);
}

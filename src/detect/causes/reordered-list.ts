import type { Slot } from "../../plan/model.ts";
import { canonical, isMarked, type Path, valueAt } from "../../plan/values.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";

/** A replacement that rests only on lists which hold the same members in a new order. */
export function reorderedList(matching: Matching, slot: Slot): Origin | undefined {
  const lists = slot.replacePaths.map((path) =>
    path.map((_, i) => path.slice(0, i + 1)).find((outer) => isReordered(slot, outer)),
  );
  const [path] = lists;
  if (!path || lists.includes(undefined)) return undefined;
  const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
  return { cause: "reordered-list", confidence: "likely", sources, slot, path };
}

function isReordered(slot: Slot, path: Path): boolean {
  const [before, after] = [valueAt(slot.before, path), valueAt(slot.after, path)];
  if (!Array.isArray(before) || !Array.isArray(after) || isMarked(slot.unknown, path)) return false;
  const [olds, news] = [before.map(canonical), after.map(canonical)];
  return canonical(olds) !== canonical(news) && canonical(olds.sort()) === canonical(news.sort());
}

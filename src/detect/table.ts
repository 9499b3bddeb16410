import { allDifferent, present } from "../base/collections.ts";
import type { Slot } from "../plan/model.ts";
import type { Path } from "../plan/values.ts";
import { eachFeature, isTag, newValue, oldValue, pathId, type Role, roleOf } from "./features.ts";
import type { Links } from "./links.ts";
import { partsOf, type Series } from "./series.ts";

/** One attribute across a series. `olds` and `news` line up with those of the series; undefined means unknown. */
export interface Column {
  /** The resource inside a module entry, or "" in a resource series. */
  part: string;
  /** A slot that has the attribute. */
  sample: Slot;
  path: Path;
  role: Role;
  /** The slots that the old values point at, where they are IDs. */
  targets: (Slot | undefined)[] | undefined;
  olds: string[];
  news: (string | undefined)[];
}

export function columnsOf(series: Series, links: Links): Column[] {
  const [olds, news] = [series.olds.map(partsOf), series.news.map(partsOf)];
  const columns = new Map<string, Column>();
  const collect = (entries: Map<string, Slot>[], side: "before" | "after"): void => {
    for (const parts of entries) {
      for (const [part, sample] of parts) {
        eachFeature(sample[side], (path, leaf) => {
          const id = `${part}\0${pathId(path)}`;
          if (columns.has(id)) return;
          const role = roleOf(sample.type, path, leaf);
          columns.set(id, { part, sample, path, role, targets: undefined, olds: [], news: [] });
        });
      }
    }
  };
  collect(olds, "before");
  collect(news, "after");
  for (const column of columns.values()) {
    const { part, path } = column;
    const owners = olds.map((parts) => parts.get(part));
    column.olds = owners.map((slot) => (slot ? oldValue(slot, path) : ""));
    column.news = news.map((parts) => parts.get(part)).map((slot) => (slot ? newValue(slot, path) : ""));
    if (isTag(path) || (column.role !== "other" && column.role !== "parent")) continue;
    const targets = owners.map((slot, i) => slot && links.targetOf(slot, column.olds[i] as string));
    if (!targets.some(present)) continue;
    column.targets = targets;
    if (column.role === "other") column.role = "link";
  }
  return [...columns.values()];
}

/** In a positional series, entry `i` on either side is position `i`. */
export const isSlotBound = ({ olds, news }: Column): boolean =>
  olds.every((value, i) => i >= news.length || news[i] === value);

export const tellsApart = (column: Column): boolean =>
  allDifferent(column.olds) && allDifferent(column.news) && !column.olds.includes("");

/** The number of positions that take over a value which another position gives up. */
export function handovers({ olds, news }: Column): number {
  const released = new Set(olds.filter((value, i) => news[i] !== value && (i >= news.length || news[i] !== undefined)));
  // A position that turns unknown gives its value up only if the others do not all turn unknown too.
  if (news.some(present)) for (const [i, value] of olds.entries()) if (news[i] === undefined) released.add(value);
  return news.filter((value, i) => value && value !== olds[i] && released.has(value)).length;
}

/** Whether each value holds its own position, counted from 0 or 1: `web-0`, `subnet-01`. */
export function holdsPosition(values: (string | undefined)[]): boolean {
  const holds = (start: number): boolean =>
    values.every((value, i) => value?.match(/\d+/g)?.some((digits) => Number(digits) === i + start));
  return holds(0) || holds(1);
}

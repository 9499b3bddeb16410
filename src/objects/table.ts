import { allDifferent, cached, present } from "../base/collections.ts";
import { parseRange } from "../base/ranges.ts";
import type { Slot } from "../plan/model.ts";
import {
  asList,
  canonical,
  isMarked,
  isObject,
  type Json,
  type JsonObject,
  type Path,
  valueAt,
} from "../plan/values.ts";
import { isFeature, isLeaf, isTag, type Role, roleOf } from "./features.ts";
import type { Links } from "./links.ts";
import { isSlot, partsOf, type Series } from "./series.ts";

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

/** A step of an attribute path, so that columns are found without building a path for every value. */
interface Branch {
  path: Path;
  column: Column | undefined;
  next: Map<string, Branch> | undefined;
}

export function columnsOf(series: Series, links: Links | undefined): Column[] {
  const columns: Column[] = [];
  const roots = new Map<string, Branch>();
  const [olds, news] = [series.olds.map(partsOf), series.news.map(partsOf)];
  const fill = (part: string, sample: Slot, side: "olds" | "news", i: number, branch: Branch, value: Json): void => {
    if (isLeaf(value)) {
      if (!branch.column) {
        const { path } = branch;
        const [before, after] = [Array<string>(olds.length).fill(""), Array<string>(news.length).fill("")];
        branch.column = {
          part,
          sample,
          path,
          role: roleOf(sample.type, path, value),
          targets: undefined,
          olds: before,
          news: after,
        };
        columns.push(branch.column);
      }
      branch.column[side][i] = typeof value === "string" ? value : canonical(value);
      return;
    }
    for (const key in value) {
      const inner = (value as JsonObject)[key];
      if (!inner || !isFeature(branch.path, key)) continue;
      branch.next ??= new Map();
      let next = branch.next.get(key);
      if (!next) {
        next = { path: [...branch.path, Array.isArray(value) ? Number(key) : key], column: undefined, next: undefined };
        branch.next.set(key, next);
      }
      fill(part, sample, side, i, next, inner);
    }
  };
  for (const [side, entries] of [
    ["olds", olds],
    ["news", news],
  ] as const) {
    entries.forEach((parts, i) => {
      for (const [part, slot] of parts) {
        const root = cached(roots, part, () => ({ path: [], column: undefined, next: undefined }));
        fill(part, slot, side, i, root, (side === "olds" ? slot.before : slot.after) ?? {});
      }
    });
  }
  for (const column of columns) {
    const { part, path, role } = column;
    for (let i = 0; i < news.length; i++) if (isMarked(news[i]?.get(part)?.unknown, path)) column.news[i] = undefined;
    if (links && !isTag(path) && role !== "zone" && role !== "range" && role !== "flag")
      findTargets(column, olds, links);
  }
  return columns;
}

function findTargets(column: Column, entries: Map<string, Slot>[], links: Links): void {
  const targets = column.olds.map((id, i) =>
    id ? links.targetOf(entries[i]?.get(column.part) as Slot, column.path, id) : undefined,
  );
  // A name that happens to be another object's ID is still this object's name.
  if (!targets.some(present) || (column.role === "name" && column.path.length === 1)) return;
  column.targets = targets;
  if (column.role !== "parent") column.role = "link";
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
export function holdsPosition(values: (string | undefined)[], starts = [0, 1]): boolean {
  const holds = (start: number): boolean =>
    values.every((value, i) => value?.match(/\d+/g)?.some((digits) => Number(digits) === i + start));
  return starts.some(holds);
}

/** Among several nested blocks, or in a list of ranges, the index of a value does not say whose it is. */
export function isOneOfSeveral({ olds }: Series, { path }: Column): boolean {
  // An IPv4 range beside an IPv6 one is one of each.
  const kindOf = (item: Json): unknown => (isObject(item) ? "block" : parseRange(item)?.width);
  const isSeveral = (list: Json[]): boolean => !allDifferent(list.map(kindOf).filter(present));
  const lists = path.flatMap((step, i) => (typeof step === "number" ? [path.slice(0, i)] : []));
  const hasSeveral = ({ before, after }: Slot, list: Path): boolean =>
    [before, after].some((side) => isSeveral(asList(valueAt(side, list))));
  return lists.some((list) => olds.some((entry) => isSlot(entry) && hasSeveral(entry, list)));
}

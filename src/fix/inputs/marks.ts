import { cached } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { isKnown, type Value } from "../../hcl/evaluate/value.ts";
import { eachFeature, roleOf } from "../../objects/features.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical, type Json, type Path } from "../../plan/values.ts";
import { hclValue } from "../keys/snippets.ts";
import type { PinnedList } from "./member-table.ts";
import type { Filler } from "./openings.ts";

/** The value that an attribute of a wanted slot has to come to. `isPinned` where that is not the planned one. */
export interface Goal {
  slot: Slot;
  path: Path;
  value: Json;
  isPinned: boolean;
}

/** The names that a member may go by. */
export function namesOf(slot: Slot): string[] {
  const names = [slot.key, slot.module.key]
    .filter((key) => typeof key === "string")
    .flatMap((key) => [key, ...key.split(/[/:]/)]);
  eachFeature(slot.after, (path, leaf) => {
    if (typeof leaf === "string" && /^(name|zone)$/.test(roleOf(slot.type, path, leaf))) names.push(leaf);
  });
  return names;
}

/** Made-up values of the same sort as a goal's, each of which is written in one place only. */
export class Marks {
  private readonly gaps = new Map<string, Map<string | number, Json>>();
  private readonly meant = new Map<string, Goal>();
  private readonly listGaps = new Set<string>();
  private issued = 0;

  constructor(
    private readonly model: Json,
    private readonly length: number,
    private readonly names: string[],
  ) {}

  readonly probing: Filler = (gap, kind) => {
    if (kind === "list") this.listGaps.add(gap);
    const keys = kind === "map" ? this.names : Array.from({ length: kind === "list" ? this.length : 1 }, (_, i) => i);
    return written(kind, [...cached(this.gaps, gap, () => new Map(keys.map((key) => [key, this.next()])))]);
  };

  readonly filling: Filler = (gap, kind) =>
    written(
      kind,
      [...(this.gaps.get(gap) ?? [])].flatMap(([key, mark]) => {
        const value = this.meant.get(canonical(mark))?.value;
        return value === undefined ? [] : [[key, value]];
      }),
    );

  /** The gaps that take a list, with what belongs in each. */
  lists(): PinnedList[] {
    return [...this.listGaps].flatMap((name) => {
      const goals = [...(this.gaps.get(name)?.values() ?? [])].flatMap((mark) => this.meant.get(canonical(mark)) ?? []);
      return goals.length
        ? { name, values: goals.map(({ value }) => value), names: goals.map(({ slot }) => namesOf(slot)) }
        : [];
    });
  }

  /** Notes what each mark stands for. False unless `wanted` got one, no two goals clash, and no list has a hole. */
  settle(arrived: Value[], goals: Goal[], wanted: Goal): boolean {
    const marks = new Set([...this.gaps.values()].flatMap((gap) => [...gap.values()].map(canonical)));
    for (const [i, goal] of goals.entries()) {
      const value = arrived[i];
      const mark = isKnown(value) ? canonical(value) : "";
      if (!marks.has(mark)) {
        if (goal === wanted) return false;
      } else if (canonical(cached(this.meant, mark, () => goal).value) !== canonical(goal.value)) return false;
    }
    return [...this.gaps.values()].every((gap) => {
      const used = [...gap.values()].map((mark) => this.meant.has(canonical(mark)));
      return !gap.has(0) || !used.some((isUsed, i) => isUsed && used[i - 1] === false);
    });
  }

  private next(): Json {
    const n = this.issued++;
    const { model } = this;
    if (typeof model === "number") return 2001 + n;
    if (!parseRange(model)) return `mark-${n}`;
    return String(model).includes(":")
      ? `fd99:0:0:${(n + 1).toString(16)}::/64`
      : `100.${64 + (n >> 8)}.${n & 255}.0/24`;
  }
}

function written(kind: "list" | "map" | "single", items: [string | number, Json][]): string {
  if (kind === "single") return hclValue(items[0]?.[1] ?? null);
  if (kind === "list") return hclValue(items.map(([, value]) => value));
  return items.length
    ? `{\n${items.map(([key, value]) => `  ${hclValue(key)} = ${hclValue(value)}\n`).join("")}}`
    : "{}";
}

import { cached, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { parseRange } from "../../base/ranges.ts";
import { eachFeature, roleOf } from "../../detect/objects/features.ts";
import { Edits } from "../../hcl/edit/edits.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { isKnown, type Value } from "../../hcl/evaluate/value.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical, type Json, type Path } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { hclValue } from "../keys/snippets.ts";
import { valueWritten } from "../rehearsal/arguments.ts";
import { Stage, scopeIn, unchanged } from "../rehearsal/stage.ts";
import { type ForeignCall, isRefusedBy } from "./calls.ts";
import { type Filler, type Opening, openingsOf } from "./openings.ts";

/** The value that an attribute of a wanted slot has to come to. `isPinned` where that is not the planned one. */
export interface Goal {
  slot: Slot;
  path: Path;
  value: Json;
  isPinned: boolean;
}

type Writer = (edits: Edits) => void;

const MOST_EXPERIMENTS = 300;

/**
 * Finds the inputs of a downloaded module through which the goals can be met. An input is filled with marked values, the
 * module is evaluated, and where each mark arrives tells which value belongs in its place. Gives the goal that no input
 * reaches, if there is one.
 */
export function fixedValues(context: Context, call: ForeignCall, inside: Scope, goals: Goal[]): Writer[] | Goal {
  const chosen = new Map<string, Writer>();
  let experiments = 0;
  const observe = (...more: Writer[]): Value[] | undefined => {
    const edits = new Edits(context.tree);
    for (const write of [...chosen.values(), ...more]) write(edits);
    const stage = new Stage(context, edits.apply(), unchanged());
    const module = scopeIn(stage.root, call.module);
    return module && !isRefusedBy(module)
      ? goals.map(({ slot, path }) => valueWritten(stage.spotOf(slot), path))
      : undefined;
  };
  const unmet = (values: Value[]): Goal | undefined =>
    goals.find(({ value, isPinned }, i) => (isKnown(values[i]) ? canonical(values[i]) !== canonical(value) : isPinned));

  const attempt = (opening: Opening, goal: Goal): Writer | undefined => {
    const alike = goals.filter(({ slot, path }) => slot.type === goal.slot.type && String(path) === String(goal.path));
    const lengths = unique([alike.filter(({ slot }) => slot.block === goal.slot.block).length, alike.length]);
    for (const length of lengths) {
      if (experiments++ > MOST_EXPERIMENTS) return undefined;
      const marks = new Marks(goal.value, length, unique(alike.flatMap(({ slot }) => namesOf(slot))));
      try {
        const arrived = observe((edits) => opening.write(edits, marks.probing));
        if (!arrived || !marks.settle(arrived, goals, goal)) continue;
        return (edits) => opening.write(edits, marks.filling);
      } catch (error) {
        // It overlaps an opening that is in use.
        if (!(error instanceof Declined)) throw error;
      }
    }
    return undefined;
  };

  for (let goal = unmet(observe() ?? []); goal; goal = unmet(observe() ?? [])) {
    const size = chosen.size;
    for (const opening of openingsOf(call, inside, String(goal.path[0]), hintFor(goal))) {
      const writer = chosen.has(opening.place) ? undefined : attempt(opening, goal);
      if (!writer) continue;
      chosen.set(opening.place, writer);
      break;
    }
    if (chosen.size === size) return goal;
  }
  return [...chosen.values()];
}

function hintFor({ path, value }: Goal): RegExp {
  if (parseRange(value)) return /cidr|range|prefix|subnet|address/;
  const word =
    String(path.findLast((step) => typeof step === "string"))
      .split("_")
      .at(-1) ?? "";
  return new RegExp(word.replace(/\W|y$/g, ""));
}

/** What a map might know a member by. */
function namesOf(slot: Slot): string[] {
  const names = [slot.key, slot.module.key]
    .filter((key) => typeof key === "string")
    .flatMap((key) => [key, ...key.split(/[/:]/)]);
  eachFeature(slot.after, (path, leaf) => {
    if (typeof leaf === "string" && /^(name|zone)$/.test(roleOf(slot.type, path, leaf))) names.push(leaf);
  });
  return names;
}

/** Made-up values of the same sort as a goal's, each of which is written in one place only. */
class Marks {
  private readonly gaps = new Map<string, Map<string | number, Json>>();
  private readonly meant = new Map<string, Json>();
  private issued = 0;

  constructor(
    private readonly model: Json,
    private readonly length: number,
    private readonly names: string[],
  ) {}

  readonly probing: Filler = (gap, kind) => {
    const keys = kind === "map" ? this.names : Array.from({ length: kind === "list" ? this.length : 1 }, (_, i) => i);
    return written(kind, [...cached(this.gaps, gap, () => new Map(keys.map((key) => [key, this.next()])))]);
  };

  readonly filling: Filler = (gap, kind) =>
    written(
      kind,
      [...(this.gaps.get(gap) ?? [])].flatMap(([key, mark]) => {
        const value = this.meant.get(canonical(mark));
        return value === undefined ? [] : [[key, value]];
      }),
    );

  /** Notes what each mark stands for. False unless `wanted` got one, no two goals clash, and no list has a hole. */
  settle(arrived: Value[], goals: Goal[], wanted: Goal): boolean {
    const marks = new Set([...this.gaps.values()].flatMap((gap) => [...gap.values()].map(canonical)));
    for (const [i, goal] of goals.entries()) {
      const value = arrived[i];
      const mark = isKnown(value) ? canonical(value) : "";
      if (!marks.has(mark)) {
        if (goal === wanted) return false;
      } else if (canonical(cached(this.meant, mark, () => goal.value)) !== canonical(goal.value)) return false;
    }
    return [...this.gaps.values()].every((gap) => {
      const used = [...gap.values()].map((mark) => this.meant.has(canonical(mark)));
      return !gap.has(0) || !used.slice(used.indexOf(false) >>> 0).includes(true);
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

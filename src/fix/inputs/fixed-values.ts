import { unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { parseRange } from "../../base/ranges.ts";
import { Edits } from "../../hcl/edit/edits.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { isKnown, type Value } from "../../hcl/evaluate/value.ts";
import { canonical } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { valueWritten } from "../rehearsal/arguments.ts";
import { Stage, scopeIn, unchanged } from "../rehearsal/stage.ts";
import { type ForeignCall, isRefusedBy } from "./calls.ts";
import { type Goal, Marks, namesOf } from "./marks.ts";
import { type Opening, openingsOf } from "./openings.ts";

/** An opening, with the marks that have been seen to arrive through it. */
export interface Filling {
  opening: Opening;
  marks: Marks;
}

const MOST_EXPERIMENTS = 300;

/**
 * Finds the inputs of a downloaded module through which the goals can be met. An input is filled with marked values, the
 * module is evaluated, and where each mark arrives tells which value belongs in its place. Gives the goal that no input
 * reaches, if there is one.
 */
export function fixedValues(context: Context, call: ForeignCall, inside: Scope, goals: Goal[]): Filling[] | Goal {
  const chosen = new Map<string, Filling>();
  let experiments = 0;
  const observe = (probe?: Filling): Value[] | undefined => {
    const edits = new Edits(context.tree);
    for (const { opening, marks } of chosen.values()) opening.write(edits, marks.filling);
    probe?.opening.write(edits, probe.marks.probing);
    const stage = new Stage(context, edits.apply(), unchanged());
    const module = scopeIn(stage.root, call.module);
    return module && !isRefusedBy(module)
      ? goals.map(({ slot, path }) => valueWritten(stage.spotOf(slot), path))
      : undefined;
  };
  const unmet = (values: Value[]): Goal | undefined =>
    goals.find(({ value, isPinned }, i) => (isKnown(values[i]) ? canonical(values[i]) !== canonical(value) : isPinned));

  const attempt = (opening: Opening, goal: Goal): Filling | undefined => {
    const alike = goals.filter(({ slot, path }) => slot.type === goal.slot.type && String(path) === String(goal.path));
    const lengths = unique([alike.filter(({ slot }) => slot.block === goal.slot.block).length, alike.length]);
    for (const length of lengths) {
      if (experiments++ > MOST_EXPERIMENTS) return undefined;
      const marks = new Marks(goal.value, length, unique(alike.flatMap(({ slot }) => namesOf(slot))));
      try {
        const arrived = observe({ opening, marks });
        if (arrived && marks.settle(arrived, goals, goal)) return { opening, marks };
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
      const filling = chosen.has(opening.place) ? undefined : attempt(opening, goal);
      if (!filling) continue;
      chosen.set(opening.place, filling);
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

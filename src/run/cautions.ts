import type { Plan } from "../plan/model.ts";
import { count, listOf, say, type Text } from "../report/text.ts";

const NARROWING = /^--?(target|target-file|exclude|exclude-file|refresh-only)(?:=(?!false$)|$)/;

/** The options among a plan's arguments that keep Terraform from planning everything. Their values are left out. */
export const narrowingOptions = (args: string[]): string[] => [
  ...new Set(
    args.flatMap(
      (arg) =>
        NARROWING.exec(arg)
          ?.slice(1)
          .map((name) => `-${name}`) ?? [],
    ),
  ),
];

/** Why a plan could not have shown a loss. An errored plan has its error to say so. */
export function cautionsOf(plan: Plan): Text[] {
  if (plan.kind !== "plan" || plan.isErrored) return [];
  return [emptyState(plan), partial(plan)].filter((caution) => caution !== undefined);
}

function emptyState({ slots, leftOut }: Plan): Text | undefined {
  if (leftOut || slots.some(({ before }) => before)) return undefined;
  return say`This plan starts from an empty state, so it could not have shown a loss. That is right for a new root module. For one that has been applied, check the backend settings (${"init-args"}) and the ${"workspace"}.`;
}

function partial({ slots, leftOut, isComplete, narrowedBy = [] }: Plan): Text | undefined {
  const objects = count(leftOut, "object");
  const blind = leftOut
    ? say`It leaves out ${objects} of the state, and could not have shown a loss there.`
    : say`It could not have shown a loss in what it leaves out.`;
  if (narrowedBy.length) return say`This plan was made with ${listOf(narrowedBy)}. ${blind} Check a full plan too.`;
  if (isComplete && !leftOut) return undefined;
  const isRefresh = isComplete && slots.every(({ isUnplanned }) => isUnplanned);
  return say`This plan is partial, as one made with ${isRefresh ? "-refresh-only" : "-target"} is. ${blind} Check a full plan too.`;
}

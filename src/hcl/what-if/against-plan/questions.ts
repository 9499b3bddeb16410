// What `check` asks of the experiments. An undefined answer leaves the question to the rules of thumb.

import { ROOT } from "../../../plan/address.ts";
import type { Slot } from "../../../plan/model.ts";
import { canonical, type Path, valueAt } from "../../../plan/values.ts";
import { argumentNames } from "../arguments.ts";
import type { List } from "../lists.ts";
import type { Bench } from "./bench.ts";
import { Subject } from "./subject.ts";
import { type Undoing, undo } from "./undo.ts";

/** Each pick is undone by itself, so the instances of a larger block are left to the plan. */
const MOST_PICKS = 100;

/** Which list's edit moved some objects? `isUndone` says that taking it back gives them their old places. */
export function listBehindShift(
  subject: Subject,
  moved: Slot[],
  path: Path,
  others: Path[],
): { list?: List; isUndone: boolean } {
  const undoing = moved.length ? undo(subject, moved, [path], others) : undefined;
  const moving = subject.listsMoving(path);
  const list = undoing?.list ?? moving?.find((one) => subject.drivers()?.includes(one)) ?? moving?.[0];
  return { ...(list && { list }), isUndone: undoing !== undefined };
}

/** Why does a value change for objects that stay? By a list edit that gives all of them their old one back, or by no list at all. */
export function causeOfChange(
  subject: Subject,
  objects: Slot[],
  path: Path,
  others: Path[],
): Undoing | "no list" | undefined {
  const undoing = undo(subject, objects, [path], others);
  if (undoing?.restored.size === objects.length) return undoing;
  return subject.isSteady(path) ? "no list" : undefined;
}

/**
 * Why does one object get other values at `paths`, or lose its key if there are none? It is a pick if its list in
 * another order gives the old ones back. It is "chosen" by the author if no list decides, or if that list is as it was.
 */
export function causeOfPick(
  subject: Subject,
  slot: Slot,
  paths: Path[],
  isNumbered: boolean,
): Undoing | "chosen" | undefined {
  const lists = subject.slots.length <= MOST_PICKS ? subject.listsBehind(paths[0] ?? []) : undefined;
  if (!lists) return undefined;
  if (subject.isComplete(paths[0] ?? []) && lists.every((list) => !subject.isList(list))) return "chosen";
  const undoing = undo(subject, [slot], paths, []);
  if (!undoing || typeof undoing.list.value === "number") return undefined;
  const { list, growth } = undoing;
  // Where numbered instances each have an entry of their own, the matching has decided already.
  const values = subject.slots.map(({ before }) => canonical(paths.map((path) => valueAt(before, path) ?? null)));
  const hasOwnEntry = isNumbered && (subject.drivers()?.includes(list) || (new Set(values).size > 1 && !growth));
  return hasOwnEntry || (!growth && keepsItsOrder(subject.bench, list)) ? "chosen" : undoing;
}

/** Whether the plan leaves a counted block alone that another order of this list would have changed. */
function keepsItsOrder(bench: Bench, list: List): boolean {
  return bench.drivenBy(list).some((block) => {
    const subject = new Subject(bench, block, ROOT);
    const [first] = subject.slots.every(({ key, action }) => typeof key === "number" && action === "keep")
      ? subject.slots
      : [];
    const site = first && subject.instanceAt(first)?.site;
    return site && argumentNames(site.block).some((name) => subject.listsMoving([name])?.includes(list));
  });
}

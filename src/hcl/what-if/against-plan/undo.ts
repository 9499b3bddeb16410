import { groupBy, present, unique } from "../../../base/collections.ts";
import type { Slot } from "../../../plan/model.ts";
import { canonical, type Path, stringsIn, valueAt } from "../../../plan/values.ts";
import type { Value } from "../../evaluate/value.ts";
import { argumentNames } from "../arguments.ts";
import { lengthOf } from "../changes.ts";
import type { List } from "../lists.ts";
import type { Run } from "../run.ts";
import type { Subject } from "./subject.ts";

/** An edit of a list that, taken back, gives some of today's objects exactly the values that they have. */
export interface Undoing {
  list: List;
  restored: Set<Slot>;
  /** How many entries longer the list was. */
  growth: number;
  /** Whether the numbers of instances in the plan bear that length out, or the list is a lookup, which nobody edits. */
  isBorneOut: boolean;
}

const FARTHEST_SLIDE = 12;

/**
 * Looks for the list edit behind some objects' changes. It slides the lists that they read, at the length that they
 * may have had, until the source gives each object its old values at its old address. An entry that was removed cannot
 * be given back that way, so whatever is restored is still in the list. All of `paths` have to be restored, and so do
 * those of `others` that can be evaluated.
 */
export function undo(subject: Subject, objects: Slot[], paths: Path[], others: Path[]): Undoing | undefined {
  if (![[], ...paths].every((path) => subject.listsBehind(path))) return undefined;
  const compared = [...paths, ...others.filter((path) => subject.listsBehind(path))];
  // A list that the changed values read is likelier than one that only counts the block, and the author's own comes first.
  const read = unique([...compared, []].flatMap((path) => subject.listsBehind(path) ?? []));
  const lists = read.filter((list) => subject.isList(list)).sort((a, b) => rankOf(subject, a) - rankOf(subject, b));
  const parallel = [...groupBy(lists, lengthOf).values()].filter((group) => group.length > 1);
  let best: Undoing | undefined;
  for (const group of [...lists.map((list) => [list]), ...parallel]) {
    for (const found of undoings(subject, group, objects, compared)) {
      if (found.restored.size === objects.length && found.isBorneOut) return found;
      if (found.restored.size > (best?.restored.size ?? 0)) best = found;
    }
  }
  return best;
}

const rankOf = (subject: Subject, list: List): number =>
  (list.module.isDownloaded ? 8 : 0) +
  (subject.drivers()?.includes(list) ? 0 : 4) +
  (list.kind === "lookup" ? 2 : 0) +
  (typeof list.value === "number" ? 1 : 0);

function* undoings(subject: Subject, group: List[], objects: Slot[], paths: Path[]): Generator<Undoing> {
  // Of lists that are edited together, the one to name is the one that the first value comes from.
  const list = group.find((one) => paths[0] && subject.listsMoving(paths[0])?.includes(one)) ?? (group[0] as List);
  const spare = new Map(group.map((one) => [one, removedEntries(subject, one, objects)]));
  const isRestored = (slot: Slot, run: Run | undefined): boolean => {
    const instance = run && subject.instanceAt(slot, run);
    return (
      !!instance &&
      paths.every((path) => subject.bench.textAt(instance, path) === canonical(valueAt(slot.before, path)))
    );
  };
  for (const growth of growthsOf(subject, list)) {
    const support = supportFor(subject, group, growth, subject.slid(group, { by: 0, growth }, "rotated", spare));
    if (support === "contradicted") continue;
    const restored = new Set<Slot>();
    // A list that counts nothing shows no length of its own, so only an edit at its ends is believed.
    const slides = support === "none" ? [0, growth] : slidesOf(list, growth);
    for (const by of slides.filter((one) => one || growth)) {
      for (const way of group.some(({ value }) => Array.isArray(value))
        ? (["rotated", "sorted"] as const)
        : (["sorted"] as const)) {
        if (restored.size === objects.length) break;
        const run = subject.slid(group, { by, growth }, way, spare);
        for (const slot of objects) if (!restored.has(slot) && isRestored(slot, run)) restored.add(slot);
      }
    }
    if (restored.size)
      yield {
        list: (growth && filterOf(subject, list)) || list,
        restored,
        growth,
        isBorneOut: support === "shown" || list.kind === "lookup",
      };
  }
}

/** The changes of length to try: what the block's own numbers suggest, then small ones. */
function growthsOf({ slots }: Subject, list: List): number[] {
  const [had, has] = [slots.filter(({ before }) => before).length, slots.filter(({ after }) => after).length];
  const length = lengthOf(list);
  const growths = [Math.round((length * had) / Math.max(has, 1)) - length, had - has, 0, -1, 1, -2, 2];
  return unique(growths).filter((growth) => length + growth > 0 && growth <= FARTHEST_SLIDE);
}

function slidesOf(list: List, growth: number): number[] {
  const steps =
    typeof list.value === "number"
      ? 0
      : Math.min(FARTHEST_SLIDE, Math.max(lengthOf(list), lengthOf(list) + growth) - 1);
  const all = Array.from({ length: steps }, (_, i) => [i + 1, -i - 1]).flat();
  return unique([0, ...(steps ? [growth] : []), ...all]).filter((by) => by > -lengthOf(list) || !by);
}

/** Whether the blocks that some lists count had, in the plan, as many instances as a run gives them. */
function supportFor(
  subject: Subject,
  lists: List[],
  growth: number,
  run: Run | undefined,
): "shown" | "none" | "contradicted" {
  const { bench } = subject;
  const blocks = unique(lists.flatMap((list) => bench.drivenBy(list))).flatMap((block) => {
    const slots = bench.slotsOf(block);
    const [had, has] = [slots.filter(({ before }) => before).length, slots.filter(({ after }) => after).length];
    const number = run?.countOf(block);
    // A block that is new with this change says nothing about the list.
    return had && number !== undefined ? [{ block, fits: number === had, changes: had !== has }] : [];
  });
  const resized = blocks.filter(({ changes }) => changes);
  if (resized.length) return resized.some(({ fits }) => fits) ? "shown" : "contradicted";
  return !blocks.every(({ fits }) => fits) ? "contradicted" : growth ? "none" : "shown";
}

/** Where a list's entries are the values of one attribute, the old values that it lacks are what was taken out of it. */
function removedEntries({ slots }: Subject, { value }: List, objects: Slot[]): string[] {
  const entries = new Set(Array.isArray(value) ? value : []);
  const wanted = slots.map(({ after }) => after).filter(present);
  const name = Object.keys(wanted[0] ?? {}).find((one) => wanted.every((after) => entries.has(after[one] ?? null)));
  const oldValues = (some: Slot[]): string[] => some.flatMap(({ before }) => stringsIn(before?.[name ?? ""]));
  const own = new Set(oldValues(objects));
  return unique(oldValues(slots)).filter((old) => !entries.has(old) && !own.has(old));
}

/** A lookup that is asked for just the entries of some list answers with what the author wrote there. */
function filterOf({ bench }: Subject, { kind, name, entrance, value }: List): List | undefined {
  if (kind !== "lookup" || !("block" in entrance)) return undefined;
  const members = (list: Value): string => (Array.isArray(list) ? JSON.stringify(list.toSorted()) : "");
  const asked = bench.whatIf.listsRead(name.replace(/\.\w+$/, ""), argumentNames(entrance.block));
  return asked.find((list) => list.kind !== "lookup" && members(list.value) === members(value));
}

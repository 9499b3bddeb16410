import { append, groupBy, perObject } from "../../base/collections.ts";
import { formatRange, parseRange, type Range, RangeIndex, subrange } from "../../base/ranges.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import { parentRange } from "../../detect/causes/tiers.ts";
import type { Detection } from "../../detect/detect.ts";
import type { Pin } from "../../detect/incident.ts";
import { newValue, oldValue, pathId, pathName, roleOf } from "../../objects/features.ts";
import { isSlot, partsOf } from "../../objects/series.ts";
import type { Plan, Slot } from "../../plan/model.ts";
import { type Json, type Path, valueAt } from "../../plan/values.ts";

/** A value that a wanted slot gets in place of the planned one. */
export interface Assignment {
  slot: Slot;
  path: Path;
  value: Json;
  isNew: boolean;
}

export interface Assignments {
  list: Assignment[];
  /** Why these values would not give what the change asks for, if they would not. */
  obstacle: string | undefined;
}

/** Where an object is kept. Undefined if it is meant to go, or to be replaced. */
export type HomeOf = (slot: Slot) => Slot | undefined;

const homesIn =
  ({ matching, fateOf }: Detection): HomeOf =>
  (slot) =>
    fateOf(slot) === "intended" ? undefined : matching.destinationOf(slot);

const MOST_TRIES = 65_536;

/** Kept objects keep their values, and new members get ones that nobody holds. */
export function assignValues(detection: Detection, pins: Pin[], homeOf: HomeOf = homesIn(detection)): Assignments {
  const result: Assignments = { list: [], obstacle: undefined };
  const tiers = groupBy(
    pins.filter(({ slot }) => homeOf(slot)),
    (pin) => `${tierName(detection, pin.slot)}\0${pathId(pin.path)}`,
  );
  const done = new Set<string>();
  for (const own of tiers.values()) {
    const [{ slot: sample, path, present }] = own as [Pin];
    for (const pin of own) {
      result.list.push({
        slot: homeOf(pin.slot) as Slot,
        path,
        value: valueAt(pin.slot.before, path) ?? null,
        isNew: false,
      });
    }
    const role = roleOf(sample.type, path, present);
    const network = `${sample.type}\0${pathId(path)}\0${parentOf(sample, oldValue)}`;
    if (role === "range" && factsOf(sample.type).parent) {
      if (!done.has(network)) assignRanges(detection, sample, path, neighboursOf(detection, sample), homeOf, result);
      done.add(network);
      continue;
    }
    const siblings = siblingsOf(detection, sample);
    if (role === "range") {
      assignRanges(detection, sample, path, siblings, homeOf, result);
      continue;
    }
    const kept = siblings.filter((slot) => slot.before && homeOf(slot));
    const filled = new Set(kept.map(homeOf));
    const wanted = siblings.filter(({ after }) => after);
    const spare = groupBy(wanted, (slot) => newValue(slot, path));
    const unwanted = kept.filter((slot) => !spare.get(oldValue(slot, path))?.pop());
    // A name that only numbers its object may be left with a gap in the numbers.
    const stems = new Set(wanted.map((slot) => withoutNumbers(newValue(slot, path))));
    const isNumbered = unwanted.every((slot) => stems.has(withoutNumbers(oldValue(slot, path))));
    if (unwanted.length && (role === "zone" || (role === "name" && !isNumbered))) {
      result.obstacle ??= `the ${pathName(path)} of ${sample.block} follows its position, so keeping today's objects would not give the ${role}s that the change asks for`;
    }
    const newcomers = wanted.filter((slot) => !filled.has(slot));
    const displaced = newcomers.filter((slot) => !spare.get(newValue(slot, path))?.pop());
    const leftovers = [...spare.values()].flat();
    for (const [i, slot] of displaced.entries()) {
      result.list.push({ slot, path, value: valueAt((leftovers[i] ?? slot).after, path) ?? null, isNew: true });
    }
    if (changesPrecedence(wanted, path, result.list))
      result.obstacle ??= `with its ${pathName(path)} pinned, ${sample.block} would not apply its rules in the order that the change asks for`;
  }
  return result;
}

const withoutNumbers = (text: string | undefined): string | undefined => text?.replace(/\d+/g, "#");

/** Whether pinned numbers would put a rule on the other side of one that does something else. */
function changesPrecedence(wanted: Slot[], path: Path, assignments: Assignment[]): boolean {
  if (!/^(priority|rule_number|rule_no|precedence|order)$/.test(pathName(path))) return false;
  const own = assignments.filter((one) => pathId(one.path) === pathId(path));
  const assigned = new Map(own.map(({ slot, value }) => [slot, value]));
  const rules = wanted.map((slot) => ({
    planned: Number(newValue(slot, path)),
    pinned: Number(assigned.get(slot) ?? newValue(slot, path)),
    effect: String(["rule_action", "access", "action", "allow", "deny"].map((name) => newValue(slot, [name]))),
  }));
  return rules.some((a) => rules.some((b) => a.effect !== b.effect && a.planned < b.planned && a.pinned > b.pinned));
}

export const parentOf = (slot: Slot, side: typeof newValue): string =>
  (factsOf(slot.type).parent ?? []).map((name) => side(slot, [name])).join();

function tierName({ matching }: Detection, slot: Slot): string {
  const series = matching.seriesOf(matching.positionalEntry(slot) ?? slot);
  return `${series?.module.address}\0${slot.block}\0${parentOf(slot, oldValue)}`;
}

/** The same resource at every position of the series that a slot is numbered in. */
function siblingsOf({ matching }: Detection, slot: Slot): Slot[] {
  const entry = matching.positionalEntry(slot) ?? slot;
  const series = matching.seriesOf(entry);
  const part = isSlot(entry) ? "" : slot.address.slice(entry.address.length + 1);
  return [...new Set([...(series?.olds ?? []), ...(series?.news ?? [])])].flatMap(
    (one) => partsOf(one).get(part) ?? [],
  );
}

const byParent = perObject(({ slots }: Plan) => {
  const index = new Map<string, Slot[]>();
  for (const slot of slots.filter(({ type }) => factsOf(type).parent)) {
    for (const parent of new Set([parentOf(slot, oldValue), parentOf(slot, newValue)]))
      append(index, `${slot.type} ${parent}`, slot);
  }
  return index;
});

/** Every object of the same type that is, or will be, in the same parent. */
const neighboursOf = ({ matching }: Detection, slot: Slot): Slot[] =>
  byParent(matching.plan).get(`${slot.type} ${parentOf(slot, oldValue)}`) ?? [];

/** A range that is about to be freed is not free: Terraform may create the new subnet before it deletes the old. */
function assignRanges(
  { matching }: Detection,
  sample: Slot,
  path: Path,
  slots: Slot[],
  homeOf: HomeOf,
  result: Assignments,
): void {
  const parent = parentOf(sample, oldValue);
  const existing = slots.filter((slot) => slot.before && parentOf(slot, oldValue) === parent);
  const filled = new Set(existing.map(homeOf));
  const wanted = slots.filter((slot) => slot.after && parentOf(slot, newValue) === parent);
  const rangeOf = (slot: Slot, side: typeof newValue): Range | undefined => parseRange(side(slot, path));
  const taken = new RangeIndex<Slot>();
  for (const slot of existing) {
    const range = rangeOf(slot, oldValue);
    if (range) taken.add(range, slot);
  }
  const colliding = wanted.filter((slot) => {
    const range = filled.has(slot) ? undefined : rangeOf(slot, newValue);
    const holder = range && taken.overlapping(range);
    if (range && !holder) taken.add(range, slot);
    return holder !== undefined && matching.destinationOf(holder) !== slot;
  });
  const tiers = groupBy(colliding.length ? wanted : [], ({ block }) => block);
  for (const slot of colliding) {
    const planned = rangeOf(slot, newValue) as Range;
    const whole = parentRange(matching, sample, path);
    const own = (tiers.get(slot.block) ?? []).flatMap((one) => rangeOf(one, newValue) ?? []);
    const free =
      own.find((range) => range.prefix === planned.prefix && !taken.overlapping(range)) ??
      nextFree(
        planned,
        whole,
        taken,
        wanted.map((one) => rangeOf(one, newValue)),
      );
    if (!free) {
      result.obstacle ??= `no range of the size that ${slot.address} needs is free`;
      continue;
    }
    taken.add(free, slot);
    result.list.push({ slot, path, value: formatRange(free), isNew: true });
  }
}

/** The first free range from the planned one on. Those that another tier plans for are the last resort. */
function nextFree(
  planned: Range,
  whole: Range,
  taken: RangeIndex<Slot>,
  others: (Range | undefined)[],
): Range | undefined {
  const first = (planned.start - whole.start) / (planned.end - planned.start);
  const total = 1n << BigInt(Math.max(0, planned.prefix - whole.prefix));
  const claimed = new Set(others.map((range) => range?.start));
  let fallback: Range | undefined;
  for (let step = 0n; step < total && step < MOST_TRIES; step++) {
    const range = subrange(whole, planned.prefix, (first + step) % total);
    if (!range || taken.overlapping(range)) continue;
    if (!claimed.has(range.start)) return range;
    fallback ??= range;
  }
  return fallback;
}

import { parseRange } from "../base/ranges.ts";
import { factsOf } from "../catalogue/catalogue.ts";
import type { Slot } from "../plan/model.ts";
import { canonical, isMarked, type Json, type JsonObject, type Path, valueAt } from "../plan/values.ts";

/** What a value says about its object. `link` is the ID of another object in the plan. */
export type Role = "name" | "zone" | "range" | "parent" | "link" | "flag" | "other";

/** Assigned by the cloud, or a copy of another attribute. */
const NOT_FEATURES = new Set([
  "id",
  "arn",
  "self_link",
  "tags_all",
  "effective_labels",
  "terraform_labels",
  "timeouts",
]);
const LONGEST_SPLIT_LIST = 16;
const NAME = /^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/;
const ZONE = /^(availability_zone(_id)?|az|zone|region|location)$/;
const ZONE_VALUE = /^[a-z]{2}(-[a-z]+)+-\d[a-z]$/;

export const pathId = (path: Path): string => path.join("\0");

export const isFeature = (outer: Path, key: string): boolean => outer.length > 0 || !NOT_FEATURES.has(key);

/** A long list counts as one value. */
export const isLeaf = (value: Json): value is string | number | boolean | null =>
  typeof value !== "object" || value === null || (Array.isArray(value) && value.length > LONGEST_SPLIT_LIST);

/** Visits every non-empty leaf of an object's attributes. */
export function eachFeature(value: Json | undefined, visit: (path: Path, leaf: Json) => void, path: Path = []): void {
  for (const key in value as JsonObject) {
    const inner = (value as JsonObject)[key];
    if (!inner || !isFeature(path, key)) continue;
    const step = Array.isArray(value) ? Number(key) : key;
    if (isLeaf(inner)) visit([...path, step], inner);
    else eachFeature(inner, visit, [...path, step]);
  }
}

export const isTag = (path: Path): boolean => path[0] === "tags" || path[0] === "labels";

export function roleOf(type: string, path: Path, sample: Json): Role {
  const attribute = String(path.findLast((step) => typeof step === "string"));
  if (typeof sample === "boolean") return "flag";
  if (factsOf(type).parent?.includes(String(path[0]))) return "parent";
  if (parseRange(sample)) return "range";
  if (NAME.test(attribute)) return "name";
  if (ZONE.test(attribute) || (!isTag(path) && ZONE_VALUE.test(String(sample)))) return "zone";
  return "other";
}

export const oldValue = (slot: Slot, path: Path): string => canonical(valueAt(slot.before, path));

/** Undefined when the value is known only after the apply. */
export const newValue = (slot: Slot, path: Path): string | undefined =>
  isMarked(slot.unknown, path) ? undefined : canonical(valueAt(slot.after, path));

export interface Difference {
  path: Path;
  from: string;
  /** Undefined when unknown. */
  to: string | undefined;
}

/** How the object in `old` differs from what is wanted in `wanted`. */
export function differences(old: Slot, wanted: Slot): Difference[] {
  const found: Difference[] = [];
  if (old.before === wanted.after) return found;
  eachFeature(old.before, (path, leaf) => {
    const [from, to] = [canonical(leaf), newValue(wanted, path)];
    if (from !== to) found.push({ path, from, to });
  });
  eachFeature(wanted.after, (path, leaf) => {
    if (oldValue(old, path) === "") found.push({ path, from: "", to: canonical(leaf) });
  });
  return found;
}

/** Whether one path lies inside the other. List positions are left out: they vary from instance to instance. */
export function pathsMeet(a: Path, b: Path): boolean {
  if (a[0] !== b[0]) return false;
  const [first, second] = [a, b].map((path) => path.filter((step) => typeof step === "string")) as [Path, Path];
  return first.every((step, i) => i >= second.length || step === second[i]);
}

export const pathName = (path: Path): string => path.filter((step) => typeof step === "string").join(".");

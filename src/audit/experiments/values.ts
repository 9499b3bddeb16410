import { parseRange } from "../../base/ranges.ts";
import { isMap, UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";

const DEEPEST = 12;

/** A value as text, to compare it by. Each unknown part is a `?`. */
export function textOfValue(value: Value | undefined, depth = 0): string {
  if (value === UNKNOWN || value === undefined || depth > DEEPEST) return "?";
  if (value === null) return "null";
  if (typeof value !== "object") return `"${value}"`;
  if (Array.isArray(value)) return `[${value.map((item) => textOfValue(item, depth + 1))}]`;
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${key}=${textOfValue(value[key], depth + 1)}`)}}`;
}

/** The texts and numbers in a value. */
export function leavesOf(value: Value | undefined, depth = 0): string[] {
  if (typeof value === "string" || typeof value === "number") return [String(value)];
  const isCollection = (Array.isArray(value) || isMap(value)) && depth < DEEPEST;
  return isCollection ? Object.values(value).flatMap((item) => leavesOf(item, depth + 1)) : [];
}

/** One range or one address, alone or as the only member of a list. */
export function isOneRange(value: Value): boolean {
  const [only, ...more] = Array.isArray(value) ? value : [value];
  return !more.length && typeof only === "string" && (parseRange(only) ?? parseRange(`${only}/0`)) !== undefined;
}

export const isZone = (value: Value): boolean => typeof value === "string" && /^[a-z-]+\d+(-?[a-z]|-az\d)$/.test(value);

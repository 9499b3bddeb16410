import { MOST_STEPS, stepsOfText } from "./budget.ts";
import { isOnDemand, type Value } from "./value.ts";

const DEEPEST_VALUE = 100;
/** Smaller values are measured again faster than they are looked up. */
const WORTH_KEEPING = 64;

const sizes = new WeakMap<object, number>();

/**
 * Values share their parts, so forty locals that each name the last one twice make a trillion members at no cost. No
 * such value is handed out, because whoever compares or prints it would never finish.
 */
export const isTooLarge = (value: Value): boolean => sizeOf(value, 0) > MOST_STEPS;

function sizeOf(value: Value, depth: number): number {
  if (typeof value === "string") return 1 + stepsOfText(value.length);
  if (typeof value !== "object" || value === null) return 1;
  if (depth > DEEPEST_VALUE) return Number.POSITIVE_INFINITY;
  const known = sizes.get(value);
  if (known !== undefined) return known;
  if (isOnDemand(value)) return 1;
  let size = 1;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    size += sizeOf(member, depth + 1);
    if (size > MOST_STEPS) return size;
  }
  if (size > WORTH_KEEPING) sizes.set(value, size);
  return size;
}

import { invalid, undecided } from "../failure.ts";
import { computed } from "../operators.ts";
import { exact, integer, number } from "../scalars.ts";
import { convert } from "../types.ts";
import { list, typed, type Value } from "../value.ts";
import type { FunctionTable } from "./table.ts";

const LONGEST_RANGE = 1024;

const numbers = (values: Value[]): number[] => (values.length ? values.map(number) : invalid());

function range(...args: Value[]): Value {
  const [start = 0, end = 0, given] = args.length === 1 ? [0, number(args[0])] : numbers(args);
  const step = given ?? (end < start ? -1 : 1);
  if (step === 0 || (end - start) * step < 0) invalid();
  // Tenths add up differently with more bits.
  if (!Number.isInteger(step * 64) || !Number.isInteger(start * 64)) undecided();
  const length = Math.ceil((end - start) / step);
  const items = Array.from({ length: length <= LONGEST_RANGE ? length : invalid() }, (_, i) => start + i * step);
  return typed(items, { kind: "list", element: "number" });
}

function parseint(digits: Value, base: Value): Value {
  const radix = integer(base);
  if (typeof digits !== "string" || radix < 2 || radix > 62) return invalid();
  if (radix > 36) return undecided();
  const isValid = /^[+-]?[\da-z]+$/i.test(digits) && ![...digits].some((digit) => Number.parseInt(digit, 36) >= radix);
  return isValid ? exact(Number.parseInt(digits, radix)) : invalid();
}

/** Go divides two logarithms too, and takes each by the same method. */
const log = (value: Value, base: Value): Value => exact(Math.log(number(value)) / Math.log(number(base)));

export const NUMBERS: FunctionTable = {
  tonumber: (value) => convert(value, "number"),
  tobool: (value) => convert(value, "bool"),
  min: (...values) => numbers(values).reduce((a, b) => Math.min(a, b)),
  max: (...values) => numbers(values).reduce((a, b) => Math.max(a, b)),
  sum: (values) => numbers(list(values)).reduce((a, b) => computed(a + b)),
  abs: (value) => Math.abs(number(value)),
  floor: (value) => exact(Math.floor(number(value))),
  ceil: (value) => exact(Math.ceil(number(value))),
  signum: (value) => Math.sign(integer(value)),
  pow: (value, power) => computed(number(value) ** number(power)),
  log,
  parseint,
  range,
};

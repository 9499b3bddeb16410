import { parse as parseYaml } from "yaml";
import { compareText, sum } from "../../base/collections.ts";
import { formatAddress, formatRange, parseRange, type Range, subrange } from "../../base/ranges.ts";
import {
  entries,
  Invalid,
  isKnown,
  isMap,
  isSet,
  list,
  number,
  pick,
  text,
  toSet,
  truth,
  UNKNOWN,
  type Value,
} from "./value.ts";

type Fn = (...args: Value[]) => Value;

const LONGEST_RANGE = 1024;
const same = (a: Value, b: Value): boolean => JSON.stringify(a) === JSON.stringify(b);
const flatten = (value: Value): Value[] => (Array.isArray(value) ? value.flatMap<Value>(flatten) : [value]);
const orInvalid = <T>(value: T | undefined): T => {
  if (value === undefined) throw new Invalid();
  return value;
};
const fields = (value: Value): [string | number, Value][] => entries(orInvalid(isMap(value) ? value : undefined));
const rangeIn = (value: Value): Range => orInvalid(parseRange(value));

/** These only arrange their arguments' members, so members may be unknown. */
const ARRANGING: Record<string, Fn> = {
  length: (value) => (typeof value === "string" ? [...value].length : entries(value).length),
  element: (items, at) => pick(items, number(at) % list(items).length),
  concat: (...lists) => lists.flatMap(list),
  flatten: (items): Value => (flatten(items).includes(UNKNOWN) ? UNKNOWN : flatten(items)),
  keys: (map) => fields(map).map(([key]) => key),
  values: (map) => fields(map).map(([, value]) => value),
  lookup: (map, key, fallback) =>
    isMap(map) && !Object.hasOwn(map, text(key)) && fallback !== undefined
      ? fallback
      : pick(orInvalid(isMap(map) ? map : undefined), key),
  merge: (...maps) => Object.fromEntries(maps.filter((map) => map !== null).flatMap(fields)),
  zipmap: (keys, values) => Object.fromEntries(list(keys).map((key, i) => [text(key), pick(values, i)])),
  slice: (items, from, to) =>
    orInvalid(number(to) > list(items).length ? undefined : list(items).slice(number(from), number(to))),
  reverse: (items) => list(items).toReversed(),
  tolist: (items) => [...list(items)],
  tomap: (map) => map,
  one: (items) => orInvalid(list(items).length > 1 ? undefined : (list(items)[0] ?? null)),
  coalescelist: (...lists) => orInvalid(lists.find((items) => list(items).length)),
  sensitive: (value) => value,
  nonsensitive: (value) => value,
  setproduct(...lists) {
    const rows = lists.reduce<Value[][]>(
      (done, items) => done.flatMap((row) => list(items).map((item): Value[] => [...row, item])),
      [[]],
    );
    return lists.some(isSet) ? toSet(rows) : rows;
  },
  chunklist: (items, size) =>
    Array.from({ length: Math.ceil(list(items).length / Math.max(1, number(size))) }, (_, i) =>
      list(items).slice(i * number(size), (i + 1) * number(size)),
    ),
};

const COMPUTING: Record<string, Fn> = {
  toset: (items) => toSet(list(items)),
  tostring: (value) => (value === null ? null : text(value)),
  tonumber: (value) => (value === null ? null : number(value)),
  tobool: truth,
  sort: (items) => list(items).map(text).sort(compareText),
  distinct: (items) => [...new Map(list(items).map((item): [string, Value] => [JSON.stringify(item), item])).values()],
  compact: (items) => list(items).filter((item): boolean => item !== "" && item !== null),
  contains: (items, wanted) => list(items).some((item) => same(item, wanted)),
  index(items, wanted) {
    const at = list(items).findIndex((item) => same(item, wanted));
    return orInvalid(at < 0 ? undefined : at);
  },
  coalesce: (...values) => orInvalid(values.find((value) => value !== null && value !== "")),
  setunion: (...lists) => toSet(lists.flatMap(list)),
  setsubtract: (items, others) => toSet(list(items).filter((item) => !list(others).some((other) => same(item, other)))),
  range(...args) {
    const [start = 0, end = 0, given] = args.length === 1 ? [0, number(args[0])] : args.map(number);
    const step = given ?? (end < start ? -1 : 1);
    const length = Math.max(0, Math.ceil((end - start) / step));
    return Array.from({ length: orInvalid(length <= LONGEST_RANGE ? length : undefined) }, (_, i) => start + i * step);
  },
  min: (...values) => Math.min(...values.map(number)),
  max: (...values) => Math.max(...values.map(number)),
  sum: (values) => sum(list(values).map(number)),
  abs: (value) => Math.abs(number(value)),
  floor: (value) => Math.floor(number(value)),
  ceil: (value) => Math.ceil(number(value)),
  pow: (value, power) => number(value) ** number(power),
  log: (value, base) => Math.log(number(value)) / Math.log(number(base)),
  alltrue: (values) => list(values).every(truth),
  anytrue: (values) => list(values).some(truth),
  lower: (value) => text(value).toLowerCase(),
  upper: (value) => text(value).toUpperCase(),
  trimspace: (value) => text(value).trim(),
  startswith: (value, start) => text(value).startsWith(text(start)),
  endswith: (value, end) => text(value).endsWith(text(end)),
  trimprefix: (value, start) => (text(value).startsWith(text(start)) ? text(value).slice(text(start).length) : value),
  trimsuffix: (value, end) =>
    end !== "" && text(value).endsWith(text(end)) ? text(value).slice(0, -text(end).length) : value,
  join: (glue, ...lists) => lists.flatMap(list).map(text).join(text(glue)),
  split: (glue, value) => text(value).split(text(glue)),
  replace: (value, from, to) => (/^\/.*\/$/.test(text(from)) ? UNKNOWN : text(value).split(text(from)).join(text(to))),
  substr: (value, from, length) =>
    [...text(value)]
      .slice(number(from))
      .slice(0, number(length) < 0 ? undefined : number(length))
      .join(""),
  format,
  formatlist(pattern, ...args) {
    const length = args.find(Array.isArray)?.length ?? 1;
    return Array.from({ length }, (_, i) =>
      format(pattern, ...args.map((arg) => (Array.isArray(arg) ? pick(arg, i) : arg))),
    );
  },
  jsondecode: (value) => decode(JSON.parse, value),
  yamldecode: (value) => decode((source) => parseYaml(source, { logLevel: "error", merge: true }), value),
  cidrsubnet(parent, bits, at) {
    const outer = rangeIn(parent);
    return formatRange(orInvalid(subrange(outer, outer.prefix + number(bits), BigInt(Math.floor(number(at))))));
  },
  cidrsubnets(parent, ...sizes) {
    const outer = rangeIn(parent);
    let next = outer.start;
    return sizes.map((bits) => {
      const size = 1n << BigInt(outer.width - outer.prefix - number(bits));
      const range = orInvalid(
        subrange(outer, outer.prefix + number(bits), size ? (next - outer.start + size - 1n) / size : 0n),
      );
      next = range.end;
      return formatRange(range);
    });
  },
  cidrhost(parent, at) {
    const { width, start, end } = rangeIn(parent);
    return formatAddress(width, (number(at) < 0 ? end : start) + BigInt(Math.floor(number(at))));
  },
};

function decode(parse: (source: string) => Value, value: Value): Value {
  try {
    return parse(text(value));
  } catch {
    throw new Invalid();
  }
}

function format(pattern: Value, ...args: Value[]): Value {
  if (/%(?![%sv]|0?\d*d)/.test(text(pattern).replaceAll("%%", ""))) return UNKNOWN;
  let next = 0;
  return text(pattern).replace(/%(0?)(\d*)([%svd])/g, (_, zero: string, width: string, verb: string) =>
    verb === "%" ? "%" : text(args[next++]).padStart(Number(width), zero || " "),
  );
}

/** Terraform's functions, as far as lists, names and ranges need them. Any other gives an unknown. */
export function callFunction(name: string, args: Value[]): Value {
  if (Object.hasOwn(ARRANGING, name) && !args.includes(UNKNOWN)) return (ARRANGING[name] as Fn)(...args);
  if (Object.hasOwn(COMPUTING, name) && args.every(isKnown)) return (COMPUTING[name] as Fn)(...args);
  return UNKNOWN;
}

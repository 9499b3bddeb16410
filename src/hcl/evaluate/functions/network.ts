import { formatAddress, formatRange, parseRange, type Range, sizeOf, subrange } from "../../../base/ranges.ts";
import { invalid, undecided } from "../failure.ts";
import { integer, text } from "../scalars.ts";
import { listOfText, type Value } from "../value.ts";
import type { FunctionTable } from "./table.ts";

/** IPv6 with an IPv4 address at its end is valid, and beyond `parseRange`. */
const rangeIn = (value: Value): Range =>
  parseRange(text(value)) ?? (text(value).includes(":") && text(value).includes(".") ? undecided() : invalid());

function cidrsubnet(parent: Value, bits: Value, at: Value): Value {
  const outer = rangeIn(parent);
  // Terraform does not check for negative numbers, and gives ranges that make no sense.
  if (integer(bits) < 0 || integer(at) < 0) undecided();
  return formatRange(subrange(outer, outer.prefix + integer(bits), BigInt(integer(at))) ?? invalid());
}

function cidrsubnets(parent: Value, ...sizes: Value[]): Value {
  const outer = rangeIn(parent);
  let next = outer.start;
  const ranges = sizes.map(integer).map((bits) => {
    const prefix = outer.prefix + bits;
    if (bits < 1 || bits > 32 || prefix > outer.width) invalid();
    const size = 1n << BigInt(outer.width - prefix);
    const range = subrange(outer, prefix, (next - outer.start + size - 1n) / size) ?? invalid();
    next = range.end;
    return formatRange(range);
  });
  return listOfText(ranges);
}

function cidrhost(parent: Value, at: Value): Value {
  const { width, start, end } = rangeIn(parent);
  const address = (integer(at) < 0 ? end : start) + BigInt(integer(at));
  return address >= start && address < end ? formatAddress(width, address) : invalid();
}

function cidrnetmask(parent: Value): Value {
  const range = rangeIn(parent);
  return range.width === 32 ? formatAddress(32, 2n ** 32n - sizeOf(range)) : invalid();
}

export const NETWORK: FunctionTable = { cidrsubnet, cidrsubnets, cidrhost, cidrnetmask };

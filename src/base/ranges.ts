/** An IPv4 or IPv6 range. `end` is the first address after it. */
export interface Range {
  width: 32 | 128;
  prefix: number;
  start: bigint;
  end: bigint;
}

export function parseRange(text: unknown): Range | undefined {
  const [, address, length] = (typeof text === "string" && /^([\da-f.:]+)\/(\d{1,3})$/i.exec(text)) || [];
  if (!address) return undefined;
  const width = address.includes(":") ? 128 : 32;
  const number = width === 32 ? parseV4(address) : parseV6(address);
  const prefix = Number(length);
  if (number === undefined || prefix > width) return undefined;
  const size = 1n << BigInt(width - prefix);
  const start = number - (number % size);
  return { width, prefix, start, end: start + size };
}

function parseV4(address: string): bigint | undefined {
  const octets = address.split(".");
  if (octets.length !== 4 || !octets.every((octet) => /^\d+$/.test(octet) && Number(octet) < 256)) return undefined;
  return BigInt(octets.reduce((total, octet) => total * 256 + Number(octet), 0));
}

function parseV6(address: string): bigint | undefined {
  const [head = [], tail] = address.split("::").map((half) => (half ? half.split(":") : []));
  const gap = tail ? Math.max(0, 8 - head.length - tail.length) : 0;
  const groups = [...head, ...Array<string>(gap).fill("0"), ...(tail ?? [])];
  if (groups.length !== 8 || !groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, "0")).join("")}`);
}

export function formatAddress(width: Range["width"], number: bigint): string {
  if (width === 32) return [24n, 16n, 8n, 0n].map((shift) => (number >> shift) & 255n).join(".");
  const groups = number.toString(16).padStart(32, "0").match(/.{4}/g) ?? [];
  // The URL parser writes IPv6 in the canonical form that Terraform uses too.
  return new URL(`http://[${groups.join(":")}]`).hostname.slice(1, -1);
}

export const formatRange = ({ width, start, prefix }: Range): string => `${formatAddress(width, start)}/${prefix}`;

export const sizeOf = (range: Range): bigint => range.end - range.start;

export const overlap = (a: Range, b: Range): boolean => a.width === b.width && a.start < b.end && b.start < a.end;

/** The `number`th range of length `prefix` inside `parent`, as `cidrsubnet` counts them. */
export function subrange(parent: Range, prefix: number, number: bigint): Range | undefined {
  if (prefix < parent.prefix || prefix > parent.width || number < 0n) return undefined;
  const size = 1n << BigInt(parent.width - prefix);
  const start = parent.start + number * size;
  return start < parent.end ? { width: parent.width, prefix, start, end: start + size } : undefined;
}

/** The range of length `prefix` that holds `range`. */
export function enclosing(range: Range, prefix: number): Range {
  const size = 1n << BigInt(range.width - prefix);
  const start = range.start - (range.start % size);
  return { width: range.width, prefix, start, end: start + size };
}

/** Finds what overlaps a range without comparing all pairs: two ranges overlap only if one holds the other. */
export class RangeIndex<T> {
  private readonly exact = new Map<string, T>();
  private readonly inside = new Map<string, T>();

  add(range: Range, item: T): void {
    this.exact.set(bitsOf(range), item);
    for (const holder of prefixesOf(range)) this.inside.set(holder, item);
  }

  overlapping(range: Range): T | undefined {
    const holder = prefixesOf(range).find((bits) => this.exact.has(bits));
    return holder === undefined ? this.inside.get(bitsOf(range)) : this.exact.get(holder);
  }
}

const bitsOf = ({ width, start, prefix }: Range): string =>
  (width === 32 ? "4" : "6") + start.toString(2).padStart(width, "0").slice(0, prefix);

function prefixesOf(range: Range): string[] {
  const bits = bitsOf(range);
  return Array.from(bits, (_, i) => bits.slice(0, bits.length - i));
}

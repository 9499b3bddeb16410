import { damaged, entryTooLarge, MAX_DEPTH, MAX_ENTRY_BYTES, tooDeep } from "./limits.ts";
import type { Json } from "./values.ts";

const NOTHING = Buffer.alloc(0);
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** 2^53 has 16 digits. Written out, the pattern lets the engine leap over text that has none. */
const LONG_NUMBER = new RegExp("\\d".repeat(16));
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A bracket, a backslash or a control character, which needs a closer look. A quote counts 1, and any other byte 0. */
const MARK = 16;
const BYTE_WEIGHTS = new Uint8Array(256).fill(MARK, 0, 0x20);
for (const byte of Buffer.from("[]{}\\")) BYTE_WEIGHTS[byte] = MARK;
BYTE_WEIGHTS[QUOTE] = 1;

/** The summed weights of any two bytes. */
const PAIR_WEIGHTS = new Uint8Array(256 * 256);
const ROWS = new Map([0, 1, MARK].map((weight) => [weight, BYTE_WEIGHTS.map((other) => weight + other)]));
for (let byte = 0; byte < 256; byte++)
  PAIR_WEIGHTS.set(ROWS.get(BYTE_WEIGHTS[byte] as number) as Uint8Array, byte * 256);

/** Finds the end of one JSON value across chunks, by counting brackets. It checks no more than that. */
export class Span {
  /** What earlier chunks held of the value, and its place in the last one. Most values lie in one chunk. */
  private earlier: Buffer[] | undefined;
  private chunk: Buffer = NOTHING;
  private start = 0;
  private end = 0;
  private size = 0;
  private depth = 0;
  /** Its lowest bit says whether an odd number of quotes has gone by, so that this is the inside of a string. */
  private quotes = 0;
  /** 1 when a chunk ended on a backslash, so that the next one opens with an escaped byte. */
  private skip = 0;

  constructor(
    private readonly firstByte: number,
    private readonly keep: boolean,
    private readonly outerDepth: number,
    private readonly offset: number,
  ) {}

  /** Reads on from `start`. Gives the position after the value, or -1 if it goes on in the next chunk. */
  read(chunk: Buffer, words: DataView, start: number): number {
    const end =
      this.firstByte === QUOTE
        ? this.stringEnd(chunk, start)
        : (this.firstByte | 0x20) === 0x7b
          ? this.nestedEnd(chunk, words, start)
          : scalarEnd(chunk, start);
    if (this.keep) {
      this.size += (end < 0 ? chunk.length : end) - start;
      if (this.size > MAX_ENTRY_BYTES) throw entryTooLarge();
      if (end < 0) {
        this.earlier ??= [];
        this.earlier.push(chunk.subarray(start));
      } else {
        this.chunk = this.earlier ? Buffer.concat([...this.earlier, chunk.subarray(start, end)]) : chunk;
        this.start = this.earlier ? 0 : start;
        this.end = this.start + this.size;
      }
    }
    return end;
  }

  private stringEnd(chunk: Buffer, start: number): number {
    let i = start + this.skip;
    while (i < chunk.length) {
      const byte = chunk[i++] as number;
      if (byte === QUOTE && ++this.quotes === 2) return i;
      if (byte === BACKSLASH) i++;
      else if (byte < 0x20) throw damaged(this.offset);
    }
    this.skip = i - chunk.length;
    return -1;
  }

  /**
   * Every byte of a plan passes through this loop. A plan's strings are so short that a branch on each quote would be
   * mispredicted all the time, so quotes are only counted, four bytes at a time.
   */
  private nestedEnd(chunk: Buffer, words: DataView, start: number): number {
    const length = chunk.length;
    const maxDepth = MAX_DEPTH - this.outerDepth;
    const [ofByte, ofPair] = [BYTE_WEIGHTS, PAIR_WEIGHTS];
    let { depth, quotes } = this;
    let i = start + this.skip;
    while (i < length) {
      for (; i + 4 < length; i += 4) {
        const word = words.getInt32(i, true);
        const weight = (ofPair[word & 0xffff] as number) + (ofPair[word >>> 16] as number);
        if (weight >= MARK) break;
        quotes ^= weight;
      }
      let byte: number;
      let weight: number;
      do {
        byte = chunk[i++] as number;
        weight = ofByte[byte] as number;
        quotes ^= weight;
      } while (weight < MARK && i < length);

      // Setting this bit turns [ into { and ] into }.
      const folded = byte | 0x20;
      if (quotes & 1) {
        if (byte === BACKSLASH) i++;
        else if (byte < 0x20) throw damaged(this.offset);
      } else if (folded === 0x7b) {
        if (++depth > maxDepth) throw tooDeep();
      } else if (folded === 0x7d && --depth === 0) return i;
    }
    this.depth = depth;
    this.quotes = quotes;
    this.skip = i - length;
    return -1;
  }

  /** The value as text, or as much of it as `most` bytes hold. */
  text(most = this.size): string {
    return this.chunk.toString(undefined, this.start, Math.min(this.end, this.start + most));
  }

  /** Integers that a double cannot hold come back as strings, so that two of them never look the same. */
  parse(text = this.text()): Json {
    try {
      return JSON.parse(LONG_NUMBER.test(text) ? text.replace(STRING_OR_NUMBER, quoteIfUnsafe) : text);
    } catch {
      throw damaged(this.offset);
    }
  }
}

const quoteIfUnsafe = (token: string): string =>
  /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;

function scalarEnd(chunk: Buffer, start: number): number {
  for (let i = start; i < chunk.length; i++) {
    const byte = chunk[i] as number;
    if (byte <= 0x20 || byte === 0x2c || (byte | 0x20) === 0x7d) return i;
  }
  return -1;
}

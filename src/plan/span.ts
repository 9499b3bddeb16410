import { damaged, entryTooLarge, MAX_DEPTH, MAX_ENTRY_BYTES, tooDeep } from "./limits.ts";
import type { Json } from "./values.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** 2^53 has 16 digits. */
const SAFE_DIGITS = 15;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Finds the end of one JSON value across chunks, by counting brackets. It checks no more than that. */
export class Span {
  private pieces: Buffer[] = [];
  private size = 0;
  private depth = 0;
  private inString = false;
  /** 1 when a chunk ended on a backslash, so that the next one opens with an escaped byte. */
  private skip = 0;
  private digits = 0;
  private hasLongNumber = false;
  private readonly isScalar: boolean;

  constructor(
    firstByte: number,
    private readonly keep: boolean,
    private readonly outerDepth: number,
    private readonly offset: number,
  ) {
    this.isScalar = firstByte !== QUOTE && (firstByte | 0x20) !== 0x7b;
    this.hasLongNumber = this.isScalar;
  }

  /** Reads on from `start`. Gives the position after the value, or -1 if it goes on in the next chunk. */
  read(chunk: Buffer, start: number): number {
    const end = this.isScalar ? scalarEnd(chunk, start) : this.nestedEnd(chunk, start);
    if (this.keep) {
      const piece = chunk.subarray(start, end < 0 ? chunk.length : end);
      this.size += piece.length;
      if (this.size > MAX_ENTRY_BYTES) throw entryTooLarge();
      this.pieces.push(piece);
    }
    return end;
  }

  /** Every byte of a plan passes through this loop, so its state is kept in local variables. */
  private nestedEnd(chunk: Buffer, start: number): number {
    const length = chunk.length;
    const maxDepth = MAX_DEPTH - this.outerDepth;
    let { depth, inString, digits } = this;
    let i = start + this.skip;
    while (i < length) {
      if (inString) {
        do {
          const byte = chunk[i++] as number;
          if (byte > BACKSLASH) continue;
          if (byte === QUOTE) {
            inString = false;
            break;
          }
          if (byte === BACKSLASH) i++;
          else if (byte < 0x20) throw damaged(this.offset);
        } while (i < length);
        if (!inString && depth === 0) return i;
        continue;
      }
      const byte = chunk[i++] as number;
      if (byte === QUOTE) inString = true;
      else if (byte >= 0x30 && byte <= 0x39) {
        if (++digits > SAFE_DIGITS) this.hasLongNumber = true;
      } else {
        digits = 0;
        // Setting this bit turns [ into { and ] into }.
        const folded = byte | 0x20;
        if (folded === 0x7b) {
          if (++depth > maxDepth) throw tooDeep();
        } else if (folded === 0x7d && --depth === 0) return i;
      }
    }
    Object.assign(this, { depth, inString, digits, skip: i - length });
    return -1;
  }

  bytes(): Buffer {
    return this.pieces.length === 1 ? (this.pieces[0] as Buffer) : Buffer.concat(this.pieces);
  }

  /** Integers that a double cannot hold come back as strings, so that two of them never look the same. */
  parse(): Json {
    const text = this.bytes().toString();
    try {
      return JSON.parse(this.hasLongNumber ? text.replace(STRING_OR_NUMBER, quoteIfUnsafe) : text);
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

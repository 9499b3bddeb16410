import { damaged, MAX_DEPTH, tooDeep } from "./limits.ts";
import { Span } from "./span.ts";

/** Says what to do with a JSON value: take it whole, or go into it. Values without a selector are skipped. */
export interface Selector {
  take?(span: Span): void;
  field?(key: string): Selector | undefined;
  item?: Selector;
}

interface Frame {
  selector: Selector;
  isObject: boolean;
  expects: "first" | "key" | "colon" | "value" | "comma";
  next: Selector | undefined;
}

const [QUOTE, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('",:[]{}');

/** Cuts one JSON object into the entries that a selector asks for, whatever the chunking. */
export class Cutter {
  private readonly frames: Frame[];
  private span: Span | undefined;
  private taker: Selector | undefined;

  /** Starts just after the opening brace. */
  constructor(selector: Selector) {
    this.frames = [{ selector, isObject: true, expects: "first", next: undefined }];
  }

  /** Gives the position after the object, or -1 if it goes on. `offset` is the chunk's place in the stream. */
  read(chunk: Buffer, start: number, offset: number): number {
    const words = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    let i = start;
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      if (this.span) {
        i = this.span.read(chunk, words, i);
        if (i < 0) return -1;
        if (frame.expects === "colon") frame.next = frame.selector.field?.(String(this.span.parse()));
        else this.taker?.take?.(this.span);
        this.span = undefined;
      }
      while (i < chunk.length && (chunk[i] as number) <= 0x20) i++;
      if (i >= chunk.length) return -1;
      if (this.step(frame, chunk[i] as number, offset + i)) i++;
    }
    return i;
  }

  /** Acts on the first byte of a token. Gives false if a span starts there and has yet to read it. */
  private step(frame: Frame, byte: number, at: number): boolean {
    const { expects, isObject } = frame;
    if ((expects === "first" || expects === "comma") && byte === (isObject ? CLOSE_OBJECT : CLOSE_LIST)) {
      this.frames.pop();
      return true;
    }
    if (expects === "comma" || expects === "colon") {
      if (byte !== (expects === "comma" ? COMMA : COLON)) throw damaged(at);
      frame.expects = expects === "comma" && isObject ? "key" : "value";
      return true;
    }
    if (isObject && expects !== "value") {
      if (byte !== QUOTE) throw damaged(at);
      frame.expects = "colon";
      this.span = new Span(byte, true, this.frames.length, at);
      return false;
    }
    frame.expects = "comma";
    return this.startValue(isObject ? frame.next : frame.selector.item, byte, at);
  }

  private startValue(selector: Selector | undefined, byte: number, at: number): boolean {
    if (selector && ((byte === OPEN_OBJECT && selector.field) || (byte === OPEN_LIST && selector.item))) {
      if (this.frames.length >= MAX_DEPTH) throw tooDeep();
      this.frames.push({ selector, isObject: byte === OPEN_OBJECT, expects: "first", next: undefined });
      return true;
    }
    if (byte === COMMA || byte === CLOSE_LIST || byte === CLOSE_OBJECT) throw damaged(at);
    this.taker = selector;
    this.span = new Span(byte, selector?.take !== undefined, this.frames.length, at);
    return false;
  }
}

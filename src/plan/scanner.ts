import { Cutter, type Selector } from "./cutter.ts";
import { cutOff } from "./limits.ts";

export interface Listener {
  /** A JSON object starts. `prefix` is what stands before it on its line. */
  document(prefix: string): Selector;
  /** The opening of a line that belongs to no document. */
  noise(line: string): void;
}

const NEWLINE = 0x0a;
const OPEN_OBJECT = 0x7b;
const LINE_KEPT = 1024;
const LOOKAHEAD = 256;
/** The setup-terraform wrapper repeats the plan on such lines. */
const RUNNER_COMMAND = /^\s*(::|\[command\]|##\[)/;
/** After other text, only the keys that open a plan or state count: warnings quote HCL, braces and all. */
const OPENS_PLAN =
  /^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/;

/** Finds the JSON documents in a stream that may also hold warnings and log lines. */
export class Scanner {
  private cutter: Cutter | undefined;
  private line = "";
  private held: Buffer | undefined;
  private offset = 0;

  constructor(private readonly listener: Listener) {}

  push(next: Buffer, isLast = false): void {
    const chunk = this.held ? Buffer.concat([this.held, next]) : next;
    this.held = undefined;
    for (let i = 0; i >= 0 && i < chunk.length; ) {
      if (!this.cutter) i = this.readNoise(chunk, i, isLast);
      else {
        i = this.cutter.read(chunk, i, this.offset);
        if (i >= 0) this.cutter = undefined;
      }
    }
    this.offset += chunk.length - ((this.held as Buffer | undefined)?.length ?? 0);
  }

  end(): void {
    this.push(Buffer.alloc(0), true);
    if (this.cutter) throw cutOff();
    this.endLine();
  }

  private readNoise(chunk: Buffer, start: number, isLast: boolean): number {
    const brace = chunk.indexOf(OPEN_OBJECT, start);
    this.addNoise(chunk.subarray(start, brace < 0 ? chunk.length : brace));
    if (brace < 0) return -1;
    if (chunk.length - brace < LOOKAHEAD && !isLast) {
      this.held = chunk.subarray(brace);
      return -1;
    }
    if (this.opensDocument(chunk, brace)) {
      this.cutter = new Cutter(this.listener.document(this.line));
      this.line = "";
    } else this.addNoise(chunk.subarray(brace, brace + 1));
    return brace + 1;
  }

  private opensDocument(chunk: Buffer, brace: number): boolean {
    if (this.line.length >= LINE_KEPT && this.line.trim()) return false;
    if (RUNNER_COMMAND.test(this.line)) return false;
    const ahead = chunk.toString("latin1", brace, brace + LOOKAHEAD);
    if (!this.line.trim()) return /^\{\s*("|\}|$)/.test(ahead);
    const endsHere = chunk.length - brace < LOOKAHEAD && /^\{\s*("\w*"?)?\s*$/.test(ahead);
    return OPENS_PLAN.test(ahead) || endsHere;
  }

  private addNoise(bytes: Buffer): void {
    for (let start = 0; start < bytes.length; ) {
      const newline = bytes[start] === NEWLINE ? start : bytes.indexOf(NEWLINE, start);
      const end = Math.min(newline < 0 ? bytes.length : newline, start + LINE_KEPT - this.line.length);
      if (end > start) this.line += bytes.toString("utf8", start, end);
      if (newline < 0) return;
      this.endLine();
      start = newline + 1;
    }
  }

  private endLine(): void {
    if (this.line) this.listener.noise(this.line);
    this.line = "";
  }
}

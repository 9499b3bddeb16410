export interface Streams {
  stdin: AsyncIterable<Buffer>;
  out(text: string | Buffer): void;
  err(text: string): void;
  isTerminal: boolean;
  hasColour: boolean;
}

export const STATUS = { pass: 0, block: 1, error: 2, declined: 3 };

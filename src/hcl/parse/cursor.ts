/** The text is not valid HCL from this offset on. */
export class SyntaxFault extends Error {
  constructor(readonly at: number) {
    super(`invalid HCL at offset ${at}`);
  }
}

/** Far beyond what people write, and well within the call stack. */
const DEEPEST_NESTING = 250;

export const NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;
export const COMMENT = /(?:#|\/\/)[^\n]*|\/\*.*?\*\//sy;

/** A position in HCL text. Whatever looks ahead first steps over spaces and comments. */
export class Cursor {
  at: number;
  /** A line ends an attribute or an item of an object, but means nothing inside parentheses and square brackets. */
  private linesMatter = true;
  private depth = 0;

  constructor(readonly text: string) {
    this.at = text.startsWith("\ufeff") ? 1 : 0;
  }

  fail(at: number = this.at): never {
    throw new SyntaxFault(at);
  }

  /** The next character that matters: "\n" at the end of a line, and "" at the end of the text. */
  peek(): string {
    for (;;) {
      const char = this.text[this.at] ?? "";
      if (char === " " || char === "\t" || (char === "\n" && !this.linesMatter)) this.at++;
      else if (char === "\r" && this.text[this.at + 1] === "\n") this.at++;
      else if ((char !== "#" && char !== "/") || !this.matchHere(COMMENT)) return char;
    }
  }

  peekPastLines(): string {
    while (this.peek() === "\n") this.at++;
    return this.peek();
  }

  take(symbol: string): boolean {
    if (this.peek() !== symbol[0] || !this.text.startsWith(symbol, this.at)) return false;
    this.at += symbol.length;
    return true;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) this.fail();
  }

  /** Takes what a sticky pattern matches, with no space before it. */
  matchHere(pattern: RegExp): string | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  match(pattern: RegExp): string | undefined {
    this.peek();
    return this.matchHere(pattern);
  }

  name(): string {
    return this.match(NAME) ?? this.fail();
  }

  takeKeyword(word: string): boolean {
    const start = this.at;
    if (this.match(NAME) === word) return true;
    this.at = start;
    return false;
  }

  /** Reads something nested, in which lines may matter differently. */
  nested<T>(read: () => T, linesMatter: boolean = this.linesMatter): T {
    if (++this.depth > DEEPEST_NESTING) this.fail();
    const outer = this.linesMatter;
    this.linesMatter = linesMatter;
    const result = read();
    this.linesMatter = outer;
    this.depth--;
    return result;
  }
}

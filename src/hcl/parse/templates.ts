import { unescapeHcl } from "../../base/quoting.ts";
import type { Expr, Piece } from "./ast.ts";
import type { Cursor } from "./cursor.ts";

/** A template as it is written, before its directives are nested. Text is cut after each line. */
type Mark = string | Expr | Tag;

type Tag = { at: number } & (
  | { tag: "if"; condition: Expr }
  | { tag: "for"; keyName: string | undefined; valueName: string; collection: Expr }
  | { tag: "else" | "endif" | "endfor" }
);

/** A numeric escape has to name a character: no half of a surrogate pair, and nothing beyond U+10FFFF. */
const QUOTED_TEXT =
  /(?:[^"\\$%\r\n]+|\\(?:[nrt"\\]|(?!(?:u|U0000)[dD][89a-fA-F])(?:u|U000[\da-fA-F]|U0010)[\da-fA-F]{4})|\$\$\{|%%\{|[$%](?!\{))*/y;
const LINE_TEXT = /(?:[^$%\n]+|\$\$\{|%%\{|[$%](?!\{))*\n?/y;
export const HEREDOC = /<<-?[\p{ID_Start}_][\p{ID_Continue}-]*\r?\n/uy;

/** `for k, v in collection`, after the keyword. Expressions and templates write it alike. */
export function loopHeader(
  cursor: Cursor,
  expression: () => Expr,
): { keyName: string | undefined; valueName: string; collection: Expr } {
  const first = cursor.name();
  const second = cursor.take(",") ? cursor.name() : undefined;
  if (!cursor.takeKeyword("in")) cursor.fail();
  return { keyName: second && first, valueName: second ?? first, collection: expression() };
}

/** Reads quoted strings, heredocs and template files. */
export class TemplateReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly expression: () => Expr,
  ) {}

  quoted(): Expr {
    const { cursor } = this;
    const start = cursor.at++;
    const text = (): string => {
      const written = cursor.matchHere(QUOTED_TEXT) ?? "";
      return /[^ -[\]-z]/.test(written) ? unescapeHcl(written).normalize() : written;
    };
    const value = text();
    if (cursor.text[cursor.at] === '"') return { kind: "literal", value, start, end: ++cursor.at, parent: undefined };
    cursor.at = start + 1;
    const { marks, strips } = this.marks(text, () => cursor.text[cursor.at] === '"');
    cursor.at++;
    return this.template(start, marks, !strips && !marks.some(isTag));
  }

  heredoc(): Expr {
    const { cursor } = this;
    const start = cursor.at;
    const opening = cursor.matchHere(HEREDOC) ?? cursor.fail();
    const marker = opening.replace(/^<<-?/, "").trimEnd();
    const closes = (): boolean => {
      const end = cursor.text[cursor.at - 1] === "\n" ? cursor.text.indexOf("\n", cursor.at) : -1;
      return end >= 0 && cursor.text.slice(cursor.at, end).trim() === marker;
    };
    const { marks } = this.marks(() => this.line(), closes);
    cursor.at = cursor.text.indexOf(marker, cursor.at) + marker.length;
    return this.template(start, opening.startsWith("<<-") ? unindented(marks) : marks, false);
  }

  /** All of the text, as `templatefile` reads it. */
  whole(): Expr {
    const { cursor } = this;
    const { marks } = this.marks(
      () => this.line(),
      () => cursor.at >= cursor.text.length,
    );
    return this.template(0, marks, false);
  }

  private line(): string {
    return (this.cursor.matchHere(LINE_TEXT) ?? "").replace(/\$\$\{|%%\{/g, (escaped) => escaped.slice(1)).normalize();
  }

  private marks(text: () => string, isAtEnd: () => boolean): { marks: Mark[]; strips: boolean } {
    const { cursor } = this;
    const marks: Mark[] = [];
    let strips = false;
    let stripsNext = false;
    while (!isAtEnd()) {
      const at = cursor.at;
      const opening = cursor.matchHere(/[$%]\{~?/y);
      if (!opening) {
        const piece = text();
        if (cursor.at === at) cursor.fail();
        marks.push(stripsNext ? piece.trimStart() : piece);
        stripsNext = false;
        continue;
      }
      const previous = marks.at(-1);
      if (opening.endsWith("~") && typeof previous === "string") marks[marks.length - 1] = previous.trimEnd();
      stripsNext = cursor.nested(() => {
        marks.push(opening.startsWith("$") ? this.expression() : this.tag(at));
        return (cursor.match(/~?\}/y) ?? cursor.fail()) === "~}";
      }, false);
      strips ||= stripsNext || opening.endsWith("~");
    }
    return { marks, strips };
  }

  private tag(at: number): Tag {
    const tag = this.cursor.name();
    if (tag === "if") return { at, tag, condition: this.expression() };
    if (tag === "for") return { at, tag, ...loopHeader(this.cursor, this.expression) };
    return tag === "else" || tag === "endif" || tag === "endfor" ? { at, tag } : this.cursor.fail(at);
  }

  private template(start: number, marks: Mark[], isPlain: boolean): Expr {
    const parts = isPlain ? (marks as (string | Expr)[]) : marks.flatMap(expressionsOf);
    const content = isPlain ? parts : this.nest(marks);
    return { kind: "template", parts, isPlain, content, start, end: this.cursor.at, parent: undefined };
  }

  /** Puts what stands between a directive and its end inside that directive. */
  private nest(marks: Mark[]): Piece[] {
    const { cursor } = this;
    let next = 0;
    const takes = (tag: Tag["tag"]): boolean => {
      const mark = marks[next];
      if (mark === undefined || !isTag(mark) || mark.tag !== tag) return false;
      next++;
      return true;
    };
    const directive = (mark: Tag): Piece | undefined => {
      if (mark.tag === "if") {
        const [yes, no] = [pieces(), takes("else") ? pieces() : []];
        return takes("endif") ? { kind: "if-directive", condition: mark.condition, yes, no } : undefined;
      }
      if (mark.tag !== "for") return undefined;
      const { keyName, valueName, collection } = mark;
      const body = pieces();
      return takes("endfor") ? { kind: "for-directive", keyName, valueName, collection, body } : undefined;
    };
    const pieces = (): Piece[] => {
      const found: Piece[] = [];
      for (let mark = marks[next]; mark !== undefined; mark = marks[next]) {
        const one = mark;
        if (isTag(one) && one.tag !== "if" && one.tag !== "for") break;
        next++;
        found.push(isTag(one) ? (cursor.nested(() => directive(one)) ?? cursor.fail(one.at)) : one);
      }
      return found;
    };
    const all = pieces();
    return next < marks.length ? cursor.fail((marks[next] as Tag).at) : all;
  }
}

const isTag = (mark: Mark): mark is Tag => typeof mark !== "string" && "tag" in mark;

function expressionsOf(mark: Mark): Expr[] {
  if (typeof mark === "string") return [];
  if (!isTag(mark)) return [mark];
  return mark.tag === "if" ? [mark.condition] : mark.tag === "for" ? [mark.collection] : [];
}

/** `<<-` takes from each line the spaces that all lines start with. Blank lines do not count, and stay as they are. */
function unindented(marks: Mark[]): Mark[] {
  const indents = marks.map((mark, i) => {
    const previous = marks[i - 1] ?? "\n";
    if (typeof previous !== "string" || !previous.endsWith("\n")) return undefined;
    if (typeof mark !== "string") return 0;
    return mark.endsWith("\n") && !mark.trim() ? undefined : mark.length - mark.trimStart().length;
  });
  const least = indents.reduce<number>((low, indent) => Math.min(low, indent ?? low), Number.POSITIVE_INFINITY);
  return marks.map((mark, i) => (typeof mark === "string" && indents[i] !== undefined ? mark.slice(least) : mark));
}

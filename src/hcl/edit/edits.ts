import { append, groupBy, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { FileText } from "../files.ts";
import type { Located } from "../parse/ast.ts";
import type { SourceTree } from "../tree.ts";
import { realign } from "./layout.ts";
import { type Edit, lineBreaks } from "./wrap.ts";

/** A part of a text that was just written, with the longest line that may stay in it. */
interface Touched extends Located {
  room: number;
}

/** Breaking a line also realigns its neighbours, so one that is only a little too long is left alone. */
const ROOM = 132;

/** How much longer a line may get that was long before. Its author does not mind long lines. */
const SLACK = 24;

/** Collects changes to the text of files, and applies them together. */
export class Edits {
  private readonly edits = new Map<string, Edit[]>();
  private readonly endings = new Map<string, string[]>();

  constructor(private readonly tree: SourceTree) {}

  replace(path: string, { start, end }: Located, text: string): void {
    append(this.edits, path, { start, end, text });
  }

  insert(path: string, at: number, text: string): void {
    this.replace(path, { start: at, end: at }, text);
  }

  /** Adds a block at the end of a file, which need not exist yet. */
  addBlock(path: string, text: string): void {
    append(this.endings, path, text);
  }

  /** Takes over the changes that were collected elsewhere for the same tree. */
  include(other: Edits): void {
    for (const [path, edits] of other.edits) for (const edit of edits) append(this.edits, path, edit);
    for (const [path, blocks] of other.endings) for (const block of blocks) this.addBlock(path, block);
  }

  apply(): SourceTree {
    const files = new Map<string, FileText>();
    for (const path of new Set([...this.edits.keys(), ...this.endings.keys()])) {
      const { text, encoding } = this.tree.read(path) ?? { text: "", encoding: "utf8" };
      const model = text || (this.tree.root.files[0]?.text ?? "");
      const newline = model.includes("\r\n") ? "\r\n" : "\n";
      const edits = [...(this.edits.get(path) ?? []), ...this.ending(path, text)];
      const spelled = (added: string): string => {
        const lines = added.replace(/\r?\n/g, newline);
        if (encoding === "latin1" && /[^\0-\xff]/.test(lines))
          throw new Declined(`${path} is not UTF-8, and cannot hold the new keys`);
        return lines;
      };
      const withEdits = (source: string, some: Edit[]): [string, Touched[]] =>
        splice(
          source,
          some.map((edit) => ({ ...edit, text: spelled(edit.text) })),
        );
      const { parser } = this.tree;
      const aligned = ([source, touched]: [string, Touched[]]): string =>
        realign(source, parser.tokens(source), touched);
      const [edited, touched] = withEdits(text, edits);
      const tidy = aligned([edited, touched]);
      const body = parser.parse(tidy, path);
      const breaks = "errorAt" in body ? [] : lineBreaks(tidy, body, roomByLine(edited, touched));
      files.set(path, { text: breaks.length ? aligned(withEdits(tidy, breaks)) : tidy, encoding });
    }
    return this.tree.withFiles(files);
  }

  private ending(path: string, text: string): Edit[] {
    const blocks = this.endings.get(path);
    if (!blocks) return [];
    const gap = !text.trim() || /\n\r?\n$/.test(text) ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    return [{ start: text.length, end: text.length, text: `${gap}${unique(blocks).join("\n\n")}\n` }];
  }
}

/** The new text, and where the edits lie in it. */
function splice(text: string, edits: Edit[]): [string, Touched[]] {
  const distinct = [...groupBy(edits, ({ start, end, text }) => `${start} ${end} ${text}`).values()].map(
    ([edit]) => edit as Edit,
  );
  const touched: Touched[] = [];
  let result = "";
  let copied = 0;
  for (const edit of distinct.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Declined("two of its changes fall on the same expression");
    result += text.slice(copied, edit.start);
    const start = result.length + unchangedLines(text.slice(edit.start, edit.end), edit.text);
    result += edit.text;
    touched.push({ start, end: result.length, room: roomFor(text, edit) });
    copied = edit.end;
  }
  return [result + text.slice(copied), touched];
}

/** The length of the lines that two texts start with alike. */
function unchangedLines(old: string, fresh: string): number {
  let same = 0;
  while (same < old.length && same < fresh.length - 1 && old[same] === fresh[same]) same++;
  return old.slice(0, same).lastIndexOf("\n") + 1;
}

function roomFor(text: string, { start, end }: Located): number {
  if (start === end) return ROOM;
  const lineEnd = text.indexOf("\n", end);
  const lines = text.slice(text.lastIndexOf("\n", start) + 1, lineEnd < 0 ? undefined : lineEnd).split("\n");
  return lines.reduce((room, { length }) => (length > 120 ? Math.max(room, length + SLACK) : room), ROOM);
}

/** The longest that each touched line may be, by its number. Aligning changes offsets, but no line numbers. */
function roomByLine(text: string, touched: Touched[]): Map<number, number> {
  const rooms = new Map<number, number>();
  let [line, counted] = [0, 0];
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
  for (const { start, end, room } of touched)
    for (let n = lineAt(start), last = lineAt(end); n <= last; n++) rooms.set(n, room);
  return rooms;
}

import { append, groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { FileText } from "../files.ts";
import type { Located } from "../parse/ast.ts";
import type { SourceTree } from "../tree.ts";
import { realign } from "./layout.ts";

interface Edit extends Located {
  text: string;
}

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
      const [edited, touched] = splice(
        text,
        edits.map((edit) => ({ ...edit, text: spelled(edit.text) })),
      );
      files.set(path, { text: realign(edited, this.tree.parser.tokens(edited), touched), encoding });
    }
    return this.tree.withFiles(files);
  }

  private ending(path: string, text: string): Edit[] {
    const blocks = this.endings.get(path);
    if (!blocks) return [];
    const gap = !text.trim() || /\n\r?\n$/.test(text) ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    return [{ start: text.length, end: text.length, text: `${gap}${blocks.join("\n\n")}\n` }];
  }
}

/** The new text, and where the edits lie in it. */
function splice(text: string, edits: Edit[]): [string, Located[]] {
  const distinct = [...groupBy(edits, ({ start, end, text }) => `${start} ${end} ${text}`).values()].map(
    ([edit]) => edit as Edit,
  );
  const touched: Located[] = [];
  let result = "";
  let copied = 0;
  for (const edit of distinct.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Declined("two of its changes fall on the same expression");
    result += text.slice(copied, edit.start);
    touched.push({ start: result.length, end: result.length + edit.text.length });
    result += edit.text;
    copied = edit.end;
  }
  return [result + text.slice(copied), touched];
}

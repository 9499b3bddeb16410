import { type StructuredPatchHunk, structuredPatch } from "diff";
import { compareText } from "../base/collections.ts";
import type { SourceTree } from "../hcl/tree.ts";
import type { Secrets } from "../plan/secrets.ts";

export interface FileChange {
  path: string;
  /** Relative to the work tree. */
  name: string;
  before: Buffer | undefined;
  after: Buffer;
}

export function changesIn({ workTree, edited }: SourceTree): FileChange[] {
  const changes = Array.from(edited, ([link, { text, encoding }]): FileChange => {
    const path = workTree.locate(link) ?? link;
    const old = workTree.read(path);
    return {
      path,
      name: workTree.nameOf(path),
      before: old && Buffer.from(old.text, old.encoding),
      after: Buffer.from(text, encoding),
    };
  });
  return changes.filter(({ before, after }) => !before?.equals(after)).sort((a, b) => compareText(a.name, b.name));
}

/** A patch for `git apply`, with less context where more would show a secret. Undefined if even the least would. */
export function patchOf(changes: FileChange[], secrets: Pick<Secrets, "hidesText">): Buffer | undefined {
  const parts = changes.map((change) => {
    for (const context of [3, 2, 1]) {
      const patch = filePatch(change, context);
      if (!secrets.hidesText(patch.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm, ""))) return patch;
    }
    return undefined;
  });
  return parts.includes(undefined) ? undefined : Buffer.concat(parts as Buffer[]);
}

/** Latin-1 maps every byte to one character, so any encoding and any line end comes through as it is. */
function filePatch({ name, before, after }: FileChange, context: number): Buffer {
  const text = after.toString("latin1");
  const { hunks } =
    before || !text.endsWith("\n")
      ? structuredPatch("", "", before?.toString("latin1") ?? "", text, "", "", { context })
      : { hunks: [wholeFile(text)] };
  const [a, b] = [gitPath(`a/${name}`), gitPath(`b/${name}`)];
  const tab = name.includes(" ") && !a.startsWith('"') ? "\t" : "";
  const lines = [
    `diff --git ${a} ${b}`,
    ...(before ? [`--- ${a}${tab}`] : ["new file mode 100644", "--- /dev/null"]),
    `+++ ${b}${tab}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldLines ? oldStart : oldStart - 1},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ];
  return Buffer.from(`${lines.join("\n")}\n`, "latin1");
}

/** A new file can be long, and needs no comparing. */
function wholeFile(text: string): StructuredPatchHunk {
  const lines = text.slice(0, -1).split("\n");
  return { oldStart: 1, oldLines: 0, newStart: 1, newLines: lines.length, lines: lines.map((line) => `+${line}`) };
}

function gitPath(path: string): string {
  const bytes = Buffer.from(path).toString("latin1");
  const escaped = bytes.replace(/[^ !#-[\]-~]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return escaped === bytes ? path : `"${escaped}"`;
}

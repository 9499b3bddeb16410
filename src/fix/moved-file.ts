import { basename, join } from "node:path";
import { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource, SourceTree } from "../hcl/tree.ts";
import { type Move, movedBlock } from "./from-plan/moves.ts";

/** OpenTofu ignores `x.tf` where there is an `x.tofu`, and Terraform ignores the latter. The file has to suit both. */
function movedFileOf({ dir, files, opaque }: ModuleSource): string {
  const names = [...files, ...opaque].map(({ name }) => basename(name));
  if (names.length && !names.some((name) => name.endsWith(".tf"))) return join(dir, "moved.tofu");
  let stem = "moved";
  while (names.includes(`${stem}.tofu`)) stem = `${stem}_blocks`;
  return join(dir, `${stem}.tf`);
}

export function addMoves(edits: Edits, root: ModuleSource, moves: Move[]): void {
  const path = movedFileOf(root);
  for (const move of moves) edits.addBlock(path, movedBlock(move));
}

/** The tree with moves in its root. There may be many thousands, so a new file is written as it is, and not laid out again. */
export function withMoves(tree: SourceTree, moves: Move[], heading: string | undefined): SourceTree {
  if (!moves.length) return tree;
  const path = movedFileOf(tree.root);
  const blocks = `${heading ? `# ${heading}\n` : ""}${moves.map(movedBlock).join("\n\n")}`;
  if (tree.read(path)) {
    const edits = new Edits(tree);
    edits.addBlock(path, blocks);
    return edits.apply();
  }
  const newline = tree.root.files[0]?.text.includes("\r\n") ? "\r\n" : "\n";
  return tree.withFiles(new Map([[path, { text: `${blocks}\n`.replaceAll("\n", newline), encoding: "utf8" }]]));
}

import { basename, join } from "node:path";
import type { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource } from "../hcl/tree.ts";
import { type Move, movedBlock } from "./from-plan/moves.ts";

/** OpenTofu ignores `x.tf` where there is an `x.tofu`, and Terraform ignores the latter. The file has to suit both. */
function movedFileOf({ dir, files, opaque }: ModuleSource): string {
  const names = [...files, ...opaque].map(({ name }) => basename(name));
  if (names.length && !names.some((name) => name.endsWith(".tf"))) return join(dir, "moved.tofu");
  let stem = "moved";
  while (names.includes(`${stem}.tofu`)) stem = `${stem}_blocks`;
  return join(dir, `${stem}.tf`);
}

export function addMoves(edits: Edits, root: ModuleSource, moves: Move[], heading?: string): void {
  const path = movedFileOf(root);
  for (const [i, move] of moves.entries())
    edits.addBlock(path, `${heading && !i ? `# ${heading}\n` : ""}${movedBlock(move)}`);
}

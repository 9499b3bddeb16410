import type { FixReport } from "../fix-model.ts";
import { plain } from "../text.ts";

export const fixJson = (fix: FixReport): object =>
  fix.status === "declined"
    ? fix
    : {
        status: fix.status,
        summary: plain(fix.summary),
        notes: fix.notes.map((note) => plain(note)),
        patch: fix.patch?.toString(),
        moved: fix.moves,
        script: fix.script,
      };

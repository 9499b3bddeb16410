import type { Move } from "../fix/from-plan/moves.ts";
import type { FileChange } from "../fix/patch.ts";
import type { Text } from "./text.ts";

/** A fix that is offered. It is `checked` once Terraform has planned it. */
export interface Offer {
  status: "unchecked" | "checked";
  summary: Text;
  notes: Text[];
  /** Missing if the fix changes no file, or if its lines hold a sensitive value. */
  patch: Buffer | undefined;
  /** The files that it changes, whole. They may hold sensitive values, and go into no report. */
  files: FileChange[];
  moves: Move[];
  script: string | undefined;
}

export type FixReport = (Offer | { status: "declined"; reason: string }) & {
  /** A remedy that needs no state moves, where the one above needs them or is declined. */
  inCode?: Offer | undefined;
};

/** The fix that a pull request can carry by itself, if there is one. */
export const inCodeOffer = (fix: FixReport | undefined): Offer | undefined =>
  fix?.inCode ?? (fix && fix.status !== "declined" && !fix.script ? fix : undefined);

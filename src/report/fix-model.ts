import type { Move } from "../fix/from-plan/moves.ts";
import type { FileChange } from "../fix/patch.ts";
import { say, type Text } from "./text.ts";

/** A fix that is offered. It is `checked` once Terraform has planned it. */
export interface Offer {
  status: "unchecked" | "checked";
  /** What the fix does, and then its `proof`. */
  summary: Text;
  /** Whether Terraform has planned it, and what that plan still destroys. */
  proof: Text;
  /** The IDs of the findings that it mends. */
  findings: string[];
  notes: Text[];
  /** Missing if the fix changes no file, or if its lines hold a sensitive value. */
  patch: Buffer | undefined;
  /** The files that it changes, whole. They may hold sensitive values, and go into no report. */
  files: FileChange[];
  moves: Move[];
  script: string | undefined;
}

export type FixReport = (Offer | { status: "declined"; reason: string }) & {
  /** A remedy that needs no state moves, where the one above needs them. Beside a decline it mends only some findings. */
  inCode?: Offer | undefined;
};

/** The fix that a pull request can carry by itself, if there is one. */
export const inCodeOffer = (fix: FixReport | undefined): Offer | undefined =>
  fix?.inCode ?? (fix && fix.status !== "declined" && !fix.script ? fix : undefined);

/** What is said beside a script for which there is a remedy without state moves. */
export const anotherWay = (fix: FixReport): Text[] =>
  fix.status !== "declined" && fix.inCode
    ? [say`There is another way, which needs no state moves and no override: ${"shiftguard fix --in-code"}.`]
    : [];

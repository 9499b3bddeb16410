import type { Location } from "../hcl/tree.ts";
import type { Text } from "./text.ts";

/** The edits that an audit tries on a list. `append-low` writes a member last that sorts before the others. */
export type EditKind =
  "remove-first" | "remove-middle" | "swap" | "insert-front" | "append" | "append-low" | "drop-last";

/** Whether an argument is known to force a replacement, may do so, or is changed in place. */
export type Severity = "destroys" | "may-replace" | "rewrites";

export interface NamedList {
  name: string;
  location: Location | undefined;
  /** Its members come from a lookup, so it can change with no commit. */
  isLive: boolean;
}

/** One root module, in one environment, that a risk applies to. */
export interface Reach {
  root: string;
  environment: string | undefined;
  calls: string[];
}

/** What an audit knows of a risk, beyond what every finding has. */
export interface RiskFacts {
  /** The list of the worst edit comes first. */
  lists: NamedList[];
  edit: Text;
  loss: Text;
  severity: Severity;
  /** The figures count stand-ins, because the source does not give the members. */
  isEstimate: boolean;
  command: string;
  reaches: Reach[];
  /** How many objects each edit that was tried hits needlessly, at worst. */
  tried: { edit: EditKind; destroyed: number; rewritten: number }[];
}

/** A risk that a `shiftguard:ignore` comment accepts. */
export interface AcceptedRisk {
  location: Location;
  reason: string;
}

/** How far the audit of one root module got. */
export interface Coverage {
  isExample: boolean;
  /** Files that could not be read, each with the reason. */
  unreadFiles: { file: string; why: string }[];
  /** The sources of modules that are neither in the work tree, nor downloaded, nor well known. */
  unreadModules: string[];
  /** Blocks whose instances could not be worked out, so that no edit was tried on them. */
  untried: string[];
  accepted: AcceptedRisk[];
  /** The IDs of findings that reach this root too, and are listed under another. */
  shared: string[];
}

/** Whether a root is short of a pass although it lists no finding of its own. */
export const isUnsettled = (coverage: Coverage | undefined): boolean =>
  coverage !== undefined && coverage.shared.length + coverage.unreadFiles.length > 0;

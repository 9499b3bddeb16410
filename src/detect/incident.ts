import type { List } from "../hcl/what-if/lists.ts";
import type { Series } from "../objects/series.ts";
import type { Source } from "../plan/configuration.ts";
import type { Lookup, Slot } from "../plan/model.ts";
import type { Path } from "../plan/values.ts";
import type { Rule } from "./rules.ts";

/** In order of precedence: where several causes act together, the first names the finding. */
export const CAUSES = [
  "index-shift",
  "derived-value",
  "rekeyed",
  "unknown-value",
  "positional-pick",
  "reordered-list",
] as const;

export type Cause = (typeof CAUSES)[number];
export type Confidence = "certain" | "likely";

/** A rule, and the block and argument that it held for. */
export interface Evidence {
  rule: Rule;
  block: string;
  path?: Path | undefined;
  list?: List | undefined;
}

/** One sign of a cause: in a series, or in one object. */
export interface Origin {
  cause: Cause;
  confidence: Confidence;
  because?: Evidence[];
  sources: Source[];
  /** The list that was edited, where an experiment shows it. */
  list?: List | undefined;
  series?: Series;
  slot?: Slot;
  /** The argument that shows the cause. */
  path?: Path;
  /** How a derived range, or a list of nested blocks, changes. */
  motion?: "slides" | "is resized" | "shifts" | "is paired anew";
  /** A data source that may be behind it all. */
  lookup?: Lookup | undefined;
  /** For a pick: the object that is left, and its sibling that is taken. */
  left?: Slot | undefined;
  taken?: Slot | undefined;
}

/** A value that follows position, and has to be held where it is for the object to survive. */
export interface Pin {
  slot: Slot;
  path: Path;
  present: string;
  planned: string;
}

/** What one pass has found. `joins` are origins that belong to one finding. */
export interface Signs {
  origins: Map<Series | Slot, Origin>;
  pins: Pin[];
  joins: [Origin, Origin][];
}

export const noSigns = (): Signs => ({ origins: new Map(), pins: [], joins: [] });

/** One root cause with all that follows from it. */
export interface Incident {
  cause: Cause;
  confidence: Confidence;
  /** The origin that tells the story best comes first. */
  origins: [Origin, ...Origin[]];
  /** What carries the harm from the origins to other objects. */
  because?: Evidence[];
  /** Exist, are still wanted, and would be destroyed. */
  avoidable: Slot[];
  /** Would be changed in place into something that they were not meant to be. */
  altered: Slot[];
  /** Belong to the blocks involved, and are meant to go. */
  intended: Slot[];
  pins: Pin[];
}

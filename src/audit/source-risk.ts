import { sum } from "../base/collections.ts";
import type { Effect } from "../catalogue/effects.ts";
import type { Cause } from "../detect/incident.ts";
import type { Location } from "../hcl/tree.ts";
import type { NamedList } from "../report/audit-model.ts";
import { costOf } from "../report/wording/finding.ts";
import type { Dependence } from "./experiments/evidence.ts";
import type { Outcome, Victim } from "./experiments/losses.ts";
import type { Environment } from "./inputs/environments.ts";
import type { Root } from "./inputs/roots.ts";

/** One way in which a block depends on a list. */
export interface Hit {
  block: string;
  /** Names the declaration, and is the same through every root and call. */
  declaration: string;
  /** The folder of the module that has the declaration. */
  dir: string;
  /** Of the argument, or of the call if the block is in somebody else's module. */
  location: Location | undefined;
  isForeign: boolean;
  /** The text of a computed argument, unless it holds a string other than a range, which could be a secret. */
  formula: string | undefined;
  dependence: Dependence;
  argument: string | undefined;
  effect: Effect;
}

/** What the experiments on one list, or on parallel lists, showed in one environment. It holds nothing sensitive. */
export interface SourceRisk {
  root: Root;
  environment: Pick<Environment, "name" | "files" | "workspace">;
  cause: Cause;
  lists: [NamedList, ...NamedList[]];
  shape: "list" | "set" | "map" | "number" | "lookup";
  /** What the members are called, where that is known and may be shown. */
  members: (string | undefined)[];
  isEstimate: boolean;
  /** The weightiest comes first. */
  hits: [Hit, ...Hit[]];
  blocks: string[];
  /** The arguments that hold a range which follows a position or a length. */
  ranges: { block: string; argument: string }[];
  keys: [address: string, key: string][];
  outcomes: Outcome[];
  /** Whether the addresses in the outcomes are real ones that may be shown. */
  hasAddresses: boolean;
}

/** These exist only in the state. At most a provisioner runs again, so they count for little. */
const isPlaceholder = ({ type }: Victim): boolean => type === "null_resource" || type === "terraform_data";

const weightOf = (victims: Victim[]): number =>
  sum(victims.map((victim) => (isPlaceholder(victim) ? 0.1 : costOf([victim]))));

/** What may be replaced counts half. Rewrites in place never add up to one destroyed object. */
export const costOfOutcome = ({ destroyed, endangered, rewritten }: Outcome): number =>
  weightOf(destroyed) + weightOf(endangered) / 2 + rewritten.length / (rewritten.length + 1) / 4;

/** An edit that is sure to destroy comes before any other. Of equals, an insertion, by which nobody means to lose anything. */
export const worstOutcome = ({ outcomes }: SourceRisk): Outcome =>
  outcomes.toSorted(
    (a, b) =>
      Math.sign(b.destroyed.length) - Math.sign(a.destroyed.length) ||
      costOfOutcome(b) - costOfOutcome(a) ||
      Number(b.edit === "insert-front") - Number(a.edit === "insert-front"),
  )[0] as Outcome;

/** An input that nobody is known to set counts half. */
export const costOfRisk = (risk: SourceRisk): number =>
  costOfOutcome(worstOutcome(risk)) / (risk.isEstimate && risk.shape !== "lookup" ? 2 : 1);

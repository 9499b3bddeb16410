import type { Cause, Confidence } from "../detect/incident.ts";
import type { Move } from "../fix/from-plan/moves.ts";
import type { Location } from "../hcl/tree.ts";
import { type Coverage, isUnsettled, type RiskFacts } from "./audit-model.ts";
import type { FixReport } from "./fix-model.ts";
import type { Text } from "./text.ts";

export type Verdict = "pass" | "warn" | "block";
export type Evidence = "plan" | "state" | "source";

/** One entry of the edited list. A missing position means that it is new, or gone. */
export interface Member {
  name: string;
  from: number | undefined;
  to: number | undefined;
  destroyed: number;
  altered: number;
  loses: string[];
}

/** A value that has to be held. The values are missing where they are sensitive. */
export interface PinNote {
  address: string;
  attribute: string;
  keep: string | undefined;
  planned: string | undefined;
  isNew: boolean;
}

/** What an edit that nobody has made yet would destroy. */
export interface Forecast {
  edit: Text;
  destroys: string[];
}

/** One piece of evidence for a verdict. */
export interface Reason {
  rule: string;
  /** What the plan states comes first, then what an experiment on the source shows, and last a rule of thumb. */
  rank: "plan" | "experiment" | "rule-of-thumb";
  sentence: Text;
}

/** Everything here may be shown: sensitive values are left out before a finding is made. */
export interface Finding {
  id: string;
  cause: Cause;
  confidence: Confidence;
  /** A risk that an audit sees, as opposed to a change that the plan holds. */
  isLatent: boolean;
  status: "blocks" | "warns" | "accepted";
  /** For ranking: the number of objects at stake, with extra weight for what cannot be had back. */
  cost: number;
  title: Text;
  explanation: Text;
  because: Reason[];
  hazards: Text[];
  remedy: Text;
  triggers: string[];
  blocks: string[];
  avoidable: string[];
  altered: string[];
  intended: string[];
  keys: [address: string, key: string][];
  members: Member[];
  pins: PinNote[];
  forecasts: Forecast[];
  /** HCL to paste. */
  suggestion: string | undefined;
  moves: Move[];
  script: string | undefined;
  locations: Location[];
  /** Only for a risk that an audit sees. */
  risk?: RiskFacts;
}

/** A subnet or association that is replaced for some other reason. */
export interface Replacement {
  id: string;
  address: string;
  reason: Text;
  status: "blocks" | "noted" | "accepted";
}

export interface PlanReport {
  name: string;
  /** Tells this plan from the others in a stream from run to run, where `name` does not. */
  identity?: string | undefined;
  evidence: Evidence[];
  findings: Finding[];
  replacements: Replacement[];
  ignored: number;
  notes: Text[];
  /** Why this plan could not have shown a loss, as with an empty state. Every format shows these prominently. */
  cautions?: Text[];
  fix?: FixReport | undefined;
  /** Only in an audit that read the source. */
  coverage?: Coverage;
  /** Why the plan could not be had or read, or was not finished: then there may be findings too.
   * `detail` is Terraform's own output, and goes to the log only. */
  error?: { message: string; detail: string };
  /** A file that stands for the plan where a finding has no location. */
  anchor: string;
}

export interface Report {
  mode: "check" | "audit";
  plans: PlanReport[];
}

export const findingsOf = (report: Report): Finding[] => report.plans.flatMap(({ findings }) => findings);

export function verdictOfPlan({ findings, replacements, error, coverage }: PlanReport): Verdict {
  const statuses = [...findings, ...replacements].map(({ status }) => status);
  if (error || statuses.includes("blocks")) return "block";
  return statuses.some((status) => status !== "noted") || isUnsettled(coverage) ? "warn" : "pass";
}

const SEVERITY: Verdict[] = ["pass", "warn", "block"];

export const verdictOf = ({ plans }: Report): Verdict =>
  SEVERITY.findLast((verdict) => plans.some((plan) => verdictOfPlan(plan) === verdict)) ?? "pass";

export const avoidableIn = (findings: Finding[]): number =>
  findings.reduce((total, { avoidable }) => total + avoidable.length, 0);

export function worstFirst(plans: PlanReport[]): PlanReport[] {
  const weights = new Map(
    plans.map((plan) => [
      plan,
      SEVERITY.indexOf(verdictOfPlan(plan)) * 1e9 + plan.findings.reduce((total, { cost }) => total + cost, 0),
    ]),
  );
  return plans.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
}

export const CAUSE_NAMES: Record<Cause, string> = {
  "index-shift": "a list shift",
  "derived-value": "a range that follows the list",
  rekeyed: "a change of address",
  "unknown-value": "a value that is unknown until the apply",
  "positional-pick": "a pick by position",
  "reordered-list": "a reordered list argument",
};

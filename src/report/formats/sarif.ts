import manifest from "../../../package.json" with { type: "json" };
import { printableJson } from "../../base/quoting.ts";
import { CAUSES, type Cause } from "../../detect/incident.ts";
import { CAUSE_NAMES, type Finding, type PlanReport, type Report } from "../model.ts";
import { plain } from "../text.ts";
import { gapLines } from "../wording/audit/summary.ts";
import { idOf } from "../wording/finding.ts";

const RULES: Record<Cause, [description: string, help: string]> = {
  "index-shift": [
    "An object's identity turns up at another position, so Terraform rebuilds it.",
    "Use stable for_each keys and moved blocks.",
  ],
  "derived-value": ["A range is computed from the number or order of members.", "Pin the present ranges."],
  rekeyed: ["The same object is deleted under one address and created under another.", "Add moved blocks."],
  "unknown-value": [
    "A replace-forcing argument is unknown, although what it points at survives.",
    "Make the value known at plan time.",
  ],
  "positional-pick": ["A resource takes whatever comes first, and the first can change.", "Pick by key."],
  "reordered-list": ["A replace-forcing list holds the same members in a new order.", "Restore the order."],
};
/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

export function toSarif(report: Report): string {
  const rules = CAUSES.map((cause) => ({
    id: cause,
    shortDescription: { text: `Resources are destroyed by ${CAUSE_NAMES[cause]}` },
    fullDescription: { text: RULES[cause][0] },
    help: { text: RULES[cause][1] },
  }));
  const failures = report.plans.flatMap(({ name, error }) =>
    error ? [{ level: "error", message: { text: inert(`${name}: ${error.message}`) } }] : [],
  );
  const gaps = gapLines(report, 10).map((gap) => ({ level: "warning", message: { text: inert(plain(gap)) } }));
  const seen = new Map<string, number>();
  const run = {
    tool: { driver: { name: "shiftguard", version: manifest.version, rules } },
    invocations: [{ executionSuccessful: !failures.length, toolExecutionNotifications: [...failures, ...gaps] }],
    results: report.plans
      .filter(({ coverage }) => !coverage?.isExample)
      .flatMap((plan) => plan.findings.map((finding) => resultOf(plan, finding, hashOf(plan, finding, seen))))
      .slice(0, MOST_RESULTS),
  };
  return printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}

/** SARIF reads `[text](target)` in a message as a link. */
const inert = (text: string): string => text.replace(/\]\(/g, "\\](");

/**
 * The only fingerprint that code scanning reads. Left to itself it hashes the line, which merges findings that share one
 * and reopens a finding whenever its list is edited. A risk from source has a lasting ID; any other goes by its first block.
 */
function hashOf({ name, evidence }: PlanReport, { id, cause, blocks }: Finding, seen: Map<string, number>): string {
  const hash = evidence.join() === "source" ? id : idOf(name, cause, blocks[0] ?? id);
  seen.set(hash, (seen.get(hash) ?? 0) + 1);
  return `${hash}:${seen.get(hash)}`;
}

function resultOf(plan: PlanReport, finding: Finding, hash: string): object {
  const { file, line } = finding.locations[0] ?? { file: plan.anchor, line: 1 };
  const uri = file.split("/").map(encodeURIComponent).join("/");
  return {
    ruleId: finding.cause,
    level: finding.status === "blocks" ? "error" : finding.risk?.severity === "rewrites" ? "note" : "warning",
    message: { text: inert(plain([...finding.title, ". ", ...finding.explanation, " ", ...finding.remedy])) },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    partialFingerprints: { "shiftguard/v1": finding.id, primaryLocationLineHash: hash },
  };
}

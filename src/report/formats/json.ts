import { printableJson } from "../../base/quoting.ts";
import { type Finding, type Report, verdictOf, verdictOfPlan } from "../model.ts";
import { plain } from "../text.ts";
import { coverageJson, riskJson } from "./json-audit.ts";
import { fixJson } from "./json-fix.ts";

/** The format in docs/reports.md. Fields may be added; none may change or go while `schemaVersion` is 1. */
export function toJson(report: Report): string {
  return printableJson({
    schemaVersion: 1,
    mode: report.mode,
    verdict: verdictOf(report),
    plans: report.plans.map((plan) => ({
      name: plan.name,
      verdict: verdictOfPlan(plan),
      evidence: plan.evidence,
      error: plan.error?.message,
      findings: plan.findings.map(findingJson),
      otherReplacements: plan.replacements.map(({ address, reason, status }) => ({
        address,
        reason: plain(reason),
        status,
      })),
      ignored: plan.ignored,
      notes: plan.notes.map((note) => plain(note)),
      cautions: (plan.cautions ?? []).map((caution) => plain(caution)),
      fix: plan.fix && fixJson(plan.fix),
      coverage: plan.coverage && coverageJson(plan.coverage),
    })),
  });
}

const findingJson = (finding: Finding): object => ({
  id: finding.id,
  cause: finding.cause,
  confidence: finding.confidence,
  latent: finding.isLatent,
  status: finding.status,
  title: plain(finding.title),
  explanation: plain(finding.explanation),
  remedy: plain(finding.remedy),
  because: finding.because.map(({ rule, rank, sentence }) => ({ rule, rank, sentence: plain(sentence) })),
  hazards: finding.hazards.map((hazard) => plain(hazard)),
  triggers: finding.triggers,
  locations: finding.locations,
  blocks: finding.blocks,
  avoidable: finding.avoidable,
  altered: finding.altered,
  intended: finding.intended,
  keys: Object.fromEntries(finding.keys),
  members: finding.members.map(({ name, from, to, destroyed }) => ({
    name,
    from: from ?? null,
    to: to ?? null,
    destroyed,
  })),
  pins: finding.pins.map(({ address, attribute, keep, planned, isNew }) => ({
    address,
    new: isNew,
    attribute,
    keep: keep ?? null,
    planned: planned ?? null,
  })),
  edits: finding.forecasts.map(({ edit, destroys }) => ({ edit: plain(edit), destroys })),
  suggestion: finding.suggestion,
  moved: finding.moves,
  script: finding.script,
  risk: finding.risk && riskJson(finding.risk),
});

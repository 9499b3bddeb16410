import type { FixReport, Offer } from "../fix-model.ts";
import { ignoredText } from "../headline.ts";
import { type Finding, type PlanReport, verdictOfPlan } from "../model.ts";
import { say, words } from "../text.ts";
import { findingSection, iconOf } from "./markdown-finding.ts";
import { fixSection } from "./markdown-fix.ts";
import { bullets, type Detail, details, inline } from "./markdown-parts.ts";

export const ICONS = { pass: "✅", warn: "⚠️", block: "⛔" };

interface Choice {
  isOneOfMany: boolean;
  /** The finding whose title is the report's heading already. */
  leading: Finding | undefined;
  /** The findings that are told in full, and those that get at least a line. */
  told: Set<Finding>;
  named: Set<Finding>;
}

/** The paragraphs about one plan. */
export function* planSection(plan: PlanReport, detail: Detail, choice: Choice): Iterable<string> {
  const heading = choice.isOneOfMany ? "#####" : "####";
  if (choice.isOneOfMany) yield `#### ${ICONS[verdictOfPlan(plan)]} ${inline(say`${plan.name}`)}`;
  yield* errorNote(plan);
  yield* (plan.cautions ?? []).map((caution) => `> ⚠️ **Caution:** ${inline(caution)}`);
  yield* [...plan.notes, ...ignoredText(plan)].map(inline);

  const told = plan.findings.filter((finding) => choice.told.has(finding));
  const offer = plan.fix?.inCode ?? (plan.fix?.status === "declined" ? undefined : plan.fix);
  const mended = new Set(offer?.findings);
  const fix = (): string[] => (told.length ? fixSection(forCopying(plan.fix), detail) : []);
  const isAlone = plan.findings.length === 1;
  for (const finding of told) {
    if (finding !== choice.leading) yield `${heading} ${iconOf(finding)} ${inline(finding.title)}`;
    yield* findingSection(finding, detail, mended.has(finding.id), isAlone ? fix() : []);
  }
  const brief = plan.findings.filter((finding) => !choice.told.has(finding) && choice.named.has(finding));
  const line = (finding: Finding): string =>
    `- ${iconOf(finding)} ${inline(say`${finding.title}: ${finding.avoidable[0] ?? finding.blocks[0] ?? ""}`)}`;
  if (brief.length) yield brief.map(line).join("\n");
  const shared = isAlone ? [] : fix();
  if (shared.length) yield `${heading} ${mended.size < plan.findings.length ? "The fix" : "One fix for all of these"}`;
  yield* shared;
  yield* replacementSection(plan, detail);
}

function replacementSection({ replacements }: PlanReport, detail: Detail): string[] {
  if (!replacements.length) return [];
  const lines = replacements.map(
    ({ address, reason, status }) =>
      say`${words(status === "noted" ? "" : `${iconOf({ status })} `)}${address} ${reason}`,
  );
  const list = bullets(lines, Math.min(Math.max(detail.listed, 3), 100));
  return replacements.some(({ status }) => status !== "noted")
    ? [`With \`fail-on: any-replacement\`, these count too:\n\n${list}`]
    : [details(`Other replacements, not caused by a shift (${lines.length})`, list)];
}

/** A comment cannot carry a carriage return, so a patch is shown with plain line ends. */
function forCopying(fix: FixReport | undefined): FixReport | undefined {
  const plainEnds = (offer: Offer): Offer =>
    offer.patch?.includes("\r\n")
      ? { ...offer, patch: Buffer.from(offer.patch.toString("latin1").replaceAll("\r\n", "\n"), "latin1") }
      : offer;
  return fix && { ...(fix.status === "declined" ? fix : plainEnds(fix)), inCode: fix.inCode && plainEnds(fix.inCode) };
}

/** A plan that Terraform refused to finish, as under `prevent_destroy`, has findings beside its error. */
function errorNote({ error, findings }: PlanReport): string[] {
  if (!error) return [];
  return [
    inline(
      findings.length
        ? say`The plan also failed, so it does not pass, with or without a label: ${error.message}`
        : say`It could not be checked, so it does not pass: ${error.message}`,
    ),
  ];
}

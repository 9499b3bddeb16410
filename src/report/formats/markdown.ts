import type { FixReport, Offer } from "../fix-model.ts";
import { evidenceText, headline, ignoredText } from "../headline.ts";
import { type Finding, findingsOf, type PlanReport, type Report, verdictOf, verdictOfPlan } from "../model.ts";
import { count, listOf, say, type Text, words } from "../text.ts";
import { type Closing, closingLines } from "./markdown-closing.ts";
import { findingSection, iconOf } from "./markdown-finding.ts";
import { fixSection } from "./markdown-fix.ts";
import { bullets, type Detail, details, inline } from "./markdown-parts.ts";

export interface MarkdownOptions {
  /** In bytes, which are never fewer than characters. */
  limit?: number;
  closing?: Closing;
  /** Where the whole report is. */
  elsewhere?: Text;
}

interface Level extends Omit<Detail, "omissions" | "site"> {
  /** How many findings are told in full, and how many findings and plans get at least a line. */
  told: number;
  named: number;
}

const ALL = Number.POSITIVE_INFINITY;
const LEVELS: Level[] = [
  { rows: 30, listed: ALL, code: ALL, told: ALL, named: ALL },
  { rows: 20, listed: 50, code: 45_000, told: ALL, named: ALL },
  { rows: 12, listed: 20, code: 15_000, told: 200, named: 2000 },
  { rows: 12, listed: 20, code: 15_000, told: 10, named: 100 },
  { rows: 12, listed: 10, code: 6000, told: 3, named: 50 },
  { rows: 6, listed: 0, code: 0, told: 1, named: 10 },
  { rows: 0, listed: 0, code: 0, told: 0, named: 0 },
];
const ICONS = { pass: "✅", warn: "⚠️", block: "⛔" };

/** Stays under the limit by dropping detail: never the verdict, and never half a code block. */
export function toMarkdown(report: Report, options: MarkdownOptions = {}): string {
  let markdown = "";
  for (const level of LEVELS) {
    markdown = atLevel(report, level, options);
    if (Buffer.byteLength(markdown) <= (options.limit ?? ALL)) break;
  }
  return markdown;
}

function atLevel(report: Report, level: Level, { closing = {}, elsewhere }: MarkdownOptions): string {
  const detail: Detail = { ...level, omissions: new Set(), site: closing.site };
  const findings = findingsOf(report);
  const [only] = findings.length === 1 && report.plans.length === 1 && report.mode === "check" ? findings : [];
  const told = new Set(findings.slice(0, level.told));
  const named = new Set(findings.slice(0, level.named));
  const isQuiet = (plan: PlanReport): boolean =>
    verdictOfPlan(plan) === "pass" && report.plans.length > 1 && !plan.replacements.length && !plan.cautions?.length;
  const notable = report.plans.filter((plan) => !isQuiet(plan));
  const shown = notable.slice(0, level.named);
  if (told.size < findings.length)
    detail.omissions.add(`the details of ${inline(count(findings.length - told.size, "finding"))}`);
  if (shown.length < notable.length) detail.omissions.add(inline(count(notable.length - shown.length, "root module")));

  const isBlocked = verdictOf(report) === "block";
  const parts = [
    only && (only.status === "blocks" || !isBlocked)
      ? `### ${iconOf(only)} ${inline(only.title)}`
      : `### ${ICONS[verdictOf(report)]} ${inline(headline(report))}`,
    ...shown.flatMap((plan) => planSection(report, plan, detail, { only, told, named })),
  ];
  const quiet = report.plans.filter(isQuiet);
  if (quiet.length)
    parts.push(
      inline(
        say`No findings in ${listOf(
          quiet.map(({ name }) => name),
          5,
        )}.`,
      ),
    );
  if (detail.omissions.size) {
    parts.push(
      `Left out here: ${inline(listOf([...detail.omissions].map(words), 9))}. ${inline(elsewhere ?? say`${"--format json"} gives everything.`)}`,
    );
  }
  const showsPatch = parts.some((part) => /^`{3,}diff$/m.test(part));
  return `${[...parts, ...closingLines(report, closing, showsPatch)].join("\n\n")}\n`;
}

function planSection(
  report: Report,
  plan: PlanReport,
  detail: Detail,
  choice: { only: Finding | undefined; told: Set<Finding>; named: Set<Finding> },
): string[] {
  const isOneOfMany = report.plans.length > 1;
  const head = isOneOfMany ? [`#### ${ICONS[verdictOfPlan(plan)]} ${inline(say`${plan.name}`)}`] : [];
  const told = plan.findings.filter((finding) => choice.told.has(finding));
  const brief = plan.findings.filter((finding) => !choice.told.has(finding) && choice.named.has(finding));
  const hasFix = plan.fix !== undefined && plan.fix.status !== "declined";
  const fix = told.length ? fixSection(forCopying(plan.fix), detail) : [];
  const isAlone = plan.findings.length === 1;
  const replaced = plan.replacements.map(
    ({ address, reason, status }) =>
      say`${words(status === "noted" ? "" : `${iconOf({ status })} `)}${address} ${reason}`,
  );
  const isGated = plan.replacements.some(({ status }) => status !== "noted");
  const others = bullets(replaced, Math.min(Math.max(detail.listed, 3), 100));
  return [
    ...head,
    ...errorNote(plan),
    ...(plan.cautions ?? []).map((caution) => `> ⚠️ **Caution:** ${inline(caution)}`),
    ...[
      ...(report.mode === "audit" && plan.evidence.length ? [evidenceText(plan)] : []),
      ...plan.notes,
      ...ignoredText(plan),
    ].map(inline),
    ...told.flatMap((finding) => [
      ...(finding === choice.only
        ? []
        : [`${isOneOfMany ? "#####" : "####"} ${iconOf(finding)} ${inline(finding.title)}`]),
      ...findingSection(finding, detail, hasFix && !finding.isLatent, isAlone ? fix : []),
    ]),
    ...(brief.length
      ? [
          brief
            .map(
              (finding) =>
                `- ${iconOf(finding)} ${inline(say`${finding.title}: ${finding.avoidable[0] ?? finding.blocks[0] ?? ""}`)}`,
            )
            .join("\n"),
        ]
      : []),
    ...(isAlone || !fix.length ? [] : [`${isOneOfMany ? "#####" : "####"} One fix for all of these`, ...fix]),
    ...(!replaced.length
      ? []
      : isGated
        ? [`With \`fail-on: any-replacement\`, these count too:\n\n${others}`]
        : [details(`Other replacements, not caused by a shift (${replaced.length})`, others)]),
  ];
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

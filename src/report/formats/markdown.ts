import { headline } from "../headline.ts";
import { findingsOf, type PlanReport, type Report, verdictOf, verdictOfPlan } from "../model.ts";
import { count, listOf, say, type Text, words } from "../text.ts";
import { auditMarkdown } from "./markdown-audit.ts";
import { type Closing, closingLines, footer, openingLines } from "./markdown-closing.ts";
import { iconOf } from "./markdown-finding.ts";
import { type Detail, inline } from "./markdown-parts.ts";
import { ICONS, planSection } from "./markdown-plan.ts";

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

/** Stays under the limit by dropping detail: never the verdict, and never half a code block. */
export function toMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const end = footer(report, options.closing ?? {});
  const inner = options.limit ? { ...options, limit: options.limit - Buffer.byteLength(end) } : options;
  return report.mode === "audit"
    ? auditMarkdown(report, inner, (pending, limit) => checkMarkdown(pending, { ...options, limit })) + end
    : checkMarkdown(report, inner) + end;
}

function checkMarkdown(report: Report, options: MarkdownOptions): string {
  for (const level of LEVELS) {
    const markdown = within(options.limit ?? ALL, atLevel(report, level, options));
    if (markdown) return markdown;
  }
  return within(ALL, atLevel(report, LEVELS.at(-1) as Level, options)) as string;
}

/** Joins the paragraphs. It gives up at the limit, so that the rest of a large report is never rendered. */
function within(limit: number, paragraphs: Iterable<string>): string | undefined {
  const kept: string[] = [];
  let size = -1;
  for (const paragraph of paragraphs) {
    size += Buffer.byteLength(paragraph) + 2;
    if (size > limit) return undefined;
    kept.push(paragraph);
  }
  return `${kept.join("\n\n")}\n`;
}

function* atLevel(report: Report, level: Level, { closing = {}, elsewhere }: MarkdownOptions): Iterable<string> {
  const detail: Detail = { ...level, omissions: new Set(), site: closing.site };
  const findings = findingsOf(report);
  const isOneOfMany = report.plans.length > 1;
  const [only] = findings.length === 1 && !isOneOfMany ? findings : [];
  const told = new Set(findings.slice(0, level.told));
  const named = new Set(findings.slice(0, level.named));
  const isQuiet = (plan: PlanReport): boolean =>
    verdictOfPlan(plan) === "pass" && isOneOfMany && !plan.replacements.length && !plan.cautions?.length;
  const notable = report.plans.filter((plan) => !isQuiet(plan));
  const shown = notable.slice(0, level.named);
  if (told.size < findings.length)
    detail.omissions.add(`the details of ${inline(count(findings.length - told.size, "finding"))}`);
  if (shown.length < notable.length) detail.omissions.add(inline(count(notable.length - shown.length, "root module")));

  // A single finding gives the report its heading, unless something else is what blocks.
  const leading = only && (only.status === "blocks" || verdictOf(report) !== "block") ? only : undefined;
  yield leading
    ? `### ${iconOf(leading)} ${inline(leading.title)}`
    : `### ${ICONS[verdictOf(report)]} ${inline(headline(report))}`;
  yield* openingLines(report, closing);
  let showsPatch = false;
  for (const plan of shown) {
    for (const paragraph of planSection(plan, detail, { isOneOfMany, leading, told, named })) {
      showsPatch ||= /^`{3,}diff$/m.test(paragraph);
      yield paragraph;
    }
  }
  const quiet = report.plans.filter(isQuiet).map(({ name }) => name);
  if (quiet.length) yield inline(say`No findings in ${listOf(quiet, 5)}.`);
  if (detail.omissions.size) {
    const rest = elsewhere ?? say`${"--format json"} gives everything.`;
    yield inline(say`Left out here: ${listOf([...detail.omissions].map(words), 9)}. ${rest}`);
  }
  yield* closingLines(report, closing, showsPatch);
}

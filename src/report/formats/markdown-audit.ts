import { auditHeadline } from "../headline.ts";
import { type Report, verdictOf } from "../model.ts";
import { pendingIn } from "../pending.ts";
import { count, say, type Text } from "../text.ts";
import { countLines, gapLines, listText, type RiskFinding, rankedRisks, reachText } from "../wording/audit/summary.ts";
import { bullets, codeBlock, details, inline, table } from "./markdown-parts.ts";

/** Fits an issue on GitHub, and is as much as anyone reads. */
const USUAL_LIMIT = 60_000;

/** How many risks get a row in the table, are told in full and get at least a line, and how long a list of names is. */
interface Level {
  rows: number;
  told: number;
  named: number;
  listed: number;
}

const LEVELS: Level[] = [
  { rows: 10, told: 25, named: 150, listed: 20 },
  { rows: 10, told: 20, named: 100, listed: 10 },
  { rows: 10, told: 10, named: 60, listed: 5 },
  { rows: 10, told: 5, named: 20, listed: 3 },
  { rows: 10, told: 0, named: 0, listed: 2 },
  { rows: 3, told: 0, named: 0, listed: 2 },
  { rows: 0, told: 0, named: 0, listed: 0 },
];

/** `asCheck` renders what is pending or has failed. That comes first, and may take up to two thirds of the room. */
export function auditMarkdown(
  report: Report,
  { limit = USUAL_LIMIT, elsewhere }: { limit?: number; elsewhere?: Text },
  asCheck: (pending: Report, limit: number) => string,
): string {
  const pending = pendingIn(report);
  const head = pending.plans.length ? `${asCheck(pending, Math.floor((limit * 2) / 3))}\n` : "";
  if (report.plans.every(({ error, findings }) => error && !findings.length) && head) return head;
  let markdown = "";
  for (const level of LEVELS) {
    markdown = `${head}${atLevel(report, level, elsewhere ?? say`${"--format json"} gives everything.`).join("\n\n")}\n`;
    if (Buffer.byteLength(markdown) <= limit) break;
  }
  return markdown;
}

function atLevel(report: Report, { rows, told, named, listed }: Level, elsewhere: Text): string[] {
  const risks = rankedRisks(report);
  const brief = risks.slice(told, named).map(({ title, risk }) => say`${title}: ${listText(risk)}`);
  const rest = risks.length - Math.max(named, rows);
  const worst = risks
    .slice(0, rows)
    .map(({ risk }, i) => [
      String(i + 1),
      ...[listText(risk), risk.edit, risk.loss].map(inline),
      risk.lists.some(({ isLive }) => isLive) ? "**Yes**" : "No",
    ]);
  const counts = listed ? countLines(report, Math.min(listed, 5)) : [];
  return [
    `### ${verdictOf(report) === "pass" ? "✅" : "⚠️"} ${inline(auditHeadline(report))}`,
    ...(worst.length ? [table(["", "List", "Edit", "What is lost", "Without a commit"], worst)] : []),
    ...(listed ? gapLines(report, listed).map((line) => `> ⚠️ ${inline(line)}`) : []),
    ...risks.slice(0, told).flatMap((finding, i) => section(finding, i + 1, listed, report.plans.length === 1)),
    ...(brief.length ? [details(inline(count(brief.length, "lesser finding")), bullets(brief, brief.length))] : []),
    ...(rest > 0
      ? [inline(say`${count(rest, "more finding is", "more findings are")} left out here. ${elsewhere}`)]
      : []),
    ...(counts.length ? ["---", bullets(counts, counts.length)] : []),
  ];
}

function section(finding: RiskFinding, rank: number, listed: number, isOnlyRoot: boolean): string[] {
  const { title, explanation, hazards, remedy, risk, avoidable, because, suggestion } = finding;
  const reach = reachText(risk, isOnlyRoot);
  const titled = (heading: string, items: Text[]): string[] => (items.length ? [heading, bullets(items, listed)] : []);
  const more = [
    ...titled(
      "Edits that do harm:",
      because.map(({ sentence }) => sentence),
    ),
    ...titled("Lists:", risk.lists.length > 1 ? risk.lists.map((list) => listText({ ...risk, lists: [list] })) : []),
    ...titled(
      "Destroyed by the worst edit:",
      avoidable.map((address) => say`${address}`),
    ),
  ];
  return [
    `#### ${rank}. ${inline(title)}`,
    inline(
      [explanation, ...hazards, ...(reach.length ? [reach] : [])].flatMap((text, i) => (i ? [" ", ...text] : text)),
    ),
    `**Fix:** ${inline(remedy)}`,
    ...(suggestion && suggestion.length < listed * 200 ? [codeBlock("hcl", suggestion)] : []),
    ...(more.length ? [details("Details", more.join("\n\n"))] : []),
  ];
}

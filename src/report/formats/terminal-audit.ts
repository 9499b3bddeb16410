import type { Report } from "../model.ts";
import { count, plain, say, type Text, words } from "../text.ts";
import { countLines, gapLines, listText, type RiskFinding, rankedRisks, reachText } from "../wording/audit/summary.ts";

type Paint = (colour: "bold" | "yellow" | "cyan", text: string) => string;

const MOST_ROWS = 10;
const MOST_TOLD = 25;
const MOST_NAMES = 5;

/** The risks of an audit: the ten worst, each finding, and the rest as counts. A check has none. */
export function auditLines(report: Report, paint: Paint, hasColour: boolean): string[] {
  if (report.mode !== "audit") return [];
  const line = (text: Text): string => plain(text, hasColour ? (data) => paint("cyan", data) : undefined);
  const risks = rankedRisks(report);
  const worst = risks.slice(0, risks.length > 1 ? MOST_ROWS : 0).flatMap(({ risk }, i) => {
    const live = risk.lists.some(({ isLive }) => isLive) ? words(" It can happen with no commit.") : [];
    return [
      `${String(i + 1).padStart(3)}. ${line(listText(risk))}`,
      `     ${line(say`${risk.edit}. ${risk.loss}.${live}`)}`,
    ];
  });
  const told = ({ title, cause, explanation, hazards, remedy, risk }: RiskFinding): string[] => [
    `${paint("yellow", "WARN")} ${line(title)} [${cause}]`,
    ...[say`List: ${listText(risk)}`, explanation, ...hazards, reachText(risk, report.plans.length === 1)]
      .filter((text) => text.length)
      .map((text) => `  ${line(text)}`),
    `  ${paint("bold", "Fix:")} ${line(remedy)}`,
    "",
  ];
  const rest = risks.length - MOST_TOLD;
  return [
    ...(worst.length ? [paint("bold", "The worst lists:"), ...worst, ""] : []),
    ...risks.slice(0, MOST_TOLD).flatMap(told),
    ...(rest > 0 ? [`…and ${plain(count(rest, "lesser finding"))}; the JSON report has them all.`, ""] : []),
    ...gapLines(report, MOST_NAMES).map((gap) => `${paint("yellow", "CAUTION")} ${line(gap)}`),
    ...countLines(report, MOST_NAMES).map(line),
  ];
}

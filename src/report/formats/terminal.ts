import { printable } from "../../base/quoting.ts";
import { headline, ignoredText } from "../headline.ts";
import { type Finding, type PlanReport, type Report, verdictOf } from "../model.ts";
import { pendingIn } from "../pending.ts";
import { count, plain, say, shortened, type Text } from "../text.ts";
import { memberCells, notableMembers } from "./member-rows.ts";
import { auditLines } from "./terminal-audit.ts";
import { codeLines, fixLines, pinText } from "./terminal-fix.ts";

const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };
type Paint = (colour: keyof typeof COLOURS, text: string) => string;

const TAGS = { blocks: ["red", "BLOCK"], warns: ["yellow", "WARN"], accepted: ["yellow", "ACCEPTED"] } as const;
const MOST_LISTED = 30;
const MOST_TOLD = 100;

export function toTerminal(report: Report, hasColour: boolean): string {
  const paint: Paint = (colour, text) => (hasColour ? `\u001b[${COLOURS[colour]}m${text}\u001b[0m` : text);
  const verdict = verdictOf(report);
  const total = `${paint(({ pass: "green", warn: "yellow", block: "red" } as const)[verdict], verdict.toUpperCase())}: ${plain(headline(report))}.`;
  const pending = pendingIn(report).plans.flatMap((plan) => planLines(report, plan, paint, hasColour));
  return `${[...pending, ...auditLines(report, paint, hasColour), total].join("\n")}\n`;
}

function planLines(report: Report, plan: PlanReport, paint: Paint, hasColour: boolean): string[] {
  const line = (text: Text): string => plain(text, hasColour ? (data) => paint("cyan", data) : undefined);
  const head = report.plans.length > 1 || report.mode === "audit" ? [paint("bold", `== ${printable(plan.name)}`)] : [];
  const alerts = [
    ...(plan.error ? [`${paint("red", "ERROR")} ${printable(plan.error.message)}`] : []),
    ...(plan.cautions ?? []).map((caution) => `${paint("yellow", "CAUTION")} ${line(caution)}`),
  ].flatMap((alert) => [alert, ""]);
  if (plan.error && !plan.findings.length) return [...head, ...alerts];
  const hasFix = plan.fix !== undefined && plan.fix.status !== "declined";
  const notes = [...plan.notes, ...ignoredText(plan)];
  const fix = fixLines(plan.fix, line);
  const replaced = capped(plan.replacements.map(({ address, reason }) => `  ${line(say`${address} ${reason}`)}`));
  const rest = plan.findings.length - MOST_TOLD;
  return [
    ...head,
    ...alerts,
    ...notes.map(line),
    ...plan.findings.slice(0, MOST_TOLD).flatMap((finding) => [...findingLines(finding, paint, line, hasFix), ""]),
    ...(rest > 0 ? [`…and ${plain(count(rest, "more finding"))}; the JSON report has them all.`, ""] : []),
    ...(fix.length ? [...fix, ""] : []),
    ...(replaced.length ? ["Other replacements, not caused by a shift:", ...replaced, ""] : []),
  ];
}

const capped = (lines: string[]): string[] =>
  lines.length > MOST_LISTED ? [...lines.slice(0, MOST_LISTED), `  …and ${lines.length - MOST_LISTED} more`] : lines;

function findingLines(finding: Finding, paint: Paint, line: (text: Text) => string, hasFix: boolean): string[] {
  const [colour, tag] = TAGS[finding.status];
  const rows = notableMembers(finding.members, MOST_LISTED).map((member) => [
    shortened(member.name),
    ...memberCells(member, (text) => text).slice(0, 2),
  ]);
  const widths = [0, 1].map((i) => Math.max(...rows.map((cells) => cells[i]?.length ?? 0)));
  const section = (title: string, lines: string[]): string[] => (lines.length ? ["", title, ...capped(lines)] : []);
  const body = [
    line(finding.explanation),
    ...section(
      "Members:",
      rows.map((cells) => `  - ${cells.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join("   ")}`),
    ),
    ...section(
      finding.isLatent ? "The worst edit destroys:" : "Destroyed, although still wanted:",
      finding.avoidable.map((address) => `  - ${shortened(address)}`),
    ),
    ...section(
      "Changed in place:",
      finding.altered.map((address) => `  ~ ${shortened(address)}`),
    ),
    ...section(
      "The apply would also hit:",
      finding.hazards.map((hazard) => `  - ${line(hazard)}`),
    ),
    "",
    `${paint("bold", "Fix:")} ${line(finding.remedy)}`,
    ...capped(finding.pins.map((pin) => `  ${line(pinText(pin))}`)),
    ...(hasFix ? [] : codeLines({ ...finding, moves: [] }).slice(0, MOST_LISTED * 2)),
    ...(!hasFix && (finding.moves.length || finding.script)
      ? ["", line(say`${"--format markdown"} also prints the ${[finding.script ? "script" : "moved blocks"]}.`)]
      : []),
  ];
  return [
    `${paint(colour, tag)} ${line(finding.title)} [${finding.cause}]`,
    ...body.map((text) => text && `  ${text}`),
  ];
}

import { printableLines } from "../../base/quoting.ts";
import type { Member } from "../model.ts";
import { count, plain, type Text } from "../text.ts";
import type { Site } from "./markdown-links.ts";

/** How much is shown. Anything that is left out is noted in `omissions`. */
export interface Detail {
  rows: number;
  listed: number;
  /** The longest code block. One that is longer is left out whole. */
  code: number;
  omissions: Set<string>;
  /** Where source lines link to, if anywhere. */
  site?: Site | undefined;
}

const longestRun = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);

/** In a code span, HTML, mentions and links are plain text. */
function span(data: string): string {
  const fence = "`".repeat(longestRun(data) + 1);
  const pad = fence.length > 1 || /^ | $/.test(data) || !data ? " " : "";
  return `${fence}${pad}${data}${pad}${fence}`;
}

export const inline = (text: Text): string => plain(text, span);

/** A table is cut into cells before code spans are read, so a pipe needs its escape even inside one. */
export const row = (cells: string[]): string =>
  `| ${cells.map((cell) => cell.replace(/(\\*)\|/g, "$1$1\\|")).join(" | ")} |`;

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map(row).join("\n");

export function codeBlock(language: string, code: string): string {
  const fence = "`".repeat(Math.max(3, longestRun(code) + 1));
  return `${fence}${language}\n${printableLines(code.replace(/\n$/, ""))}\n${fence}`;
}

export const details = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;

export function bullets(items: Text[], most: number): string {
  const rest = items.length > most ? [`…and ${inline(count(items.length - most, "more", "more"))}`] : [];
  return [...items.slice(0, most).map(inline), ...rest].map((line) => `- ${line}`).join("\n");
}

/** Mermaid reads `#NN;` as a character, which leaves nothing for a label to break out with. */
const label = (text: string): string =>
  [...text]
    .slice(0, 60)
    .join("")
    .replace(/[^A-Za-z0-9 .,/-]/gu, (char) => `#${char.codePointAt(0)};`);

export function diagram(members: Member[]): string {
  const column = (side: "from" | "to", title: string): string[] => [
    `  subgraph ${title}`,
    ...members
      .filter((member) => member[side] !== undefined)
      .sort((a, b) => (a[side] ?? 0) - (b[side] ?? 0))
      .map((member) => `    ${side}${member[side]}["${member[side]} · ${label(member.name)}"]`),
    "  end",
  ];
  const arrows = members
    .filter(({ from, to }) => from !== undefined && to !== undefined)
    .map(({ from, to, destroyed }) => `  from${from} ${destroyed ? "== rebuilt ==>" : "-->"} to${to}`);
  return codeBlock(
    "mermaid",
    ["flowchart LR", ...column("from", "Today"), ...column("to", "Planned"), ...arrows].join("\n"),
  );
}

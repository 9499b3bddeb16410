import type { Located } from "../parse/ast.ts";
import type { Token } from "../parse/parser.ts";

/** A line in the three cells that `terraform fmt` aligns: what is assigned to, the `= value`, and a comment. */
interface Line extends Located {
  lead: string;
  assignment: string | undefined;
  comment: string | undefined;
  /** The spaces before each of the last two cells. */
  gaps: [string, string];
}

const depthOf = ({ text }: Token): number => (/^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0);
const OPEN_ASSIGNMENT = /^(\s*(?:[\w-]+|"[^"]*")) *= /;
const indentOf = ({ lead }: Line): number => lead.search(/\S/);
const widthOf = (text: string): number => [...text.replace(/^\ufeff/, "")].length;

/** Aligns `=` and trailing comments as `terraform fmt` does, but only in the runs of lines that an edit touches. */
export function realign(text: string, tokens: Token[], touched: Located[]): string {
  const lines = intoLines(text, tokens);
  const isTouched = (line: Line): boolean => touched.some(({ start, end }) => start <= line.end && end >= line.start);
  const changed = new Set(lines.filter(isTouched));
  // A value that now goes on to the next line leaves its run, so the lines around it close up.
  for (const [i, line] of lines.entries()) {
    if (!isTouched(line) || line.assignment !== undefined || !OPEN_ASSIGNMENT.test(line.lead)) continue;
    line.lead = line.lead.replace(OPEN_ASSIGNMENT, "$1 = ");
    const after = lines.slice(i + 1).find((next) => indentOf(next) <= indentOf(line) && !/^\s*[)\]}]/.test(next.lead));
    for (const neighbour of [lines[i - 1], after]) if (neighbour) changed.add(neighbour);
  }
  const align = (cell: "assignment" | "comment", gap: 0 | 1, before: (line: Line) => string): void => {
    for (const run of runsOf(text, lines, (line) => line[cell] !== undefined)) {
      if (!run.some((line) => changed.has(line))) continue;
      const column = Math.max(...run.map((line) => widthOf(before(line))));
      for (const line of run) {
        line.gaps[gap] = " ".repeat(column - widthOf(before(line)) + 1);
        changed.add(line);
      }
    }
  };
  const code = (line: Line): string =>
    line.lead + (line.assignment === undefined ? "" : line.gaps[0] + line.assignment);
  align("assignment", 0, (line) => line.lead);
  align("comment", 1, code);

  let result = "";
  let copied = 0;
  for (const line of lines) {
    result +=
      text.slice(copied, line.start) + code(line) + (line.comment === undefined ? "" : line.gaps[1] + line.comment);
    copied = line.end;
  }
  return result + text.slice(copied);
}

function intoLines(text: string, tokens: Token[]): Line[] {
  const rows: Token[][] = [];
  for (const [i, token] of tokens.entries()) {
    if (i === 0 || text.slice((tokens[i - 1] as Token).end, token.start).includes("\n")) rows.push([]);
    rows.at(-1)?.push(token);
  }
  return rows.map((row) => {
    const [first, last] = [row[0] as Token, row.at(-1) as Token];
    const comment = row.length > 1 && last.isComment && !last.text.startsWith("/*") ? last : undefined;
    const code = comment ? row.slice(0, -1) : row;
    const at = code.findIndex((token) => token.text === "=");
    // A value that goes on to the next line ends the run.
    const isClosed = at > 0 && code.slice(at).reduce((depth, token) => depth + depthOf(token), 0) === 0;
    const start = text.lastIndexOf("\n", first.start) + 1;
    const codeEnd = (code.at(-1) as Token).end;
    const [leadEnd, valueStart] = isClosed
      ? [(code[at - 1] as Token).end, (code[at] as Token).start]
      : [codeEnd, codeEnd];
    return {
      start,
      end: last.end,
      lead: text.slice(start, leadEnd),
      assignment: isClosed ? text.slice(valueStart, codeEnd) : undefined,
      comment: comment?.text,
      gaps: [text.slice(leadEnd, valueStart), text.slice(codeEnd, comment?.start ?? codeEnd)],
    };
  });
}

function runsOf(text: string, lines: Line[], belongs: (line: Line) => boolean): Line[][] {
  const runs: Line[][] = [];
  for (const [i, line] of lines.entries()) {
    if (!belongs(line)) continue;
    const previous = lines[i - 1];
    const goesOn = previous && belongs(previous) && text.slice(previous.end, line.start).split("\n").length === 2;
    if (goesOn) runs.at(-1)?.push(line);
    else runs.push([line]);
  }
  return runs;
}

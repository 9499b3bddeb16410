import { type Move, movedBlock } from "../../fix/from-plan/moves.ts";
import type { FixReport } from "../fix-model.ts";
import type { Finding } from "../model.ts";
import { count, say } from "../text.ts";
import { bullets, codeBlock, type Detail, details, inline } from "./markdown-parts.ts";

/** Code that is longer than this is folded away. */
const MOST_LINES_IN_SIGHT = 24;

function folded(title: string, language: string, text: string | undefined, detail: Detail): string[] {
  if (!text) return [];
  const block = text.length <= detail.code ? codeBlock(language, text) : undefined;
  // A patch with CRLF or odd characters would not apply when copied from a comment.
  if (block && (language !== "diff" || block.includes(text.replace(/\n$/, "")))) return [details(title, block)];
  detail.omissions.add(title.replace(/<\/?code>/g, "`").replace(/^./, (first) => first.toLowerCase()));
  return [];
}

const SHORTEST_MOVE = 30;

/** No more moves are written out than it takes to see that they do not fit. */
function movedSection(moves: Move[], detail: Detail): string[] {
  const enough = moves.slice(0, detail.code / SHORTEST_MOVE + 1);
  return folded("The <code>moved</code> blocks", "hcl", enough.map(movedBlock).join("\n\n"), detail);
}

const scriptSection = (script: string | undefined, detail: Detail): string[] =>
  folded("The state-move script", "bash", script, detail);

const suggestionSection = (code: string | undefined, detail: Detail): string[] =>
  code && code.length <= detail.code && code.split("\n").length <= MOST_LINES_IN_SIGHT
    ? [codeBlock("hcl", code)]
    : folded("The suggested <code>for_each</code>", "hcl", code, detail);

/** The remedy without state moves, where there is one. What it does is told with each finding, and the patch is shown once. */
export function fixSection(fix: FixReport | undefined, detail: Detail): string[] {
  if (!fix) return [];
  const offer = fix.inCode ?? fix;
  if (offer.status === "declined") return [inline(say`No patch is offered: ${offer.reason}`)];
  const patch = folded("The patch", "diff", offer.patch?.toString(), detail);
  const partial =
    fix.status === "declined"
      ? say`The patch mends ${count(offer.findings.length, "finding")} only. For the rest there is none: ${fix.reason}. `
      : [];
  return [
    inline([...partial, ...offer.proof]),
    ...(offer.notes.length ? [bullets(offer.notes, 10)] : []),
    ...(patch.length ? patch : movedSection(offer.moves, detail)),
    ...scriptSection(offer.script, detail),
  ];
}

/** A finding's remedy. `fix` is the plan's own fix section, if it is to go inside this finding. */
export const remedySection = (finding: Finding, detail: Detail, hasFix: boolean, fix: string[]): string[] => [
  `**Fix:** ${inline(finding.remedy)}`,
  ...suggestionSection(finding.suggestion, detail),
  ...fix,
  ...(hasFix ? [] : [...movedSection(finding.moves, detail), ...scriptSection(finding.script, detail)]),
];

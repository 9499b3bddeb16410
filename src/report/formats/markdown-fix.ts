import { type Move, movedBlock } from "../../fix/from-plan/moves.ts";
import type { FixReport } from "../fix-model.ts";
import type { Finding } from "../model.ts";
import { say } from "../text.ts";
import { bullets, codeBlock, type Detail, details, inline } from "./markdown-parts.ts";

function folded(title: string, language: string, text: string | undefined, detail: Detail, intro = ""): string[] {
  if (!text) return [];
  // A patch with CRLF or odd characters would not apply when copied from a comment.
  const isFaithful = language !== "diff" || codeBlock(language, text).includes(text.replace(/\n$/, ""));
  if (text.length <= detail.code && isFaithful) return [details(title, intro + codeBlock(language, text))];
  detail.omissions.add(title.replace(/<\/?code>/g, "`").replace(/^./, (first) => first.toLowerCase()));
  return [];
}

const movedSection = (moves: Move[], detail: Detail): string[] =>
  folded("The <code>moved</code> blocks", "hcl", moves.map(movedBlock).join("\n\n"), detail);

const scriptSection = (script: string | undefined, detail: Detail): string[] =>
  folded("The state-move script", "bash", script, detail);

export function fixSection(fix: FixReport | undefined, detail: Detail): string[] {
  if (!fix) return [];
  if (fix.status === "declined") return [inline(say`No patch is offered: ${fix.reason}`)];
  return [
    inline(fix.summary),
    ...(fix.notes.length ? [bullets(fix.notes, 10)] : []),
    ...folded(
      "The patch",
      "diff",
      fix.patch?.toString(),
      detail,
      "Save it as a file and run `git apply` on it, or run `shiftguard fix --write`.\n\n",
    ),
    ...movedSection(fix.moves, detail),
    ...scriptSection(fix.script, detail),
  ];
}

/** A finding's remedy. `fix` is the plan's own fix section, if it is to go inside this finding. */
export const remedySection = (finding: Finding, detail: Detail, hasFix: boolean, fix: string[]): string[] => [
  `**Fix:** ${inline(finding.remedy)}`,
  ...fix,
  ...(hasFix
    ? []
    : [
        ...folded("The suggested <code>for_each</code>", "hcl", finding.suggestion, detail),
        ...movedSection(finding.moves, detail),
        ...scriptSection(finding.script, detail),
      ]),
];

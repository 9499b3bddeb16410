import { printable, printableLines } from "../../base/quoting.ts";
import { movedBlock } from "../../fix/from-plan/moves.ts";
import type { FixReport } from "../fix-model.ts";
import type { Finding } from "../model.ts";
import { plain, say, type Text } from "../text.ts";

export function fixLines(fix: FixReport | undefined, line: (text: Text) => string): string[] {
  if (!fix) return [];
  if (fix.status === "declined") {
    const partial =
      fix.inCode && say`The others can be mended: give ${"shiftguard fix"} an ${"--ignore"} for this one.`;
    return [`No patch: ${printable(fix.reason)}.`, ...(partial ? [line(partial)] : [])];
  }
  const { summary, notes } = fix.inCode ?? fix;
  return [
    line(say`${fix.inCode ? "shiftguard fix --in-code" : "shiftguard fix"} can write this. ${summary}`),
    ...notes.map(line),
  ];
}

/** The steps by hand, for when `fix` declines. */
export const remedyLines = (finding: Finding): string[] => [
  plain(finding.title),
  plain(finding.remedy),
  ...finding.pins.map((pin) => plain(pinText(pin))),
  ...codeLines(finding),
];

export const pinText = ({ address, attribute, keep, isNew }: Finding["pins"][0]): Text =>
  say`Pin ${attribute} of ${isNew ? say`the new ${address}` : say`${address}`} to ${keep ?? ["its present value"]}.`;

export const codeLines = ({ suggestion, moves }: Finding): string[] =>
  [suggestion ?? "", moves.map(movedBlock).join("\n")]
    .filter(Boolean)
    .flatMap((code) => ["", ...printableLines(code).split("\n")]);

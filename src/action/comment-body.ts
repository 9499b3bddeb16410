import { type Memory, marker } from "../github/marker.ts";
import { toMarkdown } from "../report/formats/markdown.ts";
import { type Closing, footer } from "../report/formats/markdown-closing.ts";
import { type Report, verdictOf } from "../report/model.ts";
import { say } from "../report/text.ts";
import type { Inputs } from "./inputs.ts";

const BODY_LIMIT = 60_000;
const ELSEWHERE = say`The job summary has more, and the step's ${"report-file"} and ${"patch-file"} have everything.`;
const RESOLVED = "### ✅ Resolved\n\nThe latest plan destroys nothing because of order.\n";

/** A report under a marker, within GitHub's limit for a comment or an issue. */
export const bodyOf = (head: string, report: Report, closing: Closing): string =>
  `${head}\n${toMarkdown(report, { limit: BODY_LIMIT - head.length - 1, closing, elsewhere: ELSEWHERE })}`;

/** A single root that fails has a red check and its log to say so, and gets no comment for that alone. */
export const isWorthAComment = ({ commenting }: Inputs, { plans }: Report): boolean =>
  commenting === "always" ||
  plans.some(
    ({ findings, replacements, cautions, error }) =>
      findings.length ||
      cautions?.length ||
      replacements.some(({ status }) => status !== "noted") ||
      (error && plans.length > 1),
  );

export function commentBody(
  inputs: Inputs,
  memory: Memory,
  { report, closing }: { report: Report; closing: Closing },
): string {
  const head = marker(inputs.commentKey, memory);
  return verdictOf(report) === "pass" && !isWorthAComment(inputs, report)
    ? `${head}\n${RESOLVED}${footer(report, closing)}`
    : bodyOf(head, report, closing);
}

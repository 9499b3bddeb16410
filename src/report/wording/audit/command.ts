import type { Root } from "../../../audit/inputs/roots.ts";
import type { SourceRisk } from "../../../audit/source-risk.ts";
import { shellWord } from "../../../base/quoting.ts";
import type { Finding } from "../../model.ts";
import { dataIn, say, type Text } from "../../text.ts";

const word = (text: string): string => (/^[\w./=][\w./=-]*$/.test(text) ? text : shellWord(text));

/** The command that mends a risk in one environment of a root. */
export function fixCommand(dir: string, root?: Root, environment?: SourceRisk["environment"]): string {
  if (root?.isReusable) return "shiftguard fix --write";
  const files = (environment?.files ?? []).map((file) => `-var-file=${word(file)}`).join(" ");
  return [
    "shiftguard fix --write",
    dir !== "." && `--dir ${word(dir.startsWith("-") ? `./${dir}` : dir)}`,
    root?.unit && "--terraform-cmd terragrunt",
    environment?.workspace && `--workspace ${word(environment.workspace)}`,
    files && `--plan-args=${shellWord(files)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** `fix` leaves a pick alone until a plan shows it moving. */
export const afterPick = (command: string): Text => say` Should it move before then, ${command} holds it where it was.`;

/** Has a remedy end with the command, unless it names one already. */
export function withCommand(finding: Finding): Finding {
  const { remedy, risk } = finding;
  const hasOne = dataIn(remedy).some((data) => data.startsWith("shiftguard fix"));
  if (hasOne || !risk) return finding;
  const end =
    finding.cause === "positional-pick" ? afterPick(risk.command) : say` Run ${risk.command} to have it written.`;
  return { ...finding, remedy: [...remedy, ...end] };
}

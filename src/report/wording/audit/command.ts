import type { Root } from "../../../audit/inputs/roots.ts";
import type { SourceRisk } from "../../../audit/source-risk.ts";
import { shellWord } from "../../../base/quoting.ts";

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

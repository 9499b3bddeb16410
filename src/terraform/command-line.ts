import { existsSync } from "node:fs";
import { basename } from "node:path";
import { splitWords } from "../base/words.ts";

const TOOL = /^(terraform|tofu|terragrunt)$/;

const programName = (word: string): string => basename(word).replace(/\.exe$/, "");

/** The words of a command such as `aws-vault exec prod -- terraform`. A path that exists is one word, spaces and all. */
export function commandWords(command: string): [string, ...string[]] {
  if (/[/\\]/.test(command) && existsSync(command)) return [command];
  const [file = "terraform", ...rest] = splitWords(command, "The Terraform command");
  return [file, ...rest];
}

/** The tool that a command runs, whatever wraps it. Terragrunt's own options may name Terraform, so the first counts. */
export const toolOf = (words: string[]): string =>
  words.map(programName).find((name) => TOOL.test(name)) ?? programName(words[0] ?? "");

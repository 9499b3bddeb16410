import { parseArgs } from "node:util";
import { messageOf, UserError } from "../base/errors.ts";
import { oneOf, positiveInteger, splitWords } from "../base/words.ts";
import { EVIDENCE, FAIL_ON, type Settings } from "../run/settings.ts";

const COMMANDS = ["check", "audit", "fix"] as const;
const FORMATS = ["text", "markdown", "json", "sarif"] as const;
const OPTIONS = {
  dir: { type: "string", multiple: true },
  format: { type: "string" },
  "fail-on": { type: "string" },
  ignore: { type: "string", multiple: true },
  evidence: { type: "string" },
  write: { type: "boolean" },
  "in-code": { type: "boolean" },
  script: { type: "string" },
  verify: { type: "boolean" },
  "terraform-cmd": { type: "string" },
  "plan-args": { type: "string" },
  "init-args": { type: "string" },
  workspace: { type: "string" },
  concurrency: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;
const ONLY_FOR = {
  format: "check audit",
  "fail-on": "check audit",
  evidence: "audit",
  write: "fix",
  "in-code": "fix",
  script: "fix",
};

export interface Invocation {
  command: (typeof COMMANDS)[number];
  format: (typeof FORMATS)[number];
  write: boolean;
  /** Only a remedy that needs no state moves will do. */
  inCode: boolean;
  script: string | undefined;
  settings: Omit<Settings, "stdin" | "progress">;
}

function parse(args: string[]) {
  // The values of these options start with a dash, which would be taken for another option.
  const joined: string[] = [];
  for (const arg of args) {
    if (/^--(plan|init)-args$/.test(joined.at(-1) ?? "")) joined.push(`${joined.pop()}=${arg}`);
    else joined.push(arg);
  }
  try {
    return parseArgs({ args: joined, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UserError(`${messageOf(error).split(". ")[0]}. See shiftguard --help.`);
  }
}

export function readArguments(args: string[]): Invocation | "help" | "version" {
  const { values, positionals } = parse(args);
  const [name, ...plans] = positionals;
  if (values.version) return "version";
  if (values.help || name === "help") return "help";
  if (name === undefined) throw new UserError("A command is needed: check, audit or fix. See shiftguard --help.");
  const command = oneOf(name, COMMANDS, "The command");
  const misplaced = Object.entries(ONLY_FOR).find(
    ([option, commands]) => option in values && !commands.includes(command),
  );
  if (misplaced) throw new UserError(`--${misplaced[0]} does not go with ${command}. See shiftguard --help.`);
  return {
    command,
    format: oneOf(values.format ?? "text", FORMATS, "--format"),
    write: values.write ?? false,
    inCode: values["in-code"] ?? false,
    script: values.script,
    settings: {
      mode: command === "audit" ? "audit" : "check",
      plans,
      dirs: values.dir ?? [],
      isDirExact: command === "fix",
      failOn: oneOf(values["fail-on"] ?? "shift", FAIL_ON, "--fail-on"),
      ignore: values.ignore ?? [],
      command: values["terraform-cmd"] ?? "terraform",
      planArgs: splitWords(values["plan-args"] ?? "", "--plan-args"),
      initArgs: splitWords(values["init-args"] ?? "", "--init-args"),
      terraformWorkspace: values.workspace?.trim() || undefined,
      verify: values.verify ?? false,
      evidence: oneOf(values.evidence ?? "auto", EVIDENCE, "--evidence"),
      concurrency: positiveInteger(values.concurrency ?? "4", "--concurrency"),
    },
  };
}

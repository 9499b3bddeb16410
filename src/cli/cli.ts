import manifest from "../../package.json" with { type: "json" };
import { messageOf, UserError } from "../base/errors.ts";
import { printable, printableLines } from "../base/quoting.ts";
import { toJson } from "../report/formats/json.ts";
import { toMarkdown } from "../report/formats/markdown.ts";
import { toSarif } from "../report/formats/sarif.ts";
import { toTerminal } from "../report/formats/terminal.ts";
import { verdictOf } from "../report/model.ts";
import { run } from "../run/run.ts";
import type { Settings } from "../run/settings.ts";
import { type Invocation, readArguments } from "./arguments.ts";
import { fixCommand } from "./fix.ts";
import { STATUS, type Streams } from "./streams.ts";
import { USAGE } from "./usage.ts";

/** Runs one command line, and gives its exit status. */
export async function cli(args: string[], streams: Streams): Promise<number> {
  try {
    const invocation = readArguments(args);
    if (typeof invocation === "string") {
      streams.out(invocation === "help" ? USAGE : `${manifest.version}\n`);
      return STATUS.pass;
    }
    const settings: Settings = {
      ...invocation.settings,
      stdin: streams.stdin,
      progress: (line) => streams.err(`> ${printable(line)}\n`),
    };
    if (invocation.command === "fix") return await fixCommand(invocation, settings, streams);
    return await reportCommand(invocation, settings, streams);
  } catch (error) {
    const prefix = error instanceof UserError ? "" : "an unexpected error, please report it: ";
    streams.err(`shiftguard: ${prefix}${printableLines(messageOf(error))}\n`);
    return STATUS.error;
  }
}

async function reportCommand({ format }: Invocation, settings: Settings, streams: Streams): Promise<number> {
  const report = await run(settings);
  const failures = report.plans.filter(({ error }) => error);
  if (report.plans.some(({ error, findings }) => !error || findings.length)) {
    const render = {
      text: () => toTerminal(report, streams.hasColour),
      markdown: () => toMarkdown(report),
      json: () => toJson(report),
      sarif: () => toSarif(report),
    };
    streams.out(render[format]());
  }
  for (const { name, error } of failures) {
    streams.err(`shiftguard: ${printable(name)}: ${printableLines(`${error?.message}\n${error?.detail}`.trim())}\n`);
  }
  return failures.length ? STATUS.error : verdictOf(report) === "block" ? STATUS.block : STATUS.pass;
}

import { info, setFailed, setOutput, warning } from "@actions/core";
import { context } from "@actions/github";
import { messageOf } from "../base/errors.ts";
import { printable, printableLines } from "../base/quoting.ts";
import { readEvent } from "../github/event.ts";
import { toTerminal } from "../report/formats/terminal.ts";
import { headline } from "../report/headline.ts";
import { verdictOf } from "../report/model.ts";
import { plain } from "../report/text.ts";
import { run } from "../run/run.ts";
import { annotate } from "./annotations.ts";
import { readInputs } from "./inputs.ts";
import { writeOutputs } from "./outputs.ts";
import { publish } from "./publish.ts";

const FORK_RULE =
  "Terraform is never run on a fork's code, or on its saved plan, in a job that has this repository's secrets. " +
  "Plan under pull_request, upload the output of `terraform show -json`, and pass that as plan-file.";

async function main(): Promise<void> {
  const inputs = readInputs(context.eventName ?? "");
  const repository = process.env.GITHUB_REPOSITORY ?? "";
  const event = readEvent(context, repository, inputs.prNumber);
  const found = await run({
    ...inputs.settings,
    forbidsTerraform: event.isUntrusted ? FORK_RULE : undefined,
    stdin: (async function* () {})(),
    progress: (line) => info(`> ${printable(line)}`),
  });

  const needsApi =
    event.number !== undefined || event.head !== undefined || (found.mode === "audit" && inputs.keepsIssue);
  if (needsApi && !inputs.token)
    warning("The input github-token is empty, so there is no comment and no override. The verdict stands.");
  const published =
    needsApi && inputs.token
      ? await publish(found, inputs, event, { baseUrl: context.apiUrl, repository })
      : { report: found };
  const { report } = published;
  for (const { error } of report.plans) if (error?.detail) info(printableLines(error.detail).replace(/^/gm, "| "));
  info(toTerminal(report, false).trimEnd());
  annotate(report);
  writeOutputs(published, inputs.sarifFile);
  if (verdictOf(report) === "block") setFailed(`${plain(headline(report))}.`);
  else process.exitCode = 0;
}

// If the run ends without an answer, it must not pass.
process.exitCode = 1;
main().catch((error: unknown) => {
  setFailed(printable(messageOf(error)));
  setOutput("verdict", "block");
});

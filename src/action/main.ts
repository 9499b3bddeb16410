import { info, setFailed, setOutput, warning } from "@actions/core";
import { context } from "@actions/github";
import { messageOf } from "../base/errors.ts";
import { printable, printableLines } from "../base/quoting.ts";
import { connect, type Repository } from "../github/client.ts";
import { type Event, readEvent } from "../github/event.ts";
import { attempt, Fault } from "../github/faults.ts";
import { findNumber, type PullRequest } from "../github/pull-request.ts";
import { hasLabel, readSnapshot, type Snapshot } from "../github/snapshot.ts";
import { toTerminal } from "../report/formats/terminal.ts";
import { headline } from "../report/headline.ts";
import { verdictOf } from "../report/model.ts";
import { plain } from "../report/text.ts";
import { run } from "../run/run.ts";
import type { Settings } from "../run/settings.ts";
import { annotate } from "./annotations.ts";
import { checkoutRule, forkRule } from "./guard.ts";
import { type Inputs, readInputs } from "./inputs.ts";
import { writeOutputs } from "./outputs.ts";
import { publish, siteOf } from "./publish.ts";

/** What GitHub said before the plan was read is asked again after this long, or if Terraform ran meanwhile. */
const FRESH_MS = 3000;

async function connectIfNeeded(inputs: Inputs, event: Event, repository: string): Promise<Repository | undefined> {
  const { settings, keepsIssue, token, timeoutMs } = inputs;
  if (event.number === undefined && event.head === undefined && !(settings.mode === "audit" && keepsIssue))
    return undefined;
  if (token) return connect({ baseUrl: context.apiUrl, repository, token, timeoutMs });
  warning("The input github-token is empty, so there is no comment and no override. The verdict stands.");
  return undefined;
}

async function look(repository: Repository, inputs: Inputs, event: Event): Promise<Snapshot | Fault | undefined> {
  const number = await attempt("find the pull request", "pull-requests: read", findNumber(repository, event));
  if (typeof number !== "number") return number;
  return readSnapshot(repository, number, inputs, hasLabel(event.pull?.labels, inputs.label));
}

/** An event that does not carry the pull request is about the head that it has when the run starts. */
function withHead(event: Event, pull: PullRequest | undefined): Event {
  if (event.sha || !pull || event.name === "merge_group") return event;
  return { ...event, sha: event.branch === pull.branch && !pull.isFromFork ? event.defaultSha : pull.sha };
}

async function main(): Promise<void> {
  const inputs = readInputs(context.eventName ?? "");
  const name = process.env.GITHUB_REPOSITORY ?? "";
  const given = readEvent(context, name, inputs.prNumber);
  const repository = await connectIfNeeded(inputs, given, name);

  // The guards need the pull request first where the event does not carry it. Otherwise it is read along with the plan.
  const isNeededFirst = !given.pull && given.name !== "merge_group";
  const early =
    repository && (isNeededFirst || inputs.settings.plans.length) ? look(repository, inputs, given) : undefined;
  const first = isNeededFirst ? await early : undefined;
  const pull = !first || first instanceof Fault || first.pull instanceof Fault ? undefined : first.pull;
  const event = withHead(given, pull);

  let freshUntil = Date.now() + FRESH_MS;
  const settings: Settings = {
    ...inputs.settings,
    stdin: (async function* () {})(),
    progress: (line) => {
      freshUntil = 0;
      info(`> ${printable(line)}`);
    },
  };
  const isForPull = event.number !== undefined || first !== undefined;
  const forbidsTerraform = forkRule(event, pull) ?? (isForPull ? await checkoutRule(event, settings, name) : undefined);
  const found = await run({ ...settings, forbidsTerraform });

  const isFresh = early && Date.now() < freshUntil;
  if (!isFresh) repository?.restartClock();
  const published = repository
    ? await publish({ repository, inputs, event }, await (isFresh ? early : look(repository, inputs, event)), found)
    : { report: found, closing: { site: siteOf(event) } };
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

import { info, warning } from "@actions/core";
import type { Event } from "../github/event.ts";
import { Fault } from "../github/faults.ts";
import { sameLabel } from "../github/override.ts";
import { hasLabel, type Snapshot } from "../github/snapshot.ts";
import type { Closing } from "../report/formats/markdown-closing.ts";
import type { Site } from "../report/formats/markdown-links.ts";
import type { Report } from "../report/model.ts";
import { listOf, plain, say } from "../report/text.ts";
import { keepAuditIssue } from "./audit-issue.ts";
import { type Fit, fitToHead } from "./fit.ts";
import { answerFixLabel, chooseFix } from "./fix-label.ts";
import { gate, type Judged } from "./gate.ts";
import { type Job, reportFaults, tolerated } from "./history.ts";

export type Published = Judged & { issueNumber?: number | undefined };

/** Where links lead. Lines are counted in the checkout, so a file is linked in the head only if it is the same there. */
export function siteOf(event: Event, fit?: Fit): Site | undefined {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_ACTION_REPOSITORY, GITHUB_ACTION_REF } =
    process.env;
  if (!GITHUB_REPOSITORY) return undefined;
  const server = GITHUB_SERVER_URL || "https://github.com";
  const home = GITHUB_ACTION_REPOSITORY && GITHUB_ACTION_REF && `${GITHUB_ACTION_REPOSITORY}/blob/${GITHUB_ACTION_REF}`;
  const url = `${server}/${GITHUB_REPOSITORY}`;
  const commit = event.sha ?? event.defaultSha;
  return {
    url,
    runUrl: GITHUB_RUN_ID ? `${url}/actions/runs/${GITHUB_RUN_ID}` : undefined,
    helpUrl: home ? `${server}/${home}/docs/blocked.md` : undefined,
    commit,
    commitOf: (file) => (fit?.same.includes(file) ? commit : (fit?.checkout?.commit ?? commit)),
  };
}

/** Does all that involves GitHub's API. `snapshot` is missing where there is no pull request. */
export async function publish(job: Job, snapshot: Snapshot | Fault | undefined, report: Report): Promise<Published> {
  if (job.event.name === "workflow_run" && !snapshot)
    info("No open pull request has this commit as its head, so there is no comment.");
  const known = tolerated(snapshot);
  const judged = known ? await onPullRequest(job, known, report) : { report, closing: { site: siteOf(job.event) } };
  const keepsIssue = report.mode === "audit" && job.inputs.keepsIssue;
  return { ...judged, issueNumber: keepsIssue ? await keepAuditIssue(job, judged) : undefined };
}

async function onPullRequest(job: Job, snapshot: Snapshot, found: Report): Promise<Judged> {
  const { repository, inputs, event } = job;
  const { fixLabel: label, settings } = inputs;
  reportFaults(snapshot);
  const pull = snapshot.pull instanceof Fault || snapshot.pull.isClosed ? undefined : snapshot.pull;
  const isSet = label !== undefined && hasLabel(pull?.labels, label);
  // Only the run that the label started commits, so a label that stays on never commits a fix that nobody has seen.
  const isAsked = label !== undefined && sameLabel(event.label, label);
  const fit = await fitToHead(found, event.sha, {
    repository,
    workspace: settings.workspace,
    isForCommit: isAsked && isSet,
  });
  tolerated(fit.unread);
  if (fit.misfits.length)
    warning(plain(say`The branch has to be updated before the patch applies: it differs in ${listOf(fit.misfits)}.`));
  if (isAsked && snapshot.pull instanceof Fault)
    warning("The fix was not committed, because the pull request could not be read.");
  const { number } = snapshot;
  const outcome =
    isAsked && isSet && pull && event.sha
      ? await answerFixLabel(fit, { repository, number, pull, label, head: event.sha, sender: event.sender })
      : undefined;
  const wouldCommit = label !== undefined && pull && event.pull && "offers" in chooseFix(fit, pull);
  const fix: Closing["fix"] = {
    label: wouldCommit ? { name: label, isSet } : undefined,
    misfits: fit.misfits,
    outcome,
  };
  return gate(job, snapshot, { report: fit.report, closing: { site: siteOf(event, fit), fix } });
}

import { info, warning } from "@actions/core";
import { messageOf } from "../base/errors.ts";
import { printable } from "../base/quoting.ts";
import { connect, isForbidden, type Repository } from "../github/client.ts";
import { findComment, saveComment } from "../github/comment.ts";
import type { Event } from "../github/event.ts";
import { keepIssue } from "../github/issue.ts";
import { marker, readMemory } from "../github/marker.ts";
import { applyOverride, sameLabel } from "../github/override.ts";
import { findNumber, readPullRequest } from "../github/pull-request.ts";
import { type MarkdownOptions, toMarkdown } from "../report/formats/markdown.ts";
import { findingsOf, type Report, verdictOf } from "../report/model.ts";
import { say } from "../report/text.ts";
import type { Inputs } from "./inputs.ts";

export interface Published {
  /** With what the label accepts marked as accepted. */
  report: Report;
  label?: MarkdownOptions["label"];
  commentId?: number | undefined;
  issueNumber?: number | undefined;
}

const BODY_LIMIT = 60_000;
const ELSEWHERE = say`The job summary has more, and the step's ${"report-file"} and ${"patch-file"} have everything.`;
const RESOLVED = "### ✅ Resolved\n\nThe latest plan destroys nothing because of order.\n";

/** Does all that involves GitHub's API. A fault there gives a warning, and the verdict stands. */
export async function publish(
  report: Report,
  inputs: Inputs,
  event: Event,
  place: { baseUrl: string; repository: string },
): Promise<Published> {
  const repository = await connect({ ...place, token: inputs.token, timeoutMs: inputs.timeoutMs });
  const number = await tolerantly("find the pull request", "pull-requests: read", () => findNumber(repository, event));
  if (event.name === "workflow_run" && number !== FAILED && !number)
    info("No open pull request has this commit as its head, so there is no comment.");
  const published =
    typeof number === "number" ? await onPullRequest(repository, number, report, inputs, event) : { report };
  if (report.mode !== "audit" || !inputs.keepsIssue) return published;
  const head = marker(inputs.commentKey);
  const content = {
    key: inputs.commentKey,
    title: "Terraform lists whose next edit can destroy resources",
    body: bodyOf(head, published.report),
    isClean: verdictOf(report) === "pass",
  };
  const issueNumber = await tolerantly("keep the audit issue", "issues: write", () => keepIssue(repository, content));
  return { ...published, issueNumber: issueNumber === FAILED ? undefined : issueNumber };
}

async function onPullRequest(
  repository: Repository,
  number: number,
  found: Report,
  inputs: Inputs,
  event: Event,
): Promise<Published> {
  const { commentKey: key, commenting } = inputs;
  const [pull, comment] = await Promise.all([
    tolerantly("read the pull request's labels", "pull-requests: read", () =>
      readPullRequest(repository, number, event),
    ),
    tolerantly("read the pull request's comments", "pull-requests: read", () => findComment(repository, number, key)),
  ]);
  // A payload is as good as the API only on a first attempt: a re-run may come after the label was removed.
  const isFirstAttempt = (process.env.GITHUB_RUN_ATTEMPT ?? "1") === "1";
  const labels = pull !== FAILED ? pull.labels : isFirstAttempt ? (event.labels ?? []) : [];
  const label = { name: inputs.label, isSet: labels.some((one) => sameLabel(one, inputs.label)) };
  const isOutdated = pull !== FAILED && pull.isOutdated;
  const earlier = comment === FAILED ? "unknown" : comment ? readMemory(comment.body) : "none";
  const { report, memory } = applyOverride(found, event, { ...label, isOutdated, memory: earlier });
  if (comment === FAILED) return { report, label };

  const published = { report, label, commentId: comment?.id };
  if (isOutdated) info("The pull request has a newer commit, so its comment is left to the run for that one.");
  // Without the head, an edit could overwrite a newer comment, and an artifact's number is unconfirmed.
  const isUnsure = pull === FAILED && (comment !== undefined || event.name === "workflow_run");
  if (commenting === "never" || event.name === "merge_group" || isOutdated || isUnsure) return published;
  const isClean = verdictOf(report) === "pass";
  const hasNews =
    findingsOf(report).length > 0 ||
    report.plans.some(
      ({ replacements, cautions }) => cautions?.length || replacements.some(({ status }) => status !== "noted"),
    );
  const mayCreate = commenting === "always" || hasNews || (!isClean && report.plans.length > 1);
  // A run that failed has not seen the findings, so what was remembered of them stays.
  const kept =
    typeof earlier === "object" && report.plans.some(({ error }) => error)
      ? { ...memory, reported: earlier.reported }
      : memory;
  const head = marker(key, kept);
  const body = isClean && !hasNews && commenting !== "always" ? `${head}\n${RESOLVED}` : bodyOf(head, report, label);
  const id = await tolerantly("write the comment", "pull-requests: write", () =>
    saveComment(repository, number, key, body, comment, mayCreate),
  );
  return id === FAILED ? published : { ...published, commentId: id };
}

const bodyOf = (head: string, report: Report, label?: MarkdownOptions["label"]): string =>
  `${head}\n${toMarkdown(report, { limit: BODY_LIMIT - head.length - 1, label, elsewhere: ELSEWHERE })}`;

const FAILED = Symbol("failed");

async function tolerantly<T>(what: string, permission: string, work: () => Promise<T>): Promise<T | typeof FAILED> {
  try {
    return await work();
  } catch (error) {
    const why = isForbidden(error)
      ? `The token needs the permission "${permission}". Tokens for forks and Dependabot are read-only; comment from workflow_run instead.`
      : `GitHub failed: ${printable(messageOf(error).slice(0, 200))}. Re-run the job to try again.`;
    warning(`Could not ${what}. ${why} The verdict stands.`);
    return FAILED;
  }
}

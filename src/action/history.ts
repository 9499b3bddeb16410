import { info, warning } from "@actions/core";
import { decide, type History, type Run } from "../github/acceptance.ts";
import { type Repository, timeOf } from "../github/client.ts";
import type { Event } from "../github/event.ts";
import { attempt, Fault, statusOf } from "../github/faults.ts";
import { type IdSet, readMemory } from "../github/marker.ts";
import { blockingIds, migrated, sameLabel } from "../github/override.ts";
import { pullRequestsAhead } from "../github/queue.ts";
import { hasLabel, readSnapshot, type Snapshot } from "../github/snapshot.ts";
import { labellingIn, lastPush } from "../github/timeline.ts";
import type { Report } from "../report/model.ts";
import type { Inputs } from "./inputs.ts";

/** What every step of the work on a pull request needs. */
export interface Job {
  repository: Repository;
  inputs: Inputs;
  event: Event;
}

/** A fault at GitHub gives a warning, and the verdict stands. */
export function tolerated<T>(outcome: T | Fault): T | undefined {
  if (!(outcome instanceof Fault)) return outcome;
  warning(`Could not ${outcome.what}. ${outcome.why} The verdict stands.`);
  return undefined;
}

function causeOf({ name, action, label }: Event, ours: string): Run["cause"] {
  if (name === "merge_group") return "queued";
  if (sameLabel(label, ours)) return "labelled";
  return action === "opened" ? "opened" : action === "synchronize" ? "pushed" : "other";
}

/** Puts what GitHub said, and what it failed to say, in the terms of the decision. */
export function historyOf({ inputs, event }: Job, { pull, comments, timeline }: Snapshot, report: Report): History {
  const known = pull instanceof Fault ? undefined : pull;
  const commit = event.sha ?? known?.sha;
  // A payload is as good as the API only on a first attempt: a re-run may come after the label was removed.
  const isFirstAttempt = (process.env.GITHUB_RUN_ATTEMPT ?? "1") === "1";
  const labels = known?.labels ?? (isFirstAttempt ? event.pull?.labels : undefined);
  const [comment] = comments instanceof Fault ? [] : comments;
  const mayNotRead = comments instanceof Fault && comments.isForbidden;
  // The queue's token could write, but the comment was due from the fork's own runs, whose token cannot.
  const isQueuedFork = event.name === "merge_group" && known?.isFromFork === true;
  return {
    isLabelSet: hasLabel(labels, inputs.label),
    labelling:
      timeline instanceof Fault
        ? statusOf(timeline.error) === 404
          ? "absent"
          : "unknown"
        : (labellingIn(timeline ?? [], inputs.label, commit) ?? "unknown"),
    record: comment
      ? { memory: migrated(readMemory(comment.body), report, commit), writtenAt: comment.writtenAt }
      : comments instanceof Fault && !mayNotRead
        ? "unknown"
        : "none",
    canComment: inputs.commenting !== "never" && !mayNotRead && !isQueuedFork,
    run: {
      cause: causeOf(event, inputs.label),
      at: timeOf(event.pull?.updatedAt),
      by: event.sender,
      stamp: `${event.pull?.updatedAt} ${commit}`,
      commit,
      hadLabel: event.pull && hasLabel(event.pull.labels, inputs.label),
      isFirstAttempt,
      isOutdated: known !== undefined && known.sha !== commit,
      findings: blockingIds(report),
    },
  };
}

/** Without a comment the label holds for one commit, so the time of the last push is worth a request of its own. */
export async function withLastPush({ repository }: Job, { pull }: Snapshot, history: History): Promise<History> {
  const { labelling, record, canComment, isLabelSet, run } = history;
  const isNeeded =
    isLabelSet && record === "none" && !canComment && run.cause !== "labelled" && run.findings.ids.length;
  if (!isNeeded || typeof labelling !== "object" || labelling.isFollowedByPush || pull instanceof Fault) return history;
  const pushedAt = await lastPush(repository, pull).catch(() => undefined);
  const isFollowedByPush = pushedAt !== undefined && labelling.at !== undefined && pushedAt > labelling.at;
  return { ...history, labelling: { ...labelling, isFollowedByPush } };
}

export function reportFaults({ pull, comments, timeline }: Snapshot): void {
  tolerated(pull);
  tolerated(comments);
  if (timeline instanceof Fault && statusOf(timeline.error) === 404)
    info("This server gives no timeline, so the label is timed by the run that it started.");
  else tolerated(timeline);
}

/** What the pull requests ahead in the merge queue have accepted, each by its own label and its own comment. */
export async function acceptedAhead(job: Job, number: number, report: Report): Promise<IdSet[]> {
  const { repository, inputs, event } = job;
  if (!event.queue) return [];
  const found = pullRequestsAhead(repository, number, event.queue);
  const ahead = tolerated(await attempt("read the merge queue", "contents: read", found)) ?? [];
  const sets: IdSet[] = [];
  for (const other of ahead) {
    const snapshot = await readSnapshot(repository, other, inputs, false);
    reportFaults(snapshot);
    const acceptance = decide(await withLastPush(job, snapshot, historyOf(job, snapshot, report)));
    if (!acceptance?.findings.ids.length) continue;
    info(`What the label accepts on pull request #${other}, which is ahead in the queue, is accepted here too.`);
    sets.push(acceptance.findings);
  }
  return sets;
}

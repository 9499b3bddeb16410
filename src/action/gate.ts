import { info, warning } from "@actions/core";
import { decide, type History, remember } from "../github/acceptance.ts";
import { type Comment, deleteComments, saveComment } from "../github/comment.ts";
import { attempt, Fault } from "../github/faults.ts";
import { isUnchanged } from "../github/marker.ts";
import { withAccepted } from "../github/override.ts";
import { hasLabel, readSnapshot, type Snapshot } from "../github/snapshot.ts";
import type { Closing } from "../report/formats/markdown-closing.ts";
import { type Report, verdictOf } from "../report/model.ts";
import { commentBody, isWorthAComment } from "./comment-body.ts";
import { acceptedAhead, historyOf, type Job, tolerated, withLastPush } from "./history.ts";

export interface Judged {
  /** With what the label accepts marked as accepted. */
  report: Report;
  closing: Closing;
  commentId?: number | undefined;
}

const commentsIn = ({ comments }: Snapshot): Comment[] => (comments instanceof Fault ? [] : comments);

function judge({ inputs }: Job, history: History, { report, closing }: Judged): Judged {
  const acceptance = decide(history);
  const label = { name: inputs.label, isSet: history.isLabelSet, by: acceptance?.by, commit: acceptance?.commit };
  return { report: withAccepted(report, acceptance ? [acceptance.findings] : []), closing: { ...closing, label } };
}

/** Applies the label to a report, and brings the comment up to date. */
export async function gate(job: Job, snapshot: Snapshot, found: Judged): Promise<Judged> {
  const history = await withLastPush(job, snapshot, historyOf(job, snapshot, found.report));
  const judged = { ...judge(job, history, found), commentId: commentsIn(snapshot)[0]?.id };
  if (job.event.name === "merge_group") {
    const own = decide(history)?.findings;
    if (own?.ids.length && history.record === "none")
      warning("This pull request can have no comment, so its label accepts all that the merge queue finds.");
    const isBlocked = verdictOf(judged.report) === "block" && history.run.findings.ids.length > 0;
    const ahead = isBlocked ? await acceptedAhead(job, snapshot.number, found.report) : [];
    return { ...judged, report: withAccepted(found.report, [...(own ? [own] : []), ...ahead]) };
  }
  if (!mayWrite(job, snapshot, history)) return judged;

  const written = await write(job, snapshot, history, found);
  if (written instanceof Fault) {
    tolerated(written);
    if (!written.isForbidden) return judged;
    const unrecorded = await withLastPush(job, snapshot, { ...history, canComment: false });
    return { ...judge(job, unrecorded, found), commentId: judged.commentId };
  }
  if (written.isNews) return lookAgain(job, snapshot.number, history, found, written);
  await clearTwins(job, commentsIn(snapshot).slice(1));
  return written;
}

function mayWrite({ inputs, event }: Job, { pull, comments }: Snapshot, { run }: History): boolean {
  if (inputs.commenting === "never" || comments instanceof Fault) return false;
  const isClosed = pull instanceof Fault ? event.pull?.isClosed : pull.isClosed;
  if (isClosed) info("The pull request is closed, so it is left alone.");
  else if (run.isOutdated) info("The pull request has a newer commit, so its comment is left to the run for that one.");
  // Without the head, an edit could overwrite a newer comment, and an artifact's number is unconfirmed.
  const isUnsure = pull instanceof Fault && (comments.length > 0 || event.name === "workflow_run");
  return !isClosed && !run.isOutdated && !isUnsure;
}

/** `isNews`: the comment is new, or shows a finding that it did not show before. */
type Written = Judged & { body: string; isNews: boolean };

async function write(job: Job, snapshot: Snapshot, history: History, found: Judged): Promise<Written | Fault> {
  const { repository, inputs } = job;
  const [comment] = commentsIn(snapshot);
  const record = history.record === "unknown" ? "none" : history.record;
  const hasFailed = found.report.plans.some(({ error }) => error);
  const memory = remember(record, history.run, decide(history), hasFailed);
  const outcome = found.closing.fix?.outcome;
  if (outcome && "commit" in outcome) memory.fixCommit = outcome.commit;
  const { report, closing } = judge(job, history, found);
  const unseen = memory.shown.findings.ids.length - history.run.findings.ids.length;
  const judged = { report, closing: { ...closing, unseen, fixCommit: memory.fixCommit } };

  const body = commentBody(inputs, memory, judged);
  if (comment && isUnchanged(comment.body, body)) return { ...judged, body, commentId: comment.id, isNews: false };
  const saving = saveComment(
    repository,
    snapshot.number,
    inputs.commentKey,
    body,
    comment?.id,
    isWorthAComment(inputs, report),
  );
  const commentId = await attempt("write the comment", "pull-requests: write", saving);
  if (commentId instanceof Fault) return commentId;
  const before = record === "none" ? undefined : record.memory.shown.findings;
  const showsMore = memory.shown.findings.ids.length > 0 && memory.shown.findings.digest !== before?.digest;
  return { ...judged, body, commentId, isNews: commentId !== undefined && (commentId !== comment?.id || showsMore) };
}

/**
 * GitHub has no way to write a comment only if nothing has changed, so a run that showed something new looks again.
 * Another run may have made a comment too, and a label that was set meanwhile must not accept what came with this write.
 */
async function lookAgain(job: Job, number: number, before: History, found: Judged, written: Written): Promise<Judged> {
  const snapshot = await readSnapshot(job.repository, number, job.inputs, before.isLabelSet);
  const [oldest, ...twins] = commentsIn(snapshot);
  if (!oldest || snapshot.pull instanceof Fault) return written;
  const now = historyOf(job, snapshot, found.report);
  const eventOf = ({ labelling }: History): string | undefined =>
    typeof labelling === "object" ? labelling.event : undefined;
  const isRelabelled =
    hasLabel(snapshot.pull.labels, job.inputs.label) &&
    (!before.isLabelSet || (eventOf(now) !== undefined && eventOf(now) !== eventOf(before)));
  const hasLost = oldest.id !== written.commentId;
  // Once the head has moved, a run corrects only its own write.
  if (now.run.isOutdated && (hasLost || !isUnchanged(oldest.body, written.body))) {
    await clearTwins(
      job,
      twins.filter(({ id }) => id === written.commentId),
    );
    return { ...written, commentId: oldest.id };
  }
  const again =
    hasLost || isRelabelled
      ? tolerated(await write(job, snapshot, hasLost ? now : { ...now, record: before.record }, found))
      : written;
  await clearTwins(job, twins);
  return again ?? { ...written, commentId: oldest.id };
}

async function clearTwins({ repository }: Job, twins: Comment[]): Promise<void> {
  tolerated(
    await attempt("delete a second comment of ours", "pull-requests: write", deleteComments(repository, twins)),
  );
}

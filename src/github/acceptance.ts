// The label accepts what the comment showed at the moment when the label was set, and nothing else.
// That moment and the comment's writes are both timed by GitHub, so neither the order of runs nor a runner's clock counts.
import { type Acceptance, type IdSet, idSet, type Memory, type Showing, union } from "./marker.ts";

/** The latest setting of the label. */
export interface Labelling {
  /** Its ID in the timeline. Missing where it is known only from the event that started this run. */
  event: string | undefined;
  at: number | undefined;
  by: string | undefined;
  /** Whether a commit has reached the branch since. */
  isFollowedByPush: boolean;
}

/** Our comment on the pull request. */
export interface CommentRecord {
  memory: Memory;
  writtenAt: number | undefined;
}

/** The run that asks, as its event describes it. A re-run replays the same event. */
export interface Run {
  /** `labelled` is the setting of our label; any other label is `other`. */
  cause: "opened" | "pushed" | "labelled" | "queued" | "other";
  at: number | undefined;
  by: string | undefined;
  /** What tells this event from another. */
  stamp: string;
  commit: string | undefined;
  /** Whether the label was on when the event happened. */
  hadLabel: boolean | undefined;
  isFirstAttempt: boolean;
  /** Whether the pull request has moved on from `commit`. */
  isOutdated: boolean;
  /** What it would block. */
  findings: IdSet;
}

export interface History {
  isLabelSet: boolean;
  /** "absent" if the server has no timeline, and "unknown" if it failed or does not hold the event. */
  labelling: Labelling | "absent" | "unknown";
  /** "none" if there is no comment, and "unknown" if GitHub did not say. */
  record: CommentRecord | "none" | "unknown";
  /** False where no comment can be expected: it is turned off, or the token may not write. */
  canComment: boolean;
  run: Run;
}

const NOTHING = idSet([]);

/** What the label accepts, or undefined while it is not set. */
export function decide(history: History): Acceptance | undefined {
  const { isLabelSet, record, run } = history;
  if (!isLabelSet) return undefined;
  const labelling = typeof history.labelling === "object" ? history.labelling : labellingOfRun(history);
  const accepting = (shown: Pick<Showing, "findings" | "commit"> | undefined): Acceptance => ({
    findings: shown?.findings ?? NOTHING,
    commit: shown?.commit,
    event: labelling?.event,
    by: labelling?.by,
    stamp: run.cause === "labelled" ? run.stamp : undefined,
  });
  if (record === "unknown") return accepting(undefined);
  if (record === "none") return accepting(countsWithoutComment(history) ? run : undefined);

  const { acceptance: earlier, shown } = record.memory;
  // With no time to go by, an acceptance stays. If there is none, the last writer saw no label, so it came later.
  if (!labelling) return earlier ? { ...earlier, event: undefined } : accepting(shown);
  if (earlier?.event !== undefined && earlier.event === labelling.event) return earlier;

  // Where both events are known, or there was no label at all, the last writer cannot have seen this setting.
  const wasUnseen = !earlier || (earlier.event !== undefined && labelling.event !== undefined);
  const fresh = accepting(shownAt(record, labelling, wasUnseen));
  if (wasUnseen || isAfter(labelling.at, record.writtenAt)) return fresh;
  // The stored acceptance may come from this very setting, so it is kept.
  return { ...fresh, findings: union(fresh.findings, earlier.findings), commit: fresh.commit ?? earlier.commit };
}

const isAfter = (a: number | undefined, b: number | undefined): boolean => a !== undefined && b !== undefined && a > b;

/** Without the timeline, only the run that the label started knows its time. Its re-run is not a new decision. */
function labellingOfRun({ record, run }: History): Labelling | undefined {
  const earlier = typeof record === "object" ? record.memory.acceptance : undefined;
  // Stamps start with the time, so they sort by it.
  const isNew = !earlier || (run.isFirstAttempt && run.stamp > (earlier.stamp ?? ""));
  return run.cause === "labelled" && !run.isOutdated && isNew
    ? { event: undefined, at: run.at, by: run.by, isFollowedByPush: false }
    : undefined;
}

/**
 * What the comment showed at a time. Times are whole seconds, and within one second the label counts as later only if
 * the writer did not see it: a writer looks for the label both before and after it shows something new.
 */
function shownAt(
  { memory: { shown, previous }, writtenAt }: CommentRecord,
  { at: time, event }: Labelling,
  wasUnseen: boolean,
): Showing | undefined {
  const since = shown.since ?? writtenAt;
  // Where the server gives no times, the run that the label started is taken to come right after it.
  if (time === undefined || since === undefined) return wasUnseen || event === undefined ? shown : undefined;
  if (time > since || (time === since && wasUnseen)) return shown;
  return isAfter(time, previous?.since) ? previous : undefined;
}

/** Where no comment can tell what was shown, the label counts for the commit on which it was set. */
function countsWithoutComment({ labelling, canComment, run }: History): boolean {
  if (run.isOutdated) return false;
  const setsLabel = run.cause === "labelled" || run.cause === "opened";
  // A comment was due and there is none, so nothing was shown. A server with no timeline keeps the older, looser rule.
  if (canComment) return labelling === "absent" && setsLabel && run.isFirstAttempt;
  if (setsLabel || run.hadLabel === false) return true;
  if (typeof labelling !== "object") return run.cause === "queued";
  // A push that found the label in place came after it, whatever date its commit carries.
  return !labelling.isFollowedByPush && (run.cause !== "pushed" || isAfter(labelling.at, run.at));
}

/** What the comment has to remember once it shows this run. A run that failed keeps the findings that it could not see. */
export function remember(
  record: CommentRecord | "none",
  run: Pick<Run, "findings" | "commit">,
  acceptance: Acceptance | undefined,
  hasFailed: boolean,
): Memory {
  const earlier = record === "none" ? undefined : record.memory;
  const old =
    record === "none" ? undefined : { ...record.memory.shown, since: record.memory.shown.since ?? record.writtenAt };
  const findings = hasFailed && old ? union(run.findings, old.findings) : run.findings;
  const isSame =
    old?.commit === run.commit &&
    old?.findings.digest === findings.digest &&
    old.findings.ids.join() === findings.ids.join();
  return {
    shown: isSame ? old : { findings, commit: run.commit, since: undefined },
    previous: isSame ? earlier?.previous : old,
    acceptance,
    fixCommit: earlier?.fixCommit,
    isPositional: false,
  };
}

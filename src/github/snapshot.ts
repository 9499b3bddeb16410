import type { Json } from "../plan/values.ts";
import type { Repository } from "./client.ts";
import { type Comment, findComments } from "./comment.ts";
import { attempt, Fault } from "./faults.ts";
import { sameLabel } from "./override.ts";
import { type PullRequest, readPullRequest } from "./pull-request.ts";
import { readTimeline } from "./timeline.ts";

/** All that GitHub knows about a pull request at one moment. */
export interface Snapshot {
  number: number;
  pull: PullRequest | Fault;
  comments: Comment[] | Fault;
  /** Read only while the override label is set. */
  timeline: Json[] | Fault | undefined;
}

export const hasLabel = (labels: string[] | undefined, label: string): boolean =>
  labels?.some((one) => sameLabel(one, label)) ?? false;

/** Asks everything at once. `expectsLabel` has the timeline read without waiting to hear that the label is set. */
export async function readSnapshot(
  repository: Repository,
  number: number,
  { commentKey, label }: { commentKey: string; label: string },
  expectsLabel: boolean,
): Promise<Snapshot> {
  const read = <T>(what: string, work: Promise<T>): Promise<T | Fault> =>
    attempt(`read the pull request's ${what}`, "pull-requests: read", work);
  const events = (): Promise<Json[] | Fault> => read("timeline", readTimeline(repository, number));
  const asked = read("labels", readPullRequest(repository, number));
  const [pull, comments, timeline] = await Promise.all([
    asked,
    read("comments", findComments(repository, number, commentKey)),
    expectsLabel
      ? events()
      : asked.then((pull) => (!(pull instanceof Fault) && hasLabel(pull.labels, label) ? events() : undefined)),
  ]);
  return { number, pull, comments, timeline };
}

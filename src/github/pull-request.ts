import type { Repository } from "./client.ts";
import type { Event } from "./event.ts";
import { statusOf } from "./faults.ts";

export interface PullRequest {
  labels: string[];
  sha: string;
  branch: string;
  /** The repository of that branch, as `owner/name`. */
  origin: string | undefined;
  isFromFork: boolean;
  isClosed: boolean;
}

/** An artifact could name any pull request, so under `workflow_run` it is found by its branch and confirmed by its commit. */
export async function findNumber({ api, owner, repo }: Repository, event: Event): Promise<number | undefined> {
  if (event.name !== "workflow_run" || event.number || !event.head) return event.number;
  const open = await api.paginate(api.pulls.list, { owner, repo, head: event.head, state: "open", per_page: 100 });
  return open.find(({ head }) => head.sha === event.sha)?.number;
}

/** A re-run replays the old payload, so labels and the head come from the API. */
export async function readPullRequest({ api, owner, repo }: Repository, number: number): Promise<PullRequest> {
  const { head, labels, state } = (await api.pulls.get({ owner, repo, pull_number: number })).data;
  const origin: string | undefined = head.repo?.full_name;
  // A deleted fork has `null` for its repository. Where the field is left out, the label `owner:branch` has to do.
  const isOwn = origin
    ? origin.toLowerCase() === `${owner}/${repo}`.toLowerCase()
    : head.repo !== null && head.label?.toLowerCase().startsWith(`${owner.toLowerCase()}:`);
  return {
    labels: labels.map(({ name }) => name),
    sha: head.sha,
    branch: head.ref,
    origin,
    isFromFork: !isOwn,
    isClosed: state === "closed",
  };
}

export async function removeLabel({ api, owner, repo }: Repository, number: number, name: string): Promise<void> {
  await api.issues.removeLabel({ owner, repo, issue_number: number, name }).catch((error: unknown) => {
    if (statusOf(error) !== 404) throw error;
  });
}

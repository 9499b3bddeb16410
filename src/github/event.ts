import { asList, asText, child, type Json, valueAt } from "../plan/values.ts";

/** What a workflow event says about the pull request, if there is one. */
export interface Event {
  name: string;
  action: string | undefined;
  sender: string | undefined;
  number: number | undefined;
  /** The commit that this run is about, where it is known to be the head of the pull request. */
  sha: string | undefined;
  /** The commit that a checkout gives by default. */
  defaultSha: string | undefined;
  /** The branch that the workflow ran on, where the event carries no pull request. */
  branch: string | undefined;
  /** Whether the workflow ran on the default branch itself. Undefined if the event does not say. */
  isOnDefaultBranch: boolean | undefined;
  /** For `workflow_run`, whose list of pull requests is empty for forks: `owner:branch`. */
  head: string | undefined;
  /** The pull request as it was when the event happened, if the event carries it. */
  pull: { labels: string[]; updatedAt: string | undefined; isClosed: boolean } | undefined;
  /** For a `labeled` event: the label. */
  label: string | undefined;
  /** For `merge_group`: the branch to merge into, the commit that the group stands on, and when it was made. */
  queue: { base: string; parent: string | undefined; createdAt: string | undefined } | undefined;
  /** Whether the event is about code from another repository. Undefined if it does not say. */
  isFromFork: boolean | undefined;
}

interface Context {
  eventName: string;
  payload: object;
  ref: string | undefined;
  sha: string | undefined;
}

const branchOf = (ref: string | undefined): string | undefined => /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1];

export function readEvent(
  { eventName: name, payload: body, ref, sha }: Context,
  repository: string,
  given: number | undefined,
): Event {
  const payload = body as Json;
  const text = (...path: string[]): string | undefined => asText(valueAt(payload, path));
  const pull = child(payload, "pull_request");
  const [, base, queued] =
    /gh-readonly-queue\/(.+)\/pr-(\d+)-[\da-f]+$/.exec(text("merge_group", "head_ref") ?? "") ?? [];
  const discussed = valueAt(payload, ["issue", "pull_request"]) ? valueAt(payload, ["issue", "number"]) : undefined;
  const number = given ?? (Number(child(pull, "number") ?? queued ?? discussed) || undefined);
  const isOwn = number !== undefined && number === child(pull, "number");
  const origin =
    name === "workflow_run"
      ? text("workflow_run", "head_repository", "full_name")
      : text("pull_request", "head", "repo", "full_name");
  const runBranch = text("workflow_run", "head_branch");
  const branch = pull ? undefined : branchOf(ref);
  const defaultBranch = text("repository", "default_branch");
  return {
    name,
    action: text("action"),
    sender: text("sender", "login"),
    number,
    sha: text("workflow_run", "head_sha") ?? (isOwn ? text("pull_request", "head", "sha") : undefined),
    defaultSha: sha || undefined,
    branch,
    // A schedule always runs on the default branch.
    isOnDefaultBranch:
      name === "schedule" || (!ref && !pull)
        ? true
        : branch && !defaultBranch
          ? undefined
          : !!branch && branch === defaultBranch,
    head: origin && runBranch ? `${origin.split("/")[0]}:${runBranch}` : undefined,
    pull: isOwn
      ? {
          labels: asList(child(pull, "labels")).flatMap((one) => asText(child(one, "name")) ?? []),
          updatedAt: text("pull_request", "updated_at"),
          isClosed: text("pull_request", "state") === "closed" || text("action") === "closed",
        }
      : undefined,
    label: isOwn && text("action") === "labeled" ? text("label", "name") : undefined,
    queue: base
      ? { base, parent: text("merge_group", "base_sha"), createdAt: text("merge_group", "head_commit", "timestamp") }
      : undefined,
    isFromFork: forkness(name, payload, origin, repository),
  };
}

function forkness(name: string, payload: Json, origin: string | undefined, repository: string): boolean | undefined {
  // A deleted fork has no name, and counts as a fork.
  if (child(payload, "pull_request") || name === "workflow_run" || name === "pull_request_target")
    return origin?.toLowerCase() !== repository.toLowerCase();
  // The Checks API gives a fork's commit no branch.
  const suite = child(child(payload, "check_run") ?? payload, "check_suite");
  return suite ? !child(suite, "head_branch") : undefined;
}

import { asList, asText, child, type Json, valueAt } from "../plan/values.ts";

/** What a workflow event says about the pull request, if there is one. */
export interface Event {
  name: string;
  number: number | undefined;
  /** The commit that this run is about, where it is known to be the head of the pull request. */
  sha: string | undefined;
  /** For `push` and `workflow_dispatch`: the branch and commit that the workflow ran on. */
  pushed: { branch: string; sha: string } | undefined;
  /** For `workflow_run`, whose list of pull requests is empty for forks: `owner:branch`. */
  head: string | undefined;
  /** The labels as they were when the event happened. */
  labels: string[] | undefined;
  /** For a `labeled` event: which label, and a stamp that a re-run repeats. */
  labelled: { name: string; stamp: string } | undefined;
  isOpening: boolean;
  /** The run has the base repository's secrets, and is about code from somewhere else. */
  isUntrusted: boolean;
}

interface Context {
  eventName: string;
  payload: object;
  ref: string | undefined;
  sha: string;
}

export function readEvent(
  { eventName: name, payload: body, ref, sha }: Context,
  repository: string,
  given: number | undefined,
): Event {
  const payload = body as Json;
  const text = (...path: string[]): string | undefined => asText(valueAt(payload, path));
  const pull = child(payload, "pull_request");
  const queued = /\/pr-(\d+)-[\da-f]+$/.exec(text("merge_group", "head_ref") ?? "")?.[1];
  const number = given ?? (Number(child(pull, "number") ?? queued) || undefined);
  const isOwn = number !== undefined && number === child(pull, "number");
  const origin =
    name === "workflow_run"
      ? text("workflow_run", "head_repository", "full_name")
      : text("pull_request", "head", "repo", "full_name");
  const branch = text("workflow_run", "head_branch");
  const label = text("action") === "labeled" ? text("label", "name") : undefined;
  const headSha = text("workflow_run", "head_sha") ?? (isOwn ? text("pull_request", "head", "sha") : undefined);
  return {
    name,
    number,
    sha: headSha,
    pushed:
      !pull && ref?.startsWith("refs/heads/") && /^(push|workflow_dispatch)$/.test(name)
        ? { branch: ref.slice("refs/heads/".length), sha }
        : undefined,
    head: origin && branch ? `${origin.split("/")[0]}:${branch}` : undefined,
    labels: isOwn ? asList(child(pull, "labels")).flatMap((one) => asText(child(one, "name")) ?? []) : undefined,
    labelled: isOwn && label ? { name: label, stamp: `${text("pull_request", "updated_at")} ${headSha}` } : undefined,
    isOpening: text("action") === "opened",
    // A deleted fork has no name, and counts as a fork.
    isUntrusted:
      /^(pull_request_target|workflow_run)$/.test(name) && origin?.toLowerCase() !== repository.toLowerCase(),
  };
}

import type { Repository } from "./client.ts";
import type { Event } from "./event.ts";

export interface PullRequest {
  labels: string[];
  isOutdated: boolean;
}

/** An artifact could name any pull request, so under `workflow_run` it is found by its branch and confirmed by its commit. */
export async function findNumber({ api, owner, repo }: Repository, event: Event): Promise<number | undefined> {
  if (event.name !== "workflow_run" || event.number || !event.head) return event.number;
  const open = await api.paginate(api.pulls.list, { owner, repo, head: event.head, state: "open", per_page: 100 });
  return open.find(({ head }) => head.sha === event.sha)?.number;
}

/** A re-run replays the old payload, so labels and the head come from the API. */
export async function readPullRequest(
  { api, owner, repo }: Repository,
  number: number,
  event: Event,
): Promise<PullRequest> {
  const { data } = await api.pulls.get({ owner, repo, pull_number: number });
  const sha = event.sha ?? (event.pushed?.branch === data.head.ref ? event.pushed?.sha : undefined);
  return { labels: data.labels.map(({ name }) => name), isOutdated: sha !== undefined && sha !== data.head.sha };
}

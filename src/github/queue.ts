import { type Repository, timeOf } from "./client.ts";
import type { Event } from "./event.ts";

type Queue = NonNullable<Event["queue"]>;

interface Entries {
  repository: { mergeQueue: { entries: { nodes: { position: number; pullRequest: { number: number } }[] } } };
}

const ENTRIES = `query ($owner: String!, $repo: String!, $base: String!) {
  repository(owner: $owner, name: $repo) {
    mergeQueue(branch: $base) { entries(first: 100) { nodes { position pullRequest { number } } } }
  }
}`;

/** The pull requests whose changes a merge group holds besides its own. Its branch names only the last. */
export async function pullRequestsAhead(repository: Repository, number: number, queue: Queue): Promise<number[]> {
  // In this order, one that merges between the two questions is still found.
  const waiting = await byPosition(repository, number, queue).catch(() => byBranches(repository, queue));
  return [...new Set([...waiting, ...(await mergedMeanwhile(repository, queue))])].filter((one) => one !== number);
}

async function byPosition({ api, owner, repo }: Repository, number: number, { base }: Queue): Promise<number[]> {
  const { nodes } = (await api.graphql<Entries>(ENTRIES, { owner, repo, base })).repository.mergeQueue.entries;
  const own = nodes.find(({ pullRequest }) => pullRequest.number === number)?.position ?? 0;
  return nodes.filter(({ position }) => position < own).map(({ pullRequest }) => pullRequest.number);
}

/** Each group has a branch `pr-NUMBER-PARENT`, whose parent is the group ahead of it. This needs only `contents: read`. */
async function byBranches({ api, owner, repo }: Repository, { base, parent }: Queue): Promise<number[]> {
  const { data } = await api.git.listMatchingRefs({ owner, repo, ref: `heads/gh-readonly-queue/${base}/` });
  const branches = new Map(data.map(({ ref, object }) => [object.sha, /\/pr-(\d+)-([\da-f]+)$/.exec(ref)]));
  const ahead: number[] = [];
  for (let at = branches.get(parent ?? ""); at && ahead.length < data.length; at = branches.get(at[2] ?? ""))
    ahead.push(Number(at[1]));
  return ahead;
}

/** One that was ahead may be merged by the time that our plan is done, and is not applied yet. */
async function mergedMeanwhile({ api, owner, repo }: Repository, { base, createdAt }: Queue): Promise<number[]> {
  const since = timeOf(createdAt);
  if (!since) return [];
  const latest = { state: "closed", sort: "updated", direction: "desc", per_page: 30 } as const;
  const { data } = await api.pulls.list({ owner, repo, base, ...latest });
  return data.filter(({ merged_at }) => (timeOf(merged_at) ?? 0) >= since).map(({ number }) => number);
}

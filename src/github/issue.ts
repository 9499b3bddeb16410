import { NO_RETRY, type Repository } from "./client.ts";
import { createOnce } from "./create-once.ts";
import { ownLogin, writtenByUs } from "./identity.ts";
import { hasMarker, isUnchanged } from "./marker.ts";

export interface IssueContent {
  key: string;
  title: string;
  body: string;
  isClean: boolean;
}

/** Keeps one issue for an audit: opened or reopened when there are findings, closed when there are none. */
export async function keepIssue(
  repository: Repository,
  { key, title, body, isClean }: IssueContent,
): Promise<number | undefined> {
  const { api, owner, repo } = repository;
  const find = async () => {
    const all = await api.paginate(api.issues.listForRepo, {
      owner,
      repo,
      state: "all",
      creator: await ownLogin(repository),
      per_page: 100,
    });
    const ours = await writtenByUs(
      repository,
      all.filter((issue) => !issue.pull_request && hasMarker(issue.body ?? "", key)),
    );
    return ours.find(({ state }) => state === "open") ?? ours[0];
  };
  const existing = await find();
  const state = isClean ? "closed" : "open";
  if (!existing) {
    if (isClean) return undefined;
    return createOnce(
      async () => (await api.issues.create({ owner, repo, title, body, ...NO_RETRY })).data.number,
      async () => (await find())?.number,
    );
  }
  if (existing.state !== state || !isUnchanged(existing.body ?? "", body)) {
    await api.issues.update({ owner, repo, issue_number: existing.number, body, state });
  }
  return existing.number;
}

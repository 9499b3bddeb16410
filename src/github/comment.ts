import { type Repository, statusOf } from "./client.ts";
import { createOnce, NO_RETRY } from "./create-once.ts";
import { writtenByUs } from "./identity.ts";
import { hasMarker } from "./marker.ts";

export interface Comment {
  id: number;
  body: string;
}

export async function findComment(repository: Repository, number: number, key: string): Promise<Comment | undefined> {
  const { api, owner, repo } = repository;
  const all = await api.paginate(api.issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
  const [first] = await writtenByUs(
    repository,
    all.filter(({ body }) => hasMarker(body ?? "", key)),
  );
  return first && { id: first.id, body: first.body ?? "" };
}

/** Edits the comment in place. If there is none, or it was deleted meanwhile, `mayCreate` decides. Gives its ID. */
export async function saveComment(
  repository: Repository,
  number: number,
  key: string,
  body: string,
  existing: Comment | undefined,
  mayCreate: boolean,
): Promise<number | undefined> {
  const { api, owner, repo } = repository;
  if (existing?.body.replaceAll("\r\n", "\n").trim() === body.trim()) return existing.id;
  if (existing) {
    try {
      await api.issues.updateComment({ owner, repo, comment_id: existing.id, body });
      return existing.id;
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  }
  if (!mayCreate) return undefined;
  return createOnce(
    async () => (await api.issues.createComment({ owner, repo, issue_number: number, body, ...NO_RETRY })).data.id,
    async () => (await findComment(repository, number, key))?.id,
  );
}

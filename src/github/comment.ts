import { NO_RETRY, type Repository, timeOf } from "./client.ts";
import { createOnce } from "./create-once.ts";
import { statusOf } from "./faults.ts";
import { writtenByUs } from "./identity.ts";
import { hasMarker } from "./marker.ts";

export interface Comment {
  id: number;
  body: string;
  /** When it was last written, by GitHub's clock. */
  writtenAt: number | undefined;
}

/** Our comments with this key, the oldest first. That one is the record, and any other is a twin from a race. */
export async function findComments(repository: Repository, number: number, key: string): Promise<Comment[]> {
  const { api, owner, repo } = repository;
  const all = await api.paginate(api.issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
  const ours = await writtenByUs(
    repository,
    all.filter(({ body }) => hasMarker(body ?? "", key)),
  );
  return ours.map(({ id, body, updated_at }) => ({ id, body: body ?? "", writtenAt: timeOf(updated_at) }));
}

/** Edits the comment in place. If there is none, or it was deleted meanwhile, `mayCreate` decides. Gives its ID. */
export async function saveComment(
  repository: Repository,
  number: number,
  key: string,
  body: string,
  existing: number | undefined,
  mayCreate: boolean,
): Promise<number | undefined> {
  const { api, owner, repo } = repository;
  if (existing !== undefined) {
    try {
      await api.issues.updateComment({ owner, repo, comment_id: existing, body });
      return existing;
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  }
  if (!mayCreate) return undefined;
  return createOnce(
    async () => (await api.issues.createComment({ owner, repo, issue_number: number, body, ...NO_RETRY })).data.id,
    async () => (await findComments(repository, number, key)).at(-1)?.id,
  );
}

/** Another run may be deleting the same twins, so one that is gone already is no fault. */
export async function deleteComments({ api, owner, repo }: Repository, comments: Comment[]): Promise<void> {
  for (const { id } of comments) {
    await api.issues.deleteComment({ owner, repo, comment_id: id }).catch((error: unknown) => {
      if (statusOf(error) !== 404) throw error;
    });
  }
}

import { cached } from "../base/collections.ts";
import type { Repository } from "./client.ts";

export const WORKFLOW_BOT = "github-actions[bot]";

const logins = new Map<Repository, Promise<string>>();

/** Whom the token writes as. Only a personal token may ask for `/user`; an app learns its name from GraphQL. */
export function ownLogin(repository: Repository): Promise<string> {
  const { api } = repository;
  return cached(logins, repository, async () => {
    const person = await api.users.getAuthenticated().then(
      ({ data }) => data.login,
      () => undefined,
    );
    if (person) return person;
    const app = await api.graphql<{ viewer: { login: string } }>("{ viewer { login } }").then(
      (data) => data?.viewer?.login,
      () => undefined,
    );
    return app ? `${app.replace(/\[bot\]$/, "")}[bot]` : WORKFLOW_BOT;
  });
}

/** Anyone can paste our marker, so the author has to be us as well. */
export async function writtenByUs<T extends { user: { login: string } | null }>(
  repository: Repository,
  marked: T[],
): Promise<T[]> {
  const login = marked.every(({ user }) => user?.login === WORKFLOW_BOT) ? WORKFLOW_BOT : await ownLogin(repository);
  return marked.filter(({ user }) => user?.login === WORKFLOW_BOT || user?.login === login);
}

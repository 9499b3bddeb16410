import { NO_RETRY, type Repository } from "./client.ts";
import { graphqlTypes, statusOf } from "./faults.ts";

/** A file as a commit has it, or undefined if it has none. */
export async function readFile(
  { api, owner, repo }: Repository,
  path: string,
  ref: string,
): Promise<Buffer | undefined> {
  try {
    const { data } = await api.repos.getContent({ owner, repo, path, ref });
    if (Array.isArray(data) || !("content" in data)) return undefined;
    // A file over 1 MB comes without its content.
    const { content } =
      data.encoding === "none" ? (await api.git.getBlob({ owner, repo, file_sha: data.sha })).data : data;
    return Buffer.from(content, "base64");
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

export interface NewCommit {
  branch: string;
  /** The head that the branch must still have. */
  parent: string;
  headline: string;
  body: string;
  files: { name: string; after: Buffer }[];
}

const COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** Writes all files in one commit, which GitHub signs, or changes nothing. Gives the new head. */
export async function commitFiles(repository: Repository, commit: NewCommit): Promise<string> {
  const { api, owner, repo } = repository;
  const { branch, parent, headline, body, files } = commit;
  const input = {
    branch: { repositoryNameWithOwner: `${owner}/${repo}`, branchName: branch },
    expectedHeadOid: parent,
    message: { headline, body },
    fileChanges: { additions: files.map(({ name, after }) => ({ path: name, contents: after.toString("base64") })) },
  };
  try {
    type Reply = { createCommitOnBranch: { commit: { oid: string } } };
    return (await api.graphql<Reply>(COMMIT, { input, ...NO_RETRY })).createCommitOnBranch.commit.oid;
  } catch (error) {
    const mayHaveLanded = (statusOf(error) ?? 500) >= 500 && !graphqlTypes(error).length;
    const landed = mayHaveLanded ? await findCommit(repository, commit).catch(() => undefined) : undefined;
    if (landed) return landed;
    throw error;
  }
}

/** After a lost reply, the branch says whether the commit was made. */
async function findCommit({ api, owner, repo }: Repository, commit: NewCommit): Promise<string | undefined> {
  const { data } = await api.repos.getCommit({ owner, repo, ref: `heads/${commit.branch}` });
  const isOurs = data.parents[0]?.sha === commit.parent && data.commit.message.startsWith(commit.headline);
  return isOurs ? data.sha : undefined;
}

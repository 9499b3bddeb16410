// A stand-in for the parts of GitHub's API that the action uses, on loopback.
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

interface Note {
  id: number;
  number: number;
  body: string;
  title?: string;
  state?: string;
  updated_at?: string;
  user: { login: string };
}

interface Pull {
  number: number;
  state: string;
  updated_at: string;
  merged_at?: string;
  head: { sha: string; ref: string; label: string; repo: { full_name: string } | null };
  labels: { name: string }[];
}

/** A pull request, and what people do to it. Each deed takes ten seconds of GitHub's clock. */
export interface Thread {
  pull: Pull;
  comments: Note[];
  timeline: object[];
  label(name?: string, by?: string): void;
  unlabel(name?: string): void;
  /** A commit that `isBackdated` stands in the timeline before all else, as one with an old date would. */
  push(sha: string, isBackdated?: boolean): void;
}

/** `lost` carries the request out and drops the reply. `hang` never answers. */
export type Fault = "lost" | "hang" | { status: number; headers?: Record<string, string>; message?: string };

/** The commits behind the pull request. test/support/origin.ts keeps them in real git. */
export interface Git {
  read(commit: string, path: string): Buffer | undefined;
  commit(parent: string, message: string, files: Record<string, Buffer>): string;
  describe(commit: string): object;
}

export interface GitHub extends Thread {
  url: string;
  issues: Note[];
  /** "METHOD /path", without the repository. */
  requests: string[];
  /** Whom the token stands for. */
  login: string;
  isReadOnly: boolean;
  mayWriteContents: boolean;
  isBranchProtected: boolean;
  /** The milliseconds that a deed or a write takes. With 0, all happens within one second. */
  pace: number;
  /** The pull requests in the merge queue, the first to merge first. */
  queue: number[];
  git?: Git;
  now(): string;
  open(number: number): Thread;
  /** Called before each request is served. */
  fault(request: string): Fault | undefined | Promise<Fault | undefined>;
}

interface CommitInput {
  branch: { repositoryNameWithOwner: string; branchName: string };
  expectedHeadOid: string;
  message: { headline: string; body: string };
  fileChanges: { additions: { path: string; contents: string }[] };
}

type Query = { query: string; variables: { input: CommitInput } };
type Reply = [status: number, body?: unknown, headers?: Record<string, string>];

const LONGEST_BODY = 65_536;
const NOT_FOUND: Reply = [404, { message: "Not Found" }];
const REFUSED = "Resource not accessible by integration";

/** The commit of a pull request's merge group. */
export const groupSha = (number: number | undefined): string => String(number ?? 0).padStart(40, "c");

/** `base` is the path of the API, as on Enterprise Server. */
export async function withGitHub<T>(use: (github: GitHub) => Promise<T>, base = ""): Promise<T> {
  let [lastId, time] = [1000, Date.parse("2026-01-01T00:00:00Z")];
  const threads = new Map<number, Thread>();
  const pushes = new Map<string, string>();
  const now = (): string => new Date(time).toISOString().replace(/\.\d+/, "");
  const tick = (): string => {
    time += github.pace;
    return now();
  };

  function open(number: number): Thread {
    const ref = number === 7 ? "topic" : `topic-${number}`;
    const head = { sha: "a".repeat(40), ref, label: `acme:${ref}`, repo: { full_name: "acme/infra" } };
    const pull: Pull = { number, state: "open", updated_at: now(), head, labels: [] };
    const timeline: object[] = [{ event: "committed", sha: head.sha }];
    const note = (event: string, name: string, login: string): void => {
      pull.updated_at = tick();
      timeline.push({ id: ++lastId, event, label: { name }, actor: { login }, created_at: now() });
    };
    const thread: Thread = {
      pull,
      timeline,
      comments: [],
      label(name = "allow-replacement", by = "reviewer") {
        pull.labels.push({ name });
        note("labeled", name, by);
      },
      unlabel(name = "allow-replacement") {
        pull.labels = pull.labels.filter((label) => label.name !== name);
        note("unlabeled", name, "reviewer");
      },
      push(sha, isBackdated) {
        pull.head.sha = sha;
        pull.updated_at = tick();
        pushes.set(`refs/heads/${ref}`, now());
        timeline.splice(isBackdated ? 0 : timeline.length, 0, { event: "committed", sha });
      },
    };
    threads.set(number, thread);
    return thread;
  }

  const github: GitHub = {
    ...open(7),
    url: "",
    issues: [],
    requests: [],
    login: "github-actions[bot]",
    isReadOnly: false,
    mayWriteContents: false,
    isBranchProtected: false,
    pace: 10_000,
    queue: [],
    now,
    open,
    fault: () => undefined,
  };

  function commitOnBranch({ branch, expectedHeadOid, message, fileChanges }: CommitInput): Reply {
    const refuse = (type: string, message: string): Reply => [200, { data: null, errors: [{ type, message }] }];
    if (!github.mayWriteContents || !github.git) return refuse("FORBIDDEN", REFUSED);
    if (branch.repositoryNameWithOwner !== "acme/infra" || branch.branchName !== github.pull.head.ref)
      return refuse("NOT_FOUND", "No such branch");
    if (github.isBranchProtected)
      return refuse("BRANCH_PROTECTION_RULE_VIOLATION", "Changes must be made through a pull request.");
    if (expectedHeadOid !== github.pull.head.sha)
      return refuse("STALE_DATA", `Expected branch to point to "${expectedHeadOid}" but it did not.`);
    const files = fileChanges.additions.map(({ path, contents }) => [path, Buffer.from(contents, "base64")]);
    const oid = github.git.commit(expectedHeadOid, `${message.headline}\n\n${message.body}`, Object.fromEntries(files));
    github.push(oid);
    return [200, { data: { createCommitOnBranch: { commit: { oid } } } }];
  }

  function graphql({ query, variables }: Query): Reply {
    if (query.includes("createCommitOnBranch")) return commitOnBranch(variables.input);
    const nodes = github.queue.map((number, i) => ({ position: i + 1, pullRequest: { number } }));
    const queue = { repository: { mergeQueue: { entries: { nodes } } } };
    return [200, { data: query.includes("mergeQueue") ? queue : { viewer: { login: github.login } } }];
  }

  function route(request: string, url: URL, body: Partial<Note> & Query): Reply {
    const asked = (name: string): string | null => url.searchParams.get(name);
    const page = (items: unknown[]): Reply => {
      const [number, size] = [Number(asked("page") ?? 1), Number(asked("per_page") ?? 30)];
      url.searchParams.set("page", String(number + 1));
      const link: Record<string, string> = items.length > number * size ? { link: `<${url}>; rel="next"` } : {};
      return [200, items.slice((number - 1) * size, number * size), link];
    };
    const add = (notes: Note[]): Reply => {
      const user = { login: github.login };
      notes.push({ id: ++lastId, number: lastId, body: "", state: "open", ...body, user, updated_at: tick() });
      return [201, notes.at(-1)];
    };
    const change = (notes: Note[]): Reply => {
      const at = notes.findIndex(({ id }) => request.endsWith(`/${id}`));
      if (at < 0) return NOT_FOUND;
      if (request.startsWith("PATCH")) return [200, Object.assign(notes[at] as Note, body, { updated_at: tick() })];
      notes.splice(at, 1);
      return [204];
    };
    const isPerson = !github.login.endsWith("[bot]");
    if (request === "GET /user") return isPerson ? [200, { login: github.login }] : [403, { message: REFUSED }];
    if (request === "POST /graphql") return graphql(body);
    if (github.isReadOnly && !request.startsWith("GET")) return [403, { message: REFUSED }];
    if ((body.body?.length ?? 0) > LONGEST_BODY) return [422, { message: "Body is too long" }];

    const [, method, number, rest = ""] = /^(\w+) \/(?:pulls|issues)\/(\d+)(.*)/.exec(request) ?? [];
    const thread = threads.get(Number(number));
    if (thread && method === "GET" && !rest) return [200, thread.pull];
    if (thread && rest === "/timeline") return page(thread.timeline);
    if (thread && rest === "/comments") return method === "GET" ? page(thread.comments) : add(thread.comments);
    if (thread && method === "DELETE" && rest.startsWith("/labels/")) {
      thread.unlabel(rest.slice("/labels/".length));
      return [200, thread.pull.labels];
    }
    if (request.includes(" /issues/comments/")) return change(github.comments);
    if (request === "GET /pulls") {
      const pulls = Array.from(threads.values(), ({ pull }) => pull).filter(({ state }) => state === asked("state"));
      return page(pulls.filter(({ head }) => head.label === (asked("head") ?? head.label)));
    }
    if (request === "GET /issues") return page(github.issues.filter(({ user }) => user.login === asked("creator")));
    if (request === "POST /issues") return add(github.issues);
    if (request.startsWith("PATCH /issues/")) return change(github.issues);

    if (request === "GET ") return [200, { default_branch: "main" }];
    if (request === "GET /activity") return [200, [{ timestamp: pushes.get(asked("ref") ?? "") }]];
    if (request.startsWith("GET /git/matching-refs/")) {
      const ref = (one: number, i: number): string =>
        `refs/heads/gh-readonly-queue/main/pr-${one}-${groupSha(github.queue[i - 1])}`;
      return [200, github.queue.map((one, i) => ({ ref: ref(one, i), object: { sha: groupSha(one) } }))];
    }
    if (request === "GET /commits/heads/topic" && github.git) return [200, github.git.describe(github.pull.head.sha)];
    const path = /^GET \/contents\/(.*)/.exec(request)?.[1];
    const content = path && github.git?.read(asked("ref") ?? "", path);
    return content ? [200, { type: "file", encoding: "base64", content: content.toString("base64") }] : NOT_FOUND;
  }

  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(incoming.url ?? "", github.url);
    const path = url.pathname.startsWith(base)
      ? decodeURIComponent(url.pathname.slice(base.length)).replace("/repos/acme/infra", "")
      : "(outside the API)";
    const request = `${incoming.method} ${path}`;
    const body = JSON.parse((await text(incoming)) || "{}");
    github.requests.push(request);
    const fault = await github.fault(request);
    if (fault === "hang") return;
    const [status, reply, headers] =
      typeof fault === "object"
        ? [fault.status, { message: fault.message ?? "Server Error" }, fault.headers]
        : route(request, url, body);
    if (fault === "lost") response.destroy();
    else response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(reply));
  }

  const server = createServer((incoming, response) => void serve(incoming, response));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  github.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
  try {
    return await use(github);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

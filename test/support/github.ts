// A stand-in for the parts of GitHub's REST API that the action uses, on loopback.
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

interface Note {
  id: number;
  number: number;
  body: string;
  title?: string;
  state?: string;
  user: { login: string };
}

/** `lost` carries the request out and drops the reply. `hang` never answers. */
export type Fault = "lost" | "hang" | { status: number; headers?: Record<string, string>; message?: string };

export interface GitHub {
  url: string;
  pull: { number: number; head: { sha: string; ref: string; label: string }; labels: { name: string }[] };
  comments: Note[];
  issues: Note[];
  /** "METHOD /path", without the repository. */
  requests: string[];
  /** Whom the token stands for. */
  login: string;
  isReadOnly: boolean;
  /** Called before each request is served. */
  fault(request: string): Fault | undefined;
}

const LONGEST_BODY = 65_536;

/** `base` is the path of the API, as on Enterprise Server. */
export async function withGitHub<T>(use: (github: GitHub) => Promise<T>, base = ""): Promise<T> {
  const github: GitHub = {
    url: "",
    pull: { number: 7, head: { sha: "a".repeat(40), ref: "topic", label: "acme:topic" }, labels: [] },
    comments: [],
    issues: [],
    requests: [],
    login: "github-actions[bot]",
    isReadOnly: false,
    fault: () => undefined,
  };
  let lastId = 1000;

  function route(request: string, url: URL, body: Partial<Note>): [number, unknown, Record<string, string>?] {
    const page = (items: unknown[]): ReturnType<typeof route> => {
      const [number, size] = [
        Number(url.searchParams.get("page") ?? 1),
        Number(url.searchParams.get("per_page") ?? 30),
      ];
      url.searchParams.set("page", String(number + 1));
      return [
        200,
        items.slice((number - 1) * size, number * size),
        items.length > number * size ? { link: `<${url}>; rel="next"` } : {},
      ];
    };
    const add = (notes: Note[]): ReturnType<typeof route> => {
      notes.push({ id: ++lastId, number: lastId, body: "", state: "open", ...body, user: { login: github.login } });
      return [201, notes.at(-1)];
    };
    const edit = (notes: Note[]): ReturnType<typeof route> => {
      const note = notes.find(({ id }) => request.endsWith(`/${id}`));
      return note ? [200, Object.assign(note, body)] : [404, { message: "Not Found" }];
    };
    const isPerson = !github.login.endsWith("[bot]");
    const forbidden: ReturnType<typeof route> = [403, { message: "Resource not accessible by integration" }];
    if (request === "GET /user") return isPerson ? [200, { login: github.login }] : forbidden;
    if (request === "POST /graphql") return [200, { data: { viewer: { login: github.login } } }];
    if (github.isReadOnly && !request.startsWith("GET")) return forbidden;
    if ((body.body?.length ?? 0) > LONGEST_BODY) return [422, { message: "Body is too long" }];
    if (request === "GET /pulls/7") return [200, github.pull];
    if (request === "GET /pulls")
      return page([github.pull].filter(({ head }) => head.label === url.searchParams.get("head")));
    if (request === "GET /issues/7/comments") return page(github.comments);
    if (request === "POST /issues/7/comments") return add(github.comments);
    if (request.startsWith("PATCH /issues/comments/")) return edit(github.comments);
    if (request === "GET /issues")
      return page(github.issues.filter(({ user }) => user.login === url.searchParams.get("creator")));
    if (request === "POST /issues") return add(github.issues);
    return request.startsWith("PATCH /issues/") ? edit(github.issues) : [404, { message: "Not Found" }];
  }

  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(incoming.url ?? "", github.url);
    const path = url.pathname.startsWith(base)
      ? url.pathname.slice(base.length).replace("/repos/acme/infra", "")
      : "(outside the API)";
    const request = `${incoming.method} ${path}`;
    const body = JSON.parse((await text(incoming)) || "{}");
    github.requests.push(request);
    const fault = github.fault(request);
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

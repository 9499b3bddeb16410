import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";

export interface Repository {
  api: Octokit;
  owner: string;
  repo: string;
}

export interface Connection {
  token: string;
  baseUrl: string;
  /** `owner/name` */
  repository: string;
  /** The longest wait for one reply. Retries and the limit for all requests together follow from it. */
  timeoutMs: number;
}

const RETRIES = 2;
const TIMEOUTS_IN_ALL = 6;
const silent = (): void => {};

export async function connect({ token, baseUrl, repository, timeoutMs }: Connection): Promise<Repository> {
  const hasProxy = ["https_proxy", "HTTPS_PROXY", "http_proxy", "HTTP_PROXY"].some((name) => process.env[name]);
  // The toolkit's fetch knows the runner's proxy rules, and takes longer to load than a whole check.
  const send = hasProxy ? ((await import("./proxy.ts")).proxyFetch as typeof fetch) : fetch;
  const deadline = Date.now() + timeoutMs * TIMEOUTS_IN_ALL;
  const mayWait = (seconds: number, _request: unknown, _api: unknown, tries: number): boolean =>
    tries < RETRIES && Date.now() + seconds * 1000 < deadline && seconds * 1000 <= timeoutMs * 2;
  const api = new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl,
    userAgent: "shiftguard",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: {
      fetch: (url: string, init: RequestInit) =>
        send(url, { ...init, signal: AbortSignal.timeout(Math.max(0, Math.min(timeoutMs, deadline - Date.now()))) }),
    },
    retry: { retries: RETRIES, retryAfterBaseValue: timeoutMs / 20 },
    throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
  });
  const [owner = "", repo = ""] = repository.split("/");
  return { api, owner, repo };
}

export const statusOf = (error: unknown): number | undefined =>
  error instanceof Error && "status" in error ? Number(error.status) : undefined;

/** GitHub answers 403 both when a token may not and when it has asked too often. */
export const isForbidden = (error: unknown): boolean =>
  [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test(String(error));

import type { Octokit } from "@octokit/rest";
import { transport } from "./transport.ts";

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

/** The packages are loaded here, because a run outside a pull request has no use for them. */
export async function connect({ token, baseUrl, repository, timeoutMs }: Connection): Promise<Repository> {
  const [{ Octokit }, { retry }, { throttling }] = await Promise.all([
    import("@octokit/rest"),
    import("@octokit/plugin-retry"),
    import("@octokit/plugin-throttling"),
  ]);
  const deadline = Date.now() + timeoutMs * TIMEOUTS_IN_ALL;
  const mayWait = (seconds: number, _request: unknown, _api: unknown, tries: number): boolean =>
    tries < RETRIES && Date.now() + seconds * 1000 < deadline && seconds * 1000 <= timeoutMs * 2;
  const api = new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl,
    userAgent: "shiftguard",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: transport(() => Math.min(timeoutMs, deadline - Date.now())) },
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

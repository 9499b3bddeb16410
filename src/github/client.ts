import type { Octokit } from "@octokit/rest";
import { rateLimitOf, statusOf } from "./faults.ts";
import { transport } from "./transport.ts";

export interface Repository {
  api: Octokit;
  owner: string;
  repo: string;
  /** Starts the time for all requests anew, so that the time spent planning does not count. */
  restartClock(): void;
}

export interface Connection {
  token: string;
  baseUrl: string;
  /** `owner/name` */
  repository: string;
  /** The longest wait for one reply. Retries and the limit for all requests together follow from it. */
  timeoutMs: number;
}

/** For a request that must not be carried out twice: after a server error it may have gone through. */
export const NO_RETRY = { request: { isUnrepeatable: true } };

const RETRIES = 2;
const TIMEOUTS_IN_ALL = 6;
const silent = (): void => {};

/** Octokit is loaded here, because a run outside a pull request has no use for it. */
export async function connect({ token, baseUrl, repository, timeoutMs }: Connection): Promise<Repository> {
  const { Octokit } = await import("@octokit/rest");
  let deadline = 0;
  const restartClock = (): void => {
    deadline = Date.now() + timeoutMs * TIMEOUTS_IN_ALL;
  };
  restartClock();
  const api = new Octokit({
    auth: token,
    baseUrl,
    userAgent: "shiftguard",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: transport(timeoutMs, () => deadline - Date.now()) },
  });

  // GitHub may ban a client that goes on asking under a rate limit, so a long one ends all further requests.
  let longLimit: unknown;
  api.hook.wrap("request", async (request, options) => {
    for (let tries = 1; ; tries++) {
      if (longLimit) throw longLimit;
      try {
        return await request(options);
      } catch (error) {
        const limit = rateLimitOf(error);
        const isPassing = (statusOf(error) ?? 500) >= 500 && !options.request?.isUnrepeatable;
        const waitMs = limit === undefined ? (tries ** 2 * timeoutMs) / 20 : limit * 1000;
        if (limit !== undefined && waitMs > timeoutMs * 2) longLimit = error;
        if (longLimit || (limit === undefined && !isPassing) || tries > RETRIES || Date.now() + waitMs > deadline)
          throw error;
        await new Promise((resolve) => setTimeout(resolve, waitMs));
      }
    }
  });
  const [owner = "", repo = ""] = repository.split("/");
  return { api, owner, repo, restartClock };
}

/** GitHub's times, in milliseconds. They come in whole seconds. */
export const timeOf = (text: string | null | undefined): number | undefined => Date.parse(text ?? "") || undefined;

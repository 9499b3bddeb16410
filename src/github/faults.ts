import { messageOf } from "../base/errors.ts";
import { printable } from "../base/quoting.ts";
import { asList, asText, child, type Json, valueAt } from "../plan/values.ts";

export const statusOf = (error: unknown): number | undefined =>
  error instanceof Error && "status" in error ? Number(error.status) : undefined;

function headerOf(error: unknown, name: string): string | undefined {
  const value = valueAt(error as Json, ["response", "headers", name]);
  return value === undefined ? undefined : String(value);
}

/** GraphQL answers 200, and names the kind of each error in the body. */
export const graphqlTypes = (error: unknown): string[] =>
  asList(child(error as Json, "errors")).flatMap((one) => asText(child(one, "type")) ?? []);

/** The seconds that a rate limit asks us to wait, or undefined for any other error. */
export function rateLimitOf(error: unknown): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429 && !graphqlTypes(error).includes("RATE_LIMITED")) return undefined;
  const after = Number(headerOf(error, "retry-after"));
  if (after >= 0) return after;
  if (headerOf(error, "x-ratelimit-remaining") === "0")
    return Math.max(0, Number(headerOf(error, "x-ratelimit-reset")) - Date.now() / 1000) + 1 || 60;
  // Where GitHub names no time, its docs ask for at least a minute.
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 : undefined;
}

/** GitHub gives 401 and 403 for many reasons that no permission would mend. */
function otherRefusal(error: unknown): string | undefined {
  const message = messageOf(error);
  const wait = rateLimitOf(error);
  if (wait !== undefined)
    return `The token has reached GitHub's rate limit. Re-run the job ${wait > 7200 ? "later" : `in ${Math.ceil(wait / 60) || 1} min`}.`;
  if (statusOf(error) === 401)
    return "GitHub does not accept the token (401): it is wrong, expired or revoked. Check the input github-token.";
  if (/IP allow list/i.test(message))
    return "The organization's IP allow list does not hold this runner's address. Add it, or use a runner that is on the list.";
  if (/SAML/.test(message)) return "The token has to be authorized for the organization's single sign-on.";
  if (/\b(is locked|was archived|suspended)\b/i.test(message)) return `GitHub refused: ${quoted(message)}.`;
  return undefined;
}

const quoted = (message: string): string =>
  printable(
    message.replace(/^Request failed due to following response errors:\s*- | - https?:\S+$/g, "").slice(0, 200),
  );

/** A request that failed for good. It is a value, so that a run can go on and report it when it matters. */
export class Fault {
  constructor(
    readonly error: unknown,
    /** What was tried, as in "Could not …". */
    readonly what: string,
    readonly permission: string,
  ) {}

  get isForbidden(): boolean {
    const isRefusal = [403, 404].includes(statusOf(this.error) ?? 0) || graphqlTypes(this.error).includes("FORBIDDEN");
    return isRefusal && !otherRefusal(this.error);
  }

  /** The cause and the remedy. */
  get why(): string {
    if (!this.isForbidden)
      return (
        otherRefusal(this.error) ?? `GitHub failed: ${quoted(messageOf(this.error))}. Re-run the job to try again.`
      );
    const forks = this.permission === "pull-requests: write";
    return `The token needs the permission "${this.permission}".${forks ? " A fork's token is read-only; comment from workflow_run instead." : ""}`;
  }
}

export const attempt = <T>(what: string, permission: string, work: Promise<T>): Promise<T | Fault> =>
  work.catch((error: unknown) => new Fault(error, what, permission));

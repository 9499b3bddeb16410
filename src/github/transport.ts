import type { IncomingMessage } from "node:http";
import type { HttpClient } from "@actions/http-client";

interface Request {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

async function bodyOf(message: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of message) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/**
 * As much of `fetch` as Octokit uses, over the toolkit's client. That client follows the runner's proxy settings, which
 * Node's own `fetch` ignores, and loads in a fraction of the time. `timeLeft` gives the milliseconds for all requests.
 */
export function transport(
  timeoutMs: number,
  timeLeft: () => number,
): (url: string, request: Request) => Promise<object> {
  // One client keeps its connections open, which saves a TLS handshake on every later request.
  let client: Promise<HttpClient> | undefined;
  return async (url, { method, headers, body }) => {
    const limit = Math.min(timeoutMs, timeLeft());
    if (limit <= 0) throw new Error("timeout: no time is left for GitHub");
    client ??= import("@actions/http-client").then(
      ({ HttpClient }) => new HttpClient(undefined, [], { socketTimeout: timeoutMs, keepAlive: true }),
    );
    const http = await client;
    let timer: NodeJS.Timeout | undefined;
    let message: IncomingMessage | undefined;
    // The socket's own timeout would never end a reply that trickles in.
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`timeout after ${limit} ms`)), limit);
    });
    try {
      ({ message } = await Promise.race([http.request(method, url, body ?? null, headers), timeout]));
      const content = await Promise.race([bodyOf(message), timeout]);
      return {
        url,
        status: message.statusCode,
        statusText: message.statusMessage,
        headers: new Map(Object.entries(message.headers)),
        text: async () => content.toString(),
        json: async () => JSON.parse(content.toString()),
        arrayBuffer: async () => content,
      };
    } catch (error) {
      message?.destroy();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  };
}

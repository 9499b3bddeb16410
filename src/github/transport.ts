interface Request {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

/**
 * As much of `fetch` as Octokit uses, over the toolkit's client. That client follows the runner's proxy settings, which
 * Node's own `fetch` ignores, and loads in a fraction of the time. `patience` gives the milliseconds left for a reply.
 */
export function transport(patience: () => number): (url: string, request: Request) => Promise<object> {
  return async (url, { method, headers, body }) => {
    const limit = patience();
    if (limit <= 0) throw new Error("timeout: no time is left for GitHub");
    const [{ HttpClient }, { text }] = await Promise.all([
      import("@actions/http-client"),
      import("node:stream/consumers"),
    ]);
    const client = new HttpClient(undefined, [], { socketTimeout: limit });
    let timer: NodeJS.Timeout | undefined;
    // The socket's own timeout would never end a reply that trickles in.
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`timeout after ${limit} ms`)), limit);
    });
    const { message } = await Promise.race([client.request(method, url, body ?? null, headers), timeout]).catch(
      (error: unknown) => {
        clearTimeout(timer);
        throw error;
      },
    );
    try {
      const content = await Promise.race([text(message), timeout]);
      return {
        url,
        status: message.statusCode,
        statusText: message.statusMessage,
        headers: new Map(Object.entries(message.headers)),
        text: async () => content,
        json: async () => JSON.parse(content),
        arrayBuffer: async () => Buffer.from(content),
      };
    } finally {
      clearTimeout(timer);
      message.destroy();
    }
  };
}

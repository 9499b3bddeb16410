import { defaults } from "@actions/github/lib/utils";

export const proxyFetch: unknown = defaults.request?.fetch;

// What keeps dist/ quick to start. Node takes about a millisecond for each file, and another for each 15 kB in it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";

const sourceFiles = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => resolve("src", name))
  .sort();

/** Large packages get files of their own, which Node reads only when the code that needs them runs. */
export const VENDORED = new Map([
  ["execa", "execa"],
  ["tinyglobby", "tinyglobby"],
  ["yaml", "yaml"],
  ["re2js", "re2js"],
  ["@octokit/rest", "octokit"],
  ["@actions/http-client", "octokit"],
]);

export const vendored: Plugin = {
  name: "vendored",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer }) => {
      const file = importer.includes("node_modules") ? undefined : VENDORED.get(path);
      return file ? { path: `./vendor/${file}.js`, external: true } : undefined;
    });
  },
};

/** The toolkit builds HTTP clients as it loads. Marked as pure, the parts that we never call are left out. */
export const pureToolkit: Plugin = {
  name: "pure-toolkit",
  setup(bundler) {
    const filter =
      /^(@actions\/(http-client|exec|io)|@octokit\/|undici|tunnel|\.\/(internal\/)?(oidc-utils|platform|utils)\.js)/;
    bundler.onResolve({ filter }, async ({ path, pluginData, kind, resolveDir, importer }) => {
      if (pluginData || !importer.includes("@actions")) return undefined;
      return { ...(await bundler.resolve(path, { kind, resolveDir, importer, pluginData: true })), sideEffects: false };
    });
  },
};

/** The HTTP client needs undici only for `getAgentDispatcher`, which nothing here calls. */
export const withoutUndici: Plugin = {
  name: "without-undici",
  setup(bundler) {
    bundler.onResolve({ filter: /^undici$/ }, ({ path }) => ({ path, namespace: "absent" }));
    bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({
      contents: "export const ProxyAgent = undefined, fetch = undefined;",
    }));
  },
};

const OWN_IMPORT = /(?<!typeof )\bimport\("(\.[^"]+\.ts)"\)/g;

/** A check, which has to be quickest, needs nothing of the other commands. */
const groupOf = (file: string): string => (/run.(audit|fix)\.ts$/.test(file) ? "lazy-commands" : "lazy-check");

/**
 * Sends the dynamic imports of our own code to one file for each group. Left to itself, esbuild makes a file for each
 * set of importers that share a module, and a run with a fix would read some thirty of them.
 */
export const fewLazyFiles: Plugin = {
  name: "few-lazy-files",
  setup(bundler) {
    const importsIn = (file: string): string[] =>
      Array.from(readFileSync(file, "utf8").matchAll(OWN_IMPORT), ([, path = ""]) => join(dirname(file), path));
    const lazy = [...new Set(sourceFiles.flatMap(importsIn))];
    const partOf = (file: string): string => `part${lazy.indexOf(file)}`;
    bundler.onResolve({ filter: /^lazy-(commands|check)$/ }, ({ path }) => ({ path, namespace: "lazy" }));
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path: group }) => ({
      contents: lazy
        .filter((file) => groupOf(file) === group)
        .map((file) => `export * as ${partOf(file)} from ${JSON.stringify(`./${relative(".", file)}`)};`)
        .join("\n"),
      resolveDir: ".",
    }));
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: importer }) => ({
      contents: readFileSync(importer, "utf8").replace(OWN_IMPORT, (_, path: string) => {
        const file = join(dirname(importer), path);
        return `import("${groupOf(file)}").then((group) => group.${partOf(file)})`;
      }),
      loader: "ts",
    }));
  },
};

/** Most of Octokit is a table of GitHub's thousand endpoints. Only those whose names stand in our GitHub code are kept. */
export const usedEndpoints: Plugin = {
  name: "used-endpoints",
  setup(bundler) {
    bundler.onLoad({ filter: /plugin-rest-endpoint-methods.*generated.endpoints\.js$/ }, async ({ path }) => {
      const callers = sourceFiles.filter((file) => /^(github|action)\b/.test(relative("src", file)));
      const words = new Set(callers.flatMap((file) => readFileSync(file, "utf8").match(/\w+/g) ?? []));
      const used = <T>(table: Record<string, T>): [string, T][] =>
        Object.entries(table).filter(([name]) => words.has(name));
      const all: Record<string, Record<string, unknown>> = (await import(pathToFileURL(path).href)).default;
      const kept = used(all).map(([scope, methods]) => [scope, Object.fromEntries(used(methods))]);
      return { contents: `export default ${JSON.stringify(Object.fromEntries(kept))};` };
    });
  },
};

// Builds dist/, which runs with no node_modules. With --check, fails if dist/ is not what the source gives.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { build, type Plugin } from "esbuild";

const REQUIRE =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

/** These packages build clients as they load. Marked as pure, they are loaded only by the code that uses them. */
const lazyClients: Plugin = {
  name: "lazy-clients",
  setup(bundler) {
    bundler.onResolve(
      { filter: /^(@actions\/(http-client|exec|io)|undici|\.\/(oidc-utils|platform|utils)\.js)/ },
      async (request) => {
        if (request.pluginData || !request.importer.includes("@actions")) return undefined;
        const { kind, resolveDir, importer } = request;
        return {
          ...(await bundler.resolve(request.path, { kind, resolveDir, importer, pluginData: true })),
          sideEffects: false,
        };
      },
    );
  },
};

const { outputFiles, metafile } = await build({
  entryPoints: { cli: "src/cli/main.ts", action: "src/action/main.ts" },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: "none",
  loader: { ".wasm": "binary" },
  banner: { js: REQUIRE },
  plugins: [lazyClients],
  metafile: true,
  write: false,
});

function licences(): string {
  const folders = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder)
      .sort()
      .find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim() : ""}\n`;
  });
  return sections.join(`\n${"-".repeat(80)}\n\n`);
}

const files = new Map(
  outputFiles.map(({ path, text }) => [path, path.endsWith("cli.js") ? `#!/usr/bin/env node\n${text}` : text]),
);
files.set(resolve("dist/licenses.txt"), licences());
// The runner may be handed dist/ alone, and Node has to know that these files are modules.
files.set(resolve("dist/package.json"), '{ "type": "module" }\n');

if (process.argv.includes("--check")) {
  const present = readdirSync("dist", { recursive: true, encoding: "utf8" })
    .map((name) => resolve("dist", name))
    .filter((path) => /\.\w+$/.test(path));
  const stale = [...new Set([...present, ...files.keys()])].filter(
    (path) => !existsSync(path) || readFileSync(path, "utf8") !== files.get(path),
  );
  if (stale.length) {
    console.error(`dist/ is stale (${stale.map((path) => relative("dist", path)).join(", ")}). Run: npm run bundle`);
    process.exit(1);
  }
} else {
  rmSync("dist", { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: path.endsWith("cli.js") ? 0o755 : 0o644 });
  }
}

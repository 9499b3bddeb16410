// Builds dist/, which runs with no node_modules. With --check, fails if dist/ is not what the source gives.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { type BuildOptions, build, type TransformOptions, transform } from "esbuild";
import { fewLazyFiles, pureToolkit, usedEndpoints, VENDORED, vendored, withoutUndici } from "./bundle/plugins.ts";

// CommonJS, because starting Node's loader for ES modules takes longer than checking a small plan.
const OUTPUT = {
  format: "cjs",
  platform: "node",
  target: "node20",
  supported: { "dynamic-import": false },
  minify: true,
  lineLimit: 200,
  legalComments: "none",
} satisfies TransformOptions;
const COMMON = {
  ...OUTPUT,
  bundle: true,
  metafile: true,
  write: false,
} satisfies BuildOptions;

function vendorEntry(file: string): string {
  const packages = [...VENDORED].filter(([, name]) => name === file).map(([path]) => JSON.stringify(path));
  // This one has a build for `require`, and its ES module would need `import.meta`.
  return file === "tinyglobby"
    ? `module.exports = require(${packages[0]});`
    : packages.map((path) => `export * from ${path};`).join("\n");
}

const results = await Promise.all([
  // esbuild splits only ES modules, so these files are turned into CommonJS afterwards.
  build({
    ...COMMON,
    format: "esm",
    supported: {},
    splitting: true,
    entryPoints: { main: "src/cli/main.ts", action: "src/action/main.ts" },
    chunkNames: "[name]-[hash]",
    outdir: "dist",
    plugins: [fewLazyFiles, vendored, withoutUndici, pureToolkit],
  }),
  ...[...new Set(VENDORED.values())].map((file) =>
    build({
      ...COMMON,
      stdin: { contents: vendorEntry(file), resolveDir: "." },
      outfile: `dist/vendor/${file}.js`,
      plugins: [withoutUndici, usedEndpoints],
    }),
  ),
]);

function licences(): string {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder)
      .sort()
      .find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim() : ""}\n`;
  });
  return sections.join(`\n${"-".repeat(80)}\n\n`);
}

const CLI = resolve("dist/cli.js");
const files = new Map<string, string>();
for (const { path, text } of results.flatMap(({ outputFiles }) => outputFiles)) {
  const code = dirname(path).endsWith("vendor") ? text : (await transform(text, OUTPUT)).code;
  // esbuild exports through getters, which every call from another file would run. No export of ours ever changes.
  files.set(path, basename(path).startsWith("chunk-") ? `${code}module.exports={...module.exports};\n` : code);
}
const BUILD = JSON.stringify(
  createHash("sha256")
    .update([...files.values()].join())
    .digest("hex")
    .slice(0, 12),
);
const launcher = await build({ ...COMMON, entryPoints: ["src/cli/launch.ts"], define: { BUILD } });
files.set(CLI, `#!/usr/bin/env node\n${launcher.outputFiles[0]?.text}`);
files.set(resolve("dist/licenses.txt"), licences());
files.set(resolve("dist/package.json"), '{ "type": "commonjs" }\n');

if (process.argv.includes("--check")) {
  const present = readdirSync("dist", { recursive: true, encoding: "utf8" })
    .filter((name) => name.includes("."))
    .map((name) => resolve("dist", name));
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
    writeFileSync(path, text, { mode: path === CLI ? 0o755 : 0o644 });
  }
}

// dist/cli.js: starts the command line with V8's compiled code from an earlier run, where there is some. Compiling
// takes longer than checking a small plan, and Node keeps such a cache by itself only from version 22 on.
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";

/** A hash of the bundled code, put in by the bundler: V8 itself compares only the length of the source. */
declare const BUILD: string;

const { env } = process;
const home = env.XDG_CACHE_HOME ?? env.LOCALAPPDATA ?? (env.HOME && join(env.HOME, ".cache"));
const folder = home && !env.NODE_DISABLE_COMPILE_CACHE ? join(home, "shiftguard") : undefined;
const loaded = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Script>();

/** Compiled code runs unchecked, so only a file that nobody else can have written is read. */
function readCache(path: string): Buffer | undefined {
  try {
    const { uid, mode } = statSync(path);
    return !process.getuid || (uid === process.getuid() && !(mode & 0o022)) ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.${process.pid}`, script.createCachedData(), { mode: 0o600 });
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // Without a cache the next run is only a little slower.
  }
}

function load(name: string): unknown {
  if (!/^\.\/[\w-]+\.js$/.test(name)) return require(name);
  const known = loaded.get(name);
  if (known) return known.exports;
  const module = { exports: {} };
  loaded.set(name, module);
  const filename = join(__dirname, name);
  const cache = folder && join(folder, `${BUILD}-${process.version}-${name.slice(2)}.cache`);
  const cachedData = cache ? readCache(cache) : undefined;
  const script = new Script(`(function (module, require) {${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData,
  });
  if (cache && (!cachedData || script.cachedDataRejected)) uncached.set(cache, script);
  script.runInThisContext()(module, load);
  return module.exports;
}

// Written at the end, a cache also holds the functions that were compiled on first use. A failed run uses few.
process.once("exit", (status) => {
  if (status < 2 && process.argv.length > 3) for (const [path, script] of uncached) writeCache(path, script);
});
load("./main.js");

// Measures the built dist/ and prints the table of docs/performance.md, which also describes the method.
// Usage: npm run bench -- [PART...] [--peer BUNDLE] [--gigabyte] [--cpu] [--runs N]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger } from "../src/base/words.ts";
import { againstPeer, clean } from "./bench/action.ts";
import { block, gigabyte, large, small } from "./bench/command-line.ts";
import { Bench } from "./bench/measure.ts";

const { values, positionals } = parseArgs({
  options: {
    peer: { type: "string" },
    gigabyte: { type: "boolean" },
    cpu: { type: "boolean" },
    runs: { type: "string" },
  },
  allowPositionals: true,
});
const { peer } = values;
const parts = new Map(Object.entries({ large, block, small, clean }));
if (peer) parts.set("peer", (bench) => againstPeer(bench, peer));
const names = positionals.length ? positionals : [...parts.keys()];
const unknown = names.find((name) => !parts.has(name));
if (unknown) {
  console.error(`There is no part "${unknown}". Use large, block, small, clean, or peer with --peer BUNDLE.`);
  process.exit(2);
}

const mostRuns = values.runs ? positiveInteger(values.runs, "--runs") : Number.POSITIVE_INFINITY;
const bench = new Bench(mkdtempSync(join(tmpdir(), "bench-")), values.cpu ?? false, mostRuns);
try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}${values.cpu ? ", processor time" : ""}\n`,
  );
  console.log("| Work | shiftguard | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |");
  for (const name of names) await parts.get(name)?.(bench);
  if (values.gigabyte) await gigabyte(bench);
  if (bench.hasMissed) process.exitCode = 1;
} finally {
  rmSync(bench.folder, { recursive: true, force: true });
}

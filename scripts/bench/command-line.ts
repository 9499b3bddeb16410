import { statSync, writeFileSync } from "node:fs";
import { oneLongBlock, writeManyNetworks } from "../../test/lab/inflate.ts";
import type { Bench, Job } from "./measure.ts";

export const IDLE: Job = { args: ["-e", "0"] };
/** What one shifted copy of the network loses. */
export const LOSSES = 7;

const check = (plan: string, avoidable: number): Job => ({
  args: ["dist/cli.js", "check", plan, "--format", "json"],
  status: 1,
  isRight: (stdout) =>
    JSON.parse(stdout).plans[0].findings.flatMap((one: { avoidable: string[] }) => one.avoidable).length === avoidable,
});

function networks(bench: Bench, copies: number): { path: string; job: Job } {
  const path = bench.at(`networks-${copies}.json`);
  writeManyNetworks(path, copies, 10);
  return { path, job: check(path, (copies / 10) * LOSSES) };
}

export async function large(bench: Bench): Promise<void> {
  const { path, job } = networks(bench, 5000);
  const parse = { args: ["-e", 'JSON.parse(require("fs").readFileSync(process.argv[1], "utf8"))', path] };
  await bench.compare("Large plan, against `JSON.parse`", job, parse, 5, { ms: 0.8, mb: 0.5 });
  await bench.compare("Large plan, against one a tenth its size", job, networks(bench, 500).job, 3, { ms: 12 });
}

export async function block(bench: Bench): Promise<void> {
  const [long, short] = [10_000, 1000].map((instances) => {
    writeFileSync(bench.at(`block-${instances}.json`), oneLongBlock(instances));
    return check(bench.at(`block-${instances}.json`), instances - 1);
  }) as [Job, Job];
  await bench.compare("One block of 10,000, against one of 1,000", long, short, 5, { ms: 12 });
}

export async function small(bench: Bench): Promise<void> {
  const job = check("fixtures/remove-middle-zone/plan.json", LOSSES);
  await bench.compare("CLI on a small plan, against `node -e 0`", job, IDLE, 41, { ms: 2 });
  const first = { ...job, env: { NODE_DISABLE_COMPILE_CACHE: "1" } };
  await bench.compare("The same on its first run, with no compiled code", first, IDLE, 21);
}

export async function gigabyte(bench: Bench): Promise<void> {
  const { path, job } = networks(bench, 15_000);
  const { ms, mb } = await bench.once(job, true);
  const size = Math.round(statSync(path).size / 1e6).toLocaleString("en");
  console.log(`\nA plan of ${size} MB takes ${(ms / 1000).toFixed(1)} s, and ${Math.round(mb)} MB at peak.`);
}

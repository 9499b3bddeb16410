// Measures the built dist/ against the targets in docs/performance.md. Usage: npm run bench [-- --gigabyte]
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { oneLongBlock, writeManyNetworks } from "../test/lab/inflate.ts";
import { withGitHub } from "../test/support/github.ts";

interface Job {
  args: string[];
  env?: Record<string, string>;
  /** What the run has to give, so that a fast failure is never taken for a fast run. */
  status?: number;
  avoidable?: number;
}

const folder = mkdtempSync(join(tmpdir(), "bench-"));
const at = (name: string): string => join(folder, name);
const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] as number;
const check = (plan: string, avoidable: number): Job => ({
  args: ["dist/cli.js", "check", plan, "--format", "json"],
  status: 1,
  avoidable,
});

async function once(
  { args, env, status = 0, avoidable }: Job,
  withMemory: boolean,
): Promise<{ ms: number; mb: number }> {
  const started = performance.now();
  const child = spawn(process.execPath, [...(withMemory ? ["-r", at("peak.cjs")] : []), ...args], {
    env: { PATH: process.env.PATH, XDG_CACHE_HOME: folder, ...env },
  });
  const output: Buffer[] = [];
  child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
  const code = await new Promise((resolve) => child.on("close", resolve));
  const ms = performance.now() - started;
  const findings: { avoidable: string[] }[] = avoidable
    ? JSON.parse(Buffer.concat(output).toString()).plans[0].findings
    : [];
  if (code !== status || findings.flatMap((one) => one.avoidable).length !== (avoidable ?? 0))
    throw new Error(`${args.join(" ")} gave a wrong result`);
  return { ms, mb: withMemory ? Number(readFileSync(at("peak"), "utf8")) / 1024 : 0 };
}

/** Runs the two jobs in turn, so that both meet the same noise. */
async function compare(
  name: string,
  job: Job,
  base: Job,
  runs: number,
  targets: { ms?: number; mb?: number },
): Promise<void> {
  const samples = [];
  for (let i = 0; i < runs; i++)
    samples.push([await once(job, "mb" in targets), await once(base, "mb" in targets)] as const);
  for (const unit of "mb" in targets ? (["ms", "mb"] as const) : (["ms"] as const)) {
    const [ours, theirs] = [median(samples.map(([one]) => one[unit])), median(samples.map(([, one]) => one[unit]))];
    const [ratio, target] = [ours / theirs, targets[unit]];
    const label = unit === "ms" ? "ms" : "MB";
    console.log(
      `| ${name}${unit === "mb" ? ": peak memory" : ""} | ${Math.round(ours)} ${label} | ${Math.round(theirs)} ${label} | ${ratio.toFixed(2)}× | ${target ? `${target}×` : "none"} |`,
    );
    if (target && ratio > target) process.exitCode = 1;
  }
}

try {
  writeFileSync(
    at("peak.cjs"),
    `process.on("exit", () => require("fs").writeFileSync(${JSON.stringify(at("peak"))}, String(process.resourceUsage().maxRSS)));`,
  );
  writeManyNetworks(at("large.json"), 5000, 10);
  writeManyNetworks(at("tenth.json"), 500, 10);
  for (const n of [1000, 10_000]) writeFileSync(at(`block-${n}.json`), oneLongBlock(n));
  for (const name of ["output", "summary"]) writeFileSync(at(name), "");
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; the large plan has ${Math.round(statSync(at("large.json")).size / 1e6)} MB\n`,
  );
  console.log("| Work | shiftguard | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |");

  const large = check(at("large.json"), 3500);
  const parse = { args: ["-e", 'JSON.parse(require("fs").readFileSync(process.argv[1], "utf8"))', at("large.json")] };
  const idle = { args: ["-e", "0"] };
  const env = {
    "INPUT_PLAN-FILE": "fixtures/append-zone/plan.json",
    GITHUB_OUTPUT: at("output"),
    GITHUB_STEP_SUMMARY: at("summary"),
    RUNNER_TEMP: folder,
  };
  await compare("Large plan, against `JSON.parse`", large, parse, 5, { ms: 1.25, mb: 0.75 });
  await compare("Large plan, against one a tenth its size", large, check(at("tenth.json"), 350), 3, { ms: 12 });
  await compare(
    "One block of 10,000, against one of 1,000",
    check(at("block-10000.json"), 9999),
    check(at("block-1000.json"), 999),
    5,
    { ms: 12 },
  );
  await compare(
    "CLI on a small plan, against `node -e 0`",
    check("fixtures/remove-middle-zone/plan.json", 7),
    idle,
    41,
    { ms: 2 },
  );
  await compare(
    "The same on its first run, with no compiled code",
    { ...check("fixtures/remove-middle-zone/plan.json", 7), env: { NODE_DISABLE_COMPILE_CACHE: "1" } },
    idle,
    41,
    {},
  );
  await compare("Action on a small clean plan, against `node -e 0`", { args: ["dist/action.js"], env }, idle, 41, {
    ms: 2.5,
  });
  await withGitHub(async (github) => {
    writeFileSync(
      at("event.json"),
      JSON.stringify({ pull_request: { number: 7, head: { sha: github.pull.head.sha } } }),
    );
    const onPull = {
      GITHUB_EVENT_NAME: "pull_request",
      GITHUB_EVENT_PATH: at("event.json"),
      GITHUB_API_URL: github.url,
      GITHUB_REPOSITORY: "acme/infra",
      "INPUT_GITHUB-TOKEN": "token",
    };
    await compare(
      "The same on a pull request, with two API calls on loopback",
      { args: ["dist/action.js"], env: { ...env, ...onPull } },
      idle,
      41,
      {},
    );
  });
  if (process.argv.includes("--gigabyte")) {
    writeManyNetworks(at("large.json"), 15_000, 10);
    const { ms, mb } = await once(check(at("large.json"), 10_500), true);
    console.log(
      `\nA plan of ${Math.round(statSync(at("large.json")).size / 1e6)} MB: ${(ms / 1000).toFixed(1)} s, ${Math.round(mb)} MB at peak`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}

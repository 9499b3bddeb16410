import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "yaml";
import { writeManyNetworks } from "../../test/lab/inflate.ts";
import { type GitHub, withGitHub } from "../../test/support/github.ts";
import { IDLE, LOSSES } from "./command-line.ts";
import type { Bench, Job } from "./measure.ts";

const NETWORK = "fixtures/remove-middle-zone";
const RESOURCES = 22;
const SHIFTED_EVERY = 10;

/** An action as the runner starts it: with the defaults of its action.yml, and on a pull request if there is one. */
function actionJob(bench: Bench, bundle: string, cwd: string, inputs: Record<string, string>, github?: GitHub): Job {
  const manifest = parse(readFileSync(join(dirname(bundle), "..", "action.yml"), "utf8"));
  const defaults = Object.entries<{ default?: unknown }>(manifest.inputs).map(([name, input]) => [name, input.default]);
  const given = Object.entries({ ...Object.fromEntries(defaults), "github-token": "token", ...inputs });
  const repo = { full_name: "acme/infra" };
  const pull = github && { number: github.pull.number, labels: [], head: { ...github.pull.head, repo } };
  return {
    args: [resolve(bundle)],
    cwd,
    env: {
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value ?? "")])),
      GITHUB_EVENT_NAME: github ? "pull_request" : "push",
      GITHUB_EVENT_PATH: bench.at("event.json"),
      GITHUB_OUTPUT: bench.at("output"),
      GITHUB_STEP_SUMMARY: bench.at("summary"),
      GITHUB_REPOSITORY: repo.full_name,
      GITHUB_WORKSPACE: cwd,
      RUNNER_TEMP: bench.folder,
      ...(github && { GITHUB_API_URL: github.url }),
    },
    reset() {
      writeFileSync(bench.at("event.json"), JSON.stringify({ action: "synchronize", pull_request: pull }));
      for (const name of ["output", "summary"]) writeFileSync(bench.at(name), "");
      github?.comments.splice(0);
    },
  };
}

export async function clean(bench: Bench): Promise<void> {
  const job = (github?: GitHub): Job =>
    actionJob(bench, "dist/action.js", resolve("fixtures/append-zone"), { "plan-file": "plan.json" }, github);
  await bench.compare("Action on a small clean plan, against `node -e 0`", job(), IDLE, 41, { ms: 2.5 });
  await withGitHub((github) => bench.compare("The same on a pull request", job(github), IDLE, 21));
}

/** A work tree with `plan.json`, and in `infra/` the source of that plan. */
function checkout(bench: Bench, copies: number): string {
  const top = bench.at(`checkout-${copies}`);
  cpSync(join(NETWORK, "after"), join(top, copies === 1 ? "infra" : "infra/site"), { recursive: true });
  if (copies === 1) {
    cpSync(join(NETWORK, "plan.json"), join(top, "plan.json"));
    return top;
  }
  writeManyNetworks(join(top, "plan.json"), copies, SHIFTED_EVERY);
  const [shifted, quiet] = ["plan.json", "quiet-plan.json"].map((file) => {
    const { variables } = JSON.parse(readFileSync(join(NETWORK, file), "utf8"));
    return Object.fromEntries(Object.entries<{ value: unknown }>(variables).map(([name, { value }]) => [name, value]));
  });
  const sites = Array.from(
    { length: copies },
    (_, i) => `    site-${i} = ${JSON.stringify(i % SHIFTED_EVERY ? quiet : shifted)}\n`,
  );
  const inputs = Object.keys(quiet ?? {}).map((name) => `  ${name} = each.value.${name}\n`);
  writeFileSync(
    join(top, "infra/main.tf"),
    `variable "sites" {\n  default = {\n${sites.join("")}  }\n}\n\n` +
      `module "site" {\n  source   = "./site"\n  for_each = var.sites\n\n${inputs.join("")}}\n`,
  );
  return top;
}

/** Commits the source, as the action fits its patch to the branch's head. Gives that commit. */
function committed(cwd: string): string {
  const git = (...args: string[]): string => execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
  git("init", "-q");
  git("add", "infra");
  git(
    "-c",
    "user.name=bench",
    "-c",
    "user.email=bench@example.com",
    "commit",
    "-q",
    "--no-gpg-sign",
    "-m",
    "Add the network",
  );
  return git("rev-parse", "HEAD");
}

/** Both actions on a pull request with a shift, each until it has written its comment. */
export async function againstPeer(bench: Bench, bundle: string): Promise<void> {
  await withGitHub(async (github) => {
    const commented = (words: string): boolean =>
      github.comments.length === 1 && !!github.comments[0]?.body.includes(words);
    for (const [copies, runs, patchRuns, target] of [
      [1, 21, 21, 1.25],
      [100, 11, 3, 1.25],
      [1000, 7, 1, 1],
    ] as const) {
      const top = checkout(bench, copies);
      github.pull.head.sha = committed(top);
      const losses = Math.ceil(copies / SHIFTED_EVERY) * LOSSES;
      const ours = (dir: string): Job => ({
        ...actionJob(bench, "dist/action.js", top, { "plan-file": "plan.json", "working-directory": dir }, github),
        status: 1,
        isRight(stdout) {
          const hasPatch = /^patch-file<<.*\n.*\.(patch|diff)$/m.test(readFileSync(bench.at("output"), "utf8"));
          return (
            stdout.includes(`${losses} avoidable losses`) && commented("us-east-1c") && hasPatch === (dir === "infra")
          );
        },
      });
      const peer = {
        ...actionJob(bench, bundle, top, { "json-file": "plan.json" }, github),
        isRight: () => commented("to be replaced"),
      };
      const name = `Action on ${(copies * RESOURCES).toLocaleString("en")} resources with a shift, against the peer`;
      await bench.compare(name, ours("."), peer, runs, { ms: target });
      await bench.compare("The same with the patch", ours("infra"), peer, patchRuns, { ms: 2 });
    }
  });
}

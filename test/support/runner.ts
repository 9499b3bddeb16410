// Starts the built action as the runner does: by action.yml, with inputs and the event in the environment.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { parse } from "yaml";
import { PROJECT } from "../lab/lab.ts";
import { planText, read, scratch } from "./files.ts";

export const manifest = parse(readFileSync(join(PROJECT, "action.yml"), "utf8"));

let home: string;
let lastRun = 0;

/** A copy outside the project, where no node_modules can be found. */
function actionFolder() {
  if (!home) {
    home = scratch();
    cpSync(join(PROJECT, "dist"), join(home, "dist"), { recursive: true });
  }
  return home;
}

export const pullRequest = (github, more = {}, repository = "acme/infra") => ({
  action: "synchronize",
  sender: { login: "reviewer" },
  pull_request: {
    number: 7,
    state: github.pull.state,
    updated_at: github.pull.updated_at,
    labels: [...github.pull.labels],
    head: { ...github.pull.head, repo: { full_name: repository } },
  },
  ...more,
});

/** Sets a label, and gives the event for that. */
export function labelled(github, name = "allow-replacement") {
  github.label(name);
  return pullRequest(github, { action: "labeled", label: { name } });
}

/** Makes the pull request a fork's, and gives the `workflow_run` event for one of its commits. */
export function forkRun(github, sha = github.pull.head.sha) {
  const repo = { full_name: "guest/infra" };
  Object.assign(github.pull.head, { label: "guest:topic", repo });
  return { workflow_run: { head_sha: sha, head_branch: "topic", head_repository: repo, pull_requests: [] } };
}

export function startAction({
  github,
  workspace = scratch(),
  inputs = {},
  event = "pull_request",
  payload = github && pullRequest(github),
  env = {},
}) {
  const files = scratch({ "event.json": JSON.stringify(payload ?? {}), output: "", summary: "", "temp/.keep": "" });
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? ""]);
  const given = Object.entries({ ...Object.fromEntries(defaults), "github-token": "the-secret-token", ...inputs });
  const child = execa(process.env.ACTION_NODE ?? process.execPath, [join(actionFolder(), manifest.runs.main)], {
    cwd: workspace,
    reject: false,
    all: true,
    extendEnv: false,
    env: {
      PATH: process.env.PATH,
      CHECKPOINT_DISABLE: "1",
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(files, "event.json"),
      GITHUB_OUTPUT: join(files, "output"),
      GITHUB_STEP_SUMMARY: join(files, "summary"),
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: "acme/infra",
      GITHUB_SERVER_URL: "https://github.example",
      GITHUB_RUN_ID: String(++lastRun),
      GITHUB_API_URL: github?.url ?? "http://127.0.0.1:9",
      RUNNER_TEMP: join(files, "temp"),
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      ...env,
    },
  });
  return { child, files };
}

export async function runAction(options) {
  const { child, files } = startAction(options);
  const { exitCode, all } = await child;
  const rawOutputs = read(files, "output");
  const outputs = Object.fromEntries(
    Array.from(rawOutputs.matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm), ([, name, , value]) => [name, value]),
  );
  const annotations = (level) => all.split("\n").filter((line) => line.startsWith(`::${level}`));
  return {
    status: exitCode,
    log: all,
    outputs,
    rawOutputs,
    summary: read(files, "summary"),
    errors: annotations("error"),
    warnings: annotations("warning"),
    temp: join(files, "temp"),
  };
}

/** Runs the action on the recorded plan of a fixture. */
export const withPlan = (github, name, options = {}) =>
  runAction({
    github,
    workspace: scratch({ "plan.json": planText(name) }),
    ...options,
    inputs: { "plan-file": "plan.json", ...options.inputs },
  });

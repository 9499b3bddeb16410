import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { afterAll } from "vitest";
import { PROJECT } from "../lab/lab.ts";
import { FIXTURES } from "../lab/scenario.ts";

const made = [];
afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
});

export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "test-")));
  made.push(folder);
  return write(folder, files);
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
  return folder;
}

export const planPath = (name, file = "plan.json") => join(FIXTURES, name, file);
export const planText = (name, file = "plan.json") => readFileSync(planPath(name, file), "utf8");
export const read = (...path) => readFileSync(join(...path), "utf8");

/** A recorded plan with a change that Terraform cannot be made to write here. */
export function editedPlan(name, edit) {
  const plan = JSON.parse(planText(name));
  edit(plan);
  return JSON.stringify(plan);
}

/** A git work tree with one side of a fixture. */
export function workTree(name, side = "after") {
  const folder = scratch();
  cpSync(join(FIXTURES, name, side), folder, { recursive: true });
  execFileSync("git", ["init", "-q"], { cwd: folder });
  return folder;
}

export const snapshot = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => !name.startsWith(".git") && statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), "latin1")]),
  );

/** Runs the built command line. */
export async function shiftguard(args, { node = [], ...options } = {}) {
  const result = await execa(process.execPath, [...node, join(PROJECT, "dist/cli.js"), ...args], {
    reject: false,
    stripFinalNewline: false,
    maxBuffer: 2 ** 30,
    ...options,
  });
  return { status: result.exitCode, stdout: result.stdout, stderr: result.stderr };
}

export async function report(args, options) {
  const result = await shiftguard([...args, "--format", "json"], options);
  if (!result.stdout) throw new Error(result.stderr);
  const parsed = JSON.parse(result.stdout);
  const findings = parsed.plans.flatMap((plan) => plan.findings);
  return { ...result, ...parsed, findings, avoidable: findings.flatMap((finding) => finding.avoidable).sort() };
}

import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";

import { UserError } from "../base/errors.ts";
import { supervise } from "./cleanup.ts";
import { commandWords, toolOf } from "./command-line.ts";
import { TerraformFailure } from "./failure.ts";
import { adviceOn } from "./refusals.ts";

const HEARTBEAT_MS = 15_000;
const OUTPUT_KEPT = 20_000;
/** Action inputs hold the token, and the file commands would let a wrapper put the plan in the step's outputs. */
const WITHHELD = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
const WRAPPED = new Map([
  ["terraform", "TERRAFORM_CLI_PATH"],
  ["tofu", "TOFU_CLI_PATH"],
]);

interface RunOptions {
  /** Sends standard output to a file that is never shown. */
  into?: string;
  successes?: number[];
}

/** Terraform, OpenTofu or Terragrunt in one folder. */
export class Binary {
  readonly name: string;
  private readonly words: [string, ...string[]];

  constructor(
    private readonly command: string,
    readonly dir: string,
    private readonly progress: (line: string) => void,
    private readonly env: Record<string, string | undefined> = {},
  ) {
    const [file, ...rest] = commandWords(command);
    this.name = toolOf([file, ...rest]);
    this.words = [unwrapped(file) ?? (/[/\\]/.test(file) ? resolve(file) : file), ...rest];
    if (this.name === "terragrunt" && rest.some((word) => /^(run-all|--all|-a)$/.test(word))) {
      throw new UserError(
        "Terragrunt's units cannot be planned into one file. Plan them in a step of their own with --json-out-dir, and pass the files that this writes.",
      );
    }
  }

  /** The same command in another workspace. The environment selects it, so nothing on disk changes. */
  inWorkspace(workspace: string | undefined): Binary {
    return new Binary(this.command, this.dir, this.progress, { ...this.env, TF_WORKSPACE: workspace });
  }

  /** Gives the end of standard output. Nothing is passed on as it comes: progress is told in our own words. */
  async run(args: string[], { into, successes = [0] }: RunOptions = {}): Promise<string> {
    const [file, ...first] = this.words;
    const step = `${this.name} ${args
      .slice(0, 2)
      .filter((arg) => /^[a-z]+$/.test(arg))
      .join(" ")}`;
    const inherited = Object.entries(process.env).filter(([name]) => !WITHHELD.test(name));
    const { execa } = await import("execa");
    const child = execa(file, [...first, ...args], {
      cwd: this.dir,
      env: { ...Object.fromEntries(inherited), TF_IN_AUTOMATION: "1", TF_INPUT: "0", ...this.env },
      extendEnv: false,
      stdin: "ignore",
      stdout: into ? { file: into } : "pipe",
      buffer: false,
      reject: false,
      detached: process.platform !== "win32",
    });
    const output = { stdout: "", stderr: "", refreshed: 0 };
    for (const stream of into ? (["stderr"] as const) : (["stdout", "stderr"] as const)) {
      child[stream]?.setEncoding("utf8").on("data", (text: string) => {
        output[stream] = (output[stream] + text).slice(-OUTPUT_KEPT);
        output.refreshed += text.split(": Refreshing state").length - 1;
      });
    }
    this.progress(`running ${step}`);
    const started = Date.now();
    const heartbeat = setInterval(
      () =>
        this.progress(`${step}: ${Math.round((Date.now() - started) / 1000)} s, ${output.refreshed} objects refreshed`),
      HEARTBEAT_MS,
    );
    const result = await supervise(child.pid, child).finally(() => clearInterval(heartbeat));
    if (result.code === "ENOENT" || result.code === "EACCES") {
      throw new UserError(
        `${basename(file)} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`,
      );
    }
    if (!successes.includes(result.exitCode ?? -1)) {
      const account = output.stderr.trim() || output.stdout.trim();
      const ending = result.signal ?? `exit status ${result.exitCode}`;
      throw new TerraformFailure(`${step} failed (${ending}). ${adviceOn(account) ?? ""}`.trim(), account);
    }
    return output.stdout;
  }
}

/** The setup actions wrap the binary in a script that copies its output, secrets and all, into step outputs. */
function unwrapped(command: string): string | undefined {
  const folder = process.env[WRAPPED.get(command) ?? ""];
  return folder
    ? [`${command}-bin`, `${command}-bin.exe`].map((name) => join(folder, name)).find(existsSync)
    : undefined;
}

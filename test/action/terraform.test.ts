import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { FIXTURES } from "../lab/scenario.ts";
import { planPath, read, scratch, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction, startAction } from "../support/runner.ts";

function addRoot(workspace, folder, name) {
  cpSync(join(FIXTURES, name, "after"), join(workspace, folder), { recursive: true });
  cpSync(planPath(name, "state.json"), join(workspace, folder, "terraform.tfstate"));
  return workspace;
}
const plansLeftIn = (temp) => readdirSync(temp).filter((name) => !/^(\.keep|shiftguard-report-)/.test(name));

describe.skipIf(!hasTerraform).concurrent("the action runs Terraform", () => {
  test("init, plan and show, then checks its own fix", () =>
    withLab((lab) =>
      withGitHub(async (github) => {
        const workspace = addRoot(scratch(), "my infra", "module-count");
        const inputs = {
          "working-directory": "my infra",
          verify: "true",
          "plan-args": `-var 'cidrs=["10.0.2.0/24", "10.0.3.0/24"]' -detailed-exitcode`,
        };
        const { status, log, temp } = await runAction({ github, workspace, inputs, env: lab.env });
        expect([status, plansLeftIn(temp)]).toEqual([1, []]);
        expect(log).toMatch(/running terraform init\n.*running terraform plan\n.*running terraform show/);
        expect(github.comments[0].body).toMatch(/5 avoidable losses → 0[\s\S]*diff --git a\/my infra\/main.tf/);
      }),
    ));

  test("in many roots: one comment, the worst first, and a failure in Terraform's own words", () =>
    withLab((lab) =>
      withGitHub(async (github) => {
        const workspace = scratch({
          "live/broken/main.tf": 'output "x" {\n  value = var.missing\n}\n',
          "live/notes/README.md": "",
        });
        for (const name of ["retag", "google-insert", "remove-middle-zone"]) addRoot(workspace, `live/${name}`, name);
        const { status, log, temp } = await runAction({
          github,
          workspace,
          inputs: { "working-directory": "live/*", "fail-on": "never" },
          env: lab.env,
        });
        expect([status, plansLeftIn(temp), log]).toEqual([
          1,
          [],
          expect.stringContaining("Reference to undeclared input variable"),
        ]);
        expect(github.comments[0].body.match(/^#### .*|^No findings.*/gm)).toEqual([
          "#### ⛔ `live/broken`",
          "#### ⚠️ `live/remove-middle-zone`",
          "#### ⚠️ `live/google-insert`",
          "No findings in `live/retag`.",
        ]);
      }),
    ));
});

describe.concurrent("the processes that it starts", () => {
  const fake = (body) => `#!/bin/sh\n${body}\n[ "$1" != show ] || cat '${planPath("retag")}'\n`;

  test("bypass the setup wrapper, get no token or output file, and keep their plan private", async () => {
    const bin = scratch({
      terraform: fake('touch "$0.ran"'),
      "terraform-bin": fake('env >"$0.env"; [ "$1" != show ] || ls -ld "$(dirname "$4")" >"$0.mode"'),
    });
    const env = { PATH: `${bin}:${process.env.PATH}`, TERRAFORM_CLI_PATH: bin };
    const { status } = await runAction({ event: "push", workspace: workTree("retag"), env });
    expect([status, existsSync(join(bin, "terraform.ran")), read(bin, "terraform-bin.mode").slice(0, 10)]).toEqual([
      0,
      false,
      "drwx------",
    ]);
    expect(read(bin, "terraform-bin.env")).toContain("TF_IN_AUTOMATION");
    expect(read(bin, "terraform-bin.env")).not.toMatch(/the-secret-token|GITHUB_OUTPUT/);
  });

  test("are never more than the concurrency", async () => {
    const bin = scratch({ tf: fake('echo start >>"$0.log"; sleep 0.1; echo end >>"$0.log"') });
    const workspace = scratch(Object.fromEntries([..."abcde"].map((name) => [`${name}/main.tf`, ""])));
    const { status, log } = await runAction({
      event: "push",
      workspace,
      inputs: { "working-directory": "a\nb\n[c-e]", "terraform-cmd": join(bin, "tf"), concurrency: "2" },
    });
    let running = 0;
    const levels = read(bin, "tf.log")
      .trim()
      .split("\n")
      .map((line) => (line === "start" ? ++running : --running));
    expect([status, Math.max(...levels), log]).toEqual([0, 2, expect.stringContaining("done (5 of 5)")]);
  });

  test.each(["SIGINT", "SIGTERM"])("end on %s, even if they ignore it, and leave no plan", async (signal) => {
    const stubborn =
      '[ "$1" = plan ] || exit 0\ntrap "" INT TERM\nfor last; do :; done; echo plan >"${last#-out=}"\nsleep 60 &\necho "$$ $!" >"$0.tmp"; mv "$0.tmp" "$0.pids"\nwait';
    const bin = write(scratch(), { tf: fake(stubborn) });
    const { child, files } = startAction({
      event: "push",
      workspace: workTree("retag"),
      inputs: { "terraform-cmd": join(bin, "tf") },
    });
    const pids = await vi.waitFor(() => read(bin, "tf.pids").trim().split(" "), 30_000);
    expect(plansLeftIn(join(files, "temp"))).toHaveLength(1);
    process.kill(child.pid, signal);
    expect([(await child).exitCode > 128, plansLeftIn(join(files, "temp"))]).toEqual([true, []]);
    const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(read(`/proc/${pid}/stat`));
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 10_000);
  });
});

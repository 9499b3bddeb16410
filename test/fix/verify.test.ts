import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { changesOf } from "../lab/proof.ts";
import { checkOut, fixture } from "../lab/scenario.ts";
import { planPath, read, scratch, shiftguard, snapshot, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction } from "../support/runner.ts";
import { applied, list } from "./change.ts";

const repositories = (...names) => ({
  "main.tf": [
    `locals {\n  names = ${list(...names)}\n}\n`,
    'resource "aws_ecr_repository" "main" {\n  count = length(local.names)\n  name  = local.names[count.index]\n}\n',
    'resource "terraform_data" "build" {\n  triggers_replace = md5(abspath(path.module))\n}\n',
  ].join("\n"),
});

const withState = (lab, name, side = "after") => checkOut(lab, fixture(name), side, planPath(name, "state.json"));

describe.skipIf(!hasTerraform).concurrent("--verify", () => {
  test.each([
    ["remove-middle-zone", [], "7 avoidable losses → 0. That plan still destroys 7, all of `us-east-1b`."],
    ["zone-count-offset", [], "5 avoidable losses → 0. That plan destroys nothing."],
    ["registry-remove-middle", [], "state moves: run it after the merge and before the apply. Checked"],
    ["registry-remove-middle", ["--in-code"], "7 avoidable losses → 0. That plan still destroys 7, all of"],
  ])("plans %s %s in a copy, and leaves nothing behind", (name, flags, said) =>
    withLab(async (lab) => {
      const { top, root } = await withState(lab, name);
      const [before, temp] = [snapshot(top), scratch()];
      const { status, stderr } = await shiftguard(["fix", planPath(name), "--dir", root, "--verify", ...flags], {
        env: { ...lab.env, TMPDIR: temp, RUNNER_TEMP: "" },
      });
      expect([status, stderr]).toEqual([0, expect.stringContaining(said)]);
      expect([snapshot(top), readdirSync(temp)]).toEqual([before, []]);
    }),
  );

  test("never moves the state of a backend or a workspace", () =>
    withLab(async (lab) => {
      const name = "shared-module-looked-up";
      const { root } = await checkOut(lab, fixture(name), "after");
      const states = scratch();
      write(root, { "backend.tf": `terraform {\n  backend "local" {\n    workspace_dir = "${states}"\n  }\n}\n` });
      await lab.terraform(root, "init");
      await lab.terraform(root, "workspace", "new", "live");
      await lab.terraform(root, "workspace", "select", "default");
      cpSync(planPath(name, "state.json"), join(states, "live/terraform.tfstate"));
      const before = snapshot(states);
      const { status, stderr } = await lab.shiftguard(root, "fix", "--verify", "--workspace", "live");
      expect([status, stderr, snapshot(states)]).toEqual([
        0,
        expect.stringContaining("2 avoidable losses → 0"),
        before,
      ]);
    }));

  test("does not offer a fix that still destroys something", () =>
    withLab(async (lab) => {
      const { root } = await withState(lab, "remove-middle-zone");
      const args = [
        "fix",
        planPath("remove-middle-zone"),
        "--verify",
        "--write",
        "--plan-args",
        `'-replace=aws_eip.nat["us-east-1c"]' -replace=aws_eip.nat_2[1] -replace=aws_eip.nat[1]`,
      ];
      const { status, stdout, stderr } = await lab.shiftguard(root, ...args);
      expect([status, stdout, stderr]).toEqual([
        3,
        "",
        expect.stringMatching(/7 avoidable losses became 2: aws_eip.nat\["us-east-1c"\]/),
      ]);
      expect(read(root, "main.tf")).toContain("count = length(var.azs)");
    }));

  test("is not failed by what only the path of the copy changes", () =>
    withLab(async (lab) => {
      const { edit, shiftguard } = await applied(lab, repositories("api", "billing", "web"));
      await edit(repositories("api", "web"));
      expect((await shiftguard("fix", "--verify")).stderr).toContain("still destroys 1: `aws_ecr_repository.main[1]`.");
    }));

  test("checks the fix for a plan that stopped at prevent_destroy, unless the guarded object is meant to go", () =>
    withLab(async (lab) => {
      const guarded = (...names) => ({
        "main.tf": repositories(...names)["main.tf"].replace(
          "index]\n",
          "index]\n\n  lifecycle {\n    prevent_destroy = true\n  }\n",
        ),
      });
      const { root } = await applied(lab, guarded("api", "web"));
      const verified = async (...names) =>
        (await lab.shiftguard(write(root, guarded(...names)), "fix", "--verify")).stderr;
      expect(await verified("docs", "api", "web")).toContain("2 avoidable losses → 0");
      expect(await verified("web")).toContain("could not be checked: prevent_destroy stops Terraform");
    }));

  test("reads the state from the backend that the init arguments name", () =>
    withLab(async (lab) => {
      const name = "repositories-remove-middle";
      const { root } = await checkOut(lab, fixture(name), "after");
      const states = scratch({ "live.tfstate": read(planPath(name, "state.json")) });
      write(root, { "backend.tf": 'terraform {\n  backend "local" {}\n}\n' });
      const before = [snapshot(root), snapshot(states)];
      const initArgs = `--init-args=-backend-config=path=${join(states, "live.tfstate")}`;
      const { stderr } = await lab.shiftguard(root, "fix", planPath(name), "--verify", initArgs);
      expect([stderr, snapshot(root), snapshot(states)]).toEqual([expect.stringContaining("→ 0"), ...before]);
    }));

  test("leaves a state's encryption out of the copy, whose state is plain", () =>
    withLab(async (lab) => {
      const name = "repositories-remove-middle";
      const { root } = await withState(lab, name);
      // Terraform knows no such block, so it plans the copy only if the block is gone. The state is pulled without it.
      write(root, { "encryption.tf": "terraform {\n  encryption {}\n}\n" });
      const pulls = `#!/bin/sh\ncase "$1 $2" in\n"workspace show") echo default ;;\n"state pull") cat terraform.tfstate ;;\n*) [ -z "$TF_ENCRYPTION" ] && exec terraform "$@" ;;\nesac\n`;
      write(root, { ".terraform/keep": "" });
      const tofu = join(write(lab.folder, { tofu: pulls }), "tofu");
      const args = ["fix", planPath(name), "--verify", "--terraform-cmd", tofu];
      const { stderr } = await shiftguard(args, { cwd: root, env: { ...lab.env, TF_ENCRYPTION: "state {}" } });
      expect(stderr).toContain("→ 0");
    }));

  test("does not call a fix checked against a state that lacks the objects", () =>
    withLab(async (lab) => {
      const { root } = await checkOut(lab, fixture("remove-middle-zone"), "after");
      expect(await lab.shiftguard(root, "fix", planPath("remove-middle-zone"), "--verify")).toMatchObject({
        status: 3,
        stderr: expect.stringContaining("could not be checked"),
      });
    }));
});

describe.skipIf(!hasTerraform).concurrent("the action's verify: auto", () => {
  const fixIn = async (lab, inputs) => {
    const { root } = await withState(lab, "repositories-remove-middle");
    write(root, { "plan.json": read(planPath("repositories-remove-middle")) });
    const { outputs } = await withGitHub((github) => runAction({ github, workspace: root, env: lab.env, inputs }));
    return JSON.parse(read(outputs["report-file"])).plans[0].fix;
  };

  test("checks the fix for a plan that was made here, and not for one that was handed in", () =>
    withLab(async (lab) => {
      expect((await fixIn(lab, {})).status).toBe("checked");
      expect((await fixIn(lab, { "plan-file": "plan.json" })).status).toBe("unchecked");
    }));

  test("offers the fix as unchecked, with the reason, where the state cannot be pulled", () =>
    withLab(async (lab) => {
      write(lab.folder, { guarded: '#!/bin/sh\n[ "$1" != state ] && exec terraform "$@"\n' });
      expect(await fixIn(lab, { "terraform-cmd": join(lab.folder, "guarded") })).toMatchObject({
        status: "unchecked",
        summary: expect.stringMatching(/could not check it: .*state pull failed/),
        patch: expect.stringContaining("for_each"),
      });
    }));
});

describe.skipIf(!hasTerraform).concurrent("a fix for what an audit finds plans no change", () => {
  test.each([
    "remove-middle-zone",
    "index-derived-cidr",
    "for-each-positional-cidr",
    "for-each-keyed-by-index",
    "module-count",
    "zone-count-offset",
    "cross-tier-offset",
  ])("%s", (name) =>
    withLab(async (lab) => {
      const { top, root } = await withState(lab, name, "before");
      const before = snapshot(top);
      expect(await lab.shiftguard(root, "fix", "--write")).toMatchObject({ status: 0 });
      expect(snapshot(top)).not.toEqual(before);
      expect(changesOf(JSON.parse(await lab.plan(root))).filter(({ change }) => change.actions[0] !== "no-op")).toEqual(
        [],
      );
    }),
  );
});

import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { planPath, planText, read, report, scratch, shiftguard, workTree, write } from "../support/files.ts";

const NAME = "remove-middle-zone";
const STATE = planText(NAME, "state.json");

describe.skipIf(!hasTerraform).concurrent("reaching the right state", () => {
  test("without its backend settings a root passes with a caution, and with them it blocks", () =>
    withLab(async (lab) => {
      const cwd = write(workTree(NAME), {
        "backend.tf": 'terraform {\n  backend "local" {}\n}\n',
        "prod.tfstate": STATE,
      });
      const blind = await shiftguard(["check"], { cwd, env: lab.env });
      expect([blind.status, blind.stdout]).toEqual([0, expect.stringMatching(/^CAUTION .*empty state.*init-args/)]);
      const args = ["check", "--init-args", "-reconfigure -backend-config=path=prod.tfstate"];
      expect(await report(args, { cwd, env: lab.env })).toMatchObject({ status: 1, plans: [{ cautions: [] }] });
    }));

  test("a workspace is used without being selected, and a missing one is not created", () =>
    withLab(async (lab) => {
      const cwd = write(workTree(NAME), { "terraform.tfstate.d/prod/terraform.tfstate": STATE });
      await lab.terraform(cwd, "workspace", "new", "dev");
      expect((await report(["check", "--workspace", "prod"], { cwd, env: lab.env })).avoidable).toHaveLength(7);
      const missing = await lab.shiftguard(cwd, "check", "--workspace", "pro", "--init-args=-upgrade");
      expect([missing.status, missing.stderr]).toEqual([2, expect.stringContaining('"pro" does not exist')]);
      expect(readdirSync(join(cwd, "terraform.tfstate.d"))).toEqual(["dev", "prod"]);
      expect(await lab.terraform(cwd, "workspace", "show")).toBe("dev\n");
    }));

  test.each([
    ["-target=aws_vpc.main", "-target"],
    ["-refresh-only", "-refresh-only"],
  ])("a plan with %s has a caution, whoever made it", (arg, option) =>
    withLab(async (lab) => {
      const cwd = workTree(NAME);
      cpSync(planPath(NAME, "state.json"), join(cwd, "terraform.tfstate"));
      const made = await report(["check", "--plan-args", arg], { cwd, env: lab.env });
      const given = await report(["check", "-"], { input: await lab.plan(cwd, arg) });
      const caution = expect.stringMatching(new RegExp(`\`${option}\`.* leaves out \\d+ objects`));
      for (const result of [made, given]) expect(result).toMatchObject({ status: 0, plans: [{ cautions: [caution] }] });
    }),
  );
});

test("a backend with no default workspace is initialised in the named one, also through a recent Terragrunt", async () => {
  const cwd = scratch({
    "terragrunt.hcl": "",
    "shown.json": planText(NAME),
    terragrunt: `#!/bin/sh
echo "$1 $TF_WORKSPACE" >> calls
case "$1 $TF_WORKSPACE" in
  "init ") echo 'Currently selected workspace "default" does not exist' >&2; exit 1 ;;
  workspace*) echo 'unknown command: "workspace". Terragrunt no longer forwards unknown commands by default.' >&2; exit 1 ;;
  run*) printf '10:00:00.000 STDOUT terraform:   %s\\n' dev prod ;;
  show*) cat shown.json ;;
esac
`,
  });
  const args = ["check", "--terraform-cmd", "./terragrunt", "--workspace", "prod", "--init-args=-upgrade"];
  expect((await report(args, { cwd })).avoidable).toHaveLength(7);
  expect(read(cwd, "calls")).toBe("init \ninit prod\nworkspace \nrun \nplan prod\nshow prod\n");
});

test("init is never asked to copy state", async () => {
  const cwd = scratch({ "main.tf": "" });
  const { status, stderr } = await shiftguard(["check", "--init-args", "-migrate-state"], { cwd });
  expect([status, stderr, existsSync(join(cwd, ".terraform"))]).toEqual([
    2,
    expect.stringContaining("-reconfigure"),
    false,
  ]);
});

test("fix keeps to the root that --dir names", async () => {
  const cwd = write(workTree(NAME), { "other/plan.json": planText(NAME) });
  cpSync(planPath(NAME, "after"), join(cwd, "other"), { recursive: true });
  const { stdout } = await shiftguard(["fix", "other/plan.json", "--dir", "."], { cwd });
  expect([stdout.includes("--- a/main.tf"), stdout.includes("other/")]).toEqual([true, false]);
});

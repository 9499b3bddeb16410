import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { prove } from "../lab/proof.ts";
import { fixture } from "../lab/scenario.ts";
import { editedPlan, planPath, read, report, shiftguard, workTree, write } from "../support/files.ts";
import { applied, call, list } from "./change.ts";

const NAME = "registry-remove-middle";
const repositories = (...names) => ({ "main.tf": call("repos", "evolved", `  names = ${list(...names)}`) });

describe.skipIf(!hasTerraform).concurrent("Terraform plans a new name", () => {
  test.each([NAME, "shared-module-looked-up"])("in place of the script for %s", async (name) => {
    const proof = await withLab((lab) => prove(lab, { ...fixture(name), fix: "source" }));
    expect(proof).toEqual({ outcome: "proved", how: "source" });
  });

  test("for the user's own block, with a pin for what would change in place", () =>
    withLab(async (lab) => {
      // A sensitive list can give no keys.
      const files = (...names) => ({
        "main.tf": [
          `locals {\n  names = sensitive(${list(...names)})\n}\n`,
          'resource "terraform_data" "rule" {\n  count = length(local.names)\n\n  triggers_replace = local.names[count.index]\n  input            = 100 + count.index\n}\n',
        ].join("\n"),
      });
      const { edit, fixed } = await applied(lab, files("alpha", "bravo", "charlie"));
      await edit(files("alpha", "charlie"));
      expect(await fixed()).toMatchObject({
        stderr: expect.stringContaining("renames `terraform_data.rule` to `terraform_data.rule_2`, pins"),
        destroyed: ["terraform_data.rule[1]"],
        updated: [],
      });
    }));

  test("beside the module's own moved blocks, and a second time later", () =>
    withLab(async (lab) => {
      const { root, edit, fixed } = await applied(lab, repositories("api", "billing", "search", "web"));
      await edit(repositories("api", "search", "web"));
      const first = await fixed();
      expect([first.destroyed.toSorted(), first.created, first.updated]).toEqual([
        [
          "module.repos.aws_ecr_repository.this[1]",
          "module.repos.module.member[1].aws_iam_user.reader",
          "module.repos.module.member[1].aws_iam_user.writer",
        ],
        [],
        [],
      ]);
      // One move for a module where one will do.
      expect(first.patch).toContain("to   = module.repos_2.module.shared\n");
      expect(first.patch).toContain(
        "from = module.repos.module.member[2]\n+  to   = module.repos_2.module.member[1]\n",
      );

      await lab.terraform(root, "apply", "-no-color", join(lab.folder, "tfplan"));
      await edit({ "main.tf": read(root, "main.tf").replace('"api", ', "") });
      const second = await fixed();
      expect(read(root, "main.tf")).toContain('module "repos_3"');
      expect([second.destroyed.length, second.created]).toEqual([3, []]);
      expect(second.destroyed.filter((address) => !address.includes("[0]"))).toEqual([]);
    }));
});

describe.concurrent("a new name", () => {
  const fix = (dir, plan = planPath(NAME)) => shiftguard(["fix", plan, "--dir", dir, "--in-code", "--write"]);

  test("is followed by references, imports and tests, but not by earlier moves", async () => {
    const dir = write(workTree(NAME), {
      "uses.tf": [
        'output "text" {\n  value      = <<-EOT\n    ${join(",", module.vpc.private_subnets)}\n  EOT\n  depends_on = [module.vpc]\n}',
        'import {\n  to = module.vpc.aws_vpc.this\n  id = "vpc-1"\n}',
        "moved {\n  from = module.network\n  to   = module.vpc\n}\n",
      ].join("\n\n"),
      "tests/main.tftest.hcl":
        'run "one" {\n  assert {\n    condition = length(module.vpc.private_subnets) > 0\n  }\n}\n',
      "scripts/apply.sh": "terraform apply -target=module.vpc\n",
      "scripts/other.sh": "terraform apply -target=module.vpc_peer\n",
    });
    const { status, stderr } = await fix(dir);
    expect([status, stderr]).toEqual([0, expect.stringContaining("The old name is also in `scripts/apply.sh`,")]);
    expect((read(dir, "uses.tf") + read(dir, "tests/main.tftest.hcl")).match(/module\.vpc\w*/g)).toEqual([
      "module.vpc_2",
      "module.vpc_2",
      "module.vpc_2",
      "module.vpc",
      "module.vpc_2",
    ]);
  });

  test("goes into a file that OpenTofu does not ignore", async () => {
    const dir = write(workTree(NAME), { "moved.tofu": "# Nothing yet.\n" });
    expect((await fix(dir)).stderr).toContain("Wrote main.tf, moved_blocks.tf.");
  });

  const downloaded = (more) => ({
    ".terraform/modules/vpc/main.tf": more(read(planPath("registry", "main.tf"))),
    ".terraform/modules/modules.json": '{"Modules":[{"Key":"vpc","Dir":".terraform/modules/vpc"}]}',
  });
  test.each([
    [
      "an import by position",
      { "x.tf": 'import {\n  to = module.vpc.aws_eip.nat[1]\n  id = "x"\n}\n' },
      /import block/,
    ],
    ["several variable files", { "dev.tfvars": "", "prod.tfvars": "" }, /only one of this root's variable files/],
    ["a reference from JSON", { "x.tf.json": '{"output":{"x":{"value":"${module.vpc}"}}}' }, /x.tf.json/],
    [
      "a provider inside the module",
      downloaded((text) => `${text}\nprovider "aws" {\n  region = "us-east-1"\n}\n`),
      /configures a provider/,
    ],
    [
      "a guard on an object that goes",
      downloaded((text) => text.replace('"nat" {\n', '"nat" {\n  lifecycle {\n    prevent_destroy = true\n  }\n')),
      /prevent_destroy would be passed over/,
    ],
  ])("is declined for %s", async (_, files, reason) => {
    expect(await fix(write(workTree(NAME), files))).toMatchObject({ status: 3, stderr: expect.stringMatching(reason) });
  });

  test.each([
    ["Terraform 1.2", (plan) => Object.assign(plan, { terraform_version: "1.2.9" }), /from Terraform 1.3/],
    [
      "a plan that leaves objects out",
      (plan) =>
        plan.resource_changes.splice(
          plan.resource_changes.findIndex(({ type }) => type === "aws_vpc"),
          1,
        ),
      /leaves objects out/,
    ],
  ])("is declined for %s", async (_, edit, reason) => {
    const dir = write(workTree(NAME), { "plan.json": editedPlan(NAME, edit) });
    expect(await fix(dir, join(dir, "plan.json"))).toMatchObject({ status: 3, stderr: expect.stringMatching(reason) });
  });

  test("is what the comment shows, while fix and the report keep their script and tell of it", async () => {
    const source = [planPath(NAME), "--dir", workTree(NAME)];
    const [usual, { plans }, comment] = await Promise.all([
      shiftguard(["fix", ...source]),
      report(["check", ...source]),
      shiftguard(["check", ...source, "--format", "markdown"]),
    ]);
    expect([usual.stdout, usual.stderr]).toEqual([
      expect.stringMatching(/^#!/),
      expect.stringContaining("shiftguard fix --in-code"),
    ]);
    expect(plans[0].findings[0].script).toBe(usual.stdout);
    expect(plans[0].fix).toMatchObject({
      script: usual.stdout,
      notes: [expect.stringContaining("another way")],
      inCode: { status: "unchecked", patch: expect.stringContaining('+module "vpc_2"') },
    });
    expect(comment.stdout).toContain("still tracked by position");
    expect(comment.stdout).not.toMatch(/state mv|needs an override/);
    expect(comment.stdout.match(/from = module.vpc.aws_vpc.this/g)).toHaveLength(1);
  });
});

import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { planPath, read, report, shiftguard, workTree, write } from "../support/files.ts";
import { applied, call, list, zones } from "./change.ts";

const comment = async (name, dir = workTree(name)) =>
  (await shiftguard(["check", planPath(name), "--dir", dir, "--format", "markdown"])).stdout;
const unfolded = (text) => text.replace(/<details>.*?<\/details>/gs, "");

describe.concurrent("the advice", () => {
  test("shows the for_each line of the patch and its keys without unfolding, and the moves once", async () => {
    const text = await comment("repositories-remove-middle");
    const [, line] = /^\+ +for_each += (.*)$/m.exec(text);
    expect(unfolded(text)).toContain(`with the keys "api", "search", "web"\nfor_each = ${line}\n`);
    expect(text.match(/from = aws_ecr_repository.main\[2\]/g)).toHaveLength(1);
  });

  test("from a plan alone has its for_each in sight too", async () => {
    const { stdout } = await shiftguard(["check", planPath("repositories-remove-middle"), "--format", "markdown"]);
    expect(unfolded(stdout)).toContain("for_each = ");
  });

  test("names the order of the patch, and no pins", async () => {
    const { findings } = await report([
      "check",
      planPath("registry-insert-range"),
      "--dir",
      workTree("registry-insert-range"),
    ]);
    expect(findings[0]).toMatchObject({
      remedy: expect.stringContaining("`10.0.1.0/24`, `10.0.2.0/24`, `10.0.3.0/24` and `10.0.9.0/24`"),
      pins: [],
      moved: [],
    });
  });
});

test.each([
  ["a variables file elsewhere in the work tree", { "values/live.tfvars": "azs = []\n" }],
  ["a script", { "deploy.sh": "TF_VAR_azs='[]' terraform apply\n" }],
])("another root whose variable may be set by %s gets no moves from a guess", async (_, files) => {
  const patchWith = async (more) => {
    const dir = workTree("shared-module");
    const main = read(dir, "dev/main.tf").replace(/azs +=(.*)/, "azs = var.azs");
    write(dir, { ...more, "dev/main.tf": `variable "azs" {\n  default = ${zones("ab")}\n}\n\n${main}` });
    return (await shiftguard(["fix", planPath("shared-module"), "--dir", `${dir}/prod`, "--in-code"])).stdout;
  };
  const [alone, beside] = await Promise.all([patchWith({}), patchWith(files)]);
  expect(alone).toContain("+++ b/dev/moved.tf");
  expect(beside.match(/^\+\+\+ .*/gm)).toEqual(["+++ b/prod/main.tf"]);
});

describe.skipIf(!hasTerraform).concurrent("with Terraform", () => {
  test("a finding that cannot be mended does not hold back an independent one in the comment", () =>
    withLab(async (lab) => {
      const files = (names, letters) => ({
        "main.tf": [
          `locals {\n  names = ${list(...names)}\n}\n`,
          'resource "aws_ecr_repository" "main" {\n  count = length(local.names)\n  name  = local.names[count.index]\n}\n',
          call("net", "zonal", `  count = 2\n  zones = ${zones(letters)}`),
        ].join("\n"),
      });
      const { edit, shiftguard } = await applied(lab, files(["api", "billing", "web"], "abc"));
      await edit(files(["api", "web"], "ac"));
      const [text, json, usual] = await Promise.all([
        shiftguard("check", "--format", "markdown"),
        shiftguard("check", "--format", "json"),
        shiftguard("fix", "--in-code"),
      ]);
      expect(text.stdout).toMatch(/The patch mends 1 finding only.*\+ +for_each/s);
      const [{ fix, findings }] = JSON.parse(json.stdout).plans;
      const [mended] = findings.filter(({ cause }) => cause === "index-shift");
      expect(fix).toMatchObject({ status: "declined", inCode: { findings: [mended.id] } });
      // The pins that were turned down are not printed as steps.
      expect([usual.status, usual.stderr]).toEqual([3, expect.stringContaining("The other findings can be mended")]);
      expect(usual.stderr).not.toContain("Pin ");
    }));

  test.each([
    ["a JSON document is seen to lose only the member that goes", "jsonencode(aws_ecr_repository.main[*].id)", 0],
    ["free text is left for Terraform to judge", 'join(",", aws_ecr_repository.main[*].id)', 3],
  ])("of the objects that list all members, %s", (_, text, status) =>
    withLab(async (lab) => {
      const files = (...names) => ({
        "main.tf": [
          `locals {\n  names = ${list(...names)}\n}\n`,
          'resource "aws_ecr_repository" "main" {\n  count = length(local.names)\n  name  = local.names[count.index]\n}\n',
          `resource "terraform_data" "export" {\n  input = ${text}\n}\n`,
        ].join("\n"),
      });
      const { edit, shiftguard } = await applied(lab, files("team/api", "team/billing", "team/web"));
      await edit(files("team/api", "team/web"));
      expect((await shiftguard("fix")).status).toBe(status);
      if (status) expect((await shiftguard("fix", "--verify")).stderr).toMatch(/stable `for_each` keys.*→ 0/);
    }),
  );

  test("the user's own blocks get keys where they share a list with a renamed module", () =>
    withLab(async (lab) => {
      const files = (letters, ...ranges) => ({
        "main.tf": [
          `locals {\n  azs = ${zones(letters)}\n}\n`,
          call("vpc", "network", `  azs             = local.azs\n  private_subnets = ${list(...ranges)}`),
          'resource "aws_instance" "web" {\n  count     = length(local.azs)\n  subnet_id = module.vpc.private_subnets[count.index]\n  tags      = { Name = local.azs[count.index] }\n}\n',
        ].join("\n"),
      });
      const { edit, fixed } = await applied(lab, files("abc", "10.0.1.0/24", "10.0.2.0/24", "10.0.3.0/24"));
      await edit(files("ac", "10.0.1.0/24", "10.0.3.0/24"));
      const { patch, destroyed, created } = await fixed();
      expect([destroyed.length, destroyed.filter((address) => !address.endsWith("[1]")), created]).toEqual([4, [], []]);
      expect(patch).toMatch(/\+module "vpc_2".*\+ +for_each/s);
    }));
});

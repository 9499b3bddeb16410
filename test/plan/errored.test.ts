import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { editedPlan, planPath, planText, read, report, shiftguard, workTree, write } from "../support/files.ts";

const NAME = "remove-middle-zone";
const errored = (name) => editedPlan(name, (plan) => Object.assign(plan, { errored: true }));

describe.concurrent("an errored plan that shows a finding", () => {
  test.each([
    ["text", /^ERROR Terraform stopped[\s\S]*\nWARN .*list shift/],
    ["markdown", /Terraform stopped[\s\S]*us-east-1c/],
    ["json", /"error": "Terraform stopped[\s\S]*"cause": "index-shift"/],
    ["sarif", /"executionSuccessful": false[\s\S]*"ruleId": "index-shift"/],
  ])("has both in %s, and is an error whatever --fail-on says", async (format, both) => {
    const result = await shiftguard(["check", "-", "--format", format, "--fail-on", "never"], { input: errored(NAME) });
    expect(result).toEqual({ status: 2, stdout: expect.stringMatching(both), stderr: expect.stringMatching(/keep/i) });
  });

  test("is refused once the finding is ignored", async () => {
    const result = await shiftguard(["check", "-", "--ignore", "*"], { input: errored(NAME) });
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("failed while making") });
  });
});

test("an errored plan in a stream fails, and does not hide the others", async () => {
  const { status, plans } = await report(["check", "-"], { input: `${errored("retag")}\n${planText(NAME)}` });
  expect([status, ...plans.map(({ error, findings }) => [Boolean(error), findings.length])]).toEqual([
    2,
    [false, 1],
    [true, 0],
  ]);
});

/** The applied network with guarded subnets, on which gateways, routes and associations depend. */
function guardedNetwork(edits) {
  const root = workTree(NAME, "before");
  cpSync(planPath(NAME, "state.json"), join(root, "terraform.tfstate"));
  const guarded = read(root, "main.tf").replaceAll(
    "  tags =",
    "  lifecycle {\n    prevent_destroy = true\n  }\n\n  tags =",
  );
  const variables = edits.reduce((text, [from, to]) => text.replace(from, to), read(root, "variables.tf"));
  return write(root, { "main.tf": guarded, "variables.tf": variables });
}

describe.skipIf(!hasTerraform).concurrent("when Terraform stops at prevent_destroy", () => {
  test("check, audit and fix read its plan, and the fix also moves what it did not reach", () =>
    withLab(async (lab) => {
      const root = guardedNetwork([
        ['["us-east-1a"', '["us-east-1d", "us-east-1a"'],
        ['["10.0.101.0/24"', '["10.0.104.0/24", "10.0.101.0/24"'],
        ['["10.0.1.0/24"', '["10.0.4.0/24", "10.0.1.0/24"'],
      ]);
      const options = { cwd: root, env: lab.env };
      const made = await report(["check"], options);
      expect([made.status, made.plans[0].error]).toEqual([2, expect.stringMatching(/prevent_destroy.*Keep the guard/)]);
      expect(made.avoidable).toEqual(
        ["private", "public"].flatMap((tier) => [0, 1, 2].map((i) => `aws_subnet.${tier}[${i}]`)),
      );
      expect(made.stderr).toContain("Instance cannot be destroyed");

      expect((await lab.run("terraform", ["plan", "-out=tfplan"], root)).status).toBe(1);
      expect(await report(["audit", "tfplan", "--dir", "."], options)).toMatchObject({
        status: 2,
        avoidable: expect.arrayContaining(made.avoidable),
      });
      const fixed = await lab.shiftguard(root, "fix", "tfplan", "--dir", ".");
      expect(fixed).toMatchObject({ status: 0 });
      execFileSync("git", ["apply"], { cwd: root, input: fixed.stdout });
      const changes = JSON.parse(await lab.plan(root)).resource_changes;
      expect(new Set(changes.flatMap(({ change }) => change.actions))).toEqual(new Set(["no-op", "create"]));
    }));

  test("for a removal that is meant, its own error is all there is to tell", () =>
    withLab(async (lab) => {
      const result = await lab.shiftguard(guardedNetwork([[', "us-east-1c"', ""]]), "check");
      expect(result).toEqual({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(/plan failed[\s\S]*cannot be destroyed/),
      });
    }));
});

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { fixtures } from "../lab/scenario.ts";
import {
  editedPlan,
  planPath,
  planText,
  read,
  report,
  scratch,
  shiftguard,
  workTree,
  write,
} from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction } from "../support/runner.ts";

const FORMATS = ["text", "markdown", "json", "sarif"];

/** All that the command line writes about a plan, in every command and format. */
async function everyOutput(input, dir) {
  const source = dir ? ["--dir", dir] : [];
  const runs = [
    ...["check", "audit"].flatMap((command) => FORMATS.map((format) => [command, "-", "--format", format, ...source])),
    ["fix", "-", ...source],
  ];
  const results = await Promise.all(runs.map((args) => shiftguard(args, { input, cwd: scratch() })));
  expect(results[0].status).toBe(1);
  return results.map(({ stdout, stderr }) => stdout + stderr).join();
}

describe("a sensitive value is written nowhere", () => {
  test.each(fixtures().filter(({ secrets }) => secrets))("$name", ({ name, secrets }) =>
    withGitHub(async (github) => {
      const workspace = write(workTree(name), { "plan.json": planText(name) });
      const { log, summary, rawOutputs, outputs } = await runAction({
        github,
        workspace,
        inputs: { "plan-file": "plan.json", "sarif-file": "out.sarif" },
      });
      const folder = join(outputs["report-file"], "..");
      const state = await shiftguard(["audit", planPath(name, "state.json"), "--format", "json"]);
      const files = [read(workspace, "out.sarif"), ...readdirSync(folder).map((file) => read(folder, file))];
      const all = [
        log,
        summary,
        rawOutputs,
        github.comments[0].body,
        ...files,
        state.stdout,
        await everyOutput(planText(name), workspace),
      ].join();
      expect(secrets.filter((secret) => all.includes(secret))).toEqual([]);
    }),
  );

  test.each(["before_sensitive", "after_sensitive"])(
    "when only %s marks the zone, a tag that repeats it is hidden too",
    async (mask) => {
      const input = editedPlan("swap-zones", (plan) => {
        for (const { type, change } of plan.resource_changes)
          if (type === "aws_subnet") change[mask].availability_zone = true;
      });
      expect(await everyOutput(input)).not.toMatch(/us-east-1[abc]/);
    },
  );

  test("when only its variable says so, as in old plans", async () => {
    const input = editedPlan("repositories-remove-middle", (plan) =>
      Object.assign(plan.configuration.root_module.variables.repositories, { sensitive: true }),
    );
    expect(await everyOutput(input)).not.toMatch(/billing|search/);
  });

  test("not even as part of a finding's ID", async () => {
    const ids = [];
    for (const input of [planText("sensitive-ranges"), planText("sensitive-ranges").replaceAll("10.0.7", "10.0.8")])
      ids.push((await report(["check", "-"], { input })).findings[0].id);
    expect(ids[0]).toBe(ids[1]);
  });

  test("nor quoted from damaged JSON", async () => {
    const { status, stderr } = await shiftguard(["check", "-"], {
      input: '{"format_version":"1.2","resource_changes":[{"password":hunter2hunter2}]}',
    });
    expect([status, stderr.includes("hunter2")]).toEqual([2, false]);
  });

  test("nor in the context lines of a patch", async () => {
    const dir = workTree("sensitive-ranges");
    write(dir, {
      "main.tf": read(dir, "main.tf").replace(
        "  count = length(var.azs)\n",
        "  count = length(var.azs)\n  # was 10.0.71.0/24\n",
      ),
    });
    const { status, stdout, stderr } = await shiftguard(["fix", planPath("sensitive-ranges"), "--dir", dir, "--write"]);
    expect([status, stdout, stderr, read(dir, "main.tf")]).toEqual([
      0,
      "",
      expect.stringContaining("withheld"),
      expect.stringContaining("for_each"),
    ]);
  });

  test.skipIf(!hasTerraform)("nor in the source lines that Terraform's errors quote", () =>
    withLab(async (lab) => {
      const dir = scratch({
        "main.tf": 'variable "pin" {\n  type      = number\n  sensitive = true\n  default   = "hunter2hunter2"\n}\n',
      });
      const { status, stderr } = await lab.shiftguard(dir, "check");
      expect([status, stderr, stderr.includes("hunter2")]).toEqual([
        2,
        expect.stringContaining('default   = "(sensitive)"'),
        false,
      ]);
    }),
  );
});

test("a parameter store that holds a copy of a zone does not make the zone a secret", async () => {
  const stored = (expression) =>
    editedPlan("swap-zones", (plan) => {
      const place = { mode: "managed", type: "aws_ssm_parameter", name: "zone", address: "aws_ssm_parameter.zone" };
      plan.resource_changes.push({
        ...place,
        change: { actions: ["create"], after: { value: "us-east-1a" }, after_sensitive: { value: true } },
      });
      plan.configuration.root_module.resources.push({ ...place, expressions: { value: expression } });
    });
  const shows = async (expression) =>
    (await shiftguard(["check", "-"], { input: stored(expression) })).stdout.includes("us-east-1a");
  expect([await shows({ references: ["aws_subnet.public"] }), await shows({ constant_value: "us-east-1a" })]).toEqual([
    true,
    false,
  ]);
});

test("credentials in a module's source are left out", async () => {
  const source = "git::https://user:hunter2@git.example.com/net.git?sshkey=hunter2";
  const input = editedPlan("registry-rotate", (plan) =>
    Object.assign(plan.configuration.root_module.module_calls.vpc, { source }),
  );
  const { stdout } = await shiftguard(["check", "-"], { input });
  expect([stdout.includes("git.example.com/net.git"), stdout.includes("hunter2")]).toEqual([true, false]);
});

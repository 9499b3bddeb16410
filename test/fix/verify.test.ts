import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { changesOf } from "../lab/proof.ts";
import { checkOut, fixture } from "../lab/scenario.ts";
import { planPath, read, scratch, shiftguard, snapshot, write } from "../support/files.ts";

const withState = (lab, name, side = "after") => checkOut(lab, fixture(name), side, planPath(name, "state.json"));

describe.skipIf(!hasTerraform).concurrent("--verify", () => {
  test.each([
    ["remove-middle-zone", 7],
    ["zone-count-offset", 5],
    ["registry-remove-middle", 7],
  ])("plans %s in a copy, and leaves nothing behind", (name, losses) =>
    withLab(async (lab) => {
      const { top, root } = await withState(lab, name);
      const [before, temp] = [snapshot(top), scratch()];
      const { status, stderr } = await shiftguard(["fix", planPath(name), "--dir", root, "--verify"], {
        env: { ...lab.env, TMPDIR: temp, RUNNER_TEMP: "" },
      });
      expect([status, stderr]).toEqual([0, expect.stringContaining(`${losses} avoidable losses → 0`)]);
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
      cpSync(planPath(name, "state.json"), join(states, "live/terraform.tfstate"));
      const before = snapshot(states);
      const { status, stderr } = await lab.shiftguard(root, "fix", "--verify");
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
        `'-replace=aws_eip.nat["us-east-1c"]'`,
      ];
      const { status, stdout, stderr } = await lab.shiftguard(root, ...args);
      expect([status, stdout, stderr]).toEqual([
        3,
        "",
        expect.stringMatching(/7 avoidable losses became 2: aws_eip.nat\["us-east-1c"\]/),
      ]);
      expect(read(root, "main.tf")).toContain("count = length(var.azs)");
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

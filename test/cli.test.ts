import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "./lab/lab.ts";
import { checkOut, fixture } from "./lab/scenario.ts";
import { planPath, planText, report, scratch, shiftguard } from "./support/files.ts";

const SHIFT = planPath("remove-middle-zone");

test.concurrent.each([
  ["remove-middle-zone", "never", "warn"],
  ["edit-one-cidr", "shift", "pass"],
  ["edit-one-cidr", " Any-Replacement ", "block"],
  ["sorted-unknown-ids", "any-replacement", "block"],
  ["append-zone", "any-replacement", "pass"],
])("%s with --fail-on %s gives %s", async (name, failOn, verdict) => {
  expect(await report(["check", planPath(name), "--fail-on", failOn])).toMatchObject({
    verdict,
    status: verdict === "block" ? 1 : 0,
  });
});

test("--ignore takes addresses out, and the finding with the last of them", async () => {
  const some = await report(["check", SHIFT, "--ignore", "aws_subnet.*", "--ignore", "aws_route"]);
  expect(some.avoidable).toEqual([
    "aws_eip.nat[2]",
    "aws_nat_gateway.main[2]",
    "aws_route_table.private[2]",
    "aws_route_table_association.private[2]",
  ]);
  expect(await report(["check", planPath("module-count"), "--ignore", "module.zone"])).toMatchObject({
    verdict: "pass",
    plans: [{ ignored: 5 }],
  });
});

test.concurrent.each([
  [[], /command is needed/],
  [["chekc"], /check, audit, fix/],
  [["check", SHIFT, "--format", "xml"], /text, markdown, json, sarif/],
  [["check", SHIFT, "--write"], /does not go with check/],
  [["check", "--nope"], /--nope.*--help/],
  [["check", "missing/*.json"], /No file matches "missing\/\*.json"/],
  [["check", "fixtures"], /is a folder/],
  [["check", SHIFT, "--dir", "missing"], /No folder/],
  [["check", "--dir", "docs"], /no Terraform files/],
  [["check", "--dir", "fixtures/retag/after", "--terraform-cmd", "no-such-terraform"], /cannot be started. Install it/],
  [["check", "--plan-args", "-var 'a=b"], /quote that is not closed/],
])("%j is an error that says what to do", async (args, message) => {
  expect(await shiftguard(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("colour is for terminals only", async () => {
  const plain = await shiftguard(["check", SHIFT], { env: { FORCE_COLOR: undefined, NO_COLOR: undefined } });
  const forced = await shiftguard(["check", SHIFT], { env: { FORCE_COLOR: "1", NO_COLOR: undefined } });
  expect([plain.stdout.includes("\u001b["), forced.stdout.includes("\u001b[31mBLOCK")]).toEqual([false, true]);
});

test("a plan that cannot be read fails the run and does not hide the others", async () => {
  const cwd = scratch({
    "a/plan.json": "{",
    "b/plan.json": planText("retag"),
    "c/plan.json": planText("remove-middle-zone"),
  });
  const { status, stderr, plans } = await report(["check", "*/plan.json"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("a/plan.json: it is cut off")]);
  expect(plans.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual([
    "c/plan.json block",
    "a/plan.json block",
    "b/plan.json pass",
  ]);
});

test("compiled code is kept between runs, and a damaged copy does no harm", async () => {
  const env = { XDG_CACHE_HOME: scratch(), NODE_DISABLE_COMPILE_CACHE: "" };
  const first = await shiftguard(["check", SHIFT], { env });
  const cache = join(env.XDG_CACHE_HOME, "shiftguard");
  expect(readdirSync(cache).length).toBeGreaterThan(0);
  expect(await shiftguard(["check", SHIFT], { env })).toEqual(first);
  for (const name of readdirSync(cache)) writeFileSync(join(cache, name), "damaged");
  expect(await shiftguard(["check", SHIFT], { env })).toEqual(first);
});

describe.skipIf(!hasTerraform)("with Terraform", () => {
  test("a saved plan is shown, from a file or from standard input", () =>
    withLab(async (lab) => {
      const { root } = await checkOut(
        lab,
        fixture("remove-middle-zone"),
        "after",
        planPath("remove-middle-zone", "state.json"),
      );
      await lab.terraform(root, "plan", "-out=tfplan");
      expect((await report(["check", join(root, "tfplan")], { env: lab.env })).avoidable).toHaveLength(7);
      expect(
        (await report(["check", "-", "--dir", root], { env: lab.env, inputFile: join(root, "tfplan") })).avoidable,
      ).toHaveLength(7);
    }));
});

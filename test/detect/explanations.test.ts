import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FIXTURES, fixture } from "../lab/scenario.ts";
import { planPath, report, shiftguard } from "../support/files.ts";

const withSource = (name) => ["--dir", join(FIXTURES, name, "after", fixture(name).root)];
const findingOf = async (name, more = []) => (await report(["check", planPath(name), ...more])).findings[0];

describe.concurrent("a finding says what happened and what to do", () => {
  test.each([
    [
      "remove-middle-zone",
      /`us-east-1b` left `var.azs`, so `us-east-1c` moves from position 2 to 1/,
      /Key these 7 blocks by zone/,
    ],
    [
      "insert-zone-first",
      /`us-east-1d` joined `var.azs`/,
      /pin it.*leaves each kept member at its position: `us-east-1a`, `us-east-1b`, `us-east-1c` and `us-east-1d`/,
    ],
    ["new-zone-in-data-source", /may be innocent: `data.aws_availability_zones.available`/, /pin it/],
    [
      "zone-count-offset",
      /computed from the number or order of members in `module.vpc.az_count`/,
      /Keys alone change nothing/,
    ],
    ["for-each-without-moved", /is deleted, and created again as/, /Add the `moved` blocks/],
    [
      "deferred-zone-lookup",
      /`data.aws_availability_zones.available`, which is read only during the apply/,
      /Remove `depends_on`.*Do not use `ignore_changes`/,
    ],
    ["sorted-unknown-ids", /all the IDs of `aws_subnet.private`/, /aws_subnet.private\[count.index\].id/],
    ["first-key-nat", /leaves `aws_subnet.public\["us-east-1b"\]`, which stays/, /Pick by key/],
    ["reordered-list-argument", /same members in a new order/, /Restore the order: `10.0.1.0\/24`/],
    [
      "registry-rotate",
      /The order of `module.vpc.azs` changed/,
      /not yours to edit. Move the objects in the state.*use this order/,
    ],
    ["zones-dealt-anew", /`us-east-1c` joined `var.azs`.*dealt round that list/, /a zone of its own, as it is today/],
    ["registry-insert-range", /`10.0.9.0\/24` joined/, /not yours to edit. Use this order/],
  ])("%s", async (name, explanation, remedy) => {
    expect(await findingOf(name)).toMatchObject({
      explanation: expect.stringMatching(explanation),
      remedy: expect.stringMatching(remedy),
    });
  });
});

describe.concurrent("a finding warns of what the apply would hit", () => {
  test.each([
    ["remove-middle-zone", /public IP of `aws_eip.nat\[2\]` is released/],
    [
      "swap-zones",
      /`aws_nat_gateway.main\[0\]` and `aws_nat_gateway.main\[1\]` would come back with another public IP/,
    ],
    ["create-before-destroy", /still holds. With `create_before_destroy`/],
    ["zone-count-offset", /in use cannot be deleted. `aws_instance.app`/],
    ["volume-in-first-zone", /Data is lost with `aws_ebs_volume.data`/],
  ])("%s", async (name, hazard) => {
    expect((await findingOf(name)).hazards.join("\n")).toMatch(hazard);
  });
});

test("a range that follows the index is given with the value to pin", async () => {
  expect(
    (await findingOf("insert-zone-first")).pins.map((pin) => `${pin.new ? "new " : ""}${pin.address} ${pin.keep}`),
  ).toEqual([
    "aws_subnet.private[0] 10.0.0.0/24",
    "aws_subnet.private[1] 10.0.1.0/24",
    "aws_subnet.private[2] 10.0.2.0/24",
    "new aws_subnet.private[0] 10.0.3.0/24",
  ]);
});

test("no order is suggested for a map, which Terraform sorts", async () => {
  const { cause, remedy } = await findingOf("sorted-map-gains-key");
  expect([cause, remedy]).toEqual(["index-shift", expect.not.stringContaining("this order")]);
});

test("moved blocks cover every block that shares the index, and a registry module gets none", async () => {
  const own = await findingOf("swap-zones");
  expect(own.moved).toHaveLength(21);
  expect(own.moved).toContainEqual({ from: "aws_eip.nat[0]", to: 'aws_eip.nat["us-east-1a"]' });
  expect(own.suggestion).toContain("for_each = { for i, key in var.azs : key => i }");
  const foreign = await findingOf("registry-remove-middle");
  expect([foreign.moved, foreign.suggestion, foreign.script]).toEqual([
    [],
    undefined,
    expect.stringContaining("state mv"),
  ]);
});

test("source adds the place and the expression, and keeps the ID", async () => {
  const [alone, located] = [
    await findingOf("sorted-unknown-ids"),
    await findingOf("sorted-unknown-ids", withSource("sorted-unknown-ids")),
  ];
  expect(located.explanation).toContain("`sort(aws_subnet.private[*].id)[count.index]`");
  expect(located.locations[0]).toEqual({ file: expect.stringMatching(/after\/main.tf$|^main.tf$/), line: 30 });
  expect(located.id).toBe(alone.id);
});

test("a deliberate replacement is listed beside the shift", async () => {
  const { plans } = await report(["check", planPath("shift-beside-real-change")]);
  expect(plans[0].otherReplacements).toEqual([
    { address: "aws_subnet.bastion", reason: "gets another `cidr_block`", status: "noted" },
  ]);
});

test("SARIF has described rules and a relative location for each result", async () => {
  for (const more of [[], withSource("remove-middle-zone")]) {
    const {
      runs: [run],
    } = JSON.parse((await shiftguard(["check", planPath("remove-middle-zone"), "--format", "sarif", ...more])).stdout);
    expect(
      run.tool.driver.rules.filter((rule) => rule.shortDescription.text && rule.fullDescription.text && rule.help.text),
    ).toHaveLength(6);
    expect(run.results).toMatchObject([{ ruleId: "index-shift", level: "error" }]);
    expect(run.results[0].locations[0].physicalLocation.artifactLocation.uri).toMatch(
      more.length ? /^\w.*main.tf$/ : /^\w.*plan.json$/,
    );
  }
});

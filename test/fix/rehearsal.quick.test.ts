import { join } from "node:path";
import { expect, test } from "vitest";
import { detect } from "../../src/detect/detect.ts";
import { Context } from "../../src/fix/context.ts";
import { objectionOf, Rehearsal } from "../../src/fix/rehearsal/rehearsal.ts";
import { unchanged } from "../../src/fix/rehearsal/stage.ts";
import { readPlanFile } from "../../src/plan/file.ts";
import { openSource } from "../../src/run/source.ts";
import { planPath, read, workTree, write } from "../support/files.ts";

/** What is held against moving the objects of a fixture, once one of its files is edited. */
async function objections(name, dir, file, edit) {
  const [plan] = await readPlanFile(planPath(name));
  const tree = await openSource(dir, { command: "terraform" });
  const detection = detect(plan);
  const { matching, incidents } = detection;
  const objects = plan.slots.filter((slot) => slot.before && matching.destinationOf(slot));
  const moved = new Map(
    objects.filter((slot) => matching.isMoved(slot)).map((slot) => [slot, matching.destinationOf(slot)]),
  );
  const fixed = tree.withFiles(new Map([[join(dir, file), { text: edit(read(dir, file)), encoding: "utf8" }]]));
  const victims = incidents.flatMap(({ avoidable, altered }) => [...avoidable, ...altered]);
  const rehearsal = new Rehearsal(new Context(detection, tree), fixed, { ...unchanged(), moved }, victims);
  return [...rehearsal.doubts().map(objectionOf), ...rehearsal.objections(false)].map(({ reason }) => reason);
}

const INSIDE = ".terraform/modules/vpc/main.tf";

test.each([
  ["nothing, if the source is left as it is", "", "", undefined],
  [
    "a position that has become a number",
    "aws_nat_gateway.this[count.index].id",
    "aws_nat_gateway.this[0].id",
    "the nat_gateway_id of module.vpc.aws_route.egress[2] would still change",
  ],
  [
    "an object that the plan does not touch",
    '"10.0.0.0/16"',
    '"10.1.0.0/16"',
    "the cidr_block of module.vpc.aws_vpc.this would still change",
  ],
  [
    "an index that Terraform would refuse",
    "var.private_subnets[count.index]",
    "var.private_subnets[count.index + 5]",
    "it cannot tell whether the cidr_block of module.vpc.aws_subnet.private[0] would stay",
  ],
  [
    "one instance too many",
    '"nat" {\n  count = length(var.public_subnets)',
    '"nat" {\n  count = 3',
    "it would declare 3 of module.vpc.aws_eip, where the change asks for 2",
  ],
  [
    "a precondition that fails",
    '"nat" {\n',
    '"nat" {\n  lifecycle {\n    precondition {\n      condition = count.index < 1\n    }\n  }\n',
    "Terraform would stop at a precondition of module.vpc.aws_eip.nat",
  ],
])("inside a downloaded module, the rehearsal objects to %s", async (_, from, to, reason) => {
  const name = "registry-remove-middle";
  const dir = write(workTree(name), {
    [INSIDE]: read(planPath("registry", "main.tf")),
    ".terraform/modules/modules.json": '{"Modules":[{"Key":"vpc","Dir":".terraform/modules/vpc"}]}',
  });
  expect((await objections(name, dir, INSIDE, (text) => text.replace(from, to)))[0]).toBe(reason);
});

test("the rehearsal objects to a new member that would not be the planned one", async () => {
  const name = "known-policy-prepended";
  const edit = (text) => text.replace(/(policy_arn += )(.*)/, '$1count.index == 0 ? "other" : $2');
  expect(await objections(name, workTree(name), "main.tf", edit)).toEqual([
    expect.stringMatching(/^the policy_arn of the new .* would not be what the change asks for$/),
  ]);
});

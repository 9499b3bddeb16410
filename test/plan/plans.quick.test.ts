import { expect, test } from "vitest";
import { identitiesOf } from "../../src/plan/identity.ts";
import { readPlans } from "../../src/plan/read.ts";
import { cautionsOf, narrowingOptions } from "../../src/run/cautions.ts";
import { commandWords, toolOf } from "../../src/terraform/command-line.ts";
import { adviceOn } from "../../src/terraform/refusals.ts";
import { fixtures } from "../lab/scenario.ts";
import { editedPlan, planText, scratch } from "../support/files.ts";

const NAME = "remove-middle-zone";
const plansIn = (text) =>
  readPlans(
    (async function* () {
      yield Buffer.from(text);
    })(),
  );
const sorted = (_, value) => (value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value);

test("no whole plan of an applied root has a caution", async () => {
  for (const { name } of fixtures()) {
    const [plan] = await plansIn(planText(name));
    expect([name, cautionsOf(plan)]).toEqual([name, []]);
  }
});

test.each([
  ["Terraform's order", undefined],
  ["sorted keys", sorted],
])("an errored plan in %s keeps the objects that it did not reach", async (_, replacer) => {
  const whole = JSON.parse(planText(NAME));
  const changes = whole.resource_changes.filter(({ type }) => type !== "aws_route");
  const unplannedIn = async (errored) => {
    const [plan] = await plansIn(JSON.stringify({ ...whole, resource_changes: changes, errored }, replacer));
    return [plan.leftOut, plan.slots.filter(({ isUnplanned }) => isUnplanned).map(({ address }) => address)];
  };
  expect(await unplannedIn(true)).toEqual([3, [0, 1, 2].map((i) => `aws_route.egress[${i}]`)]);
  expect(await unplannedIn(false)).toEqual([3, []]);
});

test("a deposed object is not taken for one that was left out", async () => {
  const [plan] = await plansIn(
    editedPlan(NAME, ({ prior_state: { values } }) =>
      values.root_module.resources.unshift({ ...values.root_module.resources[0], deposed_key: "00000001" }),
    ),
  );
  expect(plan.leftOut).toBe(0);
});

test.each(['["forget","create"]', '["create","forget"]'])("%s is a replacement that orphans", async (actions) => {
  const [plan] = await plansIn(planText(NAME).replaceAll('["delete","create"]', actions));
  expect(plan.slots.find(({ address }) => address === "aws_subnet.private[1]")).toMatchObject({
    action: "replace",
    isOrphaned: true,
    before: { availability_zone: "us-east-1b" },
    after: { availability_zone: "us-east-1c" },
  });
});

test("plans in a stream are known by their objects, whatever their order and their changes", async () => {
  const prod = planText(NAME);
  const dev = prod.replaceAll("subnet-0", "subnet-1");
  const [a, b] = identitiesOf(await plansIn(prod + dev));
  expect(a).not.toBe(b);
  expect(identitiesOf(await plansIn(dev + planText(NAME, "quiet-plan.json")))).toEqual([b, a]);
});

test.each([
  [["-target=a.b", "--target", "c.d", "-var=x=-target"], ["-target"]],
  [
    ["-refresh-only=true", "-exclude=a.b"],
    ["-refresh-only", "-exclude"],
  ],
  [["-refresh-only=false", "-refresh=false", "-replace=a.b"], []],
])("%j narrows a plan by %j", (args, options) => {
  expect(narrowingOptions(args)).toEqual(options);
});

test.each([
  ["tofu", "tofu", 1],
  ["aws-vault exec prod -- terraform", "terraform", 5],
  ["mise exec -- terragrunt run --tf-path tofu --", "terragrunt", 8],
  ["'/opt/my tools/tofu.exe' -chdir=infra", "tofu", 2],
  ["./wrapper.sh prod", "wrapper.sh", 2],
  [`${scratch({ "my tools/terraform": "" })}/my tools/terraform`, "terraform", 1],
])("%s runs %s", (command, tool, length) => {
  const words = commandWords(command);
  expect([toolOf(words), words.length]).toEqual([tool, length]);
});

test.each([
  ["│ Error: Saved plans not allowed for workspaces with a VCS\n│ connection", /version control.*json-output/],
  ["Error: Saving a generated plan is currently not supported", /cloud block/],
  ["Plan read error: couldn't read unredacted JSON plan\ndata for cloud run run-1", /admin rights/],
  ["Error: Required token could not be found", /TF_TOKEN_/],
  ["Error: Invalid index", /^undefined$/],
])("%j gets its advice", (output, advice) => {
  expect(String(adviceOn(output))).toMatch(advice);
});

test.each([
  { id: "a", input: { size: 1 } },
  { id: "a", after: { id: "a" } },
  { id: "a", input: { change: { actions: ["no-op"], before: 1, after: 1 } } },
])("an unchanged object %j is read whole, as is a changed one", async (values) => {
  const entry = (name, action) => ({
    address: `a.${name}`,
    change: { actions: [action], before: values, after: values },
  });
  const resource_changes = [entry("kept", "no-op"), entry("changed", "update")];
  const [{ slots }] = await plansIn(JSON.stringify({ format_version: "1.2", resource_changes }));
  expect(slots.flatMap(({ before, after }) => [before, after])).toEqual(Array(4).fill(values));
});

test("an unchanged object keeps its sensitive marks, and what follows its change", async () => {
  const entry = (name, mask) => ({
    address: `module.m["}"].a.${name}`,
    name,
    change: { actions: ["no-op"], before: { key: name }, after: { key: name }, after_sensitive: mask },
    module_address: 'module.m["}"]',
  });
  const resource_changes = [entry("hidden", { key: true }), entry("shown", {})];
  const [{ slots, secrets }] = await plansIn(JSON.stringify({ format_version: "1.2", resource_changes }));
  expect(slots.map(({ module, name }) => [module.key, secrets.hidesText(name)])).toEqual([
    ["}", true],
    ["}", false],
  ]);
});

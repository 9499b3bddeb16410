import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/detect/rules.ts";
import { Experiments } from "../../src/hcl/what-if/against-plan/experiments.ts";
import { plain } from "../../src/report/text.ts";
import { fixture, fixtures } from "../lab/scenario.ts";
import { faultsOf, judged, planOf, sourceOf } from "./judged.ts";

const all = await Promise.all(fixtures().map(async (scenario) => ({ ...scenario, plan: await planOf(scenario) })));
const withSource = async (scenario) =>
  judged(await planOf(scenario), { tree: await sourceOf(join(scenario.dir, "after", scenario.root)) });
const fromPlan = all.filter(({ needsSource }) => !needsSource);

describe("from the plan alone", () => {
  test.each(fromPlan)("$name", (scenario) => expect(faultsOf(judged(scenario.plan), scenario)).toEqual([]));
});

describe("with source", () => {
  test.each(all)("$name", async (scenario) => {
    const result = await withSource(scenario);
    expect(faultsOf(result, scenario)).toEqual([]);
    for (const { because, members } of result.findings) {
      expect(because).not.toEqual([]);
      expect(members.filter(({ name }) => /^#\d|^\(new\)$/.test(name))).toEqual([]);
    }
  });
});

test.each(RULES["rule-of-thumb"])("some fixture is judged wrongly without the rule %s", (without) => {
  expect(fromPlan.some((scenario) => faultsOf(judged(scenario.plan, { without }), scenario).length)).toBe(true);
});

test("a fixture that accepts two verdicts says why", () => {
  expect(all.filter(({ verdict, either }) => verdict.length > 1 && !either).map(({ name }) => name)).toEqual([]);
});

test.each([
  ["remove-middle-zone", /`us-east-1b` left `var.azs` \(`\S*variables.tf:3`\)/],
  ["switch-named-as-the-list", /number or order of members in `var.zones`/],
  ["module-given-ids", /`us-east-1a` joined `var.subnets`/],
  ["grants-keyed-by-hidden-index", /After a change in `var.people`/],
  ["repositories-remove-middle", /resources for `team\/search` and `team\/web` would be destroyed/],
  ["list-by-workspace", /`billing` left `local.by_stage.default`/],
  ["ignored-identity", /deletes the last one in place of the one that left/],
  ["subnet-lookup-exchanged", /`data.aws_subnets.apps.ids`.* may be innocent/],
  ["secondary-range-sorts-first", /blocks in `secondary_ip_range`.* change their place/],
  ["balancer-addresses-paired-anew", /same values as before in other combinations/],
])("%s names what was edited", async (name, sentence) => {
  expect((await withSource(fixture(name))).text).toMatch(sentence);
});

test.each(["fallback-lookup-not-innocent", "remove-middle-zone"])("%s is not called innocent", async (name) => {
  expect((await withSource(fixture(name))).text).not.toContain("may be innocent");
  expect(judged(await planOf(fixture(name))).text).not.toContain("may be innocent");
});

test("evidence comes by rank: the plan, then an experiment, then a rule of thumb", async () => {
  const ranksOf = ({ findings }) => findings[0].because.map(({ rank, rule }) => `${rank} ${rule}`);
  const scenario = fixture("index-derived-cidr");
  expect(ranksOf(judged(await planOf(scenario))).at(-1)).toBe("rule-of-thumb ranges-passed-on");
  const shown = await withSource(scenario);
  expect([ranksOf(shown)[0], ranksOf(shown).at(-1)]).toEqual(["plan identity-moves", "experiment edit-undone"]);
  expect(plain(shown.findings[0].because.at(-1).sentence)).toMatch(
    /`var.azs`, the source gives back today's `cidr_block`/,
  );
});

test("source that is not the plan's leaves the verdict to the plan", async () => {
  for (const name of ["remove-middle-zone", "for-each-positional-cidr", "zone-count-offset"]) {
    const scenario = fixture(name);
    const tree = await sourceOf(join(fixture("resize-and-append").dir, "before"));
    expect(faultsOf(judged(await planOf(scenario), { tree }), scenario)).toEqual([]);
  }
});

test("a listener whose index is corrected along with its target group stays where it is", async () => {
  const { keys } = await withSource(fixture("target-groups-trade-places"));
  expect(Object.keys(keys)).toEqual(["aws_lb_target_group.back[0]", "aws_lb_target_group.back[1]"]);
});

test.each([
  ["try-over-new-ids", "aws_instance.app", ["aws_subnet.private[0]"]],
  ["sorted-unknown-ids", "aws_route_table_association.private[0]", []],
])("in %s, the source shows which objects %s reads unless their IDs are sorted", async (name, address, read) => {
  const plan = await planOf(fixture(name));
  const experiments = new Experiments(await sourceOf(join(fixture(name).dir, "after")), plan);
  const slot = experiments.plan.slots.find((one) => one.address === address);
  expect(experiments.objectsRead(slot, "subnet_id").map((one) => one.address)).toEqual(read);
});

import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { compareWithPlan, contradicts } from "../../src/hcl/evaluate/agreement.ts";
import { planFacts } from "../../src/hcl/evaluate/facts.ts";
import { Scope } from "../../src/hcl/evaluate/scope.ts";
import { isKnown, UNKNOWN } from "../../src/hcl/evaluate/value.ts";
import { WorkTree } from "../../src/hcl/files.ts";
import { hclParser, parseExpression } from "../../src/hcl/parse/parser.ts";
import { SourceTree } from "../../src/hcl/tree.ts";
import { readPlanFile } from "../../src/plan/file.ts";
import { hasTerraform } from "../lab/lab.ts";
import { fixtures } from "../lab/scenario.ts";
import { planPath } from "../support/files.ts";
import { treeOf } from "./support.ts";

test("every argument that is known from a fixture's source is the one in its plan", async () => {
  const [wrong, all] = [[], []];
  for (const { name, dir, root } of fixtures()) {
    const [plan] = await readPlanFile(planPath(name));
    const tree = new SourceTree(new WorkTree(dir, dir), hclParser, join(dir, "after", root));
    const { comparisons, miscounted } = compareWithPlan(new Scope(tree, tree.root, planFacts(plan)), plan);
    const source = [...tree.reachedFrom(tree.root)].flatMap(({ files }) => files.map(({ text }) => text)).join("\n");
    const isIgnored = (argument) => new RegExp(`ignore_changes += (all|\\[[^\\]]*\\b${argument}\\b)`).test(source);
    const differing = comparisons.filter((one) => contradicts(one) && !isIgnored(one.name));
    wrong.push(
      ...[...miscounted, ...differing.map((one) => `${one.slot.address}.${one.name}`)].map((at) => `${name}: ${at}`),
    );
    all.push(...comparisons);
  }
  expect(wrong).toEqual([]);
  expect(all.length).toBeGreaterThan(1000);
  expect(all.filter(({ evaluated }) => isKnown(evaluated)).length / all.length).toBeGreaterThan(0.99);
});

describe.skipIf(!hasTerraform)("the workspace of a plan", () => {
  const byLength = (lists) =>
    `locals {\n stage = terraform.workspace\n lists = ${lists}\n}\nresource "terraform_data" "a" { count = length(local.lists[local.stage]) }`;
  const named = (input) => `resource "terraform_data" "a" { input = ${input} }`;
  test.each([
    ["is default, if that fits", "default", byLength("{ default = [1], prod = [1] }"), {}, "default"],
    ["is the one whose list fits", "prod", byLength("{ default = [1], prod = [1, 2], dev = [] }"), {}, "prod"],
    ["is unknown if two fit", "prod", byLength("{ prod = [1], dev = [1] }"), {}, UNKNOWN],
    ["is read from a name", "pr-12", named('{ Name = "app-${terraform.workspace}" }'), {}, "pr-12"],
    ["is unknown if it cannot be read back", "prod", named("md5(terraform.workspace)"), {}, UNKNOWN],
    ["is the one that was told", "prod", named("md5(terraform.workspace)"), { terraformWorkspace: "prod" }, "prod"],
  ])("%s", async (_, workspace, source, options, expected) => {
    const tree = treeOf({ "main.tf": source }, options);
    const terraform = execa({ cwd: tree.rootDir, env: { TF_WORKSPACE: workspace } });
    const path = join(tree.rootDir, "plan.json");
    await terraform`terraform plan -out=saved`;
    await terraform({ stdout: { file: path } })`terraform show -json saved`;
    const [plan] = await readPlanFile(path);
    expect(new Scope(tree, tree.root, planFacts(plan)).evaluate(parseExpression("terraform.workspace"))).toBe(expected);
  });
});

import { describe, expect, test } from "vitest";
import { rotated, slidInOrder, standIn, swapped, without } from "../../src/hcl/what-if/changes.ts";
import { ignoredPaths } from "../../src/hcl/what-if/lifecycle.ts";
import { WhatIf } from "../../src/hcl/what-if/what-if.ts";
import { scratch } from "../support/files.ts";
import { sourceOf } from "./judged.ts";

const ZONES = ["us-east-1a", "us-east-1b", "us-east-1c"];
const facts = {
  variable: () => undefined,
  object: (address) => (address.includes("data.") ? { names: ZONES } : undefined),
};

async function whatIfOf(text, files = {}, runs = undefined) {
  const tree = await sourceOf(scratch({ "main.tf": text, ...files }));
  return new WhatIf(tree, tree.root, facts, runs);
}

const HEAD = `
variable "azs" { default = ${JSON.stringify(ZONES)} }
variable "none" { default = [] }
variable "enabled" { default = true }
variable "number" { default = 2 }
variable "tiers" { default = { app = ["a", "b"], db = ["c"] } }
data "aws_availability_zones" "all" {}
`;

test.each([
  ["var.enabled ? length(var.azs) : 0", ["var.azs"]],
  ["length(length(var.azs) > 0 ? var.azs : data.aws_availability_zones.all.names)", ["var.azs"]],
  ["length(coalescelist(var.none, data.aws_availability_zones.all.names))", ["data.aws_availability_zones.all.names"]],
  ["length(var.azs) > 0 ? 1 : 0", []],
  ["length(slice(var.azs, 0, var.number))", ["var.number"]],
  ["length(var.tiers.app)", ["var.tiers.app"]],
  ["length(setproduct(var.azs, var.tiers.db))", ["var.azs", "var.tiers.db"]],
])("count = %s is driven by %j", async (count, names) => {
  const whatIf = await whatIfOf(`${HEAD}\nresource "aws_eip" "x" { count = ${count} }`);
  expect(whatIf.driversOf("aws_eip.x").map(({ name }) => name)).toEqual(names);
});

test("a value goes with its entry or stays at its position, also inside a downloaded module", async () => {
  const whatIf = await whatIfOf(`module "net" {\n  source = "acme/net/aws"\n  azs = ${JSON.stringify(ZONES)}\n}`, {
    ".terraform/modules/modules.json": JSON.stringify({ Modules: [{ Key: "net", Dir: ".terraform/modules/net" }] }),
    ".terraform/modules/net/main.tf": `variable "azs" {}
resource "aws_subnet" "x" {
  count = length(var.azs)
  zone  = var.azs[count.index]
  range = cidrsubnet("10.0.0.0/16", 8, count.index + length(var.azs))
}`,
  });
  const [list] = whatIf.driversOf("module.net.aws_subnet.x");
  const firstIn = (change) =>
    ["zone", "range"].map(whatIf.with([change]).instancesOf("module.net.aws_subnet.x")[0].argument);
  expect(list).toMatchObject({ name: "module.net.azs", kind: "argument", location: { line: 3 } });
  expect(firstIn(swapped(list, 0, 1))).toEqual(["us-east-1b", "10.0.3.0/24"]);
  expect(firstIn(without(list, -1))).toEqual(["us-east-1a", "10.0.2.0/24"]);
});

test("the keys inside a sensitive variable are no part of a list's name", async () => {
  const whatIf = await whatIfOf(`variable "by_client" {
  sensitive = true
  default   = { hidden = ["a", "b"] }
}
resource "aws_eip" "x" { count = length(values(var.by_client)[0]) }`);
  expect(new Set(whatIf.listsRead("aws_eip.x").map(({ name }) => name))).toEqual(new Set(["var.by_client"]));
});

test("experiments stop when their budget is spent", async () => {
  const whatIf = await whatIfOf(HEAD, {}, 2);
  expect([whatIf.with([]), whatIf.with([]), whatIf.with([])].map(Boolean)).toEqual([true, true, false]);
});

describe("edits", () => {
  test.each([
    [{ by: 1, growth: 0 }, "c a b", "0a a b"],
    [{ by: -1, growth: -1 }, "b c", "b c"],
    [{ by: 1, growth: 1 }, "cz a b c", "0a a b c"],
    [{ by: 0, growth: 2 }, "a b c cz czz", "a b c cz czz"],
  ])("%j gives %s, and %s in a sorted list", (slide, inOrder, sorted) => {
    const list = { value: ["a", "b", "c"] };
    expect([rotated, slidInOrder].map((edit) => edit(list, slide)[1].join(" "))).toEqual([inOrder, sorted]);
  });

  test.each([
    [ZONES, "us-east-1z"],
    [["10.0.2.0/24", "10.0.1.0/24"], "10.0.7.0/24"],
    [[80, 443], 444],
    [
      [
        { name: "a", size: 1 },
        { name: "b", size: 1 },
      ],
      { name: "bz", size: 1 },
    ],
  ])("a newcomer among %j is %j", (others, newcomer) => expect(standIn(others, "last")).toEqual(newcomer));
});

test.each([
  ["all", [["ami"], ["tags"]]],
  ['[ami, tags["Name"]]', [["ami"], ["tags", "Name"]]],
  ['["tags.Name"]', [["tags", "Name"]]],
  ["[]", []],
])("ignore_changes = %s", async (written, paths) => {
  const text = `resource "aws_instance" "x" {\n  ami = "a"\n  tags = {}\n  lifecycle { ignore_changes = ${written} }\n}`;
  const { root } = await sourceOf(scratch({ "main.tf": text }));
  expect(ignoredPaths(root.sites.get("aws_instance.x").block)).toEqual(paths);
});

import { describe, expect, test } from "vitest";
import { Scope } from "../../src/hcl/evaluate/scope.ts";
import { UNKNOWN } from "../../src/hcl/evaluate/value.ts";
import { textOf } from "../../src/hcl/tree.ts";
import { treeOf, valuesOf } from "./support.ts";

const FILES = {
  "main.tf": `
variable "open" {}
variable "settings" {
  type    = object({ size = number, name = string })
  default = { size = "large", name = "a" }
}
resource "aws_subnet" "all" { count = 2 }
data "aws_subnets" "found" {}
locals {
  circle = [local.circle]
  big    = { fine = 1, broken = [][0] }
}
`,
};
const OBJECTS = {
  "aws_subnet.all[0]": { id: "s-0", arn: "⟦aws_subnet.all[0]⟧arn⟧", routes: "⟦aws_subnet.all[0]⟧routes⟧" },
  "data.aws_subnets.found": { ids: ["b", "a"], none: [] },
};
const facts = { variable: () => undefined, object: (address) => OBJECTS[address] };
const evaluated = (text, files = FILES) => valuesOf([text], files, (tree) => new Scope(tree, tree.root, facts))[0];

describe("what cannot be told is unknown, and never a guess", () => {
  test.each([
    "uuid()",
    'try(uuid(), "x")',
    "provider::aws::arn_parse(1)",
    "terraform.workspace",
    "path.cwd",
    "[][0]",
    "true && var.open",
    "var.open ? 1 : 2",
    '"%{if var.open}a%{endif}"',
    "toset([var.open])",
    "flatten([var.open])",
    'contains([var.open], "a")',
    'try([var.open.name], "the name may be missing")',
    "can(false && [][0])",
    "9007199254740993",
    "tostring(1 / 3)",
    "ceil(1.1 * 100)",
    'element(["a"], -1)',
    'yamldecode("2024-01-01")',
    "keys(aws_subnet.all[0])",
    "jsonencode(aws_subnet.all[0])",
    'lookup(aws_subnet.all[0], "tags", {})',
    'merge({ tags = "ours" }, aws_subnet.all[0]).tags',
    "data.aws_subnets.found.none == []",
    'try(aws_subnet.all[0].arn[0], "an error on a stand-in")',
    "length(aws_subnet.all[0].routes)",
    "aws_subnet.all[0].routes[*]",
    "try([for route in aws_subnet.all[0].routes : 1], [])",
    'startswith(aws_subnet.all[0].arn, "arn:")',
    'file("../outside")',
    'fileexists("../outside")',
    'file(".git/config")',
    'fileexists("~/.ssh/id_rsa")',
  ])("%s", (text) => {
    expect(evaluated(text, { ...FILES, ".git/config": "token" })).toBe(UNKNOWN);
  });
});

describe("an unknown or an error costs no more than it must", () => {
  test.each([
    ["false && var.open", false],
    ["var.open && false", false],
    ["var.open || true", true],
    ["false && [][0]", false],
    ["true ? 1 : [][0]", 1],
    ["length([var.open, var.open])", 2],
    ["keys({ a = var.open })", ["a"]],
    ['lookup({ a = 1 }, "a", var.open)', 1],
    ['coalesce("a", var.open)', "a"],
    ['contains([var.open, "a"], "a")', true],
    ["anytrue([var.open, true])", true],
    ["[1, var.open] == [2, 3]", false],
    ['formatlist("%s!", ["a", var.open])', ["a!", UNKNOWN]],
    ["try(aws_subnet.all[*].id, [])", ["s-0", UNKNOWN]],
    ["aws_subnet.all[0] != null", true],
    ["length(aws_subnet.all[0].arn) > 0", true],
    ['merge(aws_subnet.all[0], { name = "a" })[*].id', ["s-0"]],
    ["local.big", { fine: 1, broken: UNKNOWN }],
    ["try({ a = [][0] }, 1)", 1],
    ["local.circle", [UNKNOWN]],
    ["var.settings", { size: UNKNOWN, name: "a" }],
  ])("%s", (text, expected) => {
    expect(evaluated(text)).toEqual(expected);
  });
});

test("the facts are told of an error, unless a try catches it", () => {
  const tree = treeOf({ "main.tf": "locals {\n a = [try([][1], 0), [][2], var.open]\n}\n" });
  const [file] = tree.root.files;
  const failures = [];
  const scope = new Scope(tree, tree.root, { ...facts, failed: (expr) => failures.push(textOf(file, expr)) });
  scope.evaluate(tree.root.locals.get("local.a").attribute.expr);
  expect(failures).toEqual(["[][2]"]);
});

test("the result that a conditional does not take is not read", () => {
  const tree = treeOf({ "main.tf": "locals {\n a = true ? [1] : local.b\n b = toset([2])\n}\n" });
  const seen = [];
  const intercept = (expr, value) => {
    seen.push(textOf(tree.root.files[0], expr));
    return value;
  };
  new Scope(tree, tree.root, { ...facts, intercept }).evaluate(tree.root.locals.get("local.a").attribute.expr);
  expect(seen).toEqual(["true", "1", "[1]"]);
});

test("a constant that the facts leave alone is not intercepted, and is shared between runs", () => {
  const tree = treeOf({ "main.tf": "locals {\n a = [{ b = [-1] }, [var.open]]\n}\n" });
  const seen = new Set();
  const intercept = (expr, value) => {
    seen.add(textOf(tree.root.files[0], expr));
    return value;
  };
  const [first, second] = [1, 2].map(() =>
    new Scope(tree, tree.root, { ...facts, intercept, leavesAlone: () => true }).evaluate(
      tree.root.locals.get("local.a").attribute.expr,
    ),
  );
  expect(first).toEqual([{ b: [-1] }, [UNKNOWN]]);
  expect(second[0]).toBe(first[0]);
  expect([...seen]).toEqual(["[var.open]", "[{ b = [-1] }, [var.open]]"]);
});

describe("instances", () => {
  test.each([
    ['count = "2"', [0, 1]],
    ["count = 1.5", undefined],
    ["count = 1e9", undefined],
    ["for_each = { b = var.open, a = 1 }", ["a", "b"]],
    ["for_each = data.aws_subnets.found.ids", ["a", "b"]],
    ['for_each = ["a"]', undefined],
    ["for_each = toset([1])", undefined],
    ["for_each = aws_subnet.all[0]", undefined],
  ])("%s", (repetition, keys) => {
    const tree = treeOf({ ...FILES, "more.tf": `resource "a" "b" { ${repetition} }` });
    const instances = new Scope(tree, tree.root, facts).instances(tree.root.sites.get("a.b"));
    expect(instances?.map(({ key }) => key)).toEqual(keys);
  });

  test("a costly value is shared between instances only if it is the same for all", () => {
    const tree = treeOf({
      "main.tf": 'resource "a" "b" {\n count = 2\n c = sum(range(200)) + sum(range(200 + count.index))\n}\n',
    });
    const [scope, site] = [new Scope(tree, tree.root, facts), tree.root.sites.get("a.b")];
    const values = scope.instances(site).map((instance) => scope.evaluate(site.block.attributes[1].expr, instance));
    expect(values).toEqual([39_800, 40_000]);
  });
});

test("a value from -var is text in a plan, and takes the variable's type", () => {
  const given = { on: "false", size: "3", zones: ["b", "a"], untyped: "true" };
  const files = {
    "main.tf":
      'variable "on" { type = bool }\nvariable "size" { type = number }\nvariable "zones" { type = set(string) }\nvariable "untyped" {}',
  };
  const scopeOf = (tree) => new Scope(tree, tree.root, { ...facts, variable: (name) => given[name] });
  expect(valuesOf(["var.on", "var.size", "var.zones", "var.untyped"], files, scopeOf)).toEqual([
    false,
    3,
    ["a", "b"],
    "true",
  ]);
});

import { describe, expect, test } from "vitest";
import { staticScope } from "../../src/hcl/evaluate/facts.ts";
import { UNKNOWN } from "../../src/hcl/evaluate/value.ts";
import { treeOf, valuesOf } from "./support.ts";

/** `local.l0` is the first value, and each further local is made from the one before. */
const chain = (first, next, length) => ({
  "chain.tf": `locals {\nl0 = ${first}\n${Array.from({ length }, (_, i) => `l${i + 1} = ${next(`local.l${i}`)}\n`).join("")}}\n`,
});
const doubled = (inner) => `[for a in [[1, 1]] : ${"[for a in [[a, a]] : ".repeat(50)}${inner}${"]".repeat(51)}`;
const laughs = Array.from({ length: 40 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]\n`).join("");

describe("what would never finish is unknown, and its neighbours are not", () => {
  test.each([
    ["a product", "setproduct(range(1000), range(1000), range(1000))"],
    ["loops in loops", "[for a in range(1000) : [for b in range(1000) : [for c in range(1000) : 1]]]"],
    ["directives in directives", `"${"%{for a in range(1000)}".repeat(4)}${"%{endfor}".repeat(4)}"`],
    ["a wide format", 'format("%9999999999s", "")'],
    ["a wide indent", 'indent(9999999999, "a\\nb")'],
    ["replacements", 'replace(format("%99999s", ""), " ", format("%99999s", ""))'],
    ["replacements by a pattern", 'replace(format("%99999s", ""), "/ /", format("%99999s", ""))'],
    ["a value that doubles in a loop", doubled("a")],
    ["the same, flattened", `length(flatten(${doubled("a")}))`],
    ["the same, as JSON", `jsonencode(${doubled("a")})`],
    ["the same, as a set", `toset(${doubled("a")})`],
    ["text that doubles", "local.l60", chain('"a"', (last) => `"\${${last}}\${${last}}"`, 60)],
    ["a list that doubles", "local.l60", chain("[1]", (last) => `concat(${last}, ${last})`, 60)],
    ["thousands of locals in a chain", "local.l20000", chain("1", (last) => last, 20_000)],
    ["YAML aliases", 'yamldecode(file("a.yaml"))', { "a.yaml": `k0: &k0 [1]\n${laughs}` }],
    ["deep YAML", 'yamldecode(file("a.yaml"))', { "a.yaml": `${"[".repeat(5000)}${"]".repeat(5000)}` }],
    ["deep JSON", 'jsondecode(file("a.json"))', { "a.json": `${"[".repeat(50_000)}${"]".repeat(50_000)}` }],
    ["a template that includes itself", 'templatefile("a", {})', { a: '${templatefile("a", {})}' }],
  ])("%s", (_, text, files = {}) => {
    expect(valuesOf([text, "1 + 1"], files)).toEqual([UNKNOWN, 2]);
  });
});

test("a value that doubles from local to local is cut off", () => {
  const [value] = valuesOf(
    ["local.l50"],
    chain("1", (last) => `[${last}, ${last}]`, 50),
  );
  expect(JSON.stringify(value).length).toBeLessThan(10_000_000);
});

test("a pattern that makes other engines backtrack for ever is answered", () => {
  expect(valuesOf([`can(regex("^(a|aa)+$", "${"a".repeat(5000)}b"))`])).toEqual([false]);
});

test("a module that calls itself has no instances to look into", () => {
  const tree = treeOf({ "main.tf": 'module "a" { source = "./" }\nmodule "b" { source = "./" }\n' });
  expect(staticScope(tree, tree.root).find(tree.root)).toBeUndefined();
});

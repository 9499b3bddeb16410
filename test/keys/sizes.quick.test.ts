import { expect, test } from "vitest";
import { behindSwitch, countOf, fitsInto, guardOf, isSwitch, sizeOf, sizeOfBlock } from "../../src/fix/keys/sizes.ts";
import { readingOf } from "../../src/hcl/references.ts";
import { treeOf } from "./source.ts";

function blocks(...counts) {
  const resources = counts.map((count, i) => `resource "a_b" "r${i}" {\n  count = ${count}\n}\n`);
  const { sites } = treeOf(`locals {\n  n = var.on ? length(var.azs) : 0\n}\n${resources.join("")}`).root;
  return counts.map((_, i) => sites.get(`a_b.r${i}`));
}

test.each([
  ["length(var.azs)", "local.n", true],
  ["length(a_b.r1[*].id)", "2 * length(var.azs)", true],
  ["var.single ? 1 : length(var.azs)", "length(sort(var.azs))", true],
  ["min(var.most, length(var.azs))", "length(var.azs)", true],
  ["length(var.azs) > var.most ? var.most : length(var.azs)", "length(var.azs)", true],
  ["length(var.azs) > var.most ? length(var.azs) : var.most", "length(var.azs)", false],
  ["length(var.cidrs)", "length(var.azs)", false],
  ["length(var.azs)", "var.single ? 1 : length(var.azs)", false],
  ["var.servers", "length(var.azs)", false],
])("%s is never above %s: %s", (own, limit, fits) => {
  expect(fitsInto(...blocks(own, limit).map(sizeOfBlock))).toBe(fits);
});

test.each([
  ["var.on ? length(var.azs) : 0", "var.on"],
  ["var.a || var.b ? 0 : length(var.azs)", "!(var.a || var.b)"],
  ["var.on && length(var.azs) > 0 ? length(var.azs) : 0", "var.on"],
  ["length(var.azs) == 0 ? 0 : length(var.azs)", undefined],
  ["length(var.cidrs) > 0 ? length(var.azs) : 0", "length(var.cidrs) > 0"],
  ["length(a_b.r1.*.id) > 0 ? length(var.azs) : 0", "length(a_b.r1) > 0"],
])("the switch of %s is %s", (count, guard) => {
  const [site] = blocks(count, "2");
  const { number, condition, isNegated } = behindSwitch(countOf(site));
  expect(guardOf(site, condition, isNegated, sizeOf(readingOf(site, number)))).toBe(guard);
});

test("a block that is only switched on or off has no positions", () => {
  expect(blocks("var.on ? 1 : 0", "var.on ? 2 : 0", "local.n").map(isSwitch)).toEqual([true, false, false]);
});

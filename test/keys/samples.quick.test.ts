import { expect, test } from "vitest";
import { sampleOfLists, sampleOfScopes } from "../../src/fix/list-samples.ts";

const keys = (length) => Array.from({ length }, (_, i) => `site-${i}`);
const listsIn = (names) => [
  { name: "var.sites", value: Object.fromEntries(names.map((name) => [name, {}])) },
  ...names.flatMap((name) => ["azs", "cidrs"].map((field) => ({ name: `var.sites.${name}.${field}`, value: [] }))),
];

test("the first and the last entry of a wide map stand for the rest", () => {
  expect(sampleOfLists(listsIn(keys(20))).map(({ name }) => name)).toEqual([
    "var.sites",
    "var.sites.site-0.azs",
    "var.sites.site-19.azs",
    "var.sites.site-0.cidrs",
    "var.sites.site-19.cidrs",
  ]);
});

test("every field of a small map is tried", () => {
  expect(sampleOfLists(listsIn(keys(3)))).toHaveLength(7);
});

test("the module instances that are evaluated include those that the sampled lists feed", () => {
  const scopes = keys(20)
    .sort()
    .map((key) => ({ caller: { instance: { key }, scope: {} } }));
  const sample = sampleOfScopes(scopes, sampleOfLists(listsIn(keys(20))));
  expect(sample.map(({ caller }) => caller.instance.key)).toEqual(["site-0", "site-19", "site-9"]);
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cheapestOrders } from "../../src/fix/order/search.ts";
import { disagreements } from "../../src/fix/rehearsal/agreement.ts";
import { fewestMoves } from "../../src/fix/rename/moves.ts";
import { UNKNOWN } from "../../src/hcl/evaluate/value.ts";

describe("the fewest moves", () => {
  const steps = (address) =>
    Array.from(address.matchAll(/(\w+\.\w+)(?:\[(\d)\])?/g), ([, name, key]) => ({ name, key: key && Number(key) }));
  const moves = (routes, claimed = []) =>
    fewestMoves(
      Object.entries(routes).map(([from, to]) => ({ from: steps(from), to: to && steps(to) })),
      0,
      (address) => claimed.includes(address),
    ).map(({ from, to }) => `${from} ${to}`);

  test.each([
    ["a block that keeps its keys", { "a.x[0]": "a.y[0]", "a.x[1]": "a.y[1]" }, ["a.x a.y"]],
    ["a block that loses its last", { "a.x[0]": "a.y[0]", "a.x[1]": undefined }, ["a.x a.y"]],
    ["a block that shifts", { "a.x[0]": undefined, "a.x[1]": "a.y[0]" }, ["a.x[1] a.y[0]"]],
    ["a block that goes", { "a.x[0]": undefined }, []],
    [
      "a call whose instances shift",
      { "m.x[1].a.p": "m.y[0].a.p", "m.x[1].a.q": "m.y[0].a.q", "m.x[0].a.p": undefined },
      ["m.x[1] m.y[0]"],
    ],
    [
      "a call with one block that shifts",
      { "m.x.a.p[1]": "m.y.a.p[0]", "m.x.m.z.a.q": "m.y.m.z.a.q", "m.x.m.z.a.r": "m.y.m.z.a.r" },
      ["m.x.a.p[1] m.y.a.p[0]", "m.x.m.z m.y.m.z"],
    ],
  ])("for %s", (_, routes, expected) => expect(moves(routes)).toEqual(expected));

  test("go to the instances of a block that another move leads to", () =>
    expect(moves({ "a.x[0]": "a.y[0]" }, ["a.y"])).toEqual(["a.x[0] a.y[0]"]));
});

test("the search finds the old order of each list, and leaves a list that does not matter", () => {
  const shuffled = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
  const property = fc.property(shuffled, shuffled, (first, second) => {
    const misfits = (order, wanted) => order.filter((from, to) => from !== wanted[to]).length;
    const found = cheapestOrders([5, 5, 5], [], ([a, b]) => misfits(a, first) + misfits(b, second), 400);
    expect(found).toEqual([first, second, [0, 1, 2, 3, 4]]);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test.each([
  ["a number as text", "80", 80, []],
  ["a set in another order", ["b", "a"], ["a", "b"], []],
  ["a reformatted document", '{"b":1, "a":2}', '{"a":2,"b":1}', []],
  ["attributes that the provider adds", [{ port: 80 }], [{ port: 80, protocol: "tcp" }], []],
  ["what is unknown", [UNKNOWN, "a"], ["a", "b"], []],
  ["another value", "a", "b", [["x"]]],
  ["a shorter list", ["a"], ["a", "b"], [["x"]]],
  ["one attribute of one block", [{ port: 80 }, { port: 81 }], [{ port: 80 }, { port: 82 }], [["x", 1, "port"]]],
])("source against a stored object: %s", (_, written, stored, paths) =>
  expect(disagreements(written, stored, ["x"], () => false)).toEqual(paths),
);

test("a list whose order counts disagrees in another order", () =>
  expect(disagreements(["b", "a"], ["a", "b"], ["x"], () => true)).toEqual([["x"]]));

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fixture, fixtures } from "../lab/scenario.ts";
import { planPath, report, shiftguard } from "../support/files.ts";

const sourceOf = ({ dir, root }) => ["--dir", join(dir, "after", root)];

// verdicts.quick.test.ts judges every fixture in this process. These show that the built command line agrees.
describe.concurrent("the command line", () => {
  const sample = fixtures().filter(({ errored, needsSource }, i) => errored || needsSource || i % 8 === 0);
  test.each(sample)("$name", async (scenario) => {
    const result = await report(["check", planPath(scenario.name), ...sourceOf(scenario)]);
    expect(scenario.verdict).toContain(result.verdict);
    expect(result.status).toBe(scenario.errored ? 2 : result.verdict === "block" ? 1 : 0);
    expect(result.avoidable).toEqual(scenario.avoidable.toSorted());
    for (const { because } of result.findings)
      expect(because[0]).toEqual({ rule: expect.any(String), rank: expect.any(String), sentence: expect.any(String) });
  });

  test.each(fixtures().filter(({ says, never }) => says || never))("the comment on $name", async (scenario) => {
    const { stdout } = await shiftguard([
      "check",
      planPath(scenario.name),
      ...sourceOf(scenario),
      "--format",
      "markdown",
    ]);
    expect(stdout).toContain("**Fix:**");
    for (const pattern of scenario.says ?? []) expect(stdout).toMatch(new RegExp(pattern));
    for (const pattern of scenario.never ?? []) expect(stdout).not.toMatch(new RegExp(pattern));
  });
});

test.each([
  ["remove-middle-zone", 1],
  ["two-counted-modules", 1],
  ["whole-zones-rekeyed", 1],
  ["zone-count-offset", 1],
  ["grants-linked-by-email", 1],
  ["two-lists", 2],
])("one edited list is one finding: %s has %i", async (name, number) => {
  for (const source of [[], sourceOf(fixture(name))])
    expect((await report(["check", planPath(name), ...source])).findings).toHaveLength(number);
});

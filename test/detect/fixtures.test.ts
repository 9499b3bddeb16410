import { describe, expect, test } from "vitest";
import { fixtures } from "../lab/scenario.ts";
import { planPath, report } from "../support/files.ts";

describe.concurrent("from the plan alone", () => {
  test.each(fixtures())("$name", async ({ name, verdict, avoidable, cause, keys = {} }) => {
    const result = await report(["check", planPath(name)]);
    expect(verdict).toContain(result.verdict);
    expect(result.status).toBe(result.verdict === "block" ? 1 : 0);
    expect(result.avoidable).toEqual(avoidable.toSorted());
    if (cause) expect(result.findings.map((finding) => finding.cause)).toContain(cause);
    expect(Object.assign({}, ...result.findings.map((finding) => finding.keys))).toMatchObject(keys);
  });
});

test.each([
  ["remove-middle-zone", 1],
  ["two-counted-modules", 1],
  ["whole-zones-rekeyed", 1],
  ["zone-count-offset", 1],
  ["two-lists", 2],
])("one edited list is one finding: %s has %i", async (name, number) => {
  expect((await report(["check", planPath(name)])).findings).toHaveLength(number);
});

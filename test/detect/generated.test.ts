import { describe, expect, test } from "vitest";
import { LAYOUTS } from "../generator/layouts.ts";
import { changeBetween, changeOf, runTrial } from "../generator/trial.ts";
import { hasTerraform } from "../lab/lab.ts";

// One seed for each layout, and some hard changes. `npm run soak` is the long run.
const changes = [
  ...Object.keys(LAYOUTS).map((_, seed) => changeOf(seed)),
  changeBetween("ranges alone", [6, 1, 0, 5], [5]),
  changeBetween("servers and routes in each zone", [0, 1, 2], [1, 0, 2]),
  changeBetween("whole zones, counted", [0, 1], [1, 2]),
  changeBetween("whole zones under stable keys", [0, 1], [1, 2]),
  changeBetween("whole zones in a keyed module", [0], [1]),
];

describe.skipIf(!hasTerraform).concurrent("a generated change, planned and fixed with Terraform", () => {
  test.each(changes)("$description", async (change) => {
    const trial = await runTrial(change, true);
    expect(trial).toMatchObject({ isFalseBlock: false, missed: [], extra: [] });
    if (trial.hasLosses) expect(trial).toMatchObject({ verdict: "block", proof: { outcome: "proved" } });
  });
});

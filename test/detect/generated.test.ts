import { describe, expect, test } from "vitest";
import { LAYOUTS } from "../generator/layouts.ts";
import { runTrial } from "../generator/trial.ts";
import { hasTerraform } from "../lab/lab.ts";

// One seed for each layout. `npm run soak` is the long run.
const seeds = [
  ...Object.keys(LAYOUTS).map((layout, seed) => ({ layout, seed })),
  { layout: "a list of ranges that shrinks to one", seed: 1384 },
  { layout: "routes for each zone and peer, swapped", seed: 1265 },
];

describe.skipIf(!hasTerraform).concurrent("a generated change, planned and fixed with Terraform", () => {
  test.each(seeds)("$layout", async ({ seed }) => {
    const trial = await runTrial(seed, true);
    expect(trial).toMatchObject({ isFalseBlock: false, missed: [], extra: [] });
    if (trial.hasLosses) expect(trial).toMatchObject({ verdict: "block", proof: { outcome: "proved" } });
  });
});

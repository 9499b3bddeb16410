import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { seeded, shuffled } from "../generator/edits.ts";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { fixtures, record } from "../lab/scenario.ts";
import { canBeDisguised, DISGUISES } from "./disguises.ts";
import { faultsOf, judged, planOf, sourceOf } from "./judged.ts";

// DISGUISED=1000 tries every fixture, and SEED other combinations.
const random = seeded(Number(process.env.SEED ?? 1));
const trials = shuffled(fixtures().filter(canBeDisguised), random)
  .slice(0, Number(process.env.DISGUISED ?? 16))
  .map((scenario) => {
    const all = Object.keys(DISGUISES);
    const sure = all[random(all.length)];
    return { name: scenario.name, scenario, disguises: all.filter((one) => one === sure || random(2) === 0) };
  });

describe.skipIf(!hasTerraform).concurrent("what should not matter does not", () => {
  test.each(trials)("$name: $disguises", ({ scenario, disguises }) =>
    withLab(async (lab) => {
      const chosen = disguises.map((name) => DISGUISES[name]);
      const disguised = { ...scenario, dir: join(lab.folder, "scenario"), latent: undefined, keys: {} };
      const original = readFileSync(join(scenario.dir, "plan.json"), "utf8");
      for (const side of ["before", "after"]) {
        cpSync(join(scenario.dir, side), join(disguised.dir, side), { recursive: true });
        for (const { apply } of chosen) apply(join(disguised.dir, side), original);
      }
      await record(lab, disguised);
      const plan = await planOf(disguised);
      const renamed = (address) => chosen.reduce((now, { rename }) => rename?.(now) ?? now, address);
      const answer = { ...disguised, avoidable: scenario.avoidable.map(renamed) };
      expect(faultsOf(judged(plan, { tree: await sourceOf(join(disguised.dir, "after")) }), answer)).toEqual([]);
      if (!scenario.needsSource && !chosen.some(({ hidesFromPlan }) => hidesFromPlan))
        expect(faultsOf(judged(plan), answer)).toEqual([]);
    }),
  );
});

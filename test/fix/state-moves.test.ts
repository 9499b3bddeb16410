import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { orderStateMoves } from "../../src/fix/from-plan/state-moves.ts";
import { ROOT } from "../../src/plan/address.ts";
import { Secrets } from "../../src/plan/secrets.ts";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { destroyedIn } from "../lab/proof.ts";
import { checkOut, fixture } from "../lab/scenario.ts";
import { editedPlan, planPath, read, scratch, shiftguard, write } from "../support/files.ts";

test("moves never hit an occupied slot, and bring every object home", () => {
  const positions = Array.from({ length: 8 }, (_, i) => i);
  const property = fc.property(fc.integer({ min: 1, max: 8 }), fc.shuffledSubarray(positions), (size, homes) => {
    const slots = positions.map((key) => ({
      address: `a.b[${key}]`,
      block: "a.b",
      module: ROOT,
      type: "a",
      name: "b",
      key,
      before: key < size ? { id: `id-${key}` } : undefined,
    }));
    const wanted = new Map(homes.slice(0, size).map((home, i) => [slots[i], `a.b[${home}]`]));
    const state = new Map(slots.slice(0, size).map(({ address, before }) => [address, before.id]));
    for (const { id, from, to } of orderStateMoves({ slots, secrets: new Secrets() }, wanted)) {
      expect([state.get(from), state.has(to)]).toEqual([id, false]);
      state.delete(from);
      state.set(to, id);
    }
    for (const [slot, home] of wanted) expect(state.get(home)).toBe(slot.before.id);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("a registry module's script needs no source, and says when to run it", async () => {
  const { status, stdout } = await shiftguard(["fix", planPath("registry-rotate")], { cwd: scratch() });
  expect([status, stdout]).toEqual([0, expect.stringContaining("after the merge and before the apply")]);
});

describe.skipIf(!hasTerraform).concurrent("the script", () => {
  async function prepare(lab, name, plan = planPath(name)) {
    const { root } = await checkOut(lab, fixture(name), "after", planPath(name, "state.json"));
    const script = join(lab.folder, "moves.sh");
    expect((await lab.shiftguard(root, "fix", plan, "--write", "--script", script)).status).toBe(0);
    const run = (...env) => lab.run("env", [...env, "bash", script], root);
    return {
      root,
      script,
      run,
      state: () => read(root, "terraform.tfstate"),
      losses: async () => destroyedIn(JSON.parse(await lab.plan(root))).length,
    };
  }

  test("backs up, goes on after a failure, and is safe to run twice", () =>
    withLab(async (lab) => {
      const { root, run, state, losses } = await prepare(lab, "registry-rotate");
      const original = JSON.parse(state());
      const flaky =
        '#!/bin/sh\nif [ "$2" = mv ]; then echo >>"$0.log"; [ "$(wc -l <"$0.log")" -lt 3 ] || exit 1; fi\nexec terraform "$@"\n';
      write(lab.folder, { flaky });
      expect((await run(`TERRAFORM=${join(lab.folder, "flaky")}`)).status).toBe(1);
      expect(read(lab.folder, "flaky.log")).toBe("\n\n\n");
      const [backup] = readdirSync(root).filter((name) => name.startsWith("before-moves"));
      expect([JSON.parse(read(root, backup)).resources, statSync(join(root, backup)).mode & 0o077]).toEqual([
        original.resources,
        0,
      ]);

      expect([(await run()).status, await losses()]).toEqual([0, 0]);
      const moved = state();
      expect([(await run()).stdout, state()]).toEqual(["Every object was in place already.\n", moved]);
    }));

  test("runs a command of several words", () =>
    withLab(async (lab) => {
      const name = "registry-rotate";
      const { root } = await checkOut(lab, fixture(name), "after", planPath(name, "state.json"));
      const { stdout } = await lab.shiftguard(root, "fix", planPath(name), "--terraform-cmd", "env 'A=b c' terraform");
      expect(await lab.run("bash", ["-c", stdout], root)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("Done."),
      });
    }));

  test("moves nothing if a slot holds another object than the plan saw", () =>
    withLab(async (lab) => {
      const { root, run, state } = await prepare(lab, "registry-remove-middle");
      await lab.terraform(root, "state", "rm", "module.vpc.aws_subnet.public[2]");
      const before = state();
      expect(await run()).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("module.vpc.aws_subnet.public[2] no longer holds"),
      });
      expect(state()).toBe(before);
    }));

  test.each([
    ["for-each-without-moved", 0],
    ["awkward-keys", 1],
  ])("stands in for moved blocks before Terraform 1.1: %s", (name, meantToGo) =>
    withLab(async (lab) => {
      write(lab.folder, {
        "old.json": editedPlan(name, (plan) => Object.assign(plan, { terraform_version: "1.0.11" })),
      });
      const { root, run, losses } = await prepare(lab, name, join(lab.folder, "old.json"));
      expect([(await run()).stderr, await losses(), (await run()).status]).toEqual(["", meantToGo, 0]);
      expect(readdirSync(root).filter((file) => /moved.tf|pwned/.test(file))).toEqual([]);
    }),
  );
});

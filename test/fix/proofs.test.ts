import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { prove } from "../lab/proof.ts";
import { fixture, fixtures } from "../lab/scenario.ts";

describe.skipIf(!hasTerraform).concurrent("Terraform plans the fix", () => {
  test.each(fixtures().filter(({ verdict }) => !verdict.includes("pass")))("$name", async (scenario) => {
    const proof = await withLab((lab) => prove(lab, scenario));
    if (scenario.fix) expect(proof).toEqual({ outcome: "proved", how: scenario.fix });
    else expect(proof.outcome === "wrong" ? proof.why : "").toBe("");
  });

  test("and the proof fails when an object that had to stay is destroyed", async () => {
    const proof = await withLab((lab) => prove(lab, { ...fixture("remove-middle-zone"), intended: [] }));
    expect(proof).toEqual({ outcome: "wrong", why: expect.stringContaining("still destroys aws_eip.nat[1]") });
  });
});

import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, scratch } from "../support/files.ts";
import { auditFolder } from "./support.ts";

// Each expect.json has blocks to `flag` and to keep `quiet`, at `most` so many findings, the block that comes `first`,
// and patterns that the Markdown `says` and `never` says. The answers are model-labelled.
const INPUTS = join(import.meta.dirname, "inputs");

test.each(readdirSync(INPUTS))("%s", async (name) => {
  const { flag = [], quiet = [], most, first, says = [], never = [] } = JSON.parse(read(INPUTS, name, "expect.json"));
  const dir = scratch();
  cpSync(join(INPUTS, name), dir, { recursive: true });
  const { plans, findings, markdown } = await auditFolder(dir);
  const isIn = (some) => (block) => some.some(({ blocks }) => blocks.some((one) => `${one}.`.startsWith(`${block}.`)));
  expect(plans.flatMap(({ error }) => error ?? [])).toEqual([]);
  expect([...flag, ...quiet].filter(isIn(findings))).toEqual(flag);
  if (most) expect(findings.length).toBeLessThanOrEqual(most);
  if (first) expect(isIn(findings.slice(0, 1))(first)).toBe(true);
  for (const pattern of says) expect(markdown).toMatch(new RegExp(pattern, "i"));
  for (const pattern of never) expect(markdown).not.toMatch(new RegExp(pattern, "i"));
});

import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseBody } from "../../src/hcl/parse/parser.ts";
import { hasTerraform } from "../lab/lab.ts";
import { read, scratch } from "../support/files.ts";

const VALID = [
  ...read(import.meta.dirname, "console/main.tf").split(/(?<=^}\n)/m),
  ...read(import.meta.dirname, "console/expressions.txt")
    .trim()
    .split("\n")
    .map((text) => `a = ${text}\n`),
  'a b "c" {\n  d { e = 1 } # f\n  /* g */ h = {\n    (i) = j.*.k\n    l : [\n      m::n(o...),\n    ]\n  }\n}\n',
];
const INSERTED = [...'\n\n "(){}[].,:=?*-!$%~\\#1e', "\r\n", "${", "%{", "...", "/* */", "for ", "<<A\n", "::", "=>"];

const damaged = fc
  .record({
    text: fc.constantFrom(...VALID),
    place: fc.nat(9999),
    removed: fc.nat(2),
    inserted: fc.constantFrom("", "", "", ...INSERTED),
  })
  .map(({ text, place, removed, inserted }) => {
    const chars = [...text];
    return chars.toSpliced(place % chars.length, removed, inserted).join("");
  });

test.skipIf(!hasTerraform)("the parser accepts exactly the texts that terraform fmt accepts", async () => {
  const texts = fc.sample(fc.noBias(damaged), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.TEXTS ?? 1000),
  });
  const dir = scratch(Object.fromEntries(texts.map((text, i) => [join("texts", `${i}.tf`), text])));
  const { stderr } = await execa("terraform", ["fmt", "-write=false", "-list=false", "-no-color", "texts"], {
    cwd: dir,
    reject: false,
  });
  const refused = new Set(Array.from(stderr.matchAll(/^ {2}on texts.(\d+)\.tf line/gm), ([, i]) => Number(i)));
  const differing = texts.flatMap((text, i) =>
    "errorAt" in parseBody(text) === refused.has(i)
      ? []
      : `Terraform ${refused.has(i) ? "refuses" : "accepts"} ${text}`,
  );
  expect(differing).toEqual([]);
  expect(refused.size / texts.length).toSatisfy((share) => share > 0.2 && share < 0.8);
});

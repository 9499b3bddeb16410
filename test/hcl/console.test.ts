import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { FUNCTION_NAMES } from "../../src/hcl/evaluate/functions/index.ts";
import { Scope } from "../../src/hcl/evaluate/scope.ts";
import { isKnown, UNKNOWN } from "../../src/hcl/evaluate/value.ts";
import { hasTerraform } from "../lab/lab.ts";
import { read, scratch } from "../support/files.ts";
import { mistypedExpressions, randomExpressions } from "./random-expressions.ts";
import { asLocals, valuesOf } from "./support.ts";

const FOLDER = join(import.meta.dirname, "console");
const FILES = Object.fromEntries(
  readdirSync(FOLDER, { recursive: true })
    .filter((name) => statSync(join(FOLDER, name)).isFile())
    .map((name) => [name, read(FOLDER, name)]),
);
const WRITTEN = FILES["expressions.txt"].trim().split("\n");
const REFUSED = "refused";

/** Without the sign of a zero, and with `__proto__` as an ordinary key. */
const asJson = (value) => JSON.parse(JSON.stringify(value));

/** One process answers for all expressions: each answer is the value in a list, or says that Terraform refuses it. */
async function askTerraform(expressions) {
  const encoded = expressions.map((text) => `base64encode(try(jsonencode([${text}]), jsonencode("${REFUSED}")))`);
  const cwd = scratch({ ...FILES, "expressions.tf": asLocals([`[\n${encoded.join(",\n")}\n]`]) });
  await execa("terraform", ["get"], { cwd });
  const { stdout } = await execa("terraform", ["console", "-no-color"], { cwd, input: "local.e0" });
  const answers = stdout.split("\n").filter((line) => /^ {2}["(].*,$/.test(line));
  expect(answers).toHaveLength(expressions.length);
  return answers.map((line) => (line.includes("(") ? UNKNOWN : JSON.parse(Buffer.from(line, "base64").toString())));
}

async function compare(expressions) {
  const facts = { workspace: "default", variable: () => undefined, object: () => undefined };
  const ours = (texts) => valuesOf(texts, FILES, (tree) => new Scope(tree, tree.root, facts));
  const theirs = await askTerraform(expressions);
  const [guarded, plain] = [ours(expressions.map((text) => `try([${text}], "${REFUSED}")`)), ours(expressions)];
  const isWrong = (value, wanted) => isKnown(value) && !isDeepStrictEqual(asJson(value), asJson(wanted));
  const rows = expressions.map((text, i) => ({ text, theirs: theirs[i], guarded: guarded[i], plain: plain[i] }));
  const answered = rows.filter(({ theirs }) => theirs !== UNKNOWN);
  return {
    wrong: answered
      .filter(
        ({ theirs, guarded, plain }) => isWrong(guarded, theirs) || (theirs !== REFUSED && isWrong([plain], theirs)),
      )
      .map(({ text, theirs, guarded }) => `${text} is ${JSON.stringify(theirs)}, not ${JSON.stringify(guarded)}`),
    unknown: answered.filter(({ guarded }) => !isKnown(guarded)).map(({ text }) => text),
    refused: answered.filter(({ theirs }) => theirs === REFUSED).length,
  };
}

describe.skipIf(!hasTerraform)("compared with terraform console", () => {
  test("written expressions give Terraform's value, or fail where it fails", async () => {
    expect(await compare(WRITTEN)).toMatchObject({ wrong: [], unknown: [] });
  });

  test.each([
    ["random", randomExpressions],
    ["mistyped", mistypedExpressions],
  ])("%s expressions are never wrong, and seldom unknown", async (_, generate) => {
    const count = Number(process.env.EXPRESSIONS ?? 1500);
    const { wrong, unknown, refused } = await compare(generate(Number(process.env.SEED ?? 1), count));
    if (process.env.SEED) console.log({ count, refused, unknown: unknown.length, wrong: wrong.length });
    expect(wrong).toEqual([]);
    expect(unknown.length / count).toBeLessThan(0.03);
    expect(refused / count).toBeLessThan(0.6);
  });
});

test("the written expressions call every function that Terraform still has", () => {
  const isCalled = (name) => WRITTEN.some((text) => text.includes(`${name}(`));
  // The hashes of files share all their code with two that are called.
  expect(FUNCTION_NAMES.filter((name) => !isCalled(name) && !/^file.*sha/.test(name))).toEqual([]);
});

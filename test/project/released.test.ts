// released.json was recorded from the build of 3202c63. Whatever was written against that build has to keep working.
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT } from "../lab/lab.ts";
import { planPath, read, report, shiftguard } from "../support/files.ts";
import released from "./released.json" with { type: "json" };

/** Every field of a report with its type, as in `.plans[].name: string`. The fields of `keys` are addresses. */
function fieldsOf(value, path = "") {
  if (value === null) return [];
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  const inner = path.endsWith(".keys") ? [] : Object.entries(value);
  return [`${path}: object`, ...inner.flatMap(([name, item]) => fieldsOf(item, `${path}.${name}`))];
}

test("the action keeps its inputs, their defaults and its outputs", () => {
  const { inputs, outputs } = parse(read(PROJECT, "action.yml"));
  const defaults = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, input.default ?? null]));
  // `auto` only adds a check of the fix where one can run. It changes no verdict and no exit status.
  expect(defaults).toMatchObject({ ...released.inputs, verify: "auto" });
  expect(Object.values(inputs).filter(({ required }) => required)).toEqual([]);
  expect(Object.keys(outputs)).toEqual(expect.arrayContaining(released.outputs));
});

test("the command line keeps its flags", async () => {
  expect((await shiftguard(["--help"])).stdout.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(released.flags));
});

describe.concurrent("a command keeps its exit status and the form of its output", () => {
  test.each(released.commands)("$args", async ({ args, status, fields, starts }) => {
    const result = await shiftguard(args.split(" "), { cwd: PROJECT });
    expect(result.status).toBe(status);
    if (starts) expect(result.stdout.slice(0, starts.length)).toBe(starts);
    if (!fields) return;
    const present = new Set(fieldsOf(JSON.parse(result.stdout)));
    expect(fields.filter((field) => !present.has(field))).toEqual([]);
  });
});

test("verdicts and finding IDs, which comments have stored, are as they were", async () => {
  const names = Object.keys(released.findings);
  const { plans } = await report(["check", ...names.map((name) => planPath(name))]);
  const found = plans.map(({ name, verdict, findings }) => [
    name.split("/").at(-2),
    [verdict, ...findings.map(({ id }) => id).sort()].join(" "),
  ]);
  expect(Object.fromEntries(found)).toEqual(released.findings);
});

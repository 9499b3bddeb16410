import { readdirSync } from "node:fs";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT } from "../lab/lab.ts";
import { planText, read, scratch } from "../support/files.ts";
import { manifest, runAction } from "../support/runner.ts";

const pages = ["README.md", ...readdirSync(`${PROJECT}/docs`).map((name) => `docs/${name}`)];
const workflows = [
  ...pages
    .flatMap((page) =>
      Array.from(read(PROJECT, page).matchAll(/^```yaml\n([\s\S]*?)^```/gm), ([, text], i) => [
        `${page} ${i + 1}`,
        text,
      ]),
    )
    .filter(([, text]) => /^jobs:/m.test(text)),
  ["ci.yml", read(PROJECT, ".github/workflows/ci.yml")],
];
const schemaErrors = (content) =>
  parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

test("GitHub's parser rejects a wrong workflow", () => {
  expect(schemaErrors(workflows[0][1].replace("runs-on", "run-on")).join()).toContain("run-on");
});

test.concurrent.each(workflows)("%s fits GitHub's schema and action.yml", async (_, text) => {
  expect(schemaErrors(text)).toEqual([]);
  const steps = Object.values(parse(text).jobs)
    .flatMap((job) => job.steps)
    .filter(({ uses }) => /^(\.\/|your-org\/shiftguard@)/.test(uses));
  expect(steps.length).toBeGreaterThan(0);
  expect(Object.keys(manifest.outputs)).toEqual(
    expect.arrayContaining(
      steps.flatMap(({ id }) =>
        Array.from(text.matchAll(RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, "g")), ([, name]) => name),
      ),
    ),
  );
  for (const step of steps) {
    expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
    const given = Object.fromEntries(Object.entries(step.with).map(([name, value]) => [name, String(value)]));
    const inputs = { ...given, "plan-file": "plan.json", "working-directory": "." };
    expect(
      (await runAction({ event: "push", workspace: scratch({ "plan.json": planText("retag") }), inputs })).errors,
    ).toEqual([]);
  }
});

test.each(workflows)("%s cancels no check, takes no state lock and has the permissions that it uses", (_, text) => {
  const { concurrency, permissions } = parse(text);
  if (concurrency) expect(concurrency).toEqual({ group: expect.any(String), queue: "max" });
  for (const [command] of text.matchAll(/^[^#\n]*\b(terraform|tofu|terragrunt)\b.* plan( .*)?$/gm))
    expect(command).toContain("-lock=false");
  if (text.includes("upload-sarif")) expect(permissions).toMatchObject({ actions: "read", "security-events": "write" });
  if (text.includes("fix-label")) expect(text).toContain("contents: write");
});

test("all workflows use the same version of each action", () => {
  const used = new Set(workflows.flatMap(([, text]) => text.match(/(?<=uses: )\S+@\S+/g) ?? []));
  const nameOf = (one) => one.split("@")[0];
  expect([...used].filter((one) => [...used].some((other) => other !== one && nameOf(other) === nameOf(one)))).toEqual(
    [],
  );
});

test("every link in the docs leads to a file and a heading", () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = pages.flatMap((page) =>
    Array.from(read(PROJECT, page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? read(PROJECT, page, "..", file) : read(PROJECT, page);
        return (
          anchor &&
          !target
            .match(/(?<=^#+ ).*/gm)
            .map(slug)
            .includes(anchor)
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

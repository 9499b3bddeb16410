import { execFileSync } from "node:child_process";
import { renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import markdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { hclString, shellWord, unescapeHcl } from "../../src/base/quoting.ts";
import { planPath, planText, read, report, scratch, shiftguard, snapshot, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction } from "../support/runner.ts";

const NAME = "awkward-keys";
const pieces = fc.constantFrom(
  "${",
  "%{",
  "$${",
  "$",
  "\\",
  '"',
  "'",
  "\n",
  "\r",
  "`",
  "$(x)",
  "##[",
  "<!--",
  "\u001b",
  "\u202e",
  "é",
  "🌍",
  "u0041",
  " ",
);
const awkward = fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join(""));

test("an HCL string holds any text on one line, and no template", () =>
  fc.assert(
    fc.property(awkward, (text) => {
      const quoted = hclString(text);
      expect(unescapeHcl(quoted.slice(1, -1))).toBe(text);
      expect(quoted).not.toMatch(/[\n\r]|(?<!\$)\$\{|(?<!%)%\{|##\[|<!--/);
    }),
    { seed: 1, numRuns: 500 },
  ));

test("bash reads any text back as one word", () => {
  const texts = fc.sample(awkward, { seed: 2, numRuns: 300 });
  const echoed = execFileSync("bash", ["-c", `printf '%s\\0' ${texts.map(shellWord).join(" ")}`], { encoding: "utf8" });
  expect(echoed.split("\0").slice(0, -1)).toEqual(texts);
});

describe("names full of markup", () => {
  test.each([
    ["from the plan alone", () => scratch()],
    ["with source", () => workTree(NAME)],
  ])("are inert in the comment and in the log, %s", (_, folder) =>
    withGitHub(async (github) => {
      const { log } = await runAction({
        github,
        workspace: write(folder(), { "plan.json": planText(NAME) }),
        inputs: { "plan-file": "plan.json" },
      });
      const [{ body }] = github.comments;
      expect(body.split("<!-- shiftguard")).toHaveLength(2);
      const html = markdownIt({ html: true }).render(body);
      const outsideCode = html.replace(/<code[^>]*>[\s\S]*?<\/code>/g, "");
      expect(html).toContain("<td><code>a`b``c | &lt;img src=x&gt; @octocat</code></td>");
      expect(outsideCode).not.toMatch(/img|octocat|pwned|::error/);
      expect(new Set(html.match(/<tr>[\s\S]*?<\/tr>/g).map((row) => row.split(/<t[dh]>/).length))).toEqual(
        new Set([5]),
      );
      for (const [, label] of /```mermaid\n([\s\S]*?)```/.exec(body)[1].matchAll(/\["(.*)"\]$/gm))
        expect(label).toMatch(/^[\w .,/·#;-]*$/);

      expect(log.split("\n").filter((line) => line.trim().startsWith("::"))).toEqual([
        expect.stringMatching(/^::error title=/),
        "::error::1 finding, with 5 avoidable losses.",
      ]);
      expect(["##[", "\u001b"].filter((text) => log.includes(text))).toEqual([]);
    }),
  );

  test("are ordinary keys in JSON", async () => {
    const { findings, stdout } = await report(["check", planPath(NAME)]);
    expect(Object.values(findings[0].keys)).toEqual(JSON.parse(planText(NAME)).variables.names.value);
    expect(stdout).not.toContain("##[");
  });

  test("an attribute or a tag called __proto__ is an ordinary identity", async () => {
    const input = planText("repositories-remove-middle")
      .replaceAll('"name":"team/', '"__proto__":"team/')
      .replaceAll('[["name"]]', '[["__proto__"]]');
    expect((await report(["check", "-"], { input })).avoidable).toHaveLength(2);
  });
});

describe("nothing outside the work tree is read or written", () => {
  async function expectUntouched(name, dir, outside) {
    const before = snapshot(outside);
    expect([(await shiftguard(["fix", planPath(name), "--dir", dir, "--write"])).status, snapshot(outside)]).toEqual([
      3,
      before,
    ]);
    const { status, stdout } = await shiftguard(["audit", planPath(name), "--dir", dir, "--format", "json"]);
    expect([status, stdout.includes('"../')]).toEqual([1, false]);
  }

  test("through a symlinked file", async () => {
    const [dir, outside] = [workTree("swap-zones"), scratch()];
    renameSync(join(dir, "routing.tf"), join(outside, "routing.tf"));
    symlinkSync(join(outside, "routing.tf"), join(dir, "routing.tf"));
    await expectUntouched("swap-zones", dir, outside);
  });

  test.each(["a symlinked module", "a module source"])("through %s", async (how) => {
    const [top, outside] = [workTree("shared-module"), scratch()];
    renameSync(join(top, "modules"), join(outside, "modules"));
    if (how === "a symlinked module") symlinkSync(join(outside, "modules"), join(top, "modules"));
    else
      write(top, {
        "prod/main.tf": read(top, "prod/main.tf").replace("../modules", `../../${outside.split("/").at(-1)}/modules`),
      });
    await expectUntouched("shared-module", join(top, "prod"), outside);
  });
});

import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { connect } from "node:net";
import { describe, expect, test } from "vitest";
import { planText, read, scratch, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { manifest, pullRequest, runAction } from "../support/runner.ts";

const LABEL = { name: "Allow-Replacement" };
const writes = (github) => github.requests.splice(0).filter((request) => /^(PATCH|POST \/issues)/.test(request));
const withPlan = (github, name, options = {}) =>
  runAction({
    github,
    workspace: scratch({ "plan.json": planText(name) }),
    ...options,
    inputs: { "plan-file": "plan.json", ...options.inputs },
  });

test("the life of a pull request", () =>
  withGitHub(async (github) => {
    const clean = await withPlan(github, "append-zone");
    expect([clean.status, clean.outputs.verdict, writes(github)]).toEqual([0, "pass", []]);

    const payload = pullRequest(github);
    const blocked = await withPlan(github, "shift-beside-real-change", { payload });
    expect([blocked.status, writes(github)]).toEqual([1, ["POST /issues/7/comments"]]);
    const [comment] = github.comments;
    expect(blocked.outputs).toMatchObject({
      verdict: "block",
      "num-findings": "1",
      "num-avoidable": "2",
      "comment-id": String(comment.id),
    });
    expect(comment.body).toMatch(
      /^<!-- shiftguard:v1 .* -->\n### ⛔ 2 resources in `us-east-1c`[\s\S]*for_each = [\s\S]*moved \{[\s\S]*Add the label `allow-replacement`/,
    );

    const again = await withPlan(github, "shift-beside-real-change", { payload });
    expect([again.status, writes(github)]).toEqual([1, []]);

    github.pull.labels.push(LABEL);
    const labelled = await withPlan(github, "shift-beside-real-change", { payload });
    expect([labelled.status, labelled.outputs.verdict, comment.body]).toEqual([
      0,
      "warn",
      expect.stringContaining("Accepted with the label"),
    ]);

    github.pull.head.sha = "b".repeat(40);
    for (const _ of ["the push", "its re-run"]) {
      const more = await withPlan(github, "two-lists");
      const statuses = JSON.parse(read(more.outputs["report-file"])).plans[0].findings.map(
        ({ blocks, status }) => `${blocks[0]} ${status}`,
      );
      expect([more.status, statuses]).toEqual([1, ["aws_ecr_repository.main blocks", "aws_subnet.private accepted"]]);
      expect(comment.body).toContain("remove the label and add it again");
    }
    const relabelled = await withPlan(github, "two-lists", {
      payload: pullRequest(github, { action: "labeled", label: LABEL }),
    });
    expect(relabelled.status).toBe(0);

    const fixed = await withPlan(github, "for-each-with-moved");
    expect([fixed.status, fixed.outputs.verdict, github.comments]).toEqual([0, "pass", [comment]]);
    expect(comment.body).toContain("✅ Resolved");

    github.isReadOnly = true;
    const readOnly = await withPlan(github, "swap-zones");
    expect([readOnly.status, readOnly.warnings]).toEqual([1, [expect.stringContaining("pull-requests: write")]]);
  }));

describe.concurrent("the label", () => {
  test("stops counting once it is removed, whatever the payload says", () =>
    withGitHub(async (github) => {
      github.pull.labels = [LABEL];
      const payload = pullRequest(github, { action: "labeled", label: LABEL });
      expect((await withPlan(github, "swap-zones", { payload })).status).toBe(0);
      expect((await withPlan(github, "two-lists", { payload })).status).toBe(1);
      github.pull.labels = [];
      expect((await withPlan(github, "swap-zones", { payload })).status).toBe(1);
    }));

  test("accepts nothing that came after it on a clean pull request", () =>
    withGitHub(async (github) => {
      github.pull.labels = [LABEL];
      for (const _ of ["the push", "its re-run"]) expect((await withPlan(github, "swap-zones")).status).toBe(1);
    }));

  test("works without a comment, for the commit that it was set on", () =>
    withGitHub(async (github) => {
      const [payload, inputs] = [pullRequest(github), { "comment-pr": "never" }];
      github.pull.labels = [LABEL];
      expect((await withPlan(github, "swap-zones", { payload, inputs })).status).toBe(0);
      expect([(await withPlan(github, "swap-zones", { inputs })).status, github.comments]).toEqual([1, []]);
    }));
});

describe.concurrent("the comment", () => {
  test.each(["github-actions[bot]", "release-app[bot]", "a-person"])(
    "is found across pages by its marker and by its author, %s",
    (login) =>
      withGitHub(async (github) => {
        github.login = login;
        await withPlan(github, "swap-zones");
        const [ours] = github.comments;
        const forged = { id: 1, body: ours.body, user: { login: "someone-else" } };
        const quoting = { id: 2, body: `> ${ours.body}`, user: { login } };
        github.comments.unshift(
          forged,
          quoting,
          ...Array.from({ length: 230 }, (_, i) => ({ id: 10 + i, body: "hello", user: { login: "x" } })),
        );
        writes(github);
        await withPlan(github, "two-lists");
        expect(writes(github)).toEqual([`PATCH /issues/comments/${ours.id}`]);
      }),
  );

  test("is one for each key, and with comment-pr: always is posted when clean", () =>
    withGitHub(async (github) => {
      for (const key of ["dev", "prod -->", "dev"])
        await withPlan(github, "retag", { inputs: { "comment-key": key, "comment-pr": " ALWAYS " } });
      expect(github.comments.map(({ body }) => body.split("\n")[1])).toEqual(
        Array(2).fill("### ✅ Nothing is destroyed because of order"),
      );
    }));

  test("is never marked resolved by a run that failed", () =>
    withGitHub(async (github) => {
      await withPlan(github, "swap-zones");
      const { status, outputs } = await withPlan(github, "retag", {
        workspace: scratch({ "plan.json": "{" }),
        inputs: { "fail-on": "never" },
      });
      expect([status, outputs.verdict, github.comments[0].body]).toEqual([
        1,
        "block",
        expect.stringContaining("could not be checked"),
      ]);
    }));

  test("holds a patch that git applies, as does patch-file; the annotation is at the count", () =>
    withGitHub(async (github) => {
      const workspace = write(workTree("remove-middle-zone"), { "plan.json": planText("remove-middle-zone") });
      const { outputs, errors, summary } = await runAction({
        github,
        workspace,
        inputs: { "plan-file": "plan.json", "sarif-file": "out/found.sarif" },
      });
      const patch = /```diff\n([\s\S]*?\n)```/.exec(github.comments[0].body)[1];
      expect(patch).toBe(read(outputs["patch-file"]));
      execFileSync("git", ["apply"], { cwd: workspace, input: patch });
      expect(errors[0]).toMatch(/^::error title=.*,file=main.tf,line=17::7 resources/);
      expect(github.comments[0].body).toContain(summary);
      expect(JSON.parse(read(workspace, "out/found.sarif")).runs[0].results).toHaveLength(1);
      expect(Object.keys(outputs).sort()).toEqual(Object.keys(manifest.outputs).sort());
    }));
});

test.concurrent.each([
  [{ "fail-on": "sometimes" }, /fail-on cannot be "sometimes". Use one of: shift, any-replacement, never/],
  [{ verify: "maybe" }, /verify.*false, true/],
  [{ "pr-number": "seven" }, /pr-number.*whole number/],
  [{ "plan-file": "plans/*.json" }, /No file matches/],
])("%j fails the step and names the remedy", async (inputs, message) => {
  expect(await withPlan(undefined, "retag", { event: "push", inputs })).toMatchObject({
    status: 1,
    errors: [expect.stringMatching(message)],
    outputs: { verdict: "block" },
  });
});

test("Enterprise Server is reached under its path, through a proxy", () =>
  withGitHub(async (github) => {
    const tunnels = [];
    const proxy = createServer().on("connect", (request, socket) => {
      tunnels.push(request.url);
      const upstream = connect(Number(new URL(github.url).port), "127.0.0.1", () =>
        socket.write("HTTP/1.1 200 OK\r\n\r\n"),
      );
      for (const end of [socket, upstream]) end.on("error", () => {});
      socket.pipe(upstream).pipe(socket);
    });
    await new Promise((resolve) => proxy.listen(0, "127.0.0.1", resolve));
    await withPlan(github, "swap-zones", {
      env: { GITHUB_API_URL: "http://github.invalid/api/v3", http_proxy: `http://127.0.0.1:${proxy.address().port}` },
    });
    proxy.close();
    expect([github.comments.length, tunnels[0]]).toEqual([1, "github.invalid:80"]);
  }, "/api/v3"));

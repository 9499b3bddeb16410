import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { connect } from "node:net";
import { describe, expect, test } from "vitest";
import { planText, read, scratch, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { labelled, manifest, pullRequest, runAction, withPlan } from "../support/runner.ts";

const LABEL = "Allow-Replacement";
const writes = (github) => github.requests.splice(0).filter((request) => /^(PATCH|POST \/issues)/.test(request));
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

    github.label(LABEL);
    const accepted = await withPlan(github, "shift-beside-real-change", { payload });
    expect([accepted.status, accepted.outputs.verdict, comment.body]).toEqual([
      0,
      "warn",
      expect.stringContaining("Accepted with the label"),
    ]);

    github.push("b".repeat(40));
    for (const _ of ["the push", "its re-run"]) {
      const more = await withPlan(github, "two-lists");
      const statuses = JSON.parse(read(more.outputs["report-file"])).plans[0].findings.map(
        ({ blocks, status }) => `${blocks[0]} ${status}`,
      );
      expect([more.status, statuses]).toEqual([1, ["aws_ecr_repository.main blocks", "aws_subnet.private accepted"]]);
      expect(comment.body).toContain("remove the label and add it again");
    }
    github.unlabel(LABEL);
    const relabelled = await withPlan(github, "two-lists", { payload: labelled(github, LABEL) });
    expect(relabelled.status).toBe(0);

    const fixed = await withPlan(github, "for-each-with-moved");
    expect([fixed.status, fixed.outputs.verdict, github.comments]).toEqual([0, "pass", [comment]]);
    expect(comment.body).toContain("✅ Resolved");

    github.isReadOnly = true;
    const readOnly = await withPlan(github, "swap-zones");
    expect([readOnly.status, readOnly.warnings]).toEqual([1, [expect.stringContaining("pull-requests: write")]]);
  }));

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

  test("is one for each workspace and backend, whatever the backend's credentials", () =>
    withGitHub(async (github) => {
      for (const inputs of [
        { workspace: "dev" },
        { "init-args": "-backend-config=prod.hcl -backend-config=password=one" },
        { "init-args": "-backend-config=prod.hcl -backend-config=password=two" },
        { "init-args": "-backend-config key=test.tfstate" },
      ])
        await withPlan(github, "swap-zones", { inputs });
      await withPlan(github, "swap-zones", { env: { TF_WORKSPACE: "dev" } });
      expect(github.comments).toHaveLength(3);
    }));

  test("of a closed pull request is left alone", () =>
    withGitHub(async (github) => {
      await withPlan(github, "swap-zones");
      const payload = pullRequest(github);
      github.pull.state = "closed";
      writes(github);
      const runs = [await withPlan(github, "retag", { payload }), await withPlan(github, "two-lists")];
      expect([runs.map(({ status }) => status), writes(github)]).toEqual([[0, 1], []]);
    }));

  test("is one after two runs have posted at the same moment", () =>
    withGitHub(async (github) => {
      const waiting = [];
      github.fault = (request) =>
        request.startsWith("POST /issues")
          ? new Promise((resolve) => {
              if (waiting.push(resolve) === 2) for (const release of waiting) release(undefined);
            })
          : undefined;
      const inputs = { "github-timeout": "60" };
      const runs = await Promise.all([1, 2].map(() => withPlan(github, "swap-zones", { inputs })));
      expect([waiting.length, github.comments.length]).toEqual([2, 1]);
      for (const { outputs, warnings } of runs)
        expect([outputs["comment-id"], warnings]).toEqual([String(github.comments[0].id), []]);
    }));

  test("loses its twin from before, but not a copy that someone else made", () =>
    withGitHub(async (github) => {
      await withPlan(github, "swap-zones");
      const [ours] = github.comments;
      github.comments.push({ ...ours, id: 1 }, { ...ours, id: 2, user: { login: "someone-else" } });
      await withPlan(github, "swap-zones");
      expect(github.comments.map(({ id }) => id)).toEqual([ours.id, 2]);
    }));

  test("costs a clean pull request two requests", () =>
    withGitHub(async (github) => {
      await withPlan(github, "retag");
      expect(github.requests.sort()).toEqual(["GET /issues/7/comments", "GET /pulls/7"]);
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
      expect(summary).toMatch(/<details><summary>Why shiftguard thinks so<\/summary>\n\n- .*\(The plan says so: `/);
      expect(JSON.parse(read(workspace, "out/found.sarif")).runs[0].results).toHaveLength(1);
      expect(Object.keys(outputs).sort()).toEqual(Object.keys(manifest.outputs).sort());
    }));
});

test.concurrent.each([
  [{ "fail-on": "sometimes" }, /fail-on cannot be "sometimes". Use one of: shift, any-replacement, never/],
  [{ verify: "maybe" }, /verify.*false, true/],
  [{ "fix-label": "Allow-Replacement" }, /fix-label and override-label are both/],
  [{ "init-args": "-backend-config='prod" }, /init-args has a quote that is not closed/],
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

import { describe, expect, test } from "vitest";
import { planText, scratch, workTree } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { forkRun, pullRequest, runAction } from "../support/runner.ts";

const withPlan = (github, event, payload, options = {}) =>
  runAction({
    github,
    event,
    payload,
    workspace: scratch({ "plan.json": planText(options.plan ?? "swap-zones") }),
    env: options.env,
    inputs: { "plan-file": "plan.json", ...options.inputs },
  });
describe.concurrent("events", () => {
  test("workflow_run finds a fork's pull request by its branch and commit", () =>
    withGitHub(async (github) => {
      await withPlan(github, "workflow_run", forkRun(github, "d".repeat(40)));
      await withPlan(github, "workflow_run", forkRun(github, "d".repeat(40)), { inputs: { "pr-number": "7" } });
      expect(github.comments).toEqual([]);
      expect([(await withPlan(github, "workflow_run", forkRun(github))).status, github.comments.length]).toEqual([
        1, 1,
      ]);
    }));

  test.each(["push", "workflow_dispatch"])("%s comments only with pr-number", (event) =>
    withGitHub(async (github) => {
      const env = { GITHUB_REF: "refs/heads/topic", GITHUB_SHA: github.pull.head.sha };
      expect([(await withPlan(github, event, {}, { env })).status, github.requests]).toEqual([1, []]);
      await withPlan(github, event, {}, { env: { ...env, GITHUB_SHA: "e".repeat(40) }, inputs: { "pr-number": "7" } });
      expect(github.comments).toEqual([]);
      await withPlan(github, event, {}, { env, inputs: { "pr-number": " #7 " } });
      expect(github.comments).toHaveLength(1);
    }),
  );

  test("a run for an outdated commit does not overwrite a newer comment", () =>
    withGitHub(async (github) => {
      const old = pullRequest(github);
      github.pull.head.sha = "f".repeat(40);
      await withPlan(github, "pull_request", pullRequest(github));
      const { body } = github.comments[0];
      expect([
        (await withPlan(github, "pull_request", old, { plan: "retag" })).status,
        github.comments[0].body,
      ]).toEqual([0, body]);
    }));

  test("schedule audits, and keeps one issue: opened, left alone, closed and reopened", () =>
    withGitHub(async (github) => {
      const audit = (name) =>
        runAction({
          github,
          event: "schedule",
          payload: {},
          workspace: workTree(name, "before"),
          inputs: { "audit-issue": "TRUE", "audit-evidence": "source" },
        });
      await audit("for-each-remove-middle");
      expect(github.issues).toEqual([]);
      const { status, outputs, summary, warnings } = await audit("zone-count-offset");
      expect([status, outputs.verdict, outputs["issue-number"]]).toEqual([0, "warn", String(github.issues[0].number)]);
      expect([summary, warnings[0]]).toEqual([
        expect.stringContaining("Evidence: the .tf files alone"),
        expect.stringContaining("file=modules/vpc/main.tf"),
      ]);
      await audit("zone-count-offset");
      expect(github.requests.filter((request) => request.startsWith("PATCH"))).toEqual([]);
      await audit("for-each-remove-middle");
      expect(github.issues).toMatchObject([{ state: "closed" }]);
      await audit("swap-zones");
      expect(github.issues).toMatchObject([{ state: "open", body: expect.stringContaining("var.azs") }]);
    }));

  test.each([
    ["the event names the default branch", { repository: { default_branch: "main" } }],
    ["GitHub has to be asked for it", {}],
  ])("only an audit of the default branch closes the issue, where %s", (_, payload) =>
    withGitHub(async (github) => {
      const audit = (name, branch) =>
        runAction({
          github,
          event: "workflow_dispatch",
          payload,
          env: { GITHUB_REF: `refs/heads/${branch}` },
          workspace: workTree(name, "before"),
          inputs: { "audit-issue": "true", "audit-evidence": "source" },
        });
      await audit("zone-count-offset", "main");
      const before = structuredClone(github.issues);
      expect((await audit("for-each-remove-middle", "topic")).log).toContain("the audit issue is left alone");
      expect([github.issues, before[0].state]).toEqual([before, "open"]);
      await audit("for-each-remove-middle", "main");
      expect(github.issues).toMatchObject([{ state: "closed" }]);
    }),
  );
});

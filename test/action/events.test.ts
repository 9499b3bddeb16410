import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { planText, scratch, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { pullRequest, runAction } from "../support/runner.ts";

const withPlan = (github, event, payload, options = {}) =>
  runAction({
    github,
    event,
    payload,
    workspace: scratch({ "plan.json": planText(options.plan ?? "swap-zones") }),
    env: options.env,
    inputs: { "plan-file": "plan.json", ...options.inputs },
  });
const forkRun = (github, sha = github.pull.head.sha) => {
  github.pull.head.label = "guest:topic";
  return {
    workflow_run: {
      head_sha: sha,
      head_branch: "topic",
      head_repository: { full_name: "guest/infra" },
      pull_requests: [],
    },
  };
};

describe.concurrent("events", () => {
  test("merge_group keeps the pull request's override, and leaves its comment alone", () =>
    withGitHub(async (github) => {
      const queued = { merge_group: { head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${"c".repeat(40)}` } };
      await withPlan(github, "pull_request", pullRequest(github));
      const { body } = github.comments[0];
      expect((await withPlan(github, "merge_group", queued)).status).toBe(1);
      github.pull.labels = [{ name: "allow-replacement" }];
      expect((await withPlan(github, "merge_group", queued)).status).toBe(0);
      expect((await withPlan(github, "merge_group", queued, { plan: "two-lists" })).status).toBe(1);
      expect(github.comments).toMatchObject([{ body }]);
    }));

  test("workflow_run finds a fork's pull request by its branch and commit", () =>
    withGitHub(async (github) => {
      await withPlan(github, "workflow_run", forkRun(github, "d".repeat(40)));
      await withPlan(github, "workflow_run", forkRun(github, "d".repeat(40)), { inputs: { "pr-number": "7" } });
      expect(github.comments).toEqual([]);
      expect([(await withPlan(github, "workflow_run", forkRun(github))).status, github.comments.length]).toEqual([
        1, 1,
      ]);
    }));

  test.each([
    ["pull_request_target", "", false],
    ["pull_request_target", "saved", false],
    ["workflow_run", "", false],
    ["workflow_run", "saved", false],
    ["pull_request_target", "plan.json", false],
    ["pull_request", "", true],
  ])("%s with plan-file %j runs Terraform for a fork: %s", (event, file, mayRun) =>
    withGitHub(async (github) => {
      const workspace = write(workTree("swap-zones"), {
        saved: "PK\u0003\u0004",
        "plan.json": planText("swap-zones"),
        spy: '#!/bin/sh\ntouch "$0.ran"\nexit 1\n',
      });
      const payload = event === "workflow_run" ? forkRun(github) : pullRequest(github, {}, "guest/infra");
      const { status, log } = await runAction({
        github,
        workspace,
        event,
        payload,
        inputs: { "plan-file": file, "terraform-cmd": "./spy", verify: "true" },
      });
      expect([status, existsSync(join(workspace, "spy.ran"))]).toEqual([1, mayRun]);
      expect(log.includes("never run on a fork's code")).toBe(!mayRun && file !== "plan.json");
    }),
  );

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
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { editedPlan, planPath, planText, read, scratch, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { git, origin } from "../support/origin.ts";
import { forkRun, pullRequest, runAction, withPlan } from "../support/runner.ts";

/** Stands for Terraform: notes how it was called, and shows a clean plan. */
const SPY = `#!/bin/sh\necho "$TF_WORKSPACE $*" >>"$0.ran"\n[ "$1" != workspace ] || echo "  prod"\n[ "$1" != show ] || cat '${planPath("retag")}'\n`;
const COMMENTED = { issue: { number: 7, pull_request: {} } };

async function spied(options) {
  const bin = scratch({ spy: SPY });
  const result = await runAction({ ...options, inputs: { "terraform-cmd": join(bin, "spy"), ...options.inputs } });
  return { ...result, calls: existsSync(join(bin, "spy.ran")) ? read(bin, "spy.ran") : "" };
}

describe.concurrent("a fork's code", () => {
  const own = (github) => pullRequest(github, {}, "guest/infra");
  test.each([
    ["pull_request_target", own, {}],
    ["pull_request_target", own, { "plan-file": "saved" }],
    ["pull_request_review", own, {}],
    ["workflow_run", forkRun, {}],
    ["workflow_run", forkRun, { "plan-file": "saved" }],
    ["issue_comment", () => COMMENTED, {}],
    ["issue_comment", () => COMMENTED, { "plan-file": "saved" }],
    ["repository_dispatch", () => ({}), { "pr-number": "7" }],
    ["check_suite", () => ({ check_suite: { head_branch: null } }), {}],
  ])("is not given to Terraform under %s (%#)", (event, payloadOf, inputs) =>
    withGitHub(async (github) => {
      forkRun(github);
      const workspace = write(workTree("swap-zones"), { saved: "PK\u0003\u0004" });
      const { status, calls, log } = await spied({ github, workspace, event, payload: payloadOf(github), inputs });
      expect([status, calls, log]).toEqual([1, "", expect.stringContaining("never run on a fork's code")]);
    }),
  );

  test("is still judged by its plan in JSON, with no check of the fix", () =>
    withGitHub(async (github) => {
      forkRun(github);
      const workspace = write(workTree("swap-zones"), { "plan.json": planText("swap-zones") });
      const inputs = { "plan-file": "plan.json", verify: "true" };
      const { calls, outputs } = await spied({ github, workspace, event: "issue_comment", payload: COMMENTED, inputs });
      expect([calls, outputs["num-findings"], github.comments.length]).toEqual(["", "1", 1]);
    }));

  test("is planned under pull_request, which has no secrets", () =>
    withGitHub(async (github) => {
      expect((await spied({ github, workspace: workTree("retag"), payload: own(github) })).calls).toContain("plan");
    }));

  test("is assumed where GitHub does not say whose pull request it is", () =>
    withGitHub(async (github) => {
      github.fault = () => ({ status: 403 });
      const run = await spied({ github, workspace: workTree("retag"), event: "issue_comment", payload: COMMENTED });
      expect([run.status, run.calls, run.log]).toEqual([1, "", expect.stringContaining("did not say where")]);
    }));
});

describe.concurrent("the checkout has to contain the head", () => {
  const files = { base: { "main.tf": "" }, topic: { "main.tf": "# Edited\n" }, later: { "more.tf": "" } };

  test.each([
    ["pull_request_target", "main", /ref: \$\{\{ github.event.pull_request.head.sha }}/],
    ["pull_request", "main", /does not contain the pull request's head/],
    ["issue_comment", "main", /ref: refs\/pull\/7\/head/],
    ["pull_request_target", "topic", undefined],
    ["pull_request_target", "merge", undefined],
    ["issue_comment", "merge", undefined],
  ])("%s with a checkout of %s", (event, ref, refusal) =>
    withGitHub(async (github) => {
      const workspace = origin(github, files).checkout(ref);
      const payload = event === "issue_comment" ? COMMENTED : pullRequest(github);
      const { status, calls, errors } = await spied({
        github,
        workspace,
        event,
        payload,
        inputs: { "fail-on": "never" },
      });
      expect([status, calls === "", errors.slice(0, 1)]).toEqual(
        refusal ? [1, true, [expect.stringMatching(refusal)]] : [0, false, []],
      );
    }),
  );

  test("a plan of the base does not mark the comment resolved", () =>
    withGitHub(async (github) => {
      const [workspace, inputs] = [origin(github, files).checkout("main"), { "comment-key": "gate" }];
      await withPlan(github, "swap-zones", { inputs });
      await spied({ github, workspace, event: "pull_request_target", inputs });
      expect(github.comments[0].body).toMatch(/### ⛔[\s\S]*does not contain the pull request's head/);
    }));

  test("unless the root module is in another repository", () =>
    withGitHub(async (github) => {
      const workspace = origin(github, files).checkout("main");
      git(workspace, "remote", "set-url", "origin", "https://github.example/acme/infra.git");
      expect((await spied({ github, workspace })).status).toBe(1);
      git(workspace, "remote", "set-url", "origin", "git@github.example:acme/live.git");
      expect((await spied({ github, workspace })).status).toBe(0);
    }));

  test("and another repository inside a checkout of the base is no way round it", () =>
    withGitHub(async (github) => {
      const repository = origin(github, files);
      const run = async (ref) => {
        const workspace = repository.checkout(ref);
        git(workspace, "clone", "-q", repository.folder, "live");
        git(join(workspace, "live"), "remote", "set-url", "origin", "https://github.example/acme/live");
        return (await spied({ github, workspace, inputs: { "working-directory": "live" } })).status;
      };
      expect([await run("main"), await run("merge")]).toEqual([1, 0]);
    }));

  test("and where git cannot tell, only pull_request is trusted", () =>
    withGitHub(async (github) => {
      const run = (event) => spied({ github, event, workspace: scratch({ "main.tf": "" }) });
      expect([(await run("pull_request")).status, (await run("pull_request_target")).status]).toEqual([0, 1]);
    }));
});

describe.concurrent("the state that is planned", () => {
  test("is chosen by init-args and workspace", async () => {
    const inputs = { "init-args": "-backend-config='prod env.hcl'", workspace: "prod" };
    const { calls } = await spied({ event: "push", workspace: workTree("retag"), inputs });
    expect(calls).toMatch(/init .*-backend-config=prod env.hcl[\s\S]*^prod plan/m);
  });

  test("passes if it is empty, and the log, the summary, the report and the comment say so", () =>
    withGitHub(async (github) => {
      const plan = editedPlan("retag", (plan) => {
        plan.prior_state = undefined;
        for (const { change } of plan.resource_changes) Object.assign(change, { actions: ["create"], before: null });
      });
      const { status, warnings, summary, outputs } = await withPlan(github, "retag", {
        workspace: scratch({ "plan.json": plan }),
      });
      expect(status).toBe(0);
      for (const text of [warnings[0], summary, read(outputs["report-file"]), github.comments[0].body])
        expect(text).toContain("empty state");
    }));
});

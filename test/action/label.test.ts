import { describe, expect, test } from "vitest";
import { idSet, readMemory, shortHash } from "../../src/github/marker.ts";
import { planText, read, scratch } from "../support/files.ts";
import { groupSha, withGitHub } from "../support/github.ts";
import { forkRun, labelled, pullRequest, withPlan } from "../support/runner.ts";

// Each of these two plans has a finding that the other lacks.
const [ONE, OTHER] = ["swap-zones", "repositories-remove-middle"];
const [B, C] = ["b".repeat(40), "c".repeat(40)];
const RE_RUN = { GITHUB_RUN_ATTEMPT: "2" };
const NEVER = { "comment-pr": "never" };

const status = async (...args) => (await withPlan(...args)).status;
const broken = () => scratch({ "plan.json": "{" });
const timelineGives = (status) => (request) => (request.endsWith("/timeline") ? { status } : undefined);

describe.concurrent.each([
  ["with the timeline", () => undefined],
  ["on a server with no timeline", timelineGives(404)],
  ["while the timeline is refused", timelineGives(403)],
])("the label, %s,", (_, fault) => {
  const scenario = (name, steps) => test(name, () => withGitHub((github) => steps(Object.assign(github, { fault }))));

  scenario("does not accept a loss that was pushed but not yet in the comment", async (github) => {
    await withPlan(github, ONE);
    github.push(B);
    const [pushed, payload] = [pullRequest(github), labelled(github)];
    expect([await status(github, OTHER, { payload: pushed }), await status(github, OTHER, { payload })]).toEqual([
      1, 1,
    ]);
    github.unlabel();
    expect(await status(github, OTHER, { payload: labelled(github) })).toBe(0);
  });

  scenario("does not accept new drift when its job is run again, and ends when it is removed", async (github) => {
    await withPlan(github, ONE);
    const options = { payload: labelled(github) };
    expect(await status(github, ONE, options)).toBe(0);
    options.env = RE_RUN;
    expect([await status(github, OTHER, options), await status(github, OTHER, options)]).toEqual([1, 1]);
    github.unlabel();
    expect(await status(github, ONE, options)).toBe(1);
  });

  scenario("is not used up by a plan that fails, and says who accepted what", async (github) => {
    await withPlan(github, ONE);
    const payload = labelled(github);
    expect(await status(github, ONE, { payload, workspace: broken() })).toBe(1);
    expect(github.comments[0].body).toContain("could not look for 1 finding");
    github.push(B);
    expect(await status(github, ONE)).toBe(0);
    expect(github.comments[0].body).toMatch(
      /Accepted with the label `allow-replacement` by `reviewer` on commit \[`aaaaaaa`\]\(.*\): 1 finding with \d+ avoidable/,
    );
  });
});

describe.concurrent("the label", () => {
  test("accepts nothing before there is a comment, even in its own run", () =>
    withGitHub(async (github) => {
      const payload = labelled(github);
      expect([await status(github, ONE, { payload }), await status(github, ONE, { payload })]).toEqual([1, 1]);
      expect(github.comments[0].body).toContain("remove the label and add it again");
    }));

  test("counts for its own run on a server with no timeline, as it always has", () =>
    withGitHub(async (github) => {
      github.fault = timelineGives(404);
      const payload = labelled(github);
      expect([await status(github, ONE, { payload }), await status(github, OTHER, { payload })]).toEqual([0, 1]);
    }));

  test("accepts nothing while the comment cannot be read", () =>
    withGitHub(async (github) => {
      await withPlan(github, ONE);
      github.fault = (request) => (request.endsWith("/comments") ? { status: 500 } : undefined);
      expect(await status(github, OTHER, { payload: labelled(github), inputs: { "github-timeout": "2" } })).toBe(1);
    }));

  test.each([
    ["seconds", 10_000],
    ["a moment", 0],
  ])("that is set %s before a write does not accept what the write shows", (_, pace) =>
    withGitHub(async (github) => {
      github.pace = pace;
      await withPlan(github, ONE);
      github.push(B);
      let payload = null;
      github.fault = (request) => {
        if (request.startsWith("PATCH")) payload ??= labelled(github);
      };
      expect([await status(github, OTHER), await status(github, OTHER, { payload })]).toEqual([1, 1]);
      github.unlabel();
      expect(await status(github, OTHER, { payload: labelled(github) })).toBe(0);
    }),
  );

  test.each([
    ["comment-pr: never", NEVER, false],
    ["a read-only token", {}, true],
  ])("with %s holds for the commit that it was set on, whatever other label comes", (_, inputs, isReadOnly) =>
    withGitHub(async (github) => {
      github.isReadOnly = isReadOnly;
      const run = (payload) => status(github, ONE, { payload, inputs });
      expect([await run(labelled(github)), await run(labelled(github, "docs"))]).toEqual([0, 0]);
      github.push(B, isReadOnly);
      expect([await run(pullRequest(github)), await run(labelled(github, "bug")), github.comments]).toEqual([1, 1, []]);
    }),
  );

  test("can be removed and added again where a second workflow writes a fork's comment", () =>
    withGitHub(async (github) => {
      const both = async (plan, payload) => {
        const gate = await status(github, plan, { payload, inputs: NEVER });
        return [gate, await status(github, plan, { event: "workflow_run", payload: forkRun(github) })];
      };
      await both(ONE, pullRequest(github));
      expect(await both(ONE, labelled(github))).toEqual([0, 0]);
      github.push(B);
      expect(await both(OTHER, pullRequest(github))).toEqual([1, 1]);
      github.unlabel();
      expect(await both(OTHER, labelled(github))).toEqual([0, 0]);
      github.push(C);
      expect(await status(github, OTHER, { inputs: NEVER })).toBe(0);
    }));

  test("lets no failed plan through, and the comment shows its finding beside the error", () =>
    withGitHub(async (github) => {
      const workspace = scratch({ "plan.json": JSON.stringify({ ...JSON.parse(planText(ONE)), errored: true }) });
      await withPlan(github, ONE, { workspace });
      expect(await status(github, ONE, { workspace, payload: labelled(github) })).toBe(1);
      expect(github.comments[0].body).toMatch(/^### ⛔ \d+ resources[\s\S]*with or without a label[\s\S]*\| Member/m);
    }));
});

describe.concurrent("in the merge queue", () => {
  function queued(github, plan, ...queue) {
    github.queue = queue;
    const parent = groupSha(queue.at(-2));
    const merge_group = {
      head_ref: `refs/heads/gh-readonly-queue/main/pr-${queue.at(-1)}-${parent}`,
      base_sha: parent,
      head_commit: { timestamp: "2026-01-01T01:00:00Z" },
    };
    return status(github, plan, { event: "merge_group", payload: { merge_group } });
  }

  test("the label keeps what it accepted and nothing more, and the comment is left alone", () =>
    withGitHub(async (github) => {
      await withPlan(github, ONE);
      const { body } = github.comments[0];
      expect(await queued(github, ONE, 7)).toBe(1);
      github.label();
      expect([await queued(github, ONE, 7), await queued(github, OTHER, 7)]).toEqual([0, 1]);
      expect(github.comments).toMatchObject([{ body }]);
    }));

  test("the label of a pull request that had no findings accepts none", () =>
    withGitHub(async (github) => {
      await withPlan(github, "retag", { payload: labelled(github) });
      expect(await queued(github, ONE, 7)).toBe(1);
    }));

  test.each([
    ["by its position", () => undefined],
    ["by its branch", (request) => (request === "POST /graphql" ? { status: 403 } : undefined)],
  ])("a clean pull request passes with what was accepted on one ahead, found %s", (_, fault) =>
    withGitHub(async (github) => {
      await withPlan(github, ONE);
      github.label();
      for (const number of [8, 9]) github.open(number);
      github.fault = fault;
      expect([await queued(github, ONE, 7, 8, 9), await queued(github, OTHER, 7, 8, 9)]).toEqual([0, 1]);
      expect(await queued(github, ONE, 8, 9)).toBe(1);
    }),
  );

  test("one ahead still counts once it is merged, unless that was before the group was made", () =>
    withGitHub(async (github) => {
      await withPlan(github, ONE);
      github.label();
      github.open(8);
      Object.assign(github.pull, { state: "closed", merged_at: "2026-01-01T01:00:30Z" });
      expect(await queued(github, ONE, 8)).toBe(0);
      github.pull.merged_at = "2026-01-01T00:30:00Z";
      expect(await queued(github, ONE, 8)).toBe(1);
    }));
});

describe.concurrent("in a stream of plans", () => {
  // Units of one module have the same addresses, and other objects.
  const unit = (fixture, name) => JSON.stringify(JSON.parse(planText(fixture))).replaceAll('"id":"', `"id":"${name}-`);
  const stream = (...plans) => ({ workspace: scratch({ "plan.json": plans.join("\n") }) });
  const [dev, prod, quiet] = [unit(ONE, "dev"), unit(ONE, "prod"), unit("retag", "other")];

  test("an acceptance goes with its unit, not with its position", () =>
    withGitHub(async (github) => {
      await withPlan(github, ONE, stream(dev, quiet));
      github.label();
      expect([await status(github, ONE, stream(quiet, dev)), await status(github, ONE, stream(prod, quiet))]).toEqual([
        0, 1,
      ]);
    }));

  test.each([
    ["its own commit, and is then carried over", "a".repeat(40), 0],
    ["no other commit", B, 1],
  ])("an acceptance that the first release stored by position counts for %s", (_, commit, expected) =>
    withGitHub(async (github) => {
      const { outputs } = await withPlan(github, ONE, stream(dev, quiet));
      const [{ id }] = JSON.parse(read(outputs["report-file"])).plans[0].findings;
      const ids = idSet([shortHash(`plan.json#1\0${id}`)]);
      github.label();
      const memory = { reported: ids, accepted: ids, stamp: `${github.now()} ${commit}` };
      const [comment] = github.comments;
      comment.body = comment.body.replace(
        /memory=\S+/,
        `memory=${Buffer.from(JSON.stringify(memory)).toString("base64url")}`,
      );
      comment.updated_at = github.now();
      expect(await status(github, ONE, stream(dev, quiet))).toBe(expected);
      expect([readMemory(comment.body).isPositional, await status(github, ONE, stream(quiet, dev))]).toEqual([
        false,
        expected,
      ]);
    }),
  );
});

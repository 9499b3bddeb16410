import { describe, expect, test } from "vitest";
import { planText, scratch } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction } from "../support/runner.ts";

const POST = "POST /issues/7/comments";
const run = (github, name = "swap-zones") =>
  runAction({
    github,
    workspace: scratch({ "plan.json": planText(name) }),
    inputs: { "plan-file": "plan.json", "github-timeout": "2" },
  });

/** Gives the fault to the first `times` requests that match. */
function failing(pattern, fault, times = 1) {
  let left = times;
  return (request) => (request.match(pattern) && left-- > 0 ? fault : undefined);
}

describe.concurrent("a fault at GitHub leaves the verdict, and at most one comment", () => {
  test.each([
    ["a 502 on listing", failing("GET /issues", { status: 502 }), 1],
    ["a 502 on posting", failing(POST, { status: 502 }), 1],
    ["a reply lost after the comment was created", failing(POST, "lost"), 1],
    [
      "a short rate limit",
      failing(POST, {
        status: 403,
        message: "You have exceeded a secondary rate limit",
        headers: { "retry-after": "1" },
      }),
      1,
    ],
    [
      "an hour's rate limit",
      failing(
        /./,
        {
          status: 403,
          message: "API rate limit exceeded",
          headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "9999999999" },
        },
        99,
      ),
      0,
    ],
    ["nothing but 500s", failing(/./, { status: 500 }, 99), 0],
    ["no reply to the post", failing(POST, "hang", 99), 0],
    ["no reply at all", failing(/./, "hang", 99), 0],
  ])("%s", (_, fault, comments) =>
    withGitHub(async (github) => {
      github.fault = fault;
      const { status, outputs, warnings } = await run(github);
      expect([status, outputs.verdict, github.comments.length, warnings.length > 0]).toEqual([
        1,
        "block",
        comments,
        comments === 0,
      ]);
      expect(warnings.join()).not.toContain("permission");
      expect(github.requests.length).toBeLessThan(12);
    }),
  );

  const ALLOW_LIST = "The `acme` organization has an IP allow list enabled, and your IP address is not permitted.";
  test.each([
    ["a 401", { status: 401, message: "Bad credentials" }, /wrong, expired or revoked/],
    ["an IP allow list", { status: 403, message: ALLOW_LIST }, /IP allow list does not hold this runner/],
    ["a long 429", { status: 429, headers: { "retry-after": "1800" } }, /rate limit. Re-run the job in 30 min/],
    ["a rate limit with no time", { status: 403, message: "A secondary rate limit" }, /rate limit/],
  ])("%s is called by its name, and is not tried again", (_, fault, message) =>
    withGitHub(async (github) => {
      github.fault = () => fault;
      const { status, warnings } = await run(github);
      expect([status, warnings[0]]).toEqual([1, expect.stringMatching(message)]);
      expect(warnings.join()).not.toContain("permission");
      expect(new Set(github.requests).size).toBe(github.requests.length);
    }),
  );

  test("a clean plan passes while GitHub is down", () =>
    withGitHub(async (github) => {
      github.fault = () => ({ status: 503 });
      expect(await run(github, "retag")).toMatchObject({ status: 0, outputs: { verdict: "pass" } });
    }));

  test("a comment that is deleted meanwhile is posted anew", () =>
    withGitHub(async (github) => {
      await run(github);
      github.fault = (request) => void (request.startsWith("PATCH") && github.comments.splice(0));
      const { outputs } = await run(github, "two-lists");
      expect(github.comments).toMatchObject([
        { id: Number(outputs["comment-id"]), body: expect.stringContaining("2 findings") },
      ]);
    }));

  test("a comment that cannot be looked for is not posted a second time", () =>
    withGitHub(async (github) => {
      await run(github);
      github.fault = failing("GET /issues", { status: 500 }, 99);
      expect([(await run(github, "two-lists")).status, github.comments.length]).toEqual([1, 1]);
    }));
});

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { FIXTURES } from "../lab/scenario.ts";
import { planText, read, snapshot, workTree, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { git, origin } from "../support/origin.ts";
import { labelled, pullRequest, runAction } from "../support/runner.ts";

const NAME = "repositories-remove-middle";
const LABEL = "fix it";
const side = (name) => snapshot(join(FIXTURES, NAME, name));
const edited = (files, edit) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, edit(text)]));
const crlf = (text) => text.replaceAll("\n", "\r\n");
const [base, topic] = [side("before"), side("after")];
const NOTE = "# From the base branch\n";
/** The base has moved on, far from the lines of the fix or in one of them. */
const FAR = { "main.tf": `${NOTE}${base["main.tf"]}` };
const NEAR = { "main.tf": base["main.tf"].replace(/^( *count .*)/m, "$1 # From the base branch") };

const fromPlanFile = (github, workspace, options = {}) =>
  runAction({
    github,
    workspace: write(workspace, { "plan.json": planText(NAME) }),
    ...options,
    inputs: { "plan-file": "plan.json", ...options.inputs },
  });
const apply = (cwd, input, ...flags) => execFileSync("git", ["apply", ...flags], { cwd, input, stdio: "pipe" });
const patchIn = ({ body }) => /```diff\n([\s\S]*?\n)```/.exec(body)[1];
const howTo = ({ comments }) => comments[0].body.match(/^\*\*(To get the fix|The fix (is|was)).*/gm);

describe.concurrent("the patch", () => {
  test("applies to the branch's head when the base has moved on, and lines link to where they were counted", () =>
    withGitHub(async (github) => {
      const repository = origin(github, { base, topic, later: FAR });
      const workspace = repository.checkout();
      const { outputs } = await fromPlanFile(github, workspace, {
        env: { GITHUB_RUN_ID: "55", GITHUB_ACTION_REPOSITORY: "tools/shiftguard", GITHUB_ACTION_REF: "v1" },
      });
      expect(howTo(github)).toEqual([expect.stringContaining("save the patch and run `git apply` on it")]);
      for (const patch of [
        patchIn(github.comments[0]),
        read(outputs["patch-file"]),
        read(outputs["in-code-patch-file"]),
      ])
        apply(repository.folder, patch, "--check");
      const { body } = github.comments[0];
      const [, commit, line] = /https:\/\/github.example\/acme\/infra\/blob\/(\w+)\/main.tf#L(\d+)/.exec(body);
      expect(git(workspace, "show", `${commit}:main.tf`).split("\n")[line - 1]).toMatch(/count|variable|default/);
      expect(body).toContain(`(https://github.example/acme/infra/commit/${github.pull.head.sha})`);
      expect(body).toContain("(https://github.example/acme/infra/actions/runs/55)");
      expect(body).toContain("(https://github.example/tools/shiftguard/blob/v1/docs/blocked.md)");
    }));

  test("says that the branch has to be updated where it would not", () =>
    withGitHub(async (github) => {
      const repository = origin(github, { base, topic, later: NEAR });
      const { outputs, warnings } = await fromPlanFile(github, repository.checkout());
      expect(howTo(github)).toEqual([expect.stringMatching(/update the branch first.*`main.tf`/)]);
      expect(warnings).toEqual([expect.stringContaining("has to be updated")]);
      git(repository.folder, "merge", "-q", "main");
      apply(repository.folder, read(outputs["patch-file"]), "--check");
    }));

  test("has the branch's line ends when the checkout converts them", () =>
    withGitHub(async (github) => {
      const repository = origin(github, { base, topic });
      const workspace = repository.checkout("merge", "-c", "core.autocrlf=true");
      const patch = read((await fromPlanFile(github, workspace)).outputs["patch-file"]);
      expect([read(workspace, "main.tf").includes("\r"), patch.includes("\r")]).toEqual([true, false]);
      for (const folder of [repository.folder, workspace]) apply(folder, patch, "--check");
      expect(patchIn(github.comments[0])).toBe(patch);
      expect(github.comments[0].body).toContain(`/blob/${github.pull.head.sha}/main.tf#L`);
    }));

  test("can be copied from the comment when the branch itself has CRLF", () =>
    withGitHub(async (github) => {
      const repository = origin(github, { base: edited(base, crlf), topic: edited(topic, crlf) });
      const { outputs } = await fromPlanFile(github, repository.checkout());
      expect(howTo(github)).toEqual([expect.stringContaining("`git apply --ignore-whitespace`")]);
      apply(repository.folder, patchIn(github.comments[0]), "--check", "--ignore-whitespace");
      apply(repository.folder, read(outputs["patch-file"]), "--check");
    }));

  test("that needs no state moves has an output of its own, beside the script", () =>
    withGitHub(async (github) => {
      const workspace = write(workTree("registry-remove-middle"), { "plan.json": planText("registry-remove-middle") });
      const { outputs } = await runAction({ github, workspace, inputs: { "plan-file": "plan.json" } });
      expect(read(outputs["script-file"])).toContain("state mv");
      expect(patchIn(github.comments[0])).toBe(read(outputs["in-code-patch-file"]));
      expect(howTo(github)).toEqual([expect.stringContaining("shiftguard fix --in-code --write")]);
      apply(workspace, read(outputs["in-code-patch-file"]), "--check");
    }));

  test("is not committed unless Terraform has checked it", () =>
    withGitHub(async (github) => {
      github.mayWriteContents = true;
      const workspace = origin(github, { base, topic }).checkout();
      const [inputs, { sha }] = [{ "fix-label": LABEL }, github.pull.head];
      await fromPlanFile(github, workspace, { inputs });
      expect(howTo(github)).toEqual([expect.stringContaining("save the patch")]);
      await fromPlanFile(github, workspace, { inputs, payload: labelled(github, LABEL) });
      expect([howTo(github), github.pull.head.sha]).toEqual([[expect.stringContaining("has not checked")], sha]);
    }));
});

describe.skipIf(!hasTerraform).concurrent("the fix label", () => {
  const onBranch = (files, steps) =>
    withLab((lab) =>
      withGitHub((github) => {
        github.mayWriteContents = true;
        const repository = origin(github, files);
        const run = (payload, workspace = repository.checkout()) =>
          runAction({
            github,
            payload,
            workspace: write(workspace, { "terraform.tfstate": planText(NAME, "state.json") }),
            inputs: { "fix-label": LABEL },
            env: lab.env,
          });
        return steps(github, run, repository);
      }),
    );
  const commitsOn = ({ folder }) => git(folder, "log", "--format=%s", "main..topic").trim().split("\n");

  test("commits the fix once, without the base's changes, and the next plan passes", () =>
    onBranch({ base, topic, later: FAR }, async (github, run, repository) => {
      await run(pullRequest(github));
      expect(howTo(github)).toEqual([expect.stringContaining("add the label `fix it`")]);
      const [payload, workspace] = [labelled(github, LABEL), repository.checkout()];
      expect([(await run(payload, workspace)).status, github.pull.labels]).toEqual([1, []]);
      const { sha } = github.pull.head;
      expect(howTo(github)).toEqual([
        expect.stringMatching(`is committed.*/commit/${sha}.*main.tf.*approve the waiting run`),
      ]);
      expect(read(repository.folder, "main.tf")).toMatch(/for_each/);
      expect(read(repository.folder, "main.tf")).not.toContain(NOTE);
      expect(git(repository.folder, "show", "--name-only", "--format=").trim().split("\n")).toEqual(
        expect.toSatisfy((names) => names.every((name) => name.endsWith(".tf"))),
      );

      github.label(LABEL);
      expect((await run(payload, workspace)).warnings).toEqual([expect.stringContaining("The branch has moved")]);
      expect((await run(pullRequest(github))).status).toBe(0);
      expect([commitsOn(repository).length, github.comments[0].body]).toEqual([
        2,
        expect.stringMatching(`Resolved[^]*committed a fix as .*${sha}`),
      ]);
    }));

  test("keeps CRLF, finds its commit after a lost reply, and knows that an app's commit starts the checks", () =>
    onBranch({ base: edited(base, crlf), topic: edited(topic, crlf) }, async (github, run, repository) => {
      github.login = "fixer[bot]";
      let isFirst = true;
      github.fault = (request) => {
        if (request !== "POST /graphql" || !isFirst) return undefined;
        isFirst = false;
        return "lost";
      };
      await run(labelled(github, LABEL));
      expect([commitsOn(repository).length, howTo(github)]).toEqual([
        2,
        [expect.stringContaining("start again by themselves")],
      ]);
      for (const text of Object.values(snapshot(repository.folder))) expect(text).not.toMatch(/(?<!\r)\n/);
    }));

  const movesMeanwhile = (github) => {
    github.fault = (request) => void (request === "POST /graphql" && github.push("b".repeat(40)));
  };
  test.each([
    ["without contents: write", (github) => Object.assign(github, { mayWriteContents: false }), /"contents: write"/],
    ["on a protected branch", (github) => Object.assign(github, { isBranchProtected: true }), /`topic` is protected/],
    ["if the head moves at the last moment", movesMeanwhile, /The branch has moved/],
    ["in a fork", (github) => Object.assign(github.pull.head, { repo: { full_name: "guest/infra" } }), /in a fork/],
    ["if the branch is behind", () => {}, /has to be updated first/, NEAR],
  ])("changes nothing %s", (_, prepare, message, later) =>
    onBranch({ base, topic, later }, async (github, run, repository) => {
      prepare(github);
      const { status, warnings } = await run(labelled(github, LABEL));
      expect([status, commitsOn(repository).length, github.pull.labels]).toEqual([1, 1, [{ name: LABEL }]]);
      for (const text of [warnings.at(-1), howTo(github)[0]]) expect(text).toMatch(message);
    }),
  );
});

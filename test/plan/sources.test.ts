// Each tool's plans in the form that it documents, and the recipes of docs/plan-sources.md as they are written there.
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { hasTerraform, PROJECT, withLab } from "../lab/lab.ts";
import { planPath, planText, read, report, scratch, shiftguard } from "../support/files.ts";
import { runAction } from "../support/runner.ts";

const NAME = "remove-middle-zone";
const PLAN = planText(NAME);

const recipe = (heading) =>
  parse(
    new RegExp(`^## ${heading}\\n[\\s\\S]*?^\`\`\`ya?ml\\n([\\s\\S]*?)^\`\`\``, "m").exec(
      read(PROJECT, "docs/plan-sources.md"),
    )[1],
  );

function withSource(folder, files) {
  const top = scratch({ ".git/HEAD": "", ...files });
  cpSync(planPath(NAME, "after"), join(top, folder), { recursive: true });
  return top;
}

/** Runs a recipe's script with the built command line on the PATH, and no waiting. */
function shell(script, cwd, env) {
  const bin = scratch({
    shiftguard: `#!/bin/sh\nexec "${process.execPath}" "${PROJECT}/dist/cli.js" "$@"\n`,
    sleep: "#!/bin/sh\n",
  });
  return execa("bash", ["-eo", "pipefail", "-c", script], {
    cwd,
    env: { ...env, PATH: `${bin}:${process.env.PATH}`, no_proxy: "*" },
    reject: false,
  });
}

async function withApi(serve, use) {
  const server = createServer(serve);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    return await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
  }
}

describe.concurrent("Terragrunt", () => {
  const unit = (module) => `terraform {\n  source = "../../../modules//${module}"\n}\n\ninputs = {}\n`;
  const live = (devModule) =>
    withSource("modules/vpc", {
      "modules/app/main.tf": "",
      "live/prod/vpc/terragrunt.hcl": unit("vpc"),
      "live/dev/vpc/terragrunt.hcl": unit(devModule),
      "plans/prod/vpc/tfplan.json": PLAN,
      "plans/dev/vpc/tfplan.json": planText(NAME, "quiet-plan.json"),
    });

  test("the recipe gives a unit's finding its source and a patch", async () => {
    const inputs = recipe("Terragrunt").jobs.shiftguard.steps.at(-1).with;
    const { status, outputs } = await runAction({ event: "push", workspace: live("app"), inputs });
    expect([status, JSON.parse(read(outputs["report-file"])).plans]).toMatchObject([
      1,
      [
        {
          name: "plans/prod/vpc/tfplan.json",
          findings: [{ locations: expect.arrayContaining([{ file: "modules/vpc/main.tf", line: 7 }]) }],
        },
        { name: "plans/dev/vpc/tfplan.json", verdict: "pass" },
      ],
    ]);
    expect(read(outputs["patch-file"])).toContain("+++ b/modules/vpc/moved.tf");
  });

  test("a module that two units share is left alone, and the script calls Terragrunt", async () => {
    const args = ["fix", "plans/prod/vpc/tfplan.json", "--dir", "live/prod/vpc"];
    const { status, stdout } = await shiftguard(args, { cwd: live("vpc") });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^#!.*terragrunt.*aws_subnet\.private\[2\]/s)]);
  });

  test("the plans of a generated stack are found in its hidden folder", async () => {
    const cwd = withSource("modules/vpc", {
      "live/.terragrunt-stack/vpc/terragrunt.hcl": unit("vpc"),
      "plans/.terragrunt-stack/vpc/tfplan.json": PLAN,
    });
    const { plans } = await report(["check", "plans/**/tfplan.json", "--dir", "."], { cwd });
    expect(plans).toMatchObject([{ verdict: "block", evidence: ["plan", "source"] }]);
  });
});

describe.concurrent("HCP Terraform", () => {
  const SAVED = '{"remote_plan_format":1,"run_id":"run-CZcmD7eagjhyX0vN","hostname":"app.terraform.io"}';

  test("its saved plan is handed to Terraform, also through a wrapper", async () => {
    const cwd = scratch({
      tfplan: SAVED,
      "shown.json": PLAN,
      "my tools/with-token": '#!/bin/sh\n[ "$2 $3" = "terraform show" ] && grep -q run-CZ "$6" && cat shown.json\n',
    });
    const { avoidable } = await report(["check", "tfplan", "--terraform-cmd", "'my tools/with-token' prod terraform"], {
      cwd,
    });
    expect(avoidable).toHaveLength(7);
  });

  test("a refusal comes with what to do", async () => {
    const cwd = scratch({
      "main.tf": "",
      terraform:
        '#!/bin/sh\n[ "$1" = init ] && exit\necho "Error: Saved plans not allowed for workspaces with a VCS connection" >&2; exit 1\n',
    });
    const { status, stderr } = await shiftguard(["check", "--terraform-cmd", "./terraform"], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/tied to version control.*plan\/json-output/)]);
  });

  test.each([
    [SAVED, /only points at a run/],
    ['{"plan_format_version":"1.2","resource_changes":[],"provider_schemas":{}}', /redacted/],
    ['{"errors":[{"status":"404","title":"not found"}]}', /error from an API/],
  ])("%s is not taken for a plan", async (input, cause) => {
    const { status, stderr } = await shiftguard(["check", "-"], { input });
    expect([status, stderr, stderr]).toEqual([2, expect.stringMatching(cause), expect.stringContaining("json-output")]);
  });

  test("the recipe waits for the commit's run, and follows the redirect to its plan", () => {
    const runs = [
      [],
      ...["planning", "planned_and_finished"].map((status) => [{ id: "run-1", attributes: { status } }]),
    ];
    const serve = ({ url, headers }, response) => {
      if (url === "/archive") response.end(PLAN);
      else if (headers.authorization !== "Bearer token") response.writeHead(401).end();
      else if (url === "/runs/run-1/plan/json-output" && !runs.length)
        response.writeHead(307, { location: "/archive" }).end();
      else if (/^\/workspaces\/ws-1\/runs\?.*search\[commit\]=abc/.test(url))
        response.end(JSON.stringify({ data: runs.shift() }));
      else response.writeHead(404).end();
    };
    return withApi(serve, async (API) => {
      const cwd = scratch();
      const { run } = recipe("HCP Terraform").jobs.shiftguard.steps.find((step) => step.run);
      const { exitCode } = await shell(run, cwd, { API, TOKEN: "token", WORKSPACE_ID: "ws-1", COMMIT: "abc" });
      expect([exitCode, read(cwd, "plan.json")]).toEqual([0, PLAN]);
    });
  });
});

test("a shift that OpenTofu answers by forgetting objects blocks", async () => {
  const input = PLAN.replaceAll('["delete","create"]', '["forget","create"]').replaceAll('["delete"]', '["forget"]');
  expect(await report(["check", "-"], { input })).toMatchObject({
    verdict: "block",
    avoidable: expect.arrayContaining(["aws_subnet.private[2]"]),
  });
});

test.each(["plan", "apply"])("the Atlantis recipe fails its %s stage with the report", async (stage) => {
  const cwd = withSource(".", { "default.json": PLAN });
  const { run } = recipe("Atlantis").workflows.shiftguard[stage].steps.find((step) => step.run);
  const { exitCode, stdout } = await shell(run, cwd, { SHOWFILE: join(cwd, "default.json") });
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/^#+ .*for_each/s)]);
});

test.skipIf(!hasTerraform)("the GitLab recipe posts the report and fails the job", () => {
  const notes = [];
  const serve = async (request, response) => {
    notes.push([request.url, request.headers["private-token"], new URLSearchParams(await text(request)).get("body")]);
    response.writeHead(201).end("{}");
  };
  return withApi(serve, (CI_API_V4_URL) =>
    withLab(async (lab) => {
      const cwd = withSource("infra", { "infra/terraform.tfstate": planText(NAME, "state.json") });
      const env = { ...lab.env, CI_API_V4_URL, CI_PROJECT_ID: "5", CI_MERGE_REQUEST_IID: "7", GITLAB_TOKEN: "token" };
      const { exitCode } = await shell(recipe("GitLab").shiftguard.script.join("\n"), cwd, env);
      expect([exitCode, notes]).toEqual([
        1,
        [["/projects/5/merge_requests/7/notes", "token", expect.stringContaining("us-east-1c")]],
      ]);
    }),
  );
});

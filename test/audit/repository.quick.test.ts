import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toMarkdown } from "../../src/report/formats/markdown.ts";
import { toSarif } from "../../src/report/formats/sarif.ts";
import { toTerminal } from "../../src/report/formats/terminal.ts";
import { scratch, write } from "../support/files.ts";
import { auditFolder, auditOf, block, queues } from "./support.ts";

const MODULE = block("variable names") + queues("var.names");
const call = (names, source = "../queues", name = "queues") =>
  block(`module ${name}`, `source = "${source}"; names = ${names}`);
const local = (names = '["a", "b"]') => block("locals", `names = ${names}`);
const placesIn = ({ findings }) => findings.map(({ locations: [{ file, line }] }) => `${file}:${line}`);

describe("a list is found where someone would edit it", () => {
  test.each([
    ["an automatic file", { "main.tf": MODULE, "terraform.tfvars": '\nnames = ["a", "b"]' }, "terraform.tfvars:2"],
    [
      "an environment's folder",
      { "main.tf": MODULE, "env/prod/terraform.tfvars": 'names = ["a", "b"]' },
      "env/prod/terraform.tfvars:1",
    ],
    [
      "a variable file in JSON",
      { "main.tf": MODULE, "prod.tfvars.json": '{\n  "names": ["a", "b"]\n}' },
      "prod.tfvars.json:2",
    ],
    ["a call", { "live/main.tf": call('["a", "b"]'), "queues/main.tf": MODULE }, "live/main.tf:3"],
    [
      "a decoded file",
      {
        "main.tf": local('yamldecode(file("all.yaml")).prod.names') + queues("local.names"),
        "all.yaml": "dev:\n  names: [a]\nprod:\n  names: [a, b]\n",
      },
      "all.yaml:4",
    ],
    [
      "a file that a Terragrunt unit includes",
      {
        "queues/main.tf": MODULE,
        "live/shared.hcl": `${local()}inputs = {\n  names = local.names\n}\n`,
        "live/prod/terragrunt.hcl":
          block("include all", 'path = find_in_parent_folders("shared.hcl")') +
          block("terraform", 'source = "../..//queues"'),
      },
      "live/shared.hcl:2",
    ],
    [
      "the call of a downloaded module",
      {
        "main.tf": call('["a", "b"]', "acme/queues/aws"),
        ".terraform/modules/modules.json": JSON.stringify({
          Modules: [
            { Key: "queues", Source: "registry.terraform.io/acme/queues/aws", Dir: ".terraform/modules/queues" },
          ],
        }),
        ".terraform/modules/queues/main.tf": MODULE,
      },
      "main.tf:3",
    ],
  ])("in %s", async (_, files, place) => {
    const result = await auditOf(files);
    expect([placesIn(result), result.findings[0].risk.estimate]).toEqual([[place], false]);
  });
});

test("each environment is tried, and the command names the worst", async () => {
  const { findings } = await auditOf({
    "main.tf": MODULE,
    "dev.tfvars": 'names = ["a", "b"]',
    "prod.tfvars": 'names = ["a", "b", "c"]',
    "off.tfvars": "names = []",
  });
  expect(findings).toMatchObject([{ risk: { reaches: [{ environment: "prod" }, { environment: "dev" }] } }]);
  expect(findings[0].remedy).toContain("--plan-args='-var-file=prod.tfvars'");
});

test("each workspace that the code knows is tried", async () => {
  const { findings } = await auditOf(
    block("locals", 'env = trimprefix(terraform.workspace, "shop-"); all = { dev = [], prod = ["a", "b"] }') +
      queues("local.all[local.env]"),
  );
  expect(findings).toMatchObject([
    { risk: { command: expect.stringContaining("--workspace shop-prod"), reaches: [{ environment: "prod" }] } },
  ]);
});

test("a finding that reaches two roots is listed once, and neither passes", async () => {
  const { plans, findings, markdown } = await auditOf({
    "a/main.tf": call('["a", "b"]'),
    "b/main.tf": call('["a", "b", "c"]'),
    "clean/main.tf": call("[]"),
    "queues/main.tf": MODULE,
  });
  expect(plans.map(({ verdict, coverage }) => [verdict, coverage.shared])).toEqual([
    ["warn", []],
    ["warn", [findings[0].id]],
    ["pass", []],
  ]);
  expect(findings).toMatchObject([
    { locations: [{ file: "b/main.tf" }, { file: "a/main.tf" }, { file: "queues/main.tf" }] },
  ]);
  expect(markdown).toContain("No findings in 1 root");
});

test("examples are counted and not told, unless one is what is audited", async () => {
  const dir = scratch({ "main.tf": block("variable x"), "examples/one/main.tf": local() + queues("local.names") });
  const whole = await auditFolder(dir);
  expect(whole.markdown).toContain("1 example or test, with 1 finding");
  expect(whole.markdown).not.toContain("local.names");
  expect((await auditFolder(dir, { dirs: [join(dir, "examples/one")] })).markdown).toContain("local.names");
});

test("a risk in a module's own block is told, even if only its example shows it", async () => {
  const { markdown, plans } = await auditOf({
    "main.tf": block("variable json") + queues("jsondecode(var.json)"),
    "examples/one/main.tf": block("module queues", 'source = "../.."; json = jsonencode(["mail", "print"])'),
  });
  expect(plans.filter(({ findings }) => findings.length).map(({ name }) => name)).toEqual([
    expect.not.stringContaining("examples"),
  ]);
  expect(markdown).toContain("In each root that calls the module");
});

test("objects that exist only in the state rank below real ones", async () => {
  const lists = 'locals {\nsteps = ["a", "b", "c", "d", "e"]\nnames = ["x", "y"]\n}\n';
  const steps = block(
    "resource null_resource step",
    "count = length(local.steps); triggers = { name = local.steps[count.index] }",
  );
  const { findings } = await auditOf(lists + steps + queues("local.names"));
  expect(findings.map(({ blocks }) => blocks)).toEqual([["aws_sqs_queue.job"], ["null_resource.step"]]);
});

test("a folder called test is an environment if it lies beside others", async () => {
  const { markdown } = await auditOf({ "prod/main.tf": local(), "test/main.tf": local() + queues("local.names") });
  expect(markdown).toContain("local.names");
});

test("a reusable module is tried with its optional parts on", async () => {
  const optional =
    block("variable enable_queues", "default = false") + local() + queues("(var.enable_queues ? local.names : [])");
  expect((await auditOf({ "modules/queues/main.tf": optional })).findings).toHaveLength(1);
  expect((await auditOf(optional)).findings).toEqual([]);
});

describe("an audit says what it did not see", () => {
  test("a file that does not parse", async () => {
    const { verdict, markdown } = await auditOf({ "a/main.tf": "resource {{", "b/main.tf": local() });
    expect([verdict, markdown]).toEqual([
      "warn",
      expect.stringMatching(/incomplete: 1 file .*`a\/main.tf` does not parse \(line 1\)/),
    ]);
  });

  test("unknown modules once each, without their credentials", async () => {
    const source = "git::https://me:hunter2@example.com/queues.git?sshkey=hunter3";
    const { markdown, plans } = await auditOf(call("[]", source, "a") + call("[]", source, "b"));
    expect(plans[0].coverage.unreadModules).toEqual(["git::https://example.com/queues.git"]);
    expect(markdown).toContain("No risk was found in what could be tried");
  });

  test("blocks whose instances are unknown", async () => {
    const { plans } = await auditOf(
      block("resource aws_acm_certificate this") + queues("aws_acm_certificate.this.domain_validation_options"),
    );
    expect(plans[0].coverage.untried).toEqual(["aws_sqs_queue.job"]);
  });
});

describe("shiftguard:ignore", () => {
  const MARK = "# shiftguard:ignore only ever appended";
  const other = queues("local.others", "other");
  const lists = (mark) => `locals {\n${mark}\nnames = ["a", "b"]\nothers = ["c", "d"]\n}\n`;
  test.each([
    ["above a block", `${lists("")}${MARK}\n${queues("local.names")}${other}`],
    ["inside a block", lists("") + queues("local.names").replace("count =", `${MARK}\ncount =`) + other],
    ["above a list", lists(MARK) + queues("local.names") + other],
    ["after a list", lists("").replace('"b"]', `"b"] ${MARK.replace("#", "//")}`) + queues("local.names") + other],
    ["in a variable file", { "main.tf": lists("") + MODULE + other, "prod.tfvars": `${MARK}\nnames = ["a", "b"]` }],
    [
      "above a call",
      { "main.tf": `${lists("")}${MARK}\n${call("local.names", "./queues")}${other}`, "queues/main.tf": MODULE },
    ],
  ])("%s accepts that risk alone, and is counted", async (_, files) => {
    const { findings, markdown } = await auditOf(files);
    expect(findings.map(({ blocks }) => blocks)).toEqual([["aws_sqs_queue.other"]]);
    expect(markdown).toMatch(/1 risk is accepted .*only ever appended/);
  });

  test("in a string accepts nothing", async () => {
    const { findings } = await auditOf(
      local() + queues("local.names").replace("count =", `policy = "${MARK}"\ncount =`),
    );
    expect(findings).toHaveLength(1);
  });
});

describe("nothing sensitive is shown", () => {
  const SECRETS = '["hunter2", "hunter3"]';
  test.each([
    ["a root's variable", block("variable names", `sensitive = true; default = ${SECRETS}`) + queues("var.names")],
    [
      "a module's variable",
      {
        "live/main.tf": call(SECRETS),
        "queues/main.tf": block("variable names", "sensitive = true") + queues("var.names"),
      },
    ],
    ["a marked value", local(`sensitive(${SECRETS})`) + queues("local.names")],
    [
      "a field that names nothing",
      local('[{ pin = "hunter2" }, { pin = "hunter3" }]') +
        queues("local.names[*].pin").replace("local.names[*].pin[count.index]", "local.names[count.index].pin"),
    ],
  ])("of %s", async (_, files) => {
    const { findings, markdown, plans } = await auditOf(files);
    expect(findings).toHaveLength(1);
    expect(markdown + JSON.stringify(plans)).not.toContain("hunter");
  });
});

test("source text is data in every format", async () => {
  const { report, markdown } = await auditOf(local('["a|`<!--@all\\u001b[2J", "b"]') + queues("local.names"));
  for (const text of [markdown, toTerminal(report, false)])
    expect([text.includes("<!--"), text.includes("\u001b"), text.includes("@all")]).toEqual([false, false, true]);
});

test("a long report opens with the ten worst, and keeps to its limit", async () => {
  const list = (n) => JSON.stringify(Array.from({ length: 2 + (n % 20) }, (_, i) => `queue-${i}`));
  const files = Object.fromEntries(
    Array.from({ length: 180 }, (_, n) => [`root-${n}/main.tf`, local(list(n)) + queues("local.names")]),
  );
  const { report, markdown } = await auditOf(files);
  const rows = markdown.split("\n\n")[1].split("\n").slice(2);
  expect(rows.map((row) => /Destroys (\d+)/.exec(row)[1])).toEqual([...Array(9).fill("21"), "20"]);
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(60_000);
  for (const limit of [20_000, 4000, 500])
    expect(Buffer.byteLength(toMarkdown(report, { limit }))).toBeLessThanOrEqual(limit);
});

test("SARIF fingerprints differ between roots, and outlast an edit of the list", async () => {
  const root = (names, above = "") => above + local(names) + queues("local.names");
  const dir = scratch({ "a/main.tf": root(), "b/main.tf": root() });
  const fingerprints = async () => {
    const { results } = JSON.parse(toSarif((await auditFolder(dir)).report)).runs[0];
    return Object.fromEntries(
      results.map((one) => [one.locations[0].physicalLocation.artifactLocation.uri, one.partialFingerprints]),
    );
  };
  const before = await fingerprints();
  expect(new Set(Object.values(before).flatMap(Object.values)).size).toBe(4);
  write(dir, { "b/main.tf": root('["z", "a", "b"]', "\n\n") });
  expect(await fingerprints()).toEqual(before);
});

test("a member under a key that only ends in its position shifts, and is not computed", async () => {
  const { findings } = await auditOf(
    'locals {\nnames = ["mail", "print"]\n}\n' +
      block(
        "resource aws_sqs_queue job",
        'for_each = { for i, name in local.names : "job/${i}" => name }; name = each.value',
      ),
  );
  expect(findings.map(({ cause }) => cause)).toEqual(["index-shift"]);
  expect(findings[0].explanation).not.toContain("is computed");
});

import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { editedPlan, planPath, planText, report, scratch, shiftguard } from "../support/files.ts";

const NAME = "remove-middle-zone";
const plan = planText(NAME).trim();
const pretty = JSON.stringify(JSON.parse(plan), null, 2);
const sorted = (_, value) => (value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value);
const clean = await report(["check", planPath(NAME)]);

describe.concurrent("a plan as people save it gives the same findings", () => {
  test.each(
    Object.entries({
      "UTF-8 with a byte-order mark": `\ufeff${plan}`,
      "UTF-16 from PowerShell": Buffer.from(`\ufeff${plan}\r\n`, "utf16le"),
      "pretty-printed with CRLF": pretty.replaceAll("\n", "\r\n"),
      "with sorted keys": JSON.stringify(JSON.parse(plan), sorted, 1),
      gzipped: gzipSync(plan),
      "gzipped UTF-16": gzipSync(Buffer.from(`\ufeff${plan}`, "utf16le")),
      "below a warning": `╷\n│ Warning: Deprecated\n│   1: resource "a" "b" {\n╵\n${plan}\n`,
      "through the setup wrapper": `[command]/tmp/terraform-bin show -json tfplan\n${plan}\n::debug::stdout: ${plan}\n::set-output name=stdout::${plan}\n`,
      "with a Terragrunt prefix": `10:00:00.000 INFO   Downloading\n\u001b[0;90m10:00:01.000\u001b[0m STDOUT terraform: ${plan}\n`,
      "with replacements in one word": plan.replaceAll('["delete","create"]', '["replace"]'),
      "with fields from the future": editedPlan(NAME, (one) =>
        Object.assign(one, { format_version: "1.9", novel: [{ a: 1 }] }),
      ),
    }),
  )("%s", async (_, content) => {
    const folder = scratch({ "my plans/the plan.json": content });
    expect((await report(["check", "my plans\\the plan.json"], { cwd: folder })).findings).toEqual(clean.findings);
  });

  test("on standard input", async () => {
    expect((await report(["check", "-"], { input: gzipSync(plan) })).findings).toEqual(clean.findings);
  });
});

describe.concurrent("older formats", () => {
  const asFormat01 = (one) => {
    one.format_version = "0.1";
    one.configuration = one.prior_state = undefined;
    for (const entry of one.resource_changes) {
      entry.action_reason = undefined;
      Object.assign(entry.change, {
        replace_paths: undefined,
        before_sensitive: undefined,
        after_sensitive: undefined,
      });
    }
  };
  test.each([
    NAME,
    "swap-zones",
    "zone-count-offset",
    "module-count",
    "azure-remove-first",
    "for-each-without-moved",
    "edit-one-cidr",
    "new-vpc-range",
  ])("%s needs neither replace_paths nor configuration", async (name) => {
    const old = await report(["check", "-"], { input: editedPlan(name, asFormat01) });
    expect(old.avoidable).toEqual((await report(["check", planPath(name)])).avoidable);
  });
});

test("a deposed object does not count as a second one", async () => {
  const input = editedPlan(NAME, (one) =>
    one.resource_changes.push({
      ...one.resource_changes.find(({ address }) => address === "aws_subnet.private[2]"),
      deposed: "00000001",
    }),
  );
  expect((await report(["check", "-"], { input })).avoidable).toEqual(clean.avoidable);
});

test("identities that differ only beyond 2^53 are told apart", async () => {
  const numbers = {
    api: "9007199254740992",
    billing: "9007199254740993",
    search: "9007199254740994",
    web: "9007199254740995",
  };
  const input = planText("repositories-remove-middle").replace(/"team\/(\w+)"/g, (_, name) => numbers[name]);
  expect((await report(["check", "-"], { input })).avoidable).toEqual([
    "aws_ecr_repository.main[2]",
    "aws_ecr_repository.main[3]",
  ]);
});

test("a Terragrunt stream is read as several plans, the worst first", async () => {
  const input = `10:00:00.000 STDOUT [live/app] terraform: ${planText("retag")}10:00:00.000 STDOUT [live/vpc] terraform: ${plan}\n`;
  const { plans } = await report(["check", "-"], { input });
  expect(plans.map(({ name, verdict }) => [name, verdict])).toEqual([
    ["standard input#live/vpc", "block"],
    ["standard input#live/app", "pass"],
  ]);
});

describe.concurrent("what is not a plan is refused, with the command that makes one", () => {
  test.each([
    ["a raw state", planText(NAME, "state.json"), /is a state/],
    ["a shown state", JSON.stringify(JSON.parse(plan).prior_state), /is a state/],
    ["an empty state", '{"format_version":"1.0"}', /is a state/],
    ["an event stream", '{"@level":"info","@message":"Terraform 1.11.4"}\n{"@level":"info"}\n', /event stream/],
    [
      "plan text",
      "Terraform will perform the following actions:\n\nPlan: 1 to add, 0 to change, 0 to destroy.\n",
      /prints for people/,
    ],
    [
      "an errored plan with no finding",
      editedPlan("retag", (one) => Object.assign(one, { errored: true })),
      /failed while making/,
    ],
    ["an empty file", "\n", /is empty/],
    ["a cut-off file", plan.slice(0, 30_000), /cut off/],
    ["a whole plan and a cut-off one", `${planText("retag")}${plan.slice(0, 9)}`, /cut off/],
    ["cut-off gzip", gzipSync(plan).subarray(0, 900), /gzip data/],
    ["provider schemas", '{"format_version":"1.0","provider_schemas":{}}', /provider schemas/],
    ["other JSON", '{"name":"x"}', /not a Terraform plan/],
    ["changes that are no list", '{"format_version":"1.2","resource_changes":{"a":1}}', /not a list/],
    [
      "an unknown action",
      plan.replace('"actions":["delete"]', '"actions":["shred"]'),
      /action that this version does not know/,
    ],
    ["a stream with a failed unit", `${planText("retag")}10:00:00.000 ERROR  [vpc] exit status 1\n`, /error line/],
  ])("%s", async (_, content, cause) => {
    const { status, stdout, stderr } = await shiftguard([
      "check",
      join(scratch({ "plan.json": content }), "plan.json"),
    ]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(cause);
    expect(stderr).toContain("terraform show -json tfplan");
  });

  test("a later major format asks for an upgrade", async () => {
    const { status, stderr } = await shiftguard(["check", "-"], {
      input: '{"format_version":"2.0","resource_changes":[]}',
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining("Upgrade shiftguard")]);
  });
});

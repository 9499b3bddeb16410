import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { destroyedIn } from "../lab/proof.ts";
import { checkOut, fixture, fixtures } from "../lab/scenario.ts";
import { planPath, planText, report, scratch, shiftguard, snapshot, workTree, write } from "../support/files.ts";

const quiet = (name) => planPath(name, "quiet-plan.json");
const blocksIn = ({ findings }) => findings.flatMap(({ blocks }) => blocks);
const fromSource = (name) => report(["audit", "--dir", workTree(name, "before")], { env: { PATH: "" } });

describe.concurrent("a plan without changes", () => {
  test.each(fixtures().filter(({ latent }) => latent))("$name", async ({ name, latent }) => {
    const result = await report(["audit", quiet(name)]);
    expect(result).toMatchObject({
      status: 0,
      verdict: latent.length ? "warn" : "pass",
      plans: [{ evidence: ["plan"] }],
    });
    expect(blocksIn(result)).toEqual(latent.length ? expect.arrayContaining(latent) : []);
    expect((await report(["check", quiet(name)])).verdict).toBe("pass");
  });
});

test("a state, raw or shown, predicts what the plan does", async () => {
  const name = "remove-middle-zone";
  const {
    findings: [fromPlan],
  } = await report(["audit", quiet(name)]);
  for (const input of [
    planText(name, "state.json"),
    JSON.stringify(JSON.parse(planText(name, "quiet-plan.json")).prior_state),
  ]) {
    const { plans, findings } = await report(["audit", "-"], { input });
    expect([plans[0].evidence, findings.length, findings[0].keys]).toEqual([["state"], 1, fromPlan.keys]);
    expect(findings[0].avoidable.toSorted()).toEqual(fromPlan.avoidable.toSorted());
  }
});

test("findings are ranked by their worst edit, and say which edits are safe", async () => {
  const { plans } = await report([
    "audit",
    quiet("repositories-remove-middle"),
    quiet("remove-middle-zone"),
    quiet("for-each-remove-middle"),
  ]);
  expect(plans.map(({ findings }) => findings[0]?.title)).toEqual([
    "Adding a member at the front of `var.repositories` destroys 4 resources, 4 that hold data among them",
    "Removing `us-east-1a` from `var.azs` destroys 11 other resources, 1 public IP among them",
    undefined,
  ]);
  expect(plans[1].findings[0].explanation).toContain("Safe today: adding a member at the end");
  const offset = await report(["audit", quiet("zone-count-offset")]);
  expect(offset.findings.map(({ explanation }) => explanation).join()).toMatch(
    /No edit of its length is safe.*looked up live/,
  );
  expect(new Set(offset.avoidable).size).toBe(offset.avoidable.length);
});

test("an append is not called safe where the evidence cannot show it", async () => {
  const [offset] = (await report(["audit", planPath("zone-count-offset", "state.json")])).findings;
  expect(offset.explanation).toContain("unless a range is computed from the list's length");
  const { findings } = await report(["audit", quiet("registry-length-offset")]);
  expect(findings[0].explanation).toContain("No edit of its length is safe");
});

test("a pending shift blocks as in a check", async () => {
  const [audit, check] = [
    await report(["audit", planPath("swap-zones")]),
    await report(["check", planPath("swap-zones")]),
  ];
  expect([audit.status, audit.findings]).toEqual([1, check.findings]);
});

test("a comment accepts a risk in the audit of a plan, and does not pass a check", async () => {
  const accepting = (side) => {
    const dir = workTree("remove-middle-zone", side);
    for (const [name, text] of Object.entries(snapshot(dir)).filter(([one]) => one.endsWith(".tf")))
      write(dir, {
        [name]: text.replaceAll('resource "aws_subnet"', '# shiftguard:ignore frozen\nresource "aws_subnet"'),
      });
    return dir;
  };
  const audit = await report(["audit", quiet("remove-middle-zone"), "--dir", accepting("before")]);
  expect([audit.findings, audit.plans[0].coverage.accepted]).toMatchObject([[], [{ reason: "frozen" }]]);
  for (const command of ["check", "audit"])
    expect((await report([command, planPath("remove-middle-zone"), "--dir", accepting("after")])).verdict).toBe(
      "block",
    );
});

test("source tells the audit of a plan where the list is, and which edits were tried", async () => {
  const { findings } = await report([
    "audit",
    quiet("remove-middle-zone"),
    "--dir",
    workTree("remove-middle-zone", "before"),
  ]);
  expect(findings).toMatchObject([
    { risk: { lists: expect.arrayContaining([expect.objectContaining({ name: "var.azs" })]) } },
  ]);
  expect(findings[0].risk.tried).toContainEqual({ edit: "append-low", destroyed: 0, rewritten: 0 });
});

describe.concurrent("the .tf files alone", () => {
  test.each([
    ["zone-count-offset", "modules/vpc/main.tf", 36, "count.index + var.az_count"],
    ["for-each-positional-cidr", "main.tf", 15, "index(var.azs, each.key)"],
  ])("name the arithmetic in %s by file and line", async (name, file, line, arithmetic) => {
    const { status, plans, findings } = await fromSource(name);
    expect([status, plans[0].evidence]).toEqual([0, ["source"]]);
    expect(findings).toMatchObject([
      {
        locations: expect.arrayContaining([{ file, line }]),
        explanation: expect.stringContaining(`${arithmetic})\` (\`${file}:${line}\`)`),
      },
    ]);
  });

  test.each([
    ["remove-middle-zone", /Removing `us-east-1a` from `var.azs` destroys 11 other resources, 1 public IP/],
    ["for-each-keyed-by-index", /Removing `web` from `var.subnets`/],
    ["new-zone-in-data-source", /`data.aws_availability_zones.available.names` \(`main.tf:\d+`\) is looked up live/],
    ["first-key-nat", /takes the member at a fixed position/],
    ["module-count", /module.zone.aws_subnet.this/],
  ])("flag %s", async (name, text) => {
    expect(JSON.stringify((await fromSource(name)).findings)).toMatch(text);
  });

  test.each(["replicas-and-switches", "for-each-remove-middle", "reordered-list-argument", "move-server-on-purpose"])(
    "pass %s",
    async (name) => {
      expect(await fromSource(name)).toMatchObject({ verdict: "pass", findings: [] });
    },
  );

  const auditOf = (files) => report(["audit", "--evidence", "source", "--dir", scratch(files)]);
  const servers = (count, name) => `
    variable "names" { type = list(string) }
    data "cloudinit_config" "web" {
      count = ${count}
      part { content = ${name} }
    }
    resource "aws_instance" "web" {
      count     = ${count}
      user_data = data.cloudinit_config.web[count.index].rendered
    }
    locals { addresses = aws_instance.web[*].private_ip }
    resource "aws_route53_record" "web" {
      count   = ${count}
      records = [local.addresses[count.index]]
    }`;

  test("pass numbered replicas that each have a template, and name the list if one is behind it", async () => {
    expect((await auditOf({ "main.tf": servers("3", "count.index") })).findings).toEqual([]);
    const { findings } = await auditOf({ "main.tf": servers("length(var.names)", "var.names[count.index]") });
    expect(findings).toMatchObject([
      { title: expect.stringContaining("`var.names`"), blocks: ["aws_instance.web", "aws_route53_record.web"] },
    ]);
  });

  test.each([
    ['["ami-1"]', []],
    ['["ami-1", "ami-2"]', ["positional-pick"]],
  ])("take the first of %s for a pick only if there is a choice", async (images, causes) => {
    const { findings } = await auditOf({
      "main.tf": `module "server" {\n source = "./server"\n images = ${images}\n}\n`,
      "server/main.tf": `
        variable "images" { type = list(string) }
        resource "aws_instance" "this" { ami = try(var.images[0], null) }`,
    });
    expect(findings.map(({ cause }) => cause)).toEqual(causes);
  });

  test("give the roots, and not the modules that they call", async () => {
    const { plans } = await report(["audit", "--evidence", "source"], { cwd: workTree("zone-count-offset", "before") });
    expect(plans.map(({ name }) => name).sort()).toEqual(["environments/dev", "environments/prod"]);
  });

  test("are not called clean if they do not parse", async () => {
    const result = await shiftguard(["audit", "--evidence", "source", "--dir", scratch({ "main.tf": "resource {{" })]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("main.tf does not parse") });
  });
});

describe.skipIf(!hasTerraform).concurrent("the predicted loss is what Terraform plans for that edit", () => {
  const zones = (letters) => [...letters].map((letter) => `us-east-1${letter}`);
  const ranges = (...octets) => octets.map((octet) => `10.0.${octet}.0/24`);
  test.each([
    [
      "remove-middle-zone",
      /^Removing/,
      { azs: zones("bc"), private_cidrs: ranges(2, 3), public_cidrs: ranges(102, 103) },
      /\[0\]$/,
    ],
    [
      "remove-middle-zone",
      /front/,
      { azs: zones("dabc"), private_cidrs: ranges(4, 1, 2, 3), public_cidrs: ranges(104, 101, 102, 103) },
      /^$/,
    ],
    ["module-count", /^Removing/, { azs: zones("bc"), cidrs: ranges(2, 3) }, /^module.zone\[0\]/],
    ["for-each-positional-cidr", /^Removing/, { azs: zones("bc") }, /us-east-1a/],
    ["servers-two-per-zone", /^Removing/, { azs: zones("bc"), cidrs: ranges(2, 3) }, /\[0\]$|web\[3\]/],
  ])("%s, %s", (name, edit, variables, meantToGo) =>
    withLab(async (lab) => {
      const { root } = await checkOut(lab, fixture(name), "before", planPath(name, "state.json"));
      const { findings } = await report(["audit", "--dir", root, "--evidence", "plan"], { env: lab.env });
      const predicted = findings.flatMap(({ edits }) => edits).find((one) => edit.test(one.edit)).destroys;
      const file = join(scratch({ "edit.tfvars.json": JSON.stringify(variables) }), "edit.tfvars.json");
      const planned = destroyedIn(JSON.parse(await lab.plan(root, `-var-file=${file}`))).map(({ address }) => address);
      expect(predicted.toSorted()).toEqual(planned.filter((address) => !meantToGo.test(address)).sort());
    }),
  );
});

import { describe, expect, test } from "vitest";
import { auditOf, block, queues } from "./support.ts";

const variable = (name, body = "") => block(`variable ${name}`, body);
const NAMES = variable("names", 'default = ["a", "b", "c"]');
const ZONES = variable("azs", 'default = ["eu-west-1a", "eu-west-1b", "eu-west-1c"]');
const LOOKUP = block("data aws_availability_zones all");
const subnet = (body) => block("resource aws_subnet this", body);
const server = (body) => block("resource aws_instance this", body);
const queue = (body) => block("resource aws_sqs_queue this", body);
const locals = (body) => block("locals", body);

describe("quiet", () => {
  test.each(
    Object.entries({
      "stable keys": NAMES + queue("for_each = toset(var.names); name = each.key"),
      "stable keys from unset objects":
        variable("all") + queue("for_each = { for one in var.all : one.name => one }; name = each.value.name"),
      "a block with no instances":
        NAMES + queue("count = false ? length(var.names) : 0; name = var.names[count.index]"),
      "a list that only switches a block on": NAMES + queue('count = length(var.names) > 2 ? 1 : 0; name = "one"'),
      "replicas that only count a list": NAMES + server('count = length(var.names); ami = "ami-1"'),
      "numbered replicas dealt over zones":
        ZONES + server("count = 5; availability_zone = element(var.azs, count.index)"),
      "numbered replicas dealt over unset subnets":
        variable("subnet_ids") +
        variable("size") +
        server("count = var.size; subnet_id = var.subnet_ids[count.index % length(var.subnet_ids)]"),
      "numbered ranges": subnet('count = 3; cidr_block = cidrsubnet("10.0.0.0/16", 8, count.index)'),
      "a whole list in one argument":
        variable("ranges", 'default = ["10.0.0.0/24", "10.0.1.0/24"]') +
        block("resource aws_security_group_rule this", "cidr_blocks = var.ranges"),
      "a whole list that equals a sibling's":
        locals(
          'rules = { 1 = { from = ["0.0.0.0/0"] }, 2 = { from = ["0.0.0.0/0"] }, 3 = { from = ["0.0.0.0/0", "10.0.0.0/8"] } }',
        ) +
        block(
          "resource aws_security_group_rule this",
          "for_each = local.rules; cidr_blocks = distinct(each.value.from)",
        ),
      "a hash of a whole list":
        NAMES + block("resource terraform_data this", "triggers_replace = sha1(jsonencode(var.names))"),
      "an unset setting that is unwrapped": variable("site", "type = list(any)") + queue("name = var.site[0].label"),
      "a one-record setting in keys and numbered names":
        variable("site", 'default = [{ label = "a" }]') +
        queue("for_each = toset([var.site[0].label]); name = each.key") +
        server('count = 2; key_name = format("%s%d", var.site[0].label, count.index)'),
      "a range from a lookup that is filtered by a list":
        NAMES +
        block("data aws_vpc this", "count = 1; filter {; values = var.names; }") +
        subnet("cidr_block = data.aws_vpc.this[0].cidr_block"),
      "an optional value as a list":
        variable("name", "type = list(string); default = []") +
        queue("name = length(var.name) > 0 ? var.name[0] : null"),
      "the fields of a record":
        locals('rules = { web = ["80", "81", "tcp"] }') +
        block("resource aws_security_group_rule this", "from_port = local.rules.web[0]; protocol = local.rules.web[2]"),
      "a part of a text": variable("arn", 'default = "a/b/c"') + queue('name = split("/", var.arn)[1]'),
      "the first of some fallbacks": variable("a", 'default = "x"') + queue('name = compact([var.a, "y"])[0]'),
      "a nested block of a lookup":
        block("data aws_eks_cluster this") + queue("name = data.aws_eks_cluster.this.identity[0].oidc[0].issuer"),
      "a pick in an argument that is changed in place": NAMES + queue('name = "one"; policy = var.names[0]'),
      "an ignored argument":
        NAMES + server("count = 3; ami = var.names[count.index]; lifecycle {; ignore_changes = [ami]; }"),
      "parallel lists under stable keys":
        ZONES +
        locals('ranges = ["10.0.1.0/24", "10.0.2.0/24", "10.0.3.0/24"]') +
        subnet("for_each = zipmap(var.azs, local.ranges); availability_zone = each.key; cidr_block = each.value"),
      "numbers as keys that someone chose":
        locals('all = { 0 = "eu-west-1a", 1 = "eu-west-1b" }') +
        subnet(
          'for_each = local.all; availability_zone = each.value; cidr_block = cidrsubnet("10.0.0.0/16", 8, each.key)',
        ),
      "keys that differ only in a digit":
        locals('all = ["web1", "web2", "web3"]') + queue("for_each = toset(local.all); name = each.key"),
      "an empty default that the variable file leaves empty": {
        "main.tf": variable("names", "default = []") + variable("team") + queues("var.names"),
        "terraform.tfvars": 'team = "a"',
      },
    }),
  )("%s", async (_, files) => {
    expect(await auditOf(files)).toMatchObject({
      findings: [],
      verdict: "pass",
      plans: [{ coverage: { untried: [] } }],
    });
  });
});

describe("flagged", () => {
  const [SHIFT, DERIVED, PICK] = ["index-shift", "derived-value", "positional-pick"];
  const AT_THE_END = /Safe today: adding a member at the end, and removing the last one/;
  test.each([
    ["an index", NAMES + queues("var.names"), SHIFT, "var.names", AT_THE_END],
    ["an unset list", variable("names") + queues("var.names"), SHIFT, "var.names", /about 2 .*stand-ins/],
    [
      "fields of unset objects",
      variable("all", "default = []") +
        queue('count = length(var.all); name = lookup(var.all[count.index], "name", "")'),
      SHIFT,
      "var.all",
    ],
    [
      "a text that is split",
      variable("names", 'default = "a,b,c"') +
        queue('count = length(split(",", var.names)); name = element(split(",", var.names), count.index)'),
      SHIFT,
      /names|aws_sqs_queue/,
    ],
    [
      "a sorted list",
      NAMES + queues("sort(var.names)"),
      SHIFT,
      "var.names",
      /sorted.*Safe today: adding a member that sorts last\./,
    ],
    [
      "sorted ranges",
      locals('all = ["10.0.1.0/24", "10.0.2.0/24"]') +
        subnet("count = length(local.all); cidr_block = sort(local.all)[count.index]"),
      SHIFT,
      "local.all",
      /sorted/,
    ],
    [
      "a set",
      variable("names", 'type = set(string); default = ["a", "b"]') + queues("tolist(var.names)"),
      SHIFT,
      "var.names",
      /sorted/,
    ],
    [
      "a product",
      NAMES +
        locals('all = setproduct(["x", "y"], var.names)') +
        queue('count = length(local.all); name = join("-", local.all[count.index])'),
      SHIFT,
      "var.names",
      /No edit of its length is safe/,
    ],
    [
      "a conditional",
      NAMES +
        variable("on", "default = true") +
        locals("all = var.on ? { for i, name in var.names : i => name } : {}") +
        queue("for_each = local.all; name = each.value"),
      SHIFT,
      "var.names",
    ],
    [
      "a position in a field",
      ZONES +
        locals("all = { for i, az in var.azs : az => { place = i } }") +
        subnet('for_each = local.all; cidr_block = cidrsubnet("10.0.0.0/16", 8, each.value.place)'),
      DERIVED,
      "var.azs",
      AT_THE_END,
    ],
    [
      "a position in a name",
      NAMES + queue('for_each = toset(var.names); name = format("q%d", index(var.names, each.key))'),
      DERIVED,
      "var.names",
    ],
    [
      "a range after a number",
      variable("size", "default = 2") +
        subnet('count = var.size; cidr_block = cidrsubnet("10.0.0.0/16", 8, count.index + var.size)'),
      DERIVED,
      "var.size",
      /count.index \+ var.size.*No edit of its length is safe/,
    ],
    [
      "a range in an assigned network",
      ZONES +
        block("resource aws_vpc this") +
        subnet(
          "for_each = toset(var.azs); cidr_block = cidrsubnet(aws_vpc.this.cidr_block, 8, index(var.azs, each.key))",
        ),
      DERIVED,
      "var.azs",
    ],
    [
      "a slice of a lookup",
      LOOKUP +
        subnet("for_each = toset(slice(data.aws_availability_zones.all.names, 0, 2)); availability_zone = each.key"),
      PICK,
      "data.aws_availability_zones.all.names",
      /push another out.*no commit at all/,
    ],
    [
      "a pick of looked-up subnets",
      block("data aws_subnets all") + server("subnet_id = data.aws_subnets.all.ids[0]"),
      PICK,
      "data.aws_subnets.all.ids",
      /no commit at all/,
    ],
    [
      "a pick of a sorted lookup",
      block("data aws_subnets all") + server("subnet_id = element(sort(tolist(data.aws_subnets.all.ids)), 2)"),
      PICK,
      "data.aws_subnets.all.ids",
    ],
    [
      "a pick of unset subnets",
      variable("subnet_ids", "type = list(string)") + server("subnet_id = var.subnet_ids[0]"),
      PICK,
      "var.subnet_ids",
    ],
    ["a pick of written zones", ZONES + subnet("availability_zone = var.azs[1]"), PICK, "var.azs"],
    [
      "another root's output",
      block("data terraform_remote_state net") + queues("data.terraform_remote_state.net.outputs.names"),
      SHIFT,
      /outputs.names/,
      /another root's state/,
    ],
    [
      "a lookup for each member",
      NAMES +
        block("data aws_iam_policy this", "count = length(var.names); name = var.names[count.index]") +
        block(
          "resource aws_iam_role_policy_attachment this",
          "count = length(var.names); policy_arn = data.aws_iam_policy.this[count.index].arn",
        ),
      SHIFT,
      "var.names",
    ],
    [
      "volumes dealt over zones",
      ZONES + block("resource aws_ebs_volume this", "count = 4; availability_zone = element(var.azs, count.index)"),
      SHIFT,
      "var.azs",
    ],
    [
      "a switch from an unknown module",
      NAMES +
        block("module this", 'source = "acme/context/null"') +
        queue("count = module.this.enabled ? length(var.names) : 0; name = var.names[count.index]"),
      SHIFT,
      "var.names",
    ],
    [
      "a counted call of an unknown module",
      NAMES +
        block("module one", 'source = "acme/queue/aws"; count = length(var.names); name = var.names[count.index]'),
      SHIFT,
      "var.names",
      /not known/,
    ],
    [
      "a list by an unset selector",
      variable("env") + locals('all = { dev = ["a"], prod = ["a", "b"] }') + queues("local.all[var.env]"),
      SHIFT,
      "local.all.prod",
    ],
    [
      "a module's output",
      {
        "main.tf":
          ZONES +
          block("module plan", 'source = "./plan"; azs = var.azs') +
          subnet("for_each = module.plan.ranges; cidr_block = each.value"),
        "plan/main.tf":
          variable("azs") +
          block("output ranges", 'value = { for i, az in var.azs : az => cidrsubnet("10.0.0.0/16", 8, i) }'),
      },
      DERIVED,
      "var.azs",
    ],
    [
      "a file in JSON",
      {
        "main.tf.json": JSON.stringify({
          resource: { aws_sqs_queue: { job: { count: "${length(var.names)}", name: "${var.names[count.index]}" } } },
        }),
        "names.tf": NAMES,
      },
      SHIFT,
      "var.names",
    ],
  ])("%s", async (_, files, cause, list, explanation = /./) => {
    const { findings } = await auditOf(files);
    expect(findings).toMatchObject([{ cause, triggers: expect.arrayContaining([expect.stringMatching(list)]) }]);
    expect(findings[0].explanation).toMatch(explanation);
  });
});

test.each([
  [
    "terraform-aws-modules/vpc/aws",
    'azs = var.azs; private_subnets = ["10.0.1.0/24", "10.0.2.0/24", "10.0.3.0/24"]',
    0,
  ],
  [
    "git::https://github.com/cloudposse/terraform-aws-dynamic-subnets.git?ref=2.4.2",
    "availability_zones = var.azs; max_subnet_count = 4",
    0,
  ],
  ["aws-ia/vpc/aws", "azs = var.azs; subnets = { private = { netmask = 24 }, public = { netmask = 24 } }", 3],
  [
    "Azure/vnet/azurerm",
    'use_for_each = false; subnet_names = var.azs; subnet_prefixes = ["10.0.1.0/24", "10.0.2.0/24", "10.0.3.0/24"]',
    0,
  ],
])("%s is known without a download", async (source, inputs, onAppend) => {
  const { findings, plans } = await auditOf(ZONES + block("module net", `source = "${source}"; ${inputs}`));
  expect(plans[0].coverage).toMatchObject({ unreadModules: [], untried: [] });
  expect(findings).toMatchObject([{ risk: { severity: "destroys" }, triggers: expect.arrayContaining(["var.azs"]) }]);
  expect(findings[0].explanation).toContain(
    onAppend ? `end of \`var.azs\` destroys ${onAppend}` : "Safe today: adding a member at the end",
  );
});

test.each([
  [
    "a module that calls itself",
    { "main.tf": block("module a", 'source = "./a"'), "a/main.tf": block("module a", 'source = "./"') },
  ],
  ["locals that lead back to themselves", locals("a = local.b; b = local.a") + queues("local.a")],
  ["a count too large to expand", NAMES + queue("count = 1000000000; name = element(var.names, count.index)")],
  [
    "members of every sort",
    locals('all = [null, [], {}, 1, true]; more = [{ __proto__ = "a" }, { __proto__ = null }]') +
      queues("local.all") +
      queues("local.more", "more"),
  ],
  [
    "resources as members",
    server("count = 2") +
      locals("all = [aws_instance.this[0], aws_instance.this[1]]") +
      queue("count = length(local.all); name = local.all[count.index].id"),
  ],
  ["a variable file that does not parse", { "main.tf": NAMES, "prod.tfvars": "names = [" }],
])("%s is no error", async (_, files) => {
  expect((await auditOf(files)).plans.map(({ error }) => error)).toEqual([undefined]);
});

describe("what is lost", () => {
  const triedIn = ({ findings }) =>
    Object.fromEntries(findings[0].risk.tried.map(({ edit, destroyed }) => [edit, destroyed]));

  test("counts what points at a replaced object, and not the member that is removed", async () => {
    const result = await auditOf(
      ZONES +
        locals('ranges = ["10.0.1.0/24", "10.0.2.0/24", "10.0.3.0/24"]') +
        subnet(
          "count = length(var.azs); availability_zone = var.azs[count.index]; cidr_block = local.ranges[count.index]",
        ) +
        block("resource aws_nat_gateway this", "subnet_id = aws_subnet.this[0].id"),
    );
    expect(triedIn(result)).toEqual({
      "remove-first": 2,
      "remove-middle": 1,
      swap: 3,
      "insert-front": 4,
      append: 0,
      "append-low": 0,
      "drop-last": 0,
    });
    expect(result.findings[0].triggers).toEqual(["var.azs", "local.ranges"]);
    expect(result.findings[0].edits[0]).toEqual({
      edit: "Removing `eu-west-1a` from `var.azs`",
      destroys: ["aws_subnet.this[1]", "aws_subnet.this[2]"],
    });
  });

  test("is an estimate if stand-ins follow the list in the same block", async () => {
    const { findings } = await auditOf(NAMES + variable("more") + queues("concat(var.names, var.more)"));
    expect(findings).toMatchObject([{ title: expect.stringMatching(/var.names.*about 6/), avoidable: [] }]);
  });

  test("different lookups give different members", async () => {
    const lookups = ["a", "b", "c"].map((name) => block(`data aws_subnet ${name}`)).join("");
    const list = locals(
      "all = [data.aws_subnet.a.cidr_block, data.aws_subnet.b.cidr_block, data.aws_subnet.c.cidr_block]",
    );
    const result = await auditOf(lookups + list + queues("local.all"));
    expect(triedIn(result)).toMatchObject({ "insert-front": 3, swap: 2 });
    expect(result.markdown).not.toContain(".0.0/16");
  });

  test("a rewrite in place is a lesser finding, and is never called destruction", async () => {
    const users = block("resource aws_iam_user this", "count = length(var.names); name = var.names[count.index]");
    const alone = await auditOf(NAMES + users);
    expect(alone.findings).toMatchObject([{ avoidable: [], risk: { severity: "rewrites" } }]);
    expect(alone.markdown).not.toMatch(/destr/i);
    const both = await auditOf(NAMES + users + locals('one = ["a"]') + queues("local.one"));
    expect(both.findings.map(({ risk }) => risk.severity)).toEqual(["destroys", "rewrites"]);
  });

  test("a type outside the catalogue is not said to be destroyed", async () => {
    const { markdown } = await auditOf(
      NAMES + block("resource acme_thing this", "count = length(var.names); name = var.names[count.index]"),
    );
    expect(markdown).toContain("rewrites or replaces 3 resources");
    expect(markdown).not.toMatch(/destr/i);
  });

  test("the last volume goes even where the others are only renamed", async () => {
    const { findings } = await auditOf(
      NAMES +
        block("resource aws_ebs_volume this", "count = length(var.names); tags = { Name = var.names[count.index] }"),
    );
    expect(findings).toMatchObject([
      { avoidable: ["aws_ebs_volume.this[2]"], hazards: [expect.stringContaining("Data is lost")] },
    ]);
  });
});

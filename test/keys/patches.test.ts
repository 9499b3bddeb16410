// What patches say, for the recorded plans of fixtures. Variations of a fixture's source give the same plan.
import { describe, expect, test } from "vitest";
import { fixture } from "../lab/scenario.ts";
import { editedPlan, planPath, read, scratch, shiftguard, workTree, write } from "../support/files.ts";

/** The lines that `fix` adds, with single spaces, and what it says. `edit` gives files to write over the source. */
async function added(name, edit = () => ({}), plan = planPath(name)) {
  const top = workTree(name);
  write(top, edit(top));
  const { stdout, stderr } = await shiftguard(["fix", plan, "--dir", `${top}/${fixture(name).root}`, "--in-code"]);
  return { lines: (stdout.match(/^\+.*/gm) ?? []).map((line) => line.slice(1).trim().replace(/ +/g, " ")), stderr };
}

const replacing = (from, to) => (dir) => ({ "main.tf": read(dir, "main.tf").replace(from, to) });

describe.concurrent("the patch for", () => {
  test.each(
    Object.entries({
      "remove-middle-zone": [
        "private_subnets = { for i, az in var.azs : az => var.private_cidrs[i] }",
        "for_each = local.private_subnets",
        "cidr_block = each.value",
        "for_each = toset(var.azs)",
      ],
      "key-from-another-list": ["for_each = { for port in var.ports : port => port }"],
      "key-unique-by-chance": ['for_each = { for route in local.routes : "${route.spoke}:${route.range}" => route }'],
      "google-insert": ['for_each = { for subnet in var.subnets : "${subnet.name}:${subnet.region}" => subnet }'],
      "pin-of-unused-fallback": ["for_each = { for i, route in var.routes : try(route.name, i) => route }"],
      "only-ids-to-key-by": ["for_each = toset(var.ids)"],
      "module-given-ids": ["subnet_keys = keys(aws_subnet.zone)"],
      "name-follows-position": ['"10.0.3.0/24" = "tier-2"'],
      "role-assignments-linked-by-principal": [
        "principal_id = azurerm_user_assigned_identity.app[each.key].principal_id",
      ],
      "rules-copy-pinned-ranges": [
        "rule_number = 100 + local.zone_numbers[each.key]",
        "cidr_block = aws_subnet.app[each.key].cidr_block",
      ],
      "routes-rewired": ['to = aws_route_table.p["us-east-1c"]'],
      "single-server-index-frozen": [
        "subnet_id = aws_subnet.app[element(var.zones, try(index(var.zones, local.control_zones[count.index]), count.index))].id",
      ],
      "module-starts-sorting-zones": ["for_each = toset([coalesce(var.pinned_egress_zone, local.zones[0])])"],
      "two-leading-zones-pushed-back": [
        'zones = distinct(concat(["us-east-1a", "us-east-1b"], data.aws_availability_zones.all.names))',
      ],
      "leading-zones-as-keys": ["zones = slice(local.ordered_zones, 0, 2)"],
      "ranges-on-an-allow-list": [
        "ranges = { for i, az in var.azs : az => lookup(var.pinned_app_subnet_cidrs, az, cidrsubnet(var.base, 8, i)) }",
      ],
      "tests-name-a-position": ['condition = terraform_data.job[var.names[0]].triggers_replace == "api"'],
    }),
  )("%s", async (name, lines) => {
    expect((await added(name)).lines).toEqual(expect.arrayContaining(lines));
  });
});

describe.concurrent("a count that is written as", () => {
  const NAME = "repositories-remove-middle";

  test.each([
    ["length(var.repositories) > 0 ? length(var.repositories) : 0", "for_each = toset(var.repositories)"],
    ["1 > 2 ? 0 : length(var.repositories)", "for_each = !(1 > 2) ? toset(var.repositories) : []"],
    ["min(9, length(var.repositories))", "repositories = slice(var.repositories, 0, min(9, length(var.repositories)))"],
  ])("%s", async (count, line) => {
    expect((await added(NAME, replacing("length(var.repositories)", count))).lines).toContain(line);
  });

  test("a local takes that local with it", async () => {
    const dir = workTree(NAME);
    const main = read(dir, "main.tf").replace("length(var.repositories)", "local.total");
    write(dir, { "main.tf": `locals {\n  total = length(var.repositories)\n}\n\n${main}` });
    await shiftguard(["fix", planPath(NAME), "--dir", dir, "--write"]);
    expect(read(dir, "main.tf")).toMatch(/^variable "repositories"/);
  });
});

describe.concurrent("pins", () => {
  const NAME = "for-each-positional-cidr";
  const tfvars = { "terraform.tfvars": 'azs = ["us-east-1a", "us-east-1c"]\n' };

  test("go into the variables file, unless git ignores it", async () => {
    expect((await added(NAME, () => tfvars)).lines).toContain("pinned_private_subnet_cidrs = {");
    const { lines } = await added(NAME, () => ({ ...tfvars, ".gitignore": "*.tfvars\n" }));
    expect(lines).toContain("cidr_block = local.private_subnet_cidrs[each.key]");
  });

  test("have no precondition before Terraform 1.2, and a missing one is an error there", async () => {
    const old = editedPlan(NAME, (json) => Object.assign(json, { terraform_version: "1.1.9" }));
    const plan = `${scratch({ "plan.json": old })}/plan.json`;
    const text = (await added(NAME, () => tfvars, plan)).lines.join(" ");
    expect(text).toContain(": var.pinned_private_subnet_cidrs[each.key]");
    expect(text).not.toContain("precondition");
  });
});

describe.concurrent("keys are turned down", () => {
  const NAME = "tests-name-a-position";

  test.each([
    ["override_resource {\n  target = terraform_data.job[0]\n}\n", "names an old position"],
    ["run {{ terraform_data.job", "cannot be rewritten"],
  ])("where a test holds %j", async (text, reason) => {
    expect((await added(NAME, () => ({ "other.tftest.hcl": text }))).stderr).toContain(reason);
  });
});

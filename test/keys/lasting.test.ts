// Real Terraform applies some code, plans an edit, plans the fix, applies it, and then plans the next edit.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { applied, list, zones } from "../fix/change.ts";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { destroyedIn } from "../lab/proof.ts";
import { read, write } from "../support/files.ts";

const VPC = 'resource "aws_vpc" "main" {\n  cidr_block = "10.0.0.0/16"\n}\n';
const variables = (...names) => names.map((name) => `variable "${name}" {}\n`).join("");
const block = (header, ...lines) => `${header} {\n${lines.join("\n")}\n}\n`;
const resource = (address, ...lines) => block(`resource "${address.replace(".", '" "')}"`, ...lines);
const subnet = (count, zone, cidr, ...more) =>
  resource(
    "aws_subnet.app",
    `count = ${count}`,
    "vpc_id = aws_vpc.main.id",
    `availability_zone = ${zone}`,
    `cidr_block = ${cidr}`,
    ...more,
  );
const azs = (letters) => JSON.parse(zones(letters));
const cidrs = (...numbers) => numbers.map((n) => `10.0.${n}.0/24`);
const values = (given) => ({ "terraform.tfvars.json": JSON.stringify(given) });

/** Gives the patch, what its plan destroys, and `next`, which plans more files over the applied fix. */
async function mended(lab, files, before, after) {
  const formatted = write(join(lab.folder, "formatted"), files);
  await lab.terraform(formatted, "fmt", "-recursive");
  const tidy = Object.fromEntries(Object.keys(files).map((name) => [name, read(formatted, name)]));
  const { root, edit, fixed } = await applied(lab, { ...tidy, ...before });
  await edit(after);
  const { patch, destroyed, updated } = await fixed();
  await lab.terraform(root, "apply", "-no-color", join(lab.folder, "tfplan"));
  const next = (edited) =>
    edit(edited).then(
      (plan) => destroyedIn(plan).map(({ address }) => address),
      ({ message }) => message.replace(/\s+/g, " "),
    );
  return { root, patch, destroyed: destroyed.toSorted(), updated, next };
}

describe.skipIf(!hasTerraform).concurrent("after the fix", () => {
  test("there may be more subnets than zones, and one gateway for all", () =>
    withLab(async (lab) => {
      const main = [
        variables("azs", "cidrs", "single"),
        VPC,
        subnet("length(var.cidrs)", "element(var.azs, count.index)", "var.cidrs[count.index]"),
        resource(
          "aws_nat_gateway.out",
          "count = var.single ? 1 : length(var.cidrs)",
          "subnet_id = element(aws_subnet.app[*].id, count.index)",
        ),
        resource(
          "terraform_data.route",
          "count = length(var.cidrs)",
          "input = element(aws_nat_gateway.out[*].id, count.index)",
        ),
      ].join("\n");
      const given = (letters, numbers, single = false) =>
        values({ azs: azs(letters), cidrs: cidrs(...numbers), single });
      const { destroyed, next } = await mended(lab, { "main.tf": main }, given("abc", [1, 2, 3]), given("ac", [1, 3]));
      expect(destroyed).toEqual(["aws_nat_gateway.out[1]", "aws_subnet.app[1]", "terraform_data.route[1]"]);
      expect(await next(given("ac", [1, 3, 4, 5], true))).toEqual(['aws_nat_gateway.out["10.0.3.0/24"]']);
    }));

  test("a zone may get a second subnet where that takes a number and more ranges together", () =>
    withLab(async (lab) => {
      const main = [
        variables("azs", "cidrs", "per_zone"),
        VPC,
        subnet("length(var.azs) * var.per_zone", "element(var.azs, count.index)", "var.cidrs[count.index]"),
      ].join("\n");
      const given = (letters, numbers, per_zone = 1) =>
        values({ azs: azs(letters), cidrs: cidrs(...numbers), per_zone });
      const { next } = await mended(lab, { "main.tf": main }, given("abc", [1, 2, 3]), given("ac", [1, 3]));
      expect(await next(given("ac", [1, 3, 4, 5], 2))).toEqual([]);
    }));

  test("a zone may be named twice where another tier has to grow with this one", () =>
    withLab(async (lab) => {
      const main = [
        variables("azs", "cidrs", "gateways"),
        VPC,
        subnet("length(var.cidrs)", "var.azs[count.index]", "var.cidrs[count.index]"),
        resource(
          "aws_route_table_association.app",
          "count = length(var.cidrs)",
          "subnet_id = aws_subnet.app[count.index].id",
          "route_table_id = var.gateways[count.index]",
        ),
      ].join("\n");
      const given = (letters, numbers) =>
        values({ azs: azs(letters), cidrs: cidrs(...numbers), gateways: numbers.map((n) => `rtb-${n}`) });
      const { next } = await mended(lab, { "main.tf": main }, given("abc", [1, 2, 3]), given("ac", [1, 3]));
      expect(await next(given("aca", [1, 3, 4]))).toEqual([]);
    }));

  test("a name that is numbered by the remainder of a length is pinned as a whole", () =>
    withLab(async (lab) => {
      const main = [
        variables("cidrs"),
        resource(
          "google_compute_route.out",
          "count = length(var.cidrs)",
          'name = "tunnel${floor(count.index / length(var.cidrs))}-route${count.index % length(var.cidrs)}"',
          'network = "main"',
          "dest_range = var.cidrs[count.index]",
        ),
      ].join("\n");
      const given = (...numbers) => values({ cidrs: cidrs(...numbers) });
      const { next } = await mended(lab, { "main.tf": main }, given(1, 2, 3), given(2, 1, 3));
      expect(await next(given(2, 3))).toEqual(['google_compute_route.out["10.0.1.0/24"]']);
    }));

  test("one number for each zone, kept in the variables file, holds ranges, names and rules", () =>
    withLab(async (lab) => {
      const main = [
        variables("azs", "most"),
        VPC,
        subnet(
          "min(length(var.azs), var.most)",
          "var.azs[count.index]",
          "cidrsubnet(aws_vpc.main.cidr_block, 8, count.index + 10)",
          'tags = { Name = "app-${count.index}" }',
        ),
        resource(
          "aws_network_acl_rule.from_app",
          "count = length(aws_subnet.app[*].id)",
          'network_acl_id = "acl-1"',
          "rule_number = 100 + count.index",
          'protocol = "-1"',
          'rule_action = "allow"',
          "cidr_block = aws_subnet.app[count.index].cidr_block",
        ),
      ].join("\n");
      const given = (letters) => ({ "terraform.tfvars": `azs  = ${zones(letters)}\nmost = 4\n` });
      const { root, destroyed, updated, next } = await mended(lab, { "main.tf": main }, given("abc"), given("ac"));
      expect([destroyed, updated]).toEqual([["aws_network_acl_rule.from_app[1]", "aws_subnet.app[1]"], []]);
      const longer = read(root, "terraform.tfvars").replace(zones("ac"), zones("dac"));
      expect(longer).toContain('pinned_az_numbers = {\n  "us-east-1a" = 0\n  "us-east-1c" = 2\n}');
      expect(await next({ "terraform.tfvars": longer })).toMatch(
        /precondition failed.*Add us-east-1d to pinned_az_numbers/,
      );
      expect(await next({ "terraform.tfvars": longer.replace("= 2\n", '= 2\n"us-east-1d" = 1\n') })).toEqual([]);
    }));

  test("entries of different shapes go behind a switch, and one with its own number needs no pin", () =>
    withLab(async (lab) => {
      const main = [
        variables("rules"),
        block('variable "on"', "default = true"),
        resource(
          "aws_network_acl_rule.in",
          "count = var.on && length(var.rules) > 0 ? length(var.rules) : 0",
          'network_acl_id = "acl-1"',
          'rule_number = lookup(var.rules[count.index], "number", 100 + count.index)',
          'protocol = "-1"',
          'rule_action = "allow"',
          "cidr_block = var.rules[count.index].cidr",
        ),
      ].join("\n");
      const [web, vpn, lab3] = cidrs(1, 2, 3).map((cidr, i) => ({ name: ["web", "vpn", "lab"][i], cidr }));
      const own = { name: "dns", cidr: "10.0.9.0/24", number: 50, notes: ["old"] };
      const given = (...rules) => values({ rules });
      const { destroyed, next } = await mended(lab, { "main.tf": main }, given(web, vpn, lab3), given(web, lab3));
      expect(destroyed).toEqual(["aws_network_acl_rule.in[1]"]);
      expect(await next(given(own, web, lab3))).toEqual([]);
      expect(await next(given(web, lab3, vpn))).toMatch(/precondition failed.*Add vpn to local\./);
    }));

  test("a list that is null while its switch is off is not read then", () =>
    withLab(async (lab) => {
      const main = [
        block('variable "names"', "type = list(string)", "default = null"),
        resource(
          "aws_ecr_repository.app",
          "count = var.names != null ? length(var.names) : 0",
          "name = var.names[count.index]",
        ),
        block('output "names"', "value = aws_ecr_repository.app[*].name"),
      ].join("\n");
      const given = (...names) => values({ names });
      const { next } = await mended(lab, { "main.tf": main }, given("api", "old", "web"), given("api", "web"));
      expect(await next(values({}))).toEqual(['aws_ecr_repository.app["api"]', 'aws_ecr_repository.app["web"]']);
    }));

  test("a module call stops at a member without a pin, and says which", () =>
    withLab(async (lab) => {
      const files = {
        "main.tf": [
          variables("azs"),
          block(
            'module "zone"',
            'source = "./zone"',
            "count = length(var.azs)",
            "az = var.azs[count.index]",
            'cidr = cidrsubnet("10.0.0.0/16", 8, count.index)',
          ),
        ].join("\n"),
        "zone/main.tf": [
          variables("az", "cidr"),
          resource("aws_subnet.this", 'vpc_id = "vpc-1"', "availability_zone = var.az", "cidr_block = var.cidr"),
        ].join("\n"),
      };
      const given = (letters) => values({ azs: azs(letters) });
      const { patch, destroyed, next } = await mended(lab, files, given("abc"), given("ac"));
      expect([destroyed, patch.includes("zone/main.tf")]).toEqual([["module.zone[1].aws_subnet.this"], false]);
      expect(await next(given("ca"))).toEqual([]);
      expect(await next(given("acd"))).toMatch(/precondition failed.*Add us-east-1d to local\.zone_subnet_cidrs/);
    }));

  test("keys that start with a position get the name of its entry, and outputs keep the old ones", () =>
    withLab(async (lab) => {
      const main = [
        variables("roles"),
        block(
          "locals",
          "grants = merge([for i, role in var.roles : {",
          'for label, arn in role.policies : "${i}.${label}" => { role = i, arn = arn }',
          "}]...)",
        ),
        resource("aws_iam_user.this", "count = length(var.roles)", "name = var.roles[count.index].name"),
        resource(
          "aws_iam_user_policy_attachment.this",
          "for_each = local.grants",
          "user = aws_iam_user.this[each.value.role].name",
          "policy_arn = each.value.arn",
        ),
        block('output "grants"', "value = keys(aws_iam_user_policy_attachment.this)"),
      ].join("\n");
      const role = (name, arn = name) => ({ name, policies: { main: `arn:aws:iam::aws:policy/${arn}` } });
      const given = (...roles) => values({ roles });
      const [api, old, web] = ["api", "old", "web"].map((name) => role(name));
      const { root, patch, next } = await mended(lab, { "main.tf": main }, given(api, old, web), given(api, web));
      expect(patch).toContain('to   = aws_iam_user_policy_attachment.this["web:main"]');
      expect(JSON.parse(read(root, "terraform.tfstate")).outputs.grants.value).toEqual(["0.main", "1.main"]);
      expect(await next(given(role("new", "web"), api, web))).toEqual([]);
    }));

  test("a module that is given IDs plans a member whose ID is not known yet", () =>
    withLab(async (lab) => {
      const files = {
        "main.tf": [
          variables("users"),
          resource("aws_iam_user.team", "for_each = toset(var.users)", "name = each.key"),
          block('module "audit"', 'source = "./audit"', "ids = [for name in var.users : aws_iam_user.team[name].id]"),
        ].join("\n"),
        "audit/main.tf": [
          variables("ids"),
          resource("terraform_data.trail", "count = length(var.ids)", "triggers_replace = var.ids[count.index]"),
        ].join("\n"),
      };
      const given = (...users) => ({ "users.auto.tfvars": `users = ${list(...users)}\n` });
      const { patch, next } = await mended(lab, files, given("ann", "bob", "cy"), given("ann", "cy"));
      expect(patch).toContain('to   = module.audit.terraform_data.trail["cy"]');
      expect(await next(given("dee", "ann", "cy"))).toEqual([]);
    }));

  test("IDs that pass from one module to another are keyed by the map that the first is given", () =>
    withLab(async (lab) => {
      const files = {
        "main.tf": [
          variables("cidrs"),
          block('module "net"', 'source = "./net"', "cidrs = var.cidrs"),
          block('module "nat"', 'source = "./nat"', "subnet_ids = module.net.ids"),
        ].join("\n"),
        "net/main.tf": [
          variables("cidrs"),
          VPC,
          subnet("length(var.cidrs)", '"us-east-1a"', "values(var.cidrs)[count.index]"),
          block('output "ids"', "value = aws_subnet.app[*].id"),
        ].join("\n"),
        "nat/main.tf": [
          variables("subnet_ids"),
          resource("aws_nat_gateway.out", "count = length(var.subnet_ids)", "subnet_id = var.subnet_ids[count.index]"),
        ].join("\n"),
      };
      const given = (letters) =>
        values({ cidrs: Object.fromEntries([...letters].map((one) => [one, cidrs(one.charCodeAt(0))[0]])) });
      const { patch, next } = await mended(lab, files, given("bcd"), given("bd"));
      expect(patch).toContain("subnet_keys = keys(var.cidrs)");
      expect(await next(given("abd"))).toEqual([]);
    }));

  test("a block that counts a module's IDs is keyed by the output that runs beside them", () =>
    withLab(async (lab) => {
      const files = {
        "main.tf": [
          variables("numbers"),
          block('module "net"', 'source = "./net"', 'cidrs = [for n in split(",", var.numbers) : "10.0.${n}.0/24"]'),
          resource("aws_nat_gateway.out", "count = length(module.net.ids)", "subnet_id = module.net.ids[count.index]"),
        ].join("\n"),
        "net/main.tf": [
          variables("cidrs"),
          VPC,
          subnet("length(var.cidrs)", '"us-east-1a"', "var.cidrs[count.index]"),
          block('output "ids"', "value = aws_subnet.app[*].id"),
          block('output "ranges"', "value = aws_subnet.app[*].cidr_block"),
        ].join("\n"),
      };
      const given = (numbers) => values({ numbers });
      const { patch, next } = await mended(lab, files, given("1,2,3"), given("1,3"));
      expect(patch).toContain('to   = aws_nat_gateway.out["10.0.3.0/24"]');
      expect(await next(given("4,1,3"))).toEqual([]);
    }));

  test("ranges from a list are not pinned where only the lookup that deals their zones has changed", () =>
    withLab(async (lab) => {
      const zone = "element(data.aws_availability_zones.all.names, count.index)";
      const main = [
        variables("cidrs"),
        'data "aws_availability_zones" "all" {}\n',
        VPC,
        subnet(
          "length(var.cidrs)",
          `length(regexall("^[a-z]{2}-", ${zone})) > 0 ? ${zone} : null`,
          "var.cidrs[count.index]",
        ),
      ].join("\n");
      lab.cloud = { zones: azs("abc") };
      const { edit, fixed } = await applied(lab, { "main.tf": main, ...values({ cidrs: cidrs(1, 2) }) });
      await lab.terraform(lab.folder, "fmt", "-recursive");
      lab.cloud = { zones: azs("bac") };
      await edit({});
      const { patch, destroyed } = await fixed();
      expect([destroyed, patch.includes("10.0.1.0/24")]).toEqual([[], false]);
    }));

  test("servers that are dealt over subnets stay in theirs, when zones come and when servers do", () =>
    withLab(async (lab) => {
      const main = [
        variables("azs", "cidrs", "servers"),
        VPC,
        subnet("length(var.azs)", "var.azs[count.index]", "var.cidrs[count.index]"),
        resource(
          "aws_instance.web",
          "count = var.servers",
          'ami = "ami-1"',
          "subnet_id = element(aws_subnet.app[*].id, count.index)",
        ),
      ].join("\n");
      const given = (letters, servers = 3) =>
        values({ azs: azs(letters), cidrs: cidrs(...[...letters].map((one) => one.charCodeAt(0))), servers });
      const { patch, destroyed, next } = await mended(lab, { "main.tf": main }, given("abc"), given("bac"));
      expect([destroyed, patch.includes("aws_instance.web[")]).toEqual([[], false]);
      expect(await next(given("dcab", 5))).toEqual([]);
    }));

  test("lists that are split, sorted, paired or capped by a number take what they took before", () =>
    withLab(async (lab) => {
      const route = (name, list, table, range) =>
        resource(
          `aws_route.${name}`,
          `count = length(${list})`,
          `route_table_id = ${table}`,
          `destination_cidr_block = ${range}`,
        );
      const main = [
        variables("names", "ranges", "pairs", "azs", "cidrs", "wanted"),
        VPC,
        resource(
          "aws_ecr_repository.app",
          'count = length(split(",", var.names))',
          'name = element(split(",", var.names), count.index)',
        ),
        route("sorted", "var.ranges", '"rtb-0123456789abcdef0"', "sort(var.ranges)[count.index]"),
        route("paired", "var.pairs", "var.pairs[count.index][0]", "var.pairs[count.index][1]"),
        subnet(
          "var.wanted > 0 ? var.wanted : length(var.azs)",
          "element(var.azs, count.index)",
          "cidrsubnet(aws_vpc.main.cidr_block, 8, element(var.cidrs, count.index) + floor(count.index / length(var.azs)))",
        ),
        resource(
          "aws_route_table_association.app",
          "for_each = { for i, subnet in aws_subnet.app : i => subnet.id }",
          "subnet_id = each.value",
          'route_table_id = "rtb-0123456789abcdef0"',
        ),
      ].join("\n");
      const given = (members, more = {}) =>
        values({
          names: members.map((n) => ["api", "old", "web"][n]).join(),
          ranges: cidrs(...members),
          pairs: members.map((n) => [`rtb-0123456789abcdef${n + 1}`, "10.8.0.0/16"]),
          azs: azs(members.map((n) => "abc"[n])),
          cidrs: members.map((n) => 10 * n + 10),
          wanted: 0,
          ...more,
        });
      const { patch, next } = await mended(lab, { "main.tf": main }, given([0, 1, 2]), given([0, 2]));
      expect(patch).toContain('toset(split(",", var.names))');
      expect(patch).toContain('to   = aws_route_table_association.app["us-east-1c"]');
      const pairs = [
        ...JSON.parse(given([2, 0])["terraform.tfvars.json"]).pairs,
        ["rtb-0123456789abcdef1", "10.9.0.0/16"],
      ];
      expect(await next(given([2, 0], { pairs, wanted: 3 }))).toEqual([]);
    }));

  test("two outer entries may have inner ones of the same name", () =>
    withLab(async (lab) => {
      const main = [
        variables("topics"),
        block(
          "locals",
          "readers = flatten([for topic in var.topics : [",
          "for reader in topic.readers : { name = reader.name, topic = topic.name }",
          "]])",
        ),
        resource(
          "terraform_data.reader",
          "count = length(local.readers)",
          "input = local.readers[count.index].topic",
          "triggers_replace = local.readers[count.index].name",
        ),
      ].join("\n");
      const topic = (name, reader) => ({ name, readers: [{ name: reader }] });
      const [orders, old, refunds] = [topic("orders", "mail"), topic("old", "log"), topic("refunds", "bank")];
      const given = (...topics) => values({ topics });
      const { next } = await mended(lab, { "main.tf": main }, given(orders, old, refunds), given(orders, refunds));
      expect(await next(given(topic("returns", "mail"), orders, refunds))).toEqual([]);
    }));

  test("the grants for each role of each account go along with their account", () =>
    withLab(async (lab) => {
      const main = [
        variables("names"),
        block('variable "roles"', 'default = ["roles/viewer", "roles/editor"]'),
        resource("google_service_account.app", "count = length(var.names)", "account_id = var.names[count.index]"),
        resource(
          "google_project_iam_member.app",
          "count = length(var.roles) * length(var.names)",
          'project = "shop"',
          "role = element(var.roles, count.index)",
          'member = "serviceAccount:${element(google_service_account.app[*].email, floor(count.index / length(var.roles)))}"',
        ),
      ].join("\n");
      const given = (...names) => values({ names });
      const { patch, destroyed, next } = await mended(
        lab,
        { "main.tf": main },
        given("api", "web"),
        given("web", "api"),
      );
      expect([destroyed, patch]).toEqual([
        [],
        expect.stringContaining('google_project_iam_member.app["roles/editor:web"]'),
      ]);
      expect(await next(given("new", "api", "web"))).toEqual([]);
    }));
});

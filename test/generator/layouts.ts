import type { Member } from "./edits.ts";
import { at, block, IN_VPC, type Layout, main, output, resource, VPC, variables } from "./parts.ts";
import { WHOLE_ZONES } from "./whole-zones.ts";

const range = ({ octet }: Member, tier = 0): string => `10.0.${octet + 100 * tier}.0/24`;
const zones = (members: Member[]): string[] => members.map(({ zone }) => zone);
const ranges = (members: Member[], tier = 0): string[] => members.map((member) => range(member, tier));
const rankByName = (member: Member, all: Member[]): number => all.filter(({ name }) => name < member.name).length;

const TABLE = resource("aws_route_table.shared", IN_VPC);
const PER_ZONE = "count = length(var.azs)";
const [SUBNET, LINK] = ["aws_subnet.private", "aws_route_table_association.private"];
const SUBNET_AND_LINK = /^(module.*\.)?aws_(subnet|route_table_association)\.(private|this)/;

const subnet = (name: string, repetition: string, zone: string, cidr: string, ...more: string[]): string =>
  resource(
    `aws_subnet.${name}`,
    repetition,
    "",
    IN_VPC,
    `availability_zone = ${zone}`,
    `cidr_block = ${cidr}`,
    ...more,
  );
const link = (repetition: string, id = "aws_subnet.private[count.index].id"): string =>
  resource(LINK, repetition, "", `subnet_id = ${id}`, "route_table_id = aws_route_table.shared.id");
const simple = (repetition: string, zone: string, cidr: string, ...more: string[]): string[] => [
  VPC,
  TABLE,
  subnet("private", repetition, zone, cidr, ...more),
  repetition.startsWith("count") ? link(repetition) : link("for_each = aws_subnet.private", "each.value.id"),
];
const IDS = output("ids", "aws_subnet.private[*].id");
const byIndex = (number: string): string => `cidrsubnet(aws_vpc.main.cidr_block, 8, ${number})`;

const onlyZones = (members: Member[]) => ({ azs: zones(members) });
const zonesAndRanges = (members: Member[]) => ({ azs: zones(members), cidrs: ranges(members) });
const objects = (members: Member[]) => ({
  subnets: members.map((member) => ({ name: member.name, az: `us-east-1${"ab"[member.id % 2]}`, cidr: range(member) })),
});
const counted: Layout["addresses"] = (_, i) => at(i, SUBNET, LINK);
const plain = { addresses: counted, withRange: SUBNET_AND_LINK };

const ZONE_MODULE = [
  ...variables("vpc_id", "az", "cidr"),
  resource("aws_subnet.this", "vpc_id = var.vpc_id", "availability_zone = var.az", "cidr_block = var.cidr"),
  resource("aws_route_table.this", "vpc_id = var.vpc_id"),
  resource(
    "aws_route_table_association.this",
    "subnet_id = aws_subnet.this.id",
    "route_table_id = aws_route_table.this.id",
  ),
  output("id", "aws_subnet.this.id"),
].join("\n");
const zoneCall = (cidr: string): Layout["files"] => ({
  "zone/main.tf": ZONE_MODULE,
  ...main(
    ...variables("azs", "cidrs"),
    VPC,
    block('module "zone"', 'source = "./zone"', PER_ZONE, IN_VPC, "az = var.azs[count.index]", `cidr = ${cidr}`),
    output("ids", "module.zone[*].id"),
  ),
});
const inZoneModule: Layout["addresses"] = (_, i) =>
  ["aws_subnet", "aws_route_table", "aws_route_table_association"].map((type) => `module.zone[${i}].${type}.this`);

export const LAYOUTS: Record<string, Layout> = {
  "parallel lists with gateways": {
    files: main(
      ...variables("azs", "cidrs", "public_cidrs"),
      VPC,
      subnet("public", PER_ZONE, "var.azs[count.index]", "var.public_cidrs[count.index]"),
      subnet(
        "private",
        PER_ZONE,
        "element(var.azs, count.index)",
        "var.cidrs[count.index]",
        'tags = { Name = "private-${count.index + 1}" }',
      ),
      resource("aws_eip.nat", "count = length(aws_subnet.public)"),
      resource(
        "aws_nat_gateway.main",
        PER_ZONE,
        "allocation_id = aws_eip.nat.*.id[count.index]",
        "subnet_id = aws_subnet.public[count.index].id",
      ),
      resource("aws_route_table.private", PER_ZONE, IN_VPC),
      resource(
        "aws_route.out",
        PER_ZONE,
        "route_table_id = aws_route_table.private[count.index].id",
        'destination_cidr_block = "0.0.0.0/0"',
        "nat_gateway_id = aws_nat_gateway.main[count.index].id",
      ),
      resource(
        LINK,
        PER_ZONE,
        "subnet_id = element(aws_subnet.private.*.id, count.index)",
        "route_table_id = aws_route_table.private[count.index].id",
      ),
      IDS,
    ),
    variables: (members) => ({
      ...zonesAndRanges(members),
      public_cidrs: members.map(({ id }) => `10.0.${200 + id}.0/24`),
    }),
    addresses: (_, i) =>
      at(
        i,
        SUBNET,
        LINK,
        "aws_subnet.public",
        "aws_eip.nat",
        "aws_nat_gateway.main",
        "aws_route_table.private",
        "aws_route.out",
      ),
    withRange: SUBNET_AND_LINK,
  },
  "list of objects": {
    files: main(
      ...variables("subnets"),
      ...simple(
        "count = length(var.subnets)",
        "var.subnets[count.index].az",
        "var.subnets[count.index].cidr",
        "tags = { Name = var.subnets[count.index].name }",
      ),
      IDS,
    ),
    variables: objects,
    ...plain,
  },
  "conditional elements": {
    files: main(
      ...variables("subnets"),
      block(
        "locals",
        'subnets = [for s in concat([{ name = "off", az = "", cidr = "" }], var.subnets) : s if s.az != ""]',
      ),
      ...simple(
        "count = length(local.subnets)",
        'lookup(local.subnets[count.index], "az")',
        'local.subnets[count.index]["cidr"]',
        'tags = { Name = "net-${local.subnets[count.index].name}" }',
      ),
    ),
    variables: objects,
    ...plain,
  },
  "range from the index": {
    files: main(...variables("azs"), ...simple(PER_ZONE, "var.azs[count.index]", byIndex("count.index + 10")), IDS),
    variables: onlyZones,
    addresses: counted,
  },
  "range offset by the length": {
    files: main(
      ...variables("azs"),
      ...simple(PER_ZONE, "var.azs[count.index]", byIndex("count.index + length(var.azs)")),
      subnet("public", PER_ZONE, "var.azs[count.index]", byIndex("count.index")),
    ),
    variables: onlyZones,
    addresses: (_, i) => at(i, SUBNET, LINK, "aws_subnet.public"),
  },
  "size from a logarithm": {
    files: main(
      ...variables("azs"),
      ...simple(
        PER_ZONE,
        "var.azs[count.index]",
        "cidrsubnet(aws_vpc.main.cidr_block, 3 + ceil(log(length(var.azs), 2)), count.index)",
      ),
    ),
    variables: onlyZones,
    addresses: counted,
  },
  "index() under stable keys": {
    files: main(
      ...variables("azs"),
      ...simple("for_each = toset(var.azs)", "each.key", byIndex("index(var.azs, each.key)")),
    ),
    variables: onlyZones,
    addresses: ({ zone }) => at(zone, SUBNET, LINK),
  },
  "stable keys": {
    files: main(
      ...variables("subnets"),
      ...simple("for_each = { for s in var.subnets : s.name => s }", "each.value.az", "each.value.cidr"),
    ),
    variables: objects,
    addresses: ({ name }) => at(name, SUBNET, LINK),
    withRange: SUBNET_AND_LINK,
  },
  "keys that hide a position": {
    files: main(
      ...variables("subnets"),
      ...simple(
        'for_each = { for i, s in var.subnets : "subnet-${i + 1}" => s }',
        "each.value.az",
        "each.value.cidr",
        "tags = { Name = each.value.name }",
      ),
      output("ids", "values(aws_subnet.private)[*].id"),
    ),
    variables: objects,
    addresses: (_, i) => at(`subnet-${i + 1}`, SUBNET, LINK),
    withRange: SUBNET_AND_LINK,
  },
  "keys of position and zone": {
    files: main(
      ...variables("azs"),
      ...simple(
        'for_each = { for i, az in var.azs : "${i}-${az}" => { az = az, number = i } }',
        "each.value.az",
        byIndex("each.value.number"),
      ),
    ),
    variables: onlyZones,
    addresses: ({ zone }, i) => at(`${i}-${zone}`, SUBNET, LINK),
  },
  "sorted map": {
    files: main(
      ...variables("cidrs"),
      ...simple(
        "count = length(var.cidrs)",
        '"us-east-1a"',
        "values(var.cidrs)[count.index]",
        "tags = { Name = keys(var.cidrs)[count.index] }",
      ),
      IDS,
    ),
    variables: (members) => ({ cidrs: Object.fromEntries(members.map((member) => [member.name, range(member)])) }),
    addresses: (member, _, all) => at(rankByName(member, all), SUBNET, LINK),
    withRange: SUBNET_AND_LINK,
  },
  "sorted set": {
    files: main(
      ...variables("azs"),
      block("locals", "azs = tolist(toset(var.azs))"),
      ...simple("count = length(local.azs)", "local.azs[count.index]", byIndex("count.index")),
    ),
    variables: onlyZones,
    addresses: (member, _, all) => at(rankByName(member, all), SUBNET, LINK),
  },
  "product of tiers and zones": {
    files: main(
      ...variables("azs"),
      block("locals", 'pairs = setproduct(["app", "db"], var.azs)'),
      ...simple(
        "count = length(local.pairs)",
        "local.pairs[count.index][1]",
        byIndex("count.index"),
        "tags = { Tier = local.pairs[count.index][0] }",
      ),
    ),
    variables: onlyZones,
    addresses: (_, i, all) => [...at(i, SUBNET, LINK), ...at(i + all.length, SUBNET, LINK)],
  },
  "flattened zones and tiers": {
    files: main(
      ...variables("zones"),
      block(
        "locals",
        "all = flatten([for z in var.zones : [for tier, cidr in z.tiers : { az = z.az, tier = tier, cidr = cidr }]])",
      ),
      ...simple(
        "count = length(local.all)",
        "local.all[count.index].az",
        "local.all[count.index].cidr",
        "tags = { Tier = local.all[count.index].tier }",
      ),
    ),
    variables: (members) => ({
      zones: members.map(({ zone, id }) => ({
        az: zone,
        tiers: { app: `10.0.${id}.0/24`, db: `10.0.${100 + id}.0/24` },
      })),
    }),
    addresses: (_, i) => [...at(2 * i, SUBNET, LINK), ...at(2 * i + 1, SUBNET, LINK)],
  },
  "zones by modulo": {
    files: main(
      ...variables("azs"),
      ...simple(
        "count = 2 * length(var.azs)",
        "var.azs[count.index % length(var.azs)]",
        byIndex("count.index"),
        'tags = { Tier = ["app", "db"][floor(count.index / length(var.azs))] }',
      ),
    ),
    variables: onlyZones,
    addresses: (_, i, all) => [...at(i, SUBNET, LINK), ...at(i + all.length, SUBNET, LINK)],
  },
  "zones by ID": {
    files: main(
      ...variables("ids", "cidrs"),
      ...simple("count = length(var.ids)", "var.ids[count.index]", "var.cidrs[count.index]").map((text) =>
        text.replace("availability_zone", "availability_zone_id"),
      ),
    ),
    variables: (members) => ({ ids: members.map(({ id }) => `use1-az${id + 1}`), cidrs: ranges(members) }),
    ...plain,
  },
  "ranges alone": {
    files: main(
      ...variables("cidrs"),
      ...simple("count = length(var.cidrs)", '"us-east-1a"', "var.cidrs[count.index]"),
    ),
    variables: (members) => ({ cidrs: ranges(members) }),
    ...plain,
  },
  "servers and routes in each zone": {
    files: main(
      ...variables("azs", "cidrs"),
      VPC,
      subnet("private", PER_ZONE, "var.azs[count.index]", "var.cidrs[count.index]"),
      resource("aws_route_table.private", PER_ZONE, IN_VPC),
      resource(
        LINK,
        PER_ZONE,
        "subnet_id = aws_subnet.private[count.index].id",
        "route_table_id = aws_route_table.private[count.index].id",
      ),
      resource("aws_instance.web", PER_ZONE, 'ami = "ami-1"', "subnet_id = aws_subnet.private[count.index].id"),
      resource(
        "aws_ebs_volume.data",
        PER_ZONE,
        "availability_zone = aws_subnet.private[count.index].availability_zone",
      ),
      block("locals", 'peers = ["172.16.0.0/16", "172.17.0.0/16"]'),
      resource(
        "aws_route.peer",
        "count = length(var.azs) * length(local.peers)",
        "route_table_id = aws_route_table.private[count.index % length(var.azs)].id",
        "destination_cidr_block = local.peers[floor(count.index / length(var.azs))]",
      ),
    ),
    variables: zonesAndRanges,
    addresses: (_, i, all) => [
      ...at(i, SUBNET, LINK, "aws_route_table.private", "aws_instance.web", "aws_ebs_volume.data", "aws_route.peer"),
      ...at(i + all.length, "aws_route.peer"),
    ],
    withRange: /^aws_(subnet|route_table_association|instance)\./,
    handedOn: /^aws_route(_table)?\./,
  },
  "counted module": {
    files: zoneCall("var.cidrs[count.index]"),
    variables: zonesAndRanges,
    addresses: inZoneModule,
    withRange: SUBNET_AND_LINK,
  },
  "counted module, range from the index": {
    files: zoneCall(byIndex("count.index")),
    variables: (members) => ({ ...onlyZones(members), cidrs: [] }),
    addresses: inZoneModule,
  },
  "nested modules, one of which shifts": {
    files: {
      "network/main.tf": [
        ...variables("azs"),
        ...simple(PER_ZONE, "var.azs[count.index]", byIndex("count.index")),
        IDS,
      ].join("\n"),
      "site/main.tf": [...variables("azs"), block('module "network"', 'source = "../network"', "azs = var.azs")].join(
        "\n",
      ),
      ...main(
        ...variables("azs"),
        block(
          'module "site"',
          'source = "./site"',
          "count = 2",
          'azs = count.index == 0 ? ["us-east-1a", "us-east-1b", "us-east-1c"] : var.azs',
        ),
      ),
    },
    variables: onlyZones,
    addresses: (_, i) => at(i, SUBNET, LINK).map((address) => `module.site[1].module.network.${address}`),
  },
  "Azure subnets and routes": {
    files: main(
      ...variables("names", "cidrs"),
      resource("azurerm_route_table.main", 'name = "main"', 'resource_group_name = "net"', 'location = "westeurope"'),
      resource(
        "azurerm_subnet.main",
        "count = length(var.names)",
        "name = var.names[count.index]",
        'resource_group_name = "net"',
        'virtual_network_name = "main"',
        "address_prefixes = [var.cidrs[count.index]]",
      ),
      resource(
        "azurerm_subnet_route_table_association.main",
        "count = length(var.names)",
        "subnet_id = azurerm_subnet.main[count.index].id",
        "route_table_id = azurerm_route_table.main.id",
      ),
    ),
    variables: (members) => ({ names: members.map(({ name }) => name), cidrs: ranges(members) }),
    addresses: (_, i) => at(i, "azurerm_subnet.main", "azurerm_subnet_route_table_association.main"),
  },
  "Google subnetworks": {
    files: main(
      ...variables("subnets"),
      resource("google_compute_network.main", 'name = "main"'),
      resource(
        "google_compute_subnetwork.main",
        "count = length(var.subnets)",
        "name = var.subnets[count.index].name",
        'region = "us-east1"',
        "ip_cidr_range = var.subnets[count.index].cidr",
        "network = google_compute_network.main.id",
      ),
    ),
    variables: objects,
    addresses: (_, i) => at(i, "google_compute_subnetwork.main"),
    withRange: /./,
  },
  "identity nested in an attribute": {
    files: main(
      ...variables("names"),
      resource(
        "terraform_data.job",
        "count = length(var.names)",
        'triggers_replace = { job = { owner = "ops", queue = var.names[count.index] } }',
      ),
    ),
    variables: (members) => ({ names: members.map(({ name }) => name) }),
    addresses: (_, i) => at(i, "terraform_data.job"),
  },
  ...WHOLE_ZONES,
};

// Sketches of well-known registry modules, for an audit that has no download of them. Each says only which blocks a
// call makes, how they are counted, and where their zones, names and ranges come from.

const variables = (defaults: Record<string, string>): string =>
  Object.entries(defaults)
    .map(([name, value]) => `variable "${name}" { default = ${value} }\n`)
    .join("");

const VPC_TIERS = ["public", "private", "database", "intra", "elasticache", "redshift"];

const vpcTier = (tier: string): string => `
variable "${tier}_subnets" { default = [] }
resource "aws_subnet" "${tier}" {
  count             = var.create_vpc ? length(var.${tier}_subnets) : 0
  availability_zone = element(var.azs, count.index)
  cidr_block        = var.${tier}_subnets[count.index]
}
resource "aws_route_table_association" "${tier}" {
  count     = length(aws_subnet.${tier})
  subnet_id = aws_subnet.${tier}[count.index].id
}
output "${tier}_subnets" { value = aws_subnet.${tier}[*].id }
output "${tier}_subnets_cidr_blocks" { value = aws_subnet.${tier}[*].cidr_block }
`;

const AWS_VPC = `${variables({
  create_vpc: "true",
  cidr: '"10.0.0.0/16"',
  azs: "[]",
  enable_nat_gateway: "false",
  single_nat_gateway: "false",
  one_nat_gateway_per_az: "false",
  reuse_nat_ips: "false",
})}${VPC_TIERS.map(vpcTier).join("")}
locals {
  longest  = max(${VPC_TIERS.filter((tier) => tier !== "intra").map((tier) => `length(aws_subnet.${tier})`)})
  tables   = local.longest == 0 ? 0 : var.single_nat_gateway ? 1 : var.one_nat_gateway_per_az ? length(var.azs) : local.longest
  gateways = var.enable_nat_gateway ? local.tables : 0
}
resource "aws_route_table" "private" { count = length(aws_subnet.private) > 0 ? local.tables : 0 }
resource "aws_eip" "nat" { count = var.reuse_nat_ips ? 0 : local.gateways }
resource "aws_nat_gateway" "this" {
  count     = local.gateways
  subnet_id = element(aws_subnet.public[*].id, count.index)
}
resource "aws_route" "private_nat_gateway" {
  count          = var.enable_nat_gateway ? length(aws_route_table.private) : 0
  route_table_id = aws_route_table.private[count.index].id
}
output "azs" { value = var.azs }
output "vpc_cidr_block" { value = var.cidr }
output "private_route_table_ids" { value = aws_route_table.private[*].id }
output "public_route_table_ids" { value = ["public"] }
`;

const dynamicTier = (tier: string, offset: string): string => `
resource "aws_subnet" "${tier}" {
  count             = var.enabled != false && var.${tier}_subnets_enabled ? length(local.places) : 0
  availability_zone = local.places[count.index]
  cidr_block        = try(var.ipv4_cidrs[0].${tier}[count.index], cidrsubnet(local.network, local.bits, ${offset} + count.index))
}
resource "aws_route_table_association" "${tier}" {
  count     = length(aws_subnet.${tier})
  subnet_id = aws_subnet.${tier}[count.index].id
}
output "${tier}_subnet_ids" { value = aws_subnet.${tier}[*].id }
`;

/** It reserves a range for each zone of the region, which is given room for six. */
const DYNAMIC_SUBNETS = `${variables({
  enabled: "null",
  availability_zones: "[]",
  availability_zone_ids: "[]",
  max_subnet_count: "0",
  subnets_per_az_count: "1",
  ipv4_cidrs: "[]",
  public_subnets_enabled: "true",
  private_subnets_enabled: "true",
  nat_gateway_enabled: "true",
  max_nats: "999",
})}
data "aws_availability_zones" "default" {}
locals {
  region   = data.aws_availability_zones.default.names
  asked    = length(var.availability_zone_ids) > 0 ? var.availability_zone_ids : var.availability_zones
  possible = length(local.asked) > 0 ? local.asked : local.region
  zones    = var.max_subnet_count == 0 ? local.possible : slice(local.possible, 0, min(var.max_subnet_count, length(local.possible)))
  places   = flatten([for zone in local.zones : [for n in range(var.subnets_per_az_count) : zone]])
  reserved = (var.max_subnet_count == 0 ? length(local.region) + 3 : var.max_subnet_count) * var.subnets_per_az_count
  bits     = ceil(log(local.reserved * 2, 2))
  network  = "10.0.0.0/16"
  gateways = var.nat_gateway_enabled == false ? 0 : min(var.max_nats, length(local.zones), length(aws_subnet.public))
}
${dynamicTier("private", "0")}${dynamicTier("public", "(var.private_subnets_enabled ? local.reserved : 0)")}
resource "aws_route_table" "private" { count = length(aws_subnet.private) }
resource "aws_eip" "default" { count = local.gateways }
resource "aws_nat_gateway" "default" {
  count     = local.gateways
  subnet_id = aws_subnet.public[count.index * var.subnets_per_az_count].id
}
output "availability_zones" { value = local.zones }
output "private_route_table_ids" { value = aws_route_table.private[*].id }
`;

const RANGE_CALCULATOR = `${variables({ base_cidr_block: '"10.0.0.0/16"', networks: "[]" })}
locals {
  prefix = tonumber(split("/", var.base_cidr_block)[1])
  ranges = cidrsubnets(var.base_cidr_block, [for one in var.networks : try(one.new_bits + 0, one.netmask - local.prefix)]...)
  dealt  = [for i, one in var.networks : merge(one, { cidr_block = one.name == null ? null : local.ranges[i] })]
}
output "networks" { value = local.dealt }
output "network_cidr_blocks" { value = { for one in local.dealt : one.name => one.cidr_block if one.name != null } }
output "base_cidr_block" { value = var.base_cidr_block }
`;

const AZURE_VNET = `${variables({ use_for_each: "false", subnet_names: "[]", subnet_prefixes: "[]" })}
resource "azurerm_subnet" "subnet_count" {
  count            = var.use_for_each ? 0 : length(var.subnet_names)
  name             = var.subnet_names[count.index]
  address_prefixes = [var.subnet_prefixes[count.index]]
}
resource "azurerm_subnet" "subnet_for_each" {
  for_each         = toset(var.use_for_each ? var.subnet_names : [])
  name             = each.key
  address_prefixes = [var.subnet_prefixes[index(var.subnet_names, each.key)]]
}
output "vnet_subnets" { value = concat(azurerm_subnet.subnet_count[*].id, [for one in azurerm_subnet.subnet_for_each : one.id]) }
`;

const ZONED_VPC = `${variables({ azs: "null", az_count: "null", subnets: "{}" })}
data "aws_availability_zones" "current" {}
locals {
  zones  = var.azs == null ? slice(data.aws_availability_zones.current.names, 0, coalesce(var.az_count, 3)) : sort(var.azs)
  dealt  = flatten([for tier, one in var.subnets : [for zone in local.zones : "$\{tier}/$\{zone}"] if can(one.netmask)])
  places = merge([
    for tier, one in var.subnets : {
      for i, zone in local.zones :
      "$\{tier}/$\{zone}" => { tier = tier, zone = zone, range = try(one.cidrs[i], cidrsubnet("10.0.0.0/16", 8, index(local.dealt, "$\{tier}/$\{zone}")), null) }
    }
  ]...)
}
resource "aws_subnet" "public" {
  for_each          = { for one in local.places : one.zone => one if one.tier == "public" }
  availability_zone = each.key
  cidr_block        = each.value.range
}
resource "aws_subnet" "private" {
  for_each          = { for key, one in local.places : key => one if !contains(["public", "transit_gateway", "core_network"], one.tier) }
  availability_zone = each.value.zone
  cidr_block        = each.value.range
}
`;

/** By the registry's address and the name of the repository. */
const SKETCHES: [registry: string, repository: string, sketch: string][] = [
  ["terraform-aws-modules/vpc/aws", "terraform-aws-modules/terraform-aws-vpc", AWS_VPC],
  ["cloudposse/dynamic-subnets/aws", "cloudposse/terraform-aws-dynamic-subnets", DYNAMIC_SUBNETS],
  ["aws-ia/vpc/aws", "aws-ia/terraform-aws-vpc", ZONED_VPC],
  ["hashicorp/subnets/cidr", "hashicorp/terraform-cidr-subnets", RANGE_CALCULATOR],
  ["drewmullen/subnets/cidr", "drewmullen/terraform-cidr-subnets", RANGE_CALCULATOR],
  ["azure/vnet/azurerm", "azure/terraform-azurerm-vnet", AZURE_VNET],
  ["azure/network/azurerm", "azure/terraform-azurerm-network", AZURE_VNET],
];

/** The sketch for a `source`, in any of its spellings. A submodule of a well-known module has none. */
export function sketchOf(source: string): string | undefined {
  const path = source.toLowerCase().replace(/(\.git)?(\/\/?\.?)?(\?.*)?$/s, "");
  const ends = (name: string): boolean => path === name || path.endsWith(`/${name}`) || path.endsWith(`:${name}`);
  return path.startsWith(".")
    ? undefined
    : SKETCHES.find(([registry, repository]) => ends(registry) || ends(repository))?.[2];
}

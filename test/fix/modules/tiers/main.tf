# Stands in for a registry module that takes, for each tier, either a size or the ranges themselves.

variable "zones" {
  type = list(string)
}

variable "tiers" {
  type = any

  validation {
    condition     = alltrue([for tier in var.tiers : can(tier.bits) != can(tier.cidrs)])
    error_message = "Give either bits or cidrs."
  }
}

locals {
  subnets = merge([
    for t, name in keys(var.tiers) : {
      for z, zone in var.zones : "${name}/${zone}" => try(
        var.tiers[name].cidrs[z],
        cidrsubnet("10.0.0.0/16", var.tiers[name].bits, t * length(var.zones) + z),
      )
    }
  ]...)
}

resource "aws_vpc" "this" {
  cidr_block = "10.0.0.0/16"
}

resource "aws_subnet" "this" {
  for_each = local.subnets

  vpc_id            = aws_vpc.this.id
  availability_zone = split("/", each.key)[1]
  cidr_block        = each.value
}

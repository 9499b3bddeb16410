# Stands in for a registry module with stable keys, whose ranges follow the position unless they are given.

variable "zones" {
  type = list(string)
}

variable "allowed_ranges" {
  type    = list(string)
  default = []
}

variable "fixed" {
  type    = map(string)
  default = {}
}

resource "aws_vpc" "this" {
  cidr_block = "10.0.0.0/16"
}

resource "aws_subnet" "app" {
  for_each = toset(var.zones)

  vpc_id            = aws_vpc.this.id
  availability_zone = each.key
  cidr_block        = lookup(var.fixed, each.key, cidrsubnet(aws_vpc.this.cidr_block, 8, index(var.zones, each.key)))
}

# Stands in for a registry module with moved blocks of its own, a call inside it, and a counted call.

variable "names" {
  type = list(string)
}

resource "aws_vpc" "this" {
  cidr_block = "10.0.0.0/16"
}

moved {
  from = aws_vpc.main
  to   = aws_vpc.this
}

resource "aws_eip" "spare" {
  count = 2
}

moved {
  from = aws_eip.extra
  to   = aws_eip.spare
}

resource "aws_ecr_repository" "this" {
  count = length(var.names)
  name  = var.names[count.index]
}

moved {
  from = aws_ecr_repository.main
  to   = aws_ecr_repository.this
}

module "shared" {
  source = "./pair"
  name   = "shared"
}

module "member" {
  source = "./pair"
  count  = length(var.names)
  name   = var.names[count.index]
}

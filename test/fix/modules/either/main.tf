# Stands in for a registry module that counts its repositories unless it is told to key them.

variable "names" {
  type = list(string)
}

variable "enabled" {
  type    = bool
  default = true
}

variable "by_name" {
  type    = bool
  default = false
}

resource "aws_ecr_repository" "counted" {
  count = var.enabled && !var.by_name ? length(var.names) : 0
  name  = "team/${var.names[count.index]}"
}

resource "aws_ecr_repository" "keyed" {
  for_each = toset(var.enabled && var.by_name ? var.names : [])
  name     = "team/${each.key}"
}

output "ids" {
  value = concat(aws_ecr_repository.counted[*].id, values(aws_ecr_repository.keyed)[*].id)
}

# Stands in for a registry module whose rules are numbered by position, unless a rule has a number of its own.

variable "rules" {
  type = any
}

variable "takes_numbers" {
  type    = bool
  default = true
}

resource "terraform_data" "rule" {
  count = length(var.rules)

  triggers_replace = var.rules[count.index].name
  input            = var.takes_numbers ? lookup(var.rules[count.index], "input", 100 + count.index) : 100 + count.index
}

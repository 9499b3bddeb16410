# What the expressions of the comparison with `terraform console` refer to.
variable "objects" {
  type    = list(object({ name = string, size = optional(number, 2), tags = optional(map(string)) }))
  default = [{ name = "b", extra = true }, { name = 7, size = "3" }, { name = "a", size = null, tags = { x = 1 } }]
}
variable "rules" {
  type    = set(object({ port = number, name = string }))
  default = [{ port = 80, name = "web" }, { port = 443, name = "web" }, { port = 22, name = "ssh" }]
}
variable "set" {
  type    = set(string)
  default = ["z", "a", "z", 10, 9]
}
variable "list" {
  type    = list(string)
  default = ["eu-west-1b", "eu-west-1a"]
}
variable "empty" {
  type    = list(string)
  default = []
}
variable "map" {
  type    = map(string)
  default = { b = 1, a = true, "10" = "x" }
}
variable "anything" {
  type    = list(any)
  default = [1, "a", true]
}
variable "nested" {
  type    = object({ inner = optional(object({ size = optional(number, 5), on = optional(bool, "true") }), {}) })
  default = {}
}
variable "pair" {
  type    = tuple([string, number])
  default = [1, "2"]
}
variable "flag" {
  type    = bool
  default = "false"
}
variable "untyped" {
  default = ["b", 1]
}

module "child" {
  source = "./child"
  strict = null
  loose  = null
}

locals {
  zones  = toset(var.list)
  plain  = <<EOT
  a ${1 + 1} \n $${x} %%{y}
    b
EOT
  flush  = <<-EOT
    a

      b ${"c"}
    ${"d"} e
  EOT
  looped = <<-EOT
    %{for i, zone in var.list~}
      ${i}: ${zone}%{if i == 0}, %{else}.%{endif}
    %{endfor~}
    end ${~"x"}
  EOT
}

variable "left_out" {
  default = "overridden"
}
locals {
  replaced = "overridden"
}

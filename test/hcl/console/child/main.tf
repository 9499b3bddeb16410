variable "strict" {
  default  = "fallback"
  nullable = false
}
variable "loose" {
  default = "fallback"
}
variable "left_out" {
  default = "original"
}
output "values" {
  value = [var.strict, var.loose, var.left_out, path.module, path.root, local.from_json, local.replaced]
}
locals {
  replaced = "original"
}

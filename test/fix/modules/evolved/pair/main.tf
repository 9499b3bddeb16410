variable "name" {
  type = string
}

resource "aws_iam_user" "reader" {
  name = "${var.name}-reader"
}

resource "aws_iam_user" "writer" {
  name = "${var.name}-writer"
}

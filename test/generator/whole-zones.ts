// Layouts in which each zone holds many objects that look the same in every zone.
import type { Member } from "./edits.ts";
import { at, block, IN_VPC, type Layout, main, resource, VPC, variables } from "./parts.ts";

/** The arguments of each block. `@` stands for the instance key, and `ZONE` for the member. */
const OBJECTS: Record<string, string[]> = {
  "aws_subnet.public": [IN_VPC, "availability_zone = ZONE.az", "cidr_block = ZONE.public"],
  "aws_subnet.private": [IN_VPC, "availability_zone = ZONE.az", "cidr_block = ZONE.private"],
  "aws_eip.nat": ['tags = { Name = "nat" }'],
  "aws_nat_gateway.main": ["allocation_id = aws_eip.nat@.id", "subnet_id = aws_subnet.public@.id"],
  "aws_route_table.private": [IN_VPC, 'tags = { Name = "private" }'],
  "aws_route.out": [
    "route_table_id = aws_route_table.private@.id",
    'destination_cidr_block = "0.0.0.0/0"',
    "nat_gateway_id = aws_nat_gateway.main@.id",
  ],
  "aws_route_table_association.private": [
    "subnet_id = aws_subnet.private@.id",
    "route_table_id = aws_route_table.private@.id",
  ],
  "aws_security_group.web": [IN_VPC],
  "aws_security_group_rule.https": [
    "security_group_id = aws_security_group.web@.id",
    'type = "ingress"',
    'protocol = "tcp"',
    "from_port = 443",
    "to_port = 443",
    'cidr_blocks = ["10.0.0.0/8"]',
  ],
  "aws_instance.web": [
    'ami = "ami-1"',
    "subnet_id = aws_subnet.private@.id",
    "vpc_security_group_ids = [aws_security_group.web@.id]",
    'tags = { Name = "web" }',
  ],
  "aws_ebs_volume.data": ["availability_zone = ZONE.az", 'tags = { Name = "data" }'],
  "aws_volume_attachment.data": [
    'device_name = "/dev/sdf"',
    "instance_id = aws_instance.web@.id",
    "volume_id = aws_ebs_volume.data@.id",
  ],
};
const BLOCKS = Object.keys(OBJECTS);

interface Repetition {
  argument: string;
  key: string;
  member: string;
  keyOf(member: Member, i: number): string | number;
}

const COUNTED: Repetition = {
  argument: "count = length(var.zones)",
  key: "[count.index]",
  member: "var.zones[count.index]",
  keyOf: (_, i) => i,
};
const KEYED: Repetition = {
  argument: "for_each = { for zone in var.zones : zone.az => zone }",
  key: "[each.key]",
  member: "each.value",
  keyOf: ({ zone }) => zone,
};

const objects = (opening: string[], key: string, member: string): string[] =>
  Object.entries(OBJECTS).map(([address, lines]) =>
    resource(address, ...opening, ...lines.map((line) => line.replaceAll("@", key).replace("ZONE", member))),
  );

const COMMON = {
  variables: (members: Member[]) => ({
    zones: members.map(({ zone, id, octet }) => ({
      az: zone,
      public: `10.0.${200 + id}.0/24`,
      private: `10.0.${octet}.0/24`,
    })),
  }),
  withRange: /aws_(subnet\.private|route_table_association|instance|volume_attachment)/,
};

const inRoot = ({ argument, key, member, keyOf }: Repetition): Layout => ({
  ...COMMON,
  files: main(...variables("zones"), VPC, ...objects([argument, ""], key, member)),
  addresses: (one, i) => at(keyOf(one, i), ...BLOCKS),
});

const inModule = ({ argument, member, keyOf }: Repetition): Layout => ({
  ...COMMON,
  files: {
    "zone/main.tf": [...variables("vpc_id", "zone"), ...objects([], "", "var.zone")]
      .join("\n")
      .replaceAll(IN_VPC, "vpc_id = var.vpc_id"),
    ...main(
      ...variables("zones"),
      VPC,
      block('module "zone"', 'source = "./zone"', argument, IN_VPC, `zone = ${member}`),
    ),
  },
  addresses: (one, i) => BLOCKS.map((address) => `${at(keyOf(one, i), "module.zone")}.${address}`),
});

export const WHOLE_ZONES: Record<string, Layout> = {
  "whole zones, counted": inRoot(COUNTED),
  "whole zones under stable keys": inRoot(KEYED),
  "whole zones in a counted module": inModule(COUNTED),
  "whole zones in a keyed module": inModule(KEYED),
};

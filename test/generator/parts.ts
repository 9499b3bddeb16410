// What layouts are made of.
import type { Member } from "./edits.ts";

/** One way of writing a network. The same code serves before and after: only its variables change. */
export interface Layout {
  files: Record<string, string>;
  variables(members: Member[]): Record<string, unknown>;
  /** The addresses of the objects of the member at position `i` of `all`. */
  addresses(member: Member, i: number, all: Member[]): string[];
  /** Those among them that an edit of its range has to replace. */
  withRange?: RegExp;
  /** Those that a new member takes over, and so still wants, when it comes in at the same position. */
  handedOn?: RegExp;
}

export const at = (key: string | number, ...blocks: string[]): string[] =>
  blocks.map((block) => `${block}[${JSON.stringify(key)}]`);

export const block = (header: string, ...lines: string[]): string => `${header} {\n${lines.join("\n")}\n}\n`;
export const resource = (address: string, ...lines: string[]): string =>
  block(`resource "${address.replace(".", '" "')}"`, ...lines);
export const output = (name: string, value: string): string => block(`output "${name}"`, `value = ${value}`);
export const variables = (...names: string[]): string[] => names.map((name) => `variable "${name}" {}\n`);
export const main = (...blocks: string[]): Layout["files"] => ({ "main.tf": blocks.join("\n") });

export const VPC = resource("aws_vpc.main", 'cidr_block = "10.0.0.0/16"');
export const IN_VPC = "vpc_id = aws_vpc.main.id";

import { sum } from "../../../base/collections.ts";
import { spend, spendOnText } from "../budget.ts";
import { invalid, undecided } from "../failure.ts";
import { characters, integer, text } from "../scalars.ts";
import { convert } from "../types.ts";
import { list, listOfText, type Value } from "../value.ts";
import type { FunctionTable } from "./table.ts";

/** Go changes case one character at a time, so `ß` stays and `Σ` does not depend on its place in the word. */
function recased(value: string, change: (text: string) => string): string {
  if (/^[\0-\x7f]*$/.test(value)) return change(value);
  return Array.from(value, (char) =>
    change(char).length === char.length ? change(char) : char === "ß" ? char : undecided(),
  ).join("");
}

const upper = (value: string): string => recased(value, (part) => part.toUpperCase());

function trimmed(value: string, isCut: (char: string) => boolean): string {
  const chars = [...value];
  const start = chars.findIndex((char) => !isCut(char));
  return start < 0 ? "" : chars.slice(start, chars.findLastIndex((char) => !isCut(char)) + 1).join("");
}

export function joined(parts: string[], glue: string): string {
  spendOnText(sum(parts.map((part) => part.length + glue.length)));
  return parts.join(glue);
}

export function splitText(value: string, glue: string): string[] {
  const parts = glue ? value.split(glue) : [...value];
  spend(parts.length);
  return parts;
}

function substr(value: Value, offset: Value, length: Value): Value {
  const [start, count] = [integer(offset), integer(length)];
  const rest = characters(text(value)).slice(start);
  // Terraform overlooks a length of 0 where the offset counts from the end.
  return (count < 0 || (count === 0 && start < 0) ? rest : rest.slice(0, count)).join("");
}

function indent(width: Value, value: Value): Value {
  spendOnText(integer(width) < 0 ? invalid() : integer(width));
  return joined(text(value).split("\n"), `\n${" ".repeat(integer(width))}`);
}

export const STRINGS: FunctionTable = {
  tostring: (value) => convert(value, "string"),
  lower: (value) => recased(text(value), (part) => part.toLowerCase()),
  upper: (value) => upper(text(value)),
  title: (value) => text(value).replace(/(?<=^|[^\w\x80-\u{10ffff}]|\s)\p{Ll}/gu, upper),
  trimspace: (value) => trimmed(text(value), (char) => /\p{White_Space}/u.test(char)),
  trim(value, cut) {
    const unwanted = new Set(text(cut));
    return trimmed(text(value), (char) => unwanted.has(char));
  },
  trimprefix: (value, start) => text(value).slice(text(value).startsWith(text(start)) ? text(start).length : 0),
  trimsuffix: (value, end) =>
    text(value).slice(0, text(value).length - (text(value).endsWith(text(end)) ? text(end).length : 0)),
  chomp(value) {
    let end = text(value).length;
    while (/[\r\n]/.test(text(value)[end - 1] ?? "")) end--;
    return text(value).slice(0, end);
  },
  startswith: (value, start) => text(value).startsWith(text(start)),
  endswith: (value, end) => text(value).endsWith(text(end)),
  strcontains: (value, part) => text(value).includes(text(part)),
  strrev: (value) => characters(text(value)).reverse().join(""),
  join: (glue, ...lists) => joined((lists.length ? lists : invalid()).flatMap(list).map(text), text(glue)),
  split: (glue, value) => listOfText(splitText(text(value), text(glue))),
  substr,
  indent,
};

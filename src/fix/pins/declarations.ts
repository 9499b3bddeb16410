import { join } from "node:path";
import { compareText } from "../../base/collections.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";

const indented = (text: string): string => text.replaceAll("\n", "\n  ");

/** Where a block starts, the comments directly above it included. */
function startOf({ file, block }: Site): number {
  const lineStart = file.text.lastIndexOf("\n", block.start) + 1;
  const comments = /(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(
    file.text.slice(0, lineStart),
  );
  return Math.max(comments?.index ?? lineStart, file.text.startsWith("\ufeff") ? 1 : 0);
}

/** Declares a local just above the first block that uses it. */
export function addLocal(edits: Edits, users: Site[], name: string, value: string, comment?: string): void {
  const [home] = users.toSorted((a, b) => compareText(a.file.name, b.file.name) || a.block.start - b.block.start) as [
    Site,
  ];
  const note = comment ? `  # ${comment}\n` : "";
  edits.insert(home.file.path, startOf(home), `locals {\n${note}  ${name} = ${indented(value)}\n}\n\n`);
}

/** Declares a variable after the module's last one. */
export function addVariable(
  edits: Edits,
  module: ModuleSource,
  name: string,
  attributes: Record<string, string>,
): void {
  const text = [
    `variable "${name}" {`,
    ...Object.entries(attributes).map(([key, value]) => `  ${key} = ${value}`),
    "}",
  ].join("\n");
  const last = [...module.sites.values()].findLast(({ block }) => block.type === "variable");
  if (last) edits.insert(last.file.path, lineEnd(last.file.text, last.block.end), `\n\n${text}`);
  else edits.addBlock(join(module.dir, "variables.tf"), text);
}

/** Adds an argument at the end of a module call, set off by a blank line. */
export function addArgument(edits: Edits, { file, block }: Site, name: string, value: string, comment?: string): void {
  const lastLine = file.text.lastIndexOf("\n", block.end - 1) + 1;
  const gap = /\n\s*\n$/.test(file.text.slice(0, lastLine)) ? "" : "\n";
  edits.insert(file.path, lastLine, `${gap}${comment ? `  # ${comment}\n` : ""}  ${name} = ${indented(value)}\n`);
}

function lineEnd(text: string, from: number): number {
  const rest = text.slice(from).search(/\r?\n/);
  return rest < 0 ? text.length : from + rest;
}

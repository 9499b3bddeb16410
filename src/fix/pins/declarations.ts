import { join } from "node:path";
import { append, compareText } from "../../base/collections.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import type { Block } from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site, SourceFile } from "../../hcl/tree.ts";

const indented = (text: string): string => text.replaceAll("\n", "\n  ");

/** Where a block starts, the comments directly above it included. */
function startOf({ file, block }: Site): number {
  const lineStart = file.text.lastIndexOf("\n", block.start) + 1;
  const comments = /(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(
    file.text.slice(0, lineStart),
  );
  return Math.max(comments?.index ?? lineStart, file.text.startsWith("\ufeff") ? 1 : 0);
}

/** Puts blocks just above a block and its comments. */
export function addAbove(edits: Edits, site: Site, text: string): void {
  const start = startOf(site);
  const followsBlock = /\}[ \t]*\r?\n$/.test(site.file.text.slice(Math.max(0, start - 80), start));
  edits.insert(site.file.path, start, `${followsBlock ? "\n" : ""}${text}\n\n`);
}

export const firstOf = (sites: Site[]): Site =>
  sites.toSorted((a, b) => compareText(a.file.name, b.file.name) || a.block.start - b.block.start)[0] as Site;

/** Collects new locals, and declares them in one block above the first block that uses each. */
export class Locals {
  private readonly above = new Map<Site, string[]>();

  add(users: Site[], name: string, value: string, comment?: string): void {
    append(this.above, firstOf(users), `${comment ? `# ${comment}\n` : ""}${name} = ${value}`);
  }

  write(edits: Edits): void {
    for (const [site, locals] of this.above)
      addAbove(edits, site, `locals {\n${locals.map((text) => `  ${indented(text)}`).join("\n\n")}\n}`);
  }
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
  addInside(edits, file, block, `${comment ? `# ${comment}\n` : ""}${name} = ${value}`);
}

/** Adds lines at the end of a block, set off by a blank line. A block that stands on one line is opened up. */
export function addInside(edits: Edits, { path, text }: SourceFile, block: Block, lines: string): void {
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", block.start) + 1, block.start))?.[0] ?? "";
  const added = `${lines.replace(/^(?=.)/gm, `${indent}  `)}\n`;
  const lastLine = text.lastIndexOf("\n", block.end - 1) + 1;
  if (lastLine > block.start) {
    edits.insert(path, lastLine, /(\n\s*|\{\r?)\n$/.test(text.slice(block.start, lastLine)) ? added : `\n${added}`);
    return;
  }
  const [only] = block.attributes;
  const opening = text.lastIndexOf("{", only?.start ?? block.end - 1) + 1;
  if (only) edits.replace(path, { start: opening, end: only.start }, `\n${indent}  `);
  edits.replace(path, { start: only?.end ?? opening, end: block.end - 1 }, `\n${only ? "\n" : ""}${added}${indent}`);
}

function lineEnd(text: string, from: number): number {
  const rest = text.slice(from).search(/\r?\n/);
  return rest < 0 ? text.length : from + rest;
}

import type { Edits } from "../../hcl/edit/edits.ts";
import { namesIn } from "../../hcl/parse/ast.ts";
import { type ModuleSource, type SourceTree, textOf } from "../../hcl/tree.ts";
import { testFilesOf } from "./test-files.ts";
import { allUses } from "./uses.ts";

const namesUsedIn = (module: ModuleSource): Set<string> =>
  new Set(allUses(module).flatMap(({ attribute }) => namesIn(attribute.expr)));

/** Deletes the locals that only the old `count` read, such as `zone_count`. One with a comment is left to its author. */
export function removeOrphans(module: ModuleSource, edited: SourceTree, edits: Edits): void {
  const later = edited.moduleAt(module.dir);
  const [before, after] = [namesUsedIn(module), namesUsedIn(later)];
  const unread = [...module.opaque, ...testFilesOf(edited, later)];
  for (const [name, { attribute, file }] of module.locals) {
    const now = later.locals.get(name);
    const isUntouched = now && textOf(now.file, now.attribute.expr) === textOf(file, attribute.expr);
    if (!before.has(name) || after.has(name) || !isUntouched || unread.some(({ text }) => text.includes(name)))
      continue;
    const block = file.blocks.find(({ attributes }) => attributes.includes(attribute));
    const gone = block?.attributes.length === 1 ? block : attribute;
    const [head, tail] = [file.text.slice(0, gone.start), file.text.slice(gone.end)];
    const indent = /(?<=^|\n)[ \t]*$/.exec(head)?.[0];
    const ending = (gone === block ? /^(\r?\n){1,2}/ : /^\r?\n/).exec(tail)?.[0];
    const hasComment = /(#|\/\/|\*\/).*\n[ \t]*$/.test(head.slice(-400)) || /#|\/\/|\/\*/.test(textOf(file, gone));
    if (indent !== undefined && ending && !hasComment)
      edits.replace(file.path, { start: gone.start - indent.length, end: gone.end + ending.length }, "");
  }
}

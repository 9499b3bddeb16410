import { groupBy, perObject } from "../base/collections.ts";
import { type Expr, walk } from "../hcl/parse/ast.ts";
import { type ModuleSource, textOf } from "../hcl/tree.ts";
import type { Change } from "../hcl/what-if/changes.ts";
import type { List } from "../hcl/what-if/lists.ts";
import { oneLine, type Snippet } from "./keys/snippets.ts";
import { allUses } from "./keys/uses.ts";

const writtenOut = perObject((module: ModuleSource) => {
  const parts = allUses(module).flatMap(({ attribute, file, blocks }) =>
    // What a variable, a local or a call is given is a list of its own, whatever it holds.
    /^(resource|data|output)$/.test(blocks[0]?.type ?? "")
      ? walk(attribute.expr).map((expr) => ({ text: file.text, expr }))
      : [],
  );
  return groupBy(
    parts.filter(({ expr }) => isWrittenList(expr)),
    oneLine,
  );
});

export const isWrittenList = (expr: Expr): boolean =>
  expr.kind === "tuple" || (expr.kind === "call" && /^(split|fileset|\w+decode)$/.test(expr.name));

/** Every place in the blocks of a module that spells a list out in the same way, as with `split(",", var.zones)`. */
export const copiesOf = (module: ModuleSource, list: Snippet): Expr[] =>
  (writtenOut(module).get(oneLine(list)) ?? []).map(({ expr }) => expr);

function copiesOfList({ entrance, module, file }: List): Expr[] {
  const copies =
    "block" in entrance || !isWrittenList(entrance) ? [] : copiesOf(module, { text: file.text, expr: entrance });
  return copies.includes(entrance as Expr) ? copies : [];
}

/** The same for all copies of a list. */
export const spelling = (list: List): string => {
  return copiesOfList(list).length
    ? `${list.module.dir} ${textOf(list.file, list.entrance as Expr)} ${list.path}`
    : list.id;
};

/** Such copies are one list, and change together. */
export function everywhere([list, value]: Change): Change[] {
  const others = copiesOfList(list).filter((entrance) => entrance !== list.entrance);
  return [[list, value], ...others.map((entrance): Change => [{ ...list, entrance }, value])];
}

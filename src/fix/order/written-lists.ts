import type { Edits } from "../../hcl/edit/edits.ts";
import type { Value } from "../../hcl/evaluate/value.ts";
import { bare, constantOf, type Expr, type ExprOf, type Located } from "../../hcl/parse/ast.ts";
import type { List } from "../../hcl/what-if/lists.ts";
import type { Path } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { originOf } from "../variables.ts";

/** A list that is written out in a file which the fix may edit. */
export interface WrittenList {
  name: string;
  values: Value[];
  path: string;
  text: string;
  /** For each entry, the stretches of text that move with it: its comments, and the entry itself. */
  entries: Located[][];
}

/** The new order of a list: for each position, the position from which its entry comes. */
export type Reordering = [list: WrittenList, order: number[]];

export function writtenList(context: Context, list: List): WrittenList | undefined {
  const { name, value, entrance, module, file } = list;
  if (!Array.isArray(value) || value.length < 2 || module.isDownloaded || list.kind === "lookup") return undefined;
  if (module !== context.tree.root && (context.root.find(module)?.length !== 1 || context.otherRoots(module).length))
    return undefined;
  if (!("block" in entrance)) return writtenAt(context, name, value, file.path, entrance);
  const origin = originOf(context, entrance.block.labels[0] ?? "");
  const expr = origin?.expr && partAt(origin.expr, list.path);
  return origin && expr && writtenAt(context, name, value, origin.path, expr);
}

export function writtenAt(
  context: Context,
  name: string,
  values: Value[],
  path: string,
  expr: Expr,
): WrittenList | undefined {
  const text = context.tree.read(path)?.text ?? "";
  const tuple = bare(expr);
  const entries = tuple.kind === "tuple" && tuple.items.length === values.length ? entriesOf(text, tuple) : undefined;
  return entries && { name, values, path, text, entries };
}

function partAt(whole: Expr, [step, ...rest]: Path): Expr | undefined {
  if (step === undefined) return whole;
  const expr = bare(whole);
  const inner =
    expr.kind === "tuple"
      ? expr.items[Number(step)]
      : expr.kind === "object"
        ? expr.items.find(({ key }) => String(constantOf(key)) === String(step))?.value
        : undefined;
  return inner && partAt(inner, rest);
}

/** Comments can be told to belong to an entry only where each entry has lines of its own. */
function entriesOf(text: string, { start, end, items }: ExprOf<"tuple">): Located[][] | undefined {
  const gaps = [...items, { start: end - 1 }].map((item, i) => ({
    start: items[i - 1]?.end ?? start + 1,
    end: item.start,
  }));
  const written = gaps.map((gap) => text.slice(gap.start, gap.end));
  if (written.every((gap) => /^[\s,]*$/.test(gap))) return items.map((item) => [item]);
  if (written.some((gap) => !gap.includes("\n") || gap.includes("/*") || /\n\s*,/.test(gap))) return undefined;
  return items.map((item, i) => {
    const above = {
      start: text.indexOf("\n", (gaps[i] as Located).start) + 1,
      end: text.lastIndexOf("\n", item.start) + 1,
    };
    const [, comma = "", comment = ""] = /^([ \t]*,)?([^\r\n]*)/.exec(written[i + 1] ?? "") ?? [];
    const beside = item.end + comma.length;
    return [above, item, { start: beside, end: beside + comment.length }];
  });
}

export function reorder(edits: Edits, [{ path, text, entries }, order]: Reordering): void {
  for (const [to, from] of order.entries()) {
    if (from === to) continue;
    for (const [i, place] of (entries[to] ?? []).entries()) {
      const { start, end } = entries[from]?.[i] ?? place;
      if (start < end || place.start < place.end) edits.replace(path, place, text.slice(start, end));
    }
  }
}

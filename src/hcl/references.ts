import { argumentsOf, asLookup, attributeOf, bare, constantOf, type Expr, nameOf, walk } from "./parse/ast.ts";
import type { ModuleSource, Site, SourceFile } from "./tree.ts";

/** An expression with what is needed to read on from it. `calls` leads from the root to its module. */
export interface Reading {
  expr: Expr;
  file: SourceFile;
  module: ModuleSource;
  calls: Site[];
}

export const readingOf = (site: Site, expr: Expr, calls: Site[] = []): Reading => ({
  expr,
  file: site.file,
  module: site.module,
  calls,
});

/** What a name stands for: a local's expression, or the argument that a module's variable is given. */
function definitionOf({ expr, module, calls }: Reading): Reading | undefined {
  const name = nameOf(bare(expr));
  const local = name && module.locals.get(name);
  if (local) return { expr: local.attribute.expr, file: local.file, module, calls };
  const call = calls.at(-1);
  const argument = call && name?.startsWith("var.") && attributeOf(call.block, name.slice(4));
  return argument ? readingOf(call, argument.expr, calls.slice(0, -1)) : undefined;
}

/** Every part of an expression, and of the locals and module arguments behind it. */
export function behind(start: Reading): Reading[] {
  const seen = new Set([start.expr]);
  const found: Reading[] = [];
  const queue = [start];
  for (const reading of queue) {
    for (const expr of walk(reading.expr)) {
      found.push({ ...reading, expr });
      const definition = definitionOf({ ...reading, expr });
      if (definition && !seen.has(definition.expr)) {
        seen.add(definition.expr);
        queue.push(definition);
      }
    }
  }
  return found;
}

/** Follows locals that merely rename something, within one module. */
export function throughLocals(reading: Reading, hops = 20): Reading {
  const inner = { ...reading, expr: bare(reading.expr) };
  const definition = hops > 0 && nameOf(inner.expr)?.startsWith("local.") ? definitionOf(inner) : undefined;
  return definition ? throughLocals(definition, hops - 1) : inner;
}

export const siteNamedBy = ({ expr, module }: Reading): Site | undefined => module.sites.get(nameOf(expr) ?? "");

/** Whether a name is `count`, `each`, or the variable of a loop or a `dynamic` block. */
export const isBound = (expr: Expr, module: ModuleSource): boolean =>
  expr.kind === "variable" &&
  !/^(var|local|data|path|terraform)$/.test(expr.name) &&
  !module.sites.has(nameOf(expr.parent ?? expr) ?? "");

export const readsSensitive = (reading: Reading): boolean =>
  behind(reading).some((part) => {
    const site = siteNamedBy(part);
    const isMarked = site?.block.type === "variable" && constantOf(attributeOf(site.block, "sensitive")?.expr) === true;
    return isMarked || argumentsOf(part.expr, "sensitive") !== undefined;
  });

/** The first variable of a loop is a position only over a list; over a map or a set it is a key. */
export function isListLike(reading: Reading): boolean {
  const inner = throughLocals(reading);
  const { expr } = inner;
  const site = siteNamedBy(inner);
  if (site?.block.type === "variable") {
    const type = attributeOf(site.block, "type")?.expr;
    return type?.kind === "call"
      ? /^(list|tuple)$/.test(type.name)
      : attributeOf(site.block, "default")?.expr.kind === "tuple";
  }
  if (expr.kind === "call")
    return /^(flatten|concat|sort|slice|keys|values|tolist|distinct|compact|range|setproduct|split|reverse)$/.test(
      expr.name,
    );
  return (
    expr.kind === "tuple" ||
    expr.kind === "splat" ||
    (expr.kind === "for" && !expr.key) ||
    (expr.kind === "attribute" && /^(names|ids|zone_ids)$/.test(expr.name) && !site)
  );
}

/** Whether a variable of a `for` expression is the position in a list rather than a member or a map's key. */
export function isLoopPosition(reading: Reading): boolean {
  const { expr } = reading;
  if (expr.kind !== "variable") return false;
  for (let outer = expr.parent; outer; outer = outer.parent) {
    if (outer.kind !== "for") continue;
    if (outer.keyName === expr.name) return isListLike({ ...reading, expr: outer.collection });
    if (outer.valueName === expr.name) return argumentsOf(bare(outer.collection), "range") !== undefined;
  }
  return false;
}

/** The lookup whose key holds `expr`, such as `var.azs[count.index % 3]`. */
export function lookupAround(expr: Expr): Expr | undefined {
  for (let inner = expr, outer = expr.parent; outer; inner = outer, outer = outer.parent) {
    if (asLookup(outer)?.key === inner) return outer;
    const isArithmetic =
      outer.kind === "operation" ||
      bare(outer) !== outer ||
      (outer.kind === "call" && /^(floor|ceil|tonumber|min|max)$/.test(outer.name));
    if (!isArithmetic) return undefined;
  }
  return undefined;
}

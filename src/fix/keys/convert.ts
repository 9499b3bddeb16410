import { groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { attributeOf, constantOf, type Expr, namesIn, repetitionOf } from "../../hcl/parse/ast.ts";
import { type ModuleSource, textOf } from "../../hcl/tree.ts";
import { at, type Context } from "../context.ts";
import type { Keying } from "./keying.ts";
import { referenceRewriter } from "./references.ts";
import { type Names, parseSnippet, type Replacer, render } from "./snippets.ts";
import { allUses, type Use } from "./uses.ts";

/** Puts a pin in place of an expression. `original` gives that expression, rewritten for the new keys. */
export type PinWriter = (original: () => string) => string;

/** Writes the new keys and the pins into every module that has some. */
export function rewriteModules(
  context: Context,
  keyings: Keying[],
  pins: Map<ModuleSource, Map<Expr, PinWriter>>,
  edits: Edits,
  names: Names,
): void {
  const byModule = groupBy(keyings, ({ lead }) => lead.module);
  for (const module of new Set([...byModule.keys(), ...pins.keys()])) {
    rewriteModule(context, module, byModule.get(module) ?? [], pins.get(module) ?? new Map(), edits, names);
  }
}

function rewriteModule(
  context: Context,
  module: ModuleSource,
  keyings: Keying[],
  pins: Map<Expr, PinWriter>,
  edits: Edits,
  names: Names,
): void {
  const targets = new Map(
    keyings.flatMap((keying) => keying.sites.map((site) => [site.name, { site, keying }] as const)),
  );
  const uses = allUses(module).filter((use) => !isAddress(use, targets));
  const rewritten = (use: Use): string => {
    const own = use.site && targets.get(use.site.name);
    const replacers = [referenceRewriter(context, targets, use), ...(own ? [own.keying.inside(own.site)] : [])];
    const plain: Replacer = (...args) =>
      replacers.reduce<string | undefined>((text, replace) => text ?? replace(...args), undefined);
    const { text } = use.file;
    return render(
      { text, expr: use.attribute.expr },
      (expr, ...rest) => pins.get(expr)?.(() => render({ text, expr }, plain)) ?? plain(expr, ...rest),
    );
  };
  const ordinary = uses.filter(
    ({ site, attribute }) => !site || !targets.has(site.name) || attribute !== repetitionOf(site.block),
  );
  // A first pass shows what each block needs from `each.value`.
  for (const use of ordinary) rewritten(use);
  for (const keying of keyings) keying.settle();

  for (const use of ordinary) {
    const text = rewritten(use);
    if (text === textOf(use.file, use.attribute.expr)) continue;
    if (runsOnDestroy(use) && /\beach\.value\b/.test(text)) {
      throw new Declined(
        `a destroy-time provisioner (${at(use.file, use.attribute)}) reads count.index, and may not read each.value`,
      );
    }
    edits.replace(use.file.path, use.attribute.expr, text);
  }
  const rewrite = (text: string): string =>
    render(parseSnippet(context.tree, text), referenceRewriter(context, targets, undefined));
  for (const keying of keyings) keying.declare(edits, names, rewrite);
}

/** `moved`, `import` and `removed` blocks hold addresses, not expressions. A move to an old index still chains. */
function isAddress({ blocks: [block], attribute, file }: Use, targets: Map<string, unknown>): boolean {
  if (!block || !["moved", "import", "removed"].includes(block.type) || !["from", "to"].includes(attribute.name))
    return false;
  const name = namesIn(attribute.expr).find((one) => targets.has(one));
  const isFromNoKey = attribute.expr.kind !== "index" && block.type === "moved";
  const isHarmless = block.type === "moved" && (attribute.name === "to" || isFromNoKey || name?.startsWith("module."));
  if (name && !isHarmless)
    throw new Declined(`the ${block.type} block at ${at(file, block)} names ${name} by its old keys`);
  return true;
}

function runsOnDestroy({ blocks }: Use): boolean {
  return blocks.some((block) => {
    const when = block.type === "provisioner" ? attributeOf(block, "when")?.expr : undefined;
    return (when?.kind === "variable" ? when.name : constantOf(when)) === "destroy";
  });
}

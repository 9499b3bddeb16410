import { groupBy, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { attributeOf, constantOf, type Expr, namesIn, repetitionOf } from "../../hcl/parse/ast.ts";
import { type ModuleSource, type Site, textOf } from "../../hcl/tree.ts";
import { at, type Context } from "../context.ts";
import type { Writing } from "../writing.ts";
import { declareGivenNames } from "./given-names.ts";
import type { Keyings } from "./groups.ts";
import type { Keying } from "./keying.ts";
import { referenceRewriter, type Target } from "./references.ts";
import { isWithin, parseSnippet, type Replacer, render } from "./snippets.ts";
import { testUses } from "./test-files.ts";
import { allUses, type Use } from "./uses.ts";

/**
 * Puts a pin in place of an expression. `rewritten` gives any text of the same block, such as that expression, as it
 * reads with the new keys.
 */
export type PinWriter = (rewritten: (expr: Expr) => string) => string;

/** Writes the new keys and the pins into every module that has some. Gives the `for_each` of each converted block. */
export function rewriteModules(
  context: Context,
  { all, locals }: Keyings,
  pins: Map<ModuleSource, Map<Expr, PinWriter>>,
  writing: Writing,
): Map<Site, string> {
  const byModule = groupBy(all, ({ lead }) => lead.module);
  const given = unique(all.flatMap(({ parts }) => parts.flatMap((part) => part.given ?? [])));
  const modules = unique([...byModule.keys(), ...pins.keys()]).map(
    (module) => new ModuleRewrite(context, module, byModule.get(module) ?? [], pins.get(module) ?? new Map()),
  );
  for (const module of modules) module.survey();
  for (const own of locals.values()) own.isOpen = true;
  const updated = (module: ModuleSource, text: string): string =>
    modules.find((one) => one.module === module)?.updated(text) ?? text;
  const repetitions = modules.flatMap(({ module, keyings }) =>
    keyings.flatMap((keying) => [...keying.declareRepetitions((text) => updated(module, text))]),
  );
  for (const module of modules) module.write(writing);
  for (const names of given) declareGivenNames(names, writing, (call, text) => updated(call.module, text));
  for (const [module, own] of locals) own.declare((text) => updated(module, text));
  return new Map(repetitions);
}

class ModuleRewrite {
  private readonly targets: Map<string, Target>;
  private readonly uses: Use[];

  constructor(
    private readonly context: Context,
    readonly module: ModuleSource,
    readonly keyings: Keying[],
    private readonly pins: Map<Expr, PinWriter>,
  ) {
    const targets = new Map(keyings.flatMap((keying) => keying.sites.map((site) => [site.name, { site, keying }])));
    const isRepetition = ({ site, attribute }: Use): boolean =>
      !!site && targets.has(site.name) && attribute === repetitionOf(site.block);
    for (const { site } of targets.values()) {
      const file = module.opaque.find(({ text }) => site.block.labels.every((label) => text.includes(label)));
      if (file) throw new Declined(`${file.name} ${file.why}, and may refer to ${site.name}`);
    }
    this.targets = targets;
    this.uses = [
      ...allUses(module).filter((use) => !isAddress(use, targets) && !isRepetition(use)),
      ...testUses(context.tree, module, [...targets.keys()]),
    ];
  }

  /** Shows each keying what its blocks need from `each.value`. */
  survey(): void {
    for (const use of this.uses) this.rewritten(use);
    for (const keying of this.keyings) keying.settle();
  }

  write({ edits }: Writing): void {
    for (const use of this.uses) {
      const text = this.rewritten(use);
      if (text === textOf(use.file, use.attribute.expr)) continue;
      if (runsOnDestroy(use) && /\b(each\.value|var\.|local\.)/.test(text)) {
        throw new Declined(
          `a destroy-time provisioner (${at(use.file, use.attribute)}) reads count.index, and may only read each.key`,
        );
      }
      edits.replace(use.file.path, use.attribute.expr, text);
    }
  }

  /** A text that was composed from old source, with its references to converted blocks brought up to date. */
  updated(text: string): string {
    return render(parseSnippet(this.context.tree, text), referenceRewriter(this.context, this.targets, undefined));
  }

  private rewritten(use: Use): string {
    const own = use.site && this.targets.get(use.site.name);
    const references = referenceRewriter(this.context, this.targets, use);
    const inside = own?.keying.inside(own.site, use);
    const { text } = use.file;
    const within =
      (pinned: Expr | undefined): Replacer =>
      (expr, ...rest) => {
        const pin = expr === pinned ? undefined : this.pins.get(expr);
        if (pin) return pin((part) => render({ text, expr: part }, within(expr)));
        // A lookup that holds a pin must stay where it is.
        const holdsPin = [...this.pins.keys()].some((one) => one !== expr && isWithin(one, (outer) => outer === expr));
        return references(expr, ...rest) ?? (holdsPin ? undefined : inside?.(expr, ...rest));
      };
    return render({ text, expr: use.attribute.expr }, within(undefined));
  }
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

import { Declined } from "../../base/errors.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import {
  type Attribute,
  argumentsOf,
  asLookup,
  bare,
  type Expr,
  type ExprOf,
  nameOf,
  namesIn,
  repetitionOf,
  walk,
} from "../../hcl/parse/ast.ts";
import { readingOf, throughLocals } from "../../hcl/references.ts";
import { type Site, type SourceFile, textOf } from "../../hcl/tree.ts";
import { at, type Context } from "../context.ts";
import type { KeyPart } from "./key-parts.ts";
import type { Keying } from "./keying.ts";
import {
  asOperand,
  interpolated,
  lastName,
  normalised,
  parseSnippet,
  type Replacer,
  render,
  replacingName,
  singular,
} from "./snippets.ts";
import { allUses } from "./uses.ts";

/** A `for_each` whose keys are positions, as a loop: `{ for position, element in list : key => value }`. */
interface Loop {
  position: string | undefined;
  element: string;
  list: string;
  key: string;
  value: string;
  condition: string;
  /** Where the loop is written. */
  file: SourceFile;
  expr: Expr;
}

function loopOf(site: Site): Loop | undefined {
  const { file, expr } = throughLocals(readingOf(site, (repetitionOf(site.block) as Attribute).expr));
  const write = (part: Expr): string => textOf(file, part);
  const [keys, list] = argumentsOf(expr, "zipmap") ?? [];
  if (keys && list && write(keys) === `range(length(${write(list)}))`) {
    const element = singular(lastName(write(list)));
    return { position: "i", element, list: write(list), key: "i", value: element, condition: "", file, expr };
  }
  const inner = bare(argumentsOf(expr, "toset")?.[0] ?? expr);
  if (inner.kind !== "for" || inner.groups) return undefined;
  const { keyName: position, valueName: element, collection, key, value, condition } = inner as ExprOf<"for">;
  const filter = condition ? ` if ${write(condition)}` : "";
  return {
    position,
    element,
    list: write(collection),
    key: write(key ?? value),
    value: write(value),
    condition: filter,
    file,
    expr,
  };
}

/** Gives a position-keyed `for_each` a stable key, and leaves its values as they are. */
export class EachKeying implements Keying {
  private readonly loops = new Map<Site, Loop>();
  private readonly loop: Loop;
  private readonly key: string;

  constructor(
    private readonly context: Context,
    readonly sites: Site[],
    readonly lead: Site,
    readonly parts: KeyPart[],
  ) {
    const cannotFollow = (site: Site): Declined =>
      new Declined(`it cannot follow the for_each of ${site.name} (${at(site.file, site.block)})`);
    for (const site of sites.filter((one) => !this.chainsOn(one))) {
      const loop = loopOf(site);
      if (!loop) throw cannotFollow(site);
      this.loops.set(site, loop);
    }
    const loop = this.loops.get(lead);
    const stranger = [...this.loops].find(([, { list, key }]) => list !== loop?.list || key !== loop.key);
    if (!loop || stranger) throw cannotFollow(stranger?.[0] ?? lead);
    this.loop = loop;
    this.key = interpolated(parts.map((part) => this.inLoopTerms(part)));
  }

  /** `for_each = aws_subnet.private` takes the new keys by itself. */
  private chainsOn(site: Site): boolean {
    const name = nameOf(bare((repetitionOf(site.block) as Attribute).expr));
    return this.sites.some((other) => other.name === name);
  }

  private inLoopTerms(part: KeyPart): string {
    const { tree } = this.context;
    const { position, element, list, key, value } = this.loop;
    const given = parseSnippet(tree, value);
    const substituted = render(part, (expr) => {
      const field =
        expr.kind === "attribute" && nameOf(expr.of) === "each.value" && given.expr.kind === "object"
          ? given.expr.items.find((item) => item.key.kind === "literal" && item.key.value === expr.name)
          : undefined;
      if (field) return render({ ...given, expr: field.value });
      const text = { "each.key": key, "each.value": value }[nameOf(expr) ?? ""];
      return text && asOperand(tree, text.replace(/^tostring\((\w+)\)$/, "$1"));
    });
    return render(parseSnippet(tree, substituted), (expr, _, text) =>
      asLookup(expr) && normalised({ text, expr }).replace(/tonumber\((\w+)\)/, "$1") === `${list}[${position}]`
        ? element
        : undefined,
    );
  }

  private header(...parts: string[]): string {
    const { position, element, list, condition } = this.loop;
    const isUsed = walk(
      parseSnippet(this.context.tree, `[${[...parts, condition.slice(4)].filter(Boolean)}]`).expr,
    ).some((expr) => expr.kind === "variable" && expr.name === position);
    return `for ${isUsed ? `${position}, ` : ""}${element} in ${list} :`;
  }

  inside(site: Site): Replacer {
    const [only] = this.parts.length === 1 && site === this.lead ? this.parts.map(normalised) : [];
    return (expr, _, text) => {
      if (nameOf(expr) === "each.key") {
        // The old key was a string, even where it is now worked out as a number.
        const outer = expr.parent;
        const converts =
          outer &&
          (outer.kind === "template" ||
            outer.kind === "call" ||
            outer.kind === "index" ||
            (outer.kind === "operation" && !outer.operator.endsWith("=")));
        return converts ? this.oldKey(site) : `tostring(${this.oldKey(site)})`;
      }
      const usesOldKey = namesIn(expr).includes("each.key");
      return usesOldKey && normalised({ text, expr }) === only ? "each.key" : undefined;
    };
  }

  private oldKey(site: Site): string {
    const { position, element, list, key, value } = this.loops.get(site) ?? { ...this.loop, value: "" };
    if (value === key) return "each.value";
    const { tree } = this.context;
    if (value !== element)
      return `{ ${this.header(this.key, key)} ${this.key} => ${key}${this.loop.condition} }[each.key]`;
    const withElement = render(parseSnippet(tree, key), replacingName(element, "each.value"));
    return render(parseSnippet(tree, withElement), replacingName(position ?? "", `index(${list}, each.value)`));
  }

  isOwnIndex(site: Site, index: Expr): boolean {
    return nameOf(bare(index)) === "each.key" && this.sites.includes(site);
  }

  keyAt(index: string): string {
    const { position, element, list, key, condition } = this.loop;
    const isPlain = key.replace(/^tostring\((\w+)\)$/, "$1") === position;
    if (!isPlain) return `{ ${this.header(key, this.key)} ${key} => ${this.key}${condition} }[${index}]`;
    const { tree } = this.context;
    const number = index.replace(/^"(\d+)"$/, "$1");
    const withElement = render(
      parseSnippet(tree, this.key),
      replacingName(element, `${asOperand(tree, list)}[${position}]`),
    );
    return render(parseSnippet(tree, withElement), replacingName(position, asOperand(tree, number)));
  }

  inOrder(site: Site, suffix: string): string {
    // Terraform sorts keys as text, so "10" comes before "2".
    const areFew = this.context.scopesOf(site.module).every((scope) => this.context.instances(scope, site).length < 10);
    if (!areFew) return `values(${this.asBefore(site)})${suffix && `[*]${suffix}`}`;
    return `[${this.header(this.key)} ${site.name}[${this.key}]${suffix}${this.loop.condition}]`;
  }

  asBefore(site: Site): string {
    const { key, condition } = this.loop;
    return `{ ${this.header(key, this.key)} ${key} => ${site.name}[${this.key}]${condition} }`;
  }

  /** The values stay as they are, so there is nothing to choose. */
  settle(): void {}

  declare(edits: Edits): void {
    for (const [site, loop] of this.loops) {
      const { expr } = repetitionOf(site.block) as Attribute;
      const value = render(parseSnippet(this.context.tree, loop.value), replacingName(loop.element, this.loop.element));
      const isInPlace = bare(expr) === loop.expr || this.onlyFeedsUs(nameOf(bare(expr)));
      const text = `{ ${this.header(this.key, value)} ${this.key} => ${value}${loop.condition} }`;
      if (!isInPlace) edits.replace(site.file.path, expr, text);
      else if (
        loop.expr.kind !== "for" ||
        !loop.expr.key ||
        value !== loop.value ||
        !textOf(loop.file, loop.expr).includes("\n")
      )
        edits.replace(loop.file.path, loop.expr, text);
      else edits.replace(loop.file.path, loop.expr.key, this.key);
    }
  }

  private onlyFeedsUs(local: string | undefined): boolean {
    const ours = new Set(this.sites.map(({ block }) => repetitionOf(block)));
    return allUses(this.lead.module).every(
      ({ attribute }) => ours.has(attribute) || !namesIn(attribute.expr).includes(local ?? ""),
    );
  }
}

import { type Attribute, asLookup, bare, type Expr, nameOf, namesIn, repetitionOf, walk } from "../../hcl/parse/ast.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { joinNames, nounOfBlock, plural } from "../names.ts";
import type { Writing } from "../writing.ts";
import type { KeyPart } from "./key-parts.ts";
import type { Keying } from "./keying.ts";
import { isByPosition, type Loop, loopOf } from "./loops.ts";
import type { NewLocals } from "./new-locals.ts";
import {
  asOperand,
  interpolated,
  isWithin,
  normalised,
  parseSnippet,
  type Replacer,
  render,
  replacingName,
} from "./snippets.ts";
import { allUses } from "./uses.ts";

const LONGEST_KEY = 60;

/** Gives a position-keyed `for_each` a stable key, and leaves its values as they are. */
export class EachKeying implements Keying {
  private readonly loops: Map<Site, Loop>;
  private readonly loop: Loop;
  private readonly spelledKey: string;

  constructor(
    private readonly context: Context,
    readonly sites: Site[],
    readonly lead: Site,
    readonly parts: KeyPart[],
    private readonly writing: Writing,
    private readonly locals: NewLocals,
  ) {
    this.loops = new Map(sites.filter((site) => !this.chainsOn(site)).map((site) => [site, loopOf(site)]));
    this.loop = loopOf(lead);
    this.spelledKey = interpolated(parts.map((part) => this.inLoopTerms(part)));
  }

  /** The new key in terms of the loop. A long one is worked out once, in a map from the old keys. */
  private get key(): string {
    return this.spelledKey.length > LONGEST_KEY ? `${this.newKeys}[${this.loop.key}]` : this.spelledKey;
  }

  private get newKeys(): string {
    return this.namedMap(this.loop.key, this.spelledKey, "keys");
  }

  private namedMap(from: string, to: string, noun: string): string {
    const map = `{ ${this.header(from, to)} ${from} => ${to}${this.loop.condition} }`;
    return this.locals.named(
      map,
      [joinNames(nounOfBlock(this.lead), noun), joinNames(this.lead.name, noun)],
      this.lead,
    );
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
    const isList = Array.isArray(this.context.sampleOf(this.lead, parseSnippet(tree, list).expr));
    if (value !== element || !isList) return `${this.namedMap(this.key, key, "positions")}[each.key]`;
    const withElement = render(parseSnippet(tree, key), replacingName(element, "each.value"));
    return render(parseSnippet(tree, withElement), replacingName(position ?? "", `index(${list}, each.value)`));
  }

  isOwnIndex(site: Site, index: Expr): boolean {
    return nameOf(bare(index)) === "each.key" && this.sites.includes(site);
  }

  instanceAt(site: Site, index: string): string {
    const { position = "", element, list } = this.loop;
    const { tree } = this.context;
    const isPlain = isByPosition(this.loop) && this.spelledKey === this.key;
    if (!isPlain) return `${site.name}[${this.newKeys}[${index}]]`;
    const number = index.replace(/^"(\d+)"$/, "$1");
    const withElement = render(
      parseSnippet(tree, this.key),
      replacingName(element, `${asOperand(tree, list)}[${position}]`),
    );
    return `${site.name}[${render(parseSnippet(tree, withElement), replacingName(position, asOperand(tree, number)))}]`;
  }

  inOrder(site: Site, suffix: string): string {
    // Terraform sorts keys as text, so "10" comes before "2", and only plain positions follow the list.
    const areFew = this.context.scopesOf(site.module).every((scope) => this.context.instances(scope, site).length < 10);
    if (!areFew || !isByPosition(this.loop)) return `values(${this.asBefore(site)})${suffix && `[*]${suffix}`}`;
    return `[${this.header(this.key)} ${site.name}[${this.key}]${suffix}${this.loop.condition}]`;
  }

  asBefore(site: Site, _around = "", isLoopedOver = false): string {
    const map = this.byOldKey(site);
    return isLoopedOver ? this.locals.named(map, [`${plural(nounOfBlock(site))}_by_position`], site, true) : map;
  }

  private byOldKey(site: Site): string {
    const { key, condition } = this.loop;
    if (this.key !== this.spelledKey) return `{ for old_key, key in ${this.newKeys} : old_key => ${site.name}[key] }`;
    return `{ ${this.header(key, this.key)} ${key} => ${site.name}[${this.key}]${condition} }`;
  }

  /** The values stay as they are, so there is nothing to choose. */
  settle(): void {}

  declareRepetitions(rewrite: (text: string) => string): Map<Site, string> {
    const { edits } = this.writing;
    const written = new Map<Site, string>();
    for (const site of this.sites) {
      const { expr } = repetitionOf(site.block) as Attribute;
      const loop = this.loops.get(site);
      written.set(site, textOf(site.file, expr));
      if (!loop) continue;
      const value = render(parseSnippet(this.context.tree, loop.value), replacingName(loop.element, this.loop.element));
      const map = (condition: string): string =>
        rewrite(`{ ${this.header(this.key, value)} ${this.key} => ${value}${condition} }`);
      const isInline = isWithin(loop.expr, (outer) => outer === expr);
      const isInPlace = isInline || this.onlyFeedsUs(nameOf(bare(expr)));
      if (isInline || !isInPlace) written.set(site, map(loop.condition));
      // A loop that is laid out over several lines keeps its layout.
      const key = loop.expr.kind === "for" && value === loop.value ? loop.expr.key : undefined;
      const keepsLayout = key && textOf(loop.file, loop.expr).includes("\n") && rewrite(loop.list) === loop.list;
      // A set beside an empty list cannot simply become a map.
      const isSetBehindSwitch = loop.condition !== loop.ownCondition && loop.expr.kind !== "for";
      if (!isInPlace || isSetBehindSwitch) edits.replace(site.file.path, expr, map(loop.condition));
      else if (keepsLayout) edits.replace(loop.file.path, key, this.key);
      else edits.replace(loop.file.path, loop.expr, map(loop.ownCondition));
    }
    return written;
  }

  private onlyFeedsUs(local: string | undefined): boolean {
    const ours = new Set(this.sites.map(({ block }) => repetitionOf(block)));
    return allUses(this.lead.module).every(
      ({ attribute }) => ours.has(attribute) || !namesIn(attribute.expr).includes(local ?? ""),
    );
  }
}

import { cached, present } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { asLookup, attributeOf, bare, constantOf, type Expr, nameOf, namesIn, walk } from "../../hcl/parse/ast.ts";
import { behind, readingOf, siteNamedBy } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { joinNames, listName, loopVariable, nounOfBlock, nounOfEntry, plural, singular, wordsOf } from "../names.ts";
import type { KeyPart } from "./key-parts.ts";
import type { NewLocals } from "./new-locals.ts";
import { behindSwitch, countOf, guardOf, lengthId, lengthsIn, type Size, sizeOf, sizeOfBlock } from "./sizes.ts";
import { asOperand, interpolated, isPosition, normalised, oneLine, parseSnippet, render } from "./snippets.ts";

/** A list with one entry for each instance of a counted block, in their old order. */
export interface Members {
  /** The list, or a reference to a new local that holds it. */
  list(user: Site): string;
  /** A condition without which the block has no instances. */
  guard: string | undefined;
}

const LONGEST_LIST = 60;
const NUMBER_WORD = /^(count|quantity|num|number|len|length|of|max|min|total)$/;

/** A key in terms of `count.index`, and the lists of members over which it can be written as a loop. */
export class CountedKey {
  /** The list that all parts of the key are looked up in, if there is just one. Otherwise a list of keys is made. */
  readonly source: string | undefined;
  /** What an entry is called. */
  readonly noun: string;
  /** Whether an entry is its own key. */
  readonly isPlain: boolean;
  /** Whether the entries are strings, which `each.key` can stand for. */
  readonly isText: boolean;
  private readonly sourceId: string | undefined;
  private readonly bySize = new Map<string, Members>();

  constructor(
    private readonly context: Context,
    private readonly lead: Site,
    private readonly parts: KeyPart[],
    private readonly locals: NewLocals,
  ) {
    const lists = parts.flatMap(({ text, expr, given }) =>
      given && text.includes("[count.index]")
        ? [parseSnippet(context.tree, `var.${given.beside}`)]
        : walk(expr)
            .filter((part) => nameOf(part) === "count.index" && !isFallback(part))
            .map(({ parent }) => {
              const lookup = parent && asLookup(parent);
              return lookup && isPosition(lookup.key) ? { text, expr: bare(lookup.list) } : undefined;
            }),
    );
    const [list] = new Set(lists.map((one) => one && normalised(one))).size === 1 ? lists : [];
    this.source = list && oneLine(list);
    this.sourceId = list && normalised(list);
    const entry = list && parseSnippet(context.tree, `${asOperand(context.tree, oneLine(list))}[count.index]`);
    const sample = entry && context.sampleOf(lead, entry.expr);
    this.noun = this.source ? nounOfEntry(this.source, sample) : "key";
    this.isPlain = !list || this.of("entry", "i") === "entry";
    this.isText = !list || typeof sample === "string";
  }

  /** What a member is called in a sentence or a name. A range or a key is only what it is known by. */
  get memberNoun(): string {
    return /^(key|item|cidr|range|prefix|name|id)$/.test(this.noun) ? nounOfBlock(this.lead) : this.noun;
  }

  /** What its pinned position is called. A port is a number itself. */
  get numberNoun(): string {
    return this.isPlain && !this.isText ? "offset" : "number";
  }

  /** Whether an expression is the entry of the source at the block's own position. */
  isEntry(expr: Expr, text: string): boolean {
    const lookup = asLookup(expr);
    return !!lookup && isPosition(lookup.key) && normalised({ text, expr: lookup.list }) === this.sourceId;
  }

  /** The key of an entry of a list of members. */
  of(entry: string, position: string): string {
    if (!this.source) return entry;
    const write = (part: KeyPart): string =>
      render(part, (expr, _, text) =>
        this.isEntry(expr, text) ? entry : nameOf(expr) === "count.index" ? position : undefined,
      );
    return interpolated(this.parts.map(write));
  }

  /** The header of a loop over some members, and the rest of it, which `body` writes. */
  loop(list: string, around: string, body: (key: string, entry: string, position: string) => string): string {
    const taken = `${around} ${list} ${this.parts.map(({ source }) => source)}`;
    const [position, entry] = [loopVariable("i", taken), loopVariable(this.noun, taken)];
    const rest = body(this.of(entry, position), entry, position);
    const needsPosition = new RegExp(`(?<![\\w.])${position}(?!\\w)`).test(rest.replace(/"[^"$]*"/g, ""));
    return `for ${needsPosition ? `${position}, ` : ""}${entry} in ${list} : ${rest}`;
  }

  /** Every entry of the source, if that can be read whatever the switches say. */
  get all(): Members | undefined {
    return this.source && !this.isOptional(this.source) ? this.whole(this.source) : undefined;
  }

  membersOf(site: Site): Members {
    return cached(this.bySize, (sizeOfBlock(site) as Size).id, () => {
      const { context, source } = this;
      const count = bare(countOf(site) as Expr);
      const { number, condition, isNegated } = behindSwitch(count);
      const size = sizeOf(readingOf(site, number));
      const isWhole = source && size.id === lengthId(parseSnippet(context.tree, source));
      if (!condition) return isWhole ? this.whole(source) : this.leading(site, count);
      if (!context.isPublic(site, condition)) throw sensitive(site);
      const guard = guardOf(site, condition, isNegated, size);
      // A list that may be null or an error while the switch is off has to stay behind it.
      if (isWhole && guard && (this.isOptional(source) || /\bnull\b|\b(can|try)\(/.test(guard)))
        return this.isText ? this.named(site, count, `${guard} ? ${source} : []`) : this.leading(site, count, false);
      // `var.enabled ? local.zone_count : 0` shares its list with the blocks that count `local.zone_count` alone.
      const isShared = this.bySize.has(size.id) || (nameOf(number)?.startsWith("local.") && lengthsIn(size).length > 0);
      if (!isWhole && !isShared) return this.leading(site, count);
      const inner = isWhole ? this.whole(source) : cached(this.bySize, size.id, () => this.leading(site, number));
      const guards = [guard, inner.guard].filter(present);
      const both = guards.map((one) => asOperand(context.tree, one)).join(" && ");
      return { list: inner.list, guard: guards.length > 1 ? both : guards[0] };
    });
  }

  private whole(source: string): Members {
    const wanted = [nounOfBlock(this.lead), listName(source)].map((stem) => joinNames(stem, plural(this.noun)));
    // A list that is made from other blocks is named too, so that its references are rewritten in one place.
    const readsBlock = namesIn(parseSnippet(this.context.tree, source).expr).some((name) =>
      /^(resource|module)$/.test(this.lead.module.sites.get(name)?.block.type ?? ""),
    );
    const isNamed = source.length > LONGEST_LIST || (readsBlock && source.includes("*"));
    return { list: (user) => (isNamed ? this.locals.named(source, wanted, user) : source), guard: undefined };
  }

  /** A new local with as many entries as the block counts: the first of the source, or else the keys themselves. */
  private leading(site: Site, number: Expr, maySlice = true): Members {
    const { source, context } = this;
    const count = this.countText(site, number, sizeOf(readingOf(site, number)));
    const i = loopVariable("i", `${count} ${this.parts.map(({ source }) => source)}`);
    const atPosition = (part: KeyPart): string => render(part, (expr) => (isPosition(expr) ? i : undefined));
    const entry = source ? `${asOperand(context.tree, source)}[${i}]` : interpolated(this.parts.map(atPosition));
    const isSlice = maySlice && source && !this.isOptional(source);
    const value = isSlice ? `slice(${source}, 0, ${count})` : `[for ${i} in range(${count}) : ${entry}]`;
    return this.named(site, number, value);
  }

  /** The list is called after the number that it stands for: `local.nat_gateway_count` gives `nat_gateway_zones`. */
  private named(site: Site, number: Expr, value: string): Members {
    const counted = wordsOf(nameOf(number)?.split(".")[1] ?? "").filter(
      (word) => word.length > 1 && !NUMBER_WORD.test(word),
    );
    const stems = [...(counted.length ? [singular(counted.join("_"))] : []), nounOfBlock(site), site.name];
    const wanted = stems.map((stem) => joinNames(stem, plural(this.noun)));
    return { list: (user) => this.locals.named(value, wanted, user), guard: undefined };
  }

  /** A sensitive length may size a `count` but no `for_each`. The plan shows the number of instances anyway. */
  private countText(site: Site, number: Expr, size: Size): string {
    const text = oneLine({ text: site.file.text, expr: number });
    if (this.context.isPublic(site, number)) return text;
    const variable = size.kind === "length" && site.module.sites.get(size.list);
    if (!variable || constantOf(attributeOf(variable.block, "sensitive")?.expr) !== true) throw sensitive(site);
    return `nonsensitive(length(${variable.name}))`;
  }

  /** A variable that is null by default, or an instance of a block that may be switched off. */
  private isOptional(list: string): boolean {
    const { expr } = parseSnippet(this.context.tree, list);
    return behind(readingOf(this.lead, expr)).some((part) => {
      const block = siteNamedBy(part)?.block;
      if (block?.type === "variable") return constantOf(attributeOf(block, "default")?.expr) === null;
      return !!block && part.expr.parent?.kind === "index" && walk(expr).includes(part.expr);
    });
  }
}

/** The position that an entry without a name falls back on. */
const isFallback = (position: Expr): boolean =>
  position.parent?.kind === "call" && /^(try|coalesce)$/.test(position.parent.name);

const sensitive = (site: Site): Declined =>
  new Declined(`the count of ${site.name} is sensitive, which a for_each may not be`);

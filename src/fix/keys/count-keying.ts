import { cached, groupBy } from "../../base/collections.ts";
import {
  type Attribute,
  argumentsOf,
  asLookup,
  type Expr,
  nameOf,
  namesIn,
  repetitionOf,
} from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { joinNames, listName, nounOfBlock, nounOfEntry, plural, singular } from "../names.ts";
import type { Writing } from "../writing.ts";
import { EachValue, isAlwaysRead, isParallelLookup } from "./each-value.ts";
import type { KeyPart } from "./key-parts.ts";
import type { Keying } from "./keying.ts";
import { CountedKey, type Members } from "./members.ts";
import type { NewLocals } from "./new-locals.ts";
import { fitsInto, type Size, sizeOfBlock } from "./sizes.ts";
import {
  asOperand,
  interpolated,
  isPosition,
  normalised,
  oneLine,
  parseSnippet,
  type Replacer,
  render,
  unordered,
} from "./snippets.ts";
import type { Use } from "./uses.ts";

const LONGEST_GUARD = 40;
const LONGEST_FOR_EACH = 80;

/** Turns `count` into `for_each`, for blocks that share a key. */
export class CountKeying implements Keying {
  readonly key: CountedKey;
  private readonly members: Map<Site, Members>;
  private readonly eachValues = new Map<Site, EachValue>();
  /** How often the instances of each block are listed. */
  private readonly listings = new Map<Site, number>();
  private isSettled = false;

  constructor(
    private readonly context: Context,
    readonly sites: Site[],
    readonly lead: Site,
    readonly parts: KeyPart[],
    private readonly writing: Writing,
    private readonly locals: NewLocals,
  ) {
    this.key = new CountedKey(context, lead, parts, locals);
    // A block that counts another takes over its members, so that one comes first.
    const countsBlock = ({ block }: Site): boolean =>
      namesIn((repetitionOf(block) as Attribute).expr).some((name) => sites.some((site) => site.name === name));
    const ordered = sites.toSorted((a, b) => Number(countsBlock(a)) - Number(countsBlock(b)));
    this.members = new Map(ordered.map((site) => [site, this.key.membersOf(site)]));
  }

  private membersOf(site: Site): Members {
    return this.members.get(site) as Members;
  }

  private valueIn(site: Site): EachValue {
    return cached(this.eachValues, site, () => new EachValue(!this.key.isText));
  }

  inside(site: Site, use: Use): Replacer {
    const { key, parts, context, lead } = this;
    const held = this.valueIn(site);
    // `each.key` is always a string, which an argument of any type would take for a change from a number.
    const [only] = parts.filter(({ expr }) => parts.length === 1 && typeof context.sampleOf(lead, expr) === "string");
    const whole = only && normalised(only);
    return (expr, _, text) => {
      if (nameOf(expr) === "count.index") return this.positionIn(site);
      if (!/^(index|attribute|call)$/.test(expr.kind) || !namesIn(expr).includes("count.index")) return undefined;
      const id = normalised({ text, expr });
      if (id === whole) return "each.key";
      if (key.isEntry(expr, text)) {
        held.holdsEntry = true;
        return "each.value";
      }
      if (isAlwaysRead(use, expr) && isParallelLookup(expr) && context.isPublic(site, expr)) {
        held.want(id, () => ({
          source: () => oneLine({ text, expr }),
          field: nounOfEntry(oneLine({ text, expr: asLookup(expr)?.list as Expr }), context.sampleOf(site, expr)),
        }));
      }
      return held.read(id);
    };
  }

  /** Where a block finds the instance of a block with other keys by its position, `each.value` holds that key. */
  linkedKeyIn(site: Site, use: Use, lookup: Expr, target: Site, other: CountKeying): string | undefined {
    const index = oneLine({ text: use.file.text, expr: asLookup(lookup)?.key as Expr });
    const id = `${target.name} ${lookup.kind} ${index}`;
    const source = (): string => other.keyAt(target, index, lookup.kind === "call");
    if (other.key.isPlain && isAlwaysRead(use, lookup))
      this.valueIn(site).want(id, () => ({ source, field: nounOfBlock(target) }));
    return this.valueIn(site).read(id);
  }

  settle(): void {
    this.isSettled = true;
    for (const held of this.eachValues.values()) held.settle();
  }

  /** What `count.index` was. */
  private positionIn(site: Site): string {
    const { key } = this;
    if (key.isPlain) return `index(${this.membersOf(site).list(site)}, ${key.isText ? "each.key" : "each.value"})`;
    const positions = this.mapOver(site, this.membersOf(site), (_, position) => position);
    const wanted = [key.noun, nounOfBlock(site)].map((stem) => joinNames(stem, "positions"));
    return `${this.locals.named(positions, wanted, site)}[each.key]`;
  }

  /** A member's number, from a local that is worked out once: its pin, or its position where there are no pins. */
  numberIn(site: Site, pins: string): string | undefined {
    const { all, memberNoun, numberNoun } = this.key;
    const numbers = all && this.mapOver(site, all, (_, position, key) => `lookup(${pins}, ${key}, ${position})`);
    return numbers && `${this.locals.named(numbers, [joinNames(memberNoun, plural(numberNoun))], site)}[each.key]`;
  }

  /** A member's pin, or else what the formula gives it. That is worked out in the `for_each`, or else in a local. */
  pinnedValueIn(site: Site, pins: string, formula: Expr, field: string, names: string[]): string {
    const key = interpolated(this.parts.map(({ source }) => source));
    const source = `lookup(${pins}, ${key}, ${oneLine({ text: site.file.text, expr: formula })})`;
    this.valueIn(site).want(pins, () => ({ source: () => source, field }));
    const value = this.valueIn(site).read(pins);
    if (value) return value;
    const values = this.mapOver(site, this.membersOf(site), (entry, i) => this.inLoop(source, entry, i), source);
    return `${this.locals.named(values, names, site)}[each.key]`;
  }

  private inLoop(source: string, entry: string, position: string): string {
    const { context, key, parts } = this;
    // Without one list to take them from, the loop goes over the keys themselves.
    const whole = !key.source && normalised(parseSnippet(context.tree, interpolated(parts.map((part) => part.source))));
    return render(parseSnippet(context.tree, source), (expr, _, text) => {
      if (key.isEntry(expr, text) || (whole && normalised({ text, expr }) === whole)) return entry;
      return nameOf(expr) === "count.index" ? position : undefined;
    });
  }

  /** A map from each key to a value, which is empty while the block is switched off. */
  private mapOver(
    site: Site,
    members: Members,
    value: (entry: string, position: string, key: string) => string,
    taken = "",
  ): string {
    const { guard } = members;
    // Objects of different shapes have no common type with `{}`, so a switch becomes a filter.
    const list = members.list(site);
    const filter = guard ? ` if ${guard}` : "";
    const around = `${guard ?? ""} ${this.valueIn(site).values.map(({ source }) => source())} ${taken}`;
    const loop = this.key.loop(list, around, (key, entry, i) => `${key} => ${value(entry, i, key)}${filter}`);
    return `{ ${loop} }`;
  }

  isOwnIndex(site: Site, index: Expr, target: Site, wraps: boolean): boolean {
    if (!isPosition(index) || !this.sites.includes(site)) return false;
    // `element` wraps around a shorter list, which a key cannot do.
    return !wraps || fitsInto(sizeOfBlock(site) as Size, sizeOfBlock(target) as Size);
  }

  instanceAt(site: Site, index: string, wraps: boolean): string {
    if (this.key.isPlain) return `${site.name}[${this.keyAt(site, index, wraps)}]`;
    this.listings.set(site, Number.POSITIVE_INFINITY);
    return this.pick(this.namedList(site), index, wraps);
  }

  private keyAt(site: Site, index: string, wraps: boolean): string {
    return this.pick(this.membersOf(site).list(site), index, wraps);
  }

  private pick(list: string, index: string, wraps: boolean): string {
    return wraps ? `element(${list}, ${index})` : `${asOperand(this.context.tree, list)}[${index}]`;
  }

  inOrder(site: Site, suffix: string, around: string, isLoopedOver = false): string {
    const { guard = "" } = this.membersOf(site);
    if (!this.isSettled) this.listings.set(site, (this.listings.get(site) ?? 0) + 1);
    const isShort = this.key.isPlain && guard.length <= LONGEST_GUARD;
    const mostInline = this.key.isPlain && !guard ? Number.POSITIVE_INFINITY : isShort ? 2 : 1;
    if (!isLoopedOver && (this.listings.get(site) ?? 0) <= mostInline) return this.listOf(site, suffix, around);
    return this.namedList(site) + (suffix && `[*]${suffix}`);
  }

  asBefore(site: Site, around: string, isLoopedOver = false): string {
    return this.inOrder(site, "", around, isLoopedOver);
  }

  private listOf(site: Site, suffix: string, around: string): string {
    const { list, guard } = this.membersOf(site);
    const filter = guard ? ` if ${guard}` : "";
    return `[${this.key.loop(list(site), `${around} ${guard}`, (key) => `${site.name}[${key}]${suffix}${filter}`)}]`;
  }

  private namedList(site: Site): string {
    const things = plural(nounOfBlock(site));
    const wanted = [joinNames("ordered", things), joinNames(things, "in_order")];
    return this.locals.named(this.listOf(site, "", ""), wanted, site, true);
  }

  private repetitionOf(site: Site): string {
    const { key, context } = this;
    const members = this.membersOf(site);
    const { holdsEntry, values } = this.valueIn(site);
    const [first, ...others] = values;
    if (!first && !holdsEntry && key.isPlain) {
      const set = `toset(${unordered(parseSnippet(context.tree, members.list(site)))})`;
      return members.guard ? `${members.guard} ? ${set} : []` : set;
    }
    const [map] = argumentsOf(parseSnippet(context.tree, members.list(site)).expr, "keys") ?? [];
    const mapText = map && members.list(site).slice("keys(".length, -1);
    const id = (source: string): string => normalised(parseSnippet(context.tree, source));
    const isItsValue = mapText && first && id(first.source()) === id(`values(${mapText})[count.index]`);
    if (isItsValue && !others.length && key.isPlain && !members.guard) return mapText;
    return this.mapOver(site, members, (element, position) => {
      const at = (source: () => string): string => this.inLoop(source(), element, position);
      if (!first) return element;
      const fields = [first, ...others].map(({ field, source }) => `${field} = ${at(source)}`);
      return others.length ? `{ ${fields.join(", ")} }` : at(first.source);
    });
  }

  declareRepetitions(rewrite: (text: string) => string): Map<Site, string> {
    const written = new Map<Site, string>();
    for (const [value, users] of groupBy(this.sites, (site) => this.repetitionOf(site))) {
      const [first] = users as [Site];
      const isLoop = parseSnippet(this.context.tree, value).expr.kind === "for";
      const hasValues = this.valueIn(first).values.length > 0;
      const isNamed =
        isLoop && ((users.length > 1 && !this.key.isPlain) || hasValues || value.length > LONGEST_FOR_EACH);
      for (const site of users) {
        const text = isNamed ? this.locals.named(value, this.namesOfMap(first, users), site) : rewrite(value);
        this.writing.edits.replace(site.file.path, repetitionOf(site.block) as Attribute, `for_each = ${text}`);
        written.set(site, text);
      }
    }
    return written;
  }

  /** `private_subnets` for one block's own map, and `pools_by_name` for one that several share. */
  private namesOfMap(site: Site, users: Site[]): string[] {
    const { key, parts } = this;
    const by = parts.length === 1 ? (key.isPlain ? key.noun : (parts[0]?.field ?? "key")) : "key";
    const own = plural(nounOfBlock(site));
    const byKey = (things: string): string => `${joinNames(things)}_by_${singular(things).endsWith(by) ? "key" : by}`;
    const shared = users.length > 1 && !this.valueIn(site).values.length && key.source;
    return [...(shared ? [byKey(listName(key.source as string))] : []), own, byKey(own)];
  }
}

import { groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import {
  type Attribute,
  argumentsOf,
  asLookup,
  bare,
  constantOf,
  type Expr,
  nameOf,
  repetitionOf,
  walk,
} from "../../hcl/parse/ast.ts";
import { readingOf, readsSensitive, throughLocals } from "../../hcl/references.ts";
import { type Site, textOf } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { addLocal } from "../pins/declarations.ts";
import type { KeyPart } from "./key-parts.ts";
import type { Keying } from "./keying.ts";
import {
  asOperand,
  interpolated,
  lastName,
  loopVariable,
  type Names,
  normalised,
  parseSnippet,
  type Replacer,
  render,
  replacingName,
  singular,
} from "./snippets.ts";

/** What a `count` counts: the whole list that the keys come from, perhaps behind a switch, or some other number. */
interface Domain {
  count: string;
  isList: boolean;
  guard: string | undefined;
}

/** What `each.value` has to hold. */
type Need = "nothing" | "element" | "position";

const isPosition = (expr: Expr): boolean => nameOf(bare(expr)) === "count.index";

/** `on ? n : 0` and `off ? 0 : n`. */
function behindSwitch(expr: Expr): { length: Expr; condition?: Expr; isNegated?: boolean } {
  if (expr.kind !== "conditional") return { length: expr };
  const { condition, yes, no } = expr;
  if (constantOf(no) === 0) return { length: yes, condition };
  return constantOf(yes) === 0 ? { length: no, condition, isNegated: true } : { length: expr };
}

export class CountKeying implements Keying {
  /** The list that all parts of the key are looked up in, if there is just one. */
  private readonly list: string | undefined;
  private readonly domains: Map<Site, Domain>;
  private readonly isText: boolean;
  private readonly needs = new Set<Need>();
  private holds: Need | undefined;

  constructor(
    private readonly context: Context,
    readonly sites: Site[],
    readonly lead: Site,
    readonly parts: KeyPart[],
  ) {
    const lists = parts.flatMap(({ text, expr }) =>
      walk(expr)
        .filter(isPosition)
        .map(({ parent }) => {
          const lookup = parent && asLookup(parent);
          return lookup && isPosition(lookup.key) ? render({ text, expr: lookup.list }) : undefined;
        }),
    );
    this.list = new Set(lists).size === 1 ? lists[0] : undefined;
    this.domains = new Map(sites.map((site) => [site, this.domainOf(site)]));
    this.isText = typeof context.sampleOf(lead, (parts[0] as KeyPart).expr) === "string";
    for (const [site, { isList, guard, count }] of this.domains) {
      const kept = isList ? guard : count;
      if (kept && !context.isPublic(site, parseSnippet(context.tree, kept).expr))
        throw new Declined(`the count of ${site.name} is sensitive, which a for_each may not be`);
    }
  }

  private domainOf(site: Site, hops = this.sites.length): Domain {
    const { expr } = repetitionOf(site.block) as Attribute;
    const reading = throughLocals(readingOf(site, expr));
    const write = (part: Expr): string => textOf(reading.file, part);
    const { length, condition, isNegated } = behindSwitch(reading.expr);
    const guard = condition && (isNegated ? `!${asOperand(this.context.tree, write(condition))}` : write(condition));
    const inner = throughLocals({ ...reading, expr: length });
    const counted = argumentsOf(inner.expr, "length")?.[0];
    const other =
      counted && this.sites.find(({ name }) => name === nameOf(counted.kind === "splat" ? counted.of : counted));
    if (other && other !== site && hops > 0) {
      const domain = this.domainOf(other, hops - 1);
      if (!guard) return domain;
      if (!domain.guard && domain.isList) return { count: textOf(site.file, expr), isList: true, guard };
    }
    const text = counted && textOf(inner.file, counted);
    // A sensitive length may size a count, but not a for_each.
    const isList =
      this.list !== undefined &&
      text !== undefined &&
      ([text, `keys(${text})`].includes(this.list) || readsSensitive(inner));
    return { count: textOf(site.file, expr), isList, guard: isList ? guard : undefined };
  }

  private domain(site: Site): Domain {
    return this.domains.get(site) as Domain;
  }

  private key(replace: Replacer): string {
    return interpolated(this.parts.map((part) => render(part, replace)));
  }

  private keyOfElement(element: string): string {
    return this.key((expr) => (asLookup(expr) && isPosition(asLookup(expr)?.key as Expr) ? element : undefined));
  }

  keyAt(index: string): string {
    if (this.list && this.domain(this.lead).isList && !/%/.test(index))
      return this.keyOfElement(`${asOperand(this.context.tree, this.list)}[${index}]`);
    const operand = asOperand(this.context.tree, index);
    return this.key((expr) =>
      nameOf(expr) === "count.index" ? (expr.parent?.kind === "operation" ? operand : index) : undefined,
    );
  }

  inside(site: Site): Replacer {
    // `each.key` is always a string, which an argument of any type would take for a change from a number.
    const [only] = this.parts.length === 1 && this.isText ? this.parts.map(normalised) : [];
    const map =
      this.list && argumentsOf(parseSnippet(this.context.tree, this.list).expr, "keys") && this.list.slice(5, -1);
    return (expr, _, text) => {
      if (nameOf(expr) === "count.index") return this.needing("position", "each.value");
      if (expr.kind !== "index" && expr.kind !== "attribute" && expr.kind !== "call") return undefined;
      if (normalised({ text, expr }) === only) return "each.key";
      const lookup = asLookup(expr);
      if (!lookup || !isPosition(lookup.key) || !this.domain(site).isList) return undefined;
      const list = render({ text, expr: lookup.list });
      if (map && list === `values(${map})` && this.keyOfElement("") === "") return `${map}[each.key]`;
      return list === this.list && this.holds !== "position" ? this.needing("element", "each.value") : undefined;
    };
  }

  private needing(need: Need, text: string): string {
    this.needs.add(need);
    return text;
  }

  isOwnIndex(site: Site, index: Expr, target: Site, wraps: boolean): boolean {
    if (!isPosition(index) || !this.sites.includes(site)) return false;
    const [own, other] = [this.domain(site), this.domain(target)];
    // `element` wraps around a shorter list, which a key cannot do.
    return !wraps || (own.isList && other.isList) || own.count === other.count;
  }

  inOrder(site: Site, suffix: string, around: string): string {
    const { isList, guard, count } = this.domain(site);
    const taken = `${around} ${this.key(() => undefined)} ${count}`;
    if (!isList) {
      const i = loopVariable("i", taken);
      return `[for ${i} in range(${count}) : ${site.name}[${this.keyAt(i)}]${suffix}]`;
    }
    const element = loopVariable(this.elementName, taken);
    return `[for ${element} in ${this.list} : ${site.name}[${this.keyOfElement(element)}]${suffix}${guard ? ` if ${guard}` : ""}]`;
  }

  asBefore(site: Site, around: string): string {
    return this.inOrder(site, "", around);
  }

  private get elementName(): string {
    const name = lastName(this.list ?? "");
    const last = singular(name).split("_").at(-1) as string;
    return this.list?.startsWith("keys(") ? "key" : singular(name) === name || !/^[a-z]/i.test(last) ? "item" : last;
  }

  settle(): void {
    const domains = [...this.domains.values()];

    const isSet = this.keyOfElement("") === "" && this.isText && !this.needs.has("element");
    const needsPosition =
      this.needs.has("position") || domains.some(({ isList, guard }) => !isList || (guard && !isSet));
    this.holds = needsPosition ? "position" : isSet ? "nothing" : "element";
  }

  private collection({ isList, count }: Domain): string {
    const taken = `${this.key(() => undefined)} ${count}`;
    const [i, element] = [loopVariable("i", taken), loopVariable(this.elementName, taken)];
    if (!isList) return `{ for ${i} in range(${count}) : ${this.keyAt(i)} => ${i} }`;
    if (this.holds === "nothing") return `toset(${this.list})`;
    const [names, value] = this.holds === "element" ? [element, element] : [`${i}, ${element}`, i];
    return `{ for ${names} in ${this.list} : ${this.keyOfElement(element)} => ${value} }`;
  }

  declare(edits: Edits, names: Names, rewrite: (text: string) => string): void {
    for (const [collection, users] of groupBy(this.sites, (site) => rewrite(this.collection(this.domain(site))))) {
      const [first] = users as [Site];
      // Behind a switch that is off, the list may be null: it stays behind the switch.
      const isShared = users.length > 1 && this.holds !== "nothing" && users.some((site) => !this.domain(site).guard);
      const name = isShared ? names.fresh(first.module, "local", this.localName) : undefined;
      const comment =
        this.holds === "position"
          ? "Each member's position, for lists that run in parallel. Instances are known by key."
          : undefined;
      if (name) addLocal(edits, users, name, collection, comment);
      for (const site of users) {
        const { guard } = this.domain(site);
        const base = name ? `local.${name}` : collection;
        const value = guard ? `${rewrite(guard)} ? ${base} : ${this.holds === "nothing" ? "[]" : "{}"}` : base;
        edits.replace(site.file.path, repetitionOf(site.block) as Attribute, `for_each = ${value}`);
      }
    }
  }

  private get localName(): string {
    const [part] = this.parts as [KeyPart];
    const list = lastName(this.list ?? render(part, replacingName("count.index", "0")));
    const field = this.parts.length === 1 && part.expr.kind === "attribute" ? part.expr.name : "key";
    return this.holds === "position" ? `${singular(list)}_positions` : `${list}_by_${field}`;
  }
}

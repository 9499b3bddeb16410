import { allDifferent, cached, groupBy, present, sum, unique } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import type { Pin } from "../../detect/incident.ts";
import type { Instance, Scope } from "../../hcl/evaluate/scope.ts";
import { isKnown, isMap, type Value } from "../../hcl/evaluate/value.ts";
import { type Expr, walk } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import { linksIn, type Run } from "../../hcl/what-if/run.ts";
import { newValue, roleOf } from "../../objects/features.ts";
import type { Context } from "../context.ts";
import { isQuantity, looksLikeId } from "../from-plan/keys.ts";
import { copiesOf, isWrittenList } from "../list-copies.ts";
import type { Variation } from "../list-experiments.ts";
import { type GivenNames, givenNamesFor, givenTo } from "./given-names.ts";
import { type KeyOfTarget, type KeySource, namingSources, roundSources } from "./key-sources.ts";
import { interpolated, parseSnippet, type Snippet } from "./snippets.ts";
import { areDifferentObjects, differAtAll, takenBy } from "./valid-inputs.ts";

/** One part of a key: an expression in terms of its block's `count.index` or `each`. */
export interface KeyPart extends Snippet, KeySource {
  /** The names that the module's callers have to give, if the part is taken from those. */
  given?: GivenNames | undefined;
}

export interface Hints {
  /** The blocks that hold the same members. An input that one of them rejects need not have keys. */
  mates: Site[];
  /** Values that stay at their position in today's plan, and so name nothing. */
  pins: Pin[];
  keyOfTarget: KeyOfTarget;
}

export function valuesOf(scope: Scope, instances: Instance[], parts: KeyPart[]): string[] | undefined {
  const overrides = parts.map(({ given, expr, text }) => {
    // An experiment changes a list where the source spells it out, so that is where a part has to read it.
    const lists = walk(expr).flatMap((list) => {
      const [original] = isWrittenList(list) ? copiesOf(scope.module, { text, expr: list }) : [];
      const value = original && scope.evaluate(original);
      return isKnown(value) ? [[list, value] as const] : [];
    });
    return new Map<Expr, Value>([...lists, ...(given ? givenTo(scope, given, expr) : [])]);
  });
  const keys = instances.map((instance) => {
    const values = parts.map(({ expr }, i) => scope.evaluate(expr, instance, overrides[i]));
    return values.every((value) => (typeof value === "string" && value !== "") || typeof value === "number")
      ? values.join(":")
      : undefined;
  });
  return keys.every(present) ? keys : undefined;
}

/** From the best kind of key to the worst. */
const KINDS = ["name", "entry", "identity", "other", "id", "range"] as const;
type Kind = (typeof KINDS)[number];

/** `topic:subscription` reads as a path does. */
function parentFirst(a: KeyPart, b: KeyPart): number {
  const isParent = ({ feeds }: KeyPart): boolean =>
    !feeds.includes("name") && feeds.some((name) => name.endsWith("_name"));
  return Number(isParent(b)) - Number(isParent(a));
}

/** Finds, by experiment, a key that tells the instances of a block apart for every input that the block takes. */
export class KeyFinder {
  private readonly values = new Map<Run, Map<KeyPart, string[][] | undefined>>();
  private readonly accepted = new Map<Variation, Variation | undefined>();
  private readonly parts: KeyPart[];

  constructor(
    private readonly context: Context,
    private readonly site: Site,
    private readonly hints: Hints,
  ) {
    const own = namingSources(context, site, hints.mates, hints.keyOfTarget).map((source) => this.partOf(source));
    const usable = own.filter((part) => this.isUsable(part));
    const given = own.filter((part) => !usable.includes(part)).flatMap((part) => givenNamesFor(context, site, part));
    this.parts = [...usable, ...given.map((one) => this.partOf(one)).filter((part) => this.isUsable(part))];
  }

  /** A name, a zone or a compound before an ID or a range, and the number of a round only where nothing else will do. */
  find(): KeyPart[] | undefined {
    const rank = (part: KeyPart): number => KINDS.indexOf(this.kindOf(part));
    // What the block reads says which member it is. The list that it counts may be in another order.
    const all = this.parts.toSorted((a, b) => rank(a) - rank(b) || Number(!a.feeds.length) - Number(!b.feeds.length));
    const readable = all.filter((part) => rank(part) < KINDS.indexOf("other"));
    const rounds = all.length ? roundSources(this.site).map((source) => this.partOf(source)) : [];
    const attempts: [KeyPart[], boolean][] = [
      [readable, true],
      [all, true],
      [readable, false],
      [all, false],
      [[...all, ...rounds.filter((part) => this.valuesIn(this.today, part))], false],
    ];
    for (const [pool, withLookAlikes] of attempts) {
      const key = pool.length ? this.uniqueKey(pool, withLookAlikes) : undefined;
      if (!key) continue;
      const parts = [...this.parts, ...rounds]
        .filter((part) => key.includes(part) || this.isUntried(part, key))
        .sort(parentFirst);
      const round = rounds.find((part) => part === parts.at(-1));
      const isFirstRound = round && this.valuesIn(this.today, round)?.every((all) => all.every((one) => one === "0"));
      // As long as each member has one instance, its name alone is the key.
      const source = `trimsuffix(${interpolated(parts.map((part) => part.source))}, ":0")`;
      return isFirstRound && !parts.some(({ given }) => given) ? [this.partOf({ source, feeds: [] })] : parts;
    }
    return undefined;
  }

  /** A field that every entry leaves at its default today can still tell two of them apart tomorrow. */
  private isUntried(part: KeyPart, key: KeyPart[]): boolean {
    const { field = "", source } = part;
    const type = this.site.block.labels[0] ?? "";
    if (key.some((one) => this.kindOf(one) === "name") || factsOf(type).kind === "subnet") return false;
    const entries = this.context.experiments
      .driversOf(this.site)
      .flatMap(({ value }) => Object.values(value).filter(isMap));
    const isFixed = part.feeds.some((name) => this.context.detection.matching.forces(type, [name]));
    return isFixed && /^(try\()?var\./.test(source) && entries.length > 0 && !entries.some((entry) => field in entry);
  }

  /** Whether the key of another block serves this one too. */
  accepts(key: KeyPart[]): boolean {
    return this.isUnique(key, this.runsFor(key, false));
  }

  private get today(): Run {
    return this.context.experiments.firstApply;
  }

  private partOf(source: KeySource & Pick<KeyPart, "given">): KeyPart {
    return { ...source, ...parseSnippet(this.context.tree, source.source) };
  }

  /** The values of a part in each instance of the module. */
  private valuesIn(run: Run, part: KeyPart): string[][] | undefined {
    return cached(
      cached(this.values, run, () => new Map()),
      part,
      () => {
        const spots = this.context.experiments.instancesIn(run, this.site);
        const values = Array.from(
          groupBy(spots ?? [], ({ scope }) => scope),
          ([scope, own]) =>
            valuesOf(
              scope,
              own.map(({ instance }) => instance),
              [part],
            ),
        );
        return spots && values.every(present) ? values : undefined;
      },
    );
  }

  /** Known before anything exists, public, and going wherever its member goes. */
  private isUsable(part: KeyPart): boolean {
    const { context, site } = this;
    const values = this.valuesIn(this.today, part)?.flat();
    if (!values || isQuantity(part.field ?? "")) return false;
    if (values.some((value) => linksIn(value).length || context.plan.secrets.hidesText(value))) return false;
    return context.isPublic(site, part.expr) && !this.isPinned(part) && this.travels(part, values);
  }

  /** Whether a part gives the very values that the plan wants for an attribute which has to be pinned. */
  private isPinned(part: KeyPart): boolean {
    const { context, site, hints } = this;
    const columns = new Map(hints.pins.map(({ slot, path }) => [`${slot.block} ${path}`, { block: slot.block, path }]));
    return [...columns.values()].some(({ block, path }) =>
      context.detection.matching
        .slotsOfBlock(block)
        .filter(({ after }) => after)
        .every((slot) => {
          const scope = context.scopeOf(slot.module);
          const instance = scope?.module === site.module && scope.instances(site)?.find(({ key }) => key === slot.key);
          return scope && instance && valuesOf(scope, [instance], [part])?.[0] === newValue(slot, path);
        }),
    );
  }

  /** A value that is computed from a position stays where it is when a list shifts, or changes when the list grows. */
  private travels(part: KeyPart, values: string[]): boolean {
    const { grown, shifted } = this.context.experiments.variationsOf(this.site);
    const later = (variations: Variation[]): string[][] =>
      variations.map(({ run }) => this.valuesIn(run, part)?.flat()).filter(present);
    if (later(grown).some((after) => new Set([...after, ...values]).size > new Set(after).size)) return false;
    const places = new Map(values.map((value, i) => [value, i]));
    const hasMoved = (after: string[]): boolean =>
      values.length === 1 ? after[0] !== values[0] : after.some((value, i) => (places.get(value) ?? i) !== i);
    const evidence = later(shifted);
    const isConstant = new Set([...values, ...evidence.flat()]).size === 1;
    return !evidence.length || isConstant || evidence.some(hasMoved);
  }

  private kindOf(part: KeyPart): Kind {
    const { field, feeds, source, given } = part;
    const [sample = ""] = this.valuesIn(this.today, part)?.flat() ?? [];
    const type = this.site.block.labels[0] ?? "";
    if (parseRange(sample)) return "range";
    if (looksLikeId(sample)) return "id";
    const isName = field ? /(^|_)(name|key|label)$/.test(field) : given || /names\[count/.test(source);
    if (roleOf(type, [field ?? "value"], sample) === "zone") return "entry";
    if (isName || feeds.includes("name")) return "name";
    if (!field) return "entry";
    const isIdentity =
      /(^|_)port$/.test(field) || feeds.some((name) => this.context.detection.matching.forces(type, [name]));
    return isIdentity || (!/^\d+$/.test(sample) && source.includes("local.")) ? "identity" : "other";
  }

  /** The runs in which a key has to be unique: today's, and those of the inputs that the code takes as it is. */
  private runsFor(pool: KeyPart[], withLookAlikes: boolean): Run[] {
    const { context, site, hints } = this;
    const { grown, lopsided, lookAlikes, cousins } = context.experiments.variationsOf(site);
    const namesObjects = (run: Run, name: KeyPart | undefined): boolean =>
      areDifferentObjects(context, run, site, name && this.valuesIn(run, name)?.flat());
    const name = pool.find((part) => this.kindOf(part) === "name" && namesObjects(this.today, part));
    const isDistinct = ({ run }: Variation): boolean => namesObjects(run, name);
    // Whether the code takes an input is worked out only where that matters.
    const matters = ({ run }: Variation): boolean => pool.some((part) => !this.isUnique([part], [run]));
    const taken = (variation: Variation): Variation | undefined =>
      cached(this.accepted, variation, () => takenBy(context, variation, hints.mates));
    const alike = withLookAlikes
      ? [...lookAlikes.filter(isDistinct), ...cousins.filter(({ run }) => differAtAll(context, run, site))]
      : [];
    const variations = unique([...grown, ...lopsided, ...alike]);
    return unique([this.today, ...variations.filter(matters).flatMap((one) => taken(one)?.run ?? [])]);
  }

  private keysIn(run: Run, parts: KeyPart[]): string[][] | undefined {
    const columns = parts.map((part) => this.valuesIn(run, part));
    if (!columns.every(present)) return undefined;
    return columns[0]?.map((own, scope) => own.map((_, i) => columns.map((column) => column[scope]?.[i]).join(":")));
  }

  private isUnique(parts: KeyPart[], runs: Run[]): boolean {
    return runs.every((run) => this.keysIn(run, parts)?.every(allDifferent));
  }

  /** One part that tells all instances apart, or else the fewest that do so together. */
  private uniqueKey(pool: KeyPart[], withLookAlikes: boolean): KeyPart[] | undefined {
    const runs = this.runsFor(pool, withLookAlikes);
    const single = pool.find((part) => this.isUnique([part], runs));
    if (single) return [single];
    const variety = (parts: KeyPart[]): number =>
      sum(runs.flatMap((run) => this.keysIn(run, parts) ?? []).map((keys) => new Set(keys).size));
    let parts: KeyPart[] = [];
    for (const next of pool.filter((part) => runs.every((run) => this.valuesIn(run, part))))
      if (variety([...parts, next]) > variety(parts)) parts.push(next);
    if (!parts.length || !this.isUnique(parts, runs)) return undefined;
    for (const spare of parts.toReversed()) {
      const rest = parts.filter((part) => part !== spare);
      if (rest.length && this.isUnique(rest, runs)) parts = rest;
    }
    return parts;
  }
}

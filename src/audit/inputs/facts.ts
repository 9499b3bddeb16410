import { cached, compareText, unique } from "../../base/collections.ts";
import { fingerprint } from "../../base/hash.ts";
import { isZoneLookup } from "../../catalogue/catalogue.ts";
import { type Facts, Scope, type Spot } from "../../hcl/evaluate/scope.ts";
import { isKnown, isMap, lazily, pick, UNKNOWN, type Value, type ValueMap } from "../../hcl/evaluate/value.ts";
import { attributeOf, bare, constantOf, repetitionOf } from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";
import { argumentNames, argumentValue } from "../../hcl/what-if/arguments.ts";
import { textOfValue } from "../experiments/values.ts";
import type { AuditTree } from "./audit-tree.ts";
import type { Environment } from "./environments.ts";
import { madeUpZone, standInFor } from "./stand-ins.ts";
import { noUsage, type Usage } from "./usage.ts";

const NO_FACTS: Facts = { variable: () => undefined, object: () => undefined };

/** The values that the code expects of a selector such as `var.env`: the keys of the maps that it chooses from. */
export function choicesFor(tree: AuditTree, { keyOf }: Usage): string[] {
  const maps = keyOf.slice(0, 5).map(({ module, map }) => new Scope(tree, module, NO_FACTS).evaluate(map));
  return productionFirst(Object.keys(maps.find((map) => isMap(map) && Object.keys(map).length) ?? {}));
}

export const productionFirst = (names: string[]): string[] =>
  unique([...names.filter((name) => /(^|[^a-z])(?<!(non|pre).)(prod|live)/i.test(name)), ...names]);

/** Whether a variable's default leaves it to someone else to give the members. */
export function hasEmptyDefault({ block }: Site): boolean {
  const written = attributeOf(block, "default")?.expr;
  const expr = written && bare(written);
  return expr?.kind === "tuple" || expr?.kind === "object" ? !expr.items.length : constantOf(expr) === null;
}

/** Whether a variable turns a part of a module on, and is off unless it is set. */
export const isSwitchOff = ({ name, block }: Site): boolean =>
  /^var\.(create|enable)_|_enabled$/.test(name) && constantOf(attributeOf(block, "default")?.expr) === false;

/** The facts of one environment of a root. What neither it nor a plan gives is made up. */
export class StandInFacts {
  readonly facts: Facts;
  private readonly variables = new Map<string, Value | undefined>();
  private readonly answers = new Map<Site, ValueMap>();
  private readonly madeUp = new Set<Site>();

  constructor(
    private readonly tree: AuditTree,
    private readonly root: ModuleSource,
    private readonly environment: Environment,
    /** How the answer of each lookup is used, which is the same in all environments. */
    private readonly usages: Map<Site, Usage>,
    private readonly planned: Facts = NO_FACTS,
  ) {
    this.facts = {
      workspace: environment.workspace ?? "default",
      ...planned,
      variable: (name) => cached(this.variables, name, () => this.variable(name)),
      object: (address, spot) =>
        planned.object(address, spot) ?? (spot.site.block.type === "data" ? this.answer(spot) : undefined),
    };
  }

  /** Whether the value of a root variable or the answer of a lookup is a stand-in. */
  isMadeUp(site: Site): boolean {
    return this.madeUp.has(site);
  }

  private variable(name: string): Value | undefined {
    const site = this.root.effective.sites.get(`var.${name}`);
    const planned = this.planned.variable(name);
    const given = planned === undefined ? this.environment.values.get(name)?.value : planned;
    if (!site || (given !== undefined && given !== UNKNOWN)) return given;
    const { opens } = this.environment;
    if (opens === "switches" && isSwitchOff(site)) return true;
    const isRequired = given === UNKNOWN || !attributeOf(site.block, "default");
    if (!isRequired && !(opens && hasEmptyDefault(site))) return undefined;
    const usage = this.tree.usageOf(site.name, { module: this.root, calls: [] });
    if (!isRequired && !usage.isMany) return undefined;
    this.madeUp.add(site);
    const fallback = attributeOf(site.block, "default")?.expr;
    if (fallback?.kind === "tuple" || fallback?.kind === "object") usage.isKeyed = fallback.kind === "object";
    return this.standIn(name, usage, "", site);
  }

  private standIn(name: string, usage: Usage, tag: string, variable?: Site): Value {
    const type = variable && attributeOf(variable.block, "type")?.expr;
    return standInFor({ name, type, usage, tag, choices: (used) => choicesFor(this.tree, used) });
  }

  private answer(spot: Spot): ValueMap {
    const { scope, site, instance } = spot;
    this.madeUp.add(site);
    const argument = (name: string): Value => argumentValue(scope, site.block, instance, name);
    if (isZoneLookup(site.block.labels[0] ?? "") && site.block.labels[0]?.endsWith("zones"))
      return zones(argument("filter"), this.usageAt(spot));
    const { fields } = this.usageAt(spot);
    // Subnets are many, unless the lookup asks for one zone or one name.
    const isOfManySubnets = (): boolean =>
      /subnet/.test(site.block.labels[0] ?? "") &&
      !/availability.zone|Name("|=)(?![^}]*\*)/.test(textOfValue([argument("filter"), argument("tags")]));
    const fixed = cached(this.answers, site, () =>
      Object.fromEntries(
        Array.from(fields, ([name, usage]) => [
          name,
          this.standIn(name === "ids" && isOfManySubnets() ? "subnet_ids" : name, usage, ""),
        ]),
      ),
    );
    const own = argumentNames(site.block);
    const isRepeated = instance.key !== undefined || scope.address.includes("[");
    // A repeated lookup answers each question differently, and the same question alike at any position.
    const question = (): string => fingerprint(own.map((name) => textOfValue(argument(name))).join());
    const attribute = (name: string, usage: Usage): Value => {
      const asked = own.includes(name) ? argument(name) : null;
      if (asked !== null && asked !== UNKNOWN) return asked;
      // A text that chooses from a map has to stay one of its keys.
      if (typeof fixed[name] !== "string" || usage.keyOf.length) return pick(fixed, name);
      return this.standIn(name, usage, isRepeated ? question() : fingerprint(site.name));
    };
    const known = new Map<string, Value>();
    return lazily(fields.keys(), (name) => cached(known, name, () => attribute(name, fields.get(name) as Usage)));
  }

  private usageAt({ scope, site }: Spot): Usage {
    return cached(this.usages, site, () => {
      const usage = this.tree.usageOf(site.name, { module: site.module, calls: scope.calls });
      return repetitionOf(site.block) ? (usage.member ?? noUsage()) : usage;
    });
  }
}

/** A cloud lists its zones in order. A filter by name leaves those that it names. */
function zones(filters: Value, { fields }: Usage): ValueMap {
  const named = (Array.isArray(filters) ? filters : []).find((one) => isMap(one) && one.name === "zone-name");
  const asked = isMap(named) ? named.values : undefined;
  const length = Math.max(3, ...Array.from(fields.values(), ({ highest }) => highest + 1));
  const names =
    Array.isArray(asked) && isKnown(asked) && !String(asked).includes("*")
      ? asked.map(String).sort(compareText)
      : [..."abcdefgh".slice(0, length)].map(madeUpZone);
  return { names, zone_ids: names.map((name) => `${name}-id`) };
}

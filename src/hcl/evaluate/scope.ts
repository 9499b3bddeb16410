import { join, relative, resolve } from "node:path";
import { cached } from "../../base/collections.ts";
import { type Key, keySuffix, within } from "../../plan/address.ts";
import { attributeOf, type Expr, repetitionOf } from "../parse/ast.ts";
import { isCall, type ModuleSource, type Site, type SourceTree } from "../tree.ts";
import { convert, type Environment, evaluate } from "./evaluate.ts";
import { entries, isMap, isSet, partly, UNKNOWN, type Value, type ValueMap } from "./value.ts";

/** What source alone cannot tell. */
export interface Facts {
  /** The value of a root variable. Undefined leaves it at its default. */
  variable(name: string): Value | undefined;
  /** The attributes of a resource or data source instance, by its address. */
  object(address: string, spot: Spot): ValueMap | undefined;
  /** Sees a value where it enters the configuration, and may give another in its place. */
  intercept?(entrance: Entrance, value: Value, scope: Scope): Value;
}

/** Where a value enters: an expression that writes it out, or the declaration of a root variable that is set outside. */
export type Entrance = Expr | Site;

/** One instance of a block in source. */
export interface Spot {
  scope: Scope;
  site: Site;
  instance: Instance;
}

export interface Instance {
  key: Key;
  bound: ReadonlyMap<string, Value>;
}

const SINGLE: Instance = { key: undefined, bound: new Map() };
const MOST_INSTANCES = 100_000;
const DEEPEST_CALL = 32;

/** One instance of a module, in which expressions can be evaluated. */
export class Scope {
  private readonly values = new Map<string, Value>();
  private readonly expansions = new Map<Site, Instance[] | undefined>();
  private readonly children = new Map<Site, Map<Key, Scope> | undefined>();

  constructor(
    readonly tree: SourceTree,
    readonly module: ModuleSource,
    private readonly facts: Facts,
    readonly caller?: { scope: Scope; site: Site; instance: Instance },
    readonly address: string = "",
    private readonly depth: number = 0,
  ) {}

  evaluate(expr: Expr, instance: Instance = SINGLE, overrides?: Map<Expr, Value>): Value {
    return evaluate(expr, { ...this.environment(instance), ...(overrides && { overrides }) });
  }

  addressOf(site: Site, key: Key): string {
    return within(this.address, site.name + keySuffix(key));
  }

  /** The instances that `count` or `for_each` asks for, if that can be worked out. */
  instances(site: Site): Instance[] | undefined {
    return cached(this.expansions, site, () => {
      const repetition = repetitionOf(site.block);
      if (!repetition) return [SINGLE];
      const value = this.evaluate(repetition.expr);
      if (repetition.name === "count") {
        const length = typeof value === "number" || typeof value === "string" ? Number(value) : Number.NaN;
        if (!(length >= 0 && length <= MOST_INSTANCES)) return undefined;
        return Array.from({ length }, (_, index) => ({ key: index, bound: new Map([["count", { index }]]) }));
      }
      if (!isMap(value) && !isSet(value) && !(Array.isArray(value) && !value.length)) return undefined;
      return entries(value).map(([key, item]) => ({
        key: String(key),
        bound: new Map([["each", { key: String(key), value: item }]]),
      }));
    });
  }

  /** The instances of the module that a call makes, if it is a local or a downloaded one. */
  called(site: Site): Map<Key, Scope> | undefined {
    return cached(this.children, site, () => {
      const module = this.depth < DEEPEST_CALL ? this.tree.moduleOf([...this.calls, site]) : undefined;
      const instances = module && this.instances(site);
      if (!module || !instances) return undefined;
      const scopeOf = (instance: Instance): Scope =>
        new Scope(
          this.tree,
          module,
          this.facts,
          { scope: this, site, instance },
          this.addressOf(site, instance.key),
          this.depth + 1,
        );
      return new Map(instances.map((instance) => [instance.key, scopeOf(instance)]));
    });
  }

  /** Every instance of `module` at or below this one. Undefined if some cannot be worked out. */
  find(module: ModuleSource): Scope[] | undefined {
    const found: Scope[] = this.module === module ? [this] : [];
    for (const site of [...this.module.sites.values()].filter(isCall)) {
      const called = this.tree.calledBy(site);
      if (!called || !this.tree.reachedFrom(called).has(module)) continue;
      const scopes = this.called(site);
      if (!scopes) return undefined;
      for (const scope of scopes.values()) {
        const inner = scope.find(module);
        if (!inner) return undefined;
        found.push(...inner);
      }
    }
    return found;
  }

  /** The calls that lead from the root to this instance. */
  get calls(): Site[] {
    return this.caller ? [...this.caller.scope.calls, this.caller.site] : [];
  }

  private get root(): Scope {
    return this.caller?.scope.root ?? this;
  }

  private environment({ bound }: Instance): Environment {
    const { intercept } = this.facts;
    return {
      bound,
      intercept: intercept && ((expr, value) => intercept(expr, value, this)),
      resolve: (name) => this.resolve(name),
      readFile: (path) => this.tree.read(resolve(this.root.module.dir, path))?.text ?? UNKNOWN,
    };
  }

  private resolve(name: string): Value {
    if (this.values.has(name)) return this.values.get(name) as Value;
    // Whatever refers back to this name while it is being worked out finds it unknown.
    this.values.set(name, UNKNOWN);
    const value = this.lookUp(name);
    this.values.set(name, value);
    return value;
  }

  private lookUp(name: string): Value {
    if (name === "path.root") return ".";
    if (name === "path.module") return join(".", relative(this.root.module.dir, this.module.dir));
    const local = this.module.locals.get(name);
    if (local) return this.evaluate(local.attribute.expr);
    const site = this.module.sites.get(name);
    if (!site) return UNKNOWN;
    if (site.block.type === "variable") return this.variable(site);
    const instances = this.instances(site);
    if (!instances) return UNKNOWN;
    const objects = instances.map((instance): [Key, Value] => [instance.key, this.object(site, instance)]);
    const repetition = repetitionOf(site.block)?.name;
    if (repetition === "for_each") return Object.fromEntries(objects);
    return repetition ? objects.map(([, object]) => object) : (objects[0]?.[1] ?? UNKNOWN);
  }

  private variable(site: Site): Value {
    const { block } = site;
    const [name = ""] = block.labels;
    const argument = this.caller && attributeOf(this.caller.site.block, name);
    let value = this.caller
      ? argument && this.caller.scope.evaluate(argument.expr, this.caller.instance)
      : this.facts.variable(name);
    if (!this.caller && value !== undefined && this.facts.intercept) value = this.facts.intercept(site, value, this);
    const fallback = attributeOf(block, "default");
    if (value === undefined) value = fallback ? this.evaluate(fallback.expr) : UNKNOWN;
    return convert(value, attributeOf(block, "type")?.expr, this.environment(SINGLE));
  }

  private object(site: Site, instance: Instance): Value {
    const { key } = instance;
    if (!isCall(site))
      return partly(this.facts.object(this.addressOf(site, key), { scope: this, site, instance }) ?? {});
    const scope = this.called(site)?.get(key);
    if (!scope) return partly({});
    // Outputs are worked out only when read, so that two modules may feed each other.
    const outputs: ValueMap = {};
    for (const { block } of scope.module.sites.values()) {
      const value = block.type === "output" && attributeOf(block, "value");
      if (value)
        Object.defineProperty(outputs, block.labels[0] ?? "", {
          enumerable: true,
          get: () => scope.output(value.expr),
        });
    }
    return outputs;
  }

  private readonly outputs = new Map<Expr, Value>();

  private output(expr: Expr): Value {
    if (!this.outputs.has(expr)) {
      this.outputs.set(expr, UNKNOWN);
      this.outputs.set(expr, this.evaluate(expr));
    }
    return this.outputs.get(expr) as Value;
  }
}

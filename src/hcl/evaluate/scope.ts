import { relative, sep } from "node:path";
import { cached, perObject } from "../../base/collections.ts";
import { type Key, keySuffix, within } from "../../plan/address.ts";
import { effectiveBlock } from "../module.ts";
import { attributeOf, constantOf, type Expr, repetitionOf } from "../parse/ast.ts";
import { isCall, type ModuleSource, type Site, type SourceTree } from "../tree.ts";
import { apparentType } from "./apparent-type.ts";
import { convertOnce, typeOfVariable } from "./declared-types.ts";
import { type Environment, evaluate } from "./evaluate.ts";
import { type Instance, instancesFor, SINGLE } from "./instances.ts";
import { lazily, partly, type Type, UNKNOWN, type Value, type ValueMap } from "./value.ts";

export type { Instance };

/** What source alone cannot tell. */
export interface Facts {
  /** The value of a root variable. Undefined leaves it at its default. */
  variable(name: string): Value | undefined;
  /** The attributes of a resource or data source instance, by its address. */
  object(address: string, spot: Spot): ValueMap | undefined;
  /** Sees a value where it enters the configuration, and may give another in its place. */
  intercept?(entrance: Entrance, value: Value, scope: Scope): Value;
  /** Whether `intercept` need not see a tuple or an object of literals, nor its parts. All runs then share its value. */
  leavesAlone?: ((expr: Expr) => boolean) | undefined;
  /** `terraform.workspace`, or how to find it once it is read. It is unknown without this. */
  workspace?: string | ((tree: SourceTree) => string | undefined) | undefined;
  /** Told of each expression that Terraform would refuse. Its value is unknown. */
  failed?(expr: Expr, scope: Scope): void;
}

/** Where a value enters: an expression that writes it out, or the declaration of a root variable that is set outside. */
export type Entrance = Expr | Site;

export const isSite = (entrance: Entrance): entrance is Site => "block" in entrance;

/** One instance of a block in source. */
export interface Spot {
  scope: Scope;
  site: Site;
  instance: Instance;
}

const DEEPEST_CALL = 32;
/** In one evaluation of a root module and all below it. Any further block is unknown. */
const MOST_INSTANCES = 500_000;
/** For all evaluations of a root module together, experiments included. What is asked after that is unknown. */
const budgetOf = perObject((_: ModuleSource) => ({ stepsLeft: 200_000_000 }));

/** One instance of a module, in which expressions can be evaluated. */
export class Scope {
  private readonly values = new Map<string, Value>();
  private readonly types = new Map<string, Type>();
  private readonly expansions = new Map<Site, Instance[] | undefined>();
  private readonly children = new Map<Site, Map<Key, Scope> | undefined>();
  private inner: Map<string, Scope> | undefined;
  private readonly root: Scope;
  private readonly environment: Environment;
  private readonly budget: { stepsLeft: number };
  private instancesLeft = MOST_INSTANCES;

  constructor(
    readonly tree: SourceTree,
    readonly module: ModuleSource,
    private readonly facts: Facts,
    readonly caller?: { scope: Scope; site: Site; instance: Instance },
    readonly address: string = "",
    private readonly depth: number = 0,
  ) {
    this.root = caller?.scope.root ?? this;
    this.budget = budgetOf(this.root.module);
    const { intercept, failed } = facts;
    this.environment = {
      bound: SINGLE.bound,
      overrides: undefined,
      shared: new Map(),
      resolve: (name) => this.resolve(name),
      typeOf: (name) => this.typeOf(name),
      files: caller ? this.root.environment.files : tree.filesOf(module),
      intercept: intercept && ((expr, value) => intercept(expr, value, this)),
      leavesAlone: facts.leavesAlone,
      failed: failed && ((expr) => failed(expr, this)),
      spent: (steps) => {
        this.budget.stepsLeft -= steps;
      },
    };
  }

  /** An expression that an override file replaces gives the value of its replacement. */
  evaluate(written: Expr, { bound }: Instance = SINGLE, overrides?: Map<Expr, Value>): Value {
    const { replaced, isUncertain } = this.module.effective;
    const expr = replaced.size && replaced.has(written) ? replaced.get(written) : written;
    if (!expr || isUncertain || this.budget.stepsLeft < 0) return UNKNOWN;
    const isPlain = bound === SINGLE.bound && !overrides;
    return evaluate(expr, isPlain ? this.environment : { ...this.environment, bound, overrides });
  }

  addressOf(site: Site, key: Key): string {
    return within(this.address, site.name + keySuffix(key));
  }

  /** The instances that `count` or `for_each` asks for, if that can be worked out. */
  instances(site: Site): Instance[] | undefined {
    return cached(this.expansions, site, () => {
      if (this.root.instancesLeft < 0 || this.module.effective.isUncertain) return undefined;
      const repetition = repetitionOf(effectiveBlock(site));
      const instances = repetition ? instancesFor(repetition.name, this.evaluate(repetition.expr)) : [SINGLE];
      this.root.instancesLeft -= instances?.length ?? 0;
      this.budget.stepsLeft -= instances?.length ?? 0;
      return instances;
    });
  }

  /** The instances of the module that a call makes, if it is a local or a downloaded one. */
  called(site: Site): Map<Key, Scope> | undefined {
    return cached(this.children, site, () => this.calledWhere(site, () => true));
  }

  /** Some of those instances, by their addresses. A call may have thousands, and the others are not made. */
  calledWhere(site: Site, isWanted: (address: string) => boolean): Map<Key, Scope> | undefined {
    const module = this.depth < DEEPEST_CALL ? this.tree.moduleOf([...this.calls, site]) : undefined;
    const instances = module && !this.isWithin(module) ? this.instances(site) : undefined;
    if (!module || !instances) return undefined;
    this.inner ??= new Map();
    const wanted = new Map<Key, Scope>();
    for (const instance of instances) {
      const address = this.addressOf(site, instance.key);
      if (!isWanted(address)) continue;
      const make = (): Scope =>
        new Scope(this.tree, module, this.facts, { scope: this, site, instance }, address, this.depth + 1);
      wanted.set(instance.key, cached(this.inner, address, make));
    }
    return wanted;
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

  /** Terraform refuses a module that calls itself. */
  private isWithin(module: ModuleSource): boolean {
    return this.module === module || (this.caller?.scope.isWithin(module) ?? false);
  }

  private resolve(name: string): Value {
    const known = this.values.get(name);
    if (known !== undefined) return known;
    // Whatever refers back to this name while it is being worked out finds it unknown.
    this.values.set(name, UNKNOWN);
    const value = this.lookUp(name);
    this.values.set(name, value);
    return value;
  }

  private typeOf(name: string): Type {
    const known = this.types.get(name);
    if (known) return known;
    this.types.set(name, "any");
    const { locals, sites } = this.module.effective;
    const [local, site] = [locals.get(name), sites.get(name)];
    if (local)
      this.types.set(name, apparentType(local, { named: (inner) => this.typeOf(inner), bound: () => undefined }));
    else if (site?.block.type === "variable") this.types.set(name, typeOfVariable(effectiveBlock(site)));
    return this.types.get(name) as Type;
  }

  private lookUp(name: string): Value {
    const { locals, sites } = this.module.effective;
    const local = locals.get(name);
    if (local) return this.evaluate(local);
    const site = sites.get(name);
    if (!site) return this.builtIn(name);
    const block = effectiveBlock(site);
    if (block.type === "variable") return this.variable(site);
    if (block.type === "output") {
      const value = attributeOf(block, "value");
      return value ? this.evaluate(value.expr) : UNKNOWN;
    }
    const instances = this.instances(site);
    if (!instances) return UNKNOWN;
    const objects = instances.map((instance) => this.object(site, instance));
    const repetition = repetitionOf(block)?.name;
    if (repetition === "for_each") return Object.fromEntries(instances.map(({ key }, i) => [key, objects[i]]));
    return repetition ? objects : (objects[0] ?? UNKNOWN);
  }

  private builtIn(name: string): Value {
    if (name === "path.root") return ".";
    if (name === "path.module") return relative(this.root.module.dir, this.module.dir).split(sep).join("/") || ".";
    if (!/^(terraform|tofu)\.workspace$|^terraform\.env$/.test(name)) return UNKNOWN;
    const { workspace } = this.facts;
    return (typeof workspace === "function" ? workspace(this.tree) : workspace) ?? UNKNOWN;
  }

  private variable(site: Site): Value {
    const block = effectiveBlock(site);
    const [name = ""] = block.labels;
    const { caller, facts } = this;
    const argument = caller && attributeOf(effectiveBlock(caller.site), name);
    let value = caller ? argument && caller.scope.evaluate(argument.expr, caller.instance) : facts.variable(name);
    if (!caller && value !== undefined && facts.intercept) value = facts.intercept(site, value, this);
    const fallback = attributeOf(block, "default");
    const refusesNull = value === null && constantOf(attributeOf(block, "nullable")?.expr) === false;
    if (value === undefined || refusesNull) value = fallback ? this.evaluate(fallback.expr) : UNKNOWN;
    const written = argument ?? attributeOf(block, "type");
    return convertOnce(
      value,
      typeOfVariable(block),
      () => written && facts.failed?.(written.expr, caller?.scope ?? this),
    );
  }

  private object(site: Site, instance: Instance): Value {
    const { key } = instance;
    if (!isCall(site))
      return partly(this.facts.object(this.addressOf(site, key), { scope: this, site, instance }) ?? {});
    const scope = this.called(site)?.get(key);
    if (!scope) return partly({});
    // Outputs are worked out only when read, so that two modules may feed each other.
    const outputs = lazily(scope.module.effective.outputs, (name) => scope.resolve(`output.${name}`));
    return scope.module.opaque.some(({ isBroken }) => isBroken) ? partly(outputs) : outputs;
  }
}

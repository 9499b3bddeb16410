import { cached, present } from "../../base/collections.ts";
import { isWithin, type Key } from "../../plan/address.ts";
import { type Entrance, type Facts, type Instance, isSite, Scope, type Spot } from "../evaluate/scope.ts";
import { partly, UNKNOWN, type Value, type ValueMap } from "../evaluate/value.ts";
import { effectiveBlock } from "../module.ts";
import type { Expr } from "../parse/ast.ts";
import type { ModuleSource, Site, SourceTree } from "../tree.ts";
import { argumentNames, argumentValue } from "./arguments.ts";

/** One instance of a resource block or module call, as one evaluation of the configuration gives it. */
export interface Evaluated extends Spot {
  address: string;
  /** The keys of the module calls on the way, then its own. */
  keys: Key[];
  /** The value of an argument, or of one kind of nested block. */
  argument(name: string): Value;
}

/** Stands in for a value that the cloud assigns to a repeated object, and says whose it is. */
const placeholder = (address: string, attribute: string): string => `⟦${address}⟧${attribute}⟧`;

const PLACEHOLDER = /⟦(.+?)⟧(\w+)⟧/gs;

/** The objects whose assigned values (an ID, an ARN) a text holds. */
export const linksIn = (text: string): { address: string; attribute: string }[] =>
  Array.from(text.matchAll(PLACEHOLDER), ([, address = "", attribute = ""]) => ({ address, attribute }));

/** A text with every placeholder in it replaced by the value that it stands for. */
export const withAssigned = (text: string, assigned: (address: string, attribute: string) => string): string =>
  text.replace(PLACEHOLDER, (_, address: string, attribute: string) => assigned(address, attribute));

/** Sees a value where it enters the configuration, and gives the one to go on with. */
export type Interceptor = (entrance: Entrance, value: Value, scope: Scope) => Value;

/**
 * One evaluation of a configuration. Nothing is worked out before it is asked for. A resource's attributes come from
 * its arguments, so that they follow an edited list; a lookup's come from the facts.
 */
export class Run {
  readonly root: Scope;
  private readonly evaluated = new Map<string, Evaluated>();
  private readonly objects = new Map<string, ValueMap>();
  private readonly scopes = new Map<string, Scope[] | undefined>();
  private readonly blocks = new Map<string, Evaluated[] | undefined>();

  constructor(
    tree: SourceTree,
    module: ModuleSource,
    private readonly facts: Facts,
    private readonly intercept: Interceptor,
    leavesAlone?: Facts["leavesAlone"],
  ) {
    this.root = new Scope(tree, module, {
      ...facts,
      variable: (name) => facts.variable(name),
      object: (address, spot) => cached(this.objects, address, () => this.objectAt(address, spot)),
      intercept,
      leavesAlone,
    });
  }

  /**
   * The instances of a block such as `module.vpc.aws_subnet.private`, if they can be told: in all instances of its
   * module, or only in and below the one at the address `within`.
   */
  instancesOf(block: string, within = ""): Evaluated[] | undefined {
    return cached(this.blocks, `${block} ${within}`, () =>
      this.declarationsOf(block, within)?.flatMap(({ scope, site, instances }) =>
        instances.map((instance) => this.evaluatedAt({ scope, site, instance })),
      ),
    );
  }

  /** The number of those instances, which costs much less to find. */
  countOf(block: string): number | undefined {
    return this.declarationsOf(block, "")?.reduce((total, { instances }) => total + instances.length, 0);
  }

  /** A block in each instance of its module. */
  declarationsOf(block: string, within: string): { scope: Scope; site: Site; instances: Instance[] }[] | undefined {
    const calls = block.match(/(?:data\.)?[^.]+\.[^.]+/g) ?? [];
    const name = calls.pop() ?? "";
    const found = cached(this.scopes, `${calls} ${within}`, () => this.scopesAlong(calls, within))?.map((scope) => {
      const site = scope.module.effective.sites.get(name);
      const instances = site && scope.instances(site);
      return site && instances && { scope, site, instances };
    });
    return found?.every(present) ? found : undefined;
  }

  instanceAt(block: string, address: string, within = ""): Evaluated | undefined {
    return this.instancesOf(block, within) && this.evaluated.get(address);
  }

  private scopesAlong(calls: string[], within: string): Scope[] | undefined {
    const isOnTheWay = (address: string): boolean => isWithin(within, address) || isWithin(address, within);
    let scopes = [this.root];
    for (const name of calls) {
      const inner = scopes.map((scope) => {
        const site = scope.module.effective.sites.get(name);
        return site && (within ? scope.calledWhere(site, isOnTheWay) : scope.called(site));
      });
      if (inner.includes(undefined)) return undefined;
      scopes = inner.flatMap((called) => [...(called?.values() ?? [])]);
    }
    return scopes;
  }

  private evaluatedAt(spot: Spot): Evaluated {
    const { scope, site, instance } = spot;
    const address = scope.addressOf(site, instance.key);
    return cached(this.evaluated, address, () => {
      const values = new Map<string, Value>();
      const argument = (name: string): Value => {
        if (values.has(name)) return values.get(name) as Value;
        // An argument that leads back to itself is unknown there.
        values.set(name, UNKNOWN);
        values.set(name, argumentValue(scope, effectiveBlock(site), instance, name));
        return values.get(name) as Value;
      };
      return { scope, site, instance, address, keys: [...keysOf(scope), instance.key], argument };
    });
  }

  private objectAt(address: string, spot: Spot): ValueMap {
    const known = this.facts.object(address, spot);
    const { argument, keys } = this.evaluatedAt(spot);
    const isLookup = spot.site.block.type === "data";
    const isRepeated = keys.some((key) => key !== undefined);
    if (isLookup && known && !isRepeated) return this.intercept(spot.site, known, spot.scope) as ValueMap;
    // What the facts say of a repeated object holds for today's list only.
    const assigned = (name: string): Value => {
      const fact = known && Object.hasOwn(known, name) ? known[name] : undefined;
      if (isLookup) return fact === undefined ? UNKNOWN : fact;
      return fact === undefined || isRepeated || name === "id" ? placeholder(address, name) : fact;
    };
    const object: ValueMap = isLookup ? {} : { id: assigned("id") };
    for (const name of argumentNames(effectiveBlock(spot.site))) {
      const get = (): Value => {
        const value = argument(name);
        return value === null || (value === UNKNOWN && !isRepeated) ? assigned(name) : value;
      };
      Object.defineProperty(object, name, { enumerable: true, get });
    }
    const whole = partly(object, assigned);
    return isLookup && !isRepeated ? (this.intercept(spot.site, whole, spot.scope) as ValueMap) : whole;
  }
}

/** The constants that hold none of some entrances. They are the same in every run, and are worked out once. */
export function constantsBeside(entrances: Iterable<Entrance>): (expr: Expr) => boolean {
  const around = new Set<Expr>();
  for (const entrance of entrances)
    for (let expr = isSite(entrance) ? undefined : entrance; expr; expr = expr.parent) around.add(expr);
  return (expr) => !around.has(expr);
}

const keysOf = ({ caller }: Scope): Key[] => (caller ? [...keysOf(caller.scope), caller.instance.key] : []);

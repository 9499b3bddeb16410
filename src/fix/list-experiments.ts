import { cached, groupBy, present, unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Facts, Scope } from "../hcl/evaluate/scope.ts";
import { type Attribute, allAttributes, walk } from "../hcl/parse/ast.ts";
import { isBound } from "../hcl/references.ts";
import { type ModuleSource, type Site, type SourceTree, textOf } from "../hcl/tree.ts";
import { argumentNames } from "../hcl/what-if/arguments.ts";
import { type Change, lengthOf, rearranged, withNewcomer, without } from "../hcl/what-if/changes.ts";
import type { List } from "../hcl/what-if/lists.ts";
import type { Evaluated, Run } from "../hcl/what-if/run.ts";
import { WhatIf } from "../hcl/what-if/what-if.ts";
import { everywhere, spelling } from "./list-copies.ts";
import { liesIn, namingFields, padded, positions, repeated, rotated, twinsOf } from "./list-edits.ts";
import { ends, FEW, sampleOfLists, sampleOfScopes } from "./list-samples.ts";

/** The configuration with some of its lists changed. */
export interface Variation {
  changes: Change[];
  run: Run;
}

/** The edits that someone could make tomorrow to the lists of one block. */
export interface Variations {
  /** A member more at the end of the counted list, and of the lists that are as long. */
  grown: Variation[];
  /** One list longer or shorter than the others, as with more subnets than zones. */
  lopsided: Variation[];
  /** A member that resembles another: in the same zone, or alike but for one field. */
  lookAlikes: Variation[];
  /** Another outer entry with the same inner ones, as when two topics have subscriptions of one name. */
  cousins: Variation[];
  /** A member more, or one less, at the front of every list. */
  shifted: Variation[];
  /** The first member moved to the end: of the counted list alone, and with the lists that are as long. */
  rotated: { alone: Variation[]; together: Variation[] };
}

const MOST_RUNS = 20_000;
const FEWEST_RUNS = 100;
const MOST_WORK = 2_000_000;
const MOST_LISTS = 24;
const LONGEST_LIST = 64;

/** The attributes that make up an argument: its own, or those inside the nested blocks of that name. */
export const attributesOf = ({ block }: Site, name: string): Attribute[] => [
  ...block.attributes.filter((attribute) => attribute.name === name),
  ...block.blocks.filter(({ type, labels }) => (type === "dynamic" ? labels[0] : type) === name).flatMap(allAttributes),
];

/** The arguments that can differ between the instances of a block. */
export const ownArguments = (site: Site): string[] =>
  argumentNames(site.block).filter((name) =>
    attributesOf(site, name).some(({ expr }) => /\b(count\.index|each\.)/.test(textOf(site.file, expr))),
  );

/** Evaluates the source of a plan with the lists of a block changed, for the choice of keys and pins. */
export class ListExperiments {
  readonly whatIf: WhatIf;
  private readonly variations = new Map<Site, Variations>();
  private readonly drivers = new Map<Site, List[]>();
  private readonly blocks = new Map<Site, string[]>();
  private readonly samples = new Map<ModuleSource, string[] | undefined>();
  private readonly lists = new Map<string, List[]>();
  private readonly made = new Map<string, Variation | undefined>();
  private fresh: Run | undefined;

  constructor(
    private readonly tree: SourceTree,
    private readonly facts: Facts,
    /** The number of objects in the plan. A run of a large root takes more time and memory, so there are fewer. */
    size: number,
  ) {
    this.whatIf = new WhatIf(tree, tree.root, facts, Math.min(MOST_RUNS, Math.max(FEWEST_RUNS, MOST_WORK / size)));
  }

  /** The configuration before anything exists. What it cannot work out is not known when a new member is planned. */
  get firstApply(): Run {
    const { facts, tree } = this;
    this.fresh ??= new WhatIf(tree, tree.root, {
      ...facts,
      object: (address, spot) => (spot.site.block.type === "data" ? facts.object(address, spot) : undefined),
    }).today;
    return this.fresh;
  }

  /** A declaration as the plan names it, once for each chain of calls that reaches it. */
  private blocksOf(site: Site): string[] {
    return cached(this.blocks, site, () => unique(this.scopesOf(site).map((scope) => blockIn(scope, site))));
  }

  private scopesOf({ module }: Site): Scope[] {
    return this.whatIf.today.root.find(module) ?? [];
  }

  /** The addresses of the module instances in which a block is evaluated, if they are too many to take all. */
  sampleFor(site: Site): string[] | undefined {
    return cached(this.samples, site.module, () => {
      const scopes = this.scopesOf(site);
      return scopes.length > FEW ? sampleOfScopes(scopes, this.listsOf(site)).map(({ address }) => address) : undefined;
    });
  }

  instancesIn(run: Run, site: Site, sample = this.sampleFor(site)): Evaluated[] | undefined {
    return instancesOf(run, this.blocksOf(site), sample);
  }

  /** The instances of a block that is `site` itself, or that lies inside the module that it calls. */
  instancesBelow(run: Run, site: Site, block: string): Evaluated[] | undefined {
    return instancesOf(run, [block], this.sampleFor(site));
  }

  listsOf(site: Site): List[] {
    return this.sampledLists(site, ownArguments(site));
  }

  /** The lists whose length decides how many instances a block has. One that only switches it off is none. */
  driversOf(site: Site): List[] {
    return cached(this.drivers, site, () => {
      const numberIn = (run: Run): number => this.instancesIn(run, site)?.length ?? 0;
      const today = numberIn(this.whatIf.today);
      const resizes = (list: List, step: "shorter" | "longer"): boolean =>
        ![0, today].includes(numberIn(granted(this.whatIf.withResized(list, step))));
      const drives = (list: List): boolean =>
        (lengthOf(list) > 1 && resizes(list, "shorter")) || (lengthOf(list) > 0 && resizes(list, "longer"));
      return today ? this.sampledLists(site, []).filter(drives).slice(0, MOST_LISTS) : [];
    });
  }

  private sampledLists(site: Site, names: string[]): List[] {
    return cached(this.lists, `${site.module.dir} ${site.name} ${names}`, () => {
      const scopes = this.scopesOf(site);
      const hasMany = scopes.length > FEW;
      const places = hasMany ? tracedScopes(scopes, site) : this.blocksOf(site).map((block) => [block, ""] as const);
      const all = unique(places.flatMap(([block, within]) => this.whatIf.listsRead(block, names, within)));
      // The list that makes many instances of a module says nothing about the members inside one.
      const makesModules = (list: List): boolean => hasMany && lengthOf(list) === scopes.length;
      return sampleOfLists(all).filter((list) => isEditable(list) && !makesModules(list));
    });
  }

  variationsOf(site: Site): Variations {
    return cached(this.variations, site, () => {
      const copies = groupBy(unique([...this.driversOf(site), ...this.listsOf(site)]), spelling);
      const isFirst = (list: List): boolean => copies.get(spelling(list))?.[0] === list;
      const drivers = this.driversOf(site).filter(isFirst);
      const others = this.listsOf(site)
        .filter(isFirst)
        .filter((list) => Array.isArray(list.value) && lengthOf(list) > 0 && !drivers.includes(list))
        .slice(0, MOST_LISTS);
      const all = [...drivers, ...others].filter(({ value }) => typeof value !== "number");
      const beside = (driver: List): List[] =>
        unique([driver, ...drivers, ...others]).filter((list) => lengthOf(list) === lengthOf(driver));
      const longer = (list: List): Change => withNewcomer(list, "last");
      /** A newcomer in every parallel list, but for one change that is given. */
      const grownBut = (driver: List, change: Change): Change[] => [
        change,
        ...beside(driver)
          .filter((list) => list !== change[0])
          .map(longer),
      ];
      const withOthers = (change: (list: List) => Change | undefined): Change[][] =>
        others
          .map(change)
          .filter(present)
          .flatMap((one) => (drivers.length ? drivers.map((driver) => grownBut(driver, one)) : [[one]]));
      const vary = (sets: Change[][]): Variation[] =>
        unique(sets.flatMap((changes) => this.with(changes.flatMap(everywhere)) ?? []));
      const turning = drivers.some(({ value }) => typeof value !== "number") ? drivers : others;
      return {
        grown: vary(drivers.map((driver) => beside(driver).map(longer))),
        lopsided: vary([
          ...drivers.map((list) => [longer(list)]),
          ...withOthers((list) => rearranged(list, [0])),
          ...this.enlarged(site, Math.max(...all.map(lengthOf), 0) + 1),
        ]),
        lookAlikes: vary([
          ...withOthers(repeated),
          ...drivers.flatMap((driver) => twinsOf(driver).map((twin) => grownBut(driver, twin))),
        ]),
        cousins: vary(
          drivers
            .filter((outer) => drivers.some((inner) => liesIn(inner, outer)))
            .flatMap((outer) => twinsOf(outer, namingFields(outer)).map((twin) => grownBut(outer, twin))),
        ),
        shifted: vary([
          all.map((list) => withNewcomer(list, "first")),
          all.filter((list) => lengthOf(list) > 1).map((list) => without(list, 0)),
        ]),
        rotated: {
          alone: vary(turning.map((list) => [rotated(list)])),
          together: vary(turning.map((list) => beside(list).map(rotated))),
        },
      };
    });
  }

  /** A number in the count may be set above the length of any list, and a list that is empty today may be filled. */
  private enlarged(site: Site, length: number): Change[][] {
    return this.sampledLists(site, [])
      .filter(({ value }) => typeof value === "number" || (Array.isArray(value) && !value.length))
      .filter(({ entrance, module }) => !module.isDownloaded && ("block" in entrance || !entrance.parent))
      .slice(0, MOST_LISTS)
      .map((list) => [[list, typeof list.value === "number" ? length : positions(length).map(String)]]);
  }

  /** Changes that give the lists behind some arguments an entry for each instance that a block has in a variation. */
  lengthened(site: Site, names: string[], { changes, run }: Variation): Change[] {
    const byScope = groupBy(this.instancesIn(run, site) ?? [], ({ scope }) => scope);
    const needed = Math.max(0, ...Array.from(byScope.values(), ({ length }) => length));
    const isFree = (list: List): boolean =>
      list.kind !== "lookup" && !this.driversOf(site).includes(list) && !changes.some(([{ id }]) => id === list.id);
    return (needed > LONGEST_LIST ? [] : this.sampledLists(site, names))
      .filter((list) => Array.isArray(list.value) && lengthOf(list) > 0 && lengthOf(list) < needed && isFree(list))
      .map((list) => padded(list, needed))
      .flatMap(everywhere);
  }

  /** Blocks that count the same list share their runs. */
  with(changes: Change[]): Variation | undefined {
    const id = changes.map(([list, value]) => `${list.id} ${JSON.stringify(value)}`).sort();
    return cached(this.made, id.join("\n"), () => {
      const run = changes.length ? granted(this.whatIf.with(changes)) : undefined;
      return run && { changes, run };
    });
  }
}

/** A tuple such as `[index, name]` inside a loop has another value each time round, and is no list that someone edits. */
const isEditable = ({ entrance, module }: List): boolean =>
  "block" in entrance || !walk(entrance).some((part) => isBound(part, module));

const blockIn = ({ calls }: Scope, site: Site): string => [...calls, site].map(({ name }) => name).join(".");

/** For each chain of calls, the first and the last instance of the module in which a block has instances. */
const tracedScopes = (scopes: Scope[], site: Site): (readonly [block: string, within: string])[] =>
  Array.from(
    groupBy(
      scopes.filter((scope) => scope.instances(site)?.length),
      (scope) => blockIn(scope, site),
    ),
    ([block, own]) => ends(own).map(({ address }) => [block, address] as const),
  ).flat();

function instancesOf(run: Run, blocks: string[], sample: string[] | undefined): Evaluated[] | undefined {
  const all = blocks.flatMap((block) => (sample ?? [""]).map((within) => run.instancesOf(block, within)));
  return all.every(present) ? all.flat() : undefined;
}

/** An experiment that was not run must not count as passed. */
function granted(run: Run | undefined): Run {
  if (!run) throw new Declined("the root is too large to try its keys out");
  return run;
}

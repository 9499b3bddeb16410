import { cached, present, unique } from "../../../base/collections.ts";
import { type Key, lineage, type ModuleInstance, moduleHcl } from "../../../plan/address.ts";
import type { Slot } from "../../../plan/model.ts";
import { canonical, isMarked, type Path, valueAt } from "../../../plan/values.ts";
import { hclAddress } from "../../evaluate/facts.ts";
import { isMap } from "../../evaluate/value.ts";
import { lengthOf, rotated, type Slide, slidInOrder } from "../changes.ts";
import type { List } from "../lists.ts";
import type { Evaluated, Run } from "../run.ts";
import type { Bench } from "./bench.ts";

/** Of the lists that a value reads, this many are tried: the author's own and the outermost first. */
const MOST_LISTS = 80;

const depthOf = ({ name, module }: List): number => name.split(/[.[]/).length + (module.isDownloaded ? 10 : 0);

/**
 * The instances of one block in and below one module instance, and what experiments show about their values. Every
 * answer is undefined unless the unchanged source gives what the plan has.
 */
export class Subject {
  readonly slots: Slot[];
  private readonly within: string;
  /** The keys of the module call's other instances. A list that is written under one of them is theirs. */
  private readonly otherKeys: Set<Key>;
  /** Answers for which not every list was tried. They show what a list does, but not that none does. */
  private readonly incomplete = new Set<List[]>();
  private readonly influences = new Map<string, List[] | undefined>();

  constructor(
    readonly bench: Bench,
    readonly block: string,
    module: ModuleInstance,
  ) {
    this.within = moduleHcl(module);
    const isInside = (slot: Slot): boolean => `${slot.module.address}.`.startsWith(`${module.address}.`);
    this.slots = bench.slotsOf(block).filter((slot) => !module.parent || isInside(slot));
    const keysOf = (slots: Slot[]): Key[] =>
      unique(slots.map((slot) => slot.module))
        .flatMap(lineage)
        .map(({ key }) => key);
    const own = new Set(keysOf(this.slots));
    this.otherKeys = new Set(keysOf(bench.slotsOf(block)).filter((key) => typeof key === "string" && !own.has(key)));
  }

  instancesIn(run: Run | undefined): Evaluated[] | undefined {
    return run?.instancesOf(this.block, this.within);
  }

  instanceAt(slot: Slot, run: Run = this.bench.whatIf.today): Evaluated | undefined {
    return run.instanceAt(this.block, hclAddress(slot), this.within);
  }

  /** The lists whose order or length changes a value. With an empty path: those that change the instances' keys. */
  listsBehind(path: Path): List[] | undefined {
    return cached(this.influences, path.join("\0"), () => {
      const today = this.agrees(path) ? this.valuesIn(this.bench.whatIf.today, path) : undefined;
      const traced = today && this.bench.whatIf.tracedLists(this.block, path.slice(0, 1).map(String), this.within);
      const read = traced?.filter(({ name }) => !name.split(/[.["\]]+/).some((step) => this.otherKeys.has(step)));
      if (!today || !read) return undefined;
      const tried =
        read.length > MOST_LISTS ? read.toSorted((a, b) => depthOf(a) - depthOf(b)).slice(0, MOST_LISTS) : read;
      const probes = tried.map((list) => this.probesOf(list));
      if (probes.flat().includes(undefined)) return undefined;
      const found = tried.filter((_, i) => probes[i]?.some((run) => !isSame(today, this.valuesIn(run, path))));
      if (tried !== read) this.incomplete.add(found);
      return found;
    });
  }

  /** The lists that decide how many instances there are. */
  drivers(): List[] | undefined {
    const number = this.instancesIn(this.bench.whatIf.today)?.length;
    const resizes = (run: Run | undefined): boolean => (this.instancesIn(run)?.length ?? number) !== number;
    return this.listsBehind([])?.filter((list) => this.probesOf(list).some(resizes));
  }

  /** The lists that put another value at some address when their entries change places. */
  listsMoving(path: Path): List[] | undefined {
    const today = this.valuesIn(this.bench.whatIf.today, path);
    const shuffles = (list: List): Values[] =>
      typeof list.value === "number" || !lengthOf(list)
        ? []
        : (["rotated", "sorted"] as const).map((way) => this.valuesIn(this.slid([list], SHUFFLE, way), path));
    // Where keys change along with the order, as "0-us-east-1a" does, addresses cannot be compared.
    const changesKeys = (values: Values): boolean =>
      values?.size === today?.size && [...(values?.keys() ?? [])].some((address) => !today?.has(address));
    const lists = this.listsBehind(path);
    if (lists?.some((list) => shuffles(list).some(changesKeys)) || this.bench.whatIf.isSpent) return undefined;
    const moving = lists?.filter((list) =>
      shuffles(list).some((values) => values?.size !== 0 && !isSame(today, values)),
    );
    return moving?.length || this.isComplete(path) ? moving : undefined;
  }

  /** The lists whose entries a value simply goes with: it moves when they do, and survives a newcomer unchanged. */
  entryLists(path: Path): List[] | undefined {
    const today = [...(this.valuesIn(this.bench.whatIf.today, path)?.values() ?? [])];
    return this.listsMoving(path)?.filter((list) => {
      const grown = new Set(this.valuesIn(this.probesOf(list)[0], path)?.values());
      return today.every((value) => grown.has(value));
    });
  }

  /** Whether no edit of any list changes a value at an address that stays. A number that counts nothing is no list. */
  isSteady(path: Path): boolean | undefined {
    if (!this.isComplete(path)) return undefined;
    const today = this.valuesIn(this.bench.whatIf.today, path);
    const keeps = (run: Run | undefined): boolean => {
      const values = this.valuesIn(run, path);
      return (
        !!values &&
        [...(today ?? [])].every(([address, value]) => !values.has(address) || values.get(address) === value)
      );
    };
    return this.listsBehind(path)
      ?.filter((list) => this.isList(list))
      .every((list) =>
        [...this.probesOf(list), this.slid([list], { by: 0, growth: lengthOf(list) }, "rotated")].every(keeps),
      );
  }

  /** Whether every list that a value reads was tried, so that finding none means that there is none. */
  isComplete(path: Path): boolean {
    const lists = this.listsBehind(path);
    return lists !== undefined && !this.incomplete.has(lists);
  }

  isList(list: List): boolean {
    return typeof list.value !== "number" || this.bench.drivenBy(list).length > 0 || this.bench.whatIf.isSpent;
  }

  slid(
    lists: List[],
    slide: Slide,
    way: "rotated" | "sorted",
    spare: Map<List, string[]> = new Map(),
  ): Run | undefined {
    const label = `${way} ${slide.by} ${slide.growth} ${slide.growth > 0 ? [...spare.values()].flat() : ""}`;
    return this.bench.run(lists, label, (here, list) =>
      way === "sorted" ? slidInOrder(here, slide) : rotated(here, slide, spare.get(list)),
    );
  }

  /**
   * A newcomer at the front disturbs whatever reads a list by order or length, and nothing that reads a map by key.
   * A list may also be sorted before use, or be longer than anything needs.
   */
  private probesOf(list: List): (Run | undefined)[] {
    const isArray = Array.isArray(list.value);
    const newcomer = { by: 1, growth: 1 };
    return [
      this.slid([list], newcomer, isArray ? "rotated" : "sorted"),
      ...(isArray && lengthOf(list) > 0 ? [this.slid([list], newcomer, "sorted")] : []),
      ...(!isMap(list.value) && lengthOf(list) > 1 ? [this.slid([list], { by: 0, growth: -1 }, "rotated")] : []),
    ];
  }

  private valuesIn(run: Run | undefined, path: Path): Map<string, string | undefined> | undefined {
    const instances = this.instancesIn(run);
    return instances && new Map(instances.map((one) => [one.address, path.length ? this.bench.textAt(one, path) : ""]));
  }

  private agrees(path: Path): boolean {
    const wanted = this.slots.filter(({ after }) => after);
    const instances = unique(wanted.map((slot) => this.instanceAt(slot))).filter(present);
    if (instances.length !== wanted.length || this.instancesIn(this.bench.whatIf.today)?.length !== wanted.length)
      return false;
    return wanted.every((slot, i) => {
      const text = path.length ? this.bench.textAt(instances[i], path) : "";
      return (
        text !== undefined &&
        (!path.length || isMarked(slot.unknown, path) || text === canonical(valueAt(slot.after, path)))
      );
    });
  }
}

const SHUFFLE: Slide = { by: 1, growth: 0 };

type Values = Map<string, string | undefined> | undefined;

const isSame = (a: Values, b: Values): boolean =>
  !!a && !!b && a.size === b.size && [...a].every(([address, value]) => b.has(address) && b.get(address) === value);

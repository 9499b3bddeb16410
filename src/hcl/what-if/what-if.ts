import { cached, groupBy, unique } from "../../base/collections.ts";
import type { Path } from "../../plan/values.ts";
import type { Facts } from "../evaluate/scope.ts";
import { isMap, isPartial, partly, pick, type Value, type ValueMap } from "../evaluate/value.ts";
import type { ModuleSource, SourceTree } from "../tree.ts";
import { type Change, lengthOf, withNewcomer, without } from "./changes.ts";
import type { List } from "./lists.ts";
import { constantsBeside, type Interceptor, Run } from "./run.ts";
import { Tracer } from "./tracer.ts";

const MOST_RUNS = 2000;

/** Evaluates a configuration again with some lists changed. It reads only the source and the facts, and changes neither. */
export class WhatIf {
  /** The configuration as it stands. */
  readonly today: Run;
  private readonly reads = new Map<string, List[] | undefined>();
  private readonly tracer = new Tracer();
  private readonly drivers = new Map<string, List[]>();
  private readonly resized = new Map<string, Run | undefined>();

  constructor(
    private readonly tree: SourceTree,
    private readonly module: ModuleSource,
    private readonly facts: Facts,
    private runsLeft: number = MOST_RUNS,
  ) {
    this.today = new Run(
      tree,
      module,
      facts,
      (_, value) => value,
      () => true,
    );
  }

  /** Undefined once the budget of experiments is spent: the answer is then unknown. */
  with(changes: Change[]): Run | undefined {
    const values = new Map(changes);
    return this.withEdit([...values.keys()], (_, list) => values.get(list) as Value);
  }

  /** Edits some lists wherever they are read. One that is written in a repeated block has a value for each instance. */
  withEdit(lists: List[], edit: (here: List, list: List) => Value): Run | undefined {
    const byEntrance = groupBy(lists, ({ entrance }) => entrance);
    const edited = (whole: Value, list: List): Value =>
      replacedAt(whole, list.path, (value) => {
        const here = typeof list.value === "number" ? list.value : value;
        return typeof here === typeof list.value && here !== null
          ? edit({ ...list, value: here as List["value"] }, list)
          : value;
      });
    return this.start(
      (entrance, value) => byEntrance.get(entrance)?.reduce(edited, value) ?? value,
      constantsBeside(byEntrance.keys()),
    );
  }

  /** The lists that are read on the way to a block's instances, and to some of their arguments. Not all of them matter. */
  listsRead(block: string, argumentNames: string[] = [], within = ""): List[] {
    return this.tracedLists(block, argumentNames, within) ?? [];
  }

  /** The same, but undefined once the budget is spent. */
  tracedLists(block: string, argumentNames: string[], within: string): List[] | undefined {
    return cached(this.reads, `${block} ${argumentNames} ${within}`, () => {
      const trace = this.tracer.start();
      const run = this.start(trace.intercept, trace.leavesAlone);
      const instances =
        run?.declarationsOf(block, within) && argumentNames.length ? run.instancesOf(block, within) : [];
      for (const instance of instances ?? []) for (const name of argumentNames) instance.argument(name);
      return run && unique(trace.found);
    });
  }

  /** The lists whose length decides how many instances a block has. A switch or an unused lookup is none. */
  driversOf(block: string): List[] {
    return cached(this.drivers, block, () => {
      const number = this.today.countOf(block);
      const numberWith = (list: List, step: "shorter" | "longer"): number | undefined =>
        this.withResized(list, step)?.countOf(block);
      // A list that only turns a block on, as in `length(var.subnets) > 0 ? 1 : 0`, takes it to none and not by steps.
      const drives = (list: List): boolean =>
        (lengthOf(list) > 1 && (numberWith(list, "shorter") || Number.POSITIVE_INFINITY) < (number as number)) ||
        (lengthOf(list) > 0 && (numberWith(list, "longer") ?? 0) > (number as number));
      return number ? this.listsRead(block).filter(drives) : [];
    });
  }

  /** A list without its last entry, or with a newcomer at its end. Many questions share these runs. */
  withResized(list: List, step: "shorter" | "longer"): Run | undefined {
    return cached(this.resized, `${step} ${list.id}`, () =>
      this.withEdit([list], (here) => (step === "shorter" ? without(here, -1) : withNewcomer(here, "last"))[1]),
    );
  }

  /** Whether an experiment has been refused. What a run did not show may then be due to that. */
  get isSpent(): boolean {
    return this.runsLeft < 0;
  }

  private start(intercept: Interceptor, leavesAlone: Facts["leavesAlone"]): Run | undefined {
    return this.runsLeft-- > 0 ? new Run(this.tree, this.module, this.facts, intercept, leavesAlone) : undefined;
  }
}

function replacedAt(whole: Value, [step, ...rest]: Path, inner: (value: Value) => Value): Value {
  if (step === undefined) return inner(whole);
  if (Array.isArray(whole)) return whole.map((item, i) => (i === step ? replacedAt(item, rest, inner) : item));
  if (!isMap(whole)) return whole;
  const copy: ValueMap = { ...whole };
  copy[step] = replacedAt(whole[step] ?? null, rest, inner);
  return isPartial(whole) ? partly(copy, (name) => pick(whole, name)) : copy;
}

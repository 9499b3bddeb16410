import { cached, groupBy } from "../../../base/collections.ts";
import type { Plan, Slot } from "../../../plan/model.ts";
import { canonical, type Path, valueAt } from "../../../plan/values.ts";
import { hclAddress, planFacts } from "../../evaluate/facts.ts";
import type { Facts, Spot } from "../../evaluate/scope.ts";
import { isKnown, UNKNOWN, type Value } from "../../evaluate/value.ts";
import type { SourceTree } from "../../tree.ts";
import { argumentNames, argumentValue } from "../arguments.ts";
import { type Change, lengthOf } from "../changes.ts";
import type { List } from "../lists.ts";
import { type Evaluated, type Run, withAssigned } from "../run.ts";
import { WhatIf } from "../what-if.ts";

/** A run can cost as much as the plan is large, and makes every module instance, so a larger plan gets fewer. */
function runsFor({ slots }: Plan): number {
  const modules = new Set(slots.map(({ module }) => module)).size;
  return Math.max(20, Math.min(1500, Math.floor(400_000 / slots.length), Math.floor(10_000 / modules)));
}

/** A configuration beside the plan that was made from it. It keeps the runs that several questions share. */
export class Bench {
  readonly whatIf: WhatIf;
  private readonly byAddress: Map<string, Slot>;
  private readonly byBlock: Map<string, Slot[]>;
  private readonly runs = new Map<string, Run | undefined>();
  private readonly driven = new Map<List, string[]>();

  constructor(tree: SourceTree, plan: Plan) {
    this.byAddress = new Map(plan.slots.map((slot) => [hclAddress(slot), slot]));
    const planned = plan.slots.filter(({ isUnplanned }) => !isUnplanned);
    this.byBlock = groupBy(planned, ({ block }) => block);
    const facts = planFacts(plan);
    this.whatIf = new WhatIf(
      tree,
      tree.root,
      withAnswers(facts, new WhatIf(tree, tree.root, facts).today),
      runsFor(plan),
    );
  }

  slotAt(address: string): Slot | undefined {
    return this.byAddress.get(address);
  }

  slotsOf(block: string): Slot[] {
    return this.byBlock.get(block) ?? [];
  }

  /** `label` tells this edit from other edits of the same lists. */
  run(lists: List[], label: string, edit: (here: List, list: List) => Change): Run | undefined {
    return cached(this.runs, `${label} ${lists.map(({ id }) => id)}`, () =>
      this.whatIf.withEdit(lists, (here, list) => edit(here, list)[1]),
    );
  }

  /** The blocks of the plan whose number of instances follows a list's length. */
  drivenBy(list: List): string[] {
    return cached(this.driven, list, () => {
      const steps = lengthOf(list) > 1 ? (["longer", "shorter"] as const) : (["longer"] as const);
      const runs = steps.map((step) => this.whatIf.withResized(list, step));
      return [...this.byBlock].flatMap(([block, slots]) => {
        if (slots.every(({ key, module }) => key === undefined && !module.address.includes("["))) return [];
        const today = this.whatIf.today.countOf(block);
        return runs.some((run) => (run?.countOf(block) ?? today) !== today) ? [block] : [];
      });
    });
  }

  /** A value as a plan would show it, with the IDs of the objects that exist today. Undefined if it is unknown. */
  textAt(instance: Evaluated | undefined, path: Path): string | undefined {
    const text = rawTextAt(instance, path);
    const assigned = (address: string, name: string): string =>
      canonical(valueAt(this.slotAt(address)?.before, [name])) || `(new ${address})`;
    return text === undefined ? undefined : withAssigned(text, assigned);
  }
}

function rawTextAt(instance: Evaluated | undefined, [name = "", ...rest]: Path): string | undefined {
  let value: Value | undefined = instance ? instance.argument(String(name)) : UNKNOWN;
  for (const step of rest)
    if (value !== UNKNOWN)
      value =
        typeof value === "object" && value && Object.hasOwn(value, step)
          ? (value as Record<string, Value>)[step]
          : null;
  return isKnown(value) ? canonical(value) : undefined;
}

const questionOf = ({ scope, site, instance }: Spot): string =>
  JSON.stringify(argumentNames(site.block).map((name) => argumentValue(scope, site.block, instance, name)));

/** A lookup's answer belongs to its question. In an experiment it goes where the question goes, or is unknown. */
function withAnswers(facts: Facts, today: Run): Facts {
  const asked = new Map<string, Map<string, Evaluated[]>>();
  return {
    ...facts,
    object(address, spot) {
      if (spot.site.block.type !== "data") return facts.object(address, spot);
      const block = [...spot.scope.calls, spot.site].map(({ name }) => name).join(".");
      const same = cached(asked, block, () => groupBy(today.instancesOf(block) ?? [], questionOf)).get(
        questionOf(spot),
      );
      const original = same?.find((one) => one.address === address) ?? same?.[0];
      return original && facts.object(original.address, spot);
    },
  };
}

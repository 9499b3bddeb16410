import { cached, groupBy } from "../../base/collections.ts";
import { type Entrance, type Facts, isSite } from "../../hcl/evaluate/scope.ts";
import { isMap, put, type Value, type ValueMap } from "../../hcl/evaluate/value.ts";
import type { Expr } from "../../hcl/parse/ast.ts";
import type { ModuleSource } from "../../hcl/tree.ts";
import { constantsBeside, type Evaluated, type Interceptor, Run } from "../../hcl/what-if/run.ts";
import type { Path } from "../../plan/values.ts";
import type { AuditTree } from "../inputs/audit-tree.ts";
import { argumentText, type Declared } from "./blocks.ts";
import { type Candidate, Watcher } from "./candidates.ts";
import { type Edit, edited } from "./edits.ts";

const STEPS_AN_OBJECT = 5;

/** The runs of one root in one environment: as it stands, with lists edited, and with a watch on what is read. */
export class Trials {
  readonly today: Run;
  /** What the code itself wraps in `sensitive()`. */
  readonly marked: Value[] = [];
  /** The lists that today's run has used so far. */
  readonly used = new Set<Candidate>();
  /** A measure of the work done, in values that were evaluated. It is the same on every machine. */
  steps = 0;
  private readonly watcher = new Watcher();

  constructor(
    private readonly tree: AuditTree,
    private readonly module: ModuleSource,
    private readonly facts: Facts,
  ) {
    this.today = this.start((entrance, value, scope) => {
      if (!isSite(entrance) && entrance.kind === "call" && entrance.name === "sensitive") this.marked.push(value);
      return this.watcher.watch(entrance, value, scope, (candidate) => this.used.add(candidate));
    });
  }

  /** The configuration with the same edit made to each of some lists. */
  with(lists: Candidate[], edit: Edit): Run {
    // An inner list goes first, while its path still leads to it.
    const ordered = lists.toSorted((a, b) => b.path.length - a.path.length);
    const byEntrance = groupBy(ordered, ({ entrance }) => entrance);
    return this.start(
      (entrance, value) =>
        (byEntrance.get(entrance) ?? []).reduce<Value>((whole, { path }) => editedAt(whole, path, edit), value),
      constantsBeside(byEntrance.keys()),
    );
  }

  instancesOf(run: Run, { block }: Declared): Evaluated[] | undefined {
    const objects = run.instancesOf(block);
    this.steps += STEPS_AN_OBJECT * (1 + (objects?.length ?? 0));
    return objects;
  }

  /** The lists that a block uses. A number counts only if it is read on the way to its instances. */
  listsUsed(declared: Declared): Candidate[] {
    const found = new Set<Candidate>();
    let takesNumbers = true;
    const run = this.start((entrance, value, scope) =>
      this.watcher.watch(entrance, value, scope, (candidate) => {
        if (takesNumbers || typeof candidate.value !== "number") found.add(candidate);
      }),
    );
    const objects = this.instancesOf(run, declared) ?? [];
    takesNumbers = false;
    for (const object of objects) for (const name of declared.effects.keys()) argumentText(object, name);
    return [...found];
  }

  /** Lookups are intercepted here, since a run does that only for those outside repeated modules. */
  private start(intercept: Interceptor, leavesAlone?: (expr: Expr) => boolean): Run {
    const isData = (entrance: Entrance): boolean => isSite(entrance) && entrance.block.type === "data";
    const answers = new Map<string, ValueMap | undefined>();
    const facts: Facts = {
      ...this.facts,
      object: (address, spot) =>
        cached(answers, address, () => {
          const known = this.facts.object(address, spot);
          return known && isData(spot.site) ? (intercept(spot.site, known, spot.scope) as ValueMap) : known;
        }),
    };
    return new Run(
      this.tree,
      this.module,
      facts,
      (entrance, value, scope) => {
        this.steps++;
        return isData(entrance) ? value : intercept(entrance, value, scope);
      },
      leavesAlone,
    );
  }
}

function editedAt(whole: Value, [step, ...rest]: Path, edit: Edit): Value {
  if (step === undefined) return edited(whole, edit);
  if (Array.isArray(whole)) return whole.map((item, i) => (i === step ? editedAt(item, rest, edit) : item));
  if (!isMap(whole) || !Object.hasOwn(whole, step)) return whole;
  const copy: ValueMap = { ...whole };
  put(copy, String(step), editedAt(whole[step] as Value, rest, edit));
  return copy;
}

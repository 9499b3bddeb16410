import { append, cached, unique } from "../../base/collections.ts";
import { fingerprint } from "../../base/hash.ts";
import { type Entrance, isSite } from "../../hcl/evaluate/scope.ts";
import type { EditKind } from "../../report/audit-model.ts";
import { type Declared, isPositional } from "./blocks.ts";
import type { Candidate } from "./candidates.ts";
import { type Difference, differenceOf, isResized } from "./difference.ts";
import { editsFor, removedBy } from "./edits.ts";
import { type Differences, type Evidence, evidenceIn } from "./evidence.ts";
import { type Dependents, dependentsIn, isHarmless, type Outcome, outcomeOf } from "./losses.ts";
import { type Parallel, parallelGroups } from "./parallel.ts";
import { type Suspects, showsSignsOf, suspectsAmong } from "./suspects.ts";
import type { Trials } from "./trials.ts";
import { textOfValue } from "./values.ts";

/** A list, or parallel lists, whose edits hit objects that are still wanted. */
export interface Exposure {
  lists: Candidate[];
  /** Those of the lists that replace something when they are edited alone. */
  forcing: Candidate[];
  /** Stand-ins are among these lists, or among the others that make instances of the same blocks. */
  isEstimate: boolean;
  evidence: Evidence[];
  /** The counted blocks that grow and shrink with the list. */
  driven: Declared[];
  /** One for each edit whose result could be worked out. */
  outcomes: Outcome[];
}

/** The edits that were made to some lists, and what they showed. */
interface Trial {
  lists: Candidate[];
  edits: EditKind[];
  differences: Map<Declared, Differences>;
  evidence: Evidence[];
}

/** A list that matters to some block. Its trial holds whole runs, and is kept only if it shows a risk. */
interface Screened extends Parallel {
  trial: Trial | undefined;
}

/** What the search of one environment may spend, and what the searches of the others have settled. */
export interface Allowance {
  /** How many steps the experiments on single lists may take. */
  steps: number;
  /** For each place where a list enters, the states of the list in which no edit did anything. */
  cleared: Map<Entrance, Set<string>>;
}

const isStrong = ({ isWeak }: Evidence): boolean => !isWeak;
const isNumber = ({ value }: Candidate): boolean => typeof value === "number";

/** Edits every list of one environment, to find those whose order or length matters. */
export class Search {
  /** The blocks on which the steps ran out. */
  readonly skipped = new Set<Declared>();
  private readonly readers = new Map<Candidate, Declared[]>();
  private dependents: Dependents | undefined;

  constructor(
    private readonly trials: Trials,
    /** The blocks that have instances today. */
    private readonly blocks: Declared[],
    private readonly isMadeUp: (list: Candidate) => boolean,
    private readonly allowance: Allowance,
  ) {}

  /** Looks only at the blocks that are not `settled`. The others can still be lost with what they point at. */
  exposures(settled: ReadonlySet<string>): Exposure[] {
    const suspects = suspectsAmong(
      this.trials,
      this.blocks.filter(({ block }) => !settled.has(block)),
    );
    const start = this.trials.steps;
    const spent = (): number => (this.trials.steps - start) / this.allowance.steps;
    const alone = this.listsOf(suspects, spent).flatMap((list) => {
      if (spent() < 1) return this.screened(list) ?? [];
      for (const declared of this.readers.get(list) ?? []) this.skipped.add(declared);
      return [];
    });
    return parallelGroups(alone).flatMap((group) => {
      if (!group.some(({ trial }) => trial)) return [];
      const lists = group.map(({ list }) => list).sort((a, b) => Number(isNumber(a)) - Number(isNumber(b)));
      const trial = group.length > 1 ? this.tried(lists, editsFor(lists[0] as Candidate)) : group[0]?.trial;
      const forcing = group
        .filter((one) => one.trial?.evidence.some(({ isWeak, effect }) => !isWeak && effect === "replaces"))
        .map(({ list }) => list);
      if (!trial?.evidence.some(isStrong)) return [];
      const drivers = alone.filter(({ grown }) => trial.evidence.some(({ declared }) => grown.has(declared)));
      const isEstimate = [...lists, ...drivers.map(({ list }) => list)].some(this.isMadeUp);
      return [{ ...this.exposureOf(trial), forcing, isEstimate }];
    });
  }

  /** The lists that the suspects use, the most promising first. Finding them may take half of the steps. */
  private listsOf({ likely, possible }: Suspects, spent: () => number): Candidate[] {
    const promising = new Set<Candidate>();
    const read = (declared: Declared): void => {
      const showsSigns = showsSignsOf(this.trials, declared);
      for (const list of this.trials.listsUsed(declared)) {
        append(this.readers, list, declared);
        if (showsSigns(list)) promising.add(list);
      }
    };
    for (const declared of likely) {
      if (spent() < 0.5) read(declared);
      else this.skipped.add(declared);
    }
    for (const declared of possible) if (spent() < 0.1) read(declared);
    const rank = (list: Candidate): number => (promising.has(list) ? 0 : 100) + depthOf(list);
    return [...this.readers.keys()].sort((a, b) => rank(a) - rank(b));
  }

  /** Tries the two insertions, and the other edits only if something stirs. */
  private screened(list: Candidate): Screened | undefined {
    const readers = this.readers.get(list) ?? [];
    const state = fingerprint(JSON.stringify([list.path, textOfValue(list.value), readers.map(({ block }) => block)]));
    const cleared = cached(this.allowance.cleared, list.entrance, () => new Set<string>());
    if (cleared.has(state)) return undefined;
    const edits = editsFor(list);
    const among = (...some: EditKind[]): EditKind[] => edits.filter((edit) => some.includes(edit));
    let trial = this.tried([list], among("insert-front", "append"));
    const all = [...trial.differences.values()].flatMap((differences) => [...differences.values()]);
    const grown = new Set(
      all.filter(({ before, after }) => after.length > before.length).map(({ declared }) => declared),
    );
    // A size that follows a logarithm may change only when the list shrinks.
    if (grown.size) trial = this.tried([list], among("insert-front", "append", "drop-last"), trial);
    const isUnclear = Array.isArray(list.value) && all.some((difference) => difference.isUnclear);
    if (isNumber(list) ? !grown.size : !grown.size && !trial.evidence.length && !isUnclear) {
      cleared.add(state);
      return undefined;
    }
    if (isUnclear || trial.evidence.some(({ isWeak, dependence }) => !isWeak || dependence === "pick"))
      trial = this.tried([list], edits, trial);
    const shifted = new Set(
      trial.evidence.filter(({ dependence }) => dependence !== "pick").map(({ declared }) => declared),
    );
    return { list, grown, shifted, trial: trial.evidence.some(isStrong) ? trial : undefined };
  }

  private tried(lists: Candidate[], edits: EditKind[], earlier?: Trial): Trial {
    const blocks = unique(lists.flatMap((list) => this.readers.get(list) ?? []));
    const differences = new Map(earlier?.differences);
    for (const edit of edits.filter((one) => !earlier?.edits.includes(one))) {
      const run = this.trials.with(edit === "swap" ? lists.filter((list) => !isNumber(list)) : lists, edit);
      for (const declared of blocks)
        cached(differences, declared, () => new Map()).set(edit, differenceOf(this.trials, run, declared));
    }
    const isMadeUp = lists.some(this.isMadeUp);
    const evidence = [...differences].flatMap(([declared, own]) => evidenceIn(declared, own, lists, isMadeUp));
    return { lists, edits, differences, evidence };
  }

  private exposureOf({ lists, edits, differences, evidence }: Trial): Omit<Exposure, "forcing" | "isEstimate"> {
    this.dependents ??= dependentsIn(this.trials, this.blocks);
    const { dependents } = this;
    const outcomes = edits.flatMap((edit) => {
      const all = [...differences.values()].map((own) => own.get(edit) as Difference);
      const hit = all.filter(({ declared }) => evidence.some((one) => one.declared === declared && !one.isWeak));
      const unclear = hit.filter(({ isUnclear }) => isUnclear);
      // Terraform refuses a removal that leaves a position to be read past the end. A member that is also named elsewhere
      // would be removed there too.
      const isPicked = ({ declared }: Difference): boolean =>
        evidence.some((one) => one.declared === declared && one.dependence === "pick");
      const isRemoval = removedBy(edit) !== undefined;
      if (isRemoval && (unclear.length === hit.length || unclear.some(isPicked))) return [];
      const outcome = outcomeOf(
        edit,
        lists,
        isRemoval ? all.filter(({ isUnclear }) => !isUnclear) : all,
        evidence,
        dependents,
      );
      return unclear.length && (isRemoval ? !outcome.destroyed.length : isHarmless(outcome)) ? [] : [outcome];
    });
    const driven = [...differences].filter(([, own]) =>
      [...own.values()].some((one) => isResized(one) && one.before.some(isPositional)),
    );
    return { lists, evidence, outcomes, driven: driven.map(([declared]) => declared) };
  }
}

/** How far inside other values a list lies. Outer lists are tried first. */
function depthOf({ entrance, path }: Candidate): number {
  let depth = path.length;
  for (let outer = isSite(entrance) ? undefined : entrance.parent; outer; outer = outer.parent) depth++;
  return depth;
}

import { append, Clusters, cached, groupBy, unique } from "../../base/collections.ts";
import type { EditKind } from "../../report/audit-model.ts";
import { type Declared, isPositional } from "./blocks.ts";
import { type Candidate, isLookup, isSite, lengthOf } from "./candidates.ts";
import { type Difference, differenceOf, isResized } from "./difference.ts";
import { editsFor, removedBy } from "./edits.ts";
import { type Differences, type Evidence, evidenceIn } from "./evidence.ts";
import { type Dependents, dependentsIn, isHarmless, type Outcome, outcomeOf } from "./losses.ts";
import { showsSignsOf, suspectsAmong } from "./suspects.ts";
import type { Trials } from "./trials.ts";

/** A list, or parallel lists, whose edits hit objects that are still wanted. */
export interface Exposure {
  lists: Candidate[];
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

const isStrong = ({ isWeak }: Evidence): boolean => !isWeak;
const isNumber = ({ value }: Candidate): boolean => typeof value === "number";

/** Edits every list of one environment, to find those whose order or length matters. */
export class Search {
  /** The blocks on which the budget ran out. */
  readonly skipped = new Set<Declared>();
  private readonly readers = new Map<Candidate, Declared[]>();
  private dependents: Dependents | undefined;

  constructor(
    private readonly trials: Trials,
    /** The blocks that have instances today. */
    private readonly blocks: Declared[],
    private readonly isMadeUp: (list: Candidate) => boolean,
    /** How many steps the experiments on single lists may take. */
    private limit: number,
  ) {}

  exposures(): Exposure[] {
    const { likely, possible } = suspectsAmong(this.trials, this.blocks);
    const promising = new Set<Candidate>();
    const read = (declared: Declared): void => {
      const showsSigns = showsSignsOf(this.trials, declared);
      for (const list of this.trials.listsUsed(declared)) {
        append(this.readers, list, declared);
        if (showsSigns(list)) promising.add(list);
      }
    };
    this.limit += this.trials.steps;
    const half = (this.trials.steps + this.limit) / 2;
    for (const declared of likely) {
      if (this.trials.steps < half) read(declared);
      else this.skipped.add(declared);
    }
    for (const declared of possible) if (this.trials.steps < half / 2) read(declared);
    const rank = (list: Candidate): number => (promising.has(list) ? 0 : 100) + depthOf(list);
    const alone = [...this.readers.keys()]
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((list) => this.screened(list) ?? []);
    return parallelGroups(alone).flatMap((group) => {
      if (!group.some(({ evidence }) => evidence.some(isStrong))) return [];
      const lists = group.flatMap((one) => one.lists).sort((a, b) => Number(isNumber(a)) - Number(isNumber(b)));
      const trial = group.length > 1 ? this.tried(lists, editsFor(lists[0] as Candidate)) : (group[0] as Trial);
      return trial.evidence.some(isStrong) ? [this.exposureOf(trial)] : [];
    });
  }

  /** Tries the two insertions, and the other edits only if something stirs. */
  private screened(list: Candidate): Trial | undefined {
    if (this.trials.steps > this.limit) {
      for (const declared of this.readers.get(list) ?? []) this.skipped.add(declared);
      return undefined;
    }
    const edits = editsFor(list);
    const first = this.tried(
      [list],
      edits.filter((edit) => edit === "insert-front" || edit === "append"),
    );
    const all = [...first.differences.values()].flatMap((differences) => [...differences.values()]);
    const grows = all.some(({ before, after }) => after.length > before.length);
    const stirs =
      !isNumber(list) &&
      (first.evidence.length > 0 || (Array.isArray(list.value) && all.some(({ isUnclear }) => isUnclear)));
    return grows || stirs ? this.tried([list], edits, first) : undefined;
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

  private exposureOf({ lists, edits, differences, evidence }: Trial): Exposure {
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
      return unclear.length && isHarmless(outcome) ? [] : [outcome];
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

/**
 * Lists are edited together if they are equally long, and one block reads them side by side or counts by one of them.
 * Two lists that each add instances are a product or a concatenation, and nobody edits a lookup along with a list.
 */
function parallelGroups(trials: Trial[]): Trial[][] {
  const clusters = new Clusters<Trial>();
  const written = trials.filter(({ lists }) => !lists.some(isLookup));
  const grows = (trial: Trial, declared: Declared): boolean => {
    const difference = trial.differences.get(declared)?.get("append");
    return difference !== undefined && isResized(difference);
  };
  const shifts = (trial: Trial, declared: Declared): boolean =>
    trial.evidence.some((one) => one.declared === declared && one.dependence !== "pick");
  for (const alike of groupBy(written, ({ lists }) => lengthOf(lists[0] as Candidate)).values()) {
    for (const declared of unique(alike.flatMap(({ evidence }) => evidence.map((one) => one.declared)))) {
      const [leader] = alike.filter((trial) => grows(trial, declared));
      const [first, ...others] = [
        ...(leader ? [leader] : []),
        ...alike.filter((trial) => shifts(trial, declared) && !grows(trial, declared)),
      ];
      for (const other of others) clusters.join(first as Trial, other);
    }
  }
  return clusters.split(trials);
}

import { cached, groupBy, present, unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Detection } from "../detect/detect.ts";
import type { Incident } from "../detect/incident.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { Context } from "./context.ts";
import { type Draft, draft, NeedsScript, type Terms } from "./draft.ts";
import { checkSource, noSourceIn, StalePlan } from "./freshness.ts";
import { rekeyedSlots } from "./from-plan/moves.ts";
import { SharedModule } from "./other-roots.ts";
import type { FileChange } from "./patch.ts";
import { keepsScript, type Remedy, remediesFor } from "./remedies.ts";
import { orRefusal, Searches } from "./searches.ts";
import { holdsStill, type Task } from "./task.ts";
import { Unwritable, writableChanges } from "./writable.ts";

export interface Fix extends Draft {
  changes: FileChange[];
  /** Why the user's own blocks get no stable keys, for the incidents that are mended in another way. */
  keyless: Map<Incident, string>;
}

/** Why an incident is not mended. `isTried` where remedies were worked out and turned down. */
export interface Refusal {
  reason: string;
  isTried: boolean;
}

/** The fix for the incidents that can be mended, and the reasons for the others. */
export interface Decision {
  fix: Fix | undefined;
  left: Map<Incident, Refusal>;
}

/** Chooses for each incident the first remedy that holds. It writes nothing. */
export class Chooser {
  readonly context: Context;
  private readonly searches: Searches;
  private readonly remedies = new Map<Incident, Remedy[] | Declined>();
  private readonly refusals = new Map<Remedy, Declined>();
  private readonly decisions = new Map<string, Decision>();
  private readonly needingScript = new Set<Remedy>();
  private readonly refuted = new Map<Task, Declined>();

  constructor(
    detection: Detection,
    private readonly incidents: Incident[],
    tree: SourceTree,
  ) {
    this.context = new Context(detection, tree);
    this.searches = new Searches(this.context);
  }

  /** The remedies that a pull request can carry by itself. */
  inCode(willVerify: boolean): Decision {
    const isInCode = (remedy: Remedy): boolean => remedy.every(({ way }) => way !== "state-moves");
    return cached(this.decisions, `in code ${willVerify}`, () =>
      this.decide((all) => all.filter(isInCode), { willVerify, allowsScript: false }),
    );
  }

  /**
   * The decision for those who can run a script, if it may differ from `inCode`. State moves are the last resort. They
   * also stay the answer for a foreign or shared module, because pipelines have been built on getting that script.
   */
  withScript(willVerify: boolean): Decision | undefined {
    const inCode = this.inCode(willVerify);
    const isScripted = (incident: Incident): boolean => {
      const isShared = (remedy: Remedy): boolean => this.refusals.get(remedy) instanceof SharedModule;
      return (
        keepsScript(this.context, incident, inCode.fix?.orders.get(incident)) ||
        this.triedFor(incident).some((remedy) => this.needingScript.has(remedy) || isShared(remedy))
      );
    };
    const scripted = new Set(this.incidents.filter(isScripted));
    if (!scripted.size && !inCode.left.size) return undefined;
    const rank = (remedy: Remedy): number => {
      const [{ incident, way }] = remedy as [Task];
      return !scripted.has(incident) || this.needingScript.has(remedy) ? 0 : way === "state-moves" ? 1 : 2;
    };
    return cached(this.decisions, `with script ${willVerify}`, () =>
      this.decide((all) => all.toSorted((a, b) => rank(a) - rank(b)), { willVerify, allowsScript: true }),
    );
  }

  /** Rules out tasks that Terraform has planned and found wanting, so that the next decision takes other remedies. */
  refute(tasks: Task[], why: Declined): void {
    for (const task of tasks) this.refuted.set(task, why);
    this.decisions.clear();
  }

  private decide(choose: (all: Remedy[]) => Remedy[], terms: Terms): Decision {
    try {
      return this.decideInTurn(choose, terms);
    } catch (error) {
      if (!(error instanceof StalePlan)) throw error;
      return {
        fix: undefined,
        left: new Map(this.incidents.map((one) => [one, { reason: error.message, isTried: false }])),
      };
    }
  }

  /** Each remedy is rehearsed together with those chosen before it, so that the whole holds too. */
  private decideInTurn(choose: (all: Remedy[]) => Remedy[], terms: Terms): Decision {
    const decision: Decision = { fix: undefined, left: new Map() };
    const optionsOf = (incident: Incident): Remedy[] => {
      const all = this.remediesOf(incident);
      return all instanceof Declined ? [] : choose(all);
    };
    const options = new Map(this.incidents.map((incident) => [incident, optionsOf(incident)]));
    const best = [...options.values()].map(([first]) => first);
    if (best.length > 1 && !best.includes(undefined)) {
      const whole = this.tried((best as Remedy[]).flat(), terms);
      if (!(whole instanceof Declined)) return { ...decision, fix: whole };
    }
    // The instances of one module have the same declarations, and so get the same remedy.
    const kindOf = (incident: Incident): string =>
      `${unique(incident.origins.map(({ series, slot }) => (series ?? slot)?.block))} ${options.get(incident)?.map((remedy) => remedy.map(({ way }) => way))}`;
    for (const alike of groupBy(this.incidents, kindOf).values()) {
      const isMended = options.get(alike[0] as Incident)?.some((_, i) => {
        const remedies = alike.map((incident) => options.get(incident)?.[i] as Remedy);
        const result = this.tried([...(decision.fix?.tasks ?? []), ...remedies.flat()], terms);
        if (result instanceof Declined) for (const remedy of remedies) this.refusals.set(remedy, result);
        else decision.fix = result;
        if (result instanceof NeedsScript) for (const remedy of remedies) this.needingScript.add(remedy);
        return decision.fix === result;
      });
      if (!isMended)
        for (const incident of alike)
          decision.left.set(incident, this.refusalOf(incident, options.get(incident) ?? []));
    }
    return decision;
  }

  private remediesOf(incident: Incident): Remedy[] | Declined {
    const { context } = this;
    const { matching } = context.detection;
    const result = cached(this.remedies, incident, () =>
      orRefusal(() => {
        const involved = incident.origins.flatMap(({ cause, series, slot }) => [
          series,
          slot && cause !== "rekeyed" ? matching.seriesOf(slot) : undefined,
        ]);
        const destinations = rekeyedSlots(matching, incident).map((slot) => matching.destinationOf(slot) ?? slot);
        checkSource(context, unique(involved.filter(present)), destinations);
        return remediesFor(context, incident);
      }),
    );
    if (result instanceof StalePlan) throw result;
    return result;
  }

  private tried(tasks: Task[], terms: Terms): Fix | Declined {
    const { root, rootDir } = this.context.tree;
    if (!terms.allowsScript && !root.files.length && !root.opaque.length) return new Unwritable(noSourceIn(rootDir));
    const refuted = tasks.map((task) => this.refuted.get(task)).find(Boolean);
    const result = refuted ?? orRefusal(() => this.finished(draft(this.context, this.searches, tasks, terms)));
    if (result instanceof StalePlan) throw result;
    return result;
  }

  private finished(made: Draft): Fix {
    const hasKeys = (remedy: Remedy): boolean =>
      remedy.some(({ way }) => way === "keys") && !remedy.some(({ way }) => way === "key-switch");
    const keyless = [...groupBy(made.tasks, ({ incident }) => incident)].flatMap(([incident, tasks]) => {
      const isPassedOver = tasks.every(({ way }) => /^(order|rename|state-moves)$/.test(way));
      const withKeys = isPassedOver ? this.triedFor(incident).findLast(hasKeys) : undefined;
      const refusal = withKeys && this.refusals.get(withKeys);
      return refusal ? [[incident, refusal.message] as const] : [];
    });
    return { ...made, changes: writableChanges(this.context, made), keyless: new Map(keyless) };
  }

  private triedFor(incident: Incident): Remedy[] {
    const all = this.remedies.get(incident);
    return Array.isArray(all) ? all : [];
  }

  /** That there is no switch, lookup or order to use says less than why keys, pins or moves would not do. */
  private refusalOf(incident: Incident, tried: Remedy[]): Refusal {
    const untried = this.remedies.get(incident);
    if (untried instanceof Declined) return { reason: untried.message, isTried: false };
    const telling = tried.find((remedy) =>
      remedy.every((task) => !holdsStill(task) && task.way !== "key-switch" && !task.isExact),
    );
    const refusal = this.refusals.get(telling ?? (tried.at(-1) as Remedy));
    return { reason: refusal?.message ?? "it needs state moves", isTried: !(refusal instanceof Unwritable) };
  }
}

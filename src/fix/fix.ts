import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Detection } from "../detect/detect.ts";
import type { Incident } from "../detect/incident.ts";
import { sharingIndex } from "../detect/match/sharing.ts";
import { isPositional, type Series } from "../detect/objects/series.ts";
import { isInside } from "../hcl/files.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { Context } from "./context.ts";
import { attempt, type Draft } from "./draft.ts";
import { checkSource, StalePlan } from "./freshness.ts";
import { rekeyedSlots, shiftingSeries } from "./from-plan/moves.ts";
import { SharedModule } from "./other-roots.ts";
import { changesIn, type FileChange } from "./patch.ts";
import type { Task } from "./task.ts";

export interface Fix extends Draft {
  changes: FileChange[];
}

/** Works out the edits and state moves that mend all the incidents, or throws `Declined`. It writes nothing. */
export function makeFix(detection: Detection, incidents: Incident[], tree: SourceTree, willVerify: boolean): Fix {
  const context = new Context(detection, tree);
  const { matching } = detection;
  const involved = incidents.flatMap((incident) => [
    ...incident.origins.flatMap(({ series }) => series ?? []),
    ...incident.origins.flatMap(({ cause, slot }) =>
      slot && cause !== "rekeyed" ? (matching.seriesOf(slot) ?? []) : [],
    ),
  ]);
  const destinations = incidents
    .flatMap((incident) => rekeyedSlots(matching, incident))
    .map((slot) => matching.destinationOf(slot) ?? slot);
  checkSource(context, unique(involved), destinations);

  const options = incidents.map((incident) => waysToMend(context, incident));
  const draft = firstThatHolds(context, options, willVerify);
  const changes = changesIn(draft.tree);
  const outside = changes.find(({ path }) => !isInside(tree.workTree.top, path));
  if (outside) throw new Declined(`${outside.name} lies outside the work tree`);
  const linked = changes.find(({ path }) => context.callers.isLinked(path));
  if (linked)
    throw new Declined(
      `${linked.name} is shared through a symlink, so the change would reach roots that it cannot move`,
    );
  if (!changes.length && !draft.stateMoves.length) throw new Declined("it found nothing that it could change");
  return { ...draft, changes };
}

/** The ways to mend an incident, the best first. */
function waysToMend(context: Context, incident: Incident): Task[] {
  const { configuration } = context.plan;
  const task = (way: Task["way"], series: Series[] = []): Task => ({ incident, way, series });
  const isOurs = (series: Series): boolean => !configuration.foreignCall(series.module);
  const shifting = shiftingSeries(incident);
  if (incident.cause === "unknown-value")
    throw new Declined("a value that is unknown at plan time has to be mended by hand");
  if (incident.cause === "reordered-list") return [task("order")];
  const isLatent = !incident.avoidable.length && !incident.altered.length;
  if (isLatent && incident.cause === "positional-pick")
    throw new Declined("a pick that nothing disturbs yet is left for you to name");
  if (isLatent && incident.origins.some(({ series }) => series && !isOurs(series)))
    throw new Declined("it is in a module that is not yours to edit, and nothing has to move yet");
  if (shifting.length && !shifting.every(isOurs)) {
    const ways = [task("state-moves", shifting), task("order")];
    return incident.pins.length ? ways.reverse() : ways;
  }
  if (shifting.length) return [task("keys", shifting), ...(isLatent ? [] : [task("state-moves", shifting)])];

  // Pins alone would leave a counted block open to the next reordering of a list that people edit.
  const sliding = incident.origins.flatMap(({ series }) => (series && isPositional(series) ? [series] : []));
  const sharing = sliding.length
    ? sharingIndex(context.detection.matching).filter((group) => group.some((series) => sliding.includes(series)))
    : [];
  const group = unique([...sliding, ...sharing.flat()]);
  const countsList = (series: Series): boolean =>
    context.detection.matching
      .repetitionSources(series)
      .some(({ kind, value }) => kind === "local" || Array.isArray(value));
  const mayKey =
    sliding.some(countsList) &&
    group.every((series) => isOurs(series) && context.isPrivate(context.siteOf(series.block).module));
  return mayKey ? [task("keys", group), task("pins")] : [task("pins")];
}

/** Tries the best way for every incident, then the second best. Our own code is moved in the state only if shared. */
function firstThatHolds(context: Context, options: Task[][], willVerify: boolean): Draft {
  const tried = (choose: (ways: Task[]) => Task | undefined): Draft | Declined => {
    try {
      return attempt(
        context,
        options.map((ways) => choose(ways) ?? (ways[0] as Task)),
        willVerify,
      );
    } catch (error) {
      if (error instanceof Declined && !(error instanceof StalePlan)) return error;
      throw error;
    }
  };
  const first = tried(([best]) => best);
  if (!(first instanceof Declined)) return first;
  const fallback = ([best, second]: Task[]): Task | undefined =>
    best?.way === "keys" && second?.way === "state-moves" && !(first instanceof SharedModule) ? undefined : second;
  const second = options.some(fallback) ? tried(fallback) : first;
  if (!(second instanceof Declined)) return second;
  // That no order would do says less than why state moves would not.
  throw options.some(([best]) => best?.way === "order") ? second : first;
}

import { unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Incident, Pin } from "../../detect/incident.ts";
import { differences, isTag, pathName } from "../../detect/objects/features.ts";
import { slotsOf } from "../../detect/objects/series.ts";
import type { Spot } from "../../hcl/evaluate/scope.ts";
import { isKnown } from "../../hcl/evaluate/value.ts";
import { attributeOf, nameOf } from "../../hcl/parse/ast.ts";
import { behind, lookupAround, readingOf } from "../../hcl/references.ts";
import type { SourceTree } from "../../hcl/tree.ts";
import { canonical, eachLeaf, type Path } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { valueWritten } from "../rehearsal/arguments.ts";
import { type Placement, plannedSpot, Stage } from "../rehearsal/stage.ts";
import type { Task } from "../task.ts";

/**
 * The values that a foreign module computes from position or length, and that change without a replacement, such as the
 * priority of a rule. Moving the objects saves them, and still changes these.
 */
export function driftOf(context: Context, { origins }: Incident): Pin[] {
  const { matching, fateOf } = context.detection;
  const objects = new Set(origins.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []));
  return [...objects].flatMap((slot) => {
    const home = slot.before && fateOf(slot) !== "intended" ? matching.destinationOf(slot) : undefined;
    const spot = home && context.plan.configuration.foreignCall(slot.module) && plannedSpot(context, home);
    if (!home || !spot) return [];
    return differences(slot, home).flatMap(({ path, from, to }): Pin[] => {
      const isOpen = path.length === 1 && from && to && !isTag(path) && !matching.forces(slot.type, path);
      const drifts = isOpen && !matching.links.ownerOf(from) && isComputed(spot, path) && !isGiven(spot, to);
      return drifts ? [{ slot, path, present: from, planned: to }] : [];
    });
  });
}

function isComputed({ scope, site }: Spot, [name]: Path): boolean {
  const expr = attributeOf(site.block, String(name))?.expr;
  return (expr ? behind(readingOf(site, expr, scope.calls)) : []).some(({ expr: part }) =>
    part.kind === "call"
      ? part.name === "length" && part.parent?.kind === "operation" && /[-+*]/.test(part.parent.operator)
      : nameOf(part) === "count.index" && !lookupAround(part),
  );
}

/** Whether the caller wrote the value, so that the formula is only a fallback. */
function isGiven({ scope: { caller } }: Spot, text: string): boolean {
  let isFound = false;
  for (const { expr } of caller?.site.block.attributes ?? []) {
    const value = caller?.scope.evaluate(expr, caller.instance);
    if (isKnown(value)) eachLeaf(value, (leaf) => (isFound ||= String(leaf) === text));
  }
  return isFound;
}

/** The values that would still drift under a fix. Throws `Declined` if a task was to hold them. */
export function driftLeft(context: Context, tasks: Task[], fixed: SourceTree, placement: Placement): Pin[] {
  let stage: Stage | undefined;
  return unique(tasks.map(({ incident }) => incident)).flatMap((incident) => {
    const left = driftOf(context, incident).filter(({ slot, path, present }) => {
      stage ??= new Stage(context, fixed, placement);
      const value = valueWritten(stage.spotOfObject(slot), path);
      return !isKnown(value) || canonical(value) !== present;
    });
    if (left[0] && tasks.some((task) => task.incident === incident && task.isExact))
      throw new Declined(`the ${pathName(left[0].path)} of ${left[0].slot.address} would still change`);
    return left;
  });
}

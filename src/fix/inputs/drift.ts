import { unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Incident, Pin } from "../../detect/incident.ts";
import type { Spot } from "../../hcl/evaluate/scope.ts";
import { isKnown, type Value } from "../../hcl/evaluate/value.ts";
import { attributeOf, nameOf } from "../../hcl/parse/ast.ts";
import { behind, lookupAround, type Reading, readingOf } from "../../hcl/references.ts";
import type { SourceTree } from "../../hcl/tree.ts";
import { differences, isTag, pathName } from "../../objects/features.ts";
import { slotsOf } from "../../objects/series.ts";
import { canonical, type Path } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { valueWritten } from "../rehearsal/arguments.ts";
import { type Placement, plannedSpot, Stage } from "../rehearsal/stage.ts";
import type { Task } from "../task.ts";

/**
 * The values that source computes from position or length, and that change without a replacement, such as the
 * priority of a rule. Moving the objects saves them, and still changes these.
 */
export function driftOf(context: Context, { origins }: Incident): Pin[] {
  const { matching, fateOf } = context.detection;
  const objects = new Set(origins.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []));
  return [...objects].flatMap((slot) => {
    const home = slot.before && fateOf(slot) !== "intended" ? matching.destinationOf(slot) : undefined;
    const spot = home && plannedSpot(context, home);
    if (!home || !spot) return [];
    return differences(slot, home).flatMap(({ path, from, to }): Pin[] => {
      const isOpen = path.length === 1 && from && to && !isTag(path) && !matching.forces(slot.type, path);
      const drifts = isOpen && !matching.links.ownerOf(from) && isComputed(spot, path, to);
      return drifts ? [{ slot, path, present: from, planned: to }] : [];
    });
  });
}

/** Whether a planned value comes from a formula. One that stands in a list was written there, and the formula is a fallback. */
function isComputed({ scope, site }: Spot, [name]: Path, planned: string): boolean {
  const expr = attributeOf(site.block, String(name))?.expr;
  const parts = expr ? behind(readingOf(site, expr, scope.calls)) : [];
  const isFormula = ({ expr: part }: Reading): boolean =>
    part.kind === "call"
      ? part.name === "length" && part.parent?.kind === "operation" && /[-+*]/.test(part.parent.operator)
      : nameOf(part) === "count.index" && !lookupAround(part);
  const holds = (value: Value): boolean =>
    typeof value === "object" && Object.values(value ?? {}).some((item) => String(item) === planned || holds(item));
  const isListed = ({ expr: part, module }: Reading): boolean =>
    module === site.module && /^(var|local)\./.test(nameOf(part) ?? "") && holds(scope.evaluate(part));
  return parts.some(isFormula) && !parts.some(isListed);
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

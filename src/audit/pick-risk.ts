import type { Origin } from "../detect/incident.ts";
import type { Matching } from "../detect/match/matching.ts";
import { lookupsBehind } from "../objects/lookups.ts";
import type { Series } from "../objects/series.ts";
import { type Source, sourceBlock } from "../plan/configuration.ts";
import type { Slot } from "../plan/model.ts";
import { asList, child } from "../plan/values.ts";
import type { Forecaster } from "./forecast.ts";
import { newRisk, type Risk } from "./risk.ts";

/** A replace-forcing argument that takes the first of several. */
export function pickRisk(matching: Matching, forecaster: Forecaster, series: Series): Risk[] {
  const slots = series.olds as Slot[];
  const [slot] = slots as [Slot];
  const { configuration } = matching.plan;
  for (const attribute of Object.keys(configuration.argumentsOf(slot.block)).filter((name) =>
    matching.forces(slot.type, [name]),
  )) {
    const sources = configuration.argumentSources(slot, attribute);
    if (sources.some(({ kind }) => kind === "position" || kind === "each")) continue;
    const left = matching.links.from(slot).find(({ path }) => path.length === 1 && path[0] === attribute)?.target;
    const siblings = left && matching.seriesOf(left);
    const named = sources.filter((source) => sourceBlock(source) === left?.block);
    const isFirstKey =
      siblings &&
      !siblings.positionOf &&
      siblings.olds[0] === left &&
      left?.key !== undefined &&
      named.length > 0 &&
      named.every(({ rest }) => !rest.startsWith('["')) &&
      !sources.some(({ value, kind }) => typeof value === "string" || kind === "local");
    const picked = sources.find((source) => /^(\.\w+)?\[0\]/.test(source.rest) && membersOf(matching, source) > 1);
    if (!isFirstKey && !picked) continue;
    const lookup = picked?.kind === "lookup" ? lookupsBehind(matching.plan, [picked])[0] : undefined;
    const origin: Origin = {
      cause: "positional-pick",
      confidence: "likely",
      slot,
      path: [attribute],
      sources: picked ? [picked] : sources,
      lookup,
      ...(isFirstKey && { left }),
    };
    return newRisk([origin], [{ edit: "new-first", destroys: [...forecaster.withDependents(slots)] }]);
  }
  return [];
}

function membersOf(matching: Matching, source: Source): number {
  const attribute = /^\.(\w+)/.exec(source.rest)?.[1];
  const whole = source.kind === "lookup" ? lookupsBehind(matching.plan, [source])[0]?.values : source.value;
  return asList(attribute ? child(whole, attribute) : whole).length;
}

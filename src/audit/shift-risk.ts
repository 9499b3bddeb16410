import { factsOf } from "../catalogue/catalogue.ts";
import { effectOf } from "../catalogue/effects.ts";
import type { Origin } from "../detect/incident.ts";
import type { Matching } from "../detect/match/matching.ts";
import { isTag } from "../objects/features.ts";
import type { Series } from "../objects/series.ts";
import { type Column, holdsPosition } from "../objects/table.ts";
import type { Forecaster } from "./forecast.ts";
import { newRisk, type Risk } from "./risk.ts";

const GENERIC_ARGUMENTS = /^(input|triggers|triggers_replace|keepers)$/;

export function shiftRisk(matching: Matching, forecaster: Forecaster, group: Series[]): Risk[] {
  const identities = new Map(
    group.map((series) => [series, matching.columns(series).filter((column) => isIdentity(matching, series, column))]),
  );
  const rank = (series: Series): number => {
    const own = identities.get(series) ?? [];
    return own.some(({ sample }) => factsOf(sample.type).kind === "subnet") ? 0 : own.length ? 1 : 2;
  };
  const ordered = group.toSorted((a, b) => rank(a) - rank(b));
  const known = [...identities.values()].flat();
  if (!known.length) return [];
  const confidence = known.some(
    ({ sample, path }) => matching.forces(sample.type, path) || effectOf(sample.type, String(path[0])) === "replaces",
  )
    ? "certain"
    : "likely";
  const origins = ordered.map(
    (series): Origin => ({
      cause: "index-shift",
      confidence,
      series,
      sources: (identities.get(series) ?? []).flatMap((column) => matching.columnSources(column)),
    }),
  );
  return newRisk(origins, [
    { edit: "remove-first", destroys: forecaster.removingFirst(group, identities) },
    { edit: "insert-first", destroys: forecaster.insertingFirst(identities) },
  ]);
}

/** A value that someone gives each member, as opposed to one that the cloud assigns or that only spreads replicas. */
export function isIdentity(matching: Matching, series: Series, column: Column): boolean {
  const { sample, path, role, olds, targets } = column;
  if (role === "flag" || new Set(olds).size < 2 || (role !== "zone" && role !== "range" && holdsPosition(olds)))
    return false;
  if (targets?.some((target) => target && matching.positionalEntry(target))) return false;
  const { configuration } = matching.plan;
  const { kind, identity = [] } = factsOf(sample.type);
  const attribute = String(path[0]);
  const spreads = kind !== "subnet" && !identity.includes(attribute) && (role === "zone" || /subnet/.test(attribute));
  if (!configuration.declares(sample.block)) {
    const isGiven = role === "name" || identity.includes(attribute) || GENERIC_ARGUMENTS.test(attribute);
    return spreads ? kind !== "server" && new Set(olds).size === olds.length : isGiven;
  }
  if (!Object.hasOwn(configuration.argumentsOf(sample.block), attribute)) return false;
  const read = matching.columnSources(column);
  const counted = matching.repetitionSources(series);
  const countsList = counted.some(
    ({ value, kind }) => kind !== "resource" && (value === undefined || typeof value === "object"),
  );
  if (spreads) return factsOf(sample.type).loss !== undefined || (countsList && new Set(olds).size === olds.length);
  if (role === "range")
    return !isComputedRange(matching, column) || counted.some((one) => typeof one.value === "object");
  if (read.some(({ value }) => typeof value === "object") || typeof sample.key === "string")
    return !isTag(path) || countsList;
  // A local may hide a list. For a server's settings it more often hides a template that is given the index.
  const mayReadList = read.some(({ value }) => value === undefined);
  if (role === "other") return mayReadList && countsList && kind !== "server";
  return mayReadList ? !isTag(path) || countsList : !read.length;
}

export const isComputedRange = (matching: Matching, column: Column): boolean =>
  !column.olds.some((range) => matching.plan.configuration.isWrittenOut(range)) &&
  matching.columnSources(column).every(({ value }) => typeof value !== "object" && value !== undefined);

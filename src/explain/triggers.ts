import { unique } from "../base/collections.ts";
import type { Origin } from "../detect/incident.ts";
import { lookupsBehind, zonesOf } from "../detect/lookups.ts";
import type { World } from "../detect/world.ts";
import { isData, type Source, sourceId } from "../plan/configuration.ts";
import type { Lookup } from "../plan/model.ts";
import { asList, stringsIn } from "../plan/values.ts";
import { say, type Text, words } from "../report/text.ts";
import type { SourceGuide } from "./finding.ts";

export interface Trigger {
  /** The list or value behind a finding, for a sentence. */
  text: Text;
  names: string[];
  source: Source | undefined;
  /** A data source whose answer can change with no change in the code. */
  lookup: string | undefined;
}

/** Which variable, local or data source set a finding off, as far as plan and source show. */
export function triggerOf(world: World, origin: Origin, guide: SourceGuide | undefined): Trigger {
  const { series } = origin;
  const columns = series
    ? series.carriers.length
      ? series.carriers
      : origin.cause === "index-shift"
        ? world.columns(series)
        : []
    : [];
  const identity =
    columns.find(({ role }) => role === "zone") ?? columns.find(({ role }) => role === "name") ?? series?.carriers[0];
  const counted = series ? world.repetitionSources(series).filter(isData) : [];
  const read = identity ? world.columnSources(identity) : origin.sources.filter(isData);
  const isCounted = (source: Source): boolean => counted.some((one) => sourceId(one) === sourceId(source));
  const isList = ({ value }: Source): boolean => value === undefined || typeof value === "object";
  const values = identity?.news.filter((value) => value !== undefined) ?? [];
  const holdsValues = (list: unknown): boolean => {
    const members = new Set(Array.isArray(list) ? list : []);
    return values.length > 0 && values.every((value) => members.has(value));
  };

  let source = [
    read.find(isCounted),
    read.find(({ value }) => holdsValues(value)),
    ...(origin.cause === "derived-value" ? [counted.find(isList), counted[0]] : []),
    read.find(isList),
    counted.find(isList),
    read[0],
  ].find(Boolean);
  const behind = source?.kind === "local" ? guide?.behind(source) : undefined;
  // A local hides what it reads, but an input that holds the same members is very likely it.
  if (source?.kind === "local" && !behind?.length) {
    source = world.plan.configuration.inputSources(source.module).find(({ value }) => holdsValues(value)) ?? source;
  }
  const answers = (lookup: Lookup): boolean =>
    Object.values(lookup.values ?? {}).some((list) => holdsValues(list)) ||
    (origin.cause === "derived-value" && zonesOf(lookup).length === series?.news.length);
  const candidates = source
    ? lookupsBehind(world.plan, [source]).filter(
        (one) => stringsIn(Object.values(one.values ?? {}).flatMap(asList)).length,
      )
    : [];
  const named = behind?.length
    ? candidates.find(({ type, name }) => behind.includes(`data.${type}.${name}`))
    : candidates.find((one) => source?.kind === "lookup" || answers(one));
  const lookup = (origin.lookup ?? named)?.address;
  const name = source && (source.kind === "input" ? sourceId(source) : source.name);
  const inputs = behind?.filter((one) => one.startsWith("var.")).slice(0, 1) ?? [];
  const text = !name ? words("the list") : inputs[0] && !lookup ? say`${name} (from ${inputs[0]})` : say`${name}`;
  return {
    text,
    names: unique([...(source ? [sourceId(source)] : []), ...(behind ?? []), ...(lookup ? [lookup] : [])]),
    source,
    lookup,
  };
}

export const innocence = ({ lookup }: Trigger): Text =>
  lookup
    ? say` This pull request may be innocent: ${lookup} is looked up live, and its answer can change with no change in the code.`
    : [];

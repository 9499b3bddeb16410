import { present, unique } from "../../base/collections.ts";
import type { Origin } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { lookupsBehind, zonesOf } from "../../detect/objects/lookups.ts";
import type { Column } from "../../detect/objects/table.ts";
import { isData, type Source, sourceId } from "../../plan/configuration.ts";
import type { Lookup } from "../../plan/model.ts";
import type { Json } from "../../plan/values.ts";
import { say, type Text, words } from "../text.ts";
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
export function triggerOf(matching: Matching, origin: Origin, guide: SourceGuide | undefined): Trigger {
  const identity = identityOf(matching, origin);
  let source = likeliestSource(matching, origin, identity);
  const behind = (source?.kind === "local" && guide?.behind(source)) || [];
  // A local hides what it reads, but an input that holds the same members is very likely it.
  if (source?.kind === "local" && !behind.length) {
    source =
      matching.plan.configuration.inputSources(source.module).find(({ value }) => holdsMembers(value, identity)) ??
      source;
  }
  const isRead = (lookup: Lookup): boolean => {
    if (behind.length) return behind.includes(`data.${lookup.type}.${lookup.name}`);
    const hasSameLength = origin.cause === "derived-value" && zonesOf(lookup).length === origin.series?.news.length;
    return (
      source?.kind === "lookup" ||
      hasSameLength ||
      Object.values(lookup.values ?? {}).some((list) => holdsMembers(list, identity))
    );
  };
  const lookup = (
    origin.lookup ??
    lookupsBehind(matching.plan, source ? [source] : [])
      .filter(answersWithList)
      .find(isRead)
  )?.address;
  const name = source && (source.kind === "input" ? sourceId(source) : source.name);
  const variable = lookup ? undefined : behind.find((one) => one.startsWith("var."));
  const text = name ? say`${name}${variable ? say` (from ${variable})` : []}` : words("the list");
  return { text, names: unique([source && sourceId(source), ...behind, lookup].filter(present)), source, lookup };
}

/** The column that names the members. A risk has no identity yet, so any of its columns may. */
function identityOf(matching: Matching, { series, cause }: Origin): Column | undefined {
  if (!series) return undefined;
  const columns =
    matching.identityOf(series).length || cause !== "index-shift"
      ? matching.identityOf(series)
      : matching.columns(series);
  return (
    columns.find(({ role }) => role === "zone") ??
    columns.find(({ role }) => role === "name") ??
    matching.identityOf(series)[0]
  );
}

/** A list that is both counted and read, then one that holds the members, then any list. */
function likeliestSource(
  matching: Matching,
  { series, cause, sources }: Origin,
  identity: Column | undefined,
): Source | undefined {
  const counted = series ? matching.repetitionSources(series).filter(isData) : [];
  const read = identity ? matching.columnSources(identity) : sources.filter(isData);
  const mayBeList = ({ value }: Source): boolean => value === undefined || typeof value === "object";
  return (
    read.find((source) => counted.some((one) => sourceId(one) === sourceId(source))) ??
    read.find(({ value }) => holdsMembers(value, identity)) ??
    (cause === "derived-value"
      ? [...counted.filter(({ kind }) => kind !== "local"), ...read.filter(mayBeList), ...counted][0]
      : undefined) ??
    [...read, ...counted].find(mayBeList) ??
    read[0]
  );
}

function holdsMembers(list: Json | undefined, identity: Column | undefined): boolean {
  const members = new Set(Array.isArray(list) ? list : []);
  return (
    identity !== undefined &&
    members.size > 0 &&
    identity.news.every((value) => value === undefined || members.has(value))
  );
}

const answersWithList = ({ values = {} }: Lookup): boolean =>
  Object.values(values).some((value) => Array.isArray(value) && value.length > 0);

export const innocence = ({ lookup }: Trigger): Text =>
  lookup
    ? say` This pull request may be innocent: ${lookup} is looked up live, and its answer can change with no change in the code.`
    : [];

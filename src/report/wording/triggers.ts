import { present, unique } from "../../base/collections.ts";
import type { Origin } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import type { Location } from "../../hcl/tree.ts";
import { lookupsBehind, zonesOf } from "../../objects/lookups.ts";
import type { Column } from "../../objects/table.ts";
import { isData, type Source, sourceBlock, sourceId } from "../../plan/configuration.ts";
import type { Lookup } from "../../plan/model.ts";
import type { Json } from "../../plan/values.ts";
import { say, type Text, words } from "../text.ts";
import { placeText, type SourceGuide } from "./finding.ts";

export interface Trigger {
  /** The list or value behind a finding, for a sentence. */
  text: Text;
  names: string[];
  source: Source | undefined;
  /** Where the list is written. `text` says so too. */
  location?: Location | undefined;
  /** A data source whose answer can change with no change in the code. */
  lookup: string | undefined;
}

/** Which variable, local or data source set a finding off: the one that an experiment shows, or else the likeliest. */
export function triggerOf(matching: Matching, origin: Origin, guide: SourceGuide | undefined): Trigger {
  const guessed = guessTrigger(matching, origin, guide);
  const { list } = origin;
  // The name of a list holds the keys that lead to it, and one of those may be a sensitive value.
  if (!list || matching.plan.secrets.hidesText(list.name)) return guessed;
  const lookup = list.kind === "lookup" ? list.name.replace(/\.\w+$/, "") : undefined;
  const location = guide?.locateList(list);
  const text = location ? say`${list.name} (${placeText(location)})` : say`${list.name}`;
  // The names that the plan gives stay beside it, where they lead to the same list.
  const names = guessed.names.includes(lookup ?? list.name) ? guessed.names : [];
  return { text, names: unique([lookup ?? list.name, ...names]), source: guessed.source, location, lookup };
}

function guessTrigger(matching: Matching, origin: Origin, guide: SourceGuide | undefined): Trigger {
  const identity = identityOf(matching, origin);
  const read = likeliestSource(matching, origin, identity);
  const behind = ((read?.kind === "local" && guide?.behind(read)) || []).filter((name) => !SWITCH.test(name));
  // A local hides what it reads, but an input that holds just the same members is very likely it.
  const inputs = read?.kind === "local" ? matching.plan.configuration.inputSources(read.module) : [];
  const isBehind = ({ name, kind }: Source): boolean => !behind.length || kind === "input" || behind.includes(name);
  const source = inputs.find((input) => isBehind(input) && holdsMembers(input.value, identity)) ?? read;
  const isRead = (lookup: Lookup): boolean => {
    if (behind.length && !behind.includes(`data.${lookup.type}.${lookup.name}`)) return false;
    const hasSameLength = origin.cause === "derived-value" && zonesOf(lookup).length === origin.series?.news.length;
    return (
      source?.kind === "lookup" ||
      hasSameLength ||
      Object.values(lookup.values ?? {}).some((list) => holdsMembers(list, identity))
    );
  };
  const candidates = lookupsBehind(matching.plan, source ? [source] : []).filter(answersWithList);
  const lookup = (origin.lookup ?? candidates.find(isRead))?.address;
  const name = source && (source.kind === "input" ? sourceId(source) : source.name);
  const variables = behind.filter((one) => one.startsWith("var."));
  const variable = !lookup && source === read && variables.length === 1 ? variables[0] : undefined;
  const text = name ? say`${name}${variable ? say` (from ${variable})` : []}` : words("the list");
  const names = [source, read].map((one) => one && sourceId(one));
  return { text, names: unique([...names, ...behind, lookup].filter(present)), source, lookup };
}

/** What turns a block on or off is not the list that was edited. A plan shows only the name of a local. */
const SWITCH = /[._](enabled?|disabled?|e)$|[._](create|enable|is|use|has)(_|$)/;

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
  const counted = (series ? matching.repetitionSources(series) : []).flatMap((one) => listsIn(matching, one));
  const read = (
    identity ? matching.plan.configuration.argumentSources(identity.sample, identity.path[0] ?? "") : sources
  ).flatMap((one) => listsIn(matching, one));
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

/** A repeated resource stands for the list that it is repeated over. */
function listsIn(matching: Matching, source: Source): Source[] {
  const [slot] = source.kind === "resource" ? matching.slotsOfBlock(sourceBlock(source)) : [];
  const sources = slot ? matching.plan.configuration.repetitionSources(slot) : [source];
  return sources.filter(
    (one) => isData(one) && typeof one.value !== "boolean" && (one.value !== undefined || !SWITCH.test(one.name)),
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

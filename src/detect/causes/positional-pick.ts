import { compareText } from "../../base/collections.ts";
import { isZoneLookup } from "../../catalogue/catalogue.ts";
import { newValue, oldValue, pathsMeet } from "../../objects/features.ts";
import { lookupsBehind } from "../../objects/lookups.ts";
import { isSlot, type Series } from "../../objects/series.ts";
import { isData, type Source, sourceBlock, sourceId } from "../../plan/configuration.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import { asList, child, isObject, type Json, type Path, stringsIn } from "../../plan/values.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import type { Rule } from "../rules.ts";
import { gainsSiblings, mayRead } from "./unknown-value.ts";

/** What shows a pick, and what is known about it. */
type Sign = Partial<Origin> & { rule: Rule };

function originOf(slot: Slot, path: Path, sources: Source[], { rule, ...rest }: Sign): Origin {
  const because = [{ rule, block: slot.block, path, list: rest.list }];
  return { cause: "positional-pick", confidence: "likely", because, sources, slot, path, ...rest };
}

/** A resource that is given another entry of a list, or another sibling, although the one that it has is still there. */
export function positionalPick(matching: Matching, slot: Slot): Origin | undefined {
  const series = matching.seriesOf(slot) as Series;
  const links = matching.links
    .from(slot)
    .filter((link) => slot.replacePaths.some((path) => pathsMeet(link.path, path)));
  const fallsWithTarget = links.some(({ target }) => isDestroyed(target) || matching.originAround(target));
  if (!slot.replacePaths.length || matching.isShifted(series) || fallsWithTarget) return undefined;
  const shown = byExperiment(matching, slot, slot.replacePaths);
  if (shown === "chosen") return undefined;
  const origins = slot.replacePaths.map((path) => {
    const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
    const left = links.find((link) => pathsMeet(link.path, path) && link.path.length === path.length)?.target;
    const guess =
      (left && pickOfSibling(matching, slot, path, sources, left)) ?? pickOfValue(matching, slot, path, sources);
    const taken = guess?.taken ?? (left && matching.links.ownerOf(newValue(slot, path) ?? ""));
    const sign: Sign | undefined = shown ? { ...guess, cause: "positional-pick", ...shown, left, taken } : guess;
    return sign && originOf(slot, path, sources, sign);
  });
  return origins.every(Boolean) ? origins[0] : undefined;
}

function byExperiment(matching: Matching, slot: Slot, paths: Path[]): Sign | "chosen" | undefined {
  const { positionOf, olds } = matching.seriesOf(slot) as Series;
  const subject = matching.experiments?.about(slot.block, slot.module);
  const cause = subject && matching.experiments?.causeOfPick(subject, slot, paths, positionOf !== undefined);
  if (typeof cause !== "object") return cause;
  // Numbered instances that a longer or shorter list deals out anew were not picked again by anyone.
  const isDealt = positionOf && olds.length > 1 && cause.growth !== 0 && cause.isBorneOut;
  return { rule: "edit-undone", list: cause.list, confidence: isDealt ? "certain" : "likely" };
}

/**
 * Rule of thumb `picked-by-rank`: a resource leaves an object that stays for the sibling that now has its rank in key
 * order. A key that a plain variable holds, or a constant index into a counted block, is chosen by hand.
 *
 *     subnet_id = aws_subnet.public[keys(var.subnets)[0]].id
 */
function pickOfSibling(matching: Matching, slot: Slot, path: Path, sources: Source[], left: Slot): Sign | undefined {
  const isChosen = sources.some(
    ({ value, kind, rest }) =>
      typeof value === "string" || (kind === "resource" && typeof left.key === "number" && /^\[\d/.test(rest)),
  );
  const id = newValue(slot, path);
  const known = id === undefined ? undefined : matching.links.ownerOf(id);
  if (isChosen || !mayRead(sources, left) || (id !== undefined && known?.block !== left.block)) return undefined;
  if (sources.some((source) => picksFromList(matching, source, String(left.key))))
    return { rule: "picked-from-list", left, taken: known };
  const taken = atSameRank(matching, left).find(
    (one) => one !== left && (known ? one === known : one.action === "create"),
  );
  if (taken) return matching.uses("picked-by-rank") ? { rule: "picked-by-rank", left, taken } : undefined;
  // `sort(ids)[0]` over a new ID: the pick is unknown until the apply.
  const isUndecided =
    !known &&
    gainsSiblings(matching, left) &&
    sources.some((source) => sourceBlock(source) === left.block) &&
    !sources.some(isData);
  return isUndecided ? { rule: "unknown-until-apply", cause: "unknown-value", left } : undefined;
}

/** The siblings that now stand where `left` stood in key order, counted from either end. */
function atSameRank(matching: Matching, left: Slot): Slot[] {
  const entry = matching.entriesAround(left).find((one) => one.key !== undefined);
  const series = entry && matching.seriesOf(entry);
  if (!entry || !series || series.positionOf) return [];
  const rank = series.olds.indexOf(entry);
  const entries = [series.news[rank], rank === series.olds.length - 1 && rank > 0 ? series.news.at(-1) : undefined];
  return entries.flatMap((one) => (!one ? [] : isSlot(one) ? [one] : (one.blocks.get(left.block) ?? [])));
}

/**
 * Rule of thumb `picked-from-list`: the new value stands at the constant index, or first, and the old one is elsewhere
 * in the same list.
 *
 *     availability_zone = var.azs[0]    # or sort(var.azs)[0], or values(var.subnets)[0].zone
 */
function pickOfValue(matching: Matching, slot: Slot, path: Path, sources: Source[]): Sign | undefined {
  const [from, to] = [oldValue(slot, path), newValue(slot, path)];
  const isKeyed = sources.some(
    ({ kind, value }) => kind === "each" || kind === "position" || typeof value === "string",
  );
  const source = sources.find(
    (one) => picksFromList(matching, one, from) || (!isKeyed && hasNewFirst(matching, one, from, to)),
  );
  if (!source || !matching.uses("picked-from-list")) return undefined;
  const lookup = source.kind === "lookup" ? lookupsBehind(matching.plan, [source])[0] : undefined;
  return { rule: "picked-from-list", sources: [source], lookup };
}

function picksFromList(matching: Matching, source: Source, earlier: string): boolean {
  const [, attribute, index] = /^(?:\.(\w+))?\[(\d+)\]/.exec(source.rest) ?? [];
  const whole = source.kind === "lookup" ? lookupsBehind(matching.plan, [source])[0]?.values : source.value;
  const at = asList(attribute ? child(whole, attribute) : whole).indexOf(earlier);
  // Nobody edits a lookup, so there the old value may have moved either way. In a variable, the index may be the edit.
  return index !== undefined && at >= 0 && (at > Number(index) || source.kind === "lookup");
}

function hasNewFirst(matching: Matching, source: Source, from: string, to: string | undefined): boolean {
  if (source.rest || to === undefined) return false;
  const slots = source.kind === "resource" ? matching.slotsOfBlock(sourceBlock(source)) : [];
  const byKey = isObject(source.value)
    ? Object.entries(source.value)
    : slots.flatMap(({ key, after }): [string, Json][] => (after && typeof key === "string" ? [[key, after]] : []));
  const members = Array.isArray(source.value) ? source.value : byKey.sort(([a], [b]) => compareText(a, b));
  return [members, members.toSorted()].some(
    ([first, ...rest]) =>
      stringsIn(first).includes(to) && !stringsIn(first).includes(from) && stringsIn(rest).includes(from),
  );
}

const MOST_PICKED_KEYS = 16;

/**
 * An instance that is deleted because its key was picked by position, and is still in the list. Without source, rule
 * of thumb `key-picked` needs a constant index into a list that keeps the key, or a lookup that leads with the new keys.
 *
 *     for_each = toset([local.zones[0]])    # or toset(slice(data.aws_availability_zones.all.names, 0, 2))
 */
export function keyPick(matching: Matching, slot: Slot): Origin | undefined {
  const series = matching.seriesOf(slot) as Series;
  const { key } = slot;
  const isSameNumber = series.olds.length === series.news.length && series.olds.length <= MOST_PICKED_KEYS;
  if (series.positionOf || typeof key !== "string" || !isSameNumber) return undefined;
  const sources = matching.repetitionSources(series);
  const leadsWithKeys = (list: Json[]): boolean =>
    series.news.every((entry) => list.slice(0, series.news.length).includes(String(entry.key)));
  const lookup = lookupsBehind(matching.plan, sources).find(({ values = {} }) =>
    Object.values(values).some((list) => asList(list).includes(key) && leadsWithKeys(asList(list))),
  );
  const keepsKey = (source: Source): boolean =>
    matching.seriesBeside(series).some((other) => {
      const entry = other !== series && other.olds.find((one) => one.key === key);
      if (entry && sourceBlock(source) === other.block)
        return isSlot(entry) && !entry.after && keyPick(matching, entry);
      const isOverList = entry && matching.repetitionSources(other).some((one) => sourceId(one) === sourceId(source));
      return isOverList && other.news.includes(entry) && /^\[\d+\]/.test(source.rest);
    }) ||
    (/^\[\d+\]/.test(source.rest) && stringsIn(source.value).includes(key));
  const shown = byExperiment(matching, slot, []);
  if (shown === "chosen" || !(shown || (matching.uses("key-picked") && (lookup || sources.some(keepsKey)))))
    return undefined;
  const confidence = lookup && isZoneLookup(lookup.type) ? "certain" : "likely";
  return originOf(slot, ["for_each"], sources, { rule: "key-picked", ...shown, lookup, confidence });
}

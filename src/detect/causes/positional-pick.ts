import { compareText } from "../../base/collections.ts";
import { isData, type Source, sourceBlock } from "../../plan/configuration.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import { asList, child, isObject, type Json, type Path, stringsIn } from "../../plan/values.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { newValue, oldValue, pathsMeet } from "../objects/features.ts";
import { lookupsBehind } from "../objects/lookups.ts";
import { isSlot, type Series } from "../objects/series.ts";
import { gainsSiblings, mayRead } from "./unknown-value.ts";

/** A resource that leaves a surviving object for its sibling, because "the first" is now another one. */
export function positionalPick(matching: Matching, slot: Slot): Origin | undefined {
  const origins = slot.replacePaths.map(
    (path) => pickOfSibling(matching, slot, path) ?? pickOfValue(matching, slot, path),
  );
  return origins.every((origin) => origin) ? origins[0] : undefined;
}

function pickOfSibling(matching: Matching, slot: Slot, path: Path): Origin | undefined {
  const left = matching.links
    .from(slot)
    .find((link) => pathsMeet(link.path, path) && link.path.length === path.length)?.target;
  if (!left || isDestroyed(left) || matching.originAround(left)) return undefined;
  const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
  // A key that a plain variable holds, or a constant index into a counted block, is chosen by hand.
  const isChosen = sources.some(
    ({ value, kind, rest }) =>
      typeof value === "string" || (kind === "resource" && typeof left.key === "number" && /^\[\d/.test(rest)),
  );
  if (isChosen || !mayRead(sources, left)) return undefined;

  const id = newValue(slot, path);
  const known = id === undefined ? undefined : matching.links.ownerOf(id);
  if (id !== undefined && known?.block !== left.block) return undefined;
  const origin: Origin = { cause: "positional-pick", confidence: "likely", sources, slot, path, left };
  if (sources.some((source) => picksFromList(matching, source, String(left.key)))) return { ...origin, taken: known };
  const taken = atSameRank(matching, left).find(
    (one) => one !== left && (known ? one === known : one.action === "create"),
  );
  if (taken) return { ...origin, taken };
  // `sort(ids)[0]` over a new ID: the pick is unknown until the apply.
  const isUndecided =
    !known &&
    gainsSiblings(matching, left) &&
    sources.some((source) => sourceBlock(source) === left.block) &&
    !sources.some(isData);
  return isUndecided ? { ...origin, cause: "unknown-value" } : undefined;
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

/** `var.azs[0]` or `data.aws_subnets.all.ids[0]`, where the value that was picked is now further down the list. */
function pickOfValue(matching: Matching, slot: Slot, path: Path): Origin | undefined {
  const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
  const [from, to] = [oldValue(slot, path), newValue(slot, path)];
  const isKeyed = sources.some(
    ({ kind, value }) => kind === "each" || kind === "position" || typeof value === "string",
  );
  const source = sources.find(
    (one) => picksFromList(matching, one, from) || (!isKeyed && hasNewFirst(matching, one, from, to)),
  );
  if (!source || (matching.seriesOf(slot) as Series).state === "shifted") return undefined;
  const lookup = source.kind === "lookup" ? lookupsBehind(matching.plan, [source])[0] : undefined;
  return { cause: "positional-pick", confidence: "likely", sources: [source], slot, path, lookup };
}

function picksFromList(matching: Matching, source: Source, earlier: string): boolean {
  const [, attribute, index] = /^(?:\.(\w+))?\[(\d+)\]/.exec(source.rest) ?? [];
  const whole: Json | undefined =
    source.kind === "lookup" ? lookupsBehind(matching.plan, [source])[0]?.values : source.value;
  return index !== undefined && asList(attribute ? child(whole, attribute) : whole).indexOf(earlier) > Number(index);
}

/** `keys(x)[0]`, `sort(x)[0]` or `values(x)[0].zone`: the new value comes first, and the old one is still among the rest. */
function hasNewFirst(matching: Matching, source: Source, from: string, to: string | undefined): boolean {
  if (source.rest) return false;
  const slots =
    source.kind === "resource"
      ? matching.slotsOfBlock(sourceBlock(source)).filter(({ after, key }) => after && typeof key === "string")
      : [];
  const byKey = isObject(source.value)
    ? Object.entries(source.value)
    : slots.map(({ key, after }): [string, Json] => [String(key), after ?? null]);
  const members = Array.isArray(source.value) ? source.value : byKey.sort(([a], [b]) => compareText(a, b));
  return [members, members.toSorted()].some(
    ([first, ...rest]) =>
      to !== undefined &&
      stringsIn(first).includes(to) &&
      !stringsIn(first).includes(from) &&
      stringsIn(rest).includes(from),
  );
}

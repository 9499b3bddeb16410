import { groupBy, unique } from "../../base/collections.ts";
import type { Slot } from "../../plan/model.ts";
import { asList, canonical, isMarked, isObject, type JsonObject, type Path, valueAt } from "../../plan/values.ts";
import type { Origin } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import type { Rule } from "../rules.ts";

function originOf(matching: Matching, slot: Slot, path: Path, rule: Rule): Origin {
  const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
  return {
    cause: "reordered-list",
    confidence: "likely",
    because: [{ rule, block: slot.block, path }],
    sources,
    slot,
    path,
  };
}

/** A replacement that rests only on lists which hold the same members in a new order. */
export function reorderedList(matching: Matching, slot: Slot): Origin | undefined {
  const isReordered = (path: Path): boolean => {
    const [olds, news] = [slot.before, slot.after].map((side) => asList(valueAt(side, path)).map(canonical)) as [
      string[],
      string[],
    ];
    return (
      !isMarked(slot.unknown, path) &&
      canonical(olds) !== canonical(news) &&
      canonical(olds.sort()) === canonical(news.sort())
    );
  };
  const lists = slot.replacePaths.map((path) => path.map((_, i) => path.slice(0, i + 1)).find(isReordered));
  return lists[0] && !lists.includes(undefined) ? originOf(matching, slot, lists[0], "same-members") : undefined;
}

/** Nested blocks that shift or are paired anew inside one resource. In a replacement, they have to be all that forces it. */
export function nestedShift(matching: Matching, slot: Slot): Origin | undefined {
  if (matching.originAround(slot)) return undefined;
  const names =
    slot.action === "update" ? Object.keys(slot.after ?? {}) : unique(slot.replacePaths.map(([name]) => String(name)));
  const found = names.map((name): Origin | undefined => {
    const [olds, news] = [slot.before, slot.after].map((side) => asList(side?.[name]).filter(isObject)) as [
      JsonObject[],
      JsonObject[],
    ];
    if (olds.length + news.length < 3) return undefined;
    // Only what the configuration sets is compared: the old blocks hold computed values too.
    const fields = unique(news.flatMap((block) => Object.keys(block).filter((field) => canonical(block[field]))));
    const [before, after] = [olds, news].map((side) =>
      side.map((block) => fields.map((field) => canonical(block[field]))),
    ) as [string[][], string[][]];
    const origin = (rule: Rule, motion: Origin["motion"] & string): Origin => ({
      ...originOf(matching, slot, [name], rule),
      motion,
    });
    if (isPairedAnew(before, after)) return origin("paired-anew", "is paired anew");
    return shifts(matching, name, before, after) ? origin("nested-by-position", "shifts") : undefined;
  });
  return slot.action === "update" || !found.includes(undefined) ? found.find(Boolean) : undefined;
}

/** A block that is new in nothing but its combination: it takes values that told two of the departed blocks apart. */
function isPairedAnew(olds: string[][], news: string[][]): boolean {
  const [had, kept] = [new Set(olds.map(String)), new Set(news.map(String))];
  const holders = (olds[0] ?? []).map((_, field) => groupBy(olds, (block) => block[field]));
  return news.some((block) => {
    const sources = block.map((value, field) => holders[field]?.get(value));
    const donors = unique(sources.flatMap((all) => (all?.length === 1 && !kept.has(String(all[0])) ? all : [])));
    return !had.has(String(block)) && !sources.includes(undefined) && donors.length > 1;
  });
}

/**
 * Rule of thumb `nested-by-position`: providers keep ranges, disks and interfaces in order, so one that changes place
 * is rewritten as its neighbour. Rules and other blocks are sets, whose place in a plan means nothing.
 *
 *     dynamic "secondary_ip_range" { for_each = var.secondary }    # gains a key that sorts first
 */
function shifts(matching: Matching, name: string, olds: string[][], news: string[][]): boolean {
  if (!matching.uses("nested-by-position") || !/(range|disk|interface|ip_configuration|device_mapping)s?$/.test(name))
    return false;
  const places = new Map(news.map((block, i) => [String(block), i]));
  return olds.some((block, i) => (places.get(String(block)) ?? i) !== i && String(news[i]) !== String(block));
}

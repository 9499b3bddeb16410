import { allDifferent, cached, perObject, present } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import type { Detection } from "../../detect/detect.ts";
import { spellsZone } from "../../detect/match/identity.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { isTag } from "../../objects/features.ts";
import { isSlot, partsOf, type Series } from "../../objects/series.ts";
import { type Column, holdsPosition } from "../../objects/table.ts";
import type { Slot } from "../../plan/model.ts";

/** A name for every entry of a series, lined up with its `olds` and `news`. */
export interface Keys {
  olds: string[];
  news: string[];
  /** What the keys are, for a sentence: "zone", "name". */
  noun: string;
}

export const looksLikeId = (text: string): boolean =>
  /^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(text);

/** A size or a capacity says how much there is of a member, not which one it is, and people change it freely. */
export const isQuantity = (attribute: string): boolean =>
  /(^|_)(size|capacity|count|nodes|replicas|weight|ttl|timeout|interval|memory|cpus?|iops|days|seconds|gb|mb)$|^(min|max|desired)(_|$)/.test(
    attribute,
  );

const LONGEST_KEY = 120;

/** For each old entry, the position at which it is wanted. */
export function destinations(matching: Matching, series: Series): (number | undefined)[] {
  const positions = new Map(series.news.map((entry, i) => [entry, i]));
  return series.olds.map((entry) => positions.get(matching.destinationOf(entry) as (typeof series.news)[0]));
}

/** The same text for series that hold the same members. */
export const orderOf = (matching: Matching, series: Series): string =>
  `${series.news.length}:${destinations(matching, series)}`;

/** Gives every block of a member the same key: that of the first series, in the order given, that can name it. */
export function sharedKeys(detection: Detection, all: Series[]): Map<Series, Keys> {
  const byOrder = new Map<string, Keys>();
  const orders = new Map(all.map((series) => [series, orderOf(detection.matching, series)]));
  for (const [series, order] of orders) {
    const keys = byOrder.get(order) ?? chooseKeys(detection, series);
    if (keys) byOrder.set(order, keys);
  }
  return new Map(
    [...orders]
      .filter(([, order]) => byOrder.has(order))
      .map(([series, order]) => [series, byOrder.get(order) as Keys]),
  );
}

/** A name or a zone, then a compound, and a range only where nothing else tells members apart. */
export function chooseKeys(detection: Detection, series: Series): Keys | undefined {
  const columns = candidates(detection, series);
  const ofRole = (role: Column["role"]): Column[] => columns.filter((column) => column.role === role);
  const zones = ofRole("zone");
  const names = ofRole("name").sort((a, b) => Number(isTag(a.path)) - Number(isTag(b.path)));
  const ownNames = names.filter((name) => !isTag(name.path) || !zones.some((zone) => spellsZone(name, zone)));
  const others = ofRole("other");
  const single = [...ownNames, ...zones, ...names, ...others, ...ofRole("link")].find((column) => isUnique([column]));
  const parts = single
    ? [single]
    : (compound([...ofRole("parent"), ...zones, ...ownNames, ...ofRole("link"), ...others]) ??
      compound([...ofRole("parent"), ...ofRole("range")]));
  if (!parts) return undefined;
  const noun = parts
    .map(({ role, path }) =>
      role === "other" || role === "link"
        ? attributeName(path)
            .toLowerCase()
            .replace(/[^a-z]+/g, " ")
        : role,
    )
    .join(" and ");
  return { olds: joined(parts, "olds"), news: joined(parts, "news"), noun };
}

/** The last step that says what a value is: `path_pattern` in `condition.0.path_pattern.0.values.0`. */
const attributeName = (path: Column["path"]): string =>
  String(path.findLast((step) => typeof step === "string" && !/^values?$/.test(step)) ?? "value");

const joined = (parts: Column[], side: "olds" | "news"): string[] =>
  (parts[0]?.[side] ?? []).map((_, i) => parts.map((column) => column[side][i]).join(":"));

const isUnique = (parts: Column[]): boolean =>
  allDifferent(joined(parts, "olds")) && allDifferent(joined(parts, "news"));

/** Adds each column that tells more members apart, until all are. */
function compound(columns: Column[]): Column[] | undefined {
  const variety = (parts: Column[]): number =>
    new Set(joined(parts, "olds")).size + new Set(joined(parts, "news")).size;
  let parts: Column[] = [];
  for (const column of columns) {
    if (variety([...parts, column]) > Math.max(variety(parts), 2)) parts = [...parts, column];
    if (parts.length && isUnique(parts)) return parts;
  }
  return undefined;
}

/** Values that are known, public, no IDs or positions, and that travel with their objects. */
function candidates({ matching, fateOf }: Detection, series: Series): Column[] {
  const { secrets, configuration } = matching.plan;
  const moves = destinations(matching, series);
  const owners = new Map<string, (Slot | undefined)[]>();
  return matching
    .columns(series)
    .map((column) => (column.targets ? byTargetKey(matching, column) : column))
    .filter((column) => {
      const { sample, path, role, olds, news, part } = column;
      const isArgument = configuration.declares(sample.block)
        ? Object.hasOwn(configuration.argumentsOf(sample.block), path[0] ?? "")
        : series.changes || role !== "other" || isTag(path) || factsOf(sample.type).identity?.includes(String(path[0]));
      const isUsable = (value: string | undefined): boolean =>
        !!value && value.length <= LONGEST_KEY && !looksLikeId(value) && !secrets.hidesText(value);
      if (
        role === "flag" ||
        isQuantity(attributeName(path)) ||
        !isArgument ||
        secrets.hidesAttribute(sample.block, path) ||
        ![...olds, ...news].every(isUsable)
      )
        return false;
      if (role !== "zone" && role !== "range" && holdsPosition(olds) && holdsPosition(news)) return false;
      const slots = cached(owners, part, () =>
        series.olds.map((entry) => (isSlot(entry) ? entry : partsOf(entry).get(part))),
      );
      return moves.every(
        (to, i) => to === undefined || news[to] === olds[i] || fateOf(slots[i] ?? sample) === "intended",
      );
    });
}

const createdIn = perObject((slots: Slot[]) => slots.filter(({ before }) => !before));

/** An ID is no key, but the key of the object that it names is: `stg` for `aws_vpc.main["stg"]`. */
function byTargetKey(matching: Matching, column: Column): Column {
  const keyOf = (owner: Slot | undefined): string => {
    const key = owner?.key ?? owner?.module.key;
    return typeof key === "string" ? key : "";
  };
  const named = (id: string): string => keyOf(matching.links.ownerOf(id));
  // The IDs that are not known yet are those of the targets' new siblings, if there are just as many of these.
  const block = column.targets?.find(present)?.block ?? "";
  const created = createdIn(matching.slotsOfBlock(block));
  const unknown = created.length === column.news.filter((id) => id === undefined).length ? [...created] : [];
  const news = column.news.map((id) => (id === undefined ? keyOf(unknown.shift()) : named(id)));
  return { ...column, olds: column.olds.map(named), news };
}

import { allDifferent, unique } from "../../base/collections.ts";
import type { Series } from "../../objects/series.ts";
import { type Column, holdsPosition, isSlotBound } from "../../objects/table.ts";
import { sourceId } from "../../plan/configuration.ts";
import { eachLeaf, type Json } from "../../plan/values.ts";
import type { Moves } from "./by-values.ts";
import { steadyName } from "./identity.ts";
import type { Matching } from "./matching.ts";

/**
 * Whether a value comes from the same list entry as one of `others`, so that only its author can part them. Without
 * source, rule of thumb `typed-together` looks into a variable's entries. Of a local, which it cannot see into, it
 * believes that of names, ports and the like, and not of a subnet's range, which is often computed there.
 *
 *     from_port  = local.rules[count.index].port
 *     cidr_block = local.rules[count.index].source
 */
export function isOfSameEntry(matching: Matching, series: Series, column: Column, others: Column[]): boolean {
  const listsOf = (one: Column) => matching.subjectOf(series, one)?.entryLists(one.path);
  const [own, theirs] = [listsOf(column), others.map(listsOf)];
  if (own && !theirs.includes(undefined)) return own.some((list) => theirs.flat().includes(list));
  if (!matching.uses("typed-together")) return false;
  const { role, sample, olds, news } = column;
  const isSetting = role === "range" ? /rule|route|firewall/.test(sample.type) : role !== "zone" && !countsUp(olds);
  return others.some((other) => {
    const read = new Set(matching.columnSources(other).map(sourceId));
    const standTogether = (list: Json): boolean =>
      news
        .slice(0, SAMPLE)
        .every((value, i) =>
          Object.entries(list ?? {}).some(
            (entry) => typeof entry[1] === "object" && holds(entry, value) && holds(entry, other.news[i]),
          ),
        );
    const shared = matching.columnSources(column).filter((source) => read.has(sourceId(source)));
    return shared.some(({ value }) =>
      value === undefined ? isSetting && column.path[0] !== other.path[0] : standTogether(value),
    );
  });
}

const SAMPLE = 5;

/** Whether an entry gives a value, whole or as a part such as the `web` of `prod-web`. */
function holds([key, entry]: [string, Json], value: string | undefined): boolean {
  let isHeld = !value;
  eachLeaf([/\D/.test(key) ? key : "", entry], (leaf) => {
    isHeld ||=
      String(leaf) === value || (String(leaf).length > 1 && /\D/.test(String(leaf)) && !!value?.includes(String(leaf)));
  });
  return isHeld;
}

/** `rule-1`, `rule-2`, or 100, 110, 120. */
const countsUp = (values: string[]): boolean =>
  holdsPosition(values) ||
  (values.length > 2 &&
    unique(values.slice(1).map((value, i) => Number(value) - Number(values[i]))).every(
      (step, _, all) => all.length === 1 && step > 0,
    ));

/**
 * Whether values only pass from neighbour to neighbour: for every supposed move, something that stays at its position
 * and belongs to the same entry says that these are two different objects. Only a name outweighs a name that moves.
 */
export function staysItself(
  matching: Matching,
  series: Series,
  columns: Column[],
  identity: Column[],
  moves: Moves,
): boolean {
  const name = steadyName(matching, series, columns);
  const isNamed = identity.some(({ role }) => role === "name");
  const mayTell = (column: Column): boolean =>
    column.role === "name"
      ? column === name
      : !isNamed &&
        column.role !== "flag" &&
        (allDifferent(column.olds) || matching.forces(column.sample.type, column.path));
  const steady = columns.filter(
    (column) =>
      isSlotBound(column) &&
      new Set(column.olds).size > 1 &&
      mayTell(column) &&
      isOfSameEntry(matching, series, column, identity),
  );
  const isAnchored =
    identity.every(({ role }) => role === "link") && matching.columns(series).some((one) => isAnchor(matching, one));
  return (
    isAnchored ||
    moves.every(
      (to, from) => to === undefined || to === from || steady.some(({ olds, news }) => olds[from] !== news[to]),
    )
  );
}

/**
 * Rule of thumb `linked-object-stays`: what only joins two objects stays itself if one of them keeps its place and its name.
 *
 *     allocation_id = aws_eip.role[count.index].id    # tagged "public" and "spare"; only the instance_id changes
 */
function isAnchor(matching: Matching, column: Column): boolean {
  const [first] = column.targets ?? [];
  const other = first && isSlotBound(column) && allDifferent(column.olds) && matching.seriesOf(first);
  return (
    !!other &&
    !other.changes &&
    !!steadyName(matching, other, matching.columns(other)) &&
    matching.uses("linked-object-stays")
  );
}

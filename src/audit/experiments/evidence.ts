import { groupBy } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { factsOf, lossOf } from "../../catalogue/catalogue.ts";
import type { Effect } from "../../catalogue/effects.ts";
import { isSite } from "../../hcl/evaluate/scope.ts";
import type { Value } from "../../hcl/evaluate/value.ts";
import { attributeOf, namesIn } from "../../hcl/parse/ast.ts";
import { type Evaluated, linksIn } from "../../hcl/what-if/run.ts";
import type { EditKind } from "../../report/audit-model.ts";
import { isLookedUpRange, isZoneName } from "../inputs/stand-ins.ts";
import { argumentText, type Declared, isPositional } from "./blocks.ts";
import { type Candidate, isWrittenOut, lengthOf } from "./candidates.ts";
import { type Changed, type Difference, isClear, isResized, keepsAll, passesToSibling } from "./difference.ts";
import { marksOf, membersOf, removedBy } from "./edits.ts";
import { isOneRange, isZone, leavesOf } from "./values.ts";

/**
 * How a block depends on position:
 * - `shift`: a member's value turns up at another address, as with `name = var.names[count.index]`;
 * - `rekey`: a member gets another key, as with `"${i}-${pool.name}" => pool`;
 * - `cut`: only the members at some positions get an object, as with `toset(slice(names, 0, 2))`;
 * - `derived`: a value is computed from a position or a length, as with `cidrsubnet(base, 8, index(var.azs, each.key))`;
 * - `pick`: an object takes the member at a fixed position, as with `names[1]`.
 */
export type Dependence = "shift" | "rekey" | "cut" | "derived" | "pick";

export interface Evidence {
  declared: Declared;
  dependence: Dependence;
  /** Missing where the key itself changes. */
  argument: string | undefined;
  effect: Effect;
  /** It counts as a loss where the list is at risk anyway, and proves nothing by itself. */
  isWeak: boolean;
}

/** What each edit that was tried does to one block. */
export type Differences = Map<EditKind, Difference>;

const PLACEMENT = /zone|subnet|^location$|^datacenter$/;
const withoutDigits = ({ address }: Evaluated): string => address.replace(/\d+/g, "");

/** The ways in which a block depends on the order or the length of some lists. `isMadeUp` says that these are stand-ins. */
export function evidenceIn(
  declared: Declared,
  differences: Differences,
  lists: Candidate[],
  isMadeUp: boolean,
): Evidence[] {
  const isDriven = [...differences].some(([edit, { before, after }]) =>
    removedBy(edit) === undefined ? after.length > before.length : after.length < before.length && after.length > 0,
  );
  // A list of one that adds no instances is a setting, and [0] only unwraps it.
  if (!isDriven && lists.every((list) => lengthOf(list) === 1)) return [];
  const onAppend = new Set(differences.get("append")?.changed.map(({ argument }) => argument));
  const written = new Set(lists.flatMap(({ value }) => leavesOf(value)));
  const found: Evidence[] = [];
  const inserted = differences.get("insert-front");
  const isCut = inserted !== undefined && inserted.gone.length > 0 && !isResized(inserted);
  if (isRekeyed(differences))
    found.push({
      declared,
      dependence: isCut ? "cut" : "rekey",
      argument: undefined,
      effect: "replaces",
      isWeak: false,
    });

  const changes = [...differences].flatMap(([edit, difference]) =>
    Array.from(
      groupBy(difference.changed.filter(isClear), ({ argument }) => argument),
      ([argument, changed]) => ({
        edit,
        difference,
        argument,
        changed,
      }),
    ),
  );
  for (const [argument, own] of groupBy(changes, (one) => one.argument)) {
    const effect = declared.effects.get(argument) as Effect;
    const [
      {
        changed: [sample],
        difference: { before },
      },
    ] = own as [(typeof own)[0] & { changed: [Changed] }];
    const moves = own.some(({ difference, changed }) => passesToSibling(difference, changed));
    // A value that holds the whole list changes with any new member, which is what its author wants.
    const followsOrder =
      !onAppend.has(argument) &&
      own.some(({ edit, changed }) => (edit === "insert-front" || edit === "swap") && !changed.every(keepsAll));
    const holdsWhole = own.some(({ changed }) =>
      changed.some((one) => leavesOf(one.after.argument(argument)).length > 1),
    );
    const isComputed = own.some(({ changed }) => changed.some((one) => isComputedRange(one, written))) && !holdsWhole;
    if (!moves && !followsOrder && !isComputed) continue;
    const varies = new Set(before.map((object) => argumentText(object, argument))).size > 1;
    const isByIndex = isReadByIndex(declared, argument);
    const isOwn = moves || (isDriven && (varies || isByIndex));
    const isAtPosition = isPositional(sample.before) || (isDriven && moves && holdsUnkeyedMember(sample, written));
    const dependence =
      isOwn && isAtPosition && !(isComputed && (!moves || onAppend.has(argument)))
        ? "shift"
        : isOwn || isComputed
          ? "derived"
          : "pick";
    const isWeak =
      dependence === "pick"
        ? (isByIndex && onlySpreads(declared, argument)) ||
          !isChoice(
            lists,
            isMadeUp,
            own.some(({ edit }) => edit === "remove-middle"),
          ) ||
          !(effect === "replaces" || (effect === "unknown" && /^(availability_)?zone$|^subnet_id$/.test(argument)))
        : (!isDriven && onlySpreads(declared, argument)) ||
          (effect !== "replaces" && (!moves || lists.every(({ value }) => typeof value === "number") || !isDriven));
    found.push({ declared, dependence, argument, effect, isWeak });
  }
  return found;
}

/** Members that stay lose their keys. A key that holds the whole list changes too, but with any new member. */
function isRekeyed(differences: Differences): boolean {
  const lostOnAppend = new Set(differences.get("append")?.gone.map(({ address }) => address));
  return [...differences].some(([edit, { gone, born }]) => {
    const likeBorn = new Set(born.map(withoutDigits));
    const isRenumbered = (object: Evaluated): boolean => likeBorn.has(withoutDigits(object));
    // A removal takes the member's own keys, and may let one more member in.
    if (removedBy(edit) !== undefined) return gone.length > born.length && gone.some(isRenumbered);
    return born.length > 0 && gone.some((object) => isRenumbered(object) || !lostOnAppend.has(object.address));
  });
}

/** Under a key such as `"${listener}/${i}"`, an argument holds a member that the key does not name. */
function holdsUnkeyedMember({ argument, before }: Changed, written: Set<string>): boolean {
  const text = argumentText(before, argument);
  const held = [...written].filter((leaf) => /\D\D/.test(leaf) && text.includes(leaf));
  const hasNumber = before.keys.some((key) => /(^|[-_.:/])\d+($|[-_.:/])/.test(String(key)));
  return hasNumber && held.some((leaf) => !before.address.includes(leaf));
}

/** A range that is none of the list's own members becomes another range. */
function isComputedRange({ argument, before, after }: Changed, written: Set<string>): boolean {
  if (argumentText(before, argument).startsWith("?cidr")) return true;
  const was: Value = before.argument(argument);
  const is: Value = after.argument(argument);
  return isOneRange(was) && isOneRange(is) && !leavesOf(was).some((text) => written.has(text) || isLookedUpRange(text));
}

function isReadByIndex({ site }: Declared, argument: string): boolean {
  const expr = attributeOf(site.block, argument)?.expr;
  return expr !== undefined && namesIn(expr).includes("count.index");
}

/** Numbered replicas that are dealt over zones or subnets are interchangeable, unless something is lost with them. */
function onlySpreads({ type }: Declared, argument: string): boolean {
  const { kind, identity = [] } = factsOf(type);
  return PLACEMENT.test(argument) && kind !== "subnet" && !identity.includes(argument) && !lossOf(type);
}

/** Whether reading a position chooses among like members, and does not unwrap a setting or take a field of a record. */
function isChoice(lists: Candidate[], isMadeUp: boolean, isPastFirst: boolean): boolean {
  return lists.some((list) => {
    const { entrance, path } = list;
    if (typeof list.value === "number" || lengthOf(list) < 2 || !marksOf(list, 0).length) return false;
    if (!isSite(entrance) && (entrance.kind === "call" ? entrance.name === "split" : !isWrittenOut(entrance)))
      return false;
    const name = isSite(entrance) ? [entrance.block.labels[0], ...path] : [];
    // Of a made-up list it is not known that it has a second member, unless its name or the code says so.
    if (isMadeUp) return isPastFirst || name.some((step) => isZoneName(String(step)) || /subnet/.test(String(step)));
    const members = membersOf(list).map(([, member]) => member);
    const isNested = isSite(entrance) || entrance.kind === "call" ? path.length > 0 : entrance.parent !== undefined;
    return (
      !isNested ||
      members.every((one) => isZone(one) || parseRange(one) || typeof one === "object" || linksIn(String(one)).length)
    );
  });
}

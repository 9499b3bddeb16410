import { groupBy } from "../../base/collections.ts";
import { argumentText, type Declared, isPositional, readsIndex } from "./blocks.ts";
import { type Candidate, lengthOf } from "./candidates.ts";
import { type Difference, differenceOf, isClear, keepsAll, passesToSibling } from "./difference.ts";
import { membersOf } from "./edits.ts";
import type { Trials } from "./trials.ts";
import { isOneRange, leavesOf } from "./values.ts";

/** The blocks that are worth experiments of their own. */
export interface Suspects {
  likely: Declared[];
  /** Their order does not matter, but the made-up members left them unknown. */
  possible: Declared[];
}

/** Two runs clear most blocks at once: one with every list rotated, and one with a new first member in each. */
export function suspectsAmong(trials: Trials, blocks: Declared[]): Suspects {
  const byAddress = new Set(blocks.filter((declared) => isAddressedByPosition(trials, declared)));
  const lists = [...trials.used].filter((list) => typeof list.value !== "number" && lengthOf(list) > 1);
  const [rotated, grown] = [trials.with(lists, "rotate"), trials.with(lists, "insert-front")];
  const suspects: Suspects = { likely: [], possible: [] };
  for (const declared of blocks) {
    const differences =
      byAddress.has(declared) || !lists.length
        ? []
        : [rotated, grown].map((run) => differenceOf(trials, run, declared));
    if (byAddress.has(declared) || differences.some(stirs)) suspects.likely.push(declared);
    else if (differences.some(({ isUnclear, gone }) => isUnclear || gone.length)) suspects.possible.push(declared);
  }
  return suspects;
}

/** Also true of a key that holds the position of a list's only member, and of a range that may follow a number. */
function isAddressedByPosition(trials: Trials, declared: Declared): boolean {
  const objects = trials.instancesOf(trials.today, declared) ?? [];
  const names = [...declared.effects.keys()];
  // This has today's run use every list that the block reads.
  for (const object of objects) for (const name of names) argumentText(object, name);
  const [first, second] = objects;
  if (!first) return false;
  const isCounted = objects.some(({ keys }) => keys.some((key) => /^[1-9]\d*$/.test(String(key))));
  if (isCounted || (isPositional(first) && readsIndex(declared))) return true;
  const isSubnet =
    /subnet|network/.test(declared.type) &&
    !/rule/.test(declared.type) &&
    names.some((name) => isOneRange(first.argument(name)));
  return second ? isSubnet : first.keys.some((key) => typeof key === "string" && /(^|\D)0(\D|$)/.test(key));
}

function stirs(difference: Difference): boolean {
  const { gone, born, changed } = difference;
  const columns = groupBy(changed.filter(isClear), ({ argument }) => argument);
  return (
    (gone.length > 0 && born.length > 0) ||
    [...columns.values()].some((own) => !own.every(keepsAll) || passesToSibling(difference, own))
  );
}

/** Whether a block shows signs of a list: its members in keys or arguments, or as many instances as it has members. */
export function showsSignsOf(trials: Trials, declared: Declared): (list: Candidate) => boolean {
  const objects = (trials.instancesOf(trials.today, declared) ?? []).slice(0, 50);
  const text = objects
    .flatMap((object) => [object.address, ...[...declared.effects.keys()].map((name) => argumentText(object, name))])
    .join();
  return (list) => {
    if (typeof list.value === "number") return list.value === objects.length;
    const members = membersOf(list).slice(0, 3);
    return members.some(([key, member]) =>
      (key ? [key] : leavesOf(member).slice(0, 20)).some((leaf) => leaf.length > 1 && text.includes(leaf)),
    );
  };
}

import { append, groupBy } from "../../base/collections.ts";
import { lossOf } from "../../catalogue/catalogue.ts";
import { type Evaluated, linksIn } from "../../hcl/what-if/run.ts";
import type { EditKind } from "../../report/audit-model.ts";
import { argumentText, type Declared, isPositional } from "./blocks.ts";
import { type Candidate, lengthOf } from "./candidates.ts";
import type { Difference } from "./difference.ts";
import { marksOf, removedBy } from "./edits.ts";
import type { Evidence } from "./evidence.ts";
import type { Trials } from "./trials.ts";

export interface Victim {
  address: string;
  block: string;
  type: string;
}

/** What one edit does to objects that are still wanted. */
export interface Outcome {
  edit: EditKind;
  destroyed: Victim[];
  /** Changed in an argument of which it is not known whether it replaces. */
  endangered: Victim[];
  rewritten: Victim[];
}

export const isHarmless = ({ destroyed, endangered, rewritten }: Outcome): boolean =>
  !(destroyed.length + endangered.length + rewritten.length);

/** For each object, those that are replaced with it because they point at it. */
export type Dependents = Map<string, Victim[]>;

const victimOf = ({ block, type }: Declared, { address }: Evaluated): Victim => ({ address, block, type });

export function dependentsIn(trials: Trials, all: Declared[]): Dependents {
  const dependents: Dependents = new Map();
  for (const declared of all) {
    const forcing = [...declared.effects].filter(([, effect]) => effect === "replaces");
    for (const object of trials.instancesOf(trials.today, declared) ?? [])
      for (const [name] of forcing)
        for (const { address } of linksIn(argumentText(object, name)))
          append(dependents, address, victimOf(declared, object));
  }
  return dependents;
}

function withDependents(victims: Victim[], dependents: Dependents): Map<string, Victim> {
  const all = new Map(victims.map((victim) => [victim.address, victim]));
  for (const address of all.keys()) for (const user of dependents.get(address) ?? []) all.set(user.address, user);
  return all;
}

/** Works out what Terraform would plan for an edit, and leaves out the objects of a member that the edit removes. */
export function outcomeOf(
  edit: EditKind,
  lists: Candidate[],
  differences: Difference[],
  evidence: Evidence[],
  dependents: Dependents,
): Outcome {
  const hit = { replaces: [] as Victim[], unknown: [] as Victim[], updates: [] as Victim[] };
  const [tails, leavers] = [[] as Victim[], [] as Victim[]];
  const byBlock = groupBy(evidence, ({ declared }) => declared);
  for (const difference of differences) {
    const { declared, gone, changed } = difference;
    const own = byBlock.get(declared) ?? [];
    const victim = (object: Evaluated): Victim => victimOf(declared, object);
    for (const { argument, before } of changed) {
      const effect = own.find((one) => one.argument === argument)?.effect;
      if (effect) hit[effect].push(victim(before));
    }
    const isRekeyed = own.some(({ argument }) => argument === undefined);
    for (const object of gone) (isRekeyed ? hit.replaces : isPositional(object) ? tails : leavers).push(victim(object));
    for (const object of leaving(edit, lists, difference)) leavers.push(victim(object));
  }
  const meant = withDependents(leavers, dependents);
  // The last position goes whichever member is removed. Where the others are only rewritten, nothing is lost but data.
  const last = tails.filter(({ type }) => hit.replaces.length > 0 || lossOf(type));
  const destroyed = withDependents([...hit.replaces, ...last], dependents);
  const counted = new Set(destroyed.keys());
  const further = (victims: Victim[]): Victim[] =>
    victims.filter(({ address }) => !counted.has(address) && counted.add(address));
  return {
    edit,
    destroyed: [...destroyed.values()].filter(({ address }) => !meant.has(address)),
    endangered: further(hit.unknown),
    rewritten: further(hit.updates),
  };
}

/** The objects of a block that belong to the member that an edit removes. */
function leaving(
  edit: EditKind,
  lists: Candidate[],
  { declared, before, after, gone, changed }: Difference,
): Evaluated[] {
  const position = removedBy(edit);
  if (position === undefined) return [];
  const marks = lists.flatMap((list) => marksOf(list, position));
  const holdsMark = (text: string): boolean => marks.some((mark) => text.includes(`"${mark}"`));
  const shrinks = before.length - after.length;
  const columns = [...new Set(changed.map(({ argument }) => argument))].map((argument) => ({
    argument,
    left: new Set(after.map((object) => argumentText(object, argument))),
  }));
  if (shrinks <= 0) {
    // No object goes for good, but one that was placed by the member has to move.
    const placed = changed.filter(({ argument, before: object }) => {
      const text = argumentText(object, argument);
      const isLeft = columns.some((column) => column.argument === argument && column.left.has(text));
      return holdsMark(text) || (!isLeft && linksIn(text).length > 0);
    });
    return [
      ...placed.map((one) => one.before),
      ...gone.filter(({ address }) => marks.some((mark) => address.includes(mark))),
    ];
  }
  if (!columns.length && (position < 0 || !gone.some(isPositional)) && gone.length === shrinks) return gone;
  const isGone = new Set(gone);
  const length = Math.max(...lists.map(lengthOf));
  const index = position < 0 ? length - 1 : position;
  const siblings = groupBy(before, ({ scope, instance }) => (instance.key === undefined ? "" : scope.address));
  const ranks = new Map(
    [...siblings.values()].flatMap((group) =>
      group.map((object, i) => [object, Math.floor((i * length) / group.length)]),
    ),
  );
  // Best of all is a key or a value of the member, then a value that nobody has afterwards, and last its place in the block.
  const score = (object: Evaluated): number => {
    const vanished = columns.filter(({ argument, left }) => !left.has(argumentText(object, argument)));
    const isNamed =
      isGone.has(object) &&
      marks.some((mark) => mark.length > 1 && object.keys.some((key) => typeof key === "string" && key.includes(mark)));
    const isMarked = isNamed || [...declared.effects.keys()].some((name) => holdsMark(argumentText(object, name)));
    return Number(isMarked) * 1000 + vanished.length * 2 + Number(ranks.get(object) === index);
  };
  const scores = new Map(before.map((object) => [object, score(object)]));
  return before.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0)).slice(0, shrinks);
}

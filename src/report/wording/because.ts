import { groupBy, unique } from "../../base/collections.ts";
import type { Evidence, Incident } from "../../detect/incident.ts";
import { RULES, type Rule, rankOf } from "../../detect/rules.ts";
import { pathName } from "../../objects/features.ts";
import type { Secrets } from "../../plan/secrets.ts";
import type { Reason } from "../model.ts";
import { listOf, say, type Text, words } from "../text.ts";

interface Parts {
  blocks: Text;
  /** The arguments with their blocks: "`cidr_block` of `aws_subnet.private`". */
  values: Text;
  list: Text;
}

/** The rules that can speak for a finding. The others only ever rule one out. */
const SENTENCES: Partial<Record<Rule, (parts: Parts) => Text>> = {
  "identity-moves": ({ values }) => say`The plan wants today's ${values} at another position.`,
  "points-in-step": ({ blocks }) =>
    say`In ${blocks}, each instance is linked to the shifted one at its own position, so they belong to one member.`,
  "same-values": ({ blocks }) => say`In ${blocks}, the plan deletes an object and creates one with the same values.`,
  "points-at-loss": ({ values }) => say`The ${values} is taken from an object that is rebuilt or changes position.`,
  "unknown-until-apply": ({ values }) =>
    say`The replacement rests only on the ${values}, which the plan does not know.`,
  "same-members": ({ values }) => say`The ${values} has the same members before and after.`,
  "paired-anew": ({ values }) => say`The ${values} has values that two of its blocks had before, now in one block.`,
  "edit-undone": ({ values, list }) =>
    say`Evaluated again with another order or length of ${list}, the source gives back today's ${values}.`,
  "same-list": ({ blocks, list }) => say`The number of instances of ${blocks} follows ${list} too.`,
  "same-target": ({ values }) => say`By the source, the ${values} will be just what it is today.`,
  "ignored-identity": ({ values }) =>
    say`The source wants today's ${values} at another position. The plan hides that, because of ${"ignore_changes"}.`,
  "name-holds-position": ({ values }) => say`The ${values} changes only in the position that it holds.`,
  "name-stays": ({ blocks }) => say`The names in ${blocks} stay where they are, so this may be meant.`,
  "counts-same-list": ({ blocks }) =>
    say`The ${"count"} of ${blocks} refers to the same list, and nothing else tells its objects apart.`,
  "zone-still-offered": ({ blocks }) =>
    say`An object of ${blocks} loses its zone, although that zone is still in the list.`,
  "replicas-respread": ({ blocks }) =>
    say`The objects of ${blocks} look alike, so they may be replicas that nobody would miss.`,
  "value-of-position": ({ values }) => say`The new ${values} is the one that goes with the new position.`,
  "zones-dealt-anew": ({ values }) => say`The ${values} looks dealt out by position.`,
  "copied-value": ({ values }) => say`The ${values} changes along with a shifted object, and is taken to be a copy.`,
  "goes-with-subnet": ({ values }) => say`The ${values} is taken to follow the subnet that the object is in.`,
  "rest-of-member": ({ blocks }) =>
    say`In ${blocks}, an object shares a key or a link with one that changes its address.`,
  "same-place": ({ blocks }) => say`The kind of key or the module of ${blocks} changes, and its objects look alike.`,
  "ranges-passed-on": ({ values }) =>
    say`The ${values} passes from one member to the next, and is not typed beside the member.`,
  "offset-by-length": ({ values }) => say`The ${values} slides by a multiple of the change in the number of members.`,
  "size-by-logarithm": ({ values }) => say`The size of the ${values} changes along with the number of members.`,
  "value-dealt-by-position": ({ values }) =>
    say`The ${values} passes between siblings, and reads the list of their keys.`,
  "picked-by-rank": ({ values }) =>
    say`The new ${values} belongs to the sibling that now has the same rank in key order.`,
  "picked-from-list": ({ values }) => say`Today's ${values} is still in the list, at another position.`,
  "key-picked": ({ blocks }) =>
    say`The key that leaves ${blocks} is still in the list that its ${"for_each"} picks from.`,
  "nested-by-position": ({ values }) => say`The provider keeps the ${values} in order, and a block changes its place.`,
};

const ORDER: Rule[] = Object.values(RULES).flat();

const MOST_OF_A_RULE = 3;

/** The evidence for an incident, the strongest first. It names blocks, arguments and lists, and no value. */
export function reasonsFor({ origins, because = [] }: Incident, secrets: Secrets): Reason[] {
  const all = groupBy([...origins.flatMap((origin) => origin.because ?? []), ...because], ({ rule }) => rule);
  return ORDER.flatMap((rule) => {
    // A tag's name is as much data as its value, so only the argument is named.
    const byArgument = [...groupBy(all.get(rule) ?? [], ({ path = [] }) => pathName(path.slice(0, 1)))];
    return byArgument.slice(0, MOST_OF_A_RULE).flatMap(([argument, evidence]) => {
      const sentence = SENTENCES[rule]?.(partsOf(argument, evidence, secrets));
      return sentence ? [{ rule, rank: rankOf(rule), sentence }] : [];
    });
  });
}

function partsOf(argument: string, evidence: Evidence[], secrets: Secrets): Parts {
  const blocks = listOf(unique(evidence.map(({ block }) => block)));
  const lists = unique(evidence.flatMap(({ list }) => list?.name ?? [])).filter((name) => !secrets.hidesText(name));
  return {
    blocks,
    values: say`${argument === "for_each" ? words("keys") : argument} of ${blocks}`,
    list: lists.length ? listOf(lists) : words("the list"),
  };
}

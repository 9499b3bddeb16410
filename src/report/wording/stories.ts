import { unique } from "../../base/collections.ts";
import type { Incident, Origin } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { rekeyedSlots } from "../../fix/from-plan/moves.ts";
import { lengthOf } from "../../hcl/what-if/changes.ts";
import { pathName } from "../../objects/features.ts";
import type { Series } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import { asList, canonical, valueAt } from "../../plan/values.ts";
import type { Member } from "../model.ts";
import { count, joinText, listOf, say, type Text, words } from "../text.ts";
import type { SourceGuide } from "./finding.ts";
import type { Trigger } from "./triggers.ts";

const names = (members: Member[]): Text => listOf(members.map(({ name }) => name));

/** `where` is the file and line in brackets, or nothing. */
export function shiftStory(
  lead: Series,
  members: Member[],
  trigger: Trigger,
  where: Text,
  { origins, avoidable }: Incident,
): Text {
  const destroys = avoidable.length > 0;
  const isIgnored = origins[0].because?.some(({ rule }) => rule === "ignored-identity");
  const gone = members.filter(({ to }) => to === undefined);
  const added = members.filter(({ from }) => from === undefined);
  const moved = members.filter(({ from, to }) => from !== undefined && to !== undefined && from !== to);
  // In a product of two lists, a member is no entry of either.
  const { list } = origins[0];
  const isProduct = list !== undefined && lengthOf(list) !== lead.news.length;
  const home = isProduct ? say`${lead.block}` : trigger.text;
  const edits = [
    ...(gone.length ? [say`${names(gone)} left ${home}`] : []),
    ...(added.length ? [say`${names(added)} joined ${gone.length ? words("it") : home}`] : []),
  ];
  const edit = edits.length
    ? say`${isProduct ? say`After a change in ${trigger.text}, ` : []}${joinText(edits, " and ")}`
    : say`The order of ${trigger.text} changed`;
  const [only] = moved.length === 1 ? moved : [];
  const effect = only
    ? say`${only.name} moves from position ${only.from ?? 0} to ${only.to ?? 0}`
    : say`${names(moved)} change position`;
  const rule =
    typeof lead.olds[0]?.key === "number"
      ? say`Terraform tracks ${"count"} instances by position`
      : say`The ${"for_each"} keys are positions in disguise`;
  const result = isIgnored
    ? "and as their changes are ignored, it deletes the last one in place of the one that left"
    : destroys
      ? "so it rebuilds whatever moves"
      : "so it turns each object into its neighbour, and whatever is attached stays behind";
  return say`${edit}, so ${effect}. ${rule}${where}, ${words(result)}.`;
}

export function derivedStory({ origins: [origin], pins }: Incident, trigger: Trigger, where: Text): Text {
  const blocks = listOf(unique(pins.map(({ slot }) => slot.block)));
  const isCount = typeof origin.list?.value === "number";
  const input =
    origin.lookup && !origin.list
      ? say`the number or order of zones in ${origin.lookup.address}`
      : isCount
        ? trigger.text
        : say`the number or order of members in ${trigger.text}`;
  return say`The ${pathName(origin.path ?? [])} of ${blocks}${where} is computed from ${input}. That has changed, so it ${words(origin.motion ?? "changes")} for members that stay.`;
}

export function rekeyStory(matching: Matching, incident: Incident, where: Text): Text {
  const [first, ...others] = rekeyedSlots(matching, incident) as [Slot, ...Slot[]];
  const rest = others.length
    ? say`, and so ${words(others.length === 1 ? "is" : "are")} ${count(others.length, "other object")}`
    : [];
  return say`${first.address} is deleted, and created again as ${matching.destinationOf(first)?.address ?? ""}${where}${rest}. Nothing tells Terraform that the old and the new are the same.`;
}

/** The causes that show in one argument: what happened, and what to write instead. */
export function argumentStory(
  matching: Matching,
  origin: Origin,
  trigger: Trigger,
  where: Text,
  guide: SourceGuide | undefined,
): [Text, Text] {
  const { cause, left, taken, lookup, path = [] } = origin;
  const slot = origin.slot as Slot;
  const written = guide?.expression(slot.block, String(path[0]));
  const argument = say`${pathName(path)} of ${slot.block}${where}`;
  const expression = written ? say`, ${written},` : [];
  if (cause === "reordered-list" && origin.motion) return nestedStory(origin, argument);
  if (cause === "positional-pick" && !slot.after) {
    return [
      say`The ${argument} picks from ${trigger.text} by position. That has changed, so ${slot.address} is deleted, although its key is still in the list.`,
      words("Write down the keys that you mean, instead of their positions."),
    ];
  }
  if (cause === "reordered-list") {
    const before = asList(valueAt(slot.before, path)).map(canonical);
    const isShown = before.every(
      (member) =>
        typeof member === "string" && !member.startsWith("[") && matching.plan.secrets.allows(slot.block, path, member),
    );
    return [
      say`The ${argument} holds the same members in a new order, and any change to that list replaces the resource.`,
      say`Restore the order${isShown ? say`: ${listOf(before, 12)}` : []}.`,
    ];
  }
  if (cause === "positional-pick") {
    const change = left
      ? say`it leaves ${left.address}, which stays, for ${taken?.address ?? words("a sibling")}`
      : say`it gets another entry of ${trigger.text}, although the one that it has is still there`;
    return [
      say`The ${argument}${expression} picks by position${left && origin.list ? say` in ${trigger.text}` : []}. Something else stands there now, so ${change}.`,
      typeof left?.key === "string"
        ? say`Pick by key: ${`${left.address}.id`}.`
        : words("Name the value that you mean, instead of its position."),
    ];
  }
  const warning = say` Do not use ${"ignore_changes"}, which would hide real drift too.`;
  if (lookup) {
    return [
      say`The ${argument}${expression} comes from ${lookup.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
      say`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${warning}`,
    ];
  }
  return [
    say`The ${argument}${expression} is worked out from all the IDs of ${left?.block ?? "a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
    say`Refer to one instance directly, as in ${`${left?.type}.${left?.name}[${typeof slot.key === "number" ? "count.index" : "key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${warning}`,
  ];
}

function nestedStory({ motion, slot }: Origin, argument: Text): [Text, Text] {
  const effect = words(slot?.action === "replace" ? "which replaces the resource" : "which rewrites them in place");
  return motion === "shifts"
    ? [
        say`The blocks in ${argument} are kept in order, and some change their place, ${effect} with their neighbours' values.`,
        words(
          "Add new blocks at the end, and remove them from the end. Terraform sorts a map, so use a list for that.",
        ),
      ]
    : [
        say`The blocks in ${argument} hold the same values as before in other combinations, ${effect}. That happens when values are paired by position.`,
        words("Pair the values by key instead of by position, or restore the order."),
      ];
}

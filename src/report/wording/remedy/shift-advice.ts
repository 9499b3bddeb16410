import { unique } from "../../../base/collections.ts";
import type { Incident } from "../../../detect/incident.ts";
import type { Matching } from "../../../detect/match/matching.ts";
import type { Keys } from "../../../fix/from-plan/keys.ts";
import { keyHolder, movesToKeys, type NewKeys, shiftingSeries } from "../../../fix/from-plan/moves.ts";
import { safeOrder } from "../../../fix/from-plan/safe-order.ts";
import { pathName } from "../../../objects/features.ts";
import { type Series, slotsOf } from "../../../objects/series.ts";
import { type Slot, supportsMoved } from "../../../plan/model.ts";
import { isObject } from "../../../plan/values.ts";
import { count, listOf, say, type Text, words } from "../../text.ts";
import type { Trigger } from "../triggers.ts";
import { type Advice, scriptFor } from "./advice.ts";
import { suggestionFor } from "./suggestion.ts";

const MOST_IN_ORDER = 12;

const slotsIn = (all: Series[]): Slot[] => all.flatMap(({ olds, news }) => [...olds, ...news]).flatMap(slotsOf);

export function shiftAdvice(
  matching: Matching,
  incident: Incident,
  keys: Map<Series, Keys>,
  trigger: Trigger,
  command: string,
): Advice {
  const all = shiftingSeries(incident);
  const own = keys.get(all[0] as Series);
  // Nobody chooses the order of a lookup, and a map is always sorted.
  const isOrderFree = !trigger.lookup && !isObject(trigger.source?.value);
  const order = own && isOrderFree ? safeOrder(matching, incident)?.map((i) => own.news[i] as string) : undefined;
  const reorder =
    order &&
    say`this order in ${trigger.text} and the lists beside it, which leaves each kept member at its position: ${listOf(order, MOST_IN_ORDER)}.`;
  const otherwise = reorder ? say` Or use ${reorder}` : [];
  const foreign = all.map(({ module }) => matching.plan.configuration.foreignCall(module)).find(Boolean);
  if (foreign) {
    const { remedy, script } = stateAdvice(matching, incident, command);
    // Where state moves alone would not do, the order is much the shorter way.
    const ways = reorder && !script ? say`Use ${reorder}` : say`${remedy}${otherwise}`;
    const isPending = incident.avoidable.length > 0 || incident.altered.length > 0;
    const inCode =
      isPending && supportsMoved(matching.plan)
        ? say` Given the source, ${"shiftguard fix --in-code"} looks for a remedy that needs no state moves.`
        : [];
    return {
      remedy: say`${foreign.module.path} comes from ${foreign.source}, so its ${"count"} is not yours to edit. ${ways}${inCode}`,
      script,
    };
  }

  const number = unique(all.map(({ block }) => block)).length;
  const blocks = number === 1 ? words("the block") : say`these ${count(number, "block")}`;
  if (!own || all.some((series) => !keys.has(series))) {
    return {
      remedy: say`Give each member a name that is unique and not sensitive, key ${blocks} by it with ${"for_each"}, and add ${"moved"} blocks.${otherwise}`,
    };
  }
  const newKeys: NewKeys = new Map(
    all.flatMap((series) => series.news.map((entry, i) => [keyHolder(entry), keys.get(series)?.news[i]] as const)),
  );
  const remedy = (then: Text): Text =>
    say`Key ${blocks} by ${words(own.noun)} with ${"for_each"}, and ${then}.${pinWarning(incident)}${otherwise}`;
  const suggestion = suggestionFor(all, keys, trigger.source);
  if (supportsMoved(matching.plan))
    return { remedy: remedy(say`add the ${"moved"} blocks`), suggestion, moves: movesToKeys(matching, all, newKeys) };
  const script = scriptFor(matching, slotsIn(all), newKeys, command);
  return { remedy: remedy(say`move the objects in the state (${"moved"} needs Terraform 1.1)`), suggestion, script };
}

function pinWarning({ pins }: Incident): Text {
  const attributes = unique(pins.map(({ path }) => pathName(path)));
  return pins.length
    ? say` ${listOf(attributes)} follows the position, so keys alone are not enough: pin it to the values listed.`
    : [];
}

/** The script is offered only where moving the members saves everything. */
function stateAdvice(matching: Matching, incident: Incident, command: string): Advice {
  const { avoidable, altered, pins } = incident;
  if (!avoidable.length && !altered.length) {
    return {
      remedy: say`Add members only at the end. For any other edit, ${"shiftguard fix --in-code"} writes the moves.`,
    };
  }
  const isEnough = !pins.length && avoidable.every((slot) => matching.isMoved(slot));
  const script = isEnough ? scriptFor(matching, slotsIn(shiftingSeries(incident)), new Map(), command) : undefined;
  const rest = pins.length
    ? ", and pin the values listed on the module call"
    : isEnough
      ? ""
      : ", and point what picks a member by position at the one that it has today";
  return {
    remedy: say`Move the objects in the state${words(rest)}. The plan shows the shift until then, so this merge needs an override.`,
    script,
  };
}

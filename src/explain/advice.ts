import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import { hclString } from "../base/quoting.ts";
import type { Detection } from "../detect/detect.ts";
import { newValue, pathName } from "../detect/features.ts";
import type { Incident } from "../detect/incident.ts";
import { isSlot, type Series, slotsOf } from "../detect/series.ts";
import type { World } from "../detect/world.ts";
import { type Slot, supportsMoved } from "../plan/model.ts";
import { canonical } from "../plan/values.ts";
import type { Keys } from "../remedy/keys.ts";
import {
  addressUnder,
  keyHolder,
  movesToKeys,
  type NewKeys,
  rekeyedSlots,
  rekeyingMoves,
  shiftingSeries,
} from "../remedy/moves.ts";
import { assignValues } from "../remedy/pins.ts";
import { safeOrder } from "../remedy/safe-order.ts";
import { stateScript } from "../remedy/script.ts";
import { orderStateMoves } from "../remedy/state-moves.ts";
import type { Finding, PinNote } from "../report/model.ts";
import { count, listOf, say, type Text, words } from "../report/text.ts";
import type { Trigger } from "./triggers.ts";

export type Advice = Pick<Finding, "remedy"> & Partial<Pick<Finding, "suggestion" | "moves" | "script">>;

export function pinNotes(detection: Detection, { pins }: Incident): PinNote[] {
  const { world } = detection;
  const owners = new Map(pins.map(({ slot }) => [world.destinationOf(slot), slot]));
  return assignValues(detection, pins).list.map(({ slot, path, value, isNew }) => {
    const shown = (text: string | undefined): string | undefined =>
      text && world.plan.secrets.allows(slot.block, path, text) ? text : undefined;
    const address = (isNew ? slot : (owners.get(slot) ?? slot)).address;
    return {
      address,
      attribute: pathName(path),
      keep: shown(canonical(value)),
      planned: shown(newValue(slot, path)),
      isNew,
    };
  });
}

/** What to do about a shift, from the plan alone. */
export function shiftAdvice(
  world: World,
  incident: Incident,
  keys: Map<Series, Keys>,
  trigger: Trigger,
  command: string,
): Advice {
  const all = shiftingSeries(incident);
  const [lead] = all as [Series];
  const own = keys.get(lead);
  const mustPin = incident.pins.length
    ? say` ${listOf(unique(incident.pins.map(({ path }) => pathName(path))))} follows the position, so keys alone are not enough: pin it to the values listed.`
    : [];
  const order = safeOrder(world, incident);
  const reorder =
    order && own && !trigger.lookup
      ? say`use this order in ${trigger.text} and the lists beside it, which destroys nothing: ${listOf(
          order.map((i) => own.news[i] as string),
          12,
        )}`
      : undefined;
  const foreign = all.map(({ module }) => world.plan.configuration.foreignCall(module)).find(Boolean);
  if (foreign) {
    const script =
      lead.changes && !incident.pins.length
        ? scriptFor(world, all.flatMap(({ olds, news }) => [...olds, ...news]).flatMap(slotsOf), new Map(), command)
        : undefined;
    const move = script
      ? words(
          "move the objects in the state with the script. The plan shows the shift until it has run, so this merge needs an override",
        )
      : say`move the objects in the state, and pin what follows the position on the module call (${"shiftguard fix"} writes both)`;
    const ways = !lead.changes
      ? say`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves`
      : reorder
        ? say`Either ${reorder}; or ${move}`
        : say`Instead, ${move}`;
    return {
      remedy: say`${foreign.module.path} comes from ${foreign.source}, so its ${"count"} is not yours to edit. ${ways}.`,
      script,
    };
  }
  const blocks = count(unique(all.map(({ block }) => block)).length, "block");
  if (!own || all.some((series) => !keys.has(series))) {
    const otherwise = reorder ? say` Or ${reorder}.` : [];
    return {
      remedy: say`Give each member a name that is unique and not sensitive, key the ${blocks} by it with ${"for_each"}, and add ${"moved"} blocks.${otherwise}`,
    };
  }
  const newKeys: NewKeys = new Map(
    all.flatMap((series) => series.news.map((entry, i) => [keyHolder(entry), keys.get(series)?.news[i]] as const)),
  );
  const hasMoved = supportsMoved(world.plan);
  const then = hasMoved
    ? say`add the ${"moved"} blocks`
    : say`move the objects in the state (${"moved"} needs Terraform 1.1)`;
  return {
    remedy: say`Key ${words(all.length === 1 ? "the" : "these")} ${all.length === 1 ? words("block") : blocks} by ${words(own.noun)} with ${"for_each"}, and ${then}.${mustPin}${reorder ? say` Or ${reorder}.` : []}`,
    suggestion: suggestion(all, keys, trigger),
    moves: hasMoved
      ? movesToKeys(
          world,
          all.toSorted((a, b) => a.block.split(".").length - b.block.split(".").length),
          newKeys,
        )
      : [],
    script: hasMoved
      ? undefined
      : scriptFor(world, all.flatMap(({ olds, news }) => [...olds, ...news]).flatMap(slotsOf), newKeys, command),
  };
}

export function rekeyAdvice(world: World, incident: Incident, command: string): Advice {
  const slots = rekeyedSlots(world, incident);
  if (supportsMoved(world.plan) && !slots.some(({ after }) => after)) {
    return {
      remedy: say`Add the ${"moved"} blocks. Nothing else has to change.`,
      moves: rekeyingMoves(world, slots, new Map()),
    };
  }
  const why = supportsMoved(world.plan) ? "cannot start from an address that is still declared" : "need Terraform 1.1";
  const script = scriptFor(
    world,
    slots.flatMap((slot) => [slot, world.destinationOf(slot) as Slot]),
    new Map(),
    command,
  );
  return {
    remedy: say`Move the objects in the state, after the merge and before the apply: ${"moved"} blocks ${words(why)}.`,
    script,
  };
}

function scriptFor(world: World, slots: Slot[], keys: NewKeys, command: string): string | undefined {
  const involved = unique(slots);
  const wanted = involved.flatMap((slot) => {
    const destination = slot.before && world.destinationOf(slot);
    return destination ? [[slot, addressUnder(keys, destination)] as const] : [];
  });
  try {
    return stateScript(orderStateMoves(world.plan, new Map(wanted), involved), command);
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

const MOST_SPELLED_OUT = 200;

/** A map from key to position lets every `count.index` become `each.value`, whatever the block does with it. */
function suggestion(all: Series[], keys: Map<Series, Keys>, { source }: Trigger): string {
  const sections = unique(all.map((series) => keys.get(series) as Keys)).map((own) => {
    const users = all.filter((series) => keys.get(series) === own);
    const isList =
      source?.kind === "variable" &&
      users.every(({ module }) => !module.parent) &&
      canonical(source.value) === canonical(own.news);
    const shown = own.news.slice(0, MOST_SPELLED_OUT).map(hclString);
    const width = Math.max(...shown.map(({ length }) => length));
    const rest = own.news.length > shown.length ? ["  # …and so on: the JSON report has every key."] : [];
    const map = isList
      ? `{ for i, key in ${source.name} : key => i }`
      : ["{", ...shown.map((key, i) => `  ${key.padEnd(width)} = ${i}`), ...rest, "}"].join("\n");
    const [entry] = (users[0] as Series).olds;
    const isCount = typeof entry?.key === "number";
    const name = entry && isSlot(entry) ? `${entry.type}.${entry.name}` : `module.${entry?.module.name}`;
    return [
      `# In place of ${isCount ? "count" : "the present for_each"} in:`,
      ...unique(users.map(({ block }) => `#   ${hclString(block).slice(1, -1)}`)),
      `for_each = ${map}`,
      "",
      `# Inside them, write each.value for ${isCount ? "count.index" : "the position"}, and refer to one another by key:`,
      `#   ${hclString(name).slice(1, -1)}[each.key]`,
    ].join("\n");
  });
  return sections.join("\n\n");
}

export const pinRemedy = (world: World, { pins }: Incident): Text => {
  const foreign = pins.map(({ slot }) => world.plan.configuration.foreignCall(slot.module)).find(Boolean);
  const where = foreign ? say` in the inputs of ${foreign.module.path}, which is not yours to edit` : [];
  return say`Pin today's values${where}, and give new members free ones. Keys alone change nothing here.`;
};

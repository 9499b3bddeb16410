// Advice where there is source. It is written from the fix, so that the two cannot disagree.
import { groupBy, perObject, unique } from "../../../base/collections.ts";
import type { Incident } from "../../../detect/incident.ts";
import type { Context } from "../../../fix/context.ts";
import type { Fix, Refusal } from "../../../fix/fix.ts";
import { type Move, rekeyedSlots } from "../../../fix/from-plan/moves.ts";
import { stateScript } from "../../../fix/from-plan/script.ts";
import type { Reordering } from "../../../fix/order/written-lists.ts";
import { holdsStill, type Task } from "../../../fix/task.ts";
import { pathName } from "../../../objects/features.ts";
import { slotsOf } from "../../../objects/series.ts";
import { isWithin, lineage, moduleHcl } from "../../../plan/address.ts";
import type { Slot } from "../../../plan/model.ts";
import type { Finding } from "../../model.ts";
import { count, joinText, listOf, say, type Text, words } from "../../text.ts";
import { keyLines } from "./key-lines.ts";

const MOST_IN_ORDER = 12;

export function advised(
  context: Context,
  finding: Finding,
  incident: Incident,
  decided: Fix | Refusal | undefined,
  command: string,
): Finding {
  if (!decided || "reason" in decided) return turnedDown(finding, decided);
  const tasks = decided.tasks.filter((task) => task.incident === incident);
  const isStill = tasks.every(holdsStill);
  const blocks = unique([...finding.blocks, ...tasks.flatMap(({ series }) => series.map(({ block }) => block))]);
  const objects = tasks.flatMap(({ series }) => series.flatMap(({ olds }) => olds.flatMap(slotsOf)));
  const keys = objects.flatMap((slot) => keyOf(decided, slot));
  const concerns = (address: string): boolean => {
    const block = address.replace(/\[("(\\.|[^"\\])*"|\d+)\]/g, "");
    const renamed = decided.renamed.filter(({ from }) => blocks.some((one) => isWithin(one, from)));
    return blocks.some((one) => isWithin(one, block)) || renamed.some(({ from }) => isWithin(block, from));
  };
  const sentences = tasks.map((task) => sentenceFor(context, decided, task, finding));
  return {
    ...finding,
    remedy: joinText([...sentences, ...(isStill ? [] : pinSentence(decided, tasks, blocks))], " "),
    keys: keys.length ? keys : finding.keys,
    pins: isStill ? [] : finding.pins,
    suggestion: keyLines(context, decided, tasks),
    moves: isStill ? [] : movesAround(decided, incident).filter(({ from }) => concerns(from)),
    script: decided.stateMoves.length && !isStill ? stateScript(decided.stateMoves, command) : undefined,
  };
}

const NAME_THE_MEMBER = words("Name the member that is in use today, and not its position.");

const INSTANCE = /^(module\.[^.[]+\.)*module\.[^.[]+\[("(\\.|[^"\\])*"|\d+)\]/;

/** The outermost instance of a repeated module call that an address lies in, or "". */
const instanceAround = (address: string): string => INSTANCE.exec(address)?.[0] ?? "";

const movesByInstance = perObject((fix: Fix) => groupBy(fix.moves, ({ from }) => instanceAround(from)));

/** A rewritten module gets moves in all its instances. A finding lists those of its own, and the fix lists all. */
function movesAround(fix: Fix, { origins, avoidable, altered }: Incident): Move[] {
  const slots = [...origins.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []), ...avoidable, ...altered];
  const instances = unique([
    "",
    ...unique(slots.map(({ module }) => module)).map((one) => instanceAround(moduleHcl(one))),
  ]);
  return instances.flatMap((instance) => movesByInstance(fix).get(instance) ?? []);
}

/** Steps that were worked out and turned down are not printed to be taken by hand. */
function turnedDown(finding: Finding, refusal: Refusal | undefined): Finding {
  const isAboutPosition =
    finding.cause === "derived-value" || finding.cause === "rekeyed" || finding.members.length > 0;
  if (!refusal?.isTried || !isAboutPosition || finding.isLatent) return { ...finding, script: undefined };
  return {
    ...finding,
    remedy: words(
      "No remedy that shiftguard can write is sure to keep these objects. Change the code by hand so that they keep their values, take the edit back, or accept the loss.",
    ),
    pins: [],
    suggestion: undefined,
    moves: [],
    script: undefined,
  };
}

function keyOf({ placement: { moved, newKeys } }: Fix, slot: Slot): [string, string][] {
  const home = slot.before && moved.get(slot);
  const holder = home && [home, ...lineage(home.module).reverse()].find((one) => newKeys.has(one));
  return holder ? [[slot.address, String(newKeys.get(holder))]] : [];
}

function sentenceFor(context: Context, fix: Fix, task: Task, finding: Finding): Text {
  const { incident, way, series } = task;
  const { configuration } = context.plan;
  const foreign = series.map(({ module }) => configuration.foreignCall(module)).find(Boolean);
  const notYours = foreign ? say`The ${"count"} in ${foreign.module.path} is not yours to edit. ` : [];
  const moving = fix.stateMoves.length ? words("move the objects in the state") : say`add ${"moved"} blocks`;
  const [lookup, turned] = [fix.lookups.get(incident), fix.switches.get(incident)];
  if (way === "keys") {
    // Replicas that are dealt round a list keep their count.
    const blocks = unique(series.map(({ block }) => block)).filter((block) => fix.keyedBlocks.includes(block));
    if (!blocks.length) return NAME_THE_MEMBER;
    const which = blocks.length === 1 ? say`${blocks[0] ?? ""}` : say`these ${count(blocks.length, "block")}`;
    return say`Give ${which} stable keys with ${"for_each"}, and ${moving}.`;
  }
  if (way === "key-switch" && turned)
    return say`Set ${`${turned.name} = ${turned.value}`} on ${turned.call.site.name}, which gives its blocks stable keys, and ${moving}.`;
  if (way === "fixed-lookup" && lookup)
    return say`Write ${listOf(lookup.members, MOST_IN_ORDER)} out in place of ${lookup.lookup}, so that the list no longer changes with the lookup's answer. That destroys nothing.`;
  if (way === "order") return orderSentence(context, incident, fix.orders.get(incident) ?? []);
  if (way === "rename" && !fix.stateMoves.length) {
    const targets = fix.renamed.filter(({ from }) => finding.blocks.some((block) => isWithin(block, from)));
    const [only] = targets.length === 1 ? targets : [];
    const what = only ? say`${only.from} to ${only.to}` : say`these ${count(targets.length, "block")}`;
    return say`${notYours}Rename ${what}, so that ${"moved"} blocks can take each object to its new position. The list is still tracked by position afterwards.`;
  }
  if (way === "state-moves" || way === "rename")
    return say`${notYours}Move the objects in the state, after the merge and before the apply. The plan shows the shift until then, so this merge needs an override.`;
  if (rekeyedSlots(context.detection.matching, incident).length)
    return fix.stateMoves.length
      ? words("Move the objects in the state, after the merge and before the apply.")
      : say`Add the ${"moved"} blocks.`;
  if (incident.cause === "positional-pick") return NAME_THE_MEMBER;
  const call = incident.pins.map(({ slot }) => configuration.foreignCall(slot.module)).find(Boolean);
  return say`Pin today's values${call ? say` in the inputs of ${call.module.path}` : []}, and give new members free ones.`;
}

function orderSentence({ plan }: Context, { origins }: Incident, all: Reordering[]): Text {
  const isNamed = ([{ name }]: Reordering): number => Number(name === origins[0].list?.name);
  const reorderings = all.toSorted((a, b) => isNamed(b) - isNamed(a));
  const [first] = reorderings;
  const entries = first?.[1].map((from) => first[0].values[from]) ?? [];
  const isPlain = entries.every((entry) => typeof entry !== "object" && !plan.secrets.hidesText(String(entry)));
  const names = reorderings.map(([{ name }]) => name);
  if (!isPlain)
    return say`Put the entries of ${listOf(names)} back in their old places, with new ones last. That destroys nothing.`;
  const others = names.length > 1 ? say` The entries of ${listOf(names.slice(1))} go along.` : [];
  return say`Put ${names[0] ?? ""} in this order, which destroys nothing: ${listOf(entries.map(String), MOST_IN_ORDER)}.${others}`;
}

function pinSentence({ pinnedBlocks }: Fix, tasks: Task[], blocks: string[]): Text[] {
  const [{ incident, way }] = tasks as [Task];
  if (way === "pins" || !pinnedBlocks.some((block) => blocks.includes(block))) return [];
  const attributes = unique(incident.pins.map(({ path }) => pathName(path)));
  const what = attributes.length ? listOf(attributes) : words("the values that follow the position");
  return [say`Also pin ${what} to what the objects have today.`];
}

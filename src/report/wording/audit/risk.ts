import type { Edit, Risk } from "../../../audit/risk.ts";
import { unique } from "../../../base/collections.ts";
import { factsOf } from "../../../catalogue/catalogue.ts";
import type { Detection } from "../../../detect/detect.ts";
import type { Matching } from "../../../detect/match/matching.ts";
import { pathName } from "../../../detect/objects/features.ts";
import { slotsOf } from "../../../detect/objects/series.ts";
import type { Column } from "../../../detect/objects/table.ts";
import { sharedKeys } from "../../../fix/from-plan/keys.ts";
import { shiftingSeries } from "../../../fix/from-plan/moves.ts";
import type { Slot } from "../../../plan/model.ts";
import type { Finding } from "../../model.ts";
import { count, listOf, say, type Text, words } from "../../text.ts";
import { addressesOf, costOf, distinctPlaces, newFinding, placeText } from "../finding.ts";
import { keysByAddress, type Setting } from "../incident.ts";
import type { Advice } from "../remedy/advice.ts";
import { shiftAdvice } from "../remedy/shift-advice.ts";
import { triggerOf } from "../triggers.ts";

export const SAFE_EDITS = words(" Safe today: adding a member at the end, and removing the last one.");
export const NO_SAFE_EDIT = words(" No edit of its length is safe today, not even at the end.");

function capitalised(text: Text): Text {
  const first = text.findIndex((part) => part !== "");
  return text.map((part, i) =>
    i === first && typeof part === "string" ? part.charAt(0).toUpperCase() + part.slice(1) : part,
  );
}

/** `resizes` holds the blocks whose ranges follow a length, which makes even an append unsafe. */
export function explainRisk(
  detection: Detection,
  risk: Risk,
  resizes: Set<string>,
  { guide, command }: Setting,
): Finding {
  const { matching } = detection;
  const { cause, confidence, origins } = risk;
  const [origin] = origins;
  const keys = sharedKeys(detection, shiftingSeries(risk));
  const trigger = triggerOf(matching, origin, guide);
  const own = origins.flatMap(({ series, slot }) => series?.olds.flatMap(slotsOf) ?? slot ?? []);
  const blocks = unique(own.map(({ block }) => block));
  const first = guide?.locate(origin.series?.block ?? origin.slot?.block ?? "", origin.path && String(origin.path[0]));
  const where = first ? say` (${placeText(first)})` : [];
  const lowest = [origin.slot?.key, origin.slot?.module.key].find((key) => typeof key === "string");
  const name = (origin.series && keys.get(origin.series)?.olds[0]) ?? lowest;
  const edits: Record<Edit, Text> = {
    "remove-first": say`removing ${name ?? words("the first member")} from ${trigger.text}`,
    "insert-first": say`adding a member at the front of ${trigger.text}`,
    append: say`adding or removing any member through ${trigger.text}`,
    "new-first": say`a new first member ${origin.left ? say`of ${origin.left.block}` : say`of ${trigger.text}`}`,
  };
  const [worst] = risk.forecasts.toSorted((a, b) => costOf(b.destroys) - costOf(a.destroys));
  const argument = say`The ${pathName(origin.path ?? [])} of ${listOf(blocks)}${where}`;
  const live = trigger.lookup ? say` ${trigger.lookup} is looked up live, so this can happen with no edit at all.` : [];
  const safe = blocks.some((block) => resizes.has(block))
    ? NO_SAFE_EDIT
    : [...SAFE_EDITS, ...rangeCaveat(matching, risk, guide !== undefined)];

  let explanation: Text;
  let advice: Advice;
  if (cause === "index-shift") {
    explanation = say`${listOf(blocks)} ${words(blocks.length === 1 ? "is" : "are")} addressed by position${where}, and the objects differ.${safe}`;
    advice = shiftAdvice(matching, risk, keys, trigger, command);
  } else if (cause === "derived-value") {
    explanation = say`${argument} looks computed from ${words(worst?.edit === "append" ? "the number of members" : "each member's position")}.${safe}`;
    advice = { remedy: say`Pin today's ranges. ${"shiftguard fix"} does that, with a plan that changes nothing.` };
  } else {
    explanation = say`${argument} takes whatever comes first. Safe today: any edit that leaves the first in place.`;
    advice = {
      remedy: origin.left
        ? say`Pick by key: ${`${origin.left.address}.id`}.`
        : words("Name the value that you mean, instead of its position."),
    };
  }
  return newFinding({
    cause,
    confidence,
    isLatent: true,
    cost: costOf(worst?.destroys ?? []),
    title: worst?.destroys.length
      ? capitalised(
          say`${edits[worst.edit]} ${lossOf(worst.edit, worst.destroys, confidence === "likely" && cause === "index-shift")}`,
        )
      : say`${listOf(blocks)} ${words(blocks.length === 1 ? "follows" : "follow")} position`,
    explanation: [...explanation, ...live],
    triggers: trigger.names,
    blocks,
    avoidable: addressesOf(worst?.destroys ?? []),
    keys: keysByAddress(matching, keys),
    forecasts: risk.forecasts.map(({ edit, destroys }) => ({
      edit: capitalised(edits[edit]),
      destroys: addressesOf(destroys),
    })),
    locations: distinctPlaces([first, ...blocks.map((block) => guide?.locate(block))]),
    ...advice,
  });
}

/** A range that nobody typed could follow the list's length inside a local, which only source can rule out. */
function rangeCaveat(matching: Matching, { origins }: Risk, hasSource: boolean): Text {
  const { configuration } = matching.plan;
  const unread = origins.flatMap(({ series }) =>
    series && (!hasSource || configuration.foreignCall(series.module)) ? matching.columns(series) : [],
  );
  const isHidden = (column: Column): boolean =>
    column.role === "range" &&
    factsOf(column.sample.type).kind === "subnet" &&
    !configuration.isWrittenOut(column.olds[0] ?? "") &&
    (matching.plan.kind === "state" || matching.columnSources(column).some(({ kind }) => kind === "local"));
  return unread.some(isHidden)
    ? words(" That holds unless a range is computed from the list's length, which this evidence does not show.")
    : [];
}

function lossOf(edit: Edit, slots: Slot[], isUpperBound: boolean): Text {
  const losing = (loss: string): number => slots.filter(({ type }) => factsOf(type).loss === loss).length;
  const worst = [
    ...(losing("data") ? [count(losing("data"), "that holds data", "that hold data")] : []),
    ...(losing("public-ip") ? [count(losing("public-ip"), "public IP")] : []),
  ];
  const among = worst.length ? say`, ${listOf(worst)} among them` : [];
  return say`destroys ${words(isUpperBound ? "up to " : "")}${count(slots.length, edit === "remove-first" ? "other resource" : "resource")}${among}`;
}

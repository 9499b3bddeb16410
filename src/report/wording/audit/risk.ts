import type { Edit, Risk } from "../../../audit/risk.ts";
import type { SourceRisk } from "../../../audit/source-risk.ts";
import { unique } from "../../../base/collections.ts";
import { factsOf } from "../../../catalogue/catalogue.ts";
import type { Detection } from "../../../detect/detect.ts";
import type { Matching } from "../../../detect/match/matching.ts";
import { sharedKeys } from "../../../fix/from-plan/keys.ts";
import { shiftingSeries } from "../../../fix/from-plan/moves.ts";
import { pathName } from "../../../objects/features.ts";
import { slotsOf } from "../../../objects/series.ts";
import type { Column } from "../../../objects/table.ts";
import type { Slot } from "../../../plan/model.ts";
import type { EditKind } from "../../audit-model.ts";
import type { Finding } from "../../model.ts";
import { listOf, say, type Text, words } from "../../text.ts";
import { addressesOf, costOf, distinctPlaces, newFinding, placeText } from "../finding.ts";
import { keysByAddress, type Setting } from "../incident.ts";
import type { Advice } from "../remedy/advice.ts";
import { shiftAdvice } from "../remedy/shift-advice.ts";
import { triggerOf } from "../triggers.ts";
import { fixCommand } from "./command.ts";
import { capitalised, hazardsOf, lossText, NO_SAFE_EDIT, safeEdits } from "./edits.ts";
import { callOf, hitText, listsOf, liveText, triedIn } from "./source-risk.ts";

export interface RiskSetting extends Setting {
  /** The folder of the root module, if it is known. */
  root?: string | undefined;
}

/**
 * `resizes` holds the blocks whose ranges follow a length, which makes even an append unsafe. `twins` are what the
 * experiments on the source showed of the same blocks.
 */
export function explainRisk(
  detection: Detection,
  risk: Risk,
  resizes: Set<string>,
  { guide, command, root }: RiskSetting,
  twins: SourceRisk[] = [],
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
  const [twin, ...others] = twins;
  const lists = twin
    ? listsOf(twins)
    : [{ name: trigger.lookup ?? trigger.names[0] ?? blocks[0] ?? "", location: first, isLive: !!trigger.lookup }];
  const safe = twin
    ? safeEdits([twin, ...others])
    : blocks.some((block) => resizes.has(block))
      ? NO_SAFE_EDIT
      : safeByPlan(matching, risk);
  const computed = twins.flatMap(({ hits }) => hits).find(({ dependence }) => dependence === "derived");
  const pinned = twins.some(({ ranges }) => ranges.length)
    ? words(" Its ranges are computed, and have to be pinned.")
    : [];
  const fix = fixCommand(root ?? ".");

  let explanation: Text;
  let advice: Advice;
  if (cause === "index-shift") {
    explanation = say`${listOf(blocks)} ${words(blocks.length === 1 ? "is" : "are")} addressed by position${where}, and the objects differ.${pinned}${safe}`;
    advice = shiftAdvice(matching, risk, keys, trigger, command);
  } else if (cause === "derived-value") {
    explanation = computed
      ? say`${hitText(computed)}${safe}`
      : say`${argument} looks computed from ${words(worst?.edit === "append" ? "the number of members" : "each member's position")}.${safe}`;
    advice = { remedy: say`Pin today's ranges. ${fix} does that, with a plan that changes nothing.` };
  } else {
    explanation = say`${argument} takes whatever comes first.${twin ? safe : []}`;
    advice = {
      remedy: origin.left
        ? say`Pick by key: ${`${origin.left.address}.id`}.`
        : words("Name the value that you mean, instead of its position."),
    };
  }
  const isUpperBound = confidence === "likely" && cause === "index-shift";
  const loss = worst?.destroys.length ? harmText(worst.edit, worst.destroys, isUpperBound) : undefined;
  return newFinding({
    cause,
    confidence: cause === "derived-value" && computed ? "certain" : confidence,
    isLatent: true,
    cost: costOf(worst?.destroys ?? []),
    title:
      worst && loss
        ? capitalised(say`${edits[worst.edit]} ${loss}`)
        : say`${listOf(blocks)} ${words(blocks.length === 1 ? "follows" : "follow")} position`,
    explanation: [...explanation, ...liveText(lists)],
    hazards: hazardsOf(worst?.destroys ?? []),
    triggers: trigger.names,
    blocks,
    avoidable: addressesOf(worst?.destroys ?? []),
    keys: keysByAddress(matching, keys),
    forecasts: risk.forecasts.map(({ edit, destroys }) => ({
      edit: capitalised(edits[edit]),
      destroys: addressesOf(destroys),
    })),
    locations: distinctPlaces([
      first,
      ...blocks.map((block) => guide?.locate(block)),
      ...lists.map(({ location }) => location),
    ]),
    ...advice,
    risk: {
      lists,
      edit: worst ? capitalised(edits[worst.edit]) : words("Any but at the end"),
      loss: capitalised(loss ?? words("ranges move")),
      severity: loss && !isUpperBound ? "destroys" : loss || cause === "derived-value" ? "may-replace" : "rewrites",
      isEstimate: false,
      command: fix,
      reaches: root ? [{ root, environment: undefined, calls: unique(blocks.flatMap(callOf)) }] : [],
      tried: twin
        ? triedIn(twins)
        : risk.forecasts.map(({ edit, destroys }) => ({ edit: KINDS[edit], destroyed: destroys.length, rewritten: 0 })),
    },
  });
}

const KINDS: Record<Edit, EditKind> = {
  "remove-first": "remove-first",
  "insert-first": "insert-front",
  "new-first": "insert-front",
  append: "append",
};

/** Without source no edit can be tried. The end of a list is safe only if nothing on the way sorts it or counts it. */
function safeByPlan(matching: Matching, { origins }: Risk): Text {
  const { configuration, kind } = matching.plan;
  const all = origins.flatMap(({ series }) => series ?? []);
  const isHidden = (column: Column): boolean =>
    column.role === "range" &&
    factsOf(column.sample.type).kind === "subnet" &&
    !configuration.isWrittenOut(column.olds[0] ?? "") &&
    (kind === "state" || matching.columnSources(column).some((source) => source.kind === "local"));
  const isPlainList = all.some((series) =>
    matching.repetitionSources(series).some(({ value }) => Array.isArray(value)),
  );
  const doubts = [
    ...(all.flatMap((series) => matching.columns(series)).some(isHidden)
      ? ["a range is computed from the list's length"]
      : []),
    ...(isPlainList ? [] : ["the members are sorted"]),
  ];
  return words(
    doubts.length
      ? ` An edit at the end moves nothing, unless ${doubts.join(" or ")}, which this evidence does not show.`
      : " Safe today: adding a member at the end, and removing the last one, unless the code sorts the list.",
  );
}

const harmText = (edit: Edit, slots: Slot[], isUpperBound: boolean): Text =>
  say`${words(isUpperBound ? "rewrites or replaces up to" : "destroys")} ${lossText(slots, edit === "remove-first" ? "other resource" : "resource")}`;

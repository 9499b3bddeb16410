import { unique } from "../../base/collections.ts";
import type { Detection } from "../../detect/detect.ts";
import type { Incident } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { type Keys, sharedKeys } from "../../fix/from-plan/keys.ts";
import { rekeyedSlots, shiftingSeries } from "../../fix/from-plan/moves.ts";
import { roleOf } from "../../objects/features.ts";
import { type Series, slotsOf } from "../../objects/series.ts";
import { ROOT } from "../../plan/address.ts";
import { sourceBlock } from "../../plan/configuration.ts";
import { CAUSE_NAMES, type Finding, type Member } from "../model.ts";
import { count, listOf, say, type Text, words } from "../text.ts";
import { reasonsFor } from "./because.ts";
import { addressesOf, costOf, distinctPlaces, newFinding, placeText, type SourceGuide } from "./finding.ts";
import { hazardsOf } from "./hazards.ts";
import { membersOf } from "./members.ts";
import { explainRedealt } from "./redealt.ts";
import { type Advice, pinAdvice, pinNotes, rekeyAdvice } from "./remedy/advice.ts";
import { shiftAdvice } from "./remedy/shift-advice.ts";
import { argumentStory, derivedStory, rekeyStory, shiftStory } from "./stories.ts";
import { innocence, triggerOf } from "./triggers.ts";

export interface Setting {
  guide: SourceGuide | undefined;
  /** What scripts call Terraform by. */
  command: string;
}

/** Puts an incident into words, with the remedy that the plan alone allows. */
export function explainIncident(detection: Detection, incident: Incident, { guide, command }: Setting): Finding {
  const { matching } = detection;
  const { cause, confidence, origins, avoidable, altered } = incident;
  const [origin] = origins;
  const shifting = shiftingSeries(incident);
  const keys = sharedKeys(detection, shifting);
  const list = origin.list ?? origins.find((one) => one.list)?.list;
  const trigger = triggerOf(matching, { ...origin, list }, guide);
  const home = cause === "rekeyed" && origin.slot ? matching.destinationOf(origin.slot) : origin.slot;
  const blocks = unique(
    [...origins.flatMap(({ series }) => series?.olds.flatMap(slotsOf) ?? []), ...avoidable, ...altered].map(
      ({ block }) => block,
    ),
  );
  const input =
    trigger.source?.kind === "input" && matching.plan.configuration.foreignCall(origin.series?.module ?? ROOT)
      ? trigger.source
      : undefined;
  // Inside a registry module there is no line to show, but the input that was edited has one.
  const [, call, argument] = /^(.*)\.([^.]+)$/.exec(input ? sourceBlock(input) : "") ?? [];
  const first = guide?.locate(
    call ?? origin.series?.block ?? home?.block ?? "",
    argument ?? (origin.path && String(origin.path[0])),
  );

  const isNews = first && (!trigger.location || placeText(first) !== placeText(trigger.location));
  const where = isNews ? say` (${placeText(first)})` : [];

  let members: Member[] = [];
  let story: Text;
  let advice: Advice;
  const redealt =
    cause === "index-shift" ? explainRedealt(matching, origin.series as Series, trigger, where) : undefined;
  if (redealt) {
    [story, advice] = [redealt.explanation, { remedy: redealt.remedy }];
  } else if (cause === "index-shift") {
    const lead = origin.series as Series;
    members = membersOf(matching, incident, lead, keys.get(lead));
    story = shiftStory(lead, members, trigger, where, incident);
    advice = shiftAdvice(matching, incident, keys, trigger, command);
  } else if (cause === "derived-value") {
    [story, advice] = [derivedStory(incident, trigger, where), pinAdvice(matching, incident)];
  } else if (cause === "rekeyed") {
    [story, advice] = [rekeyStory(matching, incident, where), rekeyAdvice(matching, incident, command)];
  } else {
    const [told, remedy] = argumentStory(matching, origin, trigger, where, guide);
    [story, advice] = [told, { remedy }];
  }

  return newFinding({
    cause,
    confidence,
    isLatent: false,
    cost: costOf(avoidable),
    title: titleOf(incident, members),
    explanation: [...story, ...(cause === "unknown-value" ? [] : innocence(trigger))],
    because: reasonsFor(incident, matching.plan.secrets),
    hazards: hazardsOf(matching, incident),
    triggers: trigger.names,
    blocks,
    avoidable: addressesOf(avoidable),
    altered: addressesOf(altered),
    intended: addressesOf(incident.intended),
    keys: [...keysByAddress(matching, keys), ...rekeyedKeys(matching, incident)],
    members,
    pins: redealt?.pins ?? pinNotes(detection, incident),
    locations: distinctPlaces([first, trigger.location, ...blocks.map((block) => guide?.locate(block))]),
    ...advice,
  });
}

function titleOf({ cause, confidence, origins, avoidable, altered }: Incident, members: Member[]): Text {
  const isNested = cause === "reordered-list" && origins[0].motion !== undefined;
  const hit = members.filter(({ destroyed }) => destroyed);
  const isWhole = hit.reduce((total, { destroyed }) => total + destroyed, 0) === avoidable.length;
  const arePlaces = hit.every(({ name }) => /zone|range/.test(roleOf("", ["value"], name)));
  const place =
    hit.length && hit.length < 3 && isWhole && !hit.some(({ name }) => name.endsWith("]"))
      ? say` ${words(arePlaces ? "in" : "for")} ${listOf(hit.map(({ name }) => name))}`
      : [];
  const fate = avoidable.length
    ? say`${count(avoidable.length, "resource")}${place} would be destroyed`
    : say`${count(altered.length, "resource")} would be changed in place`;
  return say`${fate}${words(confidence === "likely" ? ", probably" : "")} by ${words(isNested ? "nested blocks that change places" : CAUSE_NAMES[cause])}`;
}

/** The key of each object that is still wanted, by its present address. */
export function keysByAddress(matching: Matching, keys: Map<Series, Keys>): [string, string][] {
  return [...keys].flatMap(([series, own]) => {
    const byEntry = new Map(series.news.map((entry, i) => [entry, own.news[i] as string]));
    return series.olds.flatMap((entry) => {
      const key = byEntry.get(matching.destinationOf(entry) as typeof entry);
      return key === undefined
        ? []
        : slotsOf(entry)
            .filter(({ before }) => before)
            .map(({ address }): [string, string] => [address, key]);
    });
  });
}

const rekeyedKeys = (matching: Matching, incident: Incident): [string, string][] =>
  rekeyedSlots(matching, incident).flatMap((slot) => {
    const destination = matching.destinationOf(slot);
    const key = destination?.key ?? destination?.module.key;
    return key === undefined ? [] : [[slot.address, String(key)] as [string, string]];
  });

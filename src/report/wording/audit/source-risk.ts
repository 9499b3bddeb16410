import { isHarmless, type Outcome, type Victim } from "../../../audit/experiments/losses.ts";
import { identityOf, type RiskGroup } from "../../../audit/merge.ts";
import { costOfRisk, type Hit, type SourceRisk, worstOutcome } from "../../../audit/source-risk.ts";
import { groupBy, unique } from "../../../base/collections.ts";
import type { NamedList, Reach, RiskFacts, Severity } from "../../audit-model.ts";
import type { Finding } from "../../model.ts";
import { listOf, say, type Text, words } from "../../text.ts";
import { distinctPlaces, idOf, newFinding, placeText } from "../finding.ts";
import { afterPick, fixCommand } from "./command.ts";
import { capitalised, editText, editWords, hazardsOf, lossText, safeEdits } from "./edits.ts";

const VERBS: Record<Severity, string> = {
  destroys: "destroys",
  "may-replace": "rewrites or replaces",
  rewrites: "rewrites",
};

function severityOf({ destroyed, endangered, rewritten }: Outcome): [Severity, Victim[]] {
  if (destroyed.length) return ["destroys", destroyed];
  return endangered.length ? ["may-replace", endangered] : ["rewrites", rewritten];
}

/** "destroys 11 other resources, 1 public IP among them". */
function harmText({ isEstimate }: SourceRisk, outcome: Outcome): Text {
  const [severity, victims] = severityOf(outcome);
  const isOther = severity === "destroys" && /^(remove|drop)/.test(outcome.edit);
  const counted = severity === "rewrites" ? victims.map(() => ({ type: "" })) : victims;
  const loss = lossText(counted, isOther ? "other resource" : "resource");
  return say`${words(VERBS[severity])} ${words(isEstimate ? "about " : "")}${loss}${words(severity === "rewrites" ? " in place" : "")}`;
}

export const listsOf = (risks: SourceRisk[]): NamedList[] =>
  Array.from(
    groupBy(
      risks.flatMap(({ lists }) => lists),
      identityOf,
    ).values(),
    ([first]) => first as NamedList,
  );

export function triedIn(risks: SourceRisk[]): RiskFacts["tried"] {
  const outcomes = groupBy(
    risks.flatMap((risk) => risk.outcomes),
    ({ edit }) => edit,
  );
  return Array.from(outcomes, ([edit, own]) => ({
    edit,
    destroyed: Math.max(...own.map(({ destroyed }) => destroyed.length)),
    rewritten: Math.max(...own.map(({ endangered, rewritten }) => endangered.length + rewritten.length)),
  }));
}

/** The module calls on the way to a block, if there are any. */
export const callOf = (block: string): string[] => /^module\.[^.]+(\.module\.[^.]+)*/.exec(block)?.slice(0, 1) ?? [];

function reachesOf(risks: SourceRisk[], nameOf: (dir: string) => string): Reach[] {
  const byPlace = groupBy(risks, ({ root, environment }) => `${root.dir}\0${environment.name}`);
  return Array.from(byPlace.values(), (own) => ({
    root: nameOf((own[0] as SourceRisk).root.dir),
    environment: own[0]?.environment.name,
    calls: unique(own.flatMap(({ hits }) => hits.flatMap(({ block }) => callOf(block)))),
  }));
}

export function hitText({ block, argument, dependence, effect, location, formula }: Hit): Text {
  const subject = say`${block}${formula ? say`, ${formula}` : []}${location ? say` (${placeText(location)})` : []}${words(formula ? "," : "")}`;
  if (dependence === "cut")
    return say`${subject} is made only for the members at certain positions, so a new member can push another out.`;
  if (!argument)
    return say`The keys of ${subject} follow the order of the list, and an object whose key changes is built anew.`;
  const how = {
    shift: "is read by position",
    pick: "takes the member at a fixed position",
    derived: "is computed from a position or from the number of members",
  }[dependence === "rekey" ? "shift" : dependence];
  const result = {
    replaces: "a change to it replaces the object",
    updates: "a change to it is made in place",
    unknown: "whether a change to it replaces the object is not known",
  }[effect];
  return say`The ${argument} of ${subject} ${words(how)}, and ${words(result)}.`;
}

export function liveText(lists: NamedList[]): Text {
  const live = lists.find(({ isLive }) => isLive);
  if (!live) return [];
  const origin = live.name.includes("terraform_remote_state") ? "comes from another root's state" : "is looked up live";
  return say` ${live.name}${live.location ? say` (${placeText(live.location)})` : []} ${words(origin)}, so this can happen with no commit at all.`;
}

function remedyOf({ cause, hits: [lead], members, root, ranges, shape }: SourceRisk, command: string): Text {
  const run = root.isReusable ? say`In each root that calls the module, ${command}` : say`${command}`;
  if (cause === "positional-pick")
    return say`Name the ${words(lead.dependence === "cut" ? "members" : "value")} that you mean instead of a position.${afterPick(command)}`;
  const freeze = shape === "lookup" ? words("Write today's members down in place of the lookup. ") : [];
  if (lead.isForeign)
    return say`${freeze}The module is not yours to edit, so keep the order of the list. After an edit that shifts it, ${run} writes the moves that keep the objects.`;
  if (cause === "derived-value")
    return say`${freeze}Pin today's values: stable keys alone do not help. ${run} writes the pins.`;
  const names = members.length > 1 && members.every(Boolean) ? listOf(members as string[]) : words("name or zone");
  return say`Key by ${names} with ${"for_each"}${words(ranges.length ? ", and pin today's ranges" : "")}. ${run} writes the change and its ${"moved"} blocks.`;
}

/** `nameOf` gives the name that a root has in the report. */
export function explainSourceRisks({ risks }: RiskGroup, nameOf: (dir: string) => string): Finding {
  const [worst] = risks;
  const outcome = worstOutcome(worst);
  const [severity] = severityOf(outcome);
  const lists = listsOf(risks);
  const [lead] = worst.hits;
  // What is safe for one list says nothing of another that the same block reads.
  const alike = risks.filter((risk) => risk.lists[0].name === worst.lists[0].name) as RiskGroup["risks"];
  const computed = risks
    .flatMap(({ hits }) => hits)
    .filter(
      ({ dependence, effect, location, formula }) =>
        dependence === "derived" &&
        effect === "replaces" &&
        location?.line !== lead.location?.line &&
        (formula || lead.dependence !== "derived"),
    );
  const derived = [...groupBy(computed, ({ location }) => location && placeText(location)).values()].slice(0, 2);
  const appendedIn = ({ outcomes }: SourceRisk): Outcome | undefined =>
    outcomes.find((one) => one.edit === "append" && !isHarmless(one));
  const atEnd = risks.find((risk) => !alike.includes(risk) && appendedIn(risk));
  const appended = atEnd && appendedIn(atEnd);
  const beside = worst.lists.slice(1).map(({ name }) => name);
  const command = fixCommand(nameOf(worst.root.dir), worst.root, worst.environment);
  const addressesOf = (victims: Victim[]): string[] =>
    worst.hasAddresses ? victims.map(({ address }) => address) : [];
  const harmful = worst.outcomes.filter((one) => !isHarmless(one));
  const removal = harmful.find((one) => one.edit === "remove-first" && one !== outcome);
  return newFinding({
    // Neither a line, a member nor a figure is part of it, so that it outlasts an edit of the list.
    id: idOf("source", risks.map(({ hits }) => hits[0].declaration).sort()[0] ?? ""),
    cause: worst.cause,
    confidence: severity === "destroys" && !worst.isEstimate ? "certain" : "likely",
    isLatent: true,
    cost: costOfRisk(worst),
    title: capitalised(say`${editText(worst, outcome.edit)} ${harmText(worst, outcome)}`),
    explanation: [
      ...hitText(lead),
      ...derived.flatMap(([hit]) => say` ${hitText(hit as Hit)}`),
      ...(removal ? say` ${capitalised(editWords(worst, removal.edit)[0])} ${harmText(worst, removal)}.` : []),
      ...(beside.length ? say` Each edit was made to ${listOf(beside)} too.` : []),
      ...safeEdits(alike),
      ...(atEnd && appended ? say` Even ${editText(atEnd, "append")} ${harmText(atEnd, appended)}.` : []),
      ...liveText(lists),
      ...(worst.isEstimate ? words(" The source does not give all members, so stand-ins were counted.") : []),
    ],
    because: harmful.map((one) => ({
      rule: one.edit,
      rank: "experiment",
      sentence: capitalised(say`${editText(worst, one.edit)} ${harmText(worst, one)}.`),
    })),
    hazards: hazardsOf(outcome.destroyed),
    remedy: remedyOf(worst, command),
    triggers: unique(lists.map(({ name }) => name)),
    blocks: unique(risks.flatMap(({ blocks }) => blocks)),
    avoidable: addressesOf(outcome.destroyed),
    altered: addressesOf([...outcome.endangered, ...outcome.rewritten]),
    keys: worst.cause === "index-shift" ? worst.keys : [],
    forecasts: worst.hasAddresses
      ? worst.outcomes.map(({ edit, destroyed }) => ({
          edit: capitalised(editText(worst, edit)),
          destroys: addressesOf(destroyed),
        }))
      : [],
    locations: distinctPlaces([
      ...lists.map(({ location }) => location),
      ...risks.flatMap(({ hits }) => hits.map(({ location }) => location)),
    ]),
    risk: {
      lists,
      edit: capitalised(editWords(worst, outcome.edit)[0]),
      loss: capitalised(harmText(worst, outcome)),
      severity,
      isEstimate: worst.isEstimate,
      command,
      reaches: reachesOf(risks, nameOf),
      tried: triedIn(alike),
    },
  });
}

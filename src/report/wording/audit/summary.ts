import { groupBy, sum, unique } from "../../../base/collections.ts";
import type { RiskFacts } from "../../audit-model.ts";
import { evidenceText } from "../../headline.ts";
import { type Finding, type PlanReport, type Report, verdictOfPlan } from "../../model.ts";
import { count, joinText, listOf, plain, say, type Text, words } from "../../text.ts";
import { placeText } from "../finding.ts";

export type RiskFinding = Finding & { risk: RiskFacts };

const risksIn = (plans: PlanReport[]): RiskFinding[] =>
  plans.flatMap(({ findings }) => findings.filter((finding): finding is RiskFinding => finding.risk !== undefined));

/** The risks of all roots but the examples, the worst first. */
export const rankedRisks = ({ plans }: Report): RiskFinding[] =>
  risksIn(plans.filter(({ coverage }) => !coverage?.isExample)).sort((a, b) => b.cost - a.cost);

/** "`var.azs` (`main.tf:3`) and 2 more". */
export function listText({ lists: [first, ...others] }: RiskFacts): Text {
  const place = first?.location ? say` (${placeText(first.location)})` : [];
  return say`${first?.name ?? words("A list")}${place}${others.length ? say` and ${count(others.length, "more", "more")}` : []}`;
}

/** The roots, environments and calls that a risk applies to. Empty where that is just the one root. */
export function reachText({ reaches }: RiskFacts, isOnlyRoot: boolean): Text {
  const roots = unique(reaches.map(({ root }) => root));
  const environments = unique(reaches.flatMap(({ environment }) => environment ?? []));
  const calls = unique(reaches.flatMap((reach) => reach.calls));
  const named = (noun: string, names: string[]): Text[] =>
    names.length ? [say`the ${words(names.length > 1 ? `${noun}s` : noun)} ${listOf(names, 4)}`] : [];
  const parts = [
    ...named("root", isOnlyRoot ? [] : roots),
    ...named("environment", environments),
    ...named("call", calls),
  ];
  return parts.length ? say`It reaches ${joinText(parts, "; ")}.` : [];
}

/** What keeps the audit from being complete. These are never folded away. */
export function gapLines({ plans }: Report, most: number): Text[] {
  const files = new Map(
    plans.flatMap(({ coverage }) => coverage?.unreadFiles ?? []).map(({ file, why }) => [file, why]),
  );
  const each = Array.from(files, ([file, why]) => say`${file} ${words(why)}`);
  return files.size
    ? [say`The audit is incomplete: ${count(files.size, "file")} could not be read. ${listOf(each, most)}.`]
    : [];
}

/** All that is not a finding, as counts with a few names. */
export function countLines({ plans }: Report, most: number): Text[] {
  const coverages = plans.flatMap(({ coverage }) => coverage ?? []);
  const examples = plans.filter(({ coverage }) => coverage?.isExample);
  const clean = plans
    .filter((plan) => !plan.coverage?.isExample && verdictOfPlan(plan) === "pass")
    .map(({ name }) => name);
  const accepted = new Map(
    coverages.flatMap((one) => one.accepted).map(({ location, reason }) => [placeText(location), reason]),
  );
  const reasons = Array.from(accepted, ([place, reason]) => say`${place} (${reason || words("no reason given")})`);
  const modules = unique(coverages.flatMap(({ unreadModules }) => unreadModules));
  const untried = plans.flatMap(({ coverage }) => (coverage?.isExample ? [] : (coverage?.untried ?? [])));
  const ignored = sum(plans.map((plan) => plan.ignored));
  const several = (group: PlanReport[]): Text => (plans.length > 1 ? say` (${count(group.length, "root")})` : []);
  const evidence = groupBy(
    plans.filter((plan) => plan.evidence.length),
    (plan) => plan.evidence.join(),
  );
  const notes = [
    ...groupBy(
      plans.flatMap((plan) => plan.notes.map((note) => ({ plan, note }))),
      ({ note }) => plain(note),
    ).values(),
  ];
  const lines: (Text | false)[] = [
    ...Array.from(
      evidence.values(),
      (group) => say`${evidenceText(group[0] as PlanReport)}${evidence.size > 1 ? several(group) : []}`,
    ),
    plans.length > 1 && clean.length > 0 && say`No findings in ${count(clean.length, "root")}: ${listOf(clean, most)}.`,
    examples.length > 0 &&
      say`Left out here: ${count(examples.length, "example or test", "examples and tests")}, with ${count(risksIn(examples).length, "finding")} of their own.`,
    accepted.size > 0 &&
      say`${count(accepted.size, "risk is", "risks are")} accepted with ${"shiftguard:ignore"}: ${listOf(reasons, most)}.`,
    ignored > 0 && say`${count(ignored, "address is", "addresses are")} ignored by a pattern.`,
    modules.length > 0 &&
      say`The inside of ${count(modules.length, "module")} is not known: ${listOf(modules, most)}. After ${"terraform get"} the audit reads them.`,
    untried.length > 0 &&
      say`Edits could not be tried on ${count(untried.length, "block")}, whose instances are unknown or too costly to work out: ${listOf(unique(untried), most)}.`,
    ...notes
      .slice(0, most)
      .map(
        (group) =>
          say`${group[0]?.note ?? []}${plans.length > 1 ? say` (${listOf(group.map(({ plan }) => plan.name))})` : []}`,
      ),
    notes.length > most && say`${count(notes.length - most, "more note is", "more notes are")} in the JSON report.`,
  ];
  return lines.filter((line) => line !== false);
}

import { avoidableIn, type Finding, findingsOf, type PlanReport, type Report } from "./model.ts";
import { count, joinText, listOf, say, type Text, words } from "./text.ts";

/** The whole report in one line. */
export function headline(report: Report): Text {
  const pending = findingsOf(report).filter(({ isLatent }) => !isLatent);
  const failed = report.plans.filter(({ error }) => error);
  const replaced = report.plans.flatMap(({ replacements }) => replacements).filter(({ status }) => status !== "noted");
  const parts = [
    ...(failed.length ? [say`${count(failed.length, "root module")} could not be checked`] : []),
    ...(pending.length
      ? [
          say`${count(pending.length, "finding")}, with ${count(avoidableIn(pending), "avoidable loss", "avoidable losses")}`,
        ]
      : []),
    ...(replaced.length
      ? [say`${count(replaced.length, "subnet or association is", "subnets or associations are")} replaced`]
      : []),
  ];
  if (!parts.length)
    return report.mode === "audit" ? auditHeadline(report) : words("Nothing is destroyed because of order");
  return joinText([...parts, ...riskCounts(report)], "; ");
}

function riskCounts({ plans }: Report): Text[] {
  const latentIn = (isExample: boolean): Finding[] =>
    plans
      .filter(({ coverage }) => (coverage?.isExample ?? false) === isExample)
      .flatMap(({ findings }) => findings.filter(({ isLatent }) => isLatent));
  const [latent, inExamples] = [latentIn(false), latentIn(true).length];
  const lesser = latent.filter(({ risk }) => risk && risk.severity !== "destroys").length;
  const grave = latent.length - lesser;
  return [
    ...(grave ? [say`${count(grave, "place")} where the next edit can destroy something`] : []),
    ...(lesser
      ? [say`${count(lesser, "place")} where ${words(grave ? "it" : "the next edit")} rewrites other members`]
      : []),
    ...(inExamples && !latent.length ? [say`${count(inExamples, "finding")} in examples and tests only`] : []),
  ];
}

/** The risks in one line. An audit without any claims no more than it tried. */
export function auditHeadline(report: Report): Text {
  const counts = riskCounts(report);
  const coverages = report.plans.flatMap(({ coverage }) => coverage ?? []);
  const isIncomplete = coverages.some(({ unreadFiles }) => unreadFiles.length);
  const hasGaps = coverages.some(({ untried, unreadModules }) => untried.length + unreadModules.length);
  const isAccepted = coverages.some(({ accepted }) => accepted.length);
  const isPending = findingsOf(report).some(({ isLatent }) => !isLatent) || report.plans.some(({ error }) => error);
  const none = `No ${isAccepted || isPending ? "further " : ""}risk was found`;
  const found = counts.length
    ? joinText(counts, "; ")
    : words(isIncomplete || hasGaps ? `${none} in what could be tried` : none);
  return isIncomplete ? say`${found}; the audit is incomplete` : found;
}

const EVIDENCE = { plan: "the plan", state: "the state", source: "the .tf files" };

export const evidenceText = ({ evidence }: PlanReport): Text =>
  say`Evidence: ${listOf(evidence.map((one) => words(EVIDENCE[one])))}${words(evidence.join() === "source" ? " alone" : "")}.`;

export const ignoredText = ({ ignored }: PlanReport): Text[] =>
  ignored ? [say`${count(ignored, "address is", "addresses are")} ignored by a pattern.`] : [];

import { avoidableIn, findingsOf, type PlanReport, type Report } from "./model.ts";
import { count, joinText, listOf, say, type Text, words } from "./text.ts";

/** The whole report in one line. */
export function headline(report: Report): Text {
  const findings = findingsOf(report);
  const [pending, latent] = [findings.filter(({ isLatent }) => !isLatent), findings.filter(({ isLatent }) => isLatent)];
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
    ...(latent.length ? [say`${count(latent.length, "place")} where the next edit can destroy something`] : []),
  ];
  if (parts.length) return joinText(parts, "; ");
  return words(
    report.mode === "audit"
      ? "No edit of a list would destroy its neighbours"
      : "Nothing is destroyed because of order",
  );
}

const EVIDENCE = { plan: "the plan", state: "the state", source: "the .tf files" };

export const evidenceText = ({ evidence }: PlanReport): Text =>
  say`Evidence: ${listOf(evidence.map((one) => words(EVIDENCE[one])))}${words(evidence.join() === "source" ? " alone" : "")}.`;

export const ignoredText = ({ ignored }: PlanReport): Text[] =>
  ignored ? [say`${count(ignored, "address is", "addresses are")} ignored by a pattern.`] : [];

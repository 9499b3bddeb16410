// The lines around the findings: what a label has done, how to get the fix or accept a loss, and where the report is from.
import { inCodeOffer, type Offer } from "../fix-model.ts";
import { avoidableIn, findingsOf, type Report, verdictOf } from "../model.ts";
import { count, listOf, say, type Text, words } from "../text.ts";
import { commitLink, type Site } from "./markdown-links.ts";
import { inline } from "./markdown-parts.ts";

/** What came of the fix label. `left` names the plans with findings that the commit does not mend. */
export type FixOutcome = { refusal: Text } | { commit: string; files: string[]; left: string[]; startsChecks: boolean };

/** What only the action knows. */
export interface Closing {
  site?: Site | undefined;
  /** The override label, where there is a pull request to put it on. */
  label?: { name: string; isSet: boolean; by: string | undefined; commit: string | undefined };
  fix?: {
    /** The fix label, if adding it would commit this fix. */
    label: { name: string; isSet: boolean } | undefined;
    /** The files in which the branch differs too much for the patch. */
    misfits: string[];
    outcome: FixOutcome | undefined;
  };
  /** The last commit that the fix label made. */
  fixCommit?: string | undefined;
  /** How many findings of an earlier run this one could not look for, because it failed. */
  unseen?: number;
}

const rendered = (lines: (Text | undefined)[]): string[] => lines.flatMap((line) => (line ? inline(line) : []));

/** What a label has done. It stands right under the heading, because it changes how the rest is read. */
export const openingLines = (report: Report, closing: Closing): string[] =>
  rendered([outcomeNote(closing), acceptedNote(report, closing)]);

/** `showsPatch`: whether the patches are in the report, and not left out for their size. */
export const closingLines = (report: Report, closing: Closing, showsPatch: boolean): string[] =>
  rendered([
    closing.fix?.outcome ? undefined : howToFix(report, closing, showsPatch),
    unseenNote(closing),
    howToAccept(report, closing),
  ]);

function howToFix(report: Report, { fix, site }: Closing, showsPatch: boolean): Text | undefined {
  const { label, misfits = [] } = fix ?? {};
  const shown = report.plans.flatMap(
    ({ fix }): Offer | [] => inCodeOffer(fix) ?? (fix && fix.status !== "declined" ? fix : []),
  );
  const offers = shown.filter(({ files }) => files.length);
  const command = `shiftguard fix ${report.plans.some(({ fix }) => fix?.inCode) ? "--in-code " : ""}--write`;
  const lead = words("**To get the fix,**");
  if (!offers.length) {
    const lacksSource = report.plans.some(
      ({ findings, fix, evidence }) => findings.length && !fix && !evidence.includes("source"),
    );
    return site && lacksSource && report.mode === "check"
      ? say`${lead} run ${command} in the root module. This job has no source to make a patch from.`
      : undefined;
  }
  if (label)
    return label.isSet
      ? say`${lead} remove the label ${label.name} and add it again. The fix is then committed to this branch.`
      : say`${lead} add the label ${label.name}. The fix is then committed to this branch.`;
  const behind = misfits.filter((name) => offers.some(({ files }) => files.some((file) => file.name === name)));
  if (behind.length)
    return say`${lead} update the branch first: the patch was made with the base merged in, and the branch differs in ${listOf(behind)}.`;
  if (!showsPatch || offers.some(({ patch }) => !patch)) return say`${lead} run ${command} in the root module.`;
  // A comment cannot carry a carriage return.
  const apply = offers.some(({ patch }) => patch?.includes("\r\n")) ? "git apply --ignore-whitespace" : "git apply";
  return say`${lead} save the patch and run ${apply} on it, or run ${command}.`;
}

function outcomeNote({ fix, site }: Closing): Text | undefined {
  const { label, outcome } = fix ?? {};
  if (!outcome) return undefined;
  if ("refusal" in outcome) {
    const retry = label ? say` To try again, remove the label ${label.name} and add it again.` : [];
    return say`**The fix was not committed.** ${outcome.refusal}${retry}`;
  }
  const checks = outcome.startsChecks
    ? "The checks start again by themselves."
    : "To start the checks again, approve the waiting run on this pull request, or push another commit: GitHub holds them for a commit made with the workflow's token.";
  const left = outcome.left.length ? say` Findings are left in ${listOf(outcome.left)}.` : [];
  return say`**The fix is committed** as ${commitLink(outcome.commit, site)}, in ${listOf(outcome.files, 6)}.${left} ${words(checks)} The next plan decides, and what follows is from before the fix.`;
}

const unseenNote = ({ unseen }: Closing): Text | undefined =>
  unseen && unseen > 0
    ? say`This run could not look for ${count(unseen, "finding")} that an earlier one reported. They stay on record, and this comment's edit history shows them.`
    : undefined;

function acceptedNote(report: Report, { label, site }: Closing): Text | undefined {
  const findings = findingsOf(report).filter(({ status }) => status === "accepted");
  const replacements = report.plans.flatMap((plan) => plan.replacements).filter(({ status }) => status === "accepted");
  if (!label || !(findings.length || replacements.length)) return undefined;
  const losses = count(avoidableIn(findings), "avoidable loss", "avoidable losses");
  const what = listOf([
    ...(findings.length ? [say`${count(findings.length, "finding")} with ${losses}`] : []),
    ...(replacements.length ? [count(replacements.length, "other replacement")] : []),
  ]);
  const who = label.by ? say` by ${label.by}` : [];
  const when = label.commit ? say` on commit ${commitLink(label.commit, site)}` : [];
  const result = verdictOf(report) === "block" ? "The rest still blocks." : "The merge is not blocked.";
  return say`Accepted with the label ${label.name}${who}${when}: ${what}, marked ☑️. ${words(result)}`;
}

/** The label does nothing for a plan that failed, and is not needed once the fix is committed. */
function howToAccept({ plans }: Report, { label, fix }: Closing): Text | undefined {
  const isLeft = plans.some(
    ({ error, findings, replacements }) =>
      !error && [...findings, ...replacements].some(({ status }) => status === "blocks"),
  );
  if (!label || !isLeft || (fix?.outcome && "commit" in fix.outcome)) return undefined;
  return label.isSet
    ? say`The label ${label.name} accepts only what had been reported when it was set. To accept what is marked ⛔, remove the label and add it again.`
    : say`Meant to do this? Add the label ${label.name}.`;
}

/** The last line, with the blank line before it. */
export function footer(report: Report, { site, fixCommit, fix, label }: Closing): string {
  if (!site?.commit && !site?.runUrl) return "";
  const commit = site.commit ? say` commit ${commitLink(site.commit, site)}` : words(" this");
  const run = site.runUrl ? words(` in [this run](${site.runUrl})`) : [];
  const fixed = fixCommit && !fix?.outcome ? say` It committed a fix as ${commitLink(fixCommit, site)}.` : [];
  const help =
    label && site.helpUrl && verdictOf(report) === "block" ? words(` [What can I do?](${site.helpUrl})`) : [];
  return inline(say`\n<sub>shiftguard checked${commit}${run}.${fixed}${help}</sub>\n`);
}

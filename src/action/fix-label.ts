import { join } from "node:path";
import { info, warning } from "@actions/core";
import { messageOf } from "../base/errors.ts";
import { commitFiles } from "../github/branch.ts";
import type { Repository } from "../github/client.ts";
import { attempt, Fault, graphqlTypes } from "../github/faults.ts";
import { ownLogin, WORKFLOW_BOT } from "../github/identity.ts";
import { type PullRequest, removeLabel } from "../github/pull-request.ts";
import { inCodeOffer, type Offer } from "../report/fix-model.ts";
import type { FixOutcome } from "../report/formats/markdown-closing.ts";
import { findingsOf } from "../report/model.ts";
import { listOf, plain, say, type Text, words } from "../report/text.ts";
import type { Fit } from "./fit.ts";

const TERRAFORM_FILE = /\.(tf|tofu|tfvars)(\.json)?$|\.(tf|tofu)test\.(hcl|json)$/;
const OFF_LIMITS = /(^|\/)(\.\.|\.git|\.github|\.terraform)\//;
const HEADLINE = "Keep resources that a change of order would destroy";
const HEAD_MOVED = say`The branch has moved since the label was added, and the fix was made for the older commit.`;

/** What the label would commit, or why it would commit nothing. */
type Choice = { offers: Offer[]; left: string[] } | { refusal: Text };

function obstacleTo(fix: Offer | undefined, hasOther: boolean, misfits: string[]): Text | undefined {
  if (!fix?.files.length)
    return hasOther
      ? say`This fix needs state moves, which only a person can run.`
      : say`There is no fix for these findings that a commit could carry.`;
  if (fix.status !== "checked")
    return say`Terraform has not checked this fix. Let the action make the plan, or set ${"verify: true"}.`;
  const names = fix.files.map(({ name }) => name);
  const foreign = names.filter((name) => !TERRAFORM_FILE.test(name) || OFF_LIMITS.test(name));
  if (foreign.length) return say`The fix changes ${listOf(foreign)}, and only Terraform files are committed.`;
  const behind = names.filter((name) => misfits.includes(name));
  return behind.length
    ? say`The branch has to be updated first: it differs from what was planned in ${listOf(behind)}.`
    : undefined;
}

/** Each root's fix was checked alone, so one that meets an earlier one's files waits for the next plan. */
export function chooseFix({ report, misfits }: Fit, pull: PullRequest): Choice {
  if (pull.isFromFork) return { refusal: say`The branch is in a fork, and nothing is ever committed to a fork.` };
  const offers: Offer[] = [];
  const left: string[] = [];
  let refusal: Text | undefined;
  for (const { name, fix, findings } of report.plans) {
    if (!findings.length) continue;
    const offer = inCodeOffer(fix);
    const obstacle = obstacleTo(offer, fix !== undefined && fix.status !== "declined" && !!fix.script, misfits);
    const taken = offers.flatMap(({ files }) => files.map((file) => file.name));
    const isChosen = offer !== undefined && !obstacle && !offer.files.some((file) => taken.includes(file.name));
    if (isChosen) offers.push(offer);
    if (!isChosen || fix?.status === "declined") left.push(name);
    refusal ??= obstacle;
  }
  return offers.length ? { offers, left } : { refusal: refusal ?? say`No plan could be made, so there is no fix.` };
}

interface Request {
  repository: Repository;
  number: number;
  pull: PullRequest;
  label: string;
  /** The head that was planned. */
  head: string;
  sender: string | undefined;
}

/** Answers the fix label. A refusal changes nothing, not even the label: another job of a matrix may have a use for it. */
export async function answerFixLabel(fit: Fit, request: Request): Promise<FixOutcome | undefined> {
  const { report } = fit;
  if (!findingsOf(report).length && !report.plans.some(({ error }) => error)) {
    info("There are no findings, so there is no fix to commit.");
    return undefined;
  }
  const outcome = await commitFix(fit, request);
  if ("refusal" in outcome) {
    warning(plain(say`The fix was not committed. ${outcome.refusal}`));
    return outcome;
  }
  info(plain(say`The fix is committed as ${outcome.commit}. This run still judges the commit that it planned.`));
  const { repository, number, label } = request;
  const removal = await attempt(
    "take the fix label off",
    "pull-requests: write",
    removeLabel(repository, number, label),
  );
  if (removal instanceof Fault) warning(`Could not ${removal.what}. ${removal.why}`);
  return outcome;
}

async function commitFix(fit: Fit, { repository, pull, label, head, sender }: Request): Promise<FixOutcome> {
  if (pull.sha !== head) return { refusal: HEAD_MOVED };
  const choice = chooseFix(fit, pull);
  if ("refusal" in choice) return choice;
  const files = choice.offers.flatMap((offer) => offer.files);
  const { checkout } = fit;
  const isElsewhere = files.some(({ path, name }) => path !== join(checkout?.top ?? "", name));
  if (isElsewhere || (checkout?.commit && !checkout.contains(head)))
    return { refusal: say`The checkout that the fix was made in does not contain the branch's head.` };
  if (fit.unread) return { refusal: refusalOf(fit.unread, pull.branch) };
  const asked = say`Asked for ${sender ? say`by ${sender} ` : []}with the label ${label}.`;
  const body = [...choice.offers.map(({ summary }) => summary), asked].map((text) => plain(text)).join("\n\n");
  const [commit, login] = await Promise.all([
    attempt(
      "commit the fix",
      "contents: write",
      commitFiles(repository, { branch: pull.branch, parent: head, headline: HEADLINE, body, files }),
    ),
    ownLogin(repository),
  ]);
  if (commit instanceof Fault) return { refusal: refusalOf(commit, pull.branch) };
  return { commit, files: files.map(({ name }) => name), left: choice.left, startsChecks: login !== WORKFLOW_BOT };
}

function refusalOf(fault: Fault, branch: string): Text {
  const said = `${graphqlTypes(fault.error)} ${messageOf(fault.error)}`;
  if (/STALE_DATA|Expected branch to point to/i.test(said)) return HEAD_MOVED;
  if (/RULE_VIOLATION|protected branch|branch protection|rule violations/i.test(said))
    return say`The branch ${branch} is protected against this commit. Apply the patch by hand, or let the token's app bypass the rule.`;
  // Any other message may quote GitHub, and is shown as data.
  return fault.isForbidden ? words(fault.why) : say`${fault.why}`;
}

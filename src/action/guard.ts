import { unique } from "../base/collections.ts";
import type { Event } from "../github/event.ts";
import type { PullRequest } from "../github/pull-request.ts";
import { WorkTree } from "../hcl/files.ts";
import type { Settings } from "../run/settings.ts";
import { findTargets } from "../run/targets.ts";

const FORK_RULE =
  "Terraform is never run on a fork's code, or on its saved plan, in a job that has this repository's secrets. " +
  "Plan under pull_request, upload the output of `terraform show -json`, and pass that as plan-file.";

const UNKNOWN_ORIGIN =
  "Terraform is never run on a fork's code in a job that has this repository's secrets, and GitHub did not say where " +
  'this pull request comes from. Give the token the permission "pull-requests: read", or re-run the job.';

/** Why Terraform must not run, if the job has secrets and may hold a fork's code. `pull` is missing if it is not known. */
export function forkRule(event: Event, pull: PullRequest | undefined): string | undefined {
  // Under pull_request a fork gets no secrets, and what is in the merge queue has been approved.
  if (event.name === "pull_request" || event.name === "merge_group") return undefined;
  if (event.isFromFork || pull?.isFromFork) return FORK_RULE;
  const isUnknown = event.number !== undefined && !pull && event.isFromFork === undefined && event.name !== "push";
  return isUnknown ? UNKNOWN_ORIGIN : undefined;
}

/** Why Terraform must not plan for a pull request, if the checkout lacks its head. A plan of the base always passes. */
export async function checkoutRule(event: Event, settings: Settings, repository: string): Promise<string | undefined> {
  const head = event.sha;
  if (!head || event.pull?.isClosed || settings.plans.length || settings.mode === "audit") return undefined;
  const { Checkout } = await import("./checkout.ts");
  const targets = await findTargets(settings);
  for (const top of unique(targets.map(({ dir }) => new WorkTree(dir ?? ".", settings.workspace).top))) {
    const own = new Checkout(top);
    // A root in another repository, such as a submodule, is planned as the workspace's own checkout has it.
    const checkout = own.isOtherThan(repository) ? new Checkout(settings.workspace ?? ".") : own;
    const { commit } = checkout;
    if (checkout !== own && (!commit || checkout.isOtherThan(repository))) continue;
    // Without git there is only the event to go by, whose default checkout may be the head or its merge commit.
    const isDefaultRight = event.name === "pull_request" || event.defaultSha === head;
    if (commit ? checkout.contains(head) : isDefaultRight) continue;
    const ref = event.pull
      ? "${{ github.event.pull_request.head.sha }}"
      : event.name === "workflow_run"
        ? "${{ github.event.workflow_run.head_sha }}"
        : `refs/pull/${event.number}/head`;
    const problem = commit
      ? `the checkout (${commit.slice(0, 7)}) does not contain the pull request's head (${head.slice(0, 7)})`
      : `git cannot confirm that the checkout contains the pull request's head (${head.slice(0, 7)})`;
    return `${problem}, so a plan would not show its changes. Run actions/checkout with "ref: ${ref}"${commit ? "" : ", with git installed"}.`;
  }
  return undefined;
}

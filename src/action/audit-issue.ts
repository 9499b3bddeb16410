import { info } from "@actions/core";
import { attempt } from "../github/faults.ts";
import { keepIssue } from "../github/issue.ts";
import { marker } from "../github/marker.ts";
import { verdictOf } from "../report/model.ts";
import { bodyOf } from "./comment-body.ts";
import type { Judged } from "./gate.ts";
import { type Job, tolerated } from "./history.ts";

/** The issue tells of the default branch, so an audit of any other neither closes nor rewrites it. Gives its number. */
export async function keepAuditIssue(
  { repository, inputs, event }: Job,
  { report, closing }: Judged,
): Promise<number | undefined> {
  const keep = async (): Promise<number | undefined> => {
    const { api, owner, repo } = repository;
    const isDefault =
      event.isOnDefaultBranch ?? (await api.repos.get({ owner, repo })).data.default_branch === event.branch;
    if (!isDefault) {
      info("This audit is not of the default branch, so the audit issue is left alone.");
      return undefined;
    }
    return keepIssue(repository, {
      key: inputs.commentKey,
      title: "Terraform lists whose next edit can destroy resources",
      body: bodyOf(marker(inputs.commentKey), report, { site: closing.site }),
      isClean: verdictOf(report) === "pass",
    });
  };
  return tolerated(await attempt("keep the audit issue", "issues: write", keep()));
}

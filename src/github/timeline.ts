import { asText, child, type Json, valueAt } from "../plan/values.ts";
import type { Labelling } from "./acceptance.ts";
import { type Repository, timeOf } from "./client.ts";
import { sameLabel } from "./override.ts";
import type { PullRequest } from "./pull-request.ts";

export async function readTimeline({ api, owner, repo }: Repository, number: number): Promise<Json[]> {
  const query = { owner, repo, issue_number: number, per_page: 100 };
  return (await api.paginate(api.issues.listEventsForTimeline, query)) as Json[];
}

/** The latest setting of a label. Undefined if the timeline has none that still holds, as after a label is renamed. */
export function labellingIn(timeline: Json[], label: string, head: string | undefined): Labelling | undefined {
  const text = (item: Json | undefined, ...path: string[]): string | undefined => asText(valueAt(item, path));
  const index = timeline.findLastIndex(
    (item) => /^(un)?labeled$/.test(text(item, "event") ?? "") && sameLabel(text(item, "label", "name"), label),
  );
  const item = timeline[index];
  if (text(item, "event") !== "labeled") return undefined;
  const isPush = (one: Json): boolean => /^(committed|head_ref_force_pushed)$/.test(text(one, "event") ?? "");
  const commits = timeline.filter((one) => text(one, "event") === "committed").map((one) => text(one, "sha"));
  return {
    event: String(child(item, "id") ?? text(item, "created_at")),
    at: timeOf(text(item, "created_at")),
    by: text(item, "actor", "login"),
    // A head that the timeline does not list yet is newer than all that it does.
    isFollowedByPush: timeline.slice(index).some(isPush) || (commits.length > 0 && !commits.includes(head)),
  };
}

/** When the branch was last pushed to. The timeline has only the date of a commit, which may be much older. */
export async function lastPush({ api }: Repository, { origin, branch }: PullRequest): Promise<number | undefined> {
  const [owner, repo] = origin?.split("/") ?? [];
  if (!owner || !repo) return undefined;
  const { data } = await api.repos.listActivities({ owner, repo, ref: `refs/heads/${branch}`, per_page: 1 });
  return timeOf(data[0]?.timestamp);
}

import type { PlanReport, Report } from "../report/model.ts";
import type { Event } from "./event.ts";
import { type IdSet, idSet, type Memory, shortHash } from "./marker.ts";

export interface LabelFacts {
  name: string;
  isSet: boolean;
  /** Whether the pull request has moved on from the commit that this run is about. */
  isOutdated: boolean;
  /** What our comment remembers. "none" if there is no comment, "unknown" if GitHub did not say. */
  memory: Memory | "none" | "unknown";
}

/** GitHub's labels ignore case. */
export const sameLabel = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

const idIn = (plan: PlanReport, { id }: { id: string }): string => shortHash(`${plan.name}\0${id}`);

/** The label accepts the findings that were there when it was set, and no others. */
export function applyOverride(report: Report, event: Event, label: LabelFacts): { report: Report; memory: Memory } {
  const blocking = report.plans.flatMap((plan) =>
    [...plan.findings, ...plan.replacements]
      .filter(({ status }) => status === "blocks")
      .map((item) => idIn(plan, item)),
  );
  const reported = idSet(blocking);
  if (!label.isSet) return { report, memory: { reported, accepted: undefined, stamp: undefined } };

  const { accepted, stamp } = acceptedBy(event, label, reported);
  const ids = new Set(accepted.ids);
  const judge = <T extends { id: string; status: string }>(plan: PlanReport, item: T): T =>
    item.status === "blocks" && !plan.error && (accepted.digest === reported.digest || ids.has(idIn(plan, item)))
      ? { ...item, status: "accepted" }
      : item;
  const plans = report.plans.map((plan) => ({
    ...plan,
    findings: plan.findings.map((item) => judge(plan, item)),
    replacements: plan.replacements.map((item) => judge(plan, item)),
  }));
  return { report: { ...report, plans }, memory: { reported, accepted, stamp } };
}

function acceptedBy(
  event: Event,
  { name, memory, isOutdated }: LabelFacts,
  present: IdSet,
): { accepted: IdSet; stamp: string | undefined } {
  const earlier = typeof memory === "object" ? memory : undefined;
  const stamp = !isOutdated && sameLabel(event.labelled?.name, name) ? event.labelled?.stamp : undefined;
  // The event that sets the label is about this very commit. Its re-run is not a new decision.
  if (stamp && stamp !== earlier?.stamp) return { accepted: present, stamp };
  if (earlier) return { accepted: earlier.accepted ?? earlier.reported, stamp: earlier.stamp };
  // With no comment to go by, the label counts if it was set on this commit, or let the pull request into the queue.
  const cameSince = event.labels !== undefined && !event.labels.some((one) => sameLabel(one, name));
  const counts = memory === "none" && !isOutdated && (cameSince || event.isOpening || event.name === "merge_group");
  return { accepted: counts ? present : idSet([]), stamp: undefined };
}

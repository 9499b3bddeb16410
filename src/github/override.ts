import type { PlanReport, Report } from "../report/model.ts";
import { type IdSet, idSet, type Memory, shortHash } from "./marker.ts";

/** GitHub's labels ignore case. */
export const sameLabel = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

const idUnder = (name: string, { id }: { id: string }): string => shortHash(`${name}\0${id}`);

/** Two units of one module have the same finding IDs, so a finding is known together with its plan. */
const idIn = (plan: PlanReport, item: { id: string }): string => idUnder(plan.identity ?? plan.name, item);

const blockingIn = ({ findings, replacements }: PlanReport): { id: string }[] =>
  [...findings, ...replacements].filter(({ status }) => status === "blocks");

/** What blocks without the label. */
export const blockingIds = (report: Report): IdSet =>
  idSet(report.plans.flatMap((plan) => blockingIn(plan).map((item) => idIn(plan, item))));

/** The report with these findings marked as accepted. Nothing in a plan that failed is. */
export function withAccepted(report: Report, accepted: IdSet[]): Report {
  if (!accepted.length) return report;
  const { digest } = blockingIds(report);
  const isWhole = accepted.some((set) => set.digest === digest);
  const ids = new Set(accepted.flatMap((set) => set.ids));
  const judge = <T extends { id: string; status: string }>(plan: PlanReport, item: T): T =>
    item.status === "blocks" && !plan.error && (isWhole || ids.has(idIn(plan, item)))
      ? { ...item, status: "accepted" }
      : item;
  const plans = report.plans.map((plan) => ({
    ...plan,
    findings: plan.findings.map((item) => judge(plan, item)),
    replacements: plan.replacements.map((item) => judge(plan, item)),
  }));
  return { ...report, plans };
}

/**
 * The first release knew a plan in a stream by its position. Its IDs are translated to today's, unless the acceptance
 * is known to be for another commit, where another unit may have stood at that position.
 */
export function migrated(memory: Memory, report: Report, commit: string | undefined): Memory {
  const { shown, acceptance, isPositional } = memory;
  const isForOtherCommit = acceptance?.commit !== undefined && acceptance.commit !== commit;
  if (!isPositional || isForOtherCommit) return memory;
  const today = new Map(
    report.plans.flatMap((plan) => blockingIn(plan).map((item) => [idUnder(plan.name, item), idIn(plan, item)])),
  );
  const { digest } = idSet([...today.keys()]);
  const translated = (set: IdSet): IdSet =>
    set.digest === digest ? blockingIds(report) : { ...set, ids: set.ids.map((id) => today.get(id) ?? id).sort() };
  return {
    ...memory,
    shown: { ...shown, findings: translated(shown.findings) },
    acceptance: acceptance && { ...acceptance, findings: translated(acceptance.findings) },
  };
}

import { compareText } from "../base/collections.ts";
import type { Incident } from "../detect/incident.ts";
import type { Finding, Replacement } from "../report/model.ts";
import { isWatched } from "../report/wording/replacements.ts";
import type { Settings } from "./settings.ts";

export type Matcher = (address: string) => boolean;

/** The incident without its ignored addresses, or nothing if no harm is left. */
export function withoutIgnored(incident: Incident, isIgnored: Matcher): Incident[] {
  const counts = ({ address, block }: { address: string; block: string }): boolean =>
    !isIgnored(address) && !isIgnored(block);
  const [avoidable, altered] = [incident.avoidable.filter(counts), incident.altered.filter(counts)];
  const isLeft = incident.avoidable.length ? avoidable.length > 0 : altered.length > 0;
  return isLeft ? [{ ...incident, avoidable, altered }] : [];
}

export function statusOf({ confidence, avoidable }: Incident, failOn: Settings["failOn"]): Finding["status"] {
  const isCertainLoss = confidence === "certain" && avoidable.length > 0;
  return (failOn !== "never" && isCertainLoss) || (failOn === "any-replacement" && avoidable.some(isWatched))
    ? "blocks"
    : "warns";
}

export const gated = (replacement: Replacement, failOn: Settings["failOn"]): Replacement =>
  failOn === "any-replacement" ? { ...replacement, status: "blocks" } : replacement;

/** Worst first. An address counts as avoidable in the first finding that has it, and in no other. */
export function ranked(findings: Finding[]): Finding[] {
  const tier = ({ status, isLatent }: Finding): number => (status === "blocks" ? 0 : isLatent ? 2 : 1);
  const counted = new Set<string>();
  return findings
    .toSorted(
      (a, b) =>
        tier(a) - tier(b) ||
        b.cost - a.cost ||
        compareText(a.avoidable[0] ?? a.blocks[0] ?? "", b.avoidable[0] ?? b.blocks[0] ?? ""),
    )
    .map((finding) => ({
      ...finding,
      avoidable: finding.avoidable.filter((address) => !counted.has(address) && counted.add(address)),
    }));
}

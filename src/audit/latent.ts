import type { Detection } from "../detect/detect.ts";
import { isSlot } from "../detect/objects/series.ts";
import { planFacts, staticScope } from "../hcl/evaluate/facts.ts";
import { Scope } from "../hcl/evaluate/scope.ts";
import { locationOf, type SourceTree } from "../hcl/tree.ts";
import type { Plan } from "../plan/model.ts";
import type { Finding } from "../report/model.ts";
import { dataIn, say } from "../report/text.ts";
import { explainRisk } from "../report/wording/audit/risk.ts";
import { arithmeticText, explainSourceRisk } from "../report/wording/audit/source-risk.ts";
import type { Setting } from "../report/wording/incident.ts";
import type { SourceRisk } from "./declared.ts";
import { newRisk, type Risk } from "./risk.ts";
import { findRisks } from "./risks.ts";
import { findSourceRisks } from "./source-risks.ts";

const scopeOf = (tree: SourceTree, plan: Plan | undefined): Scope =>
  plan?.kind === "plan" ? new Scope(tree, tree.root, planFacts(plan)) : staticScope(tree, tree.root);

/** Source names a registry module by its call, where a plan names the blocks inside it. */
const isWithin = (block: string, outer: string): boolean => block === outer || block.startsWith(`${outer}.`);

/** The risks that the objects show, apart from those that are pending already and those that the source disproves. */
function observedRisks(detection: Detection, tree: SourceTree | undefined, written: SourceRisk[]): Risk[] {
  const pending = new Set(
    detection.incidents.flatMap(({ origins }) => origins.map(({ series, slot }) => series ?? slot)),
  );
  const computed = new Set(written.flatMap((risk) => (risk.kind === "arithmetic" ? [risk.declared.block] : [])));
  const isDisproved = ({ cause, origins: [{ slot }] }: Risk): boolean =>
    cause === "derived-value" &&
    slot !== undefined &&
    tree?.siteOf(slot.block) !== undefined &&
    !computed.has(slot.block);
  const isPending = ({ origins }: Risk): boolean => origins.some(({ series, slot }) => pending.has(series ?? slot));
  return findRisks(detection.matching).filter((risk) => !isDisproved(risk) && !isPending(risk));
}

/** Arithmetic that only the source shows can be pinned too, given the objects. */
export function fixableRisks(detection: Detection, tree: SourceTree): Risk[] {
  const written = findSourceRisks(scopeOf(tree, detection.matching.plan));
  const risks = observedRisks(detection, tree, written);
  const covered = new Set(
    risks.flatMap(({ origins }) => origins.flatMap(({ series, slot }) => [series?.block, slot?.block])),
  );
  const further = written.flatMap((risk): Risk[] => {
    if (risk.kind !== "arithmetic" || covered.has(risk.declared.block)) return [];
    const series = detection.matching.series.find(
      ({ block, olds }) => block === risk.declared.block && olds.some(isSlot),
    );
    return series
      ? newRisk([{ cause: "derived-value", confidence: "certain", sources: [], series, path: [risk.attribute] }], [])
      : [];
  });
  return [...risks, ...further];
}

/** Objects give exact losses. Source adds what a plan cannot show, and overrules what a plan only suggests. */
export function latentFindings(
  detection: Detection | undefined,
  tree: SourceTree | undefined,
  setting: Setting,
): Finding[] {
  const root = tree && scopeOf(tree, detection?.matching.plan);
  const written = root ? findSourceRisks(root) : [];
  const risks = detection ? observedRisks(detection, tree, written) : [];
  const resizes = followingLength(written, risks);
  const observed = detection ? risks.map((risk) => explainRisk(detection, risk, resizes, setting)) : [];
  if (!root) return observed;

  const further = written.flatMap((risk): Finding[] => {
    const finding = explainSourceRisk(risk, root, resizes);
    const twins = observed.filter(({ blocks }) =>
      blocks.some((block) => finding.blocks.some((own) => isWithin(block, own))),
    );
    const twin =
      twins.find(({ cause }) => cause === finding.cause) ?? (risk.kind === "arithmetic" ? twins[0] : undefined);
    if (twin && risk.kind === "arithmetic") {
      const { call } = risk.arithmetic;
      twin.explanation = say`${twin.explanation} A range comes from ${arithmeticText(call)}, and has to be pinned.`;
      twin.locations.push(locationOf(call.file, call.expr));
      if (twin.cause === "derived-value") twin.confidence = "certain";
    }
    return twin || (detection && isOverruled(finding, detection)) ? [] : [finding];
  });
  return [...observed, ...further];
}

/** The blocks whose ranges follow the number of members, so that even an append destroys something. */
function followingLength(written: SourceRisk[], risks: Risk[]): Set<string> {
  const declared = written.flatMap((risk) =>
    risk.kind === "arithmetic" && risk.arithmetic.follows.includes("length") ? [risk.declared.block] : [],
  );
  const observed = risks
    .flatMap(({ origins }) => origins)
    .flatMap(({ series, motion }) =>
      series && (motion || declared.some((outer) => isWithin(series.block, outer))) ? [series.block] : [],
    );
  return new Set([...declared, ...observed]);
}

/** A plan knows better where several objects show no risk, where the loss is pending, and what is sensitive. */
function isOverruled({ cause, blocks, title, remedy, keys }: Finding, { matching, incidents }: Detection): boolean {
  const isCleared =
    cause === "index-shift" &&
    blocks.some((block) => matching.slotsOfBlock(block).filter(({ before }) => before).length > 1);
  const isPending = incidents.some(({ avoidable, altered }) =>
    [...avoidable, ...altered].some(({ block }) => blocks.some((own) => isWithin(block, own))),
  );
  const shown = [...dataIn(title), ...dataIn(remedy), ...keys.map(([, key]) => key)];
  return isCleared || isPending || shown.some((text) => matching.plan.secrets.hidesText(text));
}

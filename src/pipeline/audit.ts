import { findRisks, newRisk, type Risk } from "../audit/risks.ts";
import { findSourceRisks, type SourceRisk } from "../audit/source-risks.ts";
import type { Detection } from "../detect/detect.ts";
import { isSlot } from "../detect/series.ts";
import type { Setting } from "../explain/incident.ts";
import { explainRisk } from "../explain/risk.ts";
import { arithmeticText, explainSourceRisk } from "../explain/source-risk.ts";
import type { Finding } from "../report/model.ts";
import { say } from "../report/text.ts";
import { planFacts, staticScope } from "../source/facts.ts";
import { Scope } from "../source/scope.ts";
import { locationOf, type SourceTree } from "../source/tree.ts";

/** The risks that the objects show, apart from those that are pending already and those that the source disproves. */
function observedRisks(detection: Detection, tree: SourceTree | undefined, written: SourceRisk[]): Risk[] {
  const pending = new Set(
    detection.incidents.flatMap(({ origins }) => origins.map(({ series, slot }) => series ?? slot)),
  );
  const computed = new Set(written.flatMap((risk) => (risk.kind === "arithmetic" ? [risk.declared.block] : [])));
  const isDisproved = ({ cause, origins: [{ series }] }: Risk): boolean =>
    cause === "derived-value" &&
    series !== undefined &&
    tree?.siteOf(series.block) !== undefined &&
    !computed.has(series.block);
  return findRisks(detection.world).filter(
    (risk) => !isDisproved(risk) && !risk.origins.some(({ series, slot }) => pending.has(series ?? slot)),
  );
}

/** Arithmetic that only the source shows can be pinned too, given the objects. */
export function fixableRisks(detection: Detection, tree: SourceTree): Risk[] {
  const written = findSourceRisks(tree);
  const risks = observedRisks(detection, tree, written);
  const covered = new Set(risks.flatMap(({ origins }) => origins.map(({ series }) => series?.block)));
  const further = written.flatMap((risk): Risk[] => {
    if (risk.kind !== "arithmetic" || covered.has(risk.declared.block)) return [];
    const series = detection.world.series.find(({ block, olds }) => block === risk.declared.block && olds.some(isSlot));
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
  const written = tree ? findSourceRisks(tree) : [];
  const arithmetic = written.filter((risk) => risk.kind === "arithmetic");
  const risks = detection ? observedRisks(detection, tree, written) : [];
  const resizing = arithmetic
    .filter((risk) => risk.arithmetic.follows.includes("length"))
    .map(({ declared }) => declared.block);
  const resizes = new Set([
    ...resizing,
    ...risks.flatMap(({ origins }) =>
      origins.flatMap(({ series, motion }) =>
        series && (motion || resizing.some((call) => series.block.startsWith(`${call}.`))) ? [series.block] : [],
      ),
    ),
  ]);
  const findings = detection ? risks.map((risk) => explainRisk(detection, risk, resizes, setting)) : [];
  if (!tree) return findings;

  const plan = detection?.world.plan;
  const root = plan?.kind === "plan" ? new Scope(tree, tree.root, planFacts(plan)) : staticScope(tree, tree.root);
  const pending =
    detection?.incidents.flatMap(({ avoidable, altered }) => [...avoidable, ...altered].map(({ block }) => block)) ??
    [];
  const observed = [...findings];
  for (const risk of written) {
    const finding = explainSourceRisk(risk, root, resizes);
    const isSame = (block: string): boolean =>
      finding.blocks.some((own) => block === own || block.startsWith(`${own}.`));
    const twins = observed.filter(({ blocks }) => blocks.some(isSame));
    const twin =
      twins.find(({ cause }) => cause === finding.cause) ?? (risk.kind === "arithmetic" ? twins[0] : undefined);
    if (twin && risk.kind === "arithmetic") {
      const { call } = risk.arithmetic;
      twin.explanation = say`${twin.explanation} A range comes from ${arithmeticText(call)}, and has to be pinned.`;
      twin.locations.push(locationOf(call.file, call.expr));
      if (twin.cause === "derived-value") twin.confidence = "certain";
    }
    // Where several objects exist and show no risk, they know better than the source.
    const isCleared =
      risk.kind === "position" &&
      finding.blocks.some(
        (block) => (detection?.world.slotsOfBlock(block) ?? []).filter(({ before }) => before).length > 1,
      );
    const isPublic =
      !plan ||
      !JSON.stringify([finding.title, finding.remedy, finding.keys])
        .match(/"(?:[^"\\]|\\.)*"/g)
        ?.some((text) => plan.secrets.hidesText(JSON.parse(text)));
    if (!twin && !isCleared && isPublic && !pending.some(isSame)) findings.push(finding);
  }
  return findings;
}

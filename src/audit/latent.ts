import { groupBy } from "../base/collections.ts";
import type { Detection } from "../detect/detect.ts";
import { planFacts } from "../hcl/evaluate/facts.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { isSlot, type Series } from "../objects/series.ts";
import type { Coverage } from "../report/audit-model.ts";
import type { Finding } from "../report/model.ts";
import { withCommand } from "../report/wording/audit/command.ts";
import { explainRisk, type RiskSetting } from "../report/wording/audit/risk.ts";
import { explainSourceRisks } from "../report/wording/audit/source-risk.ts";
import { Acceptances } from "./accepted.ts";
import { AuditTree } from "./inputs/audit-tree.ts";
import { environmentFrom, environmentsOf } from "./inputs/environments.ts";
import type { Root } from "./inputs/roots.ts";
import { merged } from "./merge.ts";
import { placeOf } from "./places.ts";
import { newRisk, type Risk } from "./risk.ts";
import { findRisks } from "./risks.ts";
import type { SourceRisk } from "./source-risk.ts";
import { type Survey, stepsForEach, survey } from "./survey.ts";

/** The risks that objects show, and what the experiments on their source add. */
interface Findings {
  observed: Risk[];
  tried: SourceRisk[];
  coverage: Coverage | undefined;
}

const blocksOf = ({ origins }: Risk): string[] =>
  origins.flatMap(({ series, slot }) => series?.block ?? slot?.block ?? []);

/** Source names a module that it cannot read by its call, where a plan names the blocks inside it. */
const isWithin = (block: string, outer: string): boolean => block === outer || block.startsWith(`${outer}.`);

const overlap = (blocks: string[], outers: Iterable<string>): boolean =>
  [...outers].some((outer) => blocks.some((block) => isWithin(block, outer)));

function surveyWith({ matching: { plan } }: Detection, tree: AuditTree, acceptances: Acceptances): Survey {
  const module = tree.root;
  const root: Root = {
    dir: tree.rootDir,
    module,
    isReusable: false,
    isExample: false,
    unit: undefined,
    variableFiles: [],
  };
  const isPlan = plan.kind === "plan";
  const environments = isPlan ? [environmentFrom(tree, module, [])] : environmentsOf(tree, module, [], false);
  return survey(tree, acceptances, root, environments, stepsForEach(1), {
    facts: isPlan ? planFacts(plan) : undefined,
    secrets: plan.secrets,
  });
}

/** Leaves out what is pending already, what the experiments disprove, and what a comment accepts. */
function find(detection: Detection, source: SourceTree | undefined): Findings {
  const { matching, incidents } = detection;
  const pending = new Set(incidents.flatMap(({ origins }) => origins.map(({ series, slot }) => series ?? slot)));
  const latent = findRisks(matching).filter(
    ({ origins }) => !origins.some(({ series, slot }) => pending.has(series ?? slot)),
  );
  if (!source) return { observed: latent, tried: [], coverage: undefined };

  const tree = new AuditTree(source.workTree, source.parser, source.rootDir, source.edited, source.options);
  const acceptances = new Acceptances(tree);
  const { risks, coverage, tried, acceptedBlocks } = surveyWith(detection, tree, acceptances);
  const computed = new Set(risks.flatMap(({ ranges }) => ranges.map(({ block }) => block)));
  const isDisproved = ({ cause, origins: [{ slot }] }: Risk): boolean =>
    cause === "derived-value" &&
    slot !== undefined &&
    tree.siteOf(slot.block) !== undefined &&
    tried.has(slot.block) &&
    !computed.has(slot.block);
  const observed = latent.filter((risk) => {
    const [lead = ""] = blocksOf(risk);
    if (isDisproved(risk) || overlap([lead], acceptedBlocks)) return false;
    const comment = acceptances.at(tree.route(lead).sites.map(placeOf));
    if (comment) coverage.accepted.push(comment);
    return !comment;
  });
  const hit = incidents.flatMap(({ avoidable, altered }) => [...avoidable, ...altered].map(({ block }) => block));
  const existing = [...new Set(matching.plan.slots.filter(({ before }) => before).map(({ block }) => block))];
  return {
    observed,
    coverage,
    tried: risks.filter(({ blocks, hits }) => !overlap(hit, blocks) && overlap(existing, [hits[0].block])),
  };
}

/** A shift or a computed range that only the experiments show can be mended too, given the objects. */
export function fixableRisks(detection: Detection, tree: SourceTree): Risk[] {
  const { observed, tried } = find(detection, tree);
  const covered = new Set(observed.flatMap(blocksOf));
  const byBlock = groupBy(
    detection.matching.series.filter(({ olds }) => olds.some(isSlot)),
    ({ block }) => block,
  );
  const open = (block: string): Series[] => (covered.has(block) ? [] : (byBlock.get(block) ?? []));
  const common = { confidence: "certain" as const, sources: [] };
  const further = tried.flatMap(({ cause, blocks, hits, ranges }): Risk[] => {
    const isShift = cause === "index-shift" && !hits[0].isForeign && !blocks.some((block) => covered.has(block));
    const shifting = isShift ? blocks.flatMap(open).filter(({ positionOf }) => positionOf) : [];
    const risks = shifting.length
      ? newRisk(
          shifting.map((series) => ({ ...common, cause, series })),
          [],
        )
      : ranges.flatMap(({ block, argument }) =>
          newRisk(
            open(block)
              .slice(0, 1)
              .map((series) => ({ ...common, cause: "derived-value", series, path: [argument] })),
            [],
          ),
        );
    for (const block of risks.flatMap(blocksOf)) covered.add(block);
    return risks;
  });
  return [...observed, ...further];
}

/** Objects give exact losses. The experiments name the list, say which edits are safe, and add what a plan cannot show. */
export function latentFindings(
  detection: Detection,
  tree: SourceTree | undefined,
  setting: RiskSetting,
): { findings: Finding[]; coverage: Coverage | undefined } {
  const { observed: all, tried, coverage } = find(detection, tree);
  const twinsOf = (risk: Risk): SourceRisk[] => tried.filter(({ blocks }) => overlap(blocksOf(risk), blocks));
  // A plan shows only a pick of the first member, where the experiments show every pick from that list.
  const observed = all.filter((risk) => risk.cause !== "positional-pick" || !twinsOf(risk).length);
  const told = new Set(observed.flatMap(twinsOf));
  const resizes = new Set(
    observed.flatMap(({ origins }) =>
      origins.flatMap(({ series, motion }) => (series && motion ? [series.block] : [])),
    ),
  );
  const findings = [
    ...observed.map((risk) => withCommand(explainRisk(detection, risk, resizes, setting, twinsOf(risk)))),
    ...merged(tried.filter((risk) => !told.has(risk))).map((group) =>
      explainSourceRisks(group, () => setting.root ?? "."),
    ),
  ];
  return { findings, coverage };
}

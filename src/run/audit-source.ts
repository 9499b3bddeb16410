import { realpathSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Acceptances } from "../audit/accepted.ts";
import { AuditTree } from "../audit/inputs/audit-tree.ts";
import { environmentsFor, findRoots, type Root } from "../audit/inputs/roots.ts";
import { merged } from "../audit/merge.ts";
import type { SourceRisk } from "../audit/source-risk.ts";
import { stepsForEach, survey } from "../audit/survey.ts";
import { append, cached, groupBy, unique } from "../base/collections.ts";
import { UserError } from "../base/errors.ts";
import { isInside } from "../hcl/files.ts";
import { addressMatcher } from "../plan/address.ts";
import type { Finding, PlanReport } from "../report/model.ts";
import type { Text } from "../report/text.ts";
import { explainSourceRisks } from "../report/wording/audit/source-risk.ts";
import { ranked } from "./policy.ts";
import type { Settings } from "./settings.ts";
import { openSource } from "./source.ts";
import { anchorOf, displayName, rootTarget } from "./targets.ts";

interface Repository {
  tree: AuditTree;
  acceptances: Acceptances;
}

/** Audits roots from their source. Findings are made at the end, because one list may reach many roots. */
export class SourceAudit {
  private readonly repositories = new Map<string, Repository>();
  private readonly roots = new Map<string, Repository & { root: Root }>();
  private readonly examined = new Map<PlanReport, Root>();
  private readonly risks: SourceRisk[] = [];

  constructor(private readonly settings: Settings) {}

  /** The folders of the roots in and below some folders. */
  async rootsBelow(dirs: string[]): Promise<string[]> {
    // Experiments leave much garbage, and by default the heap may grow to four times what is alive before it is cleared.
    setFlagsFromString("--heap-growing-percent=50");
    const starts = new Map<Repository, string[]>();
    for (const dir of dirs) {
      const { workTree, parser } = await openSource(dir, this.settings);
      const repository = cached(this.repositories, workTree.top, () => {
        const tree = new AuditTree(workTree, parser, workTree.top);
        return { tree, acceptances: new Acceptances(tree) };
      });
      append(starts, repository, realpathSync(dir));
    }
    return [...starts].flatMap(([repository, own]) => {
      const roots = findRoots(repository.tree, own);
      const hasModule = (start: string): boolean => repository.tree.workTree.moduleDirs(start).length > 0;
      const empty = own.find((start) => !roots.some(({ dir }) => isInside(start, dir)) && !hasModule(start));
      if (empty || !roots.length)
        throw new UserError(
          `There are no Terraform files of a root module in or below ${empty ?? own[0]}. Name the right folder, or give a plan or a state.`,
        );
      for (const root of roots) this.roots.set(root.dir, { ...repository, root });
      return roots.map(({ dir }) => dir);
    });
  }

  /** Terraform can plan neither a reusable module nor a Terragrunt unit that has no .tf files of its own. */
  isPlannable(dir: string): boolean {
    const root = this.roots.get(dir)?.root;
    return !root || /terragrunt/.test(this.settings.command) || (!root.isReusable && root.module?.dir === dir);
  }

  /** A report for each root at or below a folder, as yet without findings. */
  async examine(dir: string, notes: Text[]): Promise<PlanReport[]> {
    const dirs = this.roots.has(dir) ? [dir] : await this.rootsBelow([dir]);
    const { planArgs, terraformWorkspace, ignore } = this.settings;
    return dirs.map((one) => {
      const { tree, acceptances, root } = this.roots.get(one) as Repository & { root: Root };
      const { risks, coverage } = survey(
        tree,
        acceptances,
        root,
        environmentsFor(tree, root, planArgs, terraformWorkspace),
        stepsForEach(this.roots.size),
      );
      const broken = root.module?.opaque.find(({ isBroken }) => isBroken);
      if (broken && !root.module?.files.length && this.roots.size === 1)
        throw new UserError(`${broken.name} ${broken.why}. Mend it, or audit a plan instead.`);
      for (const risk of risks) if (!risk.blocks.every(addressMatcher(ignore))) this.risks.push(risk);
      const target = rootTarget(one);
      const report: PlanReport = {
        name: target.name,
        evidence: ["source"],
        findings: [],
        replacements: [],
        ignored: 0,
        notes,
        coverage,
        anchor: anchorOf(target),
      };
      this.examined.set(report, root);
      return report;
    });
  }

  /** Lists each finding under the root that it hits worst, and tells the other roots of it. */
  withFindings(plans: PlanReport[]): PlanReport[] {
    const [own, shared] = [new Map<Root, Finding[]>(), new Map<Root, string[]>()];
    // Roots finish in any order where Terraform is tried first.
    const byRoot = groupBy(this.risks, ({ root }) => root);
    const roots = Array.from(this.roots.values(), ({ root }) => root);
    const risks = roots.flatMap((root) => byRoot.get(root) ?? []);
    for (const group of merged(risks, roots)) {
      const finding = explainSourceRisks(group, displayName);
      const [worst, ...others] = unique([...group.risks, ...group.inExamples].map(({ root }) => root));
      append(own, worst as Root, finding);
      for (const root of others) append(shared, root, finding.id);
    }
    return plans.map((plan) => {
      const root = this.examined.get(plan);
      if (!root || !plan.coverage) return plan;
      return {
        ...plan,
        findings: ranked(own.get(root) ?? []),
        coverage: { ...plan.coverage, shared: shared.get(root) ?? [] },
      };
    });
  }
}

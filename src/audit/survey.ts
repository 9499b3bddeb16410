import { join } from "node:path";
import { unique } from "../base/collections.ts";
import { readVariables } from "../hcl/evaluate/facts.ts";
import { type Facts, isSite } from "../hcl/evaluate/scope.ts";
import type { ModuleSource, Site } from "../hcl/tree.ts";
import type { Secrets } from "../plan/secrets.ts";
import type { AcceptedRisk, Coverage } from "../report/audit-model.ts";
import { UNIT_FILE } from "../terragrunt/layout.ts";
import type { Acceptances } from "./accepted.ts";
import { describe } from "./describe.ts";
import { inventoryOf } from "./experiments/blocks.ts";
import type { Candidate } from "./experiments/candidates.ts";
import { type Allowance, Search } from "./experiments/search.ts";
import { Trials } from "./experiments/trials.ts";
import { leavesOf } from "./experiments/values.ts";
import { type AuditTree, sourceOf } from "./inputs/audit-tree.ts";
import { automaticFiles, type Environment } from "./inputs/environments.ts";
import { StandInFacts } from "./inputs/facts.ts";
import type { Root } from "./inputs/roots.ts";
import { isMadeUpText } from "./inputs/stand-ins.ts";
import type { Usage } from "./inputs/usage.ts";
import { secretsIn } from "./secrets.ts";
import type { SourceRisk } from "./source-risk.ts";

/** The steps bound the time that one root can take. Each of a few roots may take more than each of hundreds. */
export const stepsForEach = (roots: number): number => Math.min(Math.max(10_000_000 / roots, 300_000), 3_000_000);

/** What the experiments on one root found, and how far they got. */
export interface Survey {
  risks: SourceRisk[];
  coverage: Coverage;
  /** The blocks that edits were tried on. */
  tried: Set<string>;
  /** The blocks of the risks that a comment accepts. */
  acceptedBlocks: Set<string>;
}

/** Tries the edits on a root in each of its environments. A plan adds its variables and the answers of its lookups. */
export function survey(
  tree: AuditTree,
  acceptances: Acceptances,
  root: Root,
  environments: Environment[],
  steps: number,
  planned?: Planned,
): Survey {
  const surveyor = new Surveyor(tree, acceptances, root, planned);
  for (const environment of environments) {
    const left = Math.max((steps - surveyor.spent) * (environments.length > 1 ? 0.7 : 1), steps / 8);
    // In a costly root, a block that one environment has cleared is not tried again in the next.
    surveyor.visit(environment, left, surveyor.spent > steps / 4);
  }
  return surveyor.result();
}

interface Planned {
  facts: Facts | undefined;
  secrets: Secrets;
}

class Surveyor {
  spent = 0;
  private readonly risks: SourceRisk[] = [];
  private readonly accepted = new Map<string, AcceptedRisk>();
  private readonly acceptedBlocks = new Set<string>();
  private readonly exposed = new Set<string>();
  private readonly tried = new Set<string>();
  private readonly costly = new Set<string>();
  private readonly unknown = new Set<string>();
  private readonly unreadModules = new Set<string>();
  private readonly modules = new Set<ModuleSource>();
  private readonly cleared: Allowance["cleared"] = new Map();
  private readonly usages = new Map<Site, Usage>();

  constructor(
    private readonly tree: AuditTree,
    private readonly acceptances: Acceptances,
    private readonly root: Root,
    private readonly planned: Planned | undefined,
  ) {}

  visit(environment: Environment, steps: number, isFrugal: boolean): void {
    const { tree, acceptances, root, planned } = this;
    if (!root.module) return;
    const standIns = new StandInFacts(tree, root.module, environment, this.usages, planned?.facts);
    const trials = new Trials(tree, root.module, standIns.facts);
    const { blocks, unknown, scopes } = inventoryOf(tree, trials.today);
    const isMadeUp = ({ entrance, value }: Candidate): boolean =>
      isSite(entrance) ? standIns.isMadeUp(entrance) : leavesOf(value).some(isMadeUpText);
    const search = new Search(trials, blocks, isMadeUp, { steps, cleared: this.cleared });
    const settled = isFrugal ? [...this.tried, ...this.costly].filter((block) => !this.exposed.has(block)) : [];
    const exposures = search.exposures(new Set(settled));
    const secrets = exposures.length ? secretsIn(scopes, trials.marked) : undefined;
    const hides = (text: string): boolean => [secrets, planned?.secrets].some((some) => some?.hidesText(text));
    for (const exposure of exposures) {
      const hit = [...exposure.evidence.map(({ declared }) => declared), ...exposure.driven].map(({ block }) => block);
      for (const block of hit) this.exposed.add(block);
      const found = describe(exposure, { tree, acceptances, root, environment, trials, isMadeUp, hides });
      if (found && "reason" in found) {
        this.accepted.set(JSON.stringify(found.location), found);
        for (const block of hit) this.acceptedBlocks.add(block);
      } else if (found) this.risks.push(found);
    }
    for (const one of blocks) (search.skipped.has(one) ? this.costly : this.tried).add(one.block);
    for (const one of blocks) if (!one.type) this.unreadModules.add(sourceOf(one.site));
    for (const { module } of scopes) this.modules.add(module);
    // What only stand-ins for optional inputs bring about is no gap in the root as it stands.
    if (!environment.opens) for (const block of unknown) this.unknown.add(block);
    this.spent += trials.steps;
  }

  result(): Survey {
    const { tree, root, risks, tried, acceptedBlocks } = this;
    const { unit, module } = root;
    const remote = unit && !module ? [typeof unit.source === "string" ? unit.source : ""] : [];
    const coverage: Coverage = {
      isExample: root.isExample,
      unreadFiles: unreadFiles(tree, root, unique([...(module ? tree.reachedFrom(module) : []), ...this.modules])),
      unreadModules: unique([...this.unreadModules, ...remote].map(withoutCredentials)),
      untried: unique([...this.unknown, ...[...this.costly].filter((block) => !this.exposed.has(block))]),
      accepted: [...this.accepted.values()],
      shared: [],
    };
    return { risks, coverage, tried, acceptedBlocks };
  }
}

/** A source may hold a token before the host or in the query. */
const withoutCredentials = (source: string): string =>
  source.replace(/\?.*/s, "").replace(/\/\/[^/]*@/, "//") || "a source that cannot be worked out";

function unreadFiles(
  tree: AuditTree,
  { dir, unit, variableFiles }: Root,
  modules: ModuleSource[],
): Coverage["unreadFiles"] {
  const skipped = modules
    .filter(({ dir: own }) => tree.workTree.locate(own))
    .flatMap(({ opaque }) => opaque.filter(({ isBroken }) => isBroken));
  const unitFile = join(dir, UNIT_FILE);
  const broken = [
    ...[...automaticFiles(tree, dir), ...variableFiles].filter((path) => !readVariables(tree, path)),
    ...(!unit && tree.workTree.locate(unitFile) ? [unitFile] : []),
  ];
  return [
    ...skipped.map(({ name, why }) => ({ file: name, why })),
    ...broken.map((path) => ({ file: tree.workTree.nameOf(path), why: "does not parse" })),
  ];
}

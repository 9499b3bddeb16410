import { join } from "node:path";
import { unique } from "../base/collections.ts";
import { readVariables } from "../hcl/evaluate/facts.ts";
import type { Facts, Scope } from "../hcl/evaluate/scope.ts";
import type { Value } from "../hcl/evaluate/value.ts";
import { attributeOf, constantOf, type Expr } from "../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../hcl/tree.ts";
import { Secrets } from "../plan/secrets.ts";
import type { AcceptedRisk, Coverage } from "../report/audit-model.ts";
import { UNIT_FILE } from "../terragrunt/layout.ts";
import type { Acceptances } from "./accepted.ts";
import { describe } from "./describe.ts";
import { inventoryOf } from "./experiments/blocks.ts";
import { type Candidate, isSite } from "./experiments/candidates.ts";
import { type Allowance, Search } from "./experiments/search.ts";
import { Trials } from "./experiments/trials.ts";
import { leavesOf } from "./experiments/values.ts";
import { type AuditTree, sourceOf } from "./inputs/audit-tree.ts";
import { automaticFiles, type Environment } from "./inputs/environments.ts";
import { StandInFacts } from "./inputs/facts.ts";
import type { Root } from "./inputs/roots.ts";
import { isMadeUpText } from "./inputs/stand-ins.ts";
import type { Usage } from "./inputs/usage.ts";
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
  planned?: { facts: Facts | undefined; secrets: Secrets },
): Survey {
  const { module } = root;
  const [risks, accepted] = [[] as SourceRisk[], [] as AcceptedRisk[]];
  const [tried, untried, unreadModules] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const acceptedBlocks = new Set<string>();
  const allowance: Allowance = { steps: steps / Math.min(environments.length, 6), cleared: new Map() };
  const usages = new Map<Site, Usage>();
  const modules = new Set(module ? tree.reachedFrom(module) : []);
  if (root.unit && !module) unreadModules.add(typeof root.unit.source === "string" ? root.unit.source : "");
  for (const environment of module ? environments : []) {
    const standIns = new StandInFacts(tree, module as ModuleSource, environment, usages, planned?.facts);
    const trials = new Trials(tree, module as ModuleSource, standIns.facts);
    const { blocks: live, unknown, scopes } = inventoryOf(tree, trials.today);
    const isMadeUp = ({ entrance, value }: Candidate): boolean =>
      isSite(entrance) ? standIns.isMadeUp(entrance) : leavesOf(value).some(isMadeUpText);
    const search = new Search(trials, live, isMadeUp, allowance);
    const exposures = search.exposures();
    const secrets = exposures.length ? secretsIn(scopes, trials.marked) : new Secrets();
    const hides = (text: string): boolean => secrets.hidesText(text) || (planned?.secrets.hidesText(text) ?? false);
    for (const exposure of exposures) {
      const found = describe(exposure, { tree, acceptances, root, environment, trials, isMadeUp, hides });
      if (found && "reason" in found) {
        accepted.push(found);
        for (const { declared: one } of exposure.evidence) acceptedBlocks.add(one.block);
      } else if (found) risks.push(found);
    }
    for (const one of live) (search.skipped.has(one) ? untried : tried).add(one.block);
    for (const { module: reached } of scopes) modules.add(reached);
    for (const one of live) if (!one.type) unreadModules.add(sourceOf(one.site));
    // What only stand-ins for optional inputs bring about is no gap in the root as it stands.
    if (!environment.opens) for (const block of unknown) untried.add(block);
  }
  const coverage: Coverage = {
    isExample: root.isExample,
    unreadFiles: unreadFiles(tree, root, [...modules]),
    unreadModules: unique([...unreadModules].map(withoutCredentials)),
    untried: [...untried],
    accepted: [...new Map(accepted.map((one) => [JSON.stringify(one.location), one])).values()],
    shared: [],
  };
  return { risks, coverage, tried, acceptedBlocks };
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

/** The values of sensitive variables and outputs in every module instance, and what the code marks itself. */
function secretsIn(scopes: Scope[], marked: Value[]): Secrets {
  const values = scopes.flatMap((scope) =>
    [...scope.module.effective.sites.values()]
      .filter(({ block }) => /^(variable|output)$/.test(block.type))
      .filter(({ block }) => String(constantOf(attributeOf(block, "sensitive")?.expr)) === "true")
      .map(({ block }) => scope.evaluate(attributeOf(block, "value")?.expr ?? variable(block.labels[0] ?? ""))),
  );
  const secrets = new Secrets();
  const keysOf = (value: Value): string[] =>
    value && typeof value === "object" && !Array.isArray(value) ? Object.keys(value) : [];
  secrets.addValue([...values, ...marked].flatMap((value) => [...leavesOf(value), ...keysOf(value)]));
  return secrets;
}

const variable = (name: string): Expr => ({
  kind: "attribute",
  name,
  of: { kind: "variable", name: "var", start: 0, end: 0 },
  start: 0,
  end: 0,
});

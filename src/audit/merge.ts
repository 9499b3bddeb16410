import { Clusters, cached } from "../base/collections.ts";
import type { NamedList } from "../report/audit-model.ts";
import type { Root } from "./inputs/roots.ts";
import { costOfRisk, type SourceRisk } from "./source-risk.ts";

/** Risks that are told as one finding, the worst first. */
export interface RiskGroup {
  risks: [SourceRisk, ...SourceRisk[]];
  /** The same risk as examples show it, where something else shows it too. */
  inExamples: SourceRisk[];
}

/** The same for one list in a module, through whichever call it is reached. */
export const identityOf = ({ name, location }: NamedList): string =>
  JSON.stringify([location, name.replace(/^(module\.[^.]+\.)+(?=(var|local|data)\.)/, "")]);

/** Risks are one if they are about the same list, or if one change to one block mends them all. */
function clustered(risks: SourceRisk[]): RiskGroup["risks"][] {
  const clusters = new Clusters<SourceRisk>();
  const firsts = new Map<string, SourceRisk>();
  for (const risk of risks) {
    const places = risk.lists.filter(({ location }) => location).map(identityOf);
    for (const key of [risk.hits[0].declaration, ...places])
      clusters.join(
        cached(firsts, key, () => risk),
        risk,
      );
  }
  const costs = new Map(risks.map((risk) => [risk, costOfRisk(risk)]));
  return clusters
    .split(risks)
    .map((all) => all.sort((a, b) => (costs.get(b) ?? 0) - (costs.get(a) ?? 0)) as RiskGroup["risks"]);
}

/** Stand-ins can miss what an example shows. A risk in a reusable module's own block is then still that module's. */
function fromExamples(risks: RiskGroup["risks"], roots: Root[]): RiskGroup {
  const root = roots.find(({ dir, isReusable, isExample }) => isReusable && !isExample && dir === risks[0].hits[0].dir);
  if (!root) return { risks, inExamples: [] };
  const own = { ...risks[0], root, environment: { name: undefined, files: [] }, hasAddresses: false, keys: [] };
  return { risks: [own], inExamples: risks };
}

/** An example joins the finding of the module that it shows, and never ties two such findings together. */
export function merged(risks: SourceRisk[], roots: Root[] = []): RiskGroup[] {
  const groups = clustered(risks.filter(({ root }) => !root.isExample)).map(
    (own): RiskGroup => ({ risks: own, inExamples: [] }),
  );
  const byDeclaration = new Map(
    groups.flatMap((group) => group.risks.flatMap(({ hits }) => hits.map(({ declaration }) => [declaration, group]))),
  );
  const rest: SourceRisk[] = [];
  for (const risk of risks.filter(({ root }) => root.isExample))
    (byDeclaration.get(risk.hits[0].declaration)?.inExamples ?? rest).push(risk);
  return [...groups, ...clustered(rest).map((own) => fromExamples(own, roots))];
}

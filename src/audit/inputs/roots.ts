import { join, resolve } from "node:path";
import { compareText, unique } from "../../base/collections.ts";
import { sketchOf } from "../../catalogue/modules.ts";
import { isInside } from "../../hcl/files.ts";
import { isCall, type ModuleSource } from "../../hcl/tree.ts";
import { UNIT_FILE, unitsBelow } from "../../terragrunt/layout.ts";
import type { AuditTree } from "./audit-tree.ts";
import { type Environment, environmentFrom, environmentsOf, namedFiles } from "./environments.ts";
import { isExampleIn } from "./examples.ts";
import { readUnit, type Unit } from "./terragrunt.ts";
import { variableFilesOf } from "./variable-files.ts";

/** A folder that is audited by itself: a root module, a Terragrunt unit, or a module that no root calls. */
export interface Root {
  dir: string;
  /** Undefined for a unit whose module cannot be read. */
  module: ModuleSource | undefined;
  /** A module that others call, so that nobody plans it here. */
  isReusable: boolean;
  isExample: boolean;
  unit: Unit | undefined;
  /** The variable files that apply only when they are named. */
  variableFiles: string[];
}

/** The roots in and below some folders. A call from an example does not keep a module from being one. */
export function findRoots(tree: AuditTree, starts: string[]): Root[] {
  const isExample = (dir: string): boolean =>
    starts.filter((start) => isInside(start, dir)).every((start) => isExampleIn(tree, start, dir));
  const unitDirs = unique(starts.flatMap(unitsBelow));
  const units = new Map(unitDirs.map((dir) => [dir, readUnit(tree.workTree, dir)]));
  const included = new Set([...units.values()].flatMap((unit) => unit?.includes ?? []));
  const modules = unique(starts.flatMap((start) => tree.workTree.moduleDirs(start))).map((dir) => tree.moduleAt(dir));
  const own = new Map(modules.map((module) => [module.dir, module]));

  const [used, shown] = [new Set<ModuleSource>(), new Set<ModuleSource>()];
  const uses = (from: string, module: ModuleSource | undefined): void => {
    if (module && module.dir !== from) (isExample(from) && !isExample(module.dir) ? shown : used).add(module);
  };
  for (const { dir, sites } of modules)
    for (const site of sites.values()) if (isCall(site)) uses(dir, tree.calledBy(site));
  const ofUnits = unitDirs
    .filter(
      (dir) => own.has(dir) || (!included.has(join(dir, UNIT_FILE)) && (units.get(dir)?.source ?? !units.get(dir))),
    )
    .map((dir) => ({ dir, unit: units.get(dir), module: moduleOfUnit(tree, dir, units.get(dir)) ?? own.get(dir) }));
  for (const { dir, module } of ofUnits) uses(dir, module);
  const plain = modules
    .filter((module) => !used.has(module) && !units.has(module.dir))
    .map((module) => ({ dir: module.dir, unit: undefined, module }));

  const files = variableFilesOf(
    tree,
    plain.map(({ module }) => module),
  );
  return [...plain, ...ofUnits]
    .sort((a, b) => compareText(a.dir, b.dir))
    .map((root) => ({
      ...root,
      isExample: isExample(root.dir),
      isReusable:
        !root.unit &&
        root.module !== undefined &&
        !isDeployed(root.module) &&
        (shown.has(root.module) || /(^|\/)modules\//.test(tree.workTree.nameOf(root.dir))),
      variableFiles: files.get(root.dir) ?? [],
    }));
}

const isDeployed = ({ files }: ModuleSource): boolean =>
  files.some(({ blocks }) =>
    blocks.some(
      ({ type, blocks: inner }) =>
        type === "provider" || (type === "terraform" && inner.some((one) => /^(backend|cloud)$/.test(one.type))),
    ),
  );

function moduleOfUnit(tree: AuditTree, dir: string, unit: Unit | undefined): ModuleSource | undefined {
  const source = unit?.source;
  if (typeof source !== "string") return undefined;
  const sketch = sketchOf(source);
  if (sketch) return tree.moduleFrom(sketch);
  const local = source.includes(":/") || source.includes("@") ? undefined : tree.workTree.locate(resolve(dir, source));
  return local === undefined ? undefined : tree.moduleAt(local);
}

/** The environments to audit a root in. Variable files or a workspace that the user names give the only one. */
export function environmentsFor(
  tree: AuditTree,
  { dir, module, unit, variableFiles, isReusable, isExample }: Root,
  planArgs: string[],
  workspace: string | undefined,
): Environment[] {
  if (!module) return [];
  const named = namedFiles(planArgs, dir);
  if (!unit && !named.length && !workspace)
    return environmentsOf(tree, module, variableFiles, isReusable).filter(({ opens }) => !opens || !isExample);
  const environment = environmentFrom(tree, { ...module, dir }, named);
  const values = new Map([...(unit?.inputs ?? []), ...environment.values]);
  return [{ ...environment, values, ...(workspace && { workspace, name: environment.name ?? workspace }) }];
}

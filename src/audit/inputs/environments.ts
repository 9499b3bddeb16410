import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { readVariables } from "../../hcl/evaluate/facts.ts";
import { Scope } from "../../hcl/evaluate/scope.ts";
import type { Value } from "../../hcl/evaluate/value.ts";
import type { ModuleSource } from "../../hcl/tree.ts";
import type { AuditTree } from "./audit-tree.ts";
import { choicesFor, hasEmptyDefault, isSwitchOff, productionFirst } from "./facts.ts";

/** A value from outside the .tf files, with the file that sets it. */
export interface Input {
  value: Value;
  path: string;
}

/** One set of inputs that a root is run with. */
export interface Environment {
  name: string | undefined;
  values: Map<string, Input>;
  /** Relative to the root, as `-var-file` takes them. */
  files: string[];
  workspace?: string;
  /** Lists that are empty by default get stand-ins. With `switches`, optional parts are turned on too. */
  opens?: "lists" | "switches";
}

export const AUTOMATIC_FILE = /^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/;
const SHARED_FILE = /^(common|globals?|shared|defaults?|base)\./;
const MOST_WORKSPACES = 6;

function inputsIn(tree: AuditTree, paths: string[]): Map<string, Input> {
  const pairs = paths.flatMap((path) =>
    Array.from(readVariables(tree, path) ?? [], ([name, value]): [string, Input] => [name, { value, path }]),
  );
  return new Map(pairs);
}

export function automaticFiles(tree: AuditTree, dir: string): string[] {
  const names = tree.workTree.list(dir).filter((name) => AUTOMATIC_FILE.test(name));
  const isLate = (name: string): number => Number(name.includes(".auto."));
  return names.sort((a, b) => isLate(a) - isLate(b)).map((name) => join(dir, name));
}

/** The variable files that `-var-file` names among the arguments for a plan. */
export const namedFiles = (planArgs: string[], dir: string): string[] =>
  planArgs
    .flatMap(
      (arg, i) => /^--?var-file=(.*)/s.exec(arg)?.[1] ?? (/^--?var-file$/.test(planArgs[i - 1] ?? "") ? arg : []),
    )
    .map((name) => resolve(dir, name));

/** The environment that the automatic files and then these give. */
export function environmentFrom(tree: AuditTree, root: ModuleSource, paths: string[]): Environment {
  const files = paths.map((path) => relative(root.dir, path).split(sep).join("/"));
  const last = paths.at(-1);
  const stem = last && basename(last).replace(/\.tfvars(\.json)?$/, "");
  const name = last && (/^(terraform|variables|vars|values|inputs)$/.test(stem ?? "") ? basename(dirname(last)) : stem);
  return { name, values: inputsIn(tree, [...automaticFiles(tree, root.dir), ...paths]), files };
}

/** One environment for each variable file that has to be named, or else for each workspace that the code knows. */
export function environmentsOf(
  tree: AuditTree,
  root: ModuleSource,
  files: string[],
  isReusable: boolean,
): Environment[] {
  const shared = files.filter((path) => SHARED_FILE.test(basename(path)));
  const own = files.filter((path) => !shared.includes(path));
  const base = environmentFrom(tree, root, shared);
  const workspaces = workspacesOf(tree, root, base);
  const named = own.map((path): Environment => {
    const environment = environmentFrom(tree, root, [...shared, path]);
    const workspace = (workspaces.find(({ name }) => name === environment.name) ?? workspaces[0])?.workspace;
    return { ...environment, ...(workspace && { workspace }) };
  });
  // The automatic files are an environment of their own if they set a list that every named file sets again.
  const standsAlone = [...base.values].some(
    ([name, { value, path }]) =>
      typeof value === "object" &&
      AUTOMATIC_FILE.test(basename(path)) &&
      named.every(({ values }) => values.get(name)?.path !== path),
  );
  const all = named.length
    ? [...named, ...(standsAlone ? [base] : [])]
    : workspaces.length
      ? workspaces.map((workspace) => ({ ...base, ...workspace }))
      : [base];
  const [first] = all as [Environment];
  // Without any variable file, the values come from a caller or a pipeline, and an empty default says nothing.
  if (all.some(({ values }) => values.size)) return all;
  const variables = [...root.sites.values()].filter(({ block }) => block.type === "variable");
  if (isReusable && variables.some(isSwitchOff)) return [...all, { ...first, opens: "switches" }];
  return variables.some(hasEmptyDefault) ? [...all, { ...first, opens: "lists" }] : all;
}

/** The workspaces that the code chooses by. Where it cuts a prefix from the name first, the whole name has that prefix. */
function workspacesOf(
  tree: AuditTree,
  root: ModuleSource,
  { values }: Environment,
): Required<Pick<Environment, "name" | "workspace">>[] {
  const usage = tree.usageOf("terraform.workspace", { module: root, calls: [] });
  const scope = new Scope(tree, root, { variable: (name) => values.get(name)?.value, object: () => undefined });
  const prefix = usage.prefix?.module === root ? scope.evaluate(usage.prefix.expr) : "";
  return productionFirst([...choicesFor(tree, usage), ...usage.equals])
    .slice(0, MOST_WORKSPACES)
    .map((name) => ({
      name,
      workspace: typeof prefix === "string" && !name.startsWith(prefix) ? prefix + name : name,
    }));
}

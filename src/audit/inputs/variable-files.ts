import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { append, compareText, groupBy, unique } from "../../base/collections.ts";
import { readVariables } from "../../hcl/evaluate/facts.ts";
import { NOT_SOURCE } from "../../hcl/files.ts";
import type { ModuleSource } from "../../hcl/tree.ts";
import type { AuditTree } from "./audit-tree.ts";
import { AUTOMATIC_FILE } from "./environments.ts";
import { isExampleIn } from "./examples.ts";

/** The search reaches beyond the folders that are audited, where one that may not be read is no error. */
function entriesOf(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch {
    return [];
  }
}

const filesBelow = (dir: string): string[] =>
  entriesOf(dir).flatMap((entry) => {
    if (!entry.isDirectory()) return /\.tfvars(\.json)?$/.test(entry.name) ? [join(dir, entry.name)] : [];
    return NOT_SOURCE.has(entry.name) ? [] : filesBelow(join(dir, entry.name));
  });

/**
 * Gives each variable file of the work tree to a root that declares most of what it sets: the one around it, else one
 * whose name is in its path, else the nearest. The result goes by the roots' folders.
 */
export function variableFilesOf(tree: AuditTree, roots: ModuleSource[]): Map<string, string[]> {
  const { workTree } = tree;
  const declaring = new Map<string, ModuleSource[]>();
  for (const root of roots)
    for (const name of root.sites.keys()) if (name.startsWith("var.")) append(declaring, name, root);
  const byDir = new Map(roots.map((root) => [root.dir, root]));
  const byName = groupBy(roots, ({ dir }) => basename(dir));
  const hasSource = (dir: string): boolean => workTree.list(dir).some((name) => /\.(tf|tofu)$/.test(name));
  const found = new Map<string, string[]>();
  for (const path of filesBelow(workTree.top)) {
    let home = dirname(path);
    if (AUTOMATIC_FILE.test(basename(path)) && hasSource(home)) continue;
    while (home !== workTree.top && !hasSource(home)) home = dirname(home);
    // A file among a module's examples or tests describes no environment.
    if (isExampleIn(tree, home, dirname(path)) || /example|sample|template/.test(relative(home, path))) continue;
    const values = readVariables(tree, path);
    const names = [...(values?.keys() ?? [])].map((name) => `var.${name}`);
    // A file that does not parse goes to the root around it, which reports it.
    const fits = (root: ModuleSource): boolean =>
      !values || names.filter((name) => root.sites.has(name)).length * 2 > names.length;
    const elsewhere = (): ModuleSource[] => {
      const named = workTree
        .nameOf(path)
        .split(/[/.]/)
        .flatMap((step) => byName.get(step) ?? [])
        .filter(fits);
      return nearest(
        path,
        unique(named.length ? named : names.flatMap((name) => declaring.get(name) ?? [])).filter(fits),
      );
    };
    const owners = hasSource(home) || !values ? [byDir.get(home) ?? []].flat().filter(fits) : elsewhere();
    for (const { dir } of owners) append(found, dir, path);
  }
  return found;
}

/** The roots that share most of a path. */
function nearest(path: string, roots: ModuleSource[]): ModuleSource[] {
  const steps = path.split(sep);
  const shared = roots.map(({ dir }) => [...dir.split(sep), ""].findIndex((step, i) => step !== steps[i]));
  const best = shared.reduce((most, n) => Math.max(most, n), 0);
  return roots.filter((_, i) => shared[i] === best);
}

import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";

export const UNIT_FILE = "terragrunt.hcl";
/** The names that `--json-out-dir` and `--out-dir` give to the plan of each unit. */
export const UNIT_PLAN = /(^|[/\\])tfplan\.(json|tfplan)$/;
const NOT_SEARCHED = new Set([".git", ".terraform", ".terragrunt-cache", "node_modules"]);

export const isUnit = (dir: string): boolean => existsSync(join(dir, UNIT_FILE));

/** The units in and below a folder, those of generated stacks among them. Symlinked folders are not entered. */
export function unitsBelow(dir: string): string[] {
  const entries = readdirSync(dir, { withFileTypes: true });
  const inner = entries.filter((entry) => entry.isDirectory() && !NOT_SEARCHED.has(entry.name));
  const own = entries.some(({ name }) => name === UNIT_FILE) ? [dir] : [];
  return [...own, ...inner.flatMap(({ name }) => unitsBelow(join(dir, name)))];
}

/**
 * The unit of a plan at `<out>/<unit>/tfplan.json`. Neither `<out>` nor the folder that Terragrunt ran in is known, so
 * it is the unit whose path ends most like the plan's. Among equals, only one whose whole path below `base` fits will do.
 */
export function unitOfPlan(file: string, units: { dir: string; base: string }[]): string | undefined {
  const fits = units.map(({ dir, base }) => {
    const steps = relative(base, dir).split(sep);
    const shared = sharedEnd(dirname(file), dir);
    return { dir, score: shared && shared * 2 + (shared >= steps.length ? 1 : 0) };
  });
  const best = fits.reduce((most, { score }) => Math.max(most, score), 1);
  const [only, ...rivals] = new Set(fits.filter(({ score }) => score === best).map(({ dir }) => dir));
  return rivals.length ? undefined : only;
}

/** How many folder names two paths end with alike. */
const sharedEnd = (a: string, b: string): number =>
  basename(a) && basename(a) === basename(b) ? 1 + sharedEnd(dirname(a), dirname(b)) : 0;

/** The folder of one unit in a stream. The label is plan text, so it may only lead downwards. */
export function unitOfLabel(dir: string | undefined, label: string | undefined): string | undefined {
  const path = dir && label && !label.split(/[/\\]/).includes("..") ? join(dir, label) : undefined;
  return path && existsSync(path) ? path : undefined;
}

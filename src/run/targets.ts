import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { unique } from "../base/collections.ts";
import { UserError } from "../base/errors.ts";
import { isUnit, UNIT_FILE, UNIT_PLAN, unitOfPlan, unitsBelow } from "../terragrunt/layout.ts";
import type { Settings } from "./settings.ts";

/** One thing to check: a plan file, or a root module to plan. */
export interface Target {
  name: string;
  file: string | undefined;
  /** Where its source is, if that is known. */
  dir: string | undefined;
}

const TERRAFORM_FILE = /\.(tf|tofu)(\.json)?$/;
const NOT_SEARCHED = ["**/.git/**", "**/.terraform/**", "**/node_modules/**"];

export const displayName = (path: string): string => relative(".", path).split(sep).join("/") || ".";

export const hasSource = (dir: string): boolean =>
  readdirSync(dir).some((name) => TERRAFORM_FILE.test(name) || name === UNIT_FILE);

export const rootTarget = (dir: string): Target => ({ name: displayName(dir), file: undefined, dir });

export async function findTargets(settings: Settings): Promise<Target[]> {
  const dirs = await expandAll(settings.dirs, "folder", ["."]);
  if (settings.isDirExact && dirs.length > 1)
    throw new UserError("fix takes one plan and one root module. Run it once for each.");
  if (!settings.plans.length) {
    const places = dirs.length ? dirs : [resolve(".")];
    return places.map(rootTarget);
  }
  const files = await expandAll(settings.plans, "file", [".", ...dirs]);
  const isUnitPlan = (file: string): boolean => UNIT_PLAN.test(file) && !hasSource(dirname(file));
  const units = files.some(isUnitPlan) ? dirs.flatMap((base) => unitsBelow(base).map((dir) => ({ dir, base }))) : [];
  const dirOf = (file: string, i: number): string | undefined => {
    if (settings.isDirExact) return dirs[0];
    if (!isUnitPlan(file) || !units.length) return sourceOf(file, i, files.length, dirs);
    // Of many plans, one that fits no unit is better off without source than with another's.
    return unitOfPlan(file, units) ?? (files.length === 1 ? sourceOf(file, i, 1, dirs) : undefined);
  };
  return files.map((file, i) => ({
    name: file === "-" ? "standard input" : displayName(file),
    file,
    dir: dirOf(file, i),
  }));
}

/** A named folder is the source of a single plan. Of several plans, each belongs to the root that it lies in. */
function sourceOf(file: string, index: number, total: number, dirs: string[]): string | undefined {
  const [only] = dirs.length === 1 ? dirs : [];
  if (!dirs.length || file === "-" || (only && total === 1 && only !== resolve(".") && hasSource(only))) return only;
  if (hasSource(dirname(file))) return dirname(file);
  return dirs.length === total ? dirs[index] : only;
}

async function expandAll(patterns: string[], kind: "file" | "folder", bases: string[]): Promise<string[]> {
  const paths: string[] = [];
  for (const pattern of patterns) {
    let found = pattern === "-" && kind === "file" ? [pattern] : [];
    for (const base of bases) if (!found.length) found = await expand(pattern, kind, base);
    if (!found.length) {
      const hint =
        kind === "file"
          ? "Check the path, and that an earlier step wrote the plan."
          : "Check the path, and that the repository is checked out.";
      throw new UserError(
        `No ${kind === "file" ? "file" : "folder with Terraform files"} matches "${pattern}" in ${resolve(".")}. ${hint}`,
      );
    }
    paths.push(...found);
  }
  return unique(paths);
}

async function expand(pattern: string, kind: "file" | "folder", base: string): Promise<string[]> {
  const slashed = pattern.replaceAll("\\", "/");
  const literal = [pattern, slashed].map((one) => resolve(base, one)).find(existsSync);
  if (literal) {
    if (statSync(literal).isDirectory() === (kind === "folder")) return [literal];
    throw new UserError(
      kind === "file"
        ? `"${pattern}" is a folder, not a plan file. Name the file, or give the folder as the root module.`
        : `"${pattern}" is a file. Name the root module's folder.`,
    );
  }
  if (!/[*?[{]/.test(pattern)) return [];
  const { glob } = await import("tinyglobby");
  const ignore = slashed.includes(".terragrunt-cache") ? NOT_SEARCHED : [...NOT_SEARCHED, "**/.terragrunt-cache/**"];
  const options = {
    cwd: resolve(base),
    ignore,
    // The units of a stack are generated into `.terragrunt-stack`.
    dot: UNIT_PLAN.test(slashed),
    expandDirectories: false,
    followSymbolicLinks: false,
    onlyFiles: kind === "file",
    onlyDirectories: kind === "folder",
  };
  const matches = (await glob(slashed.replace(/\/+$/, ""), options)).map((match) => resolve(base, match)).sort();
  return kind === "folder" ? matches.filter(hasSource) : matches;
}

/** A file that stands for a plan where a finding has no location. */
export function anchorOf({ name, file }: Target): string {
  if (file === "-") return "plan.json";
  const path = name.replace(/#[^#]*$/, "");
  return path.startsWith("..") || isAbsolute(path) ? basename(path) : path;
}

/** A unit's state is reached through Terragrunt alone, so scripts and checks for its plan have to go that way. */
export function settingsFor({ dir }: Target, settings: Settings): Settings {
  const isDefault = /^(terraform|tofu)$/.test(settings.command);
  const isBareUnit = dir !== undefined && isUnit(dir) && !readdirSync(dir).some((name) => TERRAFORM_FILE.test(name));
  return isDefault && isBareUnit ? { ...settings, command: "terragrunt" } : settings;
}

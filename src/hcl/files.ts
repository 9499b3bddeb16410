import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { cached, compareText } from "../base/collections.ts";

export interface FileText {
  text: string;
  /** Bytes that are not UTF-8 are carried through unchanged as Latin-1. */
  encoding: "utf8" | "latin1";
}

export const NOT_SOURCE = new Set([".git", ".terraform", ".terragrunt-cache", "node_modules"]);
const LARGEST_FILE = 2 ** 24;

/** Terraform skips hidden files, which editors leave behind. */
export const isSourceName = (name: string): boolean => /^[^.].*\.(tf|tofu)(\.json)?$/.test(name);

/** A file that the system refuses to us is treated as one that lies outside the work tree. */
export function unlessRefused<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch (error) {
    if (error instanceof Error && "code" in error) return undefined;
    throw error;
  }
}

export function isInside(outer: string, path: string): boolean {
  const steps = relative(outer, path);
  return steps !== ".." && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** The only door to source files. It follows no module source and no symlink out of the work tree. */
export class WorkTree {
  readonly top: string;
  /** Outside git and outside a workspace nothing says where the tree ends, so modules are read as Terraform would. */
  private readonly isBounded: boolean;
  private readonly realDirs = new Map<string, string>();

  constructor(dir: string, workspace?: string) {
    const real = realpathSync(dir);
    const repository = repositoryAround(real);
    const outer = realpathSync(workspace ?? ".");
    const isInOuter = isInside(outer, real);
    this.isBounded = repository !== undefined || workspace !== undefined;
    const isBeyond = repository && workspace && isInOuter && !isInside(outer, repository);
    this.top = repository && !isBeyond ? repository : isInOuter && dirname(outer) !== outer ? outer : real;
  }

  /** The real path, if it exists and may be read. */
  locate(path: string): string | undefined {
    const real = unlessRefused(() => this.realPathOf(resolve(path)));
    return real && (!this.isBounded || real.startsWith(this.top + sep) || isInside(this.top, real)) ? real : undefined;
  }

  /** `realpathSync` looks at every folder on the way, which for thousands of files takes longer than reading them. */
  private realPathOf(path: string): string | undefined {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isSymbolicLink()) return stats && realpathSync(path);
    const dir = dirname(path);
    return join(
      cached(this.realDirs, dir, () => realpathSync(dir)),
      basename(path),
    );
  }

  list(dir: string): string[] {
    const real = this.locate(dir);
    return (real && statSync(real).isDirectory() && unlessRefused(() => readdirSync(real).sort())) || [];
  }

  /** The folders in a folder, without symlinked ones. */
  folders(dir: string): string[] {
    const real = this.locate(dir);
    const entries = (real && unlessRefused(() => readdirSync(real, { withFileTypes: true }))) || [];
    return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
  }

  bytes(path: string): Buffer | undefined {
    const real = this.locate(path);
    if (!real) return undefined;
    return unlessRefused(() => {
      const stats = statSync(real);
      return stats.isFile() && stats.size <= LARGEST_FILE ? readFileSync(real) : undefined;
    });
  }

  read(path: string): FileText | undefined {
    const bytes = this.bytes(path);
    if (!bytes) return undefined;
    const encoding = isUtf8(bytes) ? "utf8" : "latin1";
    return { text: bytes.toString(encoding), encoding };
  }

  /** As git and GitHub name it. */
  nameOf(path: string): string {
    return relative(this.top, path).split(sep).join("/");
  }

  /** Every folder with Terraform files in it. Symlinked folders are not entered. */
  moduleDirs(dir: string = this.top): string[] {
    const entries = unlessRefused(() => readdirSync(dir, { withFileTypes: true })) ?? [];
    entries.sort((a, b) => compareText(a.name, b.name));
    const inner = entries.filter((entry) => entry.isDirectory() && !NOT_SOURCE.has(entry.name));
    const own = entries.some(({ name }) => isSourceName(name)) ? [dir] : [];
    return [...own, ...inner.flatMap(({ name }) => this.moduleDirs(join(dir, name)))];
  }
}

function repositoryAround(dir: string): string | undefined {
  if (existsSync(join(dir, ".git"))) return dir;
  return dirname(dir) === dir ? undefined : repositoryAround(resolve(dir, ".."));
}

import { dirname, join, relative, resolve, sep } from "node:path";
import { cached } from "../base/collections.ts";
import { filesAt } from "../hcl/data-files.ts";
import { type Environment, evaluate } from "../hcl/evaluate/evaluate.ts";
import { UNKNOWN, type Value, type ValueMap } from "../hcl/evaluate/value.ts";
import type { WorkTree } from "../hcl/files.ts";
import { attributeOf, type Body, type Expr } from "../hcl/parse/ast.ts";
import { parseBody } from "../hcl/parse/parser.ts";
import { UNIT_FILE } from "./layout.ts";

/** What a unit's `terraform { source }` names. "none" also stands for a remote module, which is not ours to edit. */
export type UnitSource = { dir: string } | "none" | "unknown";

/** `git::…`, `tfr:///…`, `git@host:…` and `github.com/…`, but not `C:/…`. */
const REMOTE = /^([\w+-]{2,}:|[\w.-]+@|\w[\w-]*(\.[\w-]+)+\/)/;
const DEEPEST_READ = 8;

/** Works out a unit's source from its `terragrunt.hcl` and the files that this includes. Nothing is run. */
export function sourceOfUnit(workTree: WorkTree, unit: string): UnitSource {
  const own = new ConfigFile(workTree, unit, join(unit, UNIT_FILE));
  // The unit's own setting wins, and then that of its last include.
  for (const file of [own, ...[...own.includes().values()].reverse()]) {
    if (!file?.body) return "unknown";
    const terraform = file.body.blocks.find(({ type }) => type === "terraform");
    const written = terraform && attributeOf(terraform, "source");
    if (!written) continue;
    const source = file.valueOf(written.expr);
    if (typeof source !== "string") return "unknown";
    // `//` parts what is copied from the module inside it. A relative path starts in the unit, whoever wrote it.
    const dir = REMOTE.test(source) ? undefined : workTree.locate(resolve(unit, source.replace(/\?.*/s, "")));
    return dir ? { dir } : "none";
  }
  return "none";
}

/** One Terragrunt file, evaluated on behalf of a unit. */
export class ConfigFile {
  readonly body: Body | undefined;
  private readonly values = new Map<string, Value>();
  private included: Map<string, ConfigFile | undefined> | undefined;

  constructor(
    private readonly workTree: WorkTree,
    private readonly unit: string,
    readonly path: string,
    private readonly depth = 0,
  ) {
    const text = depth < DEEPEST_READ ? workTree.read(path)?.text : undefined;
    const body = text === undefined ? undefined : parseBody(text);
    this.body = body && !("errorAt" in body) ? body : undefined;
  }

  /** By label. A file whose path cannot be told is undefined. */
  includes(): Map<string, ConfigFile | undefined> {
    if (this.included) return this.included;
    this.included = new Map();
    for (const block of this.body?.blocks.filter(({ type }) => type === "include") ?? []) {
      const written = attributeOf(block, "path");
      const path = written && this.valueOf(written.expr);
      this.included.set(block.labels[0] ?? "", this.open(path, this.unit));
    }
    return this.included;
  }

  valueOf(expr: Expr): Value {
    const environment: Environment = {
      bound: new Map(),
      resolve: (name) => this.resolve(name),
      files: filesAt(this.workTree, this.unit),
      intercept: (inner, value) =>
        inner.kind === "call" && value === UNKNOWN
          ? this.call(inner.name, inner.args[0] && this.valueOf(inner.args[0]))
          : value,
    };
    return evaluate(expr, environment);
  }

  private open(path: Value | undefined, unit?: string): ConfigFile | undefined {
    if (typeof path !== "string") return undefined;
    const whole = resolve(this.unit, path);
    return new ConfigFile(this.workTree, unit ?? dirname(whole), whole, this.depth + 1);
  }

  private get localsWritten(): Map<string, Expr> {
    const blocks = this.body?.blocks.filter(({ type }) => type === "locals") ?? [];
    return new Map(blocks.flatMap(({ attributes }) => attributes).map(({ name, expr }) => [name, expr]));
  }

  /** The file as an exposed include and `read_terragrunt_config` show it. */
  private get exposed(): ValueMap {
    const names = [...this.localsWritten.keys()];
    return { locals: Object.fromEntries(names.map((name) => [name, this.resolve(`local.${name}`)])) };
  }

  private resolve(name: string): Value {
    return cached(this.values, name, (): Value => {
      // Whatever refers back to this name while it is being worked out finds it unknown.
      this.values.set(name, UNKNOWN);
      const [kind, label = ""] = name.split(".");
      if (kind === "include") return this.includes().get(label)?.exposed ?? UNKNOWN;
      const written = kind === "local" && this.localsWritten.get(label);
      return written ? this.valueOf(written) : UNKNOWN;
    });
  }

  /** Terragrunt's own functions, as far as a `source` is commonly made of them. */
  private call(name: string, argument: Value | undefined): Value {
    const { unit, workTree } = this;
    const path = (from: string, to: string): string => relative(from, to).split(sep).join("/") || ".";
    const parent = (): string | undefined => this.parentDir(argument);
    const withParent = (use: (dir: string) => string): Value => {
      const dir = parent();
      return dir === undefined ? UNKNOWN : use(dir);
    };
    switch (name) {
      case "get_terragrunt_dir":
        return unit;
      case "get_repo_root":
        return workTree.top;
      case "get_path_to_repo_root":
        return path(unit, workTree.top);
      case "get_path_from_repo_root":
        return path(workTree.top, unit);
      case "get_parent_terragrunt_dir":
        return withParent((dir) => dir);
      case "path_relative_to_include":
        return withParent((dir) => path(dir, unit));
      case "path_relative_from_include":
        return withParent((dir) => path(unit, dir));
      case "find_in_parent_folders":
        return argument === undefined || typeof argument === "string" ? this.findAbove(unit, argument) : UNKNOWN;
      case "read_terragrunt_config":
        return this.open(argument)?.exposed ?? UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  /** In an included file its own folder; in the unit's file, that of the include with this label or of the only one. */
  private parentDir(label: Value | undefined): string | undefined {
    if (dirname(this.path) !== this.unit) return dirname(this.path);
    const includes = this.includes();
    if (!includes.size) return this.unit;
    const file = includes.size === 1 ? [...includes.values()][0] : includes.get(typeof label === "string" ? label : "");
    return file && dirname(file.path);
  }

  private findAbove(dir: string, name: string = UNIT_FILE): Value {
    const above = dirname(dir);
    if (above === dir || !this.workTree.locate(above)) return UNKNOWN;
    return this.workTree.locate(join(above, name)) ? join(above, name) : this.findAbove(above, name);
  }
}

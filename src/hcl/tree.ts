import { basename, dirname, join, sep } from "node:path";
import { cached, unique } from "../base/collections.ts";
import { isLocalSource } from "../plan/configuration.ts";
import { type Files, filesAt } from "./data-files.ts";
import { dataDirOf, downloadedModules } from "./downloads.ts";
import { type FileText, isInside, isSourceName, type WorkTree } from "./files.ts";
import { lineAt } from "./lines.ts";
import { effectiveBlock, type ModuleSource, readModule, type Site, type SourceFile } from "./module.ts";
import { attributeOf, constantOf, type Located } from "./parse/ast.ts";
import type { HclParser } from "./parse/parser.ts";

export type { ModuleSource, Site, SourceFile };

/** What is known of how the root module is planned. What is not told is taken from the environment and the folder. */
export interface TreeOptions {
  /** The command that makes the plan, such as `terraform` or `tofu`. */
  tool?: string | undefined;
  terraformWorkspace?: string | undefined;
  /** The folder of the Terragrunt unit, if the root module lies elsewhere. */
  unitDir?: string | undefined;
}

export interface Location {
  file: string;
  line: number;
}

export const locationOf = (file: SourceFile, at: Located): Location => ({
  file: file.name,
  line: lineAt(file, at.start),
});

export const textOf = (file: SourceFile, at: Located): string => file.text.slice(at.start, at.end);

export const isCall = (site: Site): boolean => site.block.type === "module";

/** The modules that a root reaches, parsed on demand. Edits give a new tree and never touch the disk. */
export class SourceTree {
  private readonly modules = new Map<string, ModuleSource>();
  private readonly callees = new Map<Site, ModuleSource | undefined>();
  private readonly downloads = new Map<string, Map<string, string>>();

  constructor(
    readonly workTree: WorkTree,
    readonly parser: HclParser,
    readonly rootDir: string,
    /** Edited and added files, by path. */
    readonly edited: ReadonlyMap<string, FileText> = new Map(),
    readonly options: TreeOptions = {},
  ) {}

  get root(): ModuleSource {
    return this.moduleAt(this.rootDir);
  }

  withFiles(files: Map<string, FileText>): SourceTree {
    return new SourceTree(this.workTree, this.parser, this.rootDir, new Map([...this.edited, ...files]), this.options);
  }

  /** The source as it is on disk. */
  get unedited(): SourceTree {
    return this.edited.size ? new SourceTree(this.workTree, this.parser, this.rootDir, new Map(), this.options) : this;
  }

  /** What `file`, `fileset` and the like may read on behalf of a root module. */
  filesOf(root: ModuleSource): Files {
    return filesAt(this.workTree, root.dir);
  }

  /** The workspace that Terraform would use for a root module, unless that is `default` for want of any choice. */
  workspaceOf(root: ModuleSource): string | undefined {
    const selected = (): string | undefined =>
      this.workTree.read(join(dataDirOf(root.dir), "environment"))?.text.trim();
    return this.options.terraformWorkspace || process.env.TF_WORKSPACE || selected() || undefined;
  }

  read(path: string): FileText | undefined {
    return this.edited.get(path) ?? this.workTree.read(path);
  }

  moduleAt(dir: string): ModuleSource {
    return cached(this.modules, dir, () => this.load(dir));
  }

  /** The module that a call names, if it is a folder of this work tree. */
  calledBy(site: Site): ModuleSource | undefined {
    return cached(this.callees, site, () => {
      const source = constantOf(attributeOf(effectiveBlock(site), "source")?.expr);
      if (typeof source !== "string" || !isLocalSource(source)) return undefined;
      const dir = this.workTree.locate(join(site.module.dir, source.replaceAll("\\", "/")));
      return dir === undefined ? undefined : this.moduleAt(dir);
    });
  }

  /** The module at the end of some calls that start in a root module, whether it is local or downloaded. */
  moduleOf(calls: Site[]): ModuleSource | undefined {
    const [first, last] = [calls[0], calls.at(-1)];
    if (!first || !last) return undefined;
    const local = this.calledBy(last);
    if (local) return local;
    const { dir: root } = first.module;
    const key = calls.map(({ block }) => block.labels[0]).join(".");
    const unit = (root === this.rootDir && this.options.unitDir) || root;
    const dir = cached(this.downloads, root, () => downloadedModules(this.workTree, root, unit)).get(key);
    return dir === undefined ? undefined : this.moduleAt(dir);
  }

  /** The calls on the way to a block such as `module.vpc.aws_subnet.private`, then the block, as far as they are ours. */
  route(block: string): { sites: Site[]; isComplete: boolean } {
    const names = block.match(/(?:data\.)?[^.]+\.[^.]+/g) ?? [];
    const sites: Site[] = [];
    let module: ModuleSource | undefined = this.root;
    for (const name of names) {
      const site: Site | undefined = module?.sites.get(name);
      if (!site) break;
      sites.push(site);
      module = isCall(site) ? this.calledBy(site) : undefined;
    }
    return { sites, isComplete: sites.length === names.length };
  }

  siteOf(block: string): Site | undefined {
    const { sites, isComplete } = this.route(block);
    return isComplete ? sites.at(-1) : undefined;
  }

  /** A module and all local modules below it. */
  reachedFrom(module: ModuleSource): Set<ModuleSource> {
    const reached = new Set([module]);
    for (const { sites } of reached) {
      for (const call of [...sites.values()].filter(isCall)) {
        const called = this.calledBy(call);
        if (called) reached.add(called);
      }
    }
    return reached;
  }

  /** The modules below `dir` that no other module there calls. */
  rootsBelow(dir: string): ModuleSource[] {
    const modules = this.workTree.moduleDirs(dir).map((one) => this.moduleAt(one));
    const called = new Set(modules.flatMap((module) => [...this.reachedFrom(module)].slice(1)));
    return modules.filter((module) => !called.has(module));
  }

  private load(dir: string): ModuleSource {
    const added = [...this.edited.keys()].filter((path) => dirname(path) === dir).map((path) => basename(path));
    const entries = this.readByTool(dir, unique([...this.workTree.list(dir), ...added]).filter(isSourceName));
    const files = entries.map((entry) => {
      const path = join(dir, entry);
      return { path, name: this.workTree.nameOf(path), content: this.read(path) };
    });
    return readModule(dir, this.isDownloaded(dir), files, this.parser);
  }

  private isDownloaded(dir: string): boolean {
    const steps = dir.split(sep);
    const inDataDir = process.env.TF_DATA_DIR && isInside(join(dataDirOf(this.rootDir), "modules"), dir);
    return steps.includes(".terraform") || steps.includes(".terragrunt-cache") || Boolean(inDataDir);
  }

  /** Terraform reads no `.tofu` file. OpenTofu reads `x.tofu` in place of `x.tf`, and `x.tofu.json` in place of `x.tf.json`. */
  private readByTool(dir: string, entries: string[]): string[] {
    const plain = entries.filter((entry) => !/\.tofu(\.json)?$/.test(entry));
    if (plain.length === entries.length || (plain.length && !this.isOpenTofu(dir))) return plain;
    return entries.filter(
      (entry) => !/\.tf(\.json)?$/.test(entry) || !entries.includes(entry.replace(/\.tf(?=(\.json)?$)/, ".tofu")),
    );
  }

  /** Where neither the command nor a lock file tells, that someone wrote a `.tofu` file does. */
  private isOpenTofu(dir: string): boolean {
    const { tool } = this.options;
    if (tool === "terraform" || tool === "tofu") return tool === "tofu";
    const [lock] = [this.rootDir, dir].flatMap(
      (one) => this.workTree.read(join(one, ".terraform.lock.hcl"))?.text ?? [],
    );
    return (
      !lock ||
      /registry\.opentofu\.org|"tofu init"/.test(lock) ||
      !/registry\.terraform\.io|"terraform init"/.test(lock)
    );
  }
}

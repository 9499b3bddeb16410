import { basename, dirname, join, sep } from "node:path";
import { cached, unique } from "../base/collections.ts";
import { isLocalSource } from "../plan/configuration.ts";
import { downloadedModules } from "./downloads.ts";
import type { FileText, WorkTree } from "./files.ts";
import { type Attribute, attributeOf, type Block, type Body, constantOf, type Located } from "./parse/ast.ts";
import type { HclParser } from "./parse/parser.ts";

export interface SourceFile extends FileText, Body {
  path: string;
  /** Relative to the work tree. */
  name: string;
}

/** A block in its file. `name` is how its module refers to it: `aws_subnet.private`, `module.vpc`, `var.azs`. */
export interface Site {
  name: string;
  block: Block;
  file: SourceFile;
  module: ModuleSource;
}

export interface ModuleSource {
  dir: string;
  /** Installed by `terraform init`. Such a module is read, and never edited. */
  isDownloaded: boolean;
  files: SourceFile[];
  sites: Map<string, Site>;
  locals: Map<string, { attribute: Attribute; file: SourceFile }>;
  /** Files that Terraform reads and we cannot follow. `isBroken` ones may not be valid at all. */
  opaque: { name: string; text: string; why: string; isBroken: boolean }[];
}

export interface Location {
  file: string;
  line: number;
}

const PREFIXES = new Map(
  Object.entries({ resource: "", data: "data.", module: "module.", variable: "var.", output: "output." }),
);

export const locationOf = (file: SourceFile, at: Located): Location => ({
  file: file.name,
  line: lineAt(file.text, at.start),
});

export const textOf = (file: SourceFile, at: Located): string => file.text.slice(at.start, at.end);

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

export const isCall = (site: Site): boolean => site.block.type === "module";

/** The modules that a root reaches, parsed on demand. Edits give a new tree and never touch the disk. */
export class SourceTree {
  private readonly modules = new Map<string, ModuleSource>();
  private readonly downloads = new Map<string, Map<string, string>>();

  constructor(
    readonly workTree: WorkTree,
    readonly parser: HclParser,
    readonly rootDir: string,
    /** Edited and added files, by path. */
    readonly edited: ReadonlyMap<string, FileText> = new Map(),
  ) {}

  get root(): ModuleSource {
    return this.moduleAt(this.rootDir);
  }

  withFiles(files: Map<string, FileText>): SourceTree {
    return new SourceTree(this.workTree, this.parser, this.rootDir, new Map([...this.edited, ...files]));
  }

  read(path: string): FileText | undefined {
    return this.edited.get(path) ?? this.workTree.read(path);
  }

  moduleAt(dir: string): ModuleSource {
    return cached(this.modules, dir, () => this.load(dir));
  }

  /** The module that a call names, if it is a folder of this work tree. */
  calledBy(site: Site): ModuleSource | undefined {
    const source = constantOf(attributeOf(site.block, "source")?.expr);
    if (typeof source !== "string" || !isLocalSource(source)) return undefined;
    const dir = this.workTree.locate(join(site.module.dir, source.replaceAll("\\", "/")));
    return dir === undefined ? undefined : this.moduleAt(dir);
  }

  /** The module at the end of some calls that start in a root module, whether it is local or downloaded. */
  moduleOf(calls: Site[]): ModuleSource | undefined {
    const [first, last] = [calls[0], calls.at(-1)];
    if (!first || !last) return undefined;
    const local = this.calledBy(last);
    if (local) return local;
    const { dir: root } = first.module;
    const key = calls.map(({ block }) => block.labels[0]).join(".");
    const dir = cached(this.downloads, root, () => downloadedModules(this.workTree, root)).get(key);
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
    const isDownloaded = dir.split(sep).includes(".terraform");
    const module: ModuleSource = { dir, isDownloaded, files: [], sites: new Map(), locals: new Map(), opaque: [] };
    const added = [...this.edited.keys()].filter((path) => dirname(path) === dir).map((path) => basename(path));
    for (const entry of unique([...this.workTree.list(dir), ...added])) {
      if (!/^[^.].*\.(tf|tofu)(\.json)?$/.test(entry)) continue;
      const path = join(dir, entry);
      const name = this.workTree.nameOf(path);
      const content = this.read(path);
      const skip = (why: string, isBroken: boolean): void => {
        module.opaque.push({ name, text: content?.text ?? "", why, isBroken });
      };
      if (!content) skip("is not a readable file inside the work tree", true);
      else if (entry.endsWith(".json")) skip("is written in JSON", false);
      else if (/(^|_)override\.\w+$/.test(entry)) skip("is an override file", false);
      else {
        const body = this.parser.parse(content.text, path);
        if ("errorAt" in body) skip(`does not parse (line ${lineAt(content.text, body.errorAt)})`, true);
        else index(module, { ...content, ...body, path, name });
      }
    }
    return module;
  }
}

function index(module: ModuleSource, file: SourceFile): void {
  module.files.push(file);
  for (const block of file.blocks) {
    if (block.type === "locals")
      for (const attribute of block.attributes) module.locals.set(`local.${attribute.name}`, { attribute, file });
    const prefix = PREFIXES.get(block.type);
    if (prefix === undefined) continue;
    const name = prefix + block.labels.join(".");
    const twin = module.sites.get(name);
    if (twin)
      module.opaque.push({ name: file.name, text: file.text, why: `declares ${name} a second time`, isBroken: false });
    module.sites.set(name, { name, block, file, module });
  }
}

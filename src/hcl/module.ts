import type { FileText } from "./files.ts";
import { lineAt } from "./lines.ts";
import { type Attribute, allAttributes, type Block, type Body, type Expr } from "./parse/ast.ts";
import { parseJsonBody } from "./parse/json.ts";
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

/** `files`, `sites` and `locals` hold what is written in ordinary HCL files, which is all that can be edited. */
export interface ModuleSource {
  dir: string;
  /** Installed by `terraform init`. Such a module is read, and never edited. */
  isDownloaded: boolean;
  files: SourceFile[];
  sites: Map<string, Site>;
  locals: Map<string, { attribute: Attribute; file: SourceFile }>;
  /** Files that Terraform reads and no edit can follow. `isBroken` ones may not be valid at all. */
  opaque: { name: string; text: string; why: string; isBroken: boolean }[];
  effective: Effective;
}

/** The module as Terraform sees it, with its JSON files and its override files. Evaluation reads this. */
export interface Effective {
  sites: Map<string, Site>;
  locals: Map<string, Expr>;
  outputs: string[];
  /** Blocks with their overrides applied. Their parts lie in different files. */
  blocks: Map<Block, Block>;
  /** What an override puts in the place of an expression. Undefined where it replaces the nested block around it. */
  replaced: Map<Expr, Expr | undefined>;
  /** An override file that cannot be read might change anything. */
  isUncertain: boolean;
}

const PREFIXES = new Map(
  Object.entries({ resource: "", data: "data.", module: "module.", variable: "var.", output: "output." }),
);

/** What PowerShell's `>` writes: a byte-order mark, which is not UTF-8 and so was read as Latin-1. */
const UTF_16 = /^(\xff\xfe|\xfe\xff)/;

export const effectiveBlock = ({ block, module }: Site): Block => module.effective.blocks.get(block) ?? block;

export function readModule(
  dir: string,
  isDownloaded: boolean,
  entries: { path: string; name: string; content: FileText | undefined }[],
  parser: HclParser,
): ModuleSource {
  const effective: Effective = {
    sites: new Map(),
    locals: new Map(),
    outputs: [],
    blocks: new Map(),
    replaced: new Map(),
    isUncertain: false,
  };
  const module: ModuleSource = {
    dir,
    isDownloaded,
    files: [],
    sites: new Map(),
    locals: new Map(),
    opaque: [],
    effective,
  };
  const overrides: SourceFile[] = [];
  for (const { path, name, content } of entries) {
    const isJson = path.endsWith(".json");
    const isOverride = /[/\\_]override\.(tf|tofu)(\.json)?$/.test(path);
    const body = content && (isJson ? parseJsonBody(content.text) : parser.parse(content.text, path));
    const skip = (why: string, isBroken: boolean): void => {
      module.opaque.push({ name, text: content?.text ?? "", why, isBroken });
      effective.isUncertain ||= isBroken && isOverride;
    };
    if (!content || !body) skip("is not a readable file inside the work tree", true);
    else if ("errorAt" in body && UTF_16.test(content.text))
      skip("is saved as UTF-16, and Terraform reads only UTF-8", true);
    else if ("errorAt" in body) skip(`does not parse (line ${lineAt(content, body.errorAt)})`, true);
    else {
      const file = { ...content, ...body, path, name };
      if (isJson || isOverride) skip(isJson ? "is written in JSON" : "is an override file", false);
      if (isOverride) overrides.push(file);
      else index(module, file, !isJson);
    }
  }
  for (const block of overrides.flatMap(({ blocks }) => blocks)) override(effective, block);
  return module;
}

const nameOfBlock = ({ type, labels }: Block): string | undefined =>
  PREFIXES.has(type) ? PREFIXES.get(type) + labels.join(".") : undefined;

function index(module: ModuleSource, file: SourceFile, isEditable: boolean): void {
  const { effective } = module;
  if (isEditable) module.files.push(file);
  for (const block of file.blocks) {
    for (const attribute of block.type === "locals" ? block.attributes : []) {
      const name = `local.${attribute.name}`;
      effective.locals.set(name, attribute.expr);
      if (isEditable) module.locals.set(name, { attribute, file });
    }
    const name = nameOfBlock(block);
    if (name === undefined) continue;
    if (effective.sites.has(name))
      module.opaque.push({ name: file.name, text: file.text, why: `declares ${name} a second time`, isBroken: false });
    else if (block.type === "output") effective.outputs.push(block.labels[0] ?? "");
    const site = { name, block, file, module };
    effective.sites.set(name, site);
    if (isEditable) module.sites.set(name, site);
  }
}

const kindOf = ({ type, labels }: Block): string => (type === "dynamic" ? (labels[0] ?? "") : type);

/** An override replaces each argument that it sets, and all nested blocks of each kind that it has. */
function override({ sites, locals, blocks, replaced }: Effective, change: Block): void {
  for (const { name, expr } of change.type === "locals" ? change.attributes : []) {
    const original = locals.get(`local.${name}`);
    if (original) replaced.set(original, expr);
  }
  const original = sites.get(nameOfBlock(change) ?? "")?.block;
  if (!original) return;
  const changed = new Map(change.attributes.map(({ name, expr }) => [name, expr]));
  const kinds = new Set([...changed.keys(), ...change.blocks.map(kindOf)]);
  for (const { name, expr } of original.attributes) if (kinds.has(name)) replaced.set(expr, changed.get(name));
  for (const inner of original.blocks.filter((one) => kinds.has(kindOf(one))))
    for (const { expr } of allAttributes(inner)) replaced.set(expr, undefined);
  const current = blocks.get(original) ?? original;
  blocks.set(original, {
    ...current,
    attributes: [...current.attributes.filter(({ name }) => !kinds.has(name)), ...change.attributes],
    blocks: [...current.blocks.filter((one) => !kinds.has(kindOf(one))), ...change.blocks],
  });
}

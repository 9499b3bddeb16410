import { within } from "../../plan/address.ts";
import type { Path } from "../../plan/values.ts";
import { type Entrance, isSite, type Scope } from "../evaluate/scope.ts";
import { isMap, type Value, type ValueMap } from "../evaluate/value.ts";
import { type Attribute, allAttributes, attributeOf, type Block, constantOf, type Expr } from "../parse/ast.ts";
import { type Location, locationOf, type ModuleSource, type Site, type SourceFile } from "../tree.ts";

/** A list, map or number that someone can edit, or that a lookup can answer differently. */
export interface List {
  /** The same for the same list in every run. */
  id: string;
  /** `file` is text that is decoded or split, and `literal` stands inside some other expression. */
  kind: "variable" | "local" | "argument" | "literal" | "lookup" | "file";
  /** As its author would say it: `var.azs`, `local.tiers.private`, `module.vpc.azs`, `data.aws_subnets.all.ids`. */
  name: string;
  value: Value[] | ValueMap | number;
  entrance: Entrance;
  /** Where the list lies inside the value that enters. */
  path: Path;
  module: ModuleSource;
  file: SourceFile;
  location: Location;
}

/** Calls that turn text into a collection. The text is not edited, so the result counts as the list. */
const DECODERS = /^(jsondecode|yamldecode|csvdecode|fileset|split)$/;
const DEEPEST_LIST = 4;

/** Whether a value that passes an entrance is worth an experiment. An index such as the 0 of `x[0]` is not. */
export function mayBeList(entrance: Entrance, value: Value): boolean {
  if (isSite(entrance)) return typeof value === "object" || isCount(value);
  if (entrance.kind === "call") return DECODERS.test(entrance.name);
  return entrance.kind !== "literal" || (isCount(value) && isWholeValue(entrance));
}

const isCount = (value: Value): boolean =>
  /^\d{1,2}$/.test(typeof value === "number" || typeof value === "string" ? String(value) : "");

/** A number that is a setting of its own, or that says how many to take, as in `slice(names, 0, 3)`. */
const isWholeValue = (expr: Expr): boolean => {
  const { parent } = expr;
  if (parent?.kind === "call") return /^(slice|range|min)$/.test(parent.name) && parent.args.at(-1) === expr;
  return !parent || (parent.kind === "object" && isWholeValue(parent));
};

/** The lists in a value that enters. Those inside a tuple or an object have entrances of their own. */
export function listsAt(entrance: Entrance, value: Value, scope: Scope): List[] {
  const place = isSite(entrance) ? declaration(entrance) : writing(entrance, scope.module);
  if (!place) return [];
  const hasInner = isSite(entrance) || entrance.kind === "call";
  const prefix = scope.calls.map(({ name }) => name).join(".");
  const { file, at, kind } = place;
  return collectionsIn(value, [], hasInner ? DEEPEST_LIST : 0)
    .filter(([path]) => kind !== "lookup" || path.length === 1)
    .filter(([, inner]) => kind !== "lookup" || Array.isArray(inner))
    .map(([path, inner]) => ({
      id: `${file.name}:${isSite(entrance) ? entrance.block.start : `${entrance.start}-${entrance.end}`}:${path.join("\0")}`,
      kind,
      name: within(prefix, place.name + (place.isSensitive ? "" : stepsText(path))),
      value: inner,
      entrance,
      path,
      module: scope.module,
      file,
      location: locationOf(file, at),
    }));
}

function collectionsIn(value: Value, path: Path, depth: number): [Path, List["value"]][] {
  if (!Array.isArray(value) && !isMap(value)) return isCount(value) ? [[path, Number(value)]] : [];
  const inner = Object.entries(depth ? value : {}).flatMap(([key, item]) =>
    collectionsIn(item, [...path, Array.isArray(value) ? Number(key) : key], depth - 1),
  );
  return [[path, value], ...inner];
}

const stepsText = (path: Path): string =>
  path
    .map((step) =>
      typeof step === "string" && /^[a-z_][\w-]*$/i.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
    )
    .join("");

interface Place extends Pick<List, "kind" | "name" | "file"> {
  at: Attribute | Block | Expr;
  /** The keys inside a sensitive value are part of it, and so no part of a list's name. */
  isSensitive: boolean;
}

const isMarked = (block: Block): boolean => constantOf(attributeOf(block, "sensitive")?.expr) === true;

const declaration = ({ name, block, file }: Site): Place => ({
  kind: block.type === "data" ? "lookup" : "variable",
  name,
  file,
  at: attributeOf(block, "default") ?? block,
  isSensitive: isMarked(block),
});

interface Owner {
  file: SourceFile;
  block: Block;
  attribute: Attribute;
}

const owners = new WeakMap<ModuleSource, Map<Expr, Owner>>();

function ownerOf(module: ModuleSource, top: Expr): Owner | undefined {
  const known =
    owners.get(module) ??
    new Map(
      module.files.flatMap((file) =>
        file.blocks.flatMap((block) =>
          allAttributes(block).map((attribute): [Expr, Owner] => [attribute.expr, { file, block, attribute }]),
        ),
      ),
    );
  owners.set(module, known);
  return known.get(top);
}

/** Names an expression by the attribute that holds it, and by the keys that lead from there down to it. */
function writing(expr: Expr, module: ModuleSource): Place | undefined {
  const steps: Path = [];
  let top = expr;
  let isWrapped = false;
  for (let outer = top.parent; outer; top = outer, outer = outer.parent) {
    const inner = top;
    isWrapped ||= outer.kind === "call" && outer.name === "sensitive";
    const key = outer.kind === "object" ? outer.items.find(({ value }) => value === inner)?.key : undefined;
    if (outer.kind === "tuple") steps.unshift(outer.items.indexOf(inner));
    else if (key && constantOf(key) !== undefined) steps.unshift(String(constantOf(key)));
    else if (outer.kind === "for" || key) steps.length = 0;
  }
  const owner = ownerOf(module, top);
  if (!owner || (owner.block.type === "variable" && owner.attribute.name !== "default")) return undefined;
  const { file, block, attribute } = owner;
  const label = block.labels.join(".");
  const [kind, name]: [List["kind"], string] =
    block.type === "locals"
      ? ["local", `local.${attribute.name}`]
      : block.type === "variable"
        ? ["variable", `var.${label}`]
        : block.type === "module"
          ? ["argument", `module.${label}.${attribute.name}`]
          : ["literal", `${block.type === "resource" ? "" : `${block.type}.`}${label}.${attribute.name}`];
  const isSensitive = isWrapped || isMarked(block);
  return {
    kind: expr.kind === "call" ? "file" : kind,
    name: name + (isSensitive ? "" : stepsText(steps)),
    file,
    at: expr,
    isSensitive,
  };
}

import { hclString } from "../../base/quoting.ts";
import { argumentsOf, attributeOf, bare, type Expr, nameOf, walk } from "../../hcl/parse/ast.ts";
import { isListLike, type Reading, throughLocals } from "../../hcl/references.ts";
import { isCall, type SourceTree, textOf } from "../../hcl/tree.ts";
import { sizeOfBlock } from "./sizes.ts";
import { oneLine } from "./snippets.ts";

/** Arguments by which people tell the instances of a counted block apart. */
const NAMING_ARGUMENTS = ["name", "availability_zone", "availability_zone_id", "zone", "cidr_block"];

/**
 * Lists that may name the entries of a list of IDs, in the same order: `keys(aws_subnet.zone)` for
 * `values(aws_subnet.zone)[*].id`. They are guesses from the way it is written, which the caller has to try out.
 */
export function nameLists(tree: SourceTree, start: Reading): string[] {
  const reading = throughLocals(start);
  const { expr, file, module } = reading;
  const write = (part: Expr): string => oneLine({ text: file.text, expr: part });
  const inner = (part: Expr): string[] => nameLists(tree, { ...reading, expr: part });
  const [map] = argumentsOf(expr, "values") ?? [];
  if (map) return [`keys(${write(map)})`];
  const [wrapped] = argumentsOf(expr, "tolist") ?? [];
  if (wrapped) return inner(wrapped);
  if (expr.kind === "splat") return inner(expr.of);
  if (expr.kind === "tuple") {
    const labels = expr.items.map((item) => labelOf(textOf(file, item)));
    return labels.every(Boolean) ? [`[${labels.map((label) => hclString(label ?? "")).join(", ")}]`] : [];
  }
  const joined = argumentsOf(expr, "concat")?.map((part) => inner(part)[0]);
  if (joined) return joined.every(Boolean) ? [`concat(${joined.join(", ")})`] : [];
  if (expr.kind === "for" && !expr.key) {
    const { keyName = "key", valueName, collection, condition } = expr;
    const loop = (names: string, value: string): string =>
      `[for ${names} in ${write(collection)} : ${value}${condition ? ` if ${write(condition)}` : ""}]`;
    const own = expr.keyName ? `${keyName}, ${valueName}` : valueName;
    const isList = isListLike({ ...reading, expr: collection });
    if (condition) return [loop(own, valueName), loop(`${keyName}, ${valueName}`, keyName)];
    return [
      ...(isList ? [] : [`keys(${write(collection)})`]),
      write(collection),
      loop(valueName, `${valueName}.name`),
      ...inner(collection),
    ];
  }
  const block = module.sites.get(nameOf(expr) ?? "");
  const size = block?.block.type === "resource" ? sizeOfBlock(block) : undefined;
  if (block && size) {
    const named = NAMING_ARGUMENTS.filter((name) => attributeOf(block.block, name));
    return [...(size.kind === "length" ? [size.list] : []), ...named.map((name) => `${block.name}[*].${name}`)];
  }
  return besideOutput(tree, reading);
}

/** A module's output often runs beside a list or a map that the module is given, or beside another of its outputs. */
function besideOutput(tree: SourceTree, { expr, module, calls }: Reading): string[] {
  const read = walk(expr).find((part) => {
    const site = module.sites.get(nameOf(part) ?? "");
    return site && isCall(site);
  });
  const call = read && module.sites.get(nameOf(read) ?? "");
  if (!call) return [];
  const given = call.block.attributes
    .filter(({ expr }) => bare(expr).kind === "attribute")
    .map(({ expr }) => textOf(call.file, bare(expr)));
  const inside = tree.moduleOf([...calls, call]);
  const splatsIn = (output: string): string[] => {
    const site = inside?.sites.get(`output.${output}`);
    const value = site && attributeOf(site.block, "value")?.expr;
    const splats = value ? walk(value).filter(({ kind }) => kind === "splat") : [];
    return site ? splats.map((splat) => textOf(site.file, splat).replace(".*.", "[*].")) : [];
  };
  const [ids, ...more] = read.parent?.kind === "attribute" ? splatsIn(read.parent.name) : [];
  const wanted = ids && !more.length ? NAMING_ARGUMENTS.map((name) => ids.replace(/\w+$/, name)) : [];
  const outputs = wanted.flatMap((splat) =>
    [...(inside?.effective.outputs ?? [])].filter((output) => String(splatsIn(output)) === splat),
  );
  return [...given, ...given.map((map) => `keys(${map})`), ...outputs.map((output) => `${call.name}.${output}`)];
}

/** `web` for `aws_subnet.web.id` and for `aws_subnet.tier["web"].id`. */
function labelOf(reference: string): string | undefined {
  const [, label, key] = /^(?:data\.)?(?!var\.|local\.)\w+\.([\w-]+)(?:\["([\w.-]+)"\])?\.\w+$/.exec(reference) ?? [];
  return key ?? label;
}

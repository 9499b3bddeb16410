import { Declined } from "../base/errors.ts";
import { parseRange } from "../base/ranges.ts";
import type { Value } from "../hcl/evaluate/value.ts";
import type { Block } from "../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../hcl/tree.ts";
import { roleOf } from "../objects/features.ts";

export const wordsOf = (name: string): string[] => name.toLowerCase().match(/[a-z\d]+/g) ?? [];

export const singular = (name: string): string =>
  name
    .replace(/ies$/, "y")
    .replace(/(x|ss|ch|sh|alias)es$/, "$1")
    .replace(/(?<!s|u|alia|\bdn|_dn|http|k8)s$/, "");

export function plural(name: string): string {
  if (singular(name) !== name) return name;
  if (/[^aeou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(name) ? `${name}es` : `${name}s`;
}

/** Joins names, and says no word twice: `private_subnet` and `subnet_cidrs` give `private_subnet_cidrs`. */
export function joinNames(...names: string[]): string {
  const words = names.flatMap(wordsOf);
  const isLast = (word: string, i: number): boolean =>
    words.findLastIndex((other) => singular(other) === singular(word)) === i;
  return words
    .filter(isLast)
    .join("_")
    .replace(/^(?=\d)/, "_");
}

const FILLER = /^(this|main|default|all)$/;
/** Words of a type that name the service, and not the thing. */
const SERVICE = /^(compute|ec2|ecr|eks|efs|ebs|iam|lb|alb|s3|route53|user|assigned)$/;

/** What one instance of a block is called: `private_subnet` for `aws_subnet.private`, `zone` for `module.zone`. */
export function nounOfBlock({ block }: Site): string {
  const label = wordsOf(block.labels.at(-1)?.replace(FILLER, "") ?? "");
  const thing = thingOf(block);
  const saysIt = label.length > 0 && [singular(label.at(-1) ?? ""), "instance"].includes(String(thing.at(-1)));
  const rest = saysIt ? [] : thing.slice(label.length > 2 || label.includes(thing[0] ?? "") ? -1 : 0);
  return singular(joinNames(...label.slice(-4), ...rest) || "instance");
}

function thingOf({ type, labels }: Block): string[] {
  const words =
    type === "module" || /^(terraform_data|null_resource)$/.test(labels[0] ?? "")
      ? []
      : wordsOf(labels[0] ?? "").slice(1);
  const own = words.filter((word, i) => !SERVICE.test(word) || i === words.length - 1);
  return own.slice(/^(association|attachment)$/.test(own.at(-1) ?? "") ? -1 : -2);
}

/** The same in a sentence, where a long label would not read as a noun. */
export function spokenNoun(site: Site): string {
  const words = nounOfBlock(site).split("_");
  const thing = thingOf(site.block);
  return (
    thing.length && (words.length > 3 || (words.length > 2 && words.at(-1) !== thing.at(-1))) ? thing : words
  ).join(" ");
}

/** The name of the list that an expression starts from: `azs` in `slice(var.azs, 0, var.n)`. */
export function listName(text: string): string {
  const [, steps] = /\b(?:var|local|module\.[\w-]+)((?:\.[\w-]+)+)/.exec(text) ?? [];
  const [, type, attribute] = /\b(?:data\.)?[a-z]+_(\w+)\.[\w-]+(?:\.(\w+))?/.exec(text) ?? [];
  const looked = type && (attribute && attribute !== "names" ? joinNames(singular(type), attribute) : type);
  return steps?.split(".").at(-1) ?? looked ?? "items";
}

/** What one entry of a list is called: `az` in `var.azs`, `group` in `var.target_groups`. */
export function nounOfEntry(text: string, sample?: Value): string {
  const words = wordsOf(listName(text));
  if (words.some((word) => /^(zones|azs)$/.test(word)) && typeof sample !== "object")
    return words.includes("azs") ? "az" : "zone";
  if (parseRange(sample) && !/^(prefixes|ranges|subnets)$/.test(words.at(-1) ?? "")) return "cidr";
  if (typeof sample === "string" && roleOf("", ["value"], sample) === "zone") return "zone";
  const word = words.findLast((one) => /^[a-z]/.test(one) && singular(one) !== one);
  if (!text.startsWith("keys(")) return word ? singular(word) : "item";
  // A map such as `subnet_cidrs` is called after its values.
  return !word || (/^(cidrs|ranges|prefixes|ids|arns)$/.test(word) && !parseRange(sample)) ? "key" : singular(word);
}

/** A loop variable that hides no name which the loop's other parts use. */
export function loopVariable(wanted: string, around: string): string {
  const code = around.replace(/"[^"$]*"/g, "");
  const isUsed = (name: string): boolean => new RegExp(`(?<![\\w.])${name}(?![\\w(])`).test(code);
  const reserved = /^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/;
  const others = wanted === "i" ? ["j", "n", "position"] : ["item", "entry", `${wanted}_item`];
  return [wanted, ...others].find((name) => !reserved.test(name) && !isUsed(name)) ?? `${wanted}_`;
}

const QUALIFIERS = ["all", "own", "other", "more", "extra", "further"];

/** Hands out names that a module does not use yet. */
export class Names {
  private readonly given = new Set<string>();

  /** The first of the wanted names that is free, or else one of them with a word in front. */
  fresh(module: ModuleSource, prefix: string, wanted: string[]): string {
    const isFree = (name: string): boolean => {
      const full = `${prefix}.${name}`;
      const isTaken =
        module.locals.has(full) || module.sites.has(full) || module.opaque.some(({ text }) => text.includes(name));
      return !isTaken && !this.given.has(`${module.dir} ${full}`);
    };
    const qualified = QUALIFIERS.flatMap((word) => wanted.map((name) => joinNames(word, name)));
    const name = [...wanted, ...qualified].find(isFree);
    if (!name) throw new Declined(`it finds no free name like ${prefix}.${wanted[0]}`);
    this.given.add(`${module.dir} ${prefix}.${name}`);
    return name;
  }
}

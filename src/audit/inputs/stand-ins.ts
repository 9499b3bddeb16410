import type { Value } from "../../hcl/evaluate/value.ts";
import { constantOf, type Expr } from "../../hcl/parse/ast.ts";
import { noUsage, type Usage } from "./usage.ts";

/** In every made-up text but zones and ranges, so that none is ever shown as if the source held it. */
export const MADE_UP = "≈";

export const isZoneName = (name: string): boolean =>
  /(^|[_.])(azs?|zones?|availability_\w+)(_names?|_ids?)?$/.test(name);

export const madeUpZone = (letter: string): string => `xx-zone-1${letter}`;

export const isMadeUpText = (text: string): boolean =>
  text.includes(MADE_UP) || text.includes(madeUpZone("")) || isLookedUpRange(text);

/** A lookup's made-up ranges lie apart from all others, so that none is taken for a computed one. */
export const isLookedUpRange = (text: string): boolean => /^2[0-2]\d\.\d+\.0\.0\/16$/.test(text);

/** What a stand-in is made for. */
export interface Wanted {
  name: string;
  type?: Expr | undefined;
  usage: Usage;
  /** Tells it from the stand-ins beside it: a letter for each collection around it, or the hash of a lookup's question. */
  tag: string;
  /** The keys that the value may be, if it is used to choose from a map. */
  choices(usage: Usage): string[];
}

const MEMBERS = 3;
const MOST_MEMBERS = 8;
const LETTERS = "abcdefgh";
const DEEPEST_COLLECTION = 3;

/** A plausible value for an input that the source does not give: zones for zones, ranges for ranges, else a text. */
export function standInFor(wanted: Wanted, depth = 0): Value {
  const { type, usage } = wanted;
  const [inner] = type?.kind === "call" ? type.args : [];
  const word = type?.kind === "call" || type?.kind === "variable" ? type.name : constantOf(type);
  if (word === "optional") return standInFor({ ...wanted, type: inner }, depth);
  if (word === "object" && inner?.kind === "object") return typedObject(wanted, inner.items, depth);
  const isTyped = word !== undefined && word !== "any";
  const isRecord = usage.fields.size > 0 && !(usage.member && usage.isMany);
  if (isRecord && (!isTyped || word === "map")) {
    const field = (name: string, used: Usage): Value =>
      standInFor({ ...wanted, name, type: inner, usage: used }, depth);
    return Object.fromEntries(Array.from(usage.fields, ([name, used]) => [name, field(name, used)]));
  }
  if (isTyped ? !/^(list|set|map|tuple)$/.test(String(word)) : !usage.member) return scalar(wanted, word);
  return collection(
    { ...wanted, type: word === "tuple" ? undefined : inner },
    isTyped ? word === "map" : !!usage.isKeyed,
    depth,
  );
}

function collection(wanted: Wanted, isMap: boolean, depth: number): Value {
  const { name, usage, tag } = wanted;
  // A list that is only ever unwrapped with [0] holds one setting.
  const isSetting = usage.member && !usage.isMany && !isZoneName(name) && !/subnet/.test(name);
  const usual = depth >= DEEPEST_COLLECTION ? 0 : isSetting ? 1 : depth ? 2 : MEMBERS;
  const letters = [...LETTERS.slice(0, Math.min(Math.max(usual, usual && usage.highest + 1), MOST_MEMBERS))];
  const members = letters.map((letter) =>
    standInFor({ ...wanted, usage: usage.member ?? noUsage(), tag: tag + letter }, depth + 1),
  );
  return isMap ? Object.fromEntries(members.map((member, i) => [`key${MADE_UP}${letters[i]}`, member])) : members;
}

/** Optional attributes are left out where they have a default, or would switch something on. */
function typedObject(wanted: Wanted, items: { key: Expr; value: Expr }[], depth: number): Value {
  const fields = items.flatMap(({ key, value }): [string, Value][] => {
    const name = String(constantOf(key));
    const [type, fallback] = value.kind === "call" && value.name === "optional" ? value.args : [];
    const isPlain = type?.kind === "variable" && /^(string|number)$/.test(type.name);
    if (type && (!isPlain || (fallback && constantOf(fallback) !== null))) return [];
    const usage = wanted.usage.fields.get(name) ?? noUsage();
    return [[name, standInFor({ ...wanted, name, type: value, usage }, depth)]];
  });
  return Object.fromEntries(fields);
}

/** The same small number for the same text. */
const spread = (text: string): number => [...text].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 199, 0);

function scalar({ name, usage, tag, choices }: Wanted, type: unknown): Value {
  const hints = [...usage.hints];
  const says = (pattern: RegExp): boolean => pattern.test(name) || hints.some((hint) => pattern.test(hint));
  const isFlag = usage.hints.has("condition") || /^(enabled?|create)(_|$)|_enabled$/.test(name);
  if (type === "bool" || (isFlag && type !== "number")) return usage.hints.has("count") && !type ? 1 : true;
  const [choice] = tag ? [] : choices(usage);
  if (choice !== undefined) return choice;
  if (type === "number" || hints.some((hint) => /^(arithmetic|count|range|min|max|tonumber)$/.test(hint))) {
    if (says(/bits/)) return 8;
    return says(/count|^range$|size|num|replicas|instances/) ? (tag ? 2 : MEMBERS) : 20 + spread(tag);
  }
  const text = (own: string): string => {
    if (isZoneName(name) && /^[a-h]?$/.test(own)) return madeUpZone(own || "a");
    if (!says(/cidr|prefixes|ip_range/)) return `${name}${MADE_UP}${own}`;
    if (/^[\da-f]{12,}$/.test(own) && !says(/v6/))
      return `${200 + (spread(own) % 24)}.${Number.parseInt(own.slice(0, 2), 16)}.0.0/16`;
    const n = spread(name + own);
    return says(/v6/) ? `2001:db8:${n}::/56` : `10.${n}.0.0/16`;
  };
  return usage.hints.has("split") ? [..."abc"].map((letter) => text(tag + letter)).join(",") : text(tag);
}

import type { Document, Scalar } from "yaml";
import { spend, spendOnText } from "../budget.ts";
import { invalid, undecided } from "../failure.ts";
import { text } from "../scalars.ts";
import { isMap, keysOf, list, pick, put, UNKNOWN, type Value, type ValueMap } from "../value.ts";
import { yaml } from "./libraries.cjs";
import { type FunctionTable, remembered } from "./table.ts";

/** Terraform reads YAML 1.1's words: `yes`, `on` and even `y` are true, as values and as keys. */
function plainScalar(source: string): Value {
  if (/^(|~|null|Null|NULL)$/.test(source)) return null;
  if (/^(y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(source)) return true;
  if (/^(n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(source)) return false;
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(source))
    return Math.abs(Number(source)) > Number.MAX_SAFE_INTEGER ? UNKNOWN : Number(source) + 0;
  // Dates, and numbers in other bases or with underscores, are read differently by different versions.
  const isOdd = /^(\d{4}-\d\d?-\d\d?([Tt ]\d.*)?|[-+]?(0[xob][\da-f_]+|\d[\d_]*(\.[\d_]*)?|\.inf|\.nan))$/i.test(
    source,
  );
  return isOdd ? UNKNOWN : source;
}

function scalar({ value, type, tag }: Scalar): Value {
  if (tag) return tag === "tag:yaml.org,2002:str" ? String(value) : undecided();
  return type === "PLAIN" ? plainScalar(String(value ?? "")) : String(value);
}

function valuesOf(document: Document): Value {
  const { isAlias, isMap: isMapping, isScalar, isSeq } = yaml();
  // An alias shares the value of its anchor, so that a file of aliases of aliases stays small.
  const anchored = new Map<string, Value>();
  const read = (node: unknown): Value => {
    if (isAlias(node)) return anchored.has(node.source) ? (anchored.get(node.source) as Value) : invalid();
    if (!isScalar(node) && !isSeq(node) && !isMapping(node)) return node === null ? null : undecided();
    if (!isScalar(node) && node.tag) undecided();
    const value = isScalar(node) ? scalar(node) : isSeq(node) ? node.items.map(read) : mapping(node.items);
    if (node.anchor) anchored.set(node.anchor, value);
    return value;
  };
  const mapping = (pairs: { key: unknown; value: unknown }[]): Value => {
    const object: ValueMap = {};
    for (const pair of pairs) {
      const key = text(read(pair.key));
      const value = read(pair.value);
      if (key !== "<<") put(object, key, value);
      else for (const name of keysOf(isMap(value) ? value : undecided())) put(object, name, pick(value, name));
    }
    return object;
  };
  return read(document.contents);
}

const decode = remembered((source: string): Value => {
  // The library takes far longer over a character than the other functions do.
  spend(source.length);
  const documents = yaml().parseAllDocuments(source, { schema: "failsafe", uniqueKeys: false, logLevel: "silent" });
  const [document] = documents;
  // The library is stricter than Terraform about indentation, so its errors prove nothing.
  if (!document || document.errors.length) return UNKNOWN;
  return documents.length > 1 ? invalid() : valuesOf(document);
});

const LONGEST_LINE = 80;

/** Block style with every string quoted. Terraform folds long lines and writes text of several lines as a block. */
function lines(value: Value): string[] {
  if (typeof value === "string") spendOnText(value.length);
  if (typeof value === "string") return /^[ -~]*$/.test(value) ? [JSON.stringify(value)] : undecided();
  if (typeof value !== "object" || value === null) return [value === null ? "null" : text(value)];
  const indented = (inner: string[], first: string): string[] => {
    spend(inner.length);
    return inner.map((line, i) => (i ? "  " : first) + line);
  };
  if (Array.isArray(value)) return value.length ? list(value).flatMap((item) => indented(lines(item), "- ")) : ["[]"];
  const pairs = keysOf(value).flatMap((key) => {
    const item = pick(value, key);
    const name = key.length > LONGEST_LINE ? undecided() : lines(key)[0];
    const inner = lines(item);
    if (typeof item !== "object" || item === null || !Object.keys(item).length) return [`${name}: ${inner[0]}`];
    return [`${name}:`, ...(Array.isArray(item) ? inner : indented(inner, "  "))];
  });
  return pairs.length ? pairs : ["{}"];
}

function yamlencode(value: Value): Value {
  const written = lines(value);
  if (written.some((line) => line.includes(" ", LONGEST_LINE))) return UNKNOWN;
  const isBareWord = value === null || typeof value === "number" || typeof value === "boolean";
  return `${written.join("\n")}\n${isBareWord ? "...\n" : ""}`;
}

export const YAML: FunctionTable = { yamldecode: (value) => decode(text(value)), yamlencode };

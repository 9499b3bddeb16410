import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { allDifferent } from "../../../base/collections.ts";
import { invalid } from "../failure.ts";
import { text } from "../scalars.ts";
import { typeOf } from "../types.ts";
import { jsonOf, typed, UNKNOWN, type Value } from "../value.ts";
import { type FunctionTable, remembered } from "./table.ts";

/** Go's JSON escapes what would be unsafe in HTML. */
export const encodeJson = (value: Value): string =>
  jsonOf(value).replace(/[<>&\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

const decodeJson = remembered((source: string): Value => {
  try {
    return JSON.parse(source, (_, value: Value) =>
      typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER ? UNKNOWN : value,
    );
  } catch (error) {
    if (error instanceof SyntaxError) return invalid();
    throw error;
  }
});

/** Go's reader, which Terraform uses: no quote inside a bare field, no spaces trimmed, and blank lines skipped. */
function csvRows(source: string): string[][] {
  const field = /(?:"([^"]*(?:""[^"]*)*)"|([^",\n]*))(,|\n|$)/y;
  const lines = source.replace(/\r(?=\n|$)/g, "");
  const rows: string[][] = [];
  let row: string[] = [];
  while (field.lastIndex < lines.length || row.length) {
    const [, quoted, plain = "", end] = field.exec(lines) ?? invalid();
    if (row.length || quoted !== undefined || plain || end === ",") row.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "," || !row.length) continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

const decodeCsv = remembered((source: string): Value => {
  const [header = invalid(), ...rows] = csvRows(source);
  if (!allDifferent(header) || rows.some((row) => row.length !== header.length)) invalid();
  const objectOf = (row: string[]): Value => Object.fromEntries(header.map((name, i) => [name, row[i] as string]));
  return typed(rows.map(objectOf), { kind: "list", element: typeOf(objectOf(header)) });
});

function base64decode(value: Value): Value {
  const digits = text(value).replace(/[\r\n]/g, "");
  const bytes = Buffer.from(digits, "base64");
  const isValid = digits.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(digits) && isUtf8(bytes);
  return isValid ? bytes.toString().normalize() : invalid();
}

const urlencode = (value: Value): Value =>
  Array.from(Buffer.from(text(value)), (byte) => {
    const char = String.fromCharCode(byte);
    return /[\w.~-]/.test(char) ? char : char === " " ? "+" : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  }).join("");

const NAMESPACES = new Map(Object.entries({ dns: "0", url: "1", oid: "2", x500: "4" }));

function uuidv5(namespace: Value, name: Value): Value {
  const digit = NAMESPACES.get(text(namespace));
  const uuid = digit ? `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8` : text(namespace);
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(uuid)) return UNKNOWN;
  const bytes = createHash("sha1").update(uuid.replaceAll("-", ""), "hex").update(text(name)).digest();
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x50, 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
  return bytes.toString("hex", 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

const digest = (algorithm: string, encoding: "hex" | "base64") => (bytes: Buffer) =>
  createHash(algorithm).update(bytes).digest(encoding);

/** Each of these is a function of text, and with `file` before its name a function of a file. */
export const HASHES: [name: string, hash: (bytes: Buffer) => string][] = Object.entries({
  md5: digest("md5", "hex"),
  sha1: digest("sha1", "hex"),
  sha256: digest("sha256", "hex"),
  sha512: digest("sha512", "hex"),
  base64sha256: digest("sha256", "base64"),
  base64sha512: digest("sha512", "base64"),
});

export const ENCODING: FunctionTable = {
  ...Object.fromEntries(HASHES.map(([name, hash]) => [name, (value: Value) => hash(Buffer.from(text(value)))])),
  jsonencode: encodeJson,
  jsondecode: (value) => decodeJson(text(value)),
  csvdecode: (value) => decodeCsv(text(value)),
  base64encode: (value) => Buffer.from(text(value)).toString("base64"),
  base64decode,
  urlencode,
  uuidv5,
};

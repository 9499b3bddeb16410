export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };
export type Path = (string | number)[];

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Reads own properties only, so that keys such as `__proto__` and `constructor` are ordinary. */
export function child(value: Json | undefined, key: string | number): Json | undefined {
  if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
  return (value as JsonObject)[key];
}

export function valueAt(value: Json | undefined, path: Path): Json | undefined {
  let inner = value;
  for (const step of path) inner = child(inner, step);
  return inner;
}

export const asText = (value: Json | undefined): string | undefined => (typeof value === "string" ? value : undefined);
export const asList = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
export const asObject = (value: Json | undefined): JsonObject => (isObject(value) ? value : {});

/** Older providers turn all of these into `null` on replacement, which is no change. */
export function isEmpty(value: Json | undefined): boolean {
  if (typeof value !== "object" || value === null) return !value;
  return Object.keys(value).length === 0;
}

/** Equal values give equal text, whatever the order of their keys. Empty values give "". */
export function canonical(value: Json | undefined): string {
  if (typeof value === "string") return value;
  if (value === undefined || isEmpty(value)) return "";
  if (Array.isArray(value)) return JSON.stringify(value.map(canonical));
  if (!isObject(value)) return String(value);
  const entries = Object.keys(value)
    .sort()
    .map((key) => [key, canonical(value[key])])
    .filter(([, text]) => text);
  return entries.length ? JSON.stringify(entries) : "";
}

/** Masks mirror the value's shape, so `{}` and `[]` mark nothing. */
export function marksAny(mask: Json | undefined): boolean {
  if (typeof mask !== "object" || mask === null) return mask === true;
  for (const key in mask) if (marksAny((mask as JsonObject)[key])) return true;
  return false;
}

/** Whether a mask marks the value at `path`, something around it or something inside it. */
export function isMarked(mask: Json | undefined, path: Path): boolean {
  let inner = mask;
  for (const step of path) {
    if (!inner || inner === true) return inner === true;
    inner = child(inner, step);
  }
  return marksAny(inner);
}

export function eachLeaf(value: Json | undefined, visit: (leaf: string | number) => void): void {
  if (typeof value === "string" || typeof value === "number") visit(value);
  else if (typeof value === "object" && value !== null)
    for (const inner of Object.values(value)) eachLeaf(inner, visit);
}

export function stringsIn(value: Json | undefined): string[] {
  const strings: string[] = [];
  eachLeaf(value, (leaf) => typeof leaf === "string" && strings.push(leaf));
  return strings;
}

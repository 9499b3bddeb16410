import { createHash } from "node:crypto";
import { asText, child, type Json, stringsIn } from "../plan/values.ts";

/** A set of finding IDs. A large one is cut short, and is then recognised by its digest. */
export interface IdSet {
  ids: string[];
  digest: string;
}

/** What a comment remembers from one run to the next. */
export interface Memory {
  /** What would block without the label. */
  reported: IdSet;
  /** What the label accepts. Missing while the label is not set. */
  accepted: IdSet | undefined;
  /** The `labeled` event that `accepted` comes from. */
  stamp: string | undefined;
}

const MOST_IDS = 400;
const MARKER = /^<!-- shiftguard:v\d+ key=(\S+)(?: memory=([\w-]*))?[^\n]*? -->/;

export const shortHash = (text: string, length = 12): string =>
  createHash("sha256").update(text).digest("hex").slice(0, length);

export const idSet = (ids: string[]): IdSet => ({
  ids: ids.toSorted().slice(0, MOST_IDS),
  digest: shortHash(ids.toSorted().join()),
});

/** A key is hashed, so that no text of the user's can end the HTML comment. */
const keyText = (key: string): string => shortHash(key, 16);

export function marker(key: string, memory?: Memory): string {
  const stored = memory ? ` memory=${Buffer.from(JSON.stringify(memory)).toString("base64url")}` : "";
  return `<!-- shiftguard:v1 key=${keyText(key)}${stored} -->`;
}

/** Only a marker at the very start counts: one further down is quoted text. */
export const hasMarker = (body: string, key: string): boolean => MARKER.exec(body)?.[1] === keyText(key);

export function readMemory(body: string): Memory {
  const set = (value: Json | undefined): IdSet => ({
    ids: stringsIn(child(value, "ids")),
    digest: asText(child(value, "digest")) ?? "",
  });
  let stored: Json = null;
  try {
    stored = JSON.parse(Buffer.from(MARKER.exec(body)?.[2] ?? "", "base64url").toString());
  } catch {
    // A marker that someone has damaged remembers nothing, and so accepts nothing.
  }
  const accepted = child(stored, "accepted");
  return {
    reported: set(child(stored, "reported")),
    accepted: accepted ? set(accepted) : undefined,
    stamp: asText(child(stored, "stamp")),
  };
}

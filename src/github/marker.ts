import { createHash } from "node:crypto";
import { asText, child, type Json, stringsIn } from "../plan/values.ts";

/** A set of finding IDs. A large one is cut short, and is then recognised by its digest. */
export interface IdSet {
  ids: string[];
  digest: string;
}

/** What the comment showed for a while. */
export interface Showing {
  /** The findings that block without the label. */
  findings: IdSet;
  commit: string | undefined;
  /** From when, by GitHub's clock. A writer cannot know the time of its own write, so the next one fills it in. */
  since: number | undefined;
}

/** What one setting of the label accepts. */
export interface Acceptance {
  findings: IdSet;
  /** The ID of the `labeled` event in the timeline, if that could be read. */
  event: string | undefined;
  /** The time and the commit of the workflow event that set the label, if that run made the decision. */
  stamp: string | undefined;
  by: string | undefined;
  /** The commit that the reviewer was shown. */
  commit: string | undefined;
}

/** What a comment remembers from one run to the next. */
export interface Memory {
  shown: Showing;
  /** What it showed before, for a label that was set just ahead of the last write. */
  previous: Showing | undefined;
  /** Missing while the label is not set. */
  acceptance: Acceptance | undefined;
  /** The commit that the fix label made. */
  fixCommit: string | undefined;
  /** Written by the first release, which knew the plans of a stream by their positions. */
  isPositional: boolean;
}

const MOST_IDS = 400;
const REVISION = 2;
const MARKER = /^<!-- shiftguard:v\d+ key=(\S+)(?: memory=([\w-]*))?[^\n]*? -->/;

export const shortHash = (text: string, length = 12): string =>
  createHash("sha256").update(text).digest("hex").slice(0, length);

export const idSet = (ids: string[]): IdSet => ({
  ids: ids.toSorted().slice(0, MOST_IDS),
  digest: shortHash(ids.toSorted().join()),
});

/** Both sets. One that was cut short is still recognised if it is `main`. */
export const union = (main: IdSet, more: IdSet): IdSet => ({
  ids: [...new Set([...main.ids, ...more.ids])].slice(0, MOST_IDS).sort(),
  digest: main.ids.length ? main.digest : more.digest,
});

/** A key is hashed, so that no text of the user's can end the HTML comment. */
const keyText = (key: string): string => shortHash(key, 16);

/** The format in docs/reports.md. `reported`, `accepted` and `stamp` keep the meaning that the first release gave them. */
export function marker(key: string, memory?: Memory): string {
  if (!memory) return `<!-- shiftguard:v1 key=${keyText(key)} -->`;
  const { shown, previous, acceptance, fixCommit } = memory;
  const stored = {
    reported: shown.findings,
    accepted: acceptance?.findings,
    stamp: acceptance?.stamp,
    revision: REVISION,
    commit: shown.commit,
    since: shown.since,
    previous: previous && { reported: previous.findings, commit: previous.commit, since: previous.since },
    label: acceptance && { event: acceptance.event, by: acceptance.by, commit: acceptance.commit },
    fix: fixCommit,
  };
  return `<!-- shiftguard:v1 key=${keyText(key)} memory=${Buffer.from(JSON.stringify(stored)).toString("base64url")} -->`;
}

/** Only a marker at the very start counts: one further down is quoted text. */
export const hasMarker = (body: string, key: string): boolean => MARKER.exec(body)?.[1] === keyText(key);

const setIn = (value: Json | undefined): IdSet => ({
  ids: stringsIn(child(value, "ids")),
  digest: asText(child(value, "digest")) ?? "",
});

/** A commit goes into links, so nothing but a hash is taken for one. */
const commitIn = (value: Json | undefined): string | undefined => /\b[\da-f]{40,64}$/.exec(asText(value) ?? "")?.[0];

const showingIn = (value: Json | undefined): Showing => ({
  findings: setIn(child(value, "reported")),
  commit: commitIn(child(value, "commit")),
  since: Number(child(value, "since")) || undefined,
});

export function readMemory(body: string): Memory {
  let stored: Json = null;
  try {
    stored = JSON.parse(Buffer.from(MARKER.exec(body)?.[2] ?? "", "base64url").toString());
  } catch {
    // A marker that someone has damaged remembers nothing, and so accepts nothing.
  }
  const [accepted, previous, label, stamp] = ["accepted", "previous", "label", "stamp"].map((name) =>
    child(stored, name),
  );
  return {
    shown: showingIn(stored),
    previous: previous ? showingIn(previous) : undefined,
    acceptance: accepted
      ? {
          findings: setIn(accepted),
          event: asText(child(label, "event")),
          stamp: asText(stamp),
          by: asText(child(label, "by")),
          commit: commitIn(label ? child(label, "commit") : stamp),
        }
      : undefined,
    fixCommit: commitIn(child(stored, "fix")),
    isPositional: child(stored, "revision") === undefined,
  };
}

/** The link to a later run, and the time that a later run fills in, are no reason to edit a comment or an issue. */
export function isUnchanged(old: string, fresh: string): boolean {
  const essence = (body: string): string => {
    const memory = readMemory(body);
    const text = body
      .replace(MARKER, "")
      .replaceAll("\r\n", "\n")
      .replace(/\/actions\/runs\/[\w/]+/g, "");
    return JSON.stringify([{ ...memory, shown: { ...memory.shown, since: undefined } }, text.trim()]);
  };
  return essence(old) === essence(fresh);
}

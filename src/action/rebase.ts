import { diffArrays, structuredPatch } from "diff";
import { type FileChange, patchOf } from "../fix/patch.ts";
import type { Offer } from "../report/fix-model.ts";

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const toLf = (text: string): string => text.replaceAll("\r\n", "\n");
const toCrlf = (text: string): string => text.replace(/\r?\n/g, "\r\n");

/** What undoes the checkout's conversion of line ends, if it made one. */
function endsOf(checkedOut: Buffer | undefined, stored: Buffer | undefined): ((text: string) => string) | undefined {
  if (!checkedOut || !stored || checkedOut.includes("\r\n") === stored.includes("\r\n")) return undefined;
  return stored.includes("\r\n") ? toCrlf : toLf;
}

/**
 * Carries the change from `before` to `after` over to `head`. Undefined if `head` differs in a changed line or next to
 * one, where git would see a conflict. Merging the base into the result gives `after` again, which is what was checked.
 */
export function carriedOver(before: string, after: string, head: string): string | undefined {
  if (before === head) return after;
  const [old, wanted, result] = [linesOf(before), linesOf(after), linesOf(head)];
  const length = result.length;
  const places: (number | undefined)[] = [];
  let place = 0;
  for (const { added, removed, value } of diffArrays(old, result)) {
    for (const _ of value) {
      if (!added) places.push(removed ? undefined : place);
      if (!removed) place++;
    }
  }
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: 1 });
  for (const { oldStart, oldLines, newStart, newLines } of hunks.toReversed()) {
    const span = places.slice(oldStart - 1, oldStart - 1 + oldLines);
    const [first] = span;
    if (first === undefined || span.some((one, i) => one !== first + i)) return undefined;
    const isAtEnd = oldStart - 1 + oldLines === old.length;
    if ((oldStart === 1 && first !== 0) || (isAtEnd && first + oldLines !== length)) return undefined;
    result.splice(first, oldLines, ...wanted.slice(newStart - 1, newStart - 1 + newLines));
  }
  return result.join("");
}

/** The offer for the files as the branch stores them, or the names of those that it does not fit. */
export function rebased(offer: Offer, stored: Map<string, Buffer | undefined>): Offer | string[] {
  // A new file gets the line ends that the branch would give it.
  const usualEnds = offer.files.map(({ name, before }) => endsOf(before, stored.get(name))).find(Boolean);
  const moved = offer.files.map((file): FileChange | string => {
    const head = stored.get(file.name);
    if (!file.before !== !head) return file.name;
    const convert = (head ? endsOf(file.before, head) : usualEnds) ?? ((text: string): string => text);
    // Latin-1 maps every byte to one character, so any encoding comes through as it is.
    const [before, after] = [file.before?.toString("latin1") ?? "", file.after.toString("latin1")];
    const text = carriedOver(convert(before), convert(after), head?.toString("latin1") ?? "");
    return text === undefined ? file.name : { ...file, before: head, after: Buffer.from(text, "latin1") };
  });
  const misfits = moved.filter((one) => typeof one === "string");
  if (misfits.length) return misfits;
  const files = moved.filter((one) => typeof one !== "string");
  if (!offer.patch) return { ...offer, files };
  // The first patch was searched for sensitive values, so the new one shows no line that it did not.
  const contentOf = (patch: string): string[] => patch.split(/\r?\n/).map((line) => line.slice(1));
  const shown = new Set(contentOf(offer.patch.toString()));
  const patch = patchOf(files, { hidesText: (text) => contentOf(text).some((line) => !shown.has(line)) });
  return patch ? { ...offer, files, patch } : files.map(({ name }) => name);
}

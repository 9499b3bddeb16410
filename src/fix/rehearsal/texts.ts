import type { Slot } from "../../plan/model.ts";
import { asText } from "../../plan/values.ts";

/** A shorter ID could turn up in a text by chance. */
const SHORTEST_ID = 8;

/** The objects whose IDs or ARNs stand inside a longer text, such as a policy or a template. */
export const namedIn = (text: string, objects: Iterable<Slot>): Slot[] =>
  [...objects].filter((slot) => handlesOf(slot).some((handle) => handle !== text && text.includes(handle)));

const handlesOf = ({ before }: Slot): string[] =>
  [before?.id, before?.arn].flatMap((handle) => asText(handle) ?? []).filter(({ length }) => length >= SHORTEST_ID);

/** In JSON, members can be seen to be entries of a list. In any other text, their places may carry a meaning. */
export function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

import { allDifferent } from "../base/collections.ts";
import { isMap, type Value } from "../hcl/evaluate/value.ts";
import { linksIn } from "../hcl/what-if/run.ts";
import { argumentText, type Declared } from "./experiments/blocks.ts";
import type { Candidate } from "./experiments/candidates.ts";
import { membersOf } from "./experiments/edits.ts";
import type { Trials } from "./experiments/trials.ts";
import { leavesOf } from "./experiments/values.ts";
import { isMadeUpText } from "./inputs/stand-ins.ts";

const NAMING_FIELD = /^(name|az|zone|availability_zone|id|key|\w+_name)$/;

/** A member goes by its key, by itself, or by a field that names it. Other fields may hold anything. */
export function namesOfMembers(list: Candidate): (string | undefined)[] {
  const members = membersOf(list);
  const labelOf = (value: Value | undefined): string | undefined => {
    const [text] = typeof value === "object" ? [] : leavesOf(value);
    return text && text.length <= 120 && !isMadeUpText(text) ? (linksIn(text)[0]?.address ?? text) : undefined;
  };
  const first = members[0]?.[1];
  const fields = isMap(first) ? Object.keys(first).filter((name) => NAMING_FIELD.test(name)) : [];
  const columns = [
    members.map(([key, member]) => labelOf(key ?? member)),
    ...fields.map((field) => members.map(([, member]) => (isMap(member) ? labelOf(member[field]) : undefined))),
  ];
  return columns.find((names) => names.every(Boolean) && allDifferent(names)) ?? members.map(() => undefined);
}

/** The key that each instance would get, where a block has one instance for each member. */
export function keysFor(driven: Declared[], members: (string | undefined)[], trials: Trials): [string, string][] {
  return driven.flatMap((declared) => {
    const objects = trials.instancesOf(trials.today, declared) ?? [];
    const fits = objects.length === members.length && members.every(Boolean) && !declared.site.module.isDownloaded;
    const holds = (i: number): boolean =>
      objects.every(
        (object, j) =>
          j === i || ![...declared.effects.keys()].some((name) => argumentText(object, name) === `"${members[i]}"`),
      );
    return fits && members.length <= 100 && members.every((_, i) => holds(i))
      ? objects.map(({ address }, i): [string, string] => [address, members[i] as string])
      : [];
  });
}

import type { Matcher, RE2JS } from "re2js";
import { spend, spendOnText } from "../budget.ts";
import { invalid, undecided } from "../failure.ts";
import { text } from "../scalars.ts";
import { typeOf } from "../types.ts";
import { typed, type Value } from "../value.ts";
import { re2 } from "./libraries.cjs";
import { joined, splitText } from "./strings.ts";
import { type FunctionTable, remembered } from "./table.ts";

const LONGEST_PATTERN = 10_000;

interface Pattern {
  compiled: RE2JS;
  /** The names of the groups, by their numbers. */
  names: Map<number, string>;
}

// RE2 has Go's syntax, and takes time in proportion to the text whatever the pattern is.
const compile = remembered((source: string): Pattern | undefined => {
  const { RE2JS, RE2JSSyntaxException } = re2();
  try {
    const compiled = RE2JS.compile(source);
    return { compiled, names: new Map(Object.entries(compiled.namedGroups()).map(([name, group]) => [group, name])) };
  } catch (error) {
    // Go lets two groups have one name.
    if (error instanceof RE2JSSyntaxException && !/duplicate/.test(error.message)) return undefined;
    return undecided();
  }
});

export const patternOf = (source: string): Pattern =>
  source.length > LONGEST_PATTERN ? undecided() : (compile(source) ?? invalid());

/** Visits the matches as Go finds them, which leaves out an empty one directly after another. Stops at the first false. */
export function eachMatch({ compiled }: Pattern, subject: string, visit: (match: Matcher) => boolean): void {
  const cost = (length: number): void => spendOnText(length * Math.ceil(compiled.programSize() / 8));
  cost(subject.length);
  const matcher = compiled.matcher(subject);
  for (let at = 0, previousEnd = -1; at <= subject.length && matcher.find(at); ) {
    // A search may run to the end of the text before it settles for a short match.
    cost(1 + (subject.length - at) / 16);
    spend(1);
    const [start, end] = [matcher.start(), matcher.end()];
    if ((end > start || start !== previousEnd) && !visit(matcher)) return;
    previousEnd = end;
    at = end > start ? end : end + ((subject.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
}

/** A match is its text, a tuple of its groups, or an object of its named groups. */
function matches(source: Value, subject: Value, wantsAll: boolean): Value[] {
  const pattern = patternOf(text(source));
  const groups = Array.from({ length: pattern.compiled.groupCount() }, (_, i) => i + 1);
  const { names } = pattern;
  if (names.size && names.size < groups.length) invalid();
  const found: Value[] = [];
  eachMatch(pattern, text(subject), (match) => {
    spend(groups.length);
    if (names.size) found.push(Object.fromEntries(groups.map((group) => [names.get(group), match.group(group)])));
    else found.push(groups.length ? groups.map((group) => match.group(group)) : match.group(0));
    return wantsAll;
  });
  return found;
}

function replace(value: Value, search: Value, replacement: Value): Value {
  const [subject, wanted, substitute] = [text(value), text(search), text(replacement)];
  if (wanted.length < 2 || !wanted.startsWith("/") || !wanted.endsWith("/")) {
    const parts = splitText(subject, wanted);
    return joined(wanted ? parts : ["", ...parts, ""], substitute);
  }
  const pattern = patternOf(wanted.slice(1, -1));
  const parts: string[] = [];
  let copied = 0;
  eachMatch(pattern, subject, (match) => {
    parts.push(subject.slice(copied, match.start()), expanded(substitute, pattern, match));
    copied = match.end();
    return true;
  });
  return joined([...parts, subject.slice(copied)], "");
}

/** `$1`, `${1}` and `$name` stand for groups. The name is as long as possible, so `$1a` is a group that does not exist. */
function expanded(substitute: string, { compiled, names }: Pattern, match: Matcher): string {
  spendOnText(substitute.length);
  return substitute.replace(
    /\$(?:\$|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu,
    (_, braced?: string, plain?: string) => {
      const name = braced ?? plain;
      if (name === undefined) return "$";
      const group = /^(0|[1-9]\d*)$/.test(name) ? Number(name) : [...names].find(([, one]) => one === name)?.[0];
      const found = group !== undefined && group <= compiled.groupCount() ? (match.group(group) ?? "") : "";
      spendOnText(found.length);
      return found;
    },
  );
}

export const REGEX: FunctionTable = {
  regex: (pattern, subject) => matches(pattern, subject, false)[0] ?? invalid(),
  regexall(pattern, subject) {
    const found = matches(pattern, subject, true);
    return typed(found, { kind: "list", element: typeOf(found[0] ?? null) });
  },
  replace,
};

import { UserError } from "./errors.ts";

/** Splits arguments as a shell would, without expanding anything. A backslash escapes only a quote or a space. */
export function splitWords(text: string, what: string): string[] {
  const words: string[] = [];
  const token = /\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y;
  let end = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const unquote = (_: string, single?: string, double?: string, escaped?: string): string =>
      single ?? double?.replaceAll('\\"', '"') ?? escaped ?? "";
    words.push((match[1] as string).replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g, unquote));
    end = token.lastIndex;
  }
  // The text is not quoted back, because it may hold a -var with a secret.
  if (text.slice(end).trim())
    throw new UserError(`${what} has a quote that is not closed. Close it, or put a backslash before it.`);
  return words;
}

/** One of a fixed set of values, whatever its case and the spaces around it. */
export function oneOf<T extends string>(value: string, choices: readonly T[], what: string): T {
  const choice = choices.find((one) => one === value.trim().toLowerCase());
  if (!choice) throw new UserError(`${what} cannot be "${value.trim()}". Use one of: ${choices.join(", ")}.`);
  return choice;
}

export function positiveInteger(value: string, what: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value.trim()))
    throw new UserError(`${what} cannot be "${value.trim()}". Use a whole number, 1 or more.`);
  return Number(value);
}

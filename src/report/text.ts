import { printable } from "../base/quoting.ts";

/** Our own words, and data from a plan or from source. Each format decides how data is kept inert. */
export type Text = (string | { data: string })[];

/** Strings that are put in are always data. Our own words go in as `Text`, or through `words`. */
export function say(parts: TemplateStringsArray, ...values: (string | number | Text)[]): Text {
  const text: Text = [];
  for (let i = 0; i < parts.length; i++) {
    const value = values[i];
    text.push(parts[i] as string);
    if (typeof value === "string") text.push({ data: value });
    else if (typeof value === "number") text.push(String(value));
    else for (const part of value ?? []) text.push(part);
  }
  return text;
}

export const words = (text: string): Text => [text];

export const count = (n: number, one: string, many = `${one}s`): Text => [
  `${String(n).replace(/\B(?=(\d{3})+$)/g, ",")} ${n === 1 ? one : many}`,
];

export const joinText = (items: Text[], glue: string): Text => items.flatMap((item, i) => (i ? [glue, ...item] : item));

/** "a, b and c", or "a, b and 4 more". */
export function listOf(items: (string | Text)[], most = 3): Text {
  const shown = items
    .slice(0, items.length > most ? most - 1 : most)
    .map((item) => (typeof item === "string" ? say`${item}` : item));
  const all = items.length > most ? [...shown, count(items.length - shown.length, "more", "more")] : shown;
  return all.length < 2 ? all.flat() : [...joinText(all.slice(0, -1), ", "), " and ", ...(all.at(-1) as Text)];
}

const LONGEST_DATA = 400;

export const shortened = (data: string): string =>
  printable(data.length > LONGEST_DATA ? `${data.slice(0, LONGEST_DATA)}…` : data);

export const plain = (text: Text, mark: (data: string) => string = (data) => `\`${data}\``): string =>
  text.map((part) => (typeof part === "string" ? part : mark(shortened(part.data)))).join("");

export const dataIn = (text: Text): string[] => text.flatMap((part) => (typeof part === "string" ? [] : [part.data]));

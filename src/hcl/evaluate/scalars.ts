import { spendOnText } from "./budget.ts";
import { invalid, undecided } from "./failure.ts";

// Terraform's conversions between strings, numbers and bools. An unknown, which is a symbol, leaves each undecided.

export function text(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (typeof value === "boolean") return String(value);
  return typeof value === "symbol" ? undecided() : invalid();
}

export function number(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return typeof value === "symbol" ? undecided() : invalid();
  spendOnText(value.length);
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/.test(value))
    return /^[+-]?(?:[Ii]nf|[\d.]+[pP][+-]?\d+)$/.test(value) ? undecided() : invalid();
  return exact(Number(value));
}

export function integer(value: unknown): number {
  const found = number(value);
  return Number.isInteger(found) ? found : invalid();
}

export function truth(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  if (value === "true" || value === "1") return true;
  if (value === "false" || value === "0") return false;
  return typeof value === "symbol" ? undecided() : invalid();
}

/** Terraform computes with 512 bits and JavaScript with 53, so a larger whole number would lose digits here. */
export const exact = (value: number): number => (Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value + 0 : undecided());

/** Terraform writes no exponents, and would write a third with more digits than we have. */
function numberText(value: number): string {
  if (Number.isInteger(value)) return String(exact(value));
  if (!Number.isFinite(value) || Number(value.toPrecision(15)) !== value) return undecided();
  const [digits = "", exponent] = String(Math.abs(value)).split("e-");
  const plain = exponent ? `0.${"0".repeat(Number(exponent) - 1)}${digits.replace(".", "")}` : digits;
  return value < 0 ? `-${plain}` : plain;
}

/** Terraform orders text by its UTF-8 bytes. JavaScript agrees, but for characters beyond the first 65,536. */
export function compareBytes(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Sorts in place. The built-in order is much faster, and is right for all but those characters. */
export const sortText = (items: string[]): string[] =>
  items.some((item) => /[\ud800-\udfff]/.test(item)) ? items.sort(compareBytes) : items.sort();

let segmenter: Intl.Segmenter | undefined;

/** Terraform counts what a reader takes for one character, such as a letter with its accents. */
export function characters(value: string): string[] {
  if (/^[ -\u02ff\n\t]*$/.test(value)) return value.split("");
  // Node's segmenter copies the whole text for each character.
  spendOnText((value.length * value.length) / 16);
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(value), ({ segment }) => segment);
}

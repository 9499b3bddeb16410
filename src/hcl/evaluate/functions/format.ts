import { spendOnText } from "../budget.ts";
import { invalid, undecided } from "../failure.ts";
import { characters, integer, number, text, truth } from "../scalars.ts";
import { isKnown, list, listOfText, UNKNOWN, type Value } from "../value.ts";
import { encodeJson } from "./encoding.ts";
import type { FunctionTable } from "./table.ts";

interface Verb {
  flags: string;
  width: number;
  precision: number | undefined;
  mode: string;
}

const VERB = /%(?:%|([0#+ -]*)([1-9]\d*)?(?:\.(\d*))?(?:\[([1-9]\d*)\])?([a-zA-Z]))?/g;
const BASES: Record<string, [radix: number, prefix: string]> = {
  d: [10, ""],
  b: [2, "0b"],
  o: [8, "0"],
  x: [16, "0x"],
  X: [16, "0x"],
};

function format(pattern: Value, ...args: Value[]): string {
  let next = 0;
  let used = 0;
  const result = text(pattern).replace(
    VERB,
    (whole, ...[flags, width, precision, index, mode]: (string | undefined)[]) => {
      if (whole === "%%") return "%";
      next = index ? Number(index) : next + 1;
      used = Math.max(used, next);
      const arg = args[next - 1];
      if (!mode || arg === undefined) return invalid();
      const verb = {
        flags: flags ?? "",
        width: Number(width ?? 0),
        precision: precision === undefined ? undefined : Number(precision),
        mode,
      };
      spendOnText(verb.width + (verb.precision ?? 0) + (typeof arg === "string" ? arg.length : 0));
      return formatOne(verb, arg);
    },
  );
  return used < args.length ? invalid() : result;
}

function formatOne(verb: Verb, arg: Value): string {
  const { flags, precision, mode } = verb;
  if (mode === "t") return String(truth(arg));
  if (mode === "s" || mode === "q") {
    const cut = precision ? characters(text(arg)).slice(0, precision).join("") : text(arg);
    return padded(verb, mode === "q" ? encodeJson(cut) : cut);
  }
  if (mode === "v") {
    if (flags.includes("#") || (typeof arg !== "string" && typeof arg !== "number"))
      return padded(verb, encodeJson(arg));
    return padded(verb, typeof arg === "number" ? shortest(arg) : arg);
  }
  const base = BASES[mode];
  if (base) {
    const value = integer(arg);
    if (value === 0 && precision === 0) undecided();
    const digits = Math.abs(value)
      .toString(base[0])
      .padStart(precision ?? 0, "0");
    const written = signed(verb, value, flags.includes("#") ? base[1] : "", digits, precision === undefined);
    return mode === "X" ? written.toUpperCase() : written;
  }
  if (!/[efgEG]/.test(mode)) return invalid();
  const value = number(arg);
  return mode === "f" ? signed(verb, value, "", fixed(Math.abs(value), precision ?? 6), true) : undecided();
}

/** Go's `%g` turns to an exponent for very large and very small numbers. */
function shortest(value: number): string {
  const written = text(value);
  const [digits, exponent] = value.toExponential().split("e") as [string, string];
  if (Number(exponent) >= -4 && Number(exponent) < 6) return written;
  return `${digits}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

/** A number that ends on a 5 just past the last digit is rounded by bits that we do not have. */
function fixed(value: number, precision: number): string {
  const scaled = value * 10 ** precision;
  return precision > 20 || scaled > 1e14 || Math.abs((scaled % 1) - 0.5) < 1e-3
    ? undecided()
    : value.toFixed(precision);
}

function signed(verb: Verb, value: number, prefix: string, digits: string, takesZeros: boolean): string {
  const { flags, width } = verb;
  const lead = (value < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "") + prefix;
  if (flags.includes("-")) return flags.includes("0") ? undecided() : (lead + digits).padEnd(width);
  return takesZeros && flags.includes("0")
    ? lead + digits.padStart(width - lead.length, "0")
    : (lead + digits).padStart(width);
}

function padded({ flags, width }: Verb, value: string): string {
  const padding = width ? (flags.includes("0") ? "0" : " ").repeat(Math.max(0, width - characters(value).length)) : "";
  return flags.includes("-") ? value + padding : padding + value;
}

function formatlist(pattern: Value, ...args: Value[]): Value {
  const [length = 1, ...others] = args.filter(Array.isArray).map((items) => list(items).length);
  if (others.some((other) => other !== length)) invalid();
  const written = text(pattern);
  const rows = Array.from({ length }, (_, i) => args.map((arg) => (Array.isArray(arg) ? (arg[i] as Value) : arg)));
  spendOnText(length * written.length);
  return listOfText(rows.map((row) => (isKnown(row) ? format(written, ...row) : UNKNOWN)));
}

export const FORMAT: FunctionTable = { format, formatlist };

import type { Files } from "../../data-files.ts";
import { spendOnText } from "../budget.ts";
import { UNKNOWN, type Value } from "../value.ts";
import { ENCODING } from "./encoding.ts";
import { FILES, PATHS } from "./files.ts";
import { FORMAT } from "./format.ts";
import { LISTS } from "./lists.ts";
import { MAPS } from "./maps.ts";
import { NETWORK } from "./network.ts";
import { NUMBERS } from "./numbers.ts";
import { REGEX } from "./regex.ts";
import { SETS } from "./sets.ts";
import { STRINGS } from "./strings.ts";
import { YAML } from "./yaml.ts";

const PURE = new Map(
  [LISTS, MAPS, SETS, NUMBERS, STRINGS, FORMAT, REGEX, ENCODING, YAML, NETWORK, PATHS].flatMap(Object.entries),
);
const READING = new Map(Object.entries(FILES));

/** These may have an answer before they come to an unknown argument. */
const TOLERANT = new Set(["lookup", "coalesce", "coalescelist"]);

export const FUNCTION_NAMES: string[] = [...PURE.keys(), ...READING.keys()];

/** Any other function gives an unknown: those of providers, and those that depend on the time or on chance. */
export function callFunction(written: string, args: Value[], files: Files | undefined): Value {
  const name = written.startsWith("core::") ? written.slice("core::".length) : written;
  if (args.includes(UNKNOWN) && !TOLERANT.has(name)) return UNKNOWN;
  for (const arg of args) if (typeof arg === "string") spendOnText(arg.length);
  const pure = PURE.get(name);
  if (pure) return pure(...args);
  const reading = READING.get(name);
  return reading && files ? reading(files, ...args) : UNKNOWN;
}

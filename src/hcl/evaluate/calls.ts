import type { ExprOf } from "../parse/ast.ts";
import { parseTemplate } from "../parse/parser.ts";
import { spend } from "./budget.ts";
import { type Evaluation, isStandIn, mayStandForList } from "./context.ts";
import { Invalid, invalid, undecided } from "./failure.ts";
import { readText } from "./functions/files.ts";
import { callFunction } from "./functions/index.ts";
import { text } from "./scalars.ts";
import { isKnown, keysOf, list, pick, UNKNOWN, type Value } from "./value.ts";

/** These look at the characters of a text, and those of a stand-in are not the real ones. */
const INSPECTING = new Set(["split", "substr", "regex", "regexall", "startswith", "endswith", "strcontains"]);

/** A result with unknown parts is kept if nothing was done with them, since then nothing can fail later either. */
export function attempt(run: Evaluation, { name, args }: ExprOf<"call">): Value {
  const wasGuarded = run.isGuarded;
  run.isGuarded = true;
  try {
    for (const arg of args) {
      const doubts = run.doubts;
      try {
        const value = run.value(arg);
        if (value === UNKNOWN || (run.doubts > doubts && !isKnown(value))) return run.doubt();
        return name === "try" ? value : true;
      } catch (error) {
        if (!(error instanceof Invalid)) throw error;
      }
    }
    return name === "try" ? invalid() : false;
  } finally {
    run.isGuarded = wasGuarded;
  }
}

export function call(run: Evaluation, { name, args, expands }: ExprOf<"call">): Value {
  const written = args.map((arg) => run.value(arg));
  const values = expands ? [...written.slice(0, -1), ...list(written.at(-1))] : written;
  if (name === "templatestring") return template(run, text(values[0]), values[1]);
  if (name === "templatefile") return template(run, readText(run.environment.files, values[0]), values[1]);
  if (name === "length" ? mayStandForList(values[0]) : INSPECTING.has(name) && values.some(isStandIn))
    return run.doubt();
  try {
    const value = callFunction(name, values, run.environment.files);
    return value === UNKNOWN ? run.doubt() : value;
  } catch (error) {
    if (error instanceof Invalid && values.some(isStandIn)) return run.doubt();
    throw error;
  }
}

/** A template sees its own variables and the functions, and nothing else of the module. */
function template(run: Evaluation, source: string, variables: Value | undefined): Value {
  spend(source.length);
  const expr = parseTemplate(source);
  if ("errorAt" in expr) return invalid();
  const bound = new Map(keysOf(variables).map((key): [string, Value] => [key, pick(variables as Value, key)]));
  const inner = run.within({ resolve: undecided, files: run.environment.files, bound });
  inner.isGuarded = true;
  const value = inner.value(expr);
  return inner.doubts && !isKnown(value) ? run.doubt() : value;
}

import { join } from "node:path";
import { isMap, UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";
import type { WorkTree } from "../../hcl/files.ts";
import { attributeOf, type Expr } from "../../hcl/parse/ast.ts";
import { UNIT_FILE } from "../../terragrunt/layout.ts";
import { ConfigFile } from "../../terragrunt/source.ts";
import type { Input } from "./environments.ts";

/** What a Terragrunt unit says, with the files that it includes. */
export interface Unit {
  /** Unknown if there is one that cannot be worked out. */
  source: string | typeof UNKNOWN | undefined;
  inputs: Map<string, Input>;
  /** The paths of the included files. */
  includes: string[];
}

/** Reads a unit as far as that needs no command, environment variable or other unit's output. Undefined if it does not parse. */
export function readUnit(workTree: WorkTree, dir: string): Unit | undefined {
  const own = new ConfigFile(workTree, dir, join(dir, UNIT_FILE));
  if (!own.body) return undefined;
  const included = [...own.includes().values()].filter((file) => file !== undefined);
  const unit: Unit = { source: undefined, inputs: new Map(), includes: included.map(({ path }) => path) };
  for (const file of [...included, own]) {
    const terraform = file.body?.blocks.find(({ type }) => type === "terraform");
    const written = terraform && attributeOf(terraform, "source");
    const source = written && file.valueOf(written.expr);
    if (source !== undefined) unit.source = typeof source === "string" ? source : UNKNOWN;
    const inputs = file.body && attributeOf(file.body, "inputs");
    for (const [name, value] of inputs ? inputsOf(file, inputs.expr) : [])
      unit.inputs.set(name, { value, path: file.path });
  }
  return unit;
}

/** A part of a `merge` that cannot be worked out does not hide the others. */
function inputsOf(file: ConfigFile, expr: Expr): [string, Value][] {
  if (expr.kind === "call" && expr.name === "merge") return expr.args.flatMap((part) => inputsOf(file, part));
  const value = file.valueOf(expr);
  return isMap(value) ? Object.entries(value) : [];
}

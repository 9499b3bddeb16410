import { join } from "node:path";
import { optionalVariableFiles, readVariables } from "../hcl/evaluate/facts.ts";
import { isKnown, type Value } from "../hcl/evaluate/value.ts";
import { attributeOf, type Expr } from "../hcl/parse/ast.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { canonical, child, type Json, type JsonObject } from "../plan/values.ts";
import type { Context } from "./context.ts";

/** A place where the value of a root variable is written. Variable files in JSON have no `expr`. */
export interface Setting {
  path: string;
  expr: Expr | undefined;
  value: Value;
  kind: "default" | "automatic" | "optional";
}

/** The places that set a root variable, each overruling those before it. An optional file counts only if it is named. */
export function settingsOf(context: Context, name: string, tree: SourceTree = context.tree): Setting[] {
  const site = tree.root.sites.get(`var.${name}`);
  const fallback = site && attributeOf(site.block, "default")?.expr;
  const own = tree.workTree.list(tree.rootDir);
  const automatic = [/^terraform\.tfvars(\.json)?$/, /\.auto\.tfvars(\.json)?$/].flatMap((pattern) =>
    own.filter((file) => pattern.test(file)),
  );
  const inFiles = (files: string[], kind: Setting["kind"]): Setting[] =>
    files.flatMap((file) => {
      const path = join(tree.rootDir, file);
      const value = readVariables(tree, path)?.get(name);
      if (value === undefined) return [];
      const body = file.endsWith(".json") ? undefined : tree.parser.parse(tree.read(path)?.text ?? "", path);
      return { path, expr: body && "attributes" in body ? attributeOf(body, name)?.expr : undefined, value, kind };
    });
  const defaults: Setting[] =
    site && fallback
      ? [{ path: site.file.path, expr: fallback, value: context.root.evaluate(fallback), kind: "default" }]
      : [];
  return [
    ...defaults,
    ...inFiles(automatic, "automatic"),
    ...inFiles(optionalVariableFiles(tree, tree.rootDir), "optional"),
  ];
}

/** Whether the plan's value of a variable is this written one. Terraform adds the defaults of optional attributes. */
export function isWrittenAs(planned: Json | undefined, written: Value): boolean {
  if (typeof written !== "object" || written === null)
    return isKnown(written) && canonical(written) === canonical(planned);
  if (Array.isArray(written) && (!Array.isArray(planned) || planned.length !== written.length)) return false;
  return Object.entries(written).every(([key, item]) => isWrittenAs(child(planned, key), item));
}

/** The one place from which the plan took a root variable's value, if that can be told. */
export function originOf(context: Context, name: string): Setting | undefined {
  const all = settingsOf(context, name);
  const fits = ({ value }: Setting): boolean => isWrittenAs(child(context.plan.variables, name), value);
  const usual = all.findLast(({ kind }) => kind !== "optional");
  const named = all.filter((setting) => setting.kind === "optional" && fits(setting));
  if (named.length) return named.length === 1 && !(usual && fits(usual)) ? named[0] : undefined;
  return usual && fits(usual) ? usual : undefined;
}

/** The root variables whose values a fix has changed, in a default or in a variables file. */
export function editedVariables(context: Context, fixed: SourceTree): JsonObject {
  const declared = [...fixed.root.sites.values()].filter(({ block }) => block.type === "variable");
  const hasEditedFile = [...fixed.edited.keys()].some((path) => /\.tfvars(\.json)?$/.test(path));
  const edited = declared.flatMap(({ block, file }): [string, Json][] => {
    const [name = ""] = block.labels;
    if (!hasEditedFile && !fixed.edited.has(file.path)) return [];
    const before = settingsOf(context, name);
    const changed = settingsOf(context, name, fixed).findLast(({ path, value }) => {
      const earlier = before.find((setting) => setting.path === path)?.value;
      return JSON.stringify(earlier) !== JSON.stringify(value);
    });
    return changed && isKnown(changed.value) ? [[name, changed.value]] : [];
  });
  return Object.fromEntries(edited);
}

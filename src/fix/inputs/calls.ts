import { Declined } from "../../base/errors.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { attributeOf, repetitionOf } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import type { Context } from "../context.ts";
import { addArgument } from "../pins/declarations.ts";

/** The call, in the user's own code, of a module that is not theirs to edit. */
export interface ForeignCall {
  module: ModuleInstance;
  source: string;
  site: Site;
  /** The module that holds the call. */
  scope: Scope;
  /** The called module, if it has been downloaded. */
  inside: Scope | undefined;
}

/** The foreign call around a module. Values of one plan may be written on it only if it has no other instance. */
export function callAround(context: Context, inner: ModuleInstance): ForeignCall {
  const { module, source } = context.plan.configuration.foreignCall(inner) ?? { module: inner, source: "" };
  const site = context.siteOf(module.path);
  const scope = context.scopeOf(module.parent as ModuleInstance);
  const isSingle = scope && (!repetitionOf(site.block) || scope.instances(site)?.length === 1);
  if (!scope || !isSingle || !context.isPrivate(site.module))
    throw new Declined(`${module.path} has several instances, whose values cannot be set on one call`);
  return { module, source, site, scope, inside: context.scopeOf(module) };
}

/** `comment` goes above an argument that the call does not have yet. */
export function setInput(edits: Edits, call: Site, name: string, value: string, comment?: string): void {
  const given = attributeOf(call.block, name);
  if (given) edits.replace(call.file.path, given.expr, value.replaceAll("\n", "\n  "));
  else addArgument(edits, call, name, value, comment);
}

export const variablesOf = ({ module }: Scope): Site[] =>
  [...module.sites.values()].filter(({ block }) => block.type === "variable");

/** Whether a validation of the module's variables is known to fail. */
export const isRefusedBy = (module: Scope): boolean =>
  variablesOf(module)
    .filter(({ block }) => module.caller && attributeOf(module.caller.site.block, block.labels[0] ?? ""))
    .flatMap(({ block }) => block.blocks.filter(({ type }) => type === "validation"))
    .flatMap((validation) => attributeOf(validation, "condition") ?? [])
    .some(({ expr }) => module.evaluate(expr) === false);

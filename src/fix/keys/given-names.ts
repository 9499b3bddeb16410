import { allDifferent, cached, perObject, unique } from "../../base/collections.ts";
import { hclString } from "../../base/quoting.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import type { Value } from "../../hcl/evaluate/value.ts";
import { attributeOf, type Expr, nameOf, walk } from "../../hcl/parse/ast.ts";
import { readingOf } from "../../hcl/references.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";
import { linksIn } from "../../hcl/what-if/run.ts";
import type { Context } from "../context.ts";
import { joinNames, Names, singular, wordsOf } from "../names.ts";
import { addArgument, addVariable } from "../pins/declarations.ts";
import type { Writing } from "../writing.ts";
import type { KeySource } from "./key-sources.ts";
import { nameLists } from "./name-lists.ts";
import { parseSnippet, render, type Snippet } from "./snippets.ts";

/**
 * A new, optional input of a module that is handed a list of IDs: a name for each. An ID that the cloud has yet to
 * assign cannot be a key, and only the caller knows what it stands for.
 */
export interface GivenNames {
  module: ModuleSource;
  variable: string;
  /** The variable that holds the IDs. */
  beside: string;
  byCall: Map<Site, Snippet>;
}

const known = perObject((_: Context) => new Map<Site, GivenNames | undefined>());

/** A key from the caller's names, for a part that is an entry of a list variable. */
export function givenNamesFor(context: Context, site: Site, part: KeySource): (KeySource & { given: GivenNames })[] {
  const [, beside] = /^(?:element\()?(var\.[\w-]+)(?:\[|, )count\.index[\])]$/.exec(part.source) ?? [];
  const variable = site.module.sites.get(beside ?? "");
  const given = variable && cached(known(context), variable, () => namesBeside(context, variable));
  // A caller that gives no names keeps positions as keys.
  return given ? [{ source: `try(var.${given.variable}[count.index], count.index)`, feeds: part.feeds, given }] : [];
}

function namesBeside(context: Context, { module, block }: Site): GivenNames | undefined {
  const [beside = ""] = block.labels;
  const callers = (context.experiments.firstApply.root.find(module) ?? []).flatMap(({ caller }) => caller ?? []);
  const byCall = new Map<Site, Snippet>();
  for (const call of unique(callers.map(({ site }) => site))) {
    const ids = attributeOf(call.block, beside)?.expr;
    if (!ids) continue;
    const fits = ({ expr }: Snippet): boolean =>
      context.isPublic(call, expr) &&
      callers
        .filter(({ site }) => site === call)
        .every(({ scope, instance }) => areNames(scope.evaluate(expr, instance), scope.evaluate(ids, instance)));
    const names = nameLists(context.tree, readingOf(call, ids))
      .map((source) => parseSnippet(context.tree, source))
      .find(fits);
    if (names) byCall.set(call, names);
  }
  const stem = wordsOf(beside).filter((word, i) => !i || !/^(ids|arns|list)$/.test(word));
  const wanted = ["keys", "names"].map((noun) => joinNames(singular(stem.join("_")), noun));
  return byCall.size ? { module, variable: new Names().fresh(module, "var", wanted), beside, byCall } : undefined;
}

const areNames = (names: Value, ids: Value): boolean =>
  Array.isArray(names) &&
  Array.isArray(ids) &&
  names.length === ids.length &&
  allDifferent(names) &&
  names.every((name) => typeof name === "string" && !linksIn(name).length);

/** The value that the new variable will have in one instance of its module, for an expression that reads it. */
export function givenTo({ caller }: Scope, { variable, byCall }: GivenNames, expr: Expr): Map<Expr, Value> {
  const names = caller && byCall.get(caller.site);
  const value = names ? caller.scope.evaluate(names.expr, caller.instance) : [];
  return new Map(walk(expr).flatMap((part) => (nameOf(part) === `var.${variable}` ? [[part, value]] : [])));
}

/** `rewrite` brings a reference of the caller's up to date with the caller's own new keys. */
export function declareGivenNames(
  { module, variable, beside, byCall }: GivenNames,
  { edits }: Writing,
  rewrite: (call: Site, text: string) => string,
): void {
  addVariable(edits, module, variable, {
    description: hclString(
      `A lasting name for each entry of ${beside}, in the same order. The default is its position.`,
    ),
    type: "list(string)",
    default: "[]",
  });
  for (const [call, names] of byCall) addArgument(edits, call, variable, rewrite(call, render(names)));
}

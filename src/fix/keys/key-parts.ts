import { allDifferent, present, sum } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { isPlaceName } from "../../detect/objects/positions.ts";
import { holdsPosition } from "../../detect/objects/table.ts";
import type { Instance, Scope } from "../../hcl/evaluate/scope.ts";
import type { Site } from "../../hcl/tree.ts";
import type { Context } from "../context.ts";
import { looksLikeId } from "../from-plan/keys.ts";
import { type Clues, namingSources, replicaSources } from "./key-sources.ts";
import { parseSnippet, type Snippet } from "./snippets.ts";

/** One part of a key: an expression in terms of its block's `count.index` or `each`. */
export interface KeyPart extends Snippet {
  source: string;
}

interface Candidate extends KeyPart {
  /** Its values in each instance of the module. */
  values: string[][];
}

export interface Hints extends Clues {
  /** The keys that the plan suggests in one instance of the module. */
  keys: { scope: Scope; values: string[] } | undefined;
}

export function valuesOf(scope: Scope, instances: Instance[], parts: Snippet[]): string[] | undefined {
  const keys = instances.map((instance) => {
    const values = parts.map(({ expr }) => scope.evaluate(expr, instance));
    return values.every((part) => (typeof part === "string" && part !== "") || typeof part === "number")
      ? values.join(":")
      : undefined;
  });
  return keys.every(present) ? keys : undefined;
}

/** The parts of a key that is unique in every instance of the module, or undefined if the block offers none. */
export function findKey(context: Context, site: Site, hints: Hints): KeyPart[] | undefined {
  const scopes = context.scopesOf(site.module);
  const evaluated = (sources: string[]): Candidate[] =>
    sources.flatMap((source) => {
      const snippet = parseSnippet(context.tree, source);
      const values = scopes.map((scope) => valuesOf(scope, context.instances(scope, site), [snippet]));
      return values.every(present) ? [{ ...snippet, source, values }] : [];
    });
  const candidates = evaluated(namingSources(context, site, hints)).filter(
    (one) => !isPosition(one) && isPublic(context, site, one),
  );
  const names = candidates.filter(({ values }) => !parseRange(values.flat()[0]));

  // What the plan suggests is known to travel with the objects, so the source is searched for the same.
  const home = scopes.indexOf(hints.keys?.scope as Scope);
  const suggested = hints.keys?.values ?? [];
  const fitting = (fits: (key: string, value: string) => boolean): Candidate[] =>
    names.filter(({ values }) => values[home]?.every((value, i) => fits(suggested[i] ?? "", value)));
  const placeIn = ({ values }: Candidate): number => suggested[0]?.lastIndexOf(values[home]?.[0] ?? "") ?? 0;
  const partial = fitting((key, value) => key.includes(value)).sort((a, b) => placeIn(a) - placeIn(b));
  const numbered = names.length ? [...names, ...evaluated(replicaSources(site, hints.pinned))] : [];
  return [fitting((key, value) => key === value), partial, names, candidates, numbered].map(uniqueKey).find(present);
}

/** One candidate that tells all instances apart, or else each one that tells more of them apart. */
function uniqueKey(pool: Candidate[]): Candidate[] | undefined {
  const single = pool.find(({ values }) => values.every(allDifferent));
  const model = pool[0]?.values;
  if (single || !model) return single && [single];
  const variety = (parts: Candidate[]): number =>
    sum(
      model.map(
        (own, scope) => new Set(own.map((_, i) => parts.map(({ values }) => values[scope]?.[i]).join(":"))).size,
      ),
    );
  const parts: Candidate[] = [];
  for (const next of pool) if (variety([...parts, next]) > variety(parts)) parts.push(next);
  return variety(parts) === model.flat().length ? parts : undefined;
}

const isPosition = ({ values }: Candidate): boolean =>
  values.every(holdsPosition) && values.some(({ length }) => length > 1) && !values.flat().some(isPlaceName);

function isPublic(context: Context, site: Site, { expr, values }: Candidate): boolean {
  if (
    values
      .flat()
      .some((value) => context.plan.secrets.hidesText(value) || looksLikeId(value) || value.startsWith("(new "))
  )
    return false;
  return context.isPublic(site, expr);
}

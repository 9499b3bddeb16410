import { allDifferent, unique } from "../../base/collections.ts";
import { parseRange } from "../../base/ranges.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { isKnown } from "../../hcl/evaluate/value.ts";
import { repetitionOf } from "../../hcl/parse/ast.ts";
import { behind, readingOf, siteNamedBy } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import type { Evaluated, Run } from "../../hcl/what-if/run.ts";
import { canonical } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { attributesOf, ownArguments, type Variation } from "../list-experiments.ts";
import { lengthsIn, sizeOfBlock } from "./sizes.ts";
import { parseSnippet } from "./snippets.ts";

/** A repeated lookup has answers for today's members only, so an experiment says nothing about what reads one. */
export const readsRepeatedLookup = (site: Site, argument: string): boolean =>
  attributesOf(site, argument)
    .flatMap(({ expr }) => behind(readingOf(site, expr)))
    .some((part) => {
      const block = siteNamedBy(part)?.block;
      return block?.type === "data" && repetitionOf(block) !== undefined;
    });

/** The arguments of a block that can be worked out today, and that an experiment can work out too. */
export function tellingArguments({ experiments }: Context, site: Site): string[] {
  const today = experiments.instancesIn(experiments.whatIf.today, site) ?? [];
  return ownArguments(site).filter(
    (name) =>
      today.length && today.every(({ argument }) => isKnown(argument(name))) && !readsRepeatedLookup(site, name),
  );
}

/** Whether a block takes the inputs of a run. An argument that can no longer be worked out would be an error. */
export function isAccepted(context: Context, run: Run, site: Site): boolean {
  const names = tellingArguments(context, site);
  const instances = context.experiments.instancesIn(run, site);
  if (!instances || unique(instances.map(({ scope }) => scope)).some((scope) => countsTwice(scope, site))) return false;
  return instances.every(({ argument }) => names.every((name) => isKnown(argument(name))));
}

/**
 * A variation as some blocks take it. Whoever doubles the subnets of a zone also writes more ranges, so a list that
 * has only become too short is made long enough. Undefined if the blocks do not take it even then.
 */
export function takenBy(
  context: Context,
  variation: Variation,
  sites: Site[],
  rounds = sites.length,
): Variation | undefined {
  const { experiments } = context;
  const refusing = sites.find((site) => !isAccepted(context, variation.run, site));
  if (!refusing) return variation;
  const instances = experiments.instancesIn(variation.run, refusing) ?? [];
  const failing = tellingArguments(context, refusing).filter((name) =>
    instances.some(({ argument }) => !isKnown(argument(name))),
  );
  const more = rounds && failing.length ? experiments.lengthened(refusing, failing, variation) : [];
  const next = more.length ? experiments.with([...variation.changes, ...more]) : undefined;
  return next && takenBy(context, next, sites, rounds - 1);
}

/** An experiment can make up a list with the same entry twice. No key could tell those apart, and nobody writes one. */
function countsTwice(scope: Scope, site: Site): boolean {
  const size = sizeOfBlock(site);
  return (size ? lengthsIn(size) : []).some(({ list }) => {
    const value = scope.evaluate(parseSnippet(scope.tree, list).expr);
    return Array.isArray(value) && isKnown(value) && !allDifferent(value.map((entry) => canonical(entry)));
  });
}

/**
 * Whether the cloud would take all instances of a run as different objects: two with one name in one place it would
 * not, nor two subnets with one range, nor two objects that are alike in all that cannot be changed in place.
 */
export function areDifferentObjects(context: Context, run: Run, site: Site, names: string[] | undefined): boolean {
  const instances = context.experiments.instancesIn(run, site) ?? [];
  const type = site.block.labels[0] ?? "";
  const { parent = [], kind } = factsOf(type);
  const own = ownArguments(site);
  const ranges = kind === "subnet" ? own.filter((name) => parseRange(instances[0]?.argument(name))) : [];
  const fixed = own.filter((name) => site.block.type === "module" || context.detection.matching.forces(type, [name]));
  const homes = [
    ...parent,
    "region",
    "zone",
    ...(site.block.type === "module" ? [] : fixed).filter((name) => /_(name|id)$|^project$/.test(name)),
  ];
  return differIn(instances, own, names ? homes : ranges.length ? [...parent, ...ranges.slice(0, 1)] : fixed, names);
}

/** Whether no two instances of a run have all their arguments in common. */
export function differAtAll({ experiments }: Context, run: Run, site: Site): boolean {
  const own = ownArguments(site);
  return differIn(experiments.instancesIn(run, site) ?? [], own, own, undefined);
}

const differIn = (instances: Evaluated[], own: string[], telling: string[], names: string[] | undefined): boolean =>
  allDifferent(
    instances.map(({ scope, argument }, i) =>
      JSON.stringify([scope.address, names?.[i], ...own.filter((name) => telling.includes(name)).map(argument)]),
    ),
  );

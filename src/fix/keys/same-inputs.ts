import { cached, groupBy, present, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { isKnown, type Value } from "../../hcl/evaluate/value.ts";
import { nameOf } from "../../hcl/parse/ast.ts";
import { behind, readingOf, siteNamedBy } from "../../hcl/references.ts";
import type { Site, SourceTree } from "../../hcl/tree.ts";
import type { Change } from "../../hcl/what-if/changes.ts";
import { type Evaluated, linksIn, type Run } from "../../hcl/what-if/run.ts";
import { canonical } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { attributesOf, ListExperiments, type Variation } from "../list-experiments.ts";
import type { NewAddresses } from "./addresses.ts";
import { isAccepted, tellingArguments } from "./valid-inputs.ts";

/** The first and the last instances show a wrong key or a lost wrap-around as well as all of them would. */
const SAMPLE = 8;

/**
 * Evaluates the old and the new source with the lists longer and shorter. Wherever the old one works, the new one has to
 * give the same instances with the same arguments, but for what is pinned. `pins` are the names that hold pins.
 */
export function checkSameInputs(
  context: Context,
  edited: SourceTree,
  sites: Site[],
  addresses: NewAddresses,
  pins: Set<string>,
): void {
  const { experiments } = context;
  const later = new ListExperiments(edited, context.factsFor(edited), context.plan.slots.length);
  const moves = new Map<Run, (old: string) => string>();
  for (const site of sites) {
    const twin = edited.moduleAt(site.module.dir).sites.get(site.name);
    if (!twin) continue;
    const lists = groupBy(later.listsOf(twin), ({ name }) => name);
    const { grown, lopsided } = experiments.variationsOf(site);
    const names = tellingArguments(context, site);
    const differs = ({ changes, run }: Variation): boolean => {
      const same = changes.map(([{ name }, value]): Change | undefined => {
        const [list, ...others] = lists.get(name) ?? [];
        return list && !others.length ? [list, value] : undefined;
      });
      const rerun = same.every(present) ? later.whatIf.with(same) : undefined;
      const olds = experiments.instancesIn(run, site);
      if (!rerun || !olds) return false;
      const sample =
        experiments.sampleFor(site) &&
        unique(olds.map(({ scope }) => (scope.caller && addresses.of(scope.caller)) ?? ""));
      const news = new Map(later.instancesIn(rerun, twin, sample)?.map((one) => [one.address, one]));
      const moved = cached(moves, run, () => movesIn(context, run, sites, addresses));
      const isSame = (old: Evaluated): boolean => {
        const fresh = news.get(addresses.of(old) ?? "");
        return (
          !!fresh &&
          names.every((name) => isPinned(fresh, name, old.argument(name), pins) || agrees(old, fresh, name, moved))
        );
      };
      return news.size !== olds.length || ![...olds.slice(0, SAMPLE), ...olds.slice(-SAMPLE)].every(isSame);
    };
    const fault = [...grown, ...lopsided].find(
      (variation) => differs(variation) && sites.every((one) => isAccepted(context, variation.run, one)),
    );
    const list = fault?.changes[0]?.[0].name;
    if (list) throw new Declined(`with keys, ${site.name} would not do what it does today once ${list} changes length`);
  }
}

/** Brings the address in a link up to date, which may be that of an instance or of something inside one. */
function movesIn({ experiments }: Context, run: Run, sites: Site[], addresses: NewAddresses): (old: string) => string {
  const spots = sites.flatMap((site) => experiments.instancesIn(run, site) ?? []);
  const moves = new Map(spots.map((spot) => [spot.address, addresses.of(spot)]));
  return (old) => {
    for (let end = old.length; end > 0; end = old.lastIndexOf("].", end - 2) + 1) {
      const moved = moves.get(old.slice(0, end));
      if (moved) return moved + old.slice(end);
    }
    return old;
  };
}

function agrees(old: Evaluated, fresh: Evaluated, name: string, moved: (address: string) => string): boolean {
  const spelled = (value: Value, update: (address: string) => string): string | undefined =>
    isKnown(value)
      ? JSON.stringify(value, (_, part: unknown) =>
          typeof part === "string"
            ? linksIn(part).reduce((text, { address }) => text.replace(address, () => update(address)), part)
            : typeof part === "number"
              ? String(part)
              : part,
        )
      : undefined;
  const before = spelled(old.argument(name), moved);
  return before === undefined || before === spelled(fresh.argument(name), (address) => address);
}

/** Whether an argument reads a pin, or a value of another block that may be pinned. */
function isPinned({ site, scope }: Evaluated, name: string, old: Value, pins: Set<string>): boolean {
  const isLink = isKnown(old) && typeof old === "string" && linksIn(canonical(old)).length > 0;
  return attributesOf(site, name)
    .flatMap(({ expr }) => behind(readingOf(site, expr, scope.calls)))
    .some(
      (part) =>
        pins.has(nameOf(part.expr) ?? "") ||
        (nameOf(part.expr) === "each.value" && pins.size > 0) ||
        (pins.size > 0 && !isLink && /^(resource|module)$/.test(siteNamedBy(part)?.block.type ?? "")),
    );
}

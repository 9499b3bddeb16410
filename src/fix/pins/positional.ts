import { cached, unique } from "../../base/collections.ts";
import type { Pin } from "../../detect/incident.ts";
import { isKnown } from "../../hcl/evaluate/value.ts";
import { nameOf } from "../../hcl/parse/ast.ts";
import { behind, isLoopPosition, lookupAround, readingOf } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import { linksIn, type Run } from "../../hcl/what-if/run.ts";
import { isTag, newValue, oldValue, pathId } from "../../objects/features.ts";
import { partsOf, type Series } from "../../objects/series.ts";
import type { Column } from "../../objects/table.ts";
import { canonical, type Path, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import type { NewAddresses } from "../keys/addresses.ts";
import type { Movers } from "../keys/companions.ts";
import { readsRepeatedLookup } from "../keys/valid-inputs.ts";
import type { Variation } from "../list-experiments.ts";
import { locate, routeTo } from "./pin-places.ts";

/** Finds, by experiment, the values that would change under a member even though it keeps its key. */
export class PositionalValues {
  private readonly values = new Map<Run, Map<string, Map<string | undefined, string>>>();

  constructor(
    private readonly context: Context,
    private readonly movers: Movers,
    private readonly addresses: NewAddresses,
  ) {}

  /** The attributes of a series that follow a member's position, or the number of members. */
  columnsOf(series: Series): Column[] {
    const { context, movers } = this;
    const site = context.siteOf(series.block);
    const { rotated } = context.experiments.variationsOf(site);
    const hasMoved = series.olds.some((entry) => (movers.destinationOf(entry)?.key ?? entry.key) !== entry.key);
    return context.detection.matching.columns(series).filter((column) => {
      const { sample, path, role, olds, targets } = column;
      if (targets || isTag(path) || role === "flag" || (olds.length > 1 && unique(olds).length < 2)) return false;
      const isNumeric = role === "range" || olds.every((value) => /^\d*$/.test(value));
      if (!this.isWritten(column) || !(isNumeric || role === "zone" || this.readsPosition(column))) return false;
      if (isNumeric && olds.length > 1 && this.followsLength(site, sample.block, path)) return true;
      // A value that went along with its member today comes from a list that its author keeps in step.
      const changesToday = this.pinsFor(series, column).length > 0;
      if ((hasMoved && !changesToday) || !this.changesIn(site, rotated.alone, sample.block, path)) return false;
      return (changesToday && movers.leaders.has(site)) || this.changesIn(site, rotated.together, sample.block, path);
    });
  }

  followsLength(site: Site, block: string, path: Path): boolean {
    return this.changesIn(site, this.context.experiments.variationsOf(site).grown, block, path);
  }

  /** Pins for the values of a column that would change under a kept object. */
  pinsFor(series: Series, { part, path }: Column): Pin[] {
    return series.olds.flatMap((entry): Pin[] => {
      const slot = partsOf(entry).get(part);
      const destination = slot?.before && this.movers.homeOf(slot);
      const planned = destination && newValue(destination, path);
      return slot && planned !== undefined && planned !== oldValue(slot, path)
        ? [{ slot, path, present: oldValue(slot, path), planned }]
        : [];
    });
  }

  private isWritten({ sample, path }: Column): boolean {
    const { context } = this;
    if (!context.experiments.whatIf.today.instancesOf(sample.block)) return false;
    const site = routeTo(context, sample.block).at(-1) as Site;
    return locate(site.block, path) !== undefined && !readsRepeatedLookup(site, String(path[0]));
  }

  /** A text may also change because it lists all members, which is what its author wants. One that is numbered is not. */
  private readsPosition({ sample, path }: Column): boolean {
    const calls = routeTo(this.context, sample.block);
    const site = calls.pop() as Site;
    const expr = locate(site.block, path)?.expr;
    return behind(readingOf(site, expr as NonNullable<typeof expr>, calls)).some((part) => {
      const isIndex = part.expr.kind === "call" && part.expr.name === "index";
      const isOwn = /^(count\.index|each\.(key|value))$/.test(nameOf(part.expr) ?? "");
      return (isOwn || isIndex || isLoopPosition(part)) && !lookupAround(part.expr);
    });
  }

  private changesIn(site: Site, variations: Variation[], block: string, path: Path): boolean {
    const today = this.valuesIn(this.context.experiments.whatIf.today, site, block, path);
    return variations.some(({ run }) =>
      [...this.valuesIn(run, site, block, path)].some(([address, value]) => (today.get(address) ?? value) !== value),
    );
  }

  /** The known values of an attribute, by the new address of their instance. */
  private valuesIn(run: Run, site: Site, block: string, [name, ...rest]: Path): Map<string | undefined, string> {
    const known = cached(this.values, run, () => new Map());
    return cached(known, `${block} ${name} ${pathId(rest)}`, () => {
      const pairs = (this.context.experiments.instancesBelow(run, site, block) ?? []).flatMap((one) => {
        const whole = one.argument(String(name));
        const address = this.addresses.of(one);
        const value = isKnown(whole) ? canonical(valueAt(whole, rest)) : undefined;
        return address && value !== undefined && !linksIn(value).length ? [[address, value] as const] : [];
      });
      return new Map(pairs);
    });
  }
}

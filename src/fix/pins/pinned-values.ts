import { groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { parseRange, sizeOf } from "../../base/ranges.ts";
import type { Spot } from "../../hcl/evaluate/scope.ts";
import { isKnown } from "../../hcl/evaluate/value.ts";
import { argumentsOf, type Expr } from "../../hcl/parse/ast.ts";
import { pathName, roleOf } from "../../objects/features.ts";
import { lineage } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { isMarked, type Json, type Path, stringsIn, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import type { Assignment } from "../from-plan/pins.ts";
import { joinNames, nounOfBlock, plural, wordsOf } from "../names.ts";
import type { PinPlace } from "./pin-places.ts";

/** What is written down for one place. */
export interface Pinned {
  expr: Expr;
  valueFor(slot: Slot): Json;
  /** "range", "zone" or the attribute in words. */
  noun: string;
  /** The last part of the table's name: `cidr`, `ipv6_netnum`. */
  stem: string;
}

/** The values that the instances of a block are to have. */
export class PinnedValues {
  private readonly assigned: Map<Slot, Assignment[]>;

  constructor(
    private readonly context: Context,
    assignments: Assignment[],
  ) {
    this.assigned = groupBy(assignments, ({ slot }) => slot);
  }

  isAssigned(slot: Slot): boolean {
    return this.assigned.has(slot);
  }

  wantedSlots({ block }: PinPlace): Slot[] {
    return this.context.detection.matching.slotsOfBlock(block).filter(({ after }) => after);
  }

  of(slot: Slot, path: Path): Json {
    if (isMarked(slot.unknown, path))
      throw new Declined(`the ${pathName(path)} of ${slot.address} is not known yet, so it cannot be pinned`);
    const own = (this.assigned.get(slot) ?? []).filter((one) => path.every((step, i) => step === one.path[i]));
    return own.reduce(
      (value, one) => withValue(value, one.path.slice(path.length), one.value),
      valueAt(slot.after, path) ?? null,
    );
  }

  /** Whether a value had better not be written out: a secret, a long text, or a part of a range that the cloud assigns. */
  isUnfit(place: PinPlace): boolean {
    const texts = this.wantedSlots(place).flatMap((slot) => stringsIn(valueAt(slot.after, place.path)));
    return this.isSecret(place) || texts.some((text) => text.length > 80 || parseRange(text)?.width === 128);
  }

  isSecret(place: PinPlace): boolean {
    return this.wantedSlots(place).some((slot) =>
      stringsIn(this.of(slot, place.path)).some(
        (text) => !this.context.plan.secrets.allows(slot.block, place.path, text),
      ),
    );
  }

  /** The value itself, or else the number of a range within its parent. */
  pinned(place: PinPlace, formula: Expr): Pinned {
    const { path, block, resource } = place;
    const written = String(path.findLast((step) => typeof step === "string"));
    // These hold whatever their author puts in, so their names say nothing about it.
    const attribute = /^(triggers_replace|triggers|input|keepers)$/.test(written) ? "value" : written;
    const [sample] = this.wantedSlots(place).flatMap((slot) => stringsIn(valueAt(slot.after, path)));
    const role = roleOf(resource.block.labels[0] ?? "", path, sample ?? null);
    const noun = role === "range" || role === "zone" ? role : wordsOf(attribute).join(" ");
    const stem =
      role === "zone" ? "zone" : role === "range" ? `${attribute.includes("ipv6") ? "ipv6_" : ""}cidr` : attribute;
    const number = this.isUnfit(place) ? this.numberIn(place, formula) : undefined;
    if (number) return { ...number, noun: "network number", stem: stem.replace(/cidr$/, "netnum") };
    if (this.isSecret(place))
      throw new Declined(`the ${pathName(path)} of ${block} has to be pinned, and is sensitive`);
    return { expr: formula, valueFor: (slot) => this.of(slot, path), noun, stem };
  }

  private numberIn(place: PinPlace, formula: Expr): Pick<Pinned, "expr" | "valueFor"> | undefined {
    const [parent, , number] = argumentsOf(formula, "cidrsubnet") ?? [];
    if (!parent || !number) return undefined;
    const valueFor = (slot: Slot): number | null => {
      const spot = spotAt(this.context, place, slot);
      const whole = parseRange(spot?.scope.evaluate(parent, spot.instance));
      const range = parseRange(this.of(slot, place.path));
      const fits = whole && range && range.prefix === parseRange(valueAt(slot.after, place.path))?.prefix;
      return fits ? Number((range.start - whole.start) / sizeOf(range)) : null;
    };
    return this.wantedSlots(place).every((slot) => valueFor(slot) !== null) ? { expr: number, valueFor } : undefined;
  }
}

/** The instance of a place's block that gives a slot its value. */
export function spotAt(context: Context, { site, calls }: PinPlace, slot: Slot): Spot | undefined {
  const holders = [...lineage(slot.module), slot];
  const module = lineage(slot.module)[calls.length - 1];
  const scope = module ? context.scopeOf(module) : context.root;
  const instances = scope?.instances(site);
  const key = holders[calls.length]?.key;
  const instance = typeof key === "number" ? instances?.[key] : instances?.find((one) => one.key === key);
  return scope && instance && { scope, site, instance };
}

export function valueAtSpot(spot: Spot | undefined, expr: Expr): Json | undefined {
  const value = spot?.scope.evaluate(expr, spot.instance);
  return isKnown(value) ? value : undefined;
}

export function tableNames({ resource, site }: PinPlace, stem: string, hasKey: boolean): string[] {
  const owners = [site === resource ? "" : nounOfBlock(site), site.name];
  return owners.map((owner) => joinNames(owner, nounOfBlock(resource), hasKey ? plural(stem) : stem));
}

function withValue(whole: Json, [step, ...rest]: Path, value: Json): Json {
  if (step === undefined) return value;
  const inner = withValue(valueAt(whole, [step]) ?? null, rest, value);
  return Array.isArray(whole) ? whole.with(step as number, inner) : { ...(whole as object), [step]: inner };
}

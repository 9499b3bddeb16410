import { cached, groupBy, present } from "../../base/collections.ts";
import { type Difference, differences, pathId, pathsMeet } from "../../objects/features.ts";
import type { Link } from "../../objects/links.ts";
import { lookupsBehind, sourcesOfLookup } from "../../objects/lookups.ts";
import { partsOf } from "../../objects/series.ts";
import { type Source, sourceBlock } from "../../plan/configuration.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import { isMarked, type Path, stringsIn, valueAt } from "../../plan/values.ts";
import type { Evidence, Origin, Pin, Signs } from "../incident.ts";
import type { Matching } from "../match/matching.ts";
import { positionalValues } from "./follows-position.ts";

/** An object would be destroyed whatever the order (`intended`), is disturbed by an origin, or is left in peace. */
export type Fate = "intended" | Origin | undefined;

export interface Verdict {
  fate: Fate;
  pins: Pin[];
  because: Evidence[];
  /** Further origins that disturb the object, and so belong to the same finding. */
  others: Origin[];
}

/** Why an argument changes, if order is the reason. */
type Explanation = Omit<Evidence, "block"> & { origin: Origin | undefined; pin?: Pin };

const only = (fate: Fate, pins: Pin[] = []): Verdict => ({ fate, pins, because: [], others: [] });

/** The verdict on every object that the plan changes or wants elsewhere. A loss is avoidable only if order explains all that forces it. */
export function judge(matching: Matching, causes: Signs[]): ReadonlyMap<Slot, Verdict> {
  const verdicts = new Map<Slot, Verdict>();
  const derived = groupBy(
    causes.flatMap(({ pins }) => pins),
    ({ slot }) => slot,
  );
  const followsPosition = positionalValues(matching);
  const copiedFrom = originals(matching);
  const isAffected = (slot: Slot): boolean => slot.action !== "keep" || matching.destinationOf(slot) !== slot;

  const slotsIn = (sources: Source[]): Slot[] =>
    sources.flatMap((source) => (source.kind === "resource" ? matching.slotsOfBlock(sourceBlock(source)) : []));

  function fateOf(slot: Slot): Fate {
    if (slot.before && !verdicts.has(slot) && isAffected(slot)) {
      // Objects can point at each other, so the question is closed while it is being answered.
      verdicts.set(slot, only(undefined));
      verdicts.set(slot, decide(slot));
    }
    return verdicts.get(slot)?.fate;
  }

  function decide(slot: Slot): Verdict {
    const own = causes.map(({ origins }) => origins.get(slot)).findLast(present);
    const destination = matching.destinationOf(slot);
    if (!destination) return only(slot.action === "forget" ? undefined : (own ?? "intended"));
    if (slot.reason === "replace_because_tainted" || slot.reason === "replace_by_request") return only("intended");
    const isMoved = destination !== slot;
    if (!isMoved && !isDestroyed(slot)) return only(own, derived.get(slot));

    const links = matching.links.from(slot).filter(({ path }) => forces(slot, path));
    if (links.some((link) => fateOf(link.target) === "intended" || gainsTargets(slot, destination, link)))
      return only("intended");
    // The causes that show in one object have accounted for all its forcing changes already.
    if (own && own.cause !== "derived-value" && own.cause !== "rekeyed") return only(own);

    const found: Explanation[] = [];
    for (const difference of differences(slot, destination).filter(({ path }) => forces(slot, path))) {
      const explanation = explain(slot, difference, links, own);
      // Computed values turn unknown in any replacement, and are no edit.
      const isEdit = difference.to !== undefined || links.some(({ path }) => pathsMeet(path, difference.path));
      if (explanation) found.push({ ...explanation, path: difference.path });
      else if (isEdit) return only("intended");
    }
    const around = own ?? (isMoved ? matching.originAround(slot) : undefined);
    if (!around && !found.length) found.push(...throughReferences(slot));
    const fate = around ?? found[0]?.origin;
    if (!fate) return only("intended");
    const pins = [...(derived.get(slot) ?? []), ...found.flatMap(({ pin }) => pin ?? [])];
    const because = found
      .filter(({ origin }) => origin)
      .map(({ rule, path, list }) => ({ rule, block: slot.block, path, list }));
    return { fate, pins, because, others: isMoved ? disturbancesOf(links) : [] };
  }

  /** A slot's own `replace_paths` hold only for the object that stays in it. Format 0.1 has none, but links show. */
  function forces(slot: Slot, path: Path): boolean {
    if (matching.isMoved(slot)) return matching.forces(slot.type, path) && !matching.ignores(slot.block, path);
    if (slot.replacePaths.length) return slot.replacePaths.some((one) => pathsMeet(one, path));
    return (
      matching.forces(slot.type, path) ||
      (!slot.reason && matching.links.from(slot).some((link) => pathsMeet(link.path, path)))
    );
  }

  /** What is wrong around the objects that something points at. A target need not move for its neighbours to change. */
  function disturbancesOf(links: Pick<Link, "target">[]): Origin[] {
    return links.flatMap(({ target }) => {
      const fate = fateOf(target);
      if (fate === "intended") return [];
      return (fate && (isDestroyed(target) || matching.isMoved(target)) ? fate : matching.originAround(target)) ?? [];
    });
  }

  function explain(
    slot: Slot,
    difference: Difference,
    links: Link[],
    own: Origin | undefined,
  ): Explanation | undefined {
    const { path, from, to } = difference;
    const through = links.filter((link) => pathsMeet(link.path, path));
    const [upstream] = disturbancesOf(through);
    if (upstream) return { rule: "points-at-loss", origin: upstream };
    // The origin that found this pin has its own evidence.
    if (own && derived.get(slot)?.some((pin) => pathId(pin.path) === pathId(path)))
      return { rule: "edit-undone", origin: undefined };
    const positional = followsPosition(slot, difference);
    if (positional) {
      const pin = to !== undefined && !through.length ? { pin: { slot, path, present: from, planned: to } } : {};
      return { ...positional, origin: matching.originAround(slot), ...pin };
    }
    const original = through.length ? undefined : copiedFrom(slot, difference);
    const fate = original && fateOf(original);
    if (fate && fate !== "intended") return { rule: "copied-value", origin: fate };
    /**
     * Rule of thumb `goes-with-subnet`: an address or a zone changes along with the subnet that the object is in.
     *
     *     private_ip = cidrhost(local.ranges[count.index], 10)
     */
    const isLocal = matching.uses("goes-with-subnet") && (/^\d+(\.\d+){3}$/.test(from) || /zone/.test(String(path[0])));
    const [subnet] = isLocal ? disturbancesOf(links) : [];
    return subnet && { rule: "goes-with-subnet", origin: subnet };
  }

  /** An argument that turns unknown without a link to show why, or a lifecycle trigger, falls with what it refers to. */
  function throughReferences(slot: Slot): Explanation[] {
    const [path] = slot.replacePaths;
    const referred = (name: string): Slot[] => {
      const read = matching.experiments?.objectsRead(slot, name);
      const sources = matching.plan.configuration.argumentSources(slot, name);
      // A lookup that waits for the apply passes on all that it reads.
      const awaited = lookupsBehind(
        matching.plan,
        sources.filter(({ kind }) => kind === "lookup"),
      ).filter(({ values }) => !values);
      const whole = slotsIn(awaited.flatMap((lookup) => sourcesOfLookup(matching.plan, lookup)));
      const named = slotsIn(sources);
      const own =
        named.length > 1 ? named.filter(({ key, module }) => key === slot.key && module === slot.module) : named;
      return [...(read?.length ? read : own), ...whole];
    };
    const targets =
      slot.reason === "replace_by_triggers"
        ? matching.links.from(slot).map(({ target }) => target)
        : slot.replacePaths.every((one) => isMarked(slot.unknown, one))
          ? slot.replacePaths.flatMap(([name]) => referred(String(name)))
          : [];
    const lost = targets.filter(isDestroyed).map((target) => ({ target }));
    const isOnPurpose =
      slot.reason !== "replace_by_triggers" && targets.some((one) => !one.before || fateOf(one) === "intended");
    return isOnPurpose ? [] : disturbancesOf(lost).map((origin) => ({ rule: "points-at-loss", origin, path }));
  }

  for (const slot of matching.plan.slots) fateOf(slot);
  return verdicts;
}

/** A replace-forcing list of IDs that gets longer replaces its object in any order. */
function gainsTargets(slot: Slot, destination: Slot, { path }: Link): boolean {
  const list = typeof path.at(-1) === "number" ? path.slice(0, -1) : path;
  const [before, after] = [valueAt(slot.before, list), valueAt(destination.after, list)];
  return Array.isArray(before) && Array.isArray(after) && after.length > before.length;
}

/**
 * Rule of thumb `copied-value`: a value comes from the disturbed object that holds it, in a block that the argument
 * refers to, or from the shifted position that changes in just the same way.
 *
 *     availability_zone = aws_subnet.private[0].availability_zone    # or var.azs[0]
 */
function originals(matching: Matching): (slot: Slot, difference: Difference) => Slot | undefined {
  const holders = new Map<string, Map<string, Slot>>();
  const holdersIn = (block: string): Map<string, Slot> =>
    cached(holders, block, () => {
      const disturbed = matching.slotsOfBlock(block).filter((slot) => isDestroyed(slot) || matching.isMoved(slot));
      return new Map(disturbed.flatMap((slot) => stringsIn(slot.before).map((text): [string, Slot] => [text, slot])));
    });
  const successions = (): Map<string, Slot> =>
    cached(holders, "", () => {
      const changes = matching.series.flatMap((series) =>
        matching
          .identityOf(series)
          .flatMap(({ olds, news, part }) =>
            series.olds.map((entry, i) => [`${olds[i]}\0${news[i]}`, partsOf(entry).get(part)]),
          ),
      );
      return new Map(changes as [string, Slot][]);
    });
  return (slot, { path, from, to }) => {
    const sources = matching.plan.configuration.argumentSources(slot, path[0] ?? "");
    if (!sources.length || matching.isMoved(slot) || !matching.uses("copied-value")) return undefined;
    const held = sources
      .filter(({ kind }) => kind === "resource")
      .map((source) => holdersIn(sourceBlock(source)).get(from));
    return held.find(present) ?? successions().get(`${from}\0${to}`);
  };
}

import { unique } from "../base/collections.ts";
import { parseRange, sizeOf } from "../base/ranges.ts";
import { factsOf } from "../detect/catalogue.ts";
import { isNumberedByHand } from "../detect/derived-value.ts";
import { isTag } from "../detect/features.ts";
import type { Incident, Origin } from "../detect/incident.ts";
import { lookupsBehind } from "../detect/lookups.ts";
import { isSlot, type Series } from "../detect/series.ts";
import { sharingIndex } from "../detect/sharing.ts";
import { type Column, holdsPosition } from "../detect/table.ts";
import type { World } from "../detect/world.ts";
import { isData, type Source, sourceBlock, sourceId } from "../plan/configuration.ts";
import type { Slot } from "../plan/model.ts";
import { asList, child } from "../plan/values.ts";
import { Forecaster } from "./forecast.ts";

export type Edit = "remove-first" | "insert-first" | "append" | "new-first";

/** An incident that is waiting for its edit. */
export interface Risk extends Incident {
  forecasts: { edit: Edit; destroys: Slot[] }[];
}

const GENERIC_ARGUMENTS = /^(input|triggers|triggers_replace|keepers)$/;

/** What the next edit would destroy, judged from the objects that exist. */
export function findRisks(world: World): Risk[] {
  const forecaster = new Forecaster(world);
  const live = world.series.filter(({ state, olds }) => state !== "dropped" && olds.length > 0 && olds.every(isSlot));
  return [
    ...sharingIndex(world).flatMap((group) =>
      shiftRisk(
        world,
        forecaster,
        group.filter(({ olds }) => olds.length > 1),
      ),
    ),
    ...live.flatMap((series) => rangeRisk(world, forecaster, series)),
    ...live.flatMap((series) => pickRisk(world, forecaster, series)),
  ];
}

export function newRisk(origins: Origin[], forecasts: Risk["forecasts"]): Risk[] {
  const [lead, ...others] = origins;
  if (!lead) return [];
  return [
    {
      cause: lead.cause,
      confidence: lead.confidence,
      origins: [lead, ...others],
      avoidable: [],
      altered: [],
      intended: [],
      pins: [],
      forecasts,
    },
  ];
}

function shiftRisk(world: World, forecaster: Forecaster, group: Series[]): Risk[] {
  const identities = new Map(
    group.map((series) => [series, world.columns(series).filter((column) => isIdentity(world, series, column))]),
  );
  const rank = (series: Series): number => {
    const own = identities.get(series) ?? [];
    return own.some(({ sample }) => factsOf(sample.type).kind === "subnet") ? 0 : own.length ? 1 : 2;
  };
  const ordered = group.toSorted((a, b) => rank(a) - rank(b));
  const known = [...identities.values()].flat();
  if (!known.length) return [];
  const confidence = known.some(({ sample, path }) => world.forces(sample.type, path)) ? "certain" : "likely";
  const origins = ordered.map(
    (series): Origin => ({
      cause: "index-shift",
      confidence,
      series,
      sources: (identities.get(series) ?? []).flatMap((column) => world.columnSources(column)),
    }),
  );
  return newRisk(origins, [
    { edit: "remove-first", destroys: forecaster.removingFirst(group, identities) },
    { edit: "insert-first", destroys: forecaster.insertingFirst(identities) },
  ]);
}

/** A value that someone gives each member, as opposed to one that the cloud assigns or that only spreads replicas. */
function isIdentity(world: World, series: Series, column: Column): boolean {
  const { sample, path, role, olds, targets } = column;
  if (role === "flag" || new Set(olds).size < 2 || (role !== "zone" && role !== "range" && holdsPosition(olds)))
    return false;
  if (targets?.some((target) => target && world.positionalEntry(target))) return false;
  const { configuration } = world.plan;
  const { kind, identity = [] } = factsOf(sample.type);
  const attribute = String(path[0]);
  const spreads = kind !== "subnet" && !identity.includes(attribute) && (role === "zone" || /subnet/.test(attribute));
  if (!configuration.declares(sample.block)) {
    const isGiven = role === "name" || identity.includes(attribute) || GENERIC_ARGUMENTS.test(attribute);
    return spreads ? kind !== "server" && new Set(olds).size === olds.length : isGiven;
  }
  if (!Object.hasOwn(configuration.argumentsOf(sample.block), attribute)) return false;
  const read = world.columnSources(column);
  const counted = world.repetitionSources(series);
  const countsList = counted.some(
    ({ value, kind }) => kind !== "resource" && (value === undefined || typeof value === "object"),
  );
  if (spreads) return factsOf(sample.type).loss !== undefined || (countsList && new Set(olds).size === olds.length);
  if (role === "range") return !isComputedRange(world, column) || counted.some((one) => typeof one.value === "object");
  const readsList =
    read.some(({ value }) => value === undefined || typeof value === "object") || typeof sample.key === "string";
  return readsList ? !isTag(path) || countsList : !read.length && role !== "other";
}

const isComputedRange = (world: World, column: Column): boolean =>
  !column.olds.some((range) => world.plan.configuration.isWrittenOut(range)) &&
  world.columnSources(column).every(({ value }) => typeof value !== "object" && value !== undefined);

/** A range that is computed from how many members there are, or from where a stably keyed member stands. */
function rangeRisk(world: World, forecaster: Forecaster, series: Series): Risk[] {
  const { configuration } = world.plan;
  const slots = series.olds as Slot[];
  if (slots[0]?.key === undefined) return [];
  return world.columns(series).flatMap((column) => {
    const { role, path, olds, sample } = column;
    if (
      role !== "range" ||
      isTag(path) ||
      !factsOf(sample.type).kind ||
      olds.some((range) => configuration.isWrittenOut(range))
    )
      return [];
    const all = configuration.argumentSources(sample, path[0] ?? "");
    const [read, counted] = [all.filter(isData), world.repetitionSources(series).filter(isData)];
    const shared = read.filter((source) => counted.some((one) => sourceId(one) === sourceId(source)));
    const origin: Origin = {
      cause: "derived-value",
      confidence: "likely",
      series,
      path,
      sources: shared.length ? shared : counted,
    };
    const lost = (from: Slot[]): Slot[] =>
      forecaster.forces(sample.type, path) ? [...forecaster.withDependents(from)] : [];
    const start = runStart(olds);
    if (series.positionOf) {
      const readsCount = shared.some(
        ({ value }) =>
          typeof value === "number" || (Array.isArray(value) && value.every((item) => typeof item === "string")),
      );
      const followsLength =
        readsCount ||
        (shared.length > 0 && start !== undefined && start > 0 && start % slots.length === 0 && slots.length > 1);
      if (followsLength) return newRisk([{ ...origin, motion: "slides" }], [{ edit: "append", destroys: lost(slots) }]);
      // With no identity to shift, only the arithmetic is worth a word.
      const isAlone =
        slots.length > 1 &&
        all.some(({ kind }) => kind === "position") &&
        isComputedRange(world, column) &&
        !world.columns(series).some((other) => isIdentity(world, series, other));
      return isAlone ? newRisk([origin], []) : [];
    }
    const list = counted.find(({ value }) => Array.isArray(value));
    const isIndexed = shared.some(({ value }) => value === undefined || Array.isArray(value)) && start !== undefined;
    const isEnumerated =
      list &&
      all.some(({ name }) => name === "each.value") &&
      start !== undefined &&
      !read.some(({ kind, name }) => kind === "local" && /cidrs|ranges|subnets/.test(name));
    if (slots.length < 2 || (!isIndexed && !isEnumerated) || isNumberedByHand(read, counted)) return [];
    const lowest = slots.toSorted((a, b) =>
      Number((parseRange(olds[slots.indexOf(a)])?.start ?? 0n) - (parseRange(olds[slots.indexOf(b)])?.start ?? 0n)),
    );
    return newRisk(
      [{ ...origin, slot: lowest[0] as Slot }],
      [
        { edit: "remove-first", destroys: lost(lowest.slice(1)) },
        { edit: "insert-first", destroys: lost(slots) },
      ],
    );
  });
}

/** Where an evenly spaced run of ranges starts, in ranges from the start of a network of the usual size. */
function runStart(texts: string[]): number | undefined {
  const ranges = texts.flatMap((text) => parseRange(text) ?? []).sort((a, b) => (a.start < b.start ? -1 : 1));
  const [first] = ranges;
  const steps = unique(ranges.slice(1).map(({ start }, i) => start - (ranges[i]?.start ?? 0n)));
  if (!first || ranges.length !== texts.length || steps.length > 1) return undefined;
  return Number((first.start % (1n << (first.width === 32 ? 16n : 72n))) / sizeOf(first));
}

/** A replace-forcing argument that takes the first of several. */
function pickRisk(world: World, forecaster: Forecaster, series: Series): Risk[] {
  const slots = series.olds as Slot[];
  const [slot] = slots as [Slot];
  const { configuration } = world.plan;
  for (const attribute of Object.keys(configuration.argumentsOf(slot.block)).filter((name) =>
    world.forces(slot.type, [name]),
  )) {
    const sources = configuration.argumentSources(slot, attribute);
    if (sources.some(({ kind }) => kind === "position" || kind === "each")) continue;
    const left = world.links.from(slot).find(({ path }) => path.length === 1 && path[0] === attribute)?.target;
    const siblings = left && world.seriesOf(left);
    const named = sources.filter((source) => sourceBlock(source) === left?.block);
    const isFirstKey =
      siblings &&
      !siblings.positionOf &&
      siblings.olds[0] === left &&
      left?.key !== undefined &&
      named.length > 0 &&
      named.every(({ rest }) => !rest.startsWith('["')) &&
      !sources.some(({ value, kind }) => typeof value === "string" || kind === "local");
    const picked = sources.find((source) => /^(\.\w+)?\[0\]/.test(source.rest) && membersOf(world, source) > 1);
    if (!isFirstKey && !picked) continue;
    const lookup = picked?.kind === "lookup" ? lookupsBehind(world.plan, [picked])[0] : undefined;
    const origin: Origin = {
      cause: "positional-pick",
      confidence: "likely",
      slot,
      path: [attribute],
      sources: picked ? [picked] : sources,
      lookup,
      ...(isFirstKey && { left }),
    };
    return newRisk([origin], [{ edit: "new-first", destroys: [...forecaster.withDependents(slots)] }]);
  }
  return [];
}

function membersOf(world: World, source: Source): number {
  const attribute = /^\.(\w+)/.exec(source.rest)?.[1];
  const whole = source.kind === "lookup" ? lookupsBehind(world.plan, [source])[0]?.values : source.value;
  return asList(attribute ? child(whole, attribute) : whole).length;
}

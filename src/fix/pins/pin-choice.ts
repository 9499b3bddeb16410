import { Declined } from "../../base/errors.ts";
import type { Pin } from "../../detect/incident.ts";
import { pathId } from "../../objects/features.ts";
import { isSlot } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import type { Path } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { type Assignment, assignValues } from "../from-plan/pins.ts";
import type { Movers } from "../keys/companions.ts";
import type { Task } from "../task.ts";
import { findLeadingMembers } from "./leading-members.ts";
import { isCopy, type PinPlace, placeOf } from "./pin-places.ts";
import type { PositionalValues } from "./positional.ts";

export interface PinChoice {
  places: PinPlace[];
  /** The values that would change today. */
  pins: Pin[];
  assignments: Assignment[];
  /** Values that have to be pinned inside modules that are not ours to edit. */
  foreign: Assignment[];
}

interface Spot {
  slot: Slot;
  path: Path;
}

/** What changes today has to be pinned, and in a block that gets keys also what would change tomorrow. */
export function choosePins(context: Context, tasks: Task[], movers: Movers, positional: PositionalValues): PinChoice {
  const leading = tasks.find(({ way, incident }) => way === "pins" && findLeadingMembers(context, incident));
  if (leading) throw new Declined("pins would not keep the member that a lookup's new answer pushes out");
  const columns = movers.series.flatMap((series) => positional.columnsOf(series).map((column) => ({ series, column })));
  const latent = tasks
    .flatMap(({ incident }) => incident.origins)
    .flatMap(({ cause, series, path, slot: named }) => {
      const slot = named ?? series?.olds.find(isSlot);
      return cause === "derived-value" && slot && path ? [{ slot, path }] : [];
    });
  // A call that is repeated has no one list of values that could be set on it, so its own arguments are pinned.
  const isForeign = ({ slot }: Spot): boolean => {
    const call = context.plan.configuration.foreignCall(slot.module);
    return (
      call !== undefined && !movers.sites.has(context.siteOf(call.module.path)) && typeof call.module.key !== "string"
    );
  };
  const places = new Map<string, PinPlace | undefined>();
  const placeFor = ({ slot, path }: Spot): PinPlace | undefined => {
    const id = `${slot.block}\0${pathId(path)}`;
    const place = places.has(id) ? places.get(id) : placeOf(context, slot.block, path);
    places.set(id, place && !isCopy(place) ? place : undefined);
    return places.get(id);
  };
  const all = [
    ...tasks.flatMap(({ incident }) => incident.pins),
    ...columns.flatMap(({ series, column }) => positional.pinsFor(series, column)),
  ].filter((pin) => isForeign(pin) || placeFor(pin));
  const pins = new Map(all.map((pin): [string, Pin] => [`${pin.slot.address}\0${pathId(pin.path)}`, pin]));
  const { list, obstacle } = assignValues(context.detection, [...pins.values()], movers.homeOf);
  if (obstacle) throw new Declined(obstacle);
  const wanted = [...list, ...latent, ...columns.map(({ column }) => ({ slot: column.sample, path: column.path }))];
  const distinct = new Map(
    wanted
      .filter((one) => !isForeign(one))
      .flatMap((one) => placeFor(one) ?? [])
      .map((place) => [`${place.block}\0${pathId(place.path)}`, place]),
  );
  return {
    places: [...distinct.values()],
    pins: [...pins.values()],
    assignments: list.filter((one) => !isForeign(one)),
    foreign: list.filter(isForeign),
  };
}

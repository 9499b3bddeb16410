import { unique } from "../../base/collections.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import type { Incident } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { destinations, type Keys, orderOf } from "../../fix/from-plan/keys.ts";
import { shiftingSeries } from "../../fix/from-plan/moves.ts";
import { type Entry, type Series, slotsOf } from "../../objects/series.ts";
import type { Slot } from "../../plan/model.ts";
import type { Member } from "../model.ts";
import { LOSS_NAMES } from "./hazards.ts";
import { memberNames, namesInList } from "./member-names.ts";

const FARTHEST_LINK = 4;

/** The entries of the edited list, each with what the plan does to the objects that belong to it. */
export function membersOf(matching: Matching, incident: Incident, lead: Series, keys: Keys | undefined): Member[] {
  const moves = destinations(matching, lead);
  const names = namesInList(matching, lead, incident.origins[0].list) ?? keys ?? memberNames(matching, lead);
  const blank = { destroyed: 0, altered: 0 };
  const members = moves.map(
    (to, from): Member => ({ ...blank, name: names.olds[from] as string, from, to, loses: [] }),
  );
  const order = orderOf(matching, lead);
  const alike = shiftingSeries(incident).filter((series) => orderOf(matching, series) === order);
  const owners = new Map(
    alike.flatMap(({ olds }) =>
      olds.flatMap((entry: Entry, i) => slotsOf(entry).map((slot) => [slot, members[i]] as const)),
    ),
  );
  const ownerOf = (slot: Slot, hops = FARTHEST_LINK): Member | undefined =>
    owners.get(slot) ??
    (hops
      ? matching.links
          .from(slot)
          .map(({ target }) => ownerOf(target, hops - 1))
          .find(Boolean)
      : undefined);
  for (const slot of incident.avoidable) {
    const member = ownerOf(slot);
    const { loss } = factsOf(slot.type);
    if (!member) continue;
    member.destroyed++;
    if (loss) member.loses = unique([...member.loses, LOSS_NAMES[loss]]);
  }
  for (const member of incident.altered.map((slot) => ownerOf(slot))) if (member) member.altered++;
  const kept = new Set(moves);
  const added = lead.news.flatMap((_, to): Member[] =>
    kept.has(to) ? [] : [{ ...blank, name: names.news[to] as string, from: undefined, to, loses: [] }],
  );
  return [...members, ...added];
}

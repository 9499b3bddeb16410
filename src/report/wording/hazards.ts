import { cached, groupBy, unique } from "../../base/collections.ts";
import { parseRange, RangeIndex } from "../../base/ranges.ts";
import { factsOf, type Loss } from "../../catalogue/catalogue.ts";
import type { Incident } from "../../detect/incident.ts";
import type { Matching } from "../../detect/match/matching.ts";
import { newValue, oldValue } from "../../objects/features.ts";
import { isSlot } from "../../objects/series.ts";
import { isCreated, isDestroyed, type Slot } from "../../plan/model.ts";
import { listOf, say, type Text, words } from "../text.ts";
import { addressesOf } from "./finding.ts";

export const LOSS_NAMES: Record<Loss, string> = { "public-ip": "public IP", data: "data", credentials: "credentials" };

/** What the apply would run into. */
export function hazardsOf(matching: Matching, incident: Incident): Text[] {
  const losing = groupBy(
    incident.avoidable.filter(({ isOrphaned }) => !isOrphaned),
    ({ type }) => factsOf(type).loss,
  );
  const named = (loss: Loss): Text => listOf(addressesOf(losing.get(loss) ?? []));
  const orphaned = incident.avoidable.filter(({ isOrphaned }) => isOrphaned);
  const hazards = [
    losing.has("data") && say`Data is lost with ${named("data")}.`,
    losing.has("public-ip") &&
      say`The public IP of ${named("public-ip")} is released for good; allow-lists that hold it stop working.`,
    losing.has("credentials") && say`The credentials in ${named("credentials")} stop working.`,
    orphaned.length > 0 &&
      say`${listOf(addressesOf(orphaned))} would be forgotten instead of destroyed. Such an object lives on with nobody to manage it, and its replacement can collide with its name or range.`,
    changedAddresses(matching, incident),
    heldRanges(matching, incident),
    subnetsInUse(matching, incident),
  ];
  return hazards.filter((hazard): hazard is Text => Array.isArray(hazard));
}

/** A rebuilt gateway takes the IP of its new position, and a rebuilt server a fresh one. */
function changedAddresses(matching: Matching, { avoidable }: Incident): Text | undefined {
  const changed = avoidable.filter((slot) => {
    const { kind } = factsOf(slot.type);
    const address = matching.links.from(slot).find(({ target }) => factsOf(target.type).loss === "public-ip")?.target;
    if (kind === "gateway") return address !== undefined && matching.isMoved(address) && !isDestroyed(address);
    return kind === "server" && oldValue(slot, ["public_ip"]) !== "";
  });
  return changed.length ? say`${listOf(addressesOf(changed))} would come back with another public IP.` : undefined;
}

function heldRanges(matching: Matching, { origins, avoidable }: Incident): Text | undefined {
  const involved = origins.flatMap(({ series }) => series?.news.filter(isSlot) ?? []);
  const wanted = unique([...involved, ...avoidable.map((slot) => matching.destinationOf(slot) ?? slot)]).filter(
    isCreated,
  );
  const holders = new Map<string, RangeIndex<Slot>>();
  const homeOf = (slot: Slot, side: typeof newValue): string =>
    `${slot.type} ${factsOf(slot.type).parent?.map((name) => side(slot, [name]))}`;
  const rangeOf = (slot: Slot, side: typeof newValue) =>
    factsOf(slot.type).kind === "subnet"
      ? [["cidr_block"], ["ip_cidr_range"], ["address_prefixes", 0]]
          .map((path) => parseRange(side(slot, path)))
          .find(Boolean)
      : undefined;
  for (const slot of unique([...avoidable, ...wanted]).filter(({ before }) => before)) {
    const range = rangeOf(slot, oldValue);
    if (range) cached(holders, homeOf(slot, oldValue), () => new RangeIndex<Slot>()).add(range, slot);
  }
  for (const slot of wanted) {
    const range = rangeOf(slot, newValue);
    const holder = range && holders.get(homeOf(slot, newValue))?.overlapping(range);
    if (!holder || (holder === slot && !slot.createsFirst)) continue;
    const outcome = slot.createsFirst
      ? say`With ${"create_before_destroy"} the cloud will refuse it`
      : words("The cloud refuses it until that one is gone");
    return say`The new ${slot.address} asks for a range that today's ${holder.address} still holds. ${outcome}, so the apply can stop halfway.`;
  }
  return undefined;
}

function subnetsInUse(matching: Matching, { avoidable }: Incident): Text | undefined {
  const subnets = new Set(avoidable.filter(({ type, isOrphaned }) => factsOf(type).kind === "subnet" && !isOrphaned));
  if (!subnets.size) return undefined;
  const tenants = avoidable.filter(
    (slot) =>
      factsOf(slot.type).kind === "server" && matching.links.from(slot).some(({ target }) => subnets.has(target)),
  );
  const known = tenants.length
    ? say`${listOf(addressesOf(tenants))} would go down with it, and anything`
    : words("Anything");
  return say`A subnet that is in use cannot be deleted. ${known} outside this plan with a network interface in it makes the apply hang, then fail.`;
}

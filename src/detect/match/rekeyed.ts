import { groupBy } from "../../base/collections.ts";
import { isCreated, isDestroyed, type Slot } from "../../plan/model.ts";
import { Companions } from "./companions.ts";
import { findLeavers } from "./leavers.ts";
import { changesKind, Likeness } from "./likeness.ts";
import type { Matching } from "./matching.ts";
import { Pairing } from "./pairing.ts";
import { findTwins, identifies, type Twins, variedAttributes } from "./twins.ts";

/** Finds objects that are deleted under one address and created again under another. */
export function findRekeyed(matching: Matching): void {
  // A slot is taken if a shift has a use for it. Stable keys that trade objects count as rekeyed too.
  const isLoose = (slot: Slot): boolean =>
    !matching.originAround(slot) && (slot.action !== "replace" || typeof slot.key === "string");
  const free = new Set(matching.plan.slots.filter((slot) => isCreated(slot) && isLoose(slot)));
  const lost = new Set(
    matching.plan.slots.filter(
      (slot) => isDestroyed(slot) && isLoose(slot) && !/tainted|request/.test(slot.reason ?? ""),
    ),
  );
  if (!lost.size || !free.size) return;

  const pairing = new Pairing(matching, lost, free);
  const isVaried = variedAttributes(matching);
  const likeness = new Likeness(matching);
  const leavers = findLeavers(matching, pairing);
  const staying = (twins: Twins): Twins => ({ ...twins, olds: twins.olds.filter((slot) => !leavers.has(slot)) });
  const alike = findTwins(matching, pairing, true).map(staying);
  // A tag often spells the key, and changes with it.
  const alikeButForTags = findTwins(matching, pairing, false).flatMap(({ olds, news, paths }): Twins[] => {
    const twins = { olds: olds.filter(({ after }) => !after), news: news.filter(({ before }) => !before), paths };
    return paths.some((path) => identifies(olds[0] as Slot, path)) ? [staying(twins)] : [];
  });
  const pairByValues = (twins: Twins): void => {
    const { paths } = twins;
    const [sample] = pairing.stillLost(twins.olds);
    if (!sample) return;
    const isIdentified = paths.some((path) => identifies(sample, path));
    if (!isIdentified && !paths.some((path) => isVaried(sample, path))) return;
    for (const [old, wanted] of unambiguousPairs(pairing, twins)) {
      if (!likeness.isSameByValues(old, wanted, paths)) continue;
      // A value that merely differs from the siblings' may just as well have been handed to a new member.
      pairing.pair(old, wanted, isIdentified || changesKind(old, wanted) ? "certain" : "likely");
    }
  };
  // An object that waits for its parent is paired in the next round.
  const untilSettled = (round: () => void): void => {
    for (let known = -1; known < pairing.pairs.length; ) {
      known = pairing.pairs.length;
      round();
    }
  };
  const byValues = (): void => untilSettled(() => [...alike, ...alikeButForTags].forEach(pairByValues));
  byValues();
  const companions = new Companions(matching, pairing);
  untilSettled(() => {
    companions.spread();
    byValues();
    companions.spread();
    for (const twins of alike) pairInOrder(pairing, twins, likeness);
  });
}

/** Look-alikes are told apart by what stays of their address. */
const CLUES: ((slot: Slot) => string)[] = [
  ({ address }) => address,
  ({ name, key, module }) => `${name} ${key} ${module.key}`,
  ({ name, key }) => `${name} ${key}`,
  ({ name, module }) => `${name} ${module.key}`,
  () => "",
];

/** Lazy, so that each clue sees only what the caller has left unpaired. */
function* unambiguousPairs(pairing: Pairing, { olds, news }: Twins): Generator<[Slot, Slot]> {
  for (const clue of CLUES) {
    const wanted = groupBy(pairing.stillFree(news), clue);
    for (const [key, [old, ...rivals]] of groupBy(pairing.stillLost(olds), clue)) {
      const [slot, ...others] = wanted.get(key) ?? [];
      if (old && slot && !rivals.length && !others.length) yield [old, slot];
    }
  }
}

/** Objects with nothing to tell them apart, in a block that changes its kind of key or its module. */
function pairInOrder(pairing: Pairing, { olds, news }: Twins, likeness: Likeness): void {
  const wanted = groupBy(pairing.stillFree(news), ({ name }) => name);
  for (const [name, lost] of groupBy(pairing.stillLost(olds), ({ name }) => name)) {
    const slots = wanted.get(name) ?? [];
    for (const [i, old] of lost.slice(0, slots.length).entries()) {
      const slot = slots[i] as Slot;
      const isWholeBlock = old.block === slot.block && lost.length === slots.length;
      if (likeness.isSameByPlace(old, slot)) pairing.pair(old, slot, isWholeBlock ? "certain" : "likely");
    }
  }
}

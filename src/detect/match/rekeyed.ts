import { append, cached, groupBy } from "../../base/collections.ts";
import type { Key, ModuleInstance } from "../../plan/address.ts";
import { isCreated, isDestroyed, type Slot } from "../../plan/model.ts";
import type { Confidence, Origin } from "../incident.ts";
import type { Rule } from "../rules.ts";
import { changesKind, type Group, identifies, LookAlikes, placeOf } from "./look-alikes.ts";
import type { Matcher } from "./matcher.ts";

/** Look-alikes are told apart by what stays of their address. */
const CLUES: ((slot: Slot) => string)[] = [
  ({ address }) => address,
  ({ name, key, module }) => `${name} ${key} ${module.key}`,
  ({ name, key }) => `${name} ${key}`,
  ({ name, module }) => `${name} ${module.key}`,
  () => "",
];

/** Finds objects that are deleted under one address and created again under another: by values, by member, by order. */
export function findRekeyed(matcher: Matcher): void {
  const { matching, signs } = matcher;
  // A slot is taken if a shift has a use for it. Stable keys that trade objects count as rekeyed too.
  const loose = matching.plan.slots.filter(
    (slot) =>
      (isCreated(slot) || isDestroyed(slot)) &&
      (slot.action !== "replace" || typeof slot.key === "string") &&
      !matching.originAround(slot),
  );
  const lost = new Set(loose.filter((slot) => isDestroyed(slot) && !/tainted|request/.test(slot.reason ?? "")));
  const free = new Set(loose.filter(isCreated));
  if (!lost.size || !free.size) return;
  const lookAlikes = new LookAlikes(matching, [...lost], [...free]);
  for (const slot of loose.filter((one) => lookAlikes.keepsItsKey(one)))
    for (const open of [lost, free]) open.delete(slot);
  const left = (slots: Slot[] | undefined, open: Set<Slot>): Slot[] => (slots ?? []).filter((slot) => open.has(slot));

  const pairs: [old: Slot, wanted: Slot][] = [];
  const origins = new Map<string, Origin>();
  const pair = (old: Slot, wanted: Slot, confidence: Confidence, rule: Rule, leader?: Origin): void => {
    lost.delete(old);
    free.delete(wanted);
    // The same object in the same slot is replaced for some other reason.
    if (old === wanted) return;
    matcher.send(old, wanted);
    pairs.push([old, wanted]);
    const change =
      old.module === wanted.module
        ? `${old.module.address} ${old.name} ${wanted.name}`
        : `${old.module.path} ${wanted.module.path}`;
    const first: Origin = {
      cause: "rekeyed",
      confidence,
      because: [{ rule, block: old.block }],
      sources: [],
      slot: old,
    };
    const origin = cached(origins, `${change} ${confidence}`, () => first);
    signs.origins.set(old, origin);
    if (leader) signs.joins.push([leader, origin]);
  };

  const pairByValues = ({ olds, news, paths }: Group): void => {
    const [sample] = left(olds, lost);
    const isIdentified = sample !== undefined && paths.some((path) => identifies(sample, path));
    if (!sample || !(isIdentified || paths.some((path) => lookAlikes.isVaried(sample, path)))) return;
    for (const clue of CLUES) {
      const wanted = groupBy(left(news, free), clue);
      for (const [key, [old, ...rivals]] of groupBy(left(olds, lost), clue)) {
        const [slot, ...others] = wanted.get(key) ?? [];
        if (!old || !slot || rivals.length || others.length || !lookAlikes.isSameByValues(old, slot, paths)) continue;
        // A value that merely differs from the siblings' may just as well have been handed to a new member.
        pair(old, slot, isIdentified || changesKind(old, slot) ? "certain" : "likely", "same-values");
      }
    }
  };

  const pairInOrder = ({ olds, news }: Group): void => {
    const wanted = groupBy(left(news, free), ({ name }) => name);
    for (const [name, own] of groupBy(left(olds, lost), ({ name }) => name)) {
      const slots = wanted.get(name) ?? [];
      for (const [i, old] of own.slice(0, slots.length).entries()) {
        const slot = slots[i] as Slot;
        const isWholeBlock = old.block === slot.block && own.length === slots.length;
        if (lookAlikes.isSameByPlace(old, slot)) pair(old, slot, isWholeBlock ? "certain" : "likely", "same-place");
      }
    }
  };

  const moved = matching.plan.slots.filter(({ justMoved }) => justMoved);
  const neighbours = new Map<Slot, Slot[]>();
  for (const slot of [...lost, ...moved]) {
    for (const { target } of matching.links.from(slot)) {
      append(neighbours, slot, target);
      append(neighbours, target, slot);
    }
  }
  const lostAt = groupBy(lost, ({ module, key }) => placeOf(module, key));
  const lostIn = groupBy(lost, ({ module }) => module);
  const freeAt = groupBy(free, ({ type, module, key }) => `${type} ${placeOf(module, key)}`);

  /**
   * Rule of thumb `rest-of-member`: an object without an identity goes where the rest of its member goes. A linked one
   * may have been renamed as well; one that only shares a key has to keep its name.
   *
   *     resource "aws_route_table" "private" { for_each = aws_subnet.private }    # both were counted
   */
  const bring = (
    slot: Slot,
    module: ModuleInstance,
    key: Key,
    leader: Origin | undefined,
    needsName: boolean,
  ): void => {
    if (slot.action !== "delete" || !lost.has(slot) || !matching.uses("rest-of-member")) return;
    const open = left(freeAt.get(`${slot.type} ${placeOf(module, key)}`), free).filter(
      ({ action }) => action === "create",
    );
    const wanted = open.find(({ name }) => name === slot.name) ?? (needsName || open.length > 1 ? undefined : open[0]);
    if (wanted) pair(slot, wanted, leader?.confidence ?? "certain", "rest-of-member", leader);
  };
  let followed = 0;
  const bringMembers = (): void => {
    for (; followed < pairs.length; followed++) {
      const [old, { module, key }] = pairs[followed] as [Slot, Slot];
      const leader = signs.origins.get(old);
      for (const slot of neighbours.get(old) ?? [])
        bring(slot, module, slot.key === old.key ? key : slot.key, leader, false);
      for (const slot of (old.key !== key && lostAt.get(placeOf(old.module, old.key))) || [])
        bring(slot, module, key, leader, true);
      if (old.module === module) continue;
      for (const slot of lostIn.get(old.module) ?? []) bring(slot, module, slot.key, leader, true);
      lostIn.delete(old.module);
    }
  };

  const alike = lookAlikes.groups(true);
  // A tag often spells the key, and changes with it.
  const alikeButForTags = lookAlikes
    .groups(false)
    .filter(({ olds, paths }) => paths.some((path) => identifies(olds[0] as Slot, path)))
    .map(({ olds, news, paths }) => ({
      olds: olds.filter(({ after }) => !after),
      news: news.filter(({ before }) => !before),
      paths,
    }));
  // An object that waits for its parent is paired in the next round.
  const untilSettled = (round: () => void): void => {
    for (let known = -1; known < pairs.length; round()) known = pairs.length;
  };
  const byValues = (): void => untilSettled(() => [...alike, ...alikeButForTags].forEach(pairByValues));
  byValues();
  // The author's own moved blocks show where the objects belong that they forgot.
  for (const slot of moved)
    for (const one of neighbours.get(slot) ?? [])
      if (typeof one.key !== typeof slot.key) bring(one, slot.module, slot.key, undefined, true);
  untilSettled(() => {
    bringMembers();
    byValues();
    bringMembers();
    alike.forEach(pairInOrder);
  });
}

import { Declined } from "../../base/errors.ts";
import { asLookup, attributeOf, constantOf } from "../../hcl/parse/ast.ts";
import { behind, type Reading, readingOf } from "../../hcl/references.ts";
import type { Site } from "../../hcl/tree.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { at, type Context } from "../context.ts";
import type { NewKeys } from "../from-plan/moves.ts";
import type { Movers } from "../keys/companions.ts";
import type { Task } from "../task.ts";

/** A pick that gives a block its key, as in `for_each = toset([local.zones[0]])`, and the member that it picks today. */
export interface KeyPick {
  block: string;
  site: Site;
  calls: Site[];
  module: ModuleInstance;
  reading: Reading;
  member: string;
}

/** Once such a pick is pinned, the instance that the plan would create has the old key, and the old object stays in it. */
export function pinPickedKeys(context: Context, tasks: Task[], movers: Movers, newKeys: NewKeys): KeyPick[] {
  const lost = tasks
    .flatMap(({ incident }) => incident.origins)
    .flatMap(({ cause, slot, path }) => (cause === "positional-pick" && path?.[0] === "for_each" && slot) || []);
  return lost.map((slot) => {
    const site = context.siteOf(slot.block);
    const created = context.detection.matching
      .slotsOfBlock(slot.block)
      .filter(({ module, before }) => module === slot.module && !before);
    for (const wanted of created) {
      const pick = pickBetween(context, site, slot, wanted);
      if (!pick) continue;
      newKeys.set(wanted, slot.key);
      movers.send(slot, wanted);
      return pick;
    }
    throw new Declined(`it cannot find the pick that gives ${site.name} (${at(site.file, site.block)}) its key`);
  });
}

function pickBetween(context: Context, site: Site, slot: Slot, wanted: Slot): KeyPick | undefined {
  const scope = context.scopeOf(slot.module);
  const repetition = attributeOf(site.block, "for_each");
  for (const reading of scope && repetition ? behind(readingOf(site, repetition.expr)) : []) {
    const lookup = asLookup(reading.expr);
    if (!scope || !lookup || typeof constantOf(lookup.key) !== "number") continue;
    const [picked, list] = [scope.evaluate(reading.expr), scope.evaluate(lookup.list)];
    const member = (Array.isArray(list) ? list : []).find(
      (one) => typeof one === "string" && String(wanted.key).replace(String(picked), () => one) === slot.key,
    );
    if (typeof member === "string" && !context.plan.secrets.hidesText(member))
      return { block: slot.block, site, calls: scope.calls, module: slot.module, reading, member };
  }
  return undefined;
}

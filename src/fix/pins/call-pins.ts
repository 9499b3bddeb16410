import { groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { pathId, pathName } from "../../detect/objects/features.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { sameValue } from "../../hcl/evaluate/value.ts";
import { attributeOf, repetitionOf } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { type Json, type Path, stringsIn, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { StalePlan } from "../freshness.ts";
import type { Assignment } from "../from-plan/pins.ts";
import { hclValue } from "../keys/snippets.ts";
import { addArgument } from "./declarations.ts";

/** cloudposse/dynamic-subnets computes its ranges inside, and takes fixed ones for both tiers at once. */
const DYNAMIC_SUBNETS = /cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/;
const DYNAMIC_INPUTS = new Map([
  ["cidr_block", "ipv4_cidrs"],
  ["ipv6_cidr_block", "ipv6_cidrs"],
]);

/** Pins values of a registry or git module on its call, in the inputs that the planned values come from. */
export function pinOnCalls(context: Context, assignments: Assignment[], edits: Edits): void {
  const { configuration, secrets } = context.plan;
  for (const [module, own] of groupBy(assignments, ({ slot }) => slot.module)) {
    const { module: outermost, source } = configuration.foreignCall(module) ?? { module, source: "" };
    const call = context.siteOf(outermost.path);
    const scope = context.scopeOf(outermost.parent as ModuleInstance);
    if (!scope || repetitionOf(call.block) || !context.isPrivate(call.module)) {
      throw new Declined(`${outermost.path} has several instances, whose values cannot be pinned on one call`);
    }
    const listOf = (block: string, path: Path, isPinned: boolean): Json[] => {
      const slots = context.detection.matching
        .slotsOfBlock(block)
        .filter((slot) => slot.module === module && slot.after);
      const pinOf = (slot: Slot): Json =>
        (isPinned ? own.find((one) => one.slot === slot && pathId(one.path) === pathId(path))?.value : undefined) ??
        valueAt(slot.after, path) ??
        null;
      const values = slots.sort((a, b) => Number(a.key) - Number(b.key)).map(pinOf);
      if (!stringsIn(values).every((text) => secrets.allows(block, path, text))) {
        throw new Declined(`the ${pathName(path)} of ${block} has to be pinned, and is sensitive`);
      }
      return values;
    };
    for (const [, [{ slot, path }]] of groupBy(own, (one) => `${one.slot.block} ${pathId(one.path)}`) as Map<
      string,
      [Assignment]
    >) {
      const input = DYNAMIC_SUBNETS.test(source) ? DYNAMIC_INPUTS.get(String(path[0])) : undefined;
      if (input) {
        const tier = (name: string, isPinned: boolean): Json[] =>
          listOf(`${module.path}.aws_subnet.${name}`, path, isPinned);
        const given = attributeOf(call.block, input);
        const planned = [{ private: tier("private", false), public: tier("public", false) }];
        if (given && !sameValue(scope.evaluate(given.expr), planned))
          throw new StalePlan(`${input} of ${call.name} has changed`);
        setInput(
          edits,
          call,
          input,
          `[{\n  private = ${hclValue(tier("private", true))}\n  public = ${hclValue(tier("public", true))}\n}]`,
        );
        continue;
      }
      const [planned, pinned] = [listOf(slot.block, path, false), listOf(slot.block, path, true)];
      const holding = (values: Json[]): string[] =>
        call.block.attributes.filter(({ expr }) => sameValue(scope.evaluate(expr), values)).map(({ name }) => name);
      const [name, ...others] = holding(planned);
      if (!name && holding(pinned).length) throw new StalePlan(`${call.name} is pinned already`);
      // A zone list feeds every tier, so it cannot be changed for one.
      if (!name || others.length || /zone/.test(pathName(path)))
        throw new Declined(`no input of ${call.name} sets just the ${pathName(path)} of ${slot.block}`);
      setInput(edits, call, name, hclValue(pinned));
    }
  }
}

function setInput(edits: Edits, call: Site, name: string, value: string): void {
  const given = attributeOf(call.block, name);
  if (given) edits.replace(call.file.path, given.expr, value.replaceAll("\n", "\n  "));
  else addArgument(edits, call, name, value, "Pinned, so that they no longer follow the number or order of zones.");
}

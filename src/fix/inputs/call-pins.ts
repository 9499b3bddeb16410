import { groupBy } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import { parseRange } from "../../base/ranges.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { sameValue } from "../../hcl/evaluate/value.ts";
import { attributeOf } from "../../hcl/parse/ast.ts";
import { pathId, pathName } from "../../objects/features.ts";
import { lineage } from "../../plan/address.ts";
import { canonical, type Json, stringsIn, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { StalePlan } from "../freshness.ts";
import type { Assignment } from "../from-plan/pins.ts";
import { hclValue } from "../keys/snippets.ts";
import { callAround, type ForeignCall, setInput } from "./calls.ts";
import { type Filling, fixedValues } from "./fixed-values.ts";
import type { Goal } from "./marks.ts";
import { writeMemberTable } from "./member-table.ts";
import type { Filler } from "./openings.ts";

/** Pins values of a registry or git module on its call, in the inputs that set them. */
export function pinOnCalls(context: Context, assignments: Assignment[], edits: Edits): void {
  const { configuration } = context.plan;
  for (const own of groupBy(assignments, ({ slot }) => configuration.foreignCall(slot.module)?.module).values()) {
    const call = callAround(context, (own[0] as Assignment).slot.module);
    const goals = goalsOf(context, call, own);
    // A zone list feeds every tier, so it cannot be changed for one.
    const zone = goals.find(({ path }) => /zone/.test(pathName(path)));
    if (zone) throw unreached(call, zone);
    if (!call.inside) {
      pinUnseen(call, goals, edits);
      continue;
    }
    const fillings = fixedValues(context, call, call.inside, goals);
    if (!Array.isArray(fillings)) throw unreached(call, fillings);
    if (!fillings.length && goals.some(({ isPinned }) => isPinned))
      throw new StalePlan(`${call.site.name} is pinned already`);
    writeFillings(context, call, fillings, goals[0] as Goal, edits);
  }
}

const COMMENT = "Pinned, so that they no longer follow the number or order of members. A new member needs its own.";

function writeFillings(
  context: Context,
  call: ForeignCall,
  fillings: Filling[],
  { path, value }: Goal,
  edits: Edits,
): void {
  const lists = new Map(fillings.map((filling) => [filling, filling.marks.lists()]));
  const noun = parseRange(value) ? "range" : pathName(path);
  const tabled = writeMemberTable(context, call, [...lists.values()].flat(), noun, edits);
  for (const [{ opening, marks }, own] of lists) {
    const fill: Filler = (gap, kind) => {
      const list = own.find(({ name }) => name === gap);
      return (list && tabled.get(list)) ?? marks.filling(gap, kind);
    };
    opening.write(edits, fill, tabled.size && own.length ? undefined : COMMENT);
  }
}

const unreached = ({ site }: ForeignCall, { slot, path }: Goal): Declined =>
  new Declined(`no input of ${site.name} sets just the ${pathName(path)} of ${slot.block}`);

/** An input may feed more than the pinned blocks, so every object of the same type in the call has a goal. */
function goalsOf({ plan }: Context, call: ForeignCall, assignments: Assignment[]): Goal[] {
  const wanted = plan.slots.filter(({ after, module }) => after && lineage(module).includes(call.module));
  const goals = [...groupBy(assignments, ({ slot, path }) => `${slot.type} ${pathId(path)}`).values()].flatMap(
    (own) => {
      const [{ slot: sample, path }] = own as [Assignment];
      const pinned = new Map(own.map(({ slot, value }) => [slot, value]));
      return wanted.flatMap((slot): Goal[] => {
        const planned = valueAt(slot.after, path);
        const value = slot.type === sample.type ? (pinned.get(slot) ?? planned) : undefined;
        return value ? [{ slot, path, value, isPinned: canonical(value) !== canonical(planned) }] : [];
      });
    },
  );
  const hidden = goals.find(({ slot, path, value }) =>
    stringsIn(value).some((text) => !plan.secrets.allows(slot.block, path, text)),
  );
  if (hidden)
    throw new Declined(`the ${pathName(hidden.path)} of ${hidden.slot.block} has to be pinned, and is sensitive`);
  return goals;
}

/** cloudposse/dynamic-subnets computes its ranges inside, and takes fixed ones for both tiers at once. */
const DYNAMIC_SUBNETS = /cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/;
const DYNAMIC_INPUTS = new Map([
  ["cidr_block", "ipv4_cidrs"],
  ["ipv6_cidr_block", "ipv6_cidrs"],
]);

/** Without the module's source, a pin goes into the one input that lists the planned values. */
function pinUnseen(call: ForeignCall, goals: Goal[], edits: Edits): void {
  const { site, scope, source } = call;
  const listsOf = (own: Goal[]): { planned: Json[]; pinned: Json[] } => {
    const sorted = own.toSorted((a, b) => Number(a.slot.key) - Number(b.slot.key));
    return {
      planned: sorted.map(({ slot, path }) => valueAt(slot.after, path) ?? null),
      pinned: sorted.map(({ value }) => value),
    };
  };
  const holding = (values: Json[]): string[] =>
    site.block.attributes.filter(({ expr }) => sameValue(scope.evaluate(expr), values)).map(({ name }) => name);
  for (const own of groupBy(goals, ({ slot, path }) => `${slot.block} ${pathId(path)}`).values()) {
    const goal = own.find(({ isPinned }) => isPinned);
    if (!goal) continue;
    const input = DYNAMIC_SUBNETS.test(source) ? DYNAMIC_INPUTS.get(String(goal.path[0])) : undefined;
    if (input) {
      const tier = (name: string): ReturnType<typeof listsOf> =>
        listsOf(goals.filter(({ slot, path }) => slot.name === name && path[0] === goal.path[0]));
      const [inner, outer] = [tier("private"), tier("public")];
      const given = attributeOf(site.block, input);
      if (given && !sameValue(scope.evaluate(given.expr), [{ private: inner.planned, public: outer.planned }]))
        throw new StalePlan(`${input} of ${site.name} has changed`);
      setInput(
        edits,
        site,
        input,
        `[{\n  private = ${hclValue(inner.pinned)}\n  public = ${hclValue(outer.pinned)}\n}]`,
      );
      continue;
    }
    const { planned, pinned } = listsOf(own);
    const [name, ...others] = holding(planned);
    if (!name && holding(pinned).length) throw new StalePlan(`${site.name} is pinned already`);
    if (!name || others.length)
      throw new Declined(
        `${unreached(call, goal).message}, as far as can be told before terraform init has downloaded it`,
      );
    setInput(edits, site, name, hclValue(pinned));
  }
}

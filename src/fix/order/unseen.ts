import { Declined } from "../../base/errors.ts";
import type { Incident } from "../../detect/incident.ts";
import { sameValue, type Value } from "../../hcl/evaluate/value.ts";
import { type Attribute, nameOf } from "../../hcl/parse/ast.ts";
import { readingOf, throughLocals } from "../../hcl/references.ts";
import { isTag } from "../../objects/features.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import { at, type Context } from "../context.ts";
import { shiftingSeries } from "../from-plan/moves.ts";
import { safeOrder } from "../from-plan/safe-order.ts";
import { originOf } from "../variables.ts";
import { type Reordering, writtenAt } from "./written-lists.ts";

/** The order for a module that has not been downloaded: that of the plan, for the inputs that list the planned values. */
export function reorderUnseen(context: Context, incident: Incident): Reordering[] {
  const { matching } = context.detection;
  const all = shiftingSeries(incident);
  const order = safeOrder(matching, incident);
  const foreign = all.map((series) => context.plan.configuration.foreignCall(series.module)).find(Boolean)?.module;
  const scope = foreign && context.scopeOf(foreign.parent as ModuleInstance);
  if (!order || !foreign || !scope) throw new Declined("no order of the list leaves every kept member in place");
  const call = context.siteOf(foreign.path);
  const identity = all.flatMap((series) => matching.identityOf(series));
  const lists = ({ expr }: Attribute, news: (string | undefined)[]): boolean =>
    sameValue(scope.evaluate(expr), news as string[]);
  const inputs = call.block.attributes.filter((input) => identity.some(({ news }) => lists(input, news)));
  const unexplained = identity
    .filter(({ sample, path, targets }) => !targets && !isTag(path) && matching.forces(sample.type, path))
    .find(({ news }) => !inputs.some((input) => lists(input, news)));
  if (unexplained) throw new Declined(`no input of ${call.name} lists the planned ${unexplained.path[0]} values`);
  return inputs.map(({ name, expr: given }): Reordering => {
    const { expr, file, module } = throughLocals(readingOf(call, given));
    const variable = scope.caller ? undefined : /^var\.(.+)/.exec(nameOf(expr) ?? "")?.[1];
    const place = variable ? originOf(context, variable) : { path: file.path, expr };
    const values = scope.evaluate(given) as Value[];
    const label = variable ? `var.${variable}` : `${call.name}.${name}`;
    const list = place?.expr && context.isPrivate(module) && writtenAt(context, label, values, place.path, place.expr);
    if (!list)
      throw new Declined(`the list at ${at(call.file, given)} is not written out in a way that it can reorder`);
    return [list, order];
  });
}

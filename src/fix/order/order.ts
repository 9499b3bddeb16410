import { Declined } from "../../base/errors.ts";
import type { Incident, Origin } from "../../detect/incident.ts";
import { isTag } from "../../detect/objects/features.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { sameValue } from "../../hcl/evaluate/value.ts";
import { attributeOf, type Expr } from "../../hcl/parse/ast.ts";
import { type Reading, readingOf, siteNamedBy, throughLocals } from "../../hcl/references.ts";
import { textOf } from "../../hcl/tree.ts";
import type { ModuleInstance } from "../../plan/address.ts";
import { asList, canonical, valueAt } from "../../plan/values.ts";
import { at, type Context } from "../context.ts";
import { StalePlan } from "../freshness.ts";
import { shiftingSeries } from "../from-plan/moves.ts";
import { safeOrder } from "../from-plan/safe-order.ts";
import { locate } from "../pins/pin-places.ts";

/** Puts the lists that a registry module is given into the order that destroys nothing. */
export function reorderInputs(context: Context, incident: Incident, edits: Edits): void {
  const { matching } = context.detection;
  const all = shiftingSeries(incident);
  const order = safeOrder(matching, incident);
  const foreign = all.map((series) => context.plan.configuration.foreignCall(series.module)).find(Boolean)?.module;
  const scope = foreign && context.scopeOf(foreign.parent as ModuleInstance);
  if (!order || !foreign || !scope) throw new Declined("no order of the list leaves every kept member in place");
  const call = context.siteOf(foreign.path);
  const identity = all.flatMap((series) => matching.identityOf(series));
  const inputs = call.block.attributes.filter(({ expr }) =>
    identity.some(({ news }) => sameValue(scope.evaluate(expr), news as string[])),
  );
  const forcing = identity.filter(
    ({ sample, path, targets }) => !targets && !isTag(path) && matching.forces(sample.type, path),
  );
  const unexplained = forcing.find(
    ({ news }) => !inputs.some(({ expr }) => sameValue(scope.evaluate(expr), news as string[])),
  );
  if (unexplained) throw new Declined(`no input of ${call.name} lists the planned ${unexplained.path[0]} values`);
  for (const { expr } of inputs) permute(context, scope, readingOf(call, expr), order, edits);
}

/** Restores the order of a list argument that holds the same members as before. */
export function restoreOrder(context: Context, { slot, path }: Origin, edits: Edits): void {
  if (!slot || !path) return;
  const site = context.siteOf(slot.block);
  const [scope, found] = [context.scopeOf(slot.module), locate(site.block, path)];
  if (!scope || !found) throw new Declined(`it cannot find where ${slot.address} sets ${path[0]}`);
  if (!sameValue(scope.evaluate(found.expr), valueAt(slot.after, path))) {
    const isRestored = sameValue(scope.evaluate(found.expr), valueAt(slot.before, path));
    throw isRestored
      ? new StalePlan(`the order in ${slot.address} is restored already`)
      : new Declined(`it cannot follow the ${path[0]} of ${slot.address}`);
  }
  const now: (string | undefined)[] = asList(valueAt(slot.after, path)).map(canonical);
  const order = asList(valueAt(slot.before, path)).map((member) => {
    const position = now.indexOf(canonical(member));
    now[position] = undefined;
    return position;
  });
  permute(context, scope, readingOf(site, found.expr), order, edits);
}

function permute(context: Context, scope: Scope, start: Reading, order: number[], edits: Edits): void {
  let reading = throughLocals(start);
  const variable = siteNamedBy(reading);
  const fallback = variable?.block.type === "variable" && attributeOf(variable.block, "default");
  const given = scope.evaluate(start.expr);
  if (
    variable &&
    fallback &&
    !scope.caller &&
    JSON.stringify(scope.evaluate(fallback.expr)) === JSON.stringify(given)
  ) {
    reading = readingOf(variable, fallback.expr);
  }
  const { expr, file } = reading;
  // A comment beside an entry would stay behind when the entry moves.
  if (
    expr.kind !== "tuple" ||
    expr.items.length !== order.length ||
    /#|\/\/|\/\*/.test(textOf(file, expr).replace(/"[^"]*"/g, "")) ||
    !context.isPrivate(reading.module)
  ) {
    throw new Declined(`the list at ${at(start.file, start.expr)} is not written out in a way that it can reorder`);
  }
  for (const [i, item] of expr.items.entries())
    edits.replace(file.path, item, textOf(file, expr.items[order[i] as number] as Expr));
}

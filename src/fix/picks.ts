import { hclString } from "../base/quoting.ts";
import { oldValue, roleOf } from "../detect/objects/features.ts";
import type { Edits } from "../hcl/edit/edits.ts";
import { entries, isMap, sameValue } from "../hcl/evaluate/value.ts";
import { asLookup, namesIn, repetitionOf, walk } from "../hcl/parse/ast.ts";
import { valueAt } from "../plan/values.ts";
import type { Context } from "./context.ts";
import type { Doubt } from "./rehearsal.ts";

/** Points a pick such as `ids[0]` or `x[keys(y)[0]]` back at what it picks today. Gives false if there is no such pick. */
export function repoint(context: Context, { slot, path, spot, expr }: Doubt, edits: Edits): boolean {
  // A zone or a name that the change asks for is not ours to take back.
  if (!spot || !expr || /^(zone|name)$/.test(roleOf(slot.type, path, oldValue(slot, path)))) return false;
  const { scope, site, instance } = spot;
  const isOnlyInstance = !repetitionOf(site.block) || scope.instances(site)?.length === 1;
  if (!context.isPrivate(context.tree.moduleAt(site.module.dir))) return false;
  for (const part of walk(expr)) {
    const lookup = asLookup(part);
    if (!lookup || (!isOnlyInstance && namesIn(part).some((name) => /^(count|each)\./.test(name)))) continue;
    const collection = scope.evaluate(lookup.list, instance);
    if (!Array.isArray(collection) && !isMap(collection)) continue;
    for (const [key, member] of entries(collection)) {
      if (!sameValue(scope.evaluate(expr, instance, new Map([[part, member]])), valueAt(slot.before, path))) continue;
      // A plain value is written out, which holds through any later reordering. An ID never is.
      const isPlainValue = typeof member === "string" && !context.detection.matching.links.ownerOf(member);
      const text = isPlainValue ? member : String(key);
      if (!context.plan.secrets.allows(slot.block, path, text)) return false;
      edits.replace(
        site.file.path,
        isPlainValue ? part : lookup.key,
        isPlainValue || typeof key === "string" ? hclString(text) : text,
      );
      return true;
    }
  }
  return false;
}

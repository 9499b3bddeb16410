import { allDifferent } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Incident } from "../../detect/incident.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import { isKnown, sameValue } from "../../hcl/evaluate/value.ts";
import { constantOf } from "../../hcl/parse/ast.ts";
import { behind, type Reading, readingOf, siteNamedBy, throughLocals } from "../../hcl/references.ts";
import { stringsIn } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { hclValue } from "../keys/snippets.ts";
import { findLeadingMembers } from "../pins/leading-members.ts";
import { callAround } from "./calls.ts";

/** A list that a lookup fills, and the members to be written in its place. */
export interface FixedLookup {
  lookup: string;
  members: string[];
  write(edits: Edits): void;
}

/**
 * Nobody edited a list such as `slice(data.aws_availability_zones.all.names, 0, 3)`: the lookup answers differently. So
 * the members that are in use are written out, and those that a longer answer adds go last.
 */
export function findFixedLookup(context: Context, incident: Incident): FixedLookup {
  const { matching } = context.detection;
  const { secrets, configuration } = context.plan;
  for (const series of incident.origins.flatMap((origin) => origin.series ?? [])) {
    if (!configuration.foreignCall(series.module)) continue;
    const { site, scope } = callAround(context, series.newModule);
    for (const { expr } of site.block.attributes) {
      const given = scope.evaluate(expr);
      if (!Array.isArray(given)) continue;
      const column = matching.columns(series).find(({ news }) => sameValue(given, news as string[]));
      const list = throughLocals(readingOf(site, expr, scope.calls));
      const lookup = behind(list).find(
        (part) => part.module === list.module && siteNamedBy(part)?.block.type === "data",
      );
      if (!column || !lookup || !allDifferent(column.olds) || !isFromLookupAlone(list)) continue;
      const { olds, news, sample, path } = column;
      const answer = scope.evaluate(lookup.expr);
      const offered = new Set(isKnown(answer) ? stringsIn(answer) : []);
      const added = (news as string[]).filter((member) => !olds.includes(member));
      const members = [...olds, ...added].slice(0, news.length);
      const holds = news.length >= olds.length && olds.every((member) => offered.has(member));
      if (holds && !sameValue(given, members) && members.every((member) => secrets.allows(sample.block, path, member)))
        return {
          lookup: siteNamedBy(lookup)?.name ?? "",
          members,
          write: (edits) => edits.replace(list.file.path, list.expr, hclValue(members)),
        };
    }
  }
  const own = findLeadingMembers(context, incident);
  if (own) return own;
  throw new Declined("no lookup lies behind the list");
}

/** Only "all" or "the first N" of an answer. A list that is filtered or chosen otherwise may have been changed on purpose. */
const isFromLookupAlone = (list: Reading): boolean =>
  behind(list).every(({ expr }) => {
    if (expr.kind !== "call") return !["tuple", "conditional", "for"].includes(expr.kind);
    return expr.name === "slice" ? constantOf(expr.args[1]) === 0 : /^(sort|tolist|min|length)$/.test(expr.name);
  });

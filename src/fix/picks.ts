import { allDifferent, groupBy, present, unique } from "../base/collections.ts";
import { hclString } from "../base/quoting.ts";
import type { Edits } from "../hcl/edit/edits.ts";
import type { Scope, Spot } from "../hcl/evaluate/scope.ts";
import { entries, isMap, sameValue, type Value } from "../hcl/evaluate/value.ts";
import { asLookup, constantOf, type Expr, nameOf, namesIn, walk } from "../hcl/parse/ast.ts";
import { isBound, readingOf } from "../hcl/references.ts";
import { type Site, textOf } from "../hcl/tree.ts";
import { oldValue, pathName, roleOf } from "../objects/features.ts";
import { stringsIn, valueAt } from "../plan/values.ts";
import type { Context } from "./context.ts";
import { nameLists } from "./keys/name-lists.ts";
import { parseSnippet } from "./keys/snippets.ts";
import { allUses } from "./keys/uses.ts";
import { joinNames, nounOfBlock, nounOfEntry, plural, spokenNoun } from "./names.ts";
import { type Row, Tables } from "./pins/tables.ts";
import type { Doubt } from "./rehearsal/rehearsal.ts";
import { Writing } from "./writing.ts";

type Placed = Doubt & { spot: Spot; expr: Expr };

/** A lookup such as `ids[0]` or `element(ids, count.index)`, with the key that each doubted instance needs in it. */
interface Pick {
  whole: Expr;
  list: Expr;
  key: Expr;
  site: Site;
  doubts: Placed[];
  wanted: (string | number)[];
}

/**
 * Points picks back at what they pick today, on the source as the fix has left it. A pick is pinned to a name, so that it
 * holds through later changes too, and an instance without a pin picks as before. Gives false if there is no such pick.
 */
export function repairPicks(context: Context, doubts: Doubt[], edits: Edits): boolean {
  // A zone or a name that the change asks for is not ours to take back.
  const isRepairable = (doubt: Doubt): doubt is Placed =>
    !!doubt.spot &&
    !!doubt.expr &&
    !doubt.spot.site.module.isDownloaded &&
    !/^(zone|name)$/.test(roleOf(doubt.slot.type, doubt.path, oldValue(doubt.slot, doubt.path)));
  const picks = [...groupBy(doubts.filter(isRepairable), ({ expr }) => expr).values()].map(pickBehind).filter(present);
  if (!picks.length) return false;
  const writing = new Writing((picks[0] as Pick).doubts[0]?.spot.scope.tree ?? context.tree);
  const tables = new Tables(context, writing, () => false);
  const repaired = picks.filter((pick) => {
    const repair = repairOf(context, tables, pick);
    if (repair) writing.edits.replace(pick.site.file.path, repair.at, repair.text);
    return repair;
  });
  edits.include(writing.finish());
  return repaired.length > 0;
}

/** The innermost lookup in which another key would give every doubted instance the value that it has. */
function pickBehind(doubts: Placed[]): Pick | undefined {
  const [{ expr, spot }] = doubts as [Placed];
  for (const whole of walk(expr).reverse()) {
    const lookup = asLookup(whole);
    // A loop variable takes many values, for which no one pin can stand.
    const readsLoop = walk(whole).some(
      (part) => isBound(part, spot.site.module) && !/^(count|each)\./.test(nameOf(part.parent ?? part) ?? ""),
    );
    if (!lookup || readsLoop) continue;
    const wanted = doubts.map(({ slot, path, spot: { scope, instance } }) => {
      const collection = scope.evaluate(lookup.list, instance);
      const gives = ([, member]: [unknown, Value]): boolean =>
        sameValue(scope.evaluate(expr, instance, new Map([[whole, member]])), valueAt(slot.before, path));
      return Array.isArray(collection) || isMap(collection) ? entries(collection).find(gives)?.[0] : undefined;
    });
    if (wanted.every(present)) return { whole, ...lookup, site: spot.site, doubts, wanted };
  }
  return undefined;
}

function repairOf(context: Context, tables: Tables, pick: Pick): { at: Expr; text: string } | undefined {
  const { whole, list, key, site, doubts, wanted } = pick;
  const [{ spot, slot, path }] = doubts as [Placed];
  const varies = namesIn(whole).some((name) => /^(count|each)\./.test(name));
  const ownKey = varies || new Set(wanted).size > 1 ? tables.keyText(site) : undefined;
  const isByKey = typeof wanted[0] === "string";
  const names = isByKey ? undefined : namesOf(context, pick);
  if (namesIn(list).some((name) => /^(count|each)\./.test(name))) return undefined;
  const isRootsOwn = !spot.scope.caller && !context.variablesFile;
  if (!isByKey && !names) {
    // With nothing to call the member by, a position that was written as a number can at least be corrected.
    const isPlain = isRootsOwn && typeof constantOf(key) === "number" && new Set(wanted).size === 1;
    return isPlain ? { at: key, text: String(wanted[0]) } : undefined;
  }
  const scopes = unique(doubts.map((doubt) => doubt.spot.scope));
  const rowsIn = (scope: Scope): Row[] => {
    const all = names && (scope.evaluate(parseSnippet(scope.tree, names).expr) as string[]);
    return (scope.instances(site) ?? []).flatMap((instance) => {
      const own = wanted[doubts.findIndex((doubt) => doubt.spot.instance === instance && doubt.spot.scope === scope)];
      const picked = own ?? scope.evaluate(key, instance);
      const value = all ? all[Number(String(picked)) % all.length] : picked;
      const keys = [...outerKeys(tables, scope), ...(ownKey ? [String(instance.key)] : [])];
      return typeof value === "string" ? [{ keys, value }] : [];
    });
  };
  const rows = scopes.flatMap(rowsIn);
  if (!rows.length || !rows.every(({ value }) => context.plan.secrets.allows(slot.block, path, String(value))))
    return undefined;
  const name = hclString(String(rows[0]?.value));
  if (!ownKey && isRootsOwn) {
    if (isByKey) return { at: key, text: name };
    return names === textOf(site.file, list)
      ? { at: whole, text: name }
      : { at: key, text: `index(${names}, ${name})` };
  }
  const entry = names ? nounOfEntry(names, rows[0]?.value) : "key";
  const noun = /^(zone|az)$/.test(entry)
    ? entry
    : joinNames(pathName(path.slice(-1)).replace(/_(id|arn)s?$/, "") || entry);
  const owner = nounOfBlock(site);
  const [table] = Array.from(groupBy(scopes, ({ calls }) => String(calls.map((call) => call.name))).values(), (alike) =>
    tables.declare({
      id: whole,
      site,
      calls: alike[0]?.calls ?? [],
      names: [owner, site.name].map((stem) => joinNames(stem, ownKey ? plural(noun) : noun)),
      what: `${noun.replaceAll("_", " ")} of ${ownKey ? "each" : "the"} ${spokenNoun(site)}`,
      hasKey: !!ownKey,
      rows: alike.flatMap(rowsIn),
    }),
  );
  const [pins, before] = [table?.text, textOf(site.file, key)];
  if (isByKey)
    return { at: key, text: ownKey ? `lookup(${pins}, ${ownKey}, ${before})` : `coalesce(${pins}, ${before})` };
  return { at: key, text: `try(index(${names}, ${ownKey ? `${pins}[${ownKey}]` : pins}), ${before})` };
}

const outerKeys = (tables: Tables, { caller }: Scope): string[] =>
  caller
    ? [...outerKeys(tables, caller.scope), ...(tables.keyText(caller.site) ? [String(caller.instance.key)] : [])]
    : [];

/** A list with a name for each entry of the one that is picked from: that list itself, or one whose names its objects bear. */
function namesOf(context: Context, { list, site, doubts }: Pick): string | undefined {
  const { links } = context.detection.matching;
  const read = allUses(site.module).flatMap(({ attribute }) => namesIn(attribute.expr));
  const candidates = [
    textOf(site.file, list),
    ...nameLists(context.tree, readingOf(site, list)),
    ...unique(read.filter((name) => /^(var|local)\./.test(name))),
  ];
  return candidates.find((source) => {
    const { expr } = parseSnippet(context.tree, source);
    return unique(doubts.map(({ spot }) => spot.scope)).every((scope) => {
      const [members, names] = [scope.evaluate(list), scope.evaluate(expr)];
      if (!Array.isArray(members) || !Array.isArray(names) || members.length !== names.length) return false;
      const isNameOf = (name: Value, i: number): boolean => {
        const member = members[i];
        const id = isMap(member) ? member.id : member;
        const owner = typeof id === "string" ? links.ownerOf(id) : undefined;
        if (typeof name !== "string" || links.ownerOf(name) || name.includes("(new ")) return false;
        return owner
          ? [owner.key, ...stringsIn(owner.before)].includes(name)
          : name === id || String(id).includes("(new ");
      };
      return allDifferent(names) && names.every(isNameOf);
    });
  });
}

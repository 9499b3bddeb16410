import { allDifferent } from "../../base/collections.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { entries, isKnown, isMap, isSet, type Value } from "../../hcl/evaluate/value.ts";
import { bare, type Expr, type ExprOf, namesIn, repetitionOf } from "../../hcl/parse/ast.ts";
import { behind, type Reading } from "../../hcl/references.ts";
import { linksIn } from "../../hcl/what-if/run.ts";
import { lineage } from "../../plan/address.ts";
import type { Slot } from "../../plan/model.ts";
import { canonical, type Json, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { looksLikeId } from "../from-plan/keys.ts";
import { isWithin, oneLine } from "../keys/snippets.ts";
import { type PinPlace, readingAt } from "./pin-places.ts";

/** A `for` expression that computes one value for each member, such as `[for i, az in var.azs : cidrsubnet(…, i)]`. */
export interface SourceLoop {
  reading: Reading;
  /** The part of the loop that computes the value. */
  expr: Expr;
  /** What names a member inside the loop, and the list of all those names. */
  key: string;
  keys: string;
  /** Each member's name, with the value that it is given today. */
  values: Map<string, Json>;
}

/** Finds the loop that a block takes its values from. A pin there holds for everything else that reads the loop too. */
export function sourceLoopOf(context: Context, place: PinPlace, slots: Slot[]): SourceLoop | undefined {
  const start = readingAt(place);
  const repetition = repetitionOf(place.site.block);
  const readsEach = repetition && namesIn(place.expr).includes("each.value");
  const planned = slots.map((slot) => canonical(valueAt(slot.after, place.path)));
  for (const reading of [...behind(start), ...(readsEach ? behind({ ...start, expr: repetition.expr }) : [])]) {
    const { expr, calls, module } = reading;
    const isOutermost = expr.kind === "for" && !isWithin(expr.parent, ({ kind }) => kind === "for");
    // The `for_each` of a block is written anew when the block gets keys.
    if (!isOutermost || expr.condition || module.isDownloaded || isWithin(expr, (outer) => outer === repetition?.expr))
      continue;
    const [home, ...others] = new Set(slots.map((slot) => lineage(slot.module)[calls.length - 1]));
    const scope = home ? context.scopeOf(home) : context.root;
    const isFree = !namesIn(expr).some((name) => /^(count|each)\./.test(name));
    const loop = scope && isFree && !others.length ? computing(scope, { ...reading, expr }, expr, planned) : undefined;
    if (loop && [...loop.values.keys()].every((key) => !context.plan.secrets.hidesText(key))) return loop;
  }
  return undefined;
}

function computing(scope: Scope, reading: Reading, loop: ExprOf<"for">, planned: string[]): SourceLoop | undefined {
  const collection = scope.evaluate(loop.collection);
  if (typeof collection !== "object" || collection === null) return undefined;
  const members = entries(collection);
  const list = oneLine({ text: reading.file.text, expr: loop.collection });
  const { keyName, valueName } = loop;
  const namings: [key: string | undefined, keys: string, names: (Value | undefined)[]][] = [
    [isMap(collection) ? keyName : undefined, `keys(${list})`, members.map(([key]) => key)],
    [valueName, isMap(collection) ? `values(${list})` : list, members.map(([, value]) => value)],
    [
      isMap(collection) || isSet(collection) ? undefined : `${valueName}.name`,
      `${list}[*].name`,
      members.map(([, value]) => (isMap(value) ? value.name : undefined)),
    ],
  ];
  const isName = (name: Value | undefined): boolean =>
    typeof name === "string" && !linksIn(name).length && !looksLikeId(name);
  const [key, keys = "", names = []] =
    namings.find(([one, , all]) => one && all.every(isName) && allDifferent(all)) ?? [];
  const whole = bare(loop.value);
  const parts = whole.kind === "object" ? whole.items.map(({ value }) => bare(value)) : [whole];
  for (const expr of parts.filter(({ kind }) => /^(call|template|operation)$/.test(kind))) {
    const values = members.map(([position, value]) => {
      const bound = new Map<string, Value>([[valueName, value], ...(keyName ? [[keyName, position] as const] : [])]);
      return scope.evaluate(expr, { key: undefined, bound });
    });
    const texts = values.filter(isKnown).map((value) => canonical(value));
    if (key && texts.length === values.length && allDifferent(texts) && planned.every((one) => texts.includes(one)))
      return { reading, expr, key, keys, values: new Map(names.map((name, i) => [String(name), values[i] as Json])) };
  }
  return undefined;
}

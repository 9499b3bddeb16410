import { unique } from "../../base/collections.ts";
import type { Edits } from "../../hcl/edit/edits.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { isMap } from "../../hcl/evaluate/value.ts";
import { attributeOf, constantOf, type Expr, type ExprOf, walk } from "../../hcl/parse/ast.ts";
import { readingOf, throughLocals } from "../../hcl/references.ts";
import { type Site, type SourceFile, textOf } from "../../hcl/tree.ts";
import { type ForeignCall, setInput, variablesOf } from "./calls.ts";

/** Gives the text for one gap in an input. Each gap has a name of its own. */
export type Filler = (gap: string, kind: "list" | "map" | "single") => string;

/** A place on a call where fixed values might go. Whether they then reach the right argument takes an experiment. */
export interface Opening {
  /** The input, or the object inside it. No two openings that are used may share it. */
  place: string;
  /** `comment` goes above an input that the call does not have yet. */
  write(edits: Edits, fill: Filler, comment?: string): void;
}

const MOST_FIELDS = 6;

/** The openings of a call: the inputs that it sets come first, then those whose names match `hint`, then the rest. */
export function openingsOf({ site: call }: ForeignCall, inside: Scope, attribute: string, hint: RegExp): Opening[] {
  const rank = ({ block, name }: Site): number =>
    (attributeOf(call.block, block.labels[0] ?? "") ? 0 : 2) + (hint.test(name) ? 0 : 1);
  return variablesOf(inside)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((variable): Opening[] => {
      const [name = ""] = variable.block.labels;
      const given = attributeOf(call.block, name)?.expr;
      const fields = unique([...(textOf(variable.file, variable.block).match(/\w+/g) ?? []), attribute]).filter(
        (word) => hint.test(word) && word === word.toLowerCase(),
      );
      const written = given && throughLocals(readingOf(call, given));
      const objects = written ? walk(written.expr).filter((part) => part.kind === "object") : [];
      const inner = objects.flatMap((object) =>
        fields.slice(0, MOST_FIELDS).flatMap((field) => inObject(written?.file ?? call.file, object, field)),
      );
      const type = attributeOf(variable.block, "type")?.expr;
      const present = given && inside.caller?.scope.evaluate(given, inside.caller.instance);
      // An input that holds objects says more than the values to be pinned, and cannot be replaced whole.
      const holdsMore = typeof present === "object" && Object.values(present ?? {}).some(isMap);
      const shape = (type && shapeOf(type, name)) ?? (hint.test(name) ? untyped(type, name) : undefined);
      const write = (edits: Edits, fill: Filler, comment?: string): void =>
        setInput(edits, call, name, shape?.(fill) ?? "", comment);
      return [...inner, ...(shape && !holdsMore ? [{ place: name, write }] : [])];
    });
}

type Shape = (fill: Filler) => string;

const isPlain = (type: Expr | undefined): boolean =>
  type?.kind === "variable" && /^(string|number|any)$/.test(type.name);

const untyped = (type: Expr | undefined, gap: string): Shape | undefined =>
  !type || (type.kind === "variable" && /^(any|list)$/.test(type.name)) ? (fill) => fill(gap, "list") : undefined;

/** How a value of a type is written, if it consists of nothing but lists and maps of plain values. */
function shapeOf(type: Expr, gap: string): Shape | undefined {
  const [inner] = type.kind === "call" ? type.args : [];
  if (type.kind !== "call" || !inner) return undefined;
  if (type.name === "optional") return shapeOf(inner, gap);
  if ((type.name === "list" || type.name === "map") && isPlain(inner))
    return (fill) => fill(gap, type.name === "map" ? "map" : "list");
  if (type.name === "list") {
    const only = shapeOf(inner, gap);
    return only && ((fill) => `[${only(fill)}]`);
  }
  if (type.name !== "object" || inner.kind !== "object") return undefined;
  const fields = inner.items.map(
    ({ key, value }) => [constantOf(key), shapeOf(value, `${gap}.${constantOf(key)}`)] as const,
  );
  if (fields.some(([, shape]) => !shape)) return undefined;
  return (fill) => `{\n${fields.map(([key, shape]) => `  ${key} = ${shape?.(fill)}\n`).join("")}}`;
}

/** A field of an object that is written on the call: set anew, added, or put in place of a number such as a mask. */
function inObject(file: SourceFile, object: ExprOf<"object">, field: string): Opening[] {
  const place = `${file.name} ${object.start}`;
  const holder =
    object.parent?.kind === "object" ? object.parent.items.find(({ value }) => value === object) : undefined;
  const gap = `${constantOf(holder?.key) ?? ""}.${field}`;
  const item = (fill: Filler): string => `${field} = ${fill(gap, field.endsWith("s") ? "list" : "single")}`;
  const replacing = ({ key, value }: (typeof object.items)[0]): Opening => ({
    place,
    write: (edits, fill) => edits.replace(file.path, { start: key.start, end: value.end }, item(fill)),
  });
  const same = object.items.find(({ key }) => constantOf(key) === field);
  const last = object.items.at(-1);
  if (same || !last) return same ? [replacing(same)] : [];
  const indent = /\n[ \t]*$/.exec(file.text.slice(object.start, last.key.start))?.[0];
  const lineEnd = last.value.end + Math.max(0, file.text.slice(last.value.end, object.end).search(/\r?\n/));
  const adding: Opening = {
    place,
    write: (edits, fill) => edits.insert(file.path, indent ? lineEnd : last.value.end, (indent ?? ", ") + item(fill)),
  };
  const sizes = object.items.filter(({ value }) => typeof constantOf(value) === "number");
  return [adding, ...sizes.map(replacing)];
}

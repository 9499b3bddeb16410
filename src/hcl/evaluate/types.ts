import { present } from "../../base/collections.ts";
import { spend } from "./budget.ts";
import { Invalid, invalid, Undecided, undecided } from "./failure.ts";
import { number, text, truth } from "./scalars.ts";
import {
  type Collection,
  collectionOf,
  isMap,
  isOnDemand,
  isPartial,
  keysOf,
  list,
  pick,
  put,
  type Type,
  toSet,
  typed,
  UNKNOWN,
  type Value,
  type ValueMap,
} from "./value.ts";

type Compound = Exclude<Type, string>;

export function typeOf(value: Value): Type {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "bool";
  if (value === null || value === UNKNOWN) return "any";
  spend(1);
  const collection = collectionOf(value);
  if (collection) return collection;
  if (isOnDemand(value)) return "any";
  if (Array.isArray(value)) return { kind: "tuple", items: list(value).map(typeOf) };
  return { kind: "object", attributes: new Map(Object.entries(value).map(([name, item]) => [name, typeOf(item)])) };
}

const membersOf = (type: Compound): Type[] =>
  type.kind === "tuple" ? type.items : type.kind === "object" ? [...type.attributes.values()] : [type.element];

/** The type that values of all these types convert to, as in the two results of a conditional. */
export function unify(all: Type[]): Type | undefined {
  spend(all.length);
  const types = [...new Set(all)].filter((type) => type !== "any");
  if (types.length < 2) return types[0] ?? "any";
  const compounds = types.filter((type) => typeof type !== "string");
  if (!compounds.length) return types.includes("string") ? "string" : undefined;
  if (compounds.length < types.length) return undefined;
  const kinds = new Set(compounds.map(({ kind }) => kind));
  const isKeyed = kinds.has("map") || kinds.has("object");
  if (isKeyed && compounds.some(({ kind }) => kind !== "map" && kind !== "object")) return undefined;
  const alike = kinds.size === 1 ? unifyAlike(compounds) : undefined;
  if (alike !== undefined) return alike || undefined;
  const kind = isKeyed ? "map" : ((["list", "sequence", "set"] as const).find((one) => kinds.has(one)) ?? "list");
  // A set and a list or tuple do not meet halfway: one of them converts to the type of the other.
  const leaders = kinds.has("set") && kinds.size > 1 ? compounds.filter((type) => type.kind === kind) : [];
  const settled = leaders.flatMap(membersOf).filter((type) => type !== "any");
  const common = unify(compounds.flatMap(membersOf));
  const element = common && settled.length ? unify(settled) : common;
  return element && { kind, element };
}

/** Tuples of one length and objects with the same attributes keep their shape. False if they have one, and cannot. */
function unifyAlike(types: Compound[]): Type | false | undefined {
  const tuples = types.filter((type) => type.kind === "tuple");
  const [tuple] = tuples;
  if (tuple && tuples.every(({ items }) => items.length === tuple.items.length)) {
    const items = tuple.items.map((_, i) => unify(tuples.map((other) => other.items[i] as Type)));
    return items.every(present) && { kind: "tuple", items };
  }
  const objects = types.filter((type) => type.kind === "object");
  const names = [...(objects[0]?.attributes.keys() ?? [])];
  const isAlike = ({ attributes }: (typeof objects)[0]): boolean =>
    attributes.size === names.length && names.every((name) => attributes.has(name));
  if (!objects.length || !objects.every(isAlike)) return undefined;
  const members = names.map((name) => unify(objects.map(({ attributes }) => attributes.get(name) as Type)));
  return (
    members.every(present) && {
      kind: "object",
      attributes: new Map(names.map((name, i) => [name, members[i] as Type])),
    }
  );
}

export const hasAny = (type: Type): boolean =>
  typeof type === "string" ? type === "any" : membersOf(type).some(hasAny);

/** Converts a value as Terraform does. With `failed`, a part that does not fit is reported and unknown, and the rest is kept. */
export function convert(value: Value, type: Type, failed?: () => void): Value {
  if (type === "any" || value === null || value === UNKNOWN) return value;
  try {
    if (type === "string") return text(value);
    if (type === "number") return number(value);
    if (type === "bool") return truth(value);
    if (type.kind === "object") return toObject(value, type, failed);
    if (type.kind !== "tuple") return toCollection(value, type, failed);
    const items = list(value);
    if (items.length !== type.items.length) invalid();
    return items.map((item, i) => convert(item, type.items[i] as Type, failed));
  } catch (error) {
    if (error instanceof Undecided) return UNKNOWN;
    if (!failed || !(error instanceof Invalid)) throw error;
    failed();
    return UNKNOWN;
  }
}

function toObject(value: Value, type: Extract<Type, { kind: "object" }>, failed?: () => void): ValueMap {
  if (!isMap(value)) return invalid();
  spend(type.attributes.size);
  const object: ValueMap = {};
  for (const [name, inner] of type.attributes) {
    const fallback = type.defaults?.get(name);
    const isGiven = Object.hasOwn(value, name) || isPartial(value);
    if (!isGiven && fallback === undefined) (failed ?? invalid)();
    const given = isGiven ? pick(value, name) : fallback === undefined ? UNKNOWN : null;
    put(object, name, convert(given ?? fallback ?? null, inner, failed));
  }
  return object;
}

function toCollection(value: Value, type: Collection, failed?: () => void): Value {
  if (collectionOf(value) === type) return value;
  const keys = type.kind === "map" ? keysOf(value) : undefined;
  let items = (keys?.map((key) => pick(value, key)) ?? list(value)).map((item) => convert(item, type.element, failed));
  let settled = type;
  if (hasAny(type.element)) {
    const types = items.length ? items.map(typeOf) : [type.element, collectionOf(value)?.element ?? "any"];
    // An unknown member may have a type that changes the others', but it rarely does and is taken not to.
    const element = unify(types) ?? (items.length ? (failed ? undecided() : invalid()) : type.element);
    items = items.map((item) => convert(item, element, failed));
    settled = { kind: type.kind, element };
  }
  if (type.kind === "set") return toSet(items, settled.element);
  return typed(keys ? Object.fromEntries(keys.map((key, i) => [key, items[i] as Value])) : items, settled);
}

/** What Terraform makes of an argument that it wants as a list, a set or a map: all members get one type. */
export function collected(kind: "list" | "set", value: Value | undefined, element: Type = "any"): Value[] {
  const own = collectionOf(value);
  if (own?.kind === kind && (element === "any" || own.element === element)) return list(value);
  return list(convert(value ?? invalid(), { kind, element }));
}

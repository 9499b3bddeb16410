import { cached, perObject } from "../../base/collections.ts";
import { type Entrance, isSite, type Scope } from "../../hcl/evaluate/scope.ts";
import {
  collectionOf,
  isMap,
  isPartial,
  isSet,
  lazily,
  onDemand,
  typed,
  UNKNOWN,
  type Value,
  type ValueMap,
} from "../../hcl/evaluate/value.ts";
import { bare, type Expr, walk } from "../../hcl/parse/ast.ts";
import { type List, mayBeList } from "../../hcl/what-if/lists.ts";
import type { Path } from "../../plan/values.ts";

/** A list, map or number that the code uses, and that someone could edit or a lookup could answer differently. */
export interface Candidate extends Pick<List, "entrance" | "path" | "value"> {
  /** The first instance of a module in which it was met. */
  scope: Scope;
}

export const isLookup = ({ entrance }: Candidate): boolean => isSite(entrance) && entrance.block.type === "data";

export const lengthOf = ({ value }: Candidate): number =>
  typeof value === "number" ? value : Object.keys(value).length;

const WRAPPERS = /^(toset|tolist|tomap|sort|distinct|sensitive)$/;

/** Whether an expression is what a local, an argument or a field is set to, as opposed to a step in a calculation. */
export function isWrittenOut(expr: Expr): boolean {
  const { parent } = expr;
  if (!parent) return true;
  const passes =
    bare(parent) !== parent ||
    /^(object|tuple|conditional)$/.test(parent.kind) ||
    (parent.kind === "call" && WRAPPERS.test(parent.name));
  return passes && isWrittenOut(parent);
}

/** `["a", "b"]` in a calculation is a list too. `[x.name, x.port]` or `split("+", key)` in a loop and `flatten([a, b])` are only syntax. */
const mayBeEdited = perObject((expr: Expr): boolean => {
  if (expr.kind !== "call" && isWrittenOut(expr)) return true;
  const isInLoop = (inner: Expr | undefined): boolean =>
    inner?.parent !== undefined &&
    ((inner.parent.kind === "for" && inner.parent.collection !== inner) || isInLoop(inner.parent));
  if (expr.kind === "call") return expr.name !== "split" || !isInLoop(expr);
  const isConstant = walk(expr).every(({ kind }) => /^(literal|tuple|object)$/.test(kind));
  const isFlattened = expr.parent?.kind === "call" && expr.parent.name === "flatten";
  const isMerged = expr.parent?.kind === "call" && expr.parent.name === "merge";
  const length = expr.kind === "tuple" || expr.kind === "object" ? expr.items.length : 0;
  return (length > 1 || isMerged) && !isFlattened && (isConstant || !isInLoop(expr));
});

const sortOf = (value: Value): string => (Array.isArray(value) ? "list" : typeof value);

/** Members of different sorts make a record, to which nobody adds a member. */
function isCollection(value: Value[] | ValueMap): boolean {
  const members = Object.values(value).filter((member) => member !== UNKNOWN && member !== null && member !== "");
  return members.length > 0 && members.every((member) => sortOf(member) === sortOf(members[0] as Value));
}

/** Finds the candidates that an evaluation uses. Reading one field of a large file does not use the lists beside it. */
export class Watcher {
  private readonly known = new Map<Entrance, Map<string, Candidate | undefined>>();

  /** The value, in a form that tells `onUse` when it or a collection inside it is used. */
  watch(entrance: Entrance, value: Value, scope: Scope, onUse: (candidate: Candidate) => void): Value {
    const isData = isSite(entrance) && entrance.block.type === "data";
    const isOwn =
      isSite(entrance) || (!scope.module.isDownloaded && mayBeList(entrance, value) && mayBeEdited(entrance));
    if (!isOwn) return value;
    const hasInner = isSite(entrance) || entrance.kind === "call";
    const watched = (inner: Value, path: Path): Value => {
      let isNoted = false;
      const note = (own: Candidate["value"]): void => {
        if (isNoted) return;
        isNoted = true;
        const candidate = cached(
          cached(this.known, entrance, () => new Map()),
          path.join("\0"),
          () => (typeof own === "number" || isCollection(own) ? { entrance, path, value: own, scope } : undefined),
        );
        if (candidate) onUse(candidate);
      };
      if (!Array.isArray(inner) && !isMap(inner)) {
        if (!isData && typeof inner !== "symbol" && /^[1-9]\d?$/.test(String(inner))) note(Number(inner));
        return inner;
      }
      if (isSet(inner)) note(inner);
      if (isSet(inner) || (isMap(inner) && isPartial(inner))) return inner;
      const proxy = new Proxy(inner, {
        get(target, key) {
          if (Array.isArray(target)) note(target);
          const item = Reflect.get(target, key);
          const isMember = hasInner && typeof key === "string" && Object.hasOwn(target, key);
          if (!isMember || (Array.isArray(target) && key === "length")) return item;
          return watched(item, [...path, Array.isArray(target) ? Number(key) : key]);
        },
        ownKeys(target) {
          note(target);
          return Reflect.ownKeys(target);
        },
      });
      return onDemand(typed(proxy, collectionOf(inner)));
    };
    if (!isData || !isMap(value)) return watched(value, []);
    // An answer is copied on its way to the code, so each attribute has to bring its own watch.
    return lazily(Object.keys(value), (name) => watched(value[name] as Value, [name]));
  }
}

import { bare, constantOf, type Expr, nameOf } from "../parse/ast.ts";
import { spend } from "./budget.ts";
import { typeOf, unify } from "./types.ts";
import { isMap, isOnDemand, type Type, type Value } from "./value.ts";

export interface TypeSources {
  /** The type of `var.x` or `local.x`. */
  named(name: string): Type;
  /** The value of `each`, `count` or the variable of a loop. */
  bound(name: string): Value | undefined;
}

const results = (type: Type, names: string): [string, Type][] => names.split(" ").map((name) => [name, type]);

const RESULTS = new Map([
  ...results("string", "tostring format join lower upper title replace substr trim trimspace trimprefix trimsuffix"),
  ...results("string", "chomp jsonencode yamlencode base64encode base64decode file basename dirname md5 sha1 sha256"),
  ...results("string", "cidrsubnet cidrhost cidrnetmask uuid timestamp"),
  ...results("number", "tonumber length index min max sum abs floor ceil pow log parseint signum"),
  ...results("bool", "tobool can contains alltrue anytrue startswith endswith strcontains fileexists"),
  ...results({ kind: "list", element: "string" }, "sort compact split formatlist cidrsubnets"),
  ...results({ kind: "list", element: "number" }, "range"),
  ...results({ kind: "list", element: "any" }, "tolist distinct chunklist matchkeys"),
  ...results({ kind: "set", element: "any" }, "toset setunion setsubtract setintersection"),
  ...results({ kind: "set", element: "string" }, "fileset"),
  ...results({ kind: "map", element: "any" }, "tomap"),
]);

/**
 * The type of an expression, as far as it shows without evaluating it. The result that a conditional does not take
 * still decides the type of the one that it takes: `on ? ["b", "a"] : toset([])` is a set.
 */
export function apparentType(written: Expr, sources: TypeSources): Type {
  spend(1);
  const expr = bare(written);
  const inner = (part: Expr): Type => apparentType(part, sources);
  switch (expr.kind) {
    case "literal":
      return typeOf(expr.value);
    case "template":
      return expr.content.length === 1 ? "any" : "string";
    case "operation":
      return /^[-+*/%]$/.test(expr.operator) ? "number" : "bool";
    case "tuple":
      return { kind: "tuple", items: expr.items.map(inner) };
    case "object": {
      if (expr.items.some(({ key }) => constantOf(key) === undefined)) return "any";
      const attributes = new Map(expr.items.map(({ key, value }) => [String(constantOf(key)), inner(value)]));
      return { kind: "object", attributes };
    }
    case "conditional":
      return unify([inner(expr.yes), inner(expr.no)]) ?? "any";
    case "call": {
      const result = RESULTS.get(expr.name) ?? "any";
      const [only] = /^to(list|set|map)$/.test(expr.name) ? expr.args : [];
      const merged = only && typeof result === "object" && "element" in result && unify([result, inner(only)]);
      return merged && typeof merged === "object" && "element" in merged ? { ...merged, kind: result.kind } : result;
    }
    case "variable":
      return typeOf(sources.bound(expr.name) ?? null);
    case "attribute": {
      const owner = expr.of.kind === "variable" ? sources.bound(expr.of.name) : undefined;
      if (owner !== undefined)
        return isMap(owner) && !isOnDemand(owner) && Object.hasOwn(owner, expr.name)
          ? typeOf(owner[expr.name] as Value)
          : "any";
      const name = nameOf(expr);
      return name ? sources.named(name) : memberType(inner(expr.of), expr.name);
    }
    case "index":
      return memberType(inner(expr.of), constantOf(expr.key));
    default:
      return "any";
  }
}

function memberType(type: Type, key: unknown): Type {
  if (typeof type === "string") return "any";
  if (type.kind === "tuple") return type.items[Number(key)] ?? "any";
  return type.kind === "object" ? (key !== undefined && type.attributes.get(String(key))) || "any" : type.element;
}

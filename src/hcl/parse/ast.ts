export interface Located {
  start: number;
  end: number;
}

export type Expr = Located & { parent?: Expr } & (
    | { kind: "literal"; value: string | number | boolean | null }
    /**
     * A plain template is a quoted string without directives and strip markers. The `parts` of any other are only its
     * expressions. `content` is what either kind stands for.
     */
    | { kind: "template"; parts: (string | Expr)[]; isPlain: boolean; content: Piece[] }
    | { kind: "variable"; name: string }
    | { kind: "attribute"; of: Expr; name: string }
    | { kind: "index"; of: Expr; key: Expr }
    /** `each` is what is taken from every element, and starts from an `element`. */
    | { kind: "splat"; of: Expr; each: Expr; marker: Located }
    | { kind: "element" }
    | { kind: "call"; name: string; args: Expr[]; expands: boolean }
    | { kind: "tuple"; items: Expr[] }
    | { kind: "object"; items: { key: Expr; value: Expr }[] }
    | {
        kind: "for";
        keyName: string | undefined;
        valueName: string;
        collection: Expr;
        key: Expr | undefined;
        value: Expr;
        condition: Expr | undefined;
        groups: boolean;
      }
    | { kind: "conditional"; condition: Expr; yes: Expr; no: Expr }
    | { kind: "operation"; operator: string; operands: Expr[] }
    | { kind: "parentheses"; inner: Expr }
  );

/** Text, an interpolation or a directive of a template. */
export type Piece =
  | string
  | Expr
  | { kind: "if-directive"; condition: Expr; yes: Piece[]; no: Piece[] }
  | { kind: "for-directive"; keyName: string | undefined; valueName: string; collection: Expr; body: Piece[] };

export type ExprOf<K extends Expr["kind"]> = Extract<Expr, { kind: K }>;

export interface Attribute extends Located {
  name: string;
  expr: Expr;
}

export interface Body {
  attributes: Attribute[];
  blocks: Block[];
}

export interface Block extends Body, Located {
  type: string;
  labels: string[];
}

export function childrenOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case "template":
      return expr.parts.filter((part) => typeof part !== "string");
    case "attribute":
      return [expr.of];
    case "index":
      return [expr.of, expr.key];
    case "splat":
      return [expr.of, expr.each];
    case "call":
      return expr.args;
    case "tuple":
      return expr.items;
    case "object": {
      // `flatMap` takes several times as long, and every walk of a tree comes through here.
      const children: Expr[] = [];
      for (const { key, value } of expr.items) children.push(key, value);
      return children;
    }
    case "for":
      return [expr.collection, expr.key, expr.value, expr.condition].filter((part) => part !== undefined);
    case "conditional":
      return [expr.condition, expr.yes, expr.no];
    case "operation":
      return expr.operands;
    case "parentheses":
      return [expr.inner];
    default:
      return [];
  }
}

/** An expression and all that is inside it, outermost first. */
export function walk(expr: Expr): Expr[] {
  const found: Expr[] = [];
  const visit = (inner: Expr): void => {
    found.push(inner);
    childrenOf(inner).forEach(visit);
  };
  visit(expr);
  return found;
}

export const attributeOf = (body: Body, name: string): Attribute | undefined =>
  body.attributes.find((attribute) => attribute.name === name);

export const allAttributes = (body: Body): Attribute[] => [...body.attributes, ...body.blocks.flatMap(allAttributes)];

export const repetitionOf = (block: Block): Attribute | undefined =>
  attributeOf(block, "count") ?? attributeOf(block, "for_each");

/** Looks through parentheses and the `"${…}"` wrapping of Terraform 0.11. */
export function bare(expr: Expr): Expr {
  if (expr.kind === "parentheses") return bare(expr.inner);
  const [only, ...rest] = expr.kind === "template" && expr.isPlain ? expr.parts : [];
  return only && typeof only !== "string" && !rest.length ? bare(only) : expr;
}

/** `var.azs`, `aws_subnet.private` or `data.aws_region.this`, if the expression is exactly such a name. */
export function nameOf(expr: Expr): string | undefined {
  if (expr.kind !== "attribute") return undefined;
  if (expr.of.kind === "variable") return expr.of.name === "data" ? undefined : `${expr.of.name}.${expr.name}`;
  const { of } = expr;
  return of.kind === "attribute" && of.of.kind === "variable" && of.of.name === "data"
    ? `data.${of.name}.${expr.name}`
    : undefined;
}

export const namesIn = (expr: Expr): string[] => walk(expr).flatMap((inner) => nameOf(inner) ?? []);

export const argumentsOf = (expr: Expr, name: string): Expr[] | undefined =>
  expr.kind === "call" && expr.name === name ? expr.args : undefined;

/** `list[key]` and `element(list, key)`. */
export function asLookup(expr: Expr): { list: Expr; key: Expr } | undefined {
  if (expr.kind === "index") return { list: expr.of, key: expr.key };
  const [list, key] = argumentsOf(expr, "element") ?? [];
  return list && key && { list, key };
}

export function constantOf(expr: Expr | undefined): string | number | boolean | null | undefined {
  const inner = expr && bare(expr);
  return inner?.kind === "literal" ? inner.value : undefined;
}

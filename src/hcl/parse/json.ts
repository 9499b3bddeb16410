import { isObject, type Json } from "../../plan/values.ts";
import { type Attribute, type Block, type Body, childrenOf, type Expr, type Located } from "./ast.ts";
import { type Fault, parseExpression, parseTemplate } from "./parser.ts";

/** The blocks that evaluation needs, with the number of their labels. */
const LABELS = new Map(Object.entries({ resource: 2, data: 2, module: 1, variable: 1, output: 1, locals: 0 }));
/** No name is bound to this, so it is unknown. */
const UNREADABLE = "?";

/**
 * A `.tf.json` file, for evaluation only. Ranges are no more than the place where a block's name first appears. Only a
 * provider knows which properties are nested blocks, so all are read as arguments.
 */
export function parseJsonBody(text: string): Body | Fault {
  try {
    const top: Json = JSON.parse(text);
    const blocks = properties(top).flatMap(([type, value]) =>
      blocksOf(text, type, [], value, text.indexOf(`"${type}"`)),
    );
    return { attributes: [], blocks };
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return { errorAt: Number(/at position (\d+)/.exec(error.message)?.[1] ?? 0) };
  }
}

/** An array of objects counts as the properties of them all, and `//` is a comment. */
const properties = (value: Json): [string, Json][] =>
  Array.isArray(value)
    ? value.flatMap(properties)
    : Object.entries(isObject(value) ? value : {}).filter(([name]) => name !== "//");

function blocksOf(text: string, type: string, labels: string[], value: Json, from: number): Block[] {
  const wanted = LABELS.get(type);
  if (wanted === undefined) return [];
  if (labels.length < wanted) {
    let at = from;
    return properties(value).flatMap(([label, inner]) => {
      at = Math.max(at + 1, text.indexOf(JSON.stringify(label), at + 1));
      return blocksOf(text, type, [...labels, label], inner, at);
    });
  }
  const range = { start: from, end: from };
  const attributes = properties(value).map(([name, inner]): Attribute => {
    // A variable's default is taken as it stands, and its type is an expression in a string.
    const isType = type === "variable" && name === "type" && typeof inner === "string";
    const expr = isType ? parsed(parseExpression(inner), range) : expression(inner, type !== "variable", range);
    return { ...range, name, expr };
  });
  return [{ ...range, type, labels, attributes, blocks: [] }];
}

const parsed = (expr: Expr | Fault, range: Located): Expr =>
  "errorAt" in expr ? { kind: "variable", name: UNREADABLE, ...range } : expr;

function expression(value: Json, hasTemplates: boolean, range: Located): Expr {
  if (typeof value === "string" && hasTemplates && /[$%]\{/.test(value)) return parsed(parseTemplate(value), range);
  if (typeof value !== "object" || value === null) return { kind: "literal", value, ...range };
  const inner = (item: Json): Expr => expression(item, hasTemplates, range);
  const expr: Expr = Array.isArray(value)
    ? { kind: "tuple", items: value.map(inner), ...range }
    : {
        kind: "object",
        items: Object.entries(value).map(([key, item]) => ({ key: inner(key), value: inner(item) })),
        ...range,
      };
  for (const child of childrenOf(expr)) child.parent = expr;
  return expr;
}

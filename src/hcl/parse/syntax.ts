import type { Node } from "web-tree-sitter";
import { unescapeHcl } from "../../base/quoting.ts";
import { type Block, type Body, childrenOf, type Expr, type Located } from "./ast.ts";

const STEPS = new Set(["get_attr", "index", "splat"]);

const rangeOf = (node: Node): Located => ({ start: node.startIndex, end: node.endIndex });
const partsOf = (node: Node): Node[] => node.children.filter((child) => child.type !== "comment");
const ofType = (node: Node, type: string): Node[] => node.children.filter((child) => child.type === type);
const first = (node: Node, type: string): Node => ofType(node, type)[0] as Node;

/** Turns tree-sitter's tree, in which a reference is a run of siblings, into nested expressions. */
export function toBody(root: Node, text: string): Body {
  function body(outer: Node): Body {
    const [inner] = ofType(outer, "body");
    const attributes = (inner ? ofType(inner, "attribute") : []).map((node) => {
      const expr = adopt(expression(first(node, "expression")));
      return { start: node.startIndex, end: expr.end, name: first(node, "identifier").text, expr };
    });
    return { attributes, blocks: (inner ? ofType(inner, "block") : []).map(block) };
  }

  function block(node: Node): Block {
    const [type = "", ...labels] = node.children
      .filter((child) => child.type === "identifier" || child.type === "string_lit")
      .map((child) => child.text.replace(/^"|"$/g, ""));
    return { ...rangeOf(node), type, labels, ...body(node) };
  }

  const expression = (node: Node): Expr => term(partsOf(node));
  const expressionsIn = (node: Node | undefined): Expr[] => (node ? ofType(node, "expression").map(expression) : []);

  function term(nodes: Node[]): Expr {
    const [head, inner, close] = nodes as [Node, Node, Node];
    const base: Expr =
      head.type === "("
        ? { kind: "parentheses", inner: expression(inner), start: head.startIndex, end: close.endIndex }
        : primary(head);
    return nodes.filter((node) => STEPS.has(node.type)).reduce(step, base);
  }

  function step(of: Expr, node: Node): Expr {
    const range = { start: of.start, end: node.endIndex };
    if (node.type === "get_attr") return { kind: "attribute", of, name: first(node, "identifier").text, ...range };
    const inner = partsOf(node)[0] as Node;
    if (node.type === "index") {
      const legacy: Expr = {
        kind: "literal",
        value: Number(inner.text.slice(1)),
        start: inner.startIndex + 1,
        end: inner.endIndex,
      };
      return { kind: "index", of, key: expressionsIn(inner)[0] ?? legacy, ...range };
    }
    const [marker, ...steps] = partsOf(inner) as [Node, ...Node[]];
    // In `a.*.b[0]` the index applies to the list, and in `a[*].b[0]` to each element.
    const outside = inner.type === "attr_splat" ? steps.findIndex(({ text }) => text.startsWith("[")) : -1;
    const own = outside < 0 ? steps : steps.slice(0, outside);
    const each = own.reduce(step, { kind: "element", ...rangeOf(marker) });
    const splat: Expr = { kind: "splat", of, each, marker: rangeOf(marker), start: of.start, end: each.end };
    return steps.slice(own.length).reduce(step, splat);
  }

  function primary(node: Node): Expr {
    const range = rangeOf(node);
    switch (node.type) {
      case "variable_expr":
        return { kind: "variable", name: node.text, ...range };
      case "numeric_lit":
        return { kind: "literal", value: Number(node.text), ...range };
      case "bool_lit":
      case "null_lit":
        return { kind: "literal", value: JSON.parse(node.text), ...range };
      case "string_lit":
      case "quoted_template":
      case "heredoc_template":
        return template(node);
      case "function_call": {
        const [list] = ofType(node, "function_arguments");
        const expands = list !== undefined && ofType(list, "ellipsis").length > 0;
        return { kind: "call", name: first(node, "identifier").text, args: expressionsIn(list), expands, ...range };
      }
      case "tuple":
        return { kind: "tuple", items: expressionsIn(node), ...range };
      case "object":
        return { kind: "object", items: ofType(node, "object_elem").map(objectItem), ...range };
      case "for_tuple_expr":
      case "for_object_expr":
        return comprehension(node);
      case "conditional":
        return conditional(...(expressionsIn(node) as [Expr, Expr, Expr]));
      case "unary_operation":
      case "binary_operation":
        return operation(node);
      default:
        return expression(node);
    }
  }

  /** The grammar drops the spaces around an interpolation, so literal text is taken from between them. */
  function template(node: Node): Expr {
    const isPlain =
      node.type !== "heredoc_template" && !ofType(node, "template_directive").length && !/\$\{~|~\}/.test(node.text);
    if (!isPlain) return { kind: "template", parts: embedded(node), isPlain, ...rangeOf(node) };
    const start = node.startIndex + node.text.indexOf('"');
    const parts: (string | Expr)[] = [];
    let from = start + 1;
    for (const inner of ofType(node, "template_interpolation")) {
      parts.push(unescapeHcl(text.slice(from, text.indexOf("${", inner.startIndex))), ...expressionsIn(inner));
      from = inner.endIndex;
    }
    const last = unescapeHcl(text.slice(from, node.endIndex - 1));
    const range = { start, end: node.endIndex };
    if (!parts.length) return { kind: "literal", value: last, ...range };
    return { kind: "template", parts: [...parts, last].filter((part) => part !== ""), isPlain, ...range };
  }

  const embedded = (node: Node): Expr[] =>
    node.children.flatMap((child) => (child.type === "expression" ? [expression(child)] : embedded(child)));

  function objectItem(node: Node): { key: Expr; value: Expr } {
    const [key, value] = expressionsIn(node) as [Expr, Expr];
    return {
      key: key.kind === "variable" ? { kind: "literal", value: key.name, start: key.start, end: key.end } : key,
      value,
    };
  }

  function comprehension(node: Node): Expr {
    const intro = first(node, "for_intro");
    const names = ofType(intro, "identifier").map((name) => name.text);
    const results = expressionsIn(node);
    return {
      kind: "for",
      keyName: names.length > 1 ? names[0] : undefined,
      valueName: names.at(-1) as string,
      collection: expressionsIn(intro)[0] as Expr,
      key: results.length > 1 ? results[0] : undefined,
      value: results.at(-1) as Expr,
      condition: expressionsIn(ofType(node, "for_cond")[0])[0],
      groups: ofType(node, "ellipsis").length > 0,
      ...rangeOf(node),
    };
  }

  function operation(node: Node): Expr {
    const parts = partsOf(node);
    const at = parts.findIndex((part) => !part.isNamed && part.type !== "(" && part.type !== ")");
    const operands = [parts.slice(0, at), parts.slice(at + 1)].filter((side) => side.length).map(term);
    return { kind: "operation", operator: (parts[at] as Node).type, operands, ...rangeOf(node) };
  }

  return body(root);
}

/** The grammar groups `a ? b : c ? d : e` to the left, and HCL to the right. */
function conditional(condition: Expr, yes: Expr, no: Expr): Expr {
  if (condition.kind !== "conditional")
    return { kind: "conditional", condition, yes, no, start: condition.start, end: no.end };
  return { ...condition, no: conditional(condition.no, yes, no), end: no.end };
}

function adopt(expr: Expr): Expr {
  for (const child of childrenOf(expr)) adopt(child).parent = expr;
  return expr;
}

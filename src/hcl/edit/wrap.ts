import { allAttributes, type Body, bare, childrenOf, type Expr, type Located } from "../parse/ast.ts";

export interface Edit extends Located {
  text: string;
}

const WIDTH = 120;

/** Edits that break the lines that are longer than their room, indented as `terraform fmt` wants them. */
export function lineBreaks(text: string, body: Body, rooms: Map<number, number>): Edit[] {
  const attributes = allAttributes(body);
  return longLines(text, rooms).flatMap((line) => {
    const holder = attributes.find(({ start, end }) => start < line.end && end > line.start);
    const [expr] = (holder ? wholeIn(holder.expr, line) : []).sort((a, b) => sizeOf(b) - sizeOf(a));
    if (!expr) return [];
    const rest = text.slice(line.start, expr.start) + text.slice(expr.end, line.end);
    // Brackets that the line leaves open would indent what follows, and a comment inside would be lost.
    if (!isBalanced(rest) || text.slice(expr.start, expr.end).includes("/*")) return [];
    const indent = /^[ \t]*/.exec(rest)?.[0] ?? "";
    return [{ start: expr.start, end: expr.end, text: broken(text, expr, indent, rest.length) }];
  });
}

const sizeOf = ({ start, end }: Located): number => end - start;

function longLines(text: string, rooms: Map<number, number>): Located[] {
  let next = 0;
  return text.split("\n").flatMap(({ length }, number) => {
    const start = next;
    next += length + 1;
    return length > (rooms.get(number) ?? length) ? [{ start, end: start + length }] : [];
  });
}

/** The outermost expressions that lie on one line. Those inside a heredoc are part of its text. */
function wholeIn(expr: Expr, line: Located): Expr[] {
  if (expr.start >= line.start && expr.end <= line.end) return [expr];
  if (expr.end <= line.start || expr.start >= line.end || expr.kind === "template") return [];
  return childrenOf(expr).flatMap((child) => wholeIn(child, line));
}

function isBalanced(code: string): boolean {
  const brackets = code.replace(/"(?:\\.|[^"\\])*"|(#|\/\/).*/g, "");
  return brackets.replace(/[^([{]/g, "").length === brackets.replace(/[^)\]}]/g, "").length;
}

/** An expression on as many lines as it needs. `used` is how much else stands on its line. */
function broken(text: string, expr: Expr, indent: string, used: number): string {
  const flat = (part: Located): string => text.slice(part.start, part.end);
  if (used + sizeOf(expr) <= WIDTH) return flat(expr);
  const deeper = `${indent}  `;
  const row = (before: string, part: Expr, after = ""): string =>
    before + broken(text, part, deeper, deeper.length + before.length + after.length) + after;
  const enclose = (open: string, rows: string[], close: string): string =>
    `${open}\n${rows.map((one) => `${deeper}${one}\n`).join("")}${indent}${close}`;
  switch (expr.kind) {
    case "call": {
      const [first, ...others] = expr.args;
      if (first && !others.length && !expr.expands && /^(for|tuple|object)$/.test(first.kind))
        return `${expr.name}(${broken(text, first, indent, used + expr.name.length + 2)})`;
      const rows = expr.args.map((arg, i) => row("", arg, expr.expands && i === others.length ? "..." : ","));
      return enclose(`${expr.name}(`, rows, ")");
    }
    case "tuple":
      return enclose(
        "[",
        expr.items.map((item) => row("", item, ",")),
        "]",
      );
    case "object":
      return enclose(
        "{",
        expr.items.map(({ key, value }) => row(`${flat(key)} = `, value)),
        "}",
      );
    case "for": {
      const rows = [
        row(`for ${expr.keyName ? `${expr.keyName}, ` : ""}${expr.valueName} in `, expr.collection, " :"),
        row(expr.key ? `${flat(expr.key)} => ` : "", expr.value, expr.groups ? "..." : ""),
        ...(expr.condition ? [row("if ", expr.condition)] : []),
      ];
      return expr.key ? enclose("{", rows, "}") : enclose("[", rows, "]");
    }
    case "conditional":
      return enclose("(", [row("", expr.condition), row("? ", expr.yes), row(": ", expr.no)], ")");
    case "operation": {
      const [left, right] = expr.operands;
      return left && right ? enclose("(", [row("", left, ` ${expr.operator}`), row("", right)], ")") : flat(expr);
    }
    case "parentheses":
    case "template": {
      // What is broken comes back in brackets of its own, or needs none.
      const inner = bare(expr) === expr ? "" : broken(text, bare(expr), indent, used + 2);
      return inner.includes("\n") ? inner : flat(expr);
    }
    case "index":
      if (sizeOf(expr.key) > sizeOf(expr.of)) return enclose(`${flat(expr.of)}[`, [row("", expr.key)], "]");
      return withTail(expr.of);
    case "attribute":
    case "splat":
      return withTail(expr.of);
    default:
      return flat(expr);
  }

  function withTail(head: Expr): string {
    const tail = text.slice(head.end, expr.end);
    return broken(text, head, indent, used + tail.length) + tail;
  }
}

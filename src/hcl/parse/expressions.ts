import { childrenOf, type Expr } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { loopHeader, TemplateReader } from "./templates.ts";

/** From the loosest binding to the tightest. */
const PRECEDENCE = new Map(
  ["||", "&&", "== !=", "< <= > >=", "+ -", "* / %"].flatMap((level, rank) =>
    level.split(" ").map((operator): [string, number] => [operator, rank]),
  ),
);
const OPERATOR = /\|\||&&|[=!]=|<(?!<)=?|>=?|[-+*/%]/y;
export const NUMBER = /\d+(?:\.\d+)?(?:\.?[eE][+-]?\d+)?/y;
const KEYWORDS = new Map(Object.entries({ true: true, false: false, null: null }));
/** A chain such as `a + b + c + …` makes a deep tree without any nesting, and code that walks a tree recurses. */
const DEEPEST_TREE = 1000;

/** Every node is made with its `parent` field, which takes less memory than adding the field later. */
const parent = undefined;

/** Reads HCL expressions by recursive descent. */
export class ExpressionReader {
  readonly templates: TemplateReader;

  constructor(private readonly cursor: Cursor) {
    this.templates = new TemplateReader(cursor, this.expression);
  }

  /** Tells each part of a finished expression what it is a part of. */
  linked(expr: Expr, depth = 0): Expr {
    if (depth > DEEPEST_TREE) this.cursor.fail(expr.start);
    if (expr.kind === "literal" || expr.kind === "variable") return expr;
    for (const child of childrenOf(expr)) this.linked(child, depth + 1).parent = expr;
    return expr;
  }

  readonly expression = (): Expr => {
    const { cursor } = this;
    const condition = this.operation(0);
    if (!cursor.take("?")) return condition;
    const yes = cursor.nested(this.expression);
    cursor.expect(":");
    const no = cursor.nested(this.expression);
    return { kind: "conditional", condition, yes, no, start: condition.start, end: no.end, parent };
  };

  private operation(lowestRank: number): Expr {
    let left = this.term();
    for (;;) {
      const operator = this.cursor.match(OPERATOR);
      if (!operator) return left;
      const rank = PRECEDENCE.get(operator) as number;
      if (rank < lowestRank) {
        this.cursor.at -= operator.length;
        return left;
      }
      const right = this.operation(rank + 1);
      left = { kind: "operation", operator, operands: [left, right], start: left.start, end: right.end, parent };
    }
  }

  private term(): Expr {
    const { cursor } = this;
    const operator = cursor.peek();
    if (operator !== "-" && operator !== "!") return this.steps(this.primary());
    const start = cursor.at++;
    const operand = cursor.nested(() => this.term());
    return { kind: "operation", operator, operands: [operand], start, end: operand.end, parent };
  }

  private primary(): Expr {
    const { cursor } = this;
    const char = cursor.peek();
    const start = cursor.at;
    if (char === '"') return this.templates.quoted();
    if (char === "<") return this.templates.heredoc();
    if (char >= "0" && char <= "9") return this.number(NUMBER);
    if (char !== "(" && char !== "[" && char !== "{") return this.named(start);
    cursor.at++;
    return cursor.nested(() => {
      if (char === "(") {
        const inner = this.expression();
        cursor.expect(")");
        return { kind: "parentheses", inner, start, end: cursor.at, parent };
      }
      if (cursor.takeKeyword("for")) return this.comprehension(start, char === "[" ? "]" : "}");
      return char === "[" ? this.tuple(start) : cursor.nested(() => this.object(start), true);
    }, false);
  }

  private number(pattern: RegExp): Expr {
    const { cursor } = this;
    const digits = cursor.match(pattern) ?? cursor.fail();
    // Terraform's numbers have an exponent of 32 bits.
    if (Math.abs(Number(/e(.*)/i.exec(digits)?.[1])) >= 2 ** 31) cursor.fail(cursor.at - digits.length);
    return { kind: "literal", value: Number(digits), start: cursor.at - digits.length, end: cursor.at, parent };
  }

  /** A keyword, a variable, or a call such as `length(x)` or `provider::aws::arn_parse(x)`. */
  private named(start: number): Expr {
    const { cursor } = this;
    let name = cursor.name();
    const end = cursor.at;
    while (cursor.take("::")) name += `::${cursor.name()}`;
    if (cursor.take("(")) return cursor.nested(() => this.call(start, name), false);
    if (name.includes("::")) cursor.fail();
    const value = KEYWORDS.get(name);
    return value === undefined
      ? { kind: "variable", name, start, end, parent }
      : { kind: "literal", value, start, end, parent };
  }

  private call(start: number, name: string): Expr {
    const { cursor } = this;
    const args = this.separated(")");
    const expands = args.length > 0 && cursor.take("...");
    cursor.expect(")");
    return { kind: "call", name, args, expands, start, end: cursor.at, parent };
  }

  private tuple(start: number): Expr {
    const items = this.separated("]");
    this.cursor.expect("]");
    return { kind: "tuple", items, start, end: this.cursor.at, parent };
  }

  private separated(closing: string): Expr[] {
    const items: Expr[] = [];
    while (this.cursor.peek() !== closing) {
      items.push(this.expression());
      if (!this.cursor.take(",")) break;
    }
    return items;
  }

  private object(start: number): Expr {
    const { cursor } = this;
    const items: { key: Expr; value: Expr }[] = [];
    while (cursor.peekPastLines() !== "}") {
      const key = asKey(this.expression());
      if (!cursor.take("=")) cursor.expect(":");
      items.push({ key, value: this.expression() });
      if (cursor.peek() !== "}" && !cursor.take(",")) cursor.expect("\n");
    }
    return { kind: "object", items, start, end: ++cursor.at, parent };
  }

  private comprehension(start: number, closing: "]" | "}"): Expr {
    const { cursor } = this;
    const header = loopHeader(cursor, this.expression);
    cursor.expect(":");
    const key = closing === "}" ? this.expression() : undefined;
    if (key) cursor.expect("=>");
    const value = this.expression();
    const groups = key !== undefined && cursor.take("...");
    const condition = cursor.takeKeyword("if") ? this.expression() : undefined;
    cursor.expect(closing);
    return { kind: "for", ...header, key, value, condition, groups, start, end: cursor.at, parent };
  }

  /** Attributes, indexes and splats. In `a.*.b[0]` the index applies to the list, and in `a[*].b[0]` to each element. */
  private steps(base: Expr, dotsOnly = false): Expr {
    const { cursor } = this;
    const { start } = base;
    for (let of = base; ; ) {
      const char = cursor.peek();
      const at = cursor.at;
      if (char === "." && !cursor.text.startsWith("...", at)) {
        cursor.at++;
        if (cursor.take("*")) of = dotsOnly ? cursor.fail(at) : this.splat(of, at, true);
        else if (!/\d/.test(cursor.peek()))
          of = { kind: "attribute", of, name: cursor.name(), start, end: cursor.at, parent };
        else of = { kind: "index", of, key: this.number(/\d+(?!\.?\d)/y), start, end: cursor.at, parent };
      } else if (char === "[" && !dotsOnly) {
        cursor.at++;
        const key = cursor.take("*") ? undefined : cursor.nested(this.expression, false);
        cursor.expect("]");
        of = key ? { kind: "index", of, key, start, end: cursor.at, parent } : this.splat(of, at, false);
      } else return of;
    }
  }

  private splat(of: Expr, start: number, dotsOnly: boolean): Expr {
    const marker = { start, end: this.cursor.at };
    const each = this.cursor.nested(() => this.steps({ kind: "element", ...marker, parent }, dotsOnly));
    return { kind: "splat", of, each, marker, start: of.start, end: each.end, parent };
  }
}

/** A bare word before `=` is a name, and not a variable or a keyword. */
function asKey(key: Expr): Expr {
  const isKeyword = key.kind === "literal" && (key.value === null || typeof key.value === "boolean");
  if (key.kind !== "variable" && !isKeyword) return key;
  const value = key.kind === "variable" ? key.name : String(key.value);
  return { kind: "literal", value, start: key.start, end: key.end, parent };
}

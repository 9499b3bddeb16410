// The parser is our own because no package for Node gives exact ranges and also agrees with Terraform. tree-sitter's
// grammar rejects valid HCL such as `1e3`, accepts invalid HCL, and is several times slower.
import { cached } from "../../base/collections.ts";
import type { Attribute, Block, Body, Expr, Located } from "./ast.ts";
import { COMMENT, Cursor, NAME, SyntaxFault } from "./cursor.ts";
import { ExpressionReader, NUMBER } from "./expressions.ts";
import { HEREDOC } from "./templates.ts";

export interface Token extends Located {
  text: string;
  isComment: boolean;
}

/** Where a text stops being valid. A tree with errors is never handed out. */
export interface Fault {
  errorAt: number;
}

export interface HclParser {
  /** The same text at the same path gives the same tree, and two paths never share one. */
  parse(text: string, path?: string): Body | Fault;
  /** The tokens that layout depends on. A string or a heredoc counts as one. */
  tokens(text: string): Token[];
}

// Many roots share their modules, and a fix reads the same files again after each step.
const parsed = new Map<string, Map<string, Body | Fault>>();

export const hclParser: HclParser = {
  parse: (text, path = "") =>
    cached(
      cached(parsed, path, () => new Map()),
      text,
      () => parseBody(text),
    ),
  tokens: tokensOf,
};

function reading<T>(text: string, read: (cursor: Cursor, reader: ExpressionReader) => T): T | Fault {
  const cursor = new Cursor(text);
  try {
    return read(cursor, new ExpressionReader(cursor));
  } catch (error) {
    if (error instanceof SyntaxFault) return { errorAt: error.at };
    // The engine for regular expressions runs out of room in a string with millions of escapes.
    if (error instanceof RangeError) return { errorAt: cursor.at };
    throw error;
  }
}

export const parseBody = (text: string): Body | Fault => reading(text, (cursor, reader) => body(cursor, reader, ""));

/** One expression and nothing else, as in `-var 'zones=["a"]'`. */
export const parseExpression = (text: string): Expr | Fault =>
  reading(text, (cursor, reader) =>
    cursor.nested(() => {
      const expr = reader.linked(reader.expression());
      return cursor.peek() === "" ? expr : cursor.fail();
    }, false),
  );

/** A template file, or a string of a `.tf.json` file. */
export const parseTemplate = (text: string): Expr | Fault =>
  reading(text, (_, reader) => reader.linked(reader.templates.whole()));

function body(cursor: Cursor, reader: ExpressionReader, closing: "}" | ""): Body {
  const attributes = new Map<string, Attribute>();
  const blocks: Block[] = [];
  while (cursor.peekPastLines() !== closing) {
    const start = cursor.at;
    const name = cursor.name();
    if (cursor.peek() !== "=") blocks.push(block(cursor, reader, start, name));
    else if (attributes.has(name)) cursor.fail(start);
    else attributes.set(name, attribute(cursor, reader, start, name));
    if (cursor.peek() !== "") cursor.expect("\n");
  }
  return { attributes: [...attributes.values()], blocks };
}

function attribute(cursor: Cursor, reader: ExpressionReader, start: number, name: string): Attribute {
  cursor.expect("=");
  const expr = reader.linked(reader.expression());
  return { start, end: expr.end, name, expr };
}

function block(cursor: Cursor, reader: ExpressionReader, start: number, type: string): Block {
  const labels: string[] = [];
  while (!cursor.take("{")) {
    const quoted = cursor.peek() === '"' ? reader.templates.quoted() : undefined;
    if (!quoted) labels.push(cursor.name());
    else labels.push(quoted.kind === "literal" ? String(quoted.value) : cursor.fail(quoted.start));
  }
  // A block on one line holds one attribute at most.
  const { attributes, blocks } = /[\n}]/.test(cursor.peek())
    ? cursor.nested(() => body(cursor, reader, "}"))
    : { attributes: [attribute(cursor, reader, cursor.at, cursor.name())], blocks: [] };
  cursor.expect("}");
  return { start, end: cursor.at, type, labels, attributes, blocks };
}

const SYMBOL = /[=!<>]=|=>|&&|\|\||::|\.\.\.|\S/uy;

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  reading(text, (cursor, { templates }) => {
    for (cursor.matchHere(/\s*/y); cursor.at < text.length; cursor.matchHere(/\s*/y)) {
      const start = cursor.at;
      const isComment = cursor.matchHere(COMMENT) !== undefined;
      HEREDOC.lastIndex = start;
      if (text[start] === '"') templates.quoted();
      else if (HEREDOC.test(text)) templates.heredoc();
      else if (!isComment) [NAME, NUMBER, SYMBOL].some((pattern) => cursor.matchHere(pattern));
      const written = text.slice(start, cursor.at).trimEnd();
      tokens.push({ text: written, isComment, start, end: start + written.length });
    }
  });
  return tokens;
}

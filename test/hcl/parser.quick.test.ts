import { describe, expect, test } from "vitest";
import { lineAt } from "../../src/hcl/lines.ts";
import { childrenOf, walk } from "../../src/hcl/parse/ast.ts";
import { hclParser, parseBody, parseExpression } from "../../src/hcl/parse/parser.ts";

/** Each node as its kind and the text of its range, with its children after it. */
const outline = (text) =>
  walk(parseExpression(text)).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);

describe("expressions have exact ranges", () => {
  test.each([
    ["1e3 ", ["literal 1e3"]],
    ["c[ * ].id", ["splat c[ * ].id", "variable c", "attribute [ * ].id", "element [ * ]"]],
    ["a.*.b[0]", ["index a.*.b[0]", "splat a.*.b", "variable a", "attribute .*.b", "element .*", "literal 0"]],
    ["a.0.b", ["attribute a.0.b", "index a.0", "variable a", "literal 0"]],
    ["provider::aws::arn_parse(x) # why", ["call provider::aws::arn_parse(x)", "variable x"]],
    [
      "{\n a = 1\n (b) = 2\n}",
      ["object {\n a = 1\n (b) = 2\n}", "literal a", "literal 1", "parentheses (b)", "variable b", "literal 2"],
    ],
    ["a-b - -c", ["operation a-b - -c", "variable a-b", "operation -c", "variable c"]],
    ["1 - 2 - 3", ["operation 1 - 2 - 3", "operation 1 - 2", "literal 1", "literal 2", "literal 3"]],
    ['"é ${ /* } */ x } $${y}"', ['template "é ${ /* } */ x } $${y}"', "variable x"]],
    ["<<-A\r\n ${x}\r\n A\r\n", ["template <<-A\r\n ${x}\r\n A", "variable x"]],
    ['"%{if a}${b}%{endif}"', ['template "%{if a}${b}%{endif}"', "variable a", "variable b"]],
    ["[for_each, format]", ["tuple [for_each, format]", "variable for_each", "variable format"]],
  ])("%j", (text, expected) => {
    expect(outline(text)).toEqual(expected);
  });
});

test("every part knows its parent", () => {
  const parts = walk(parseExpression('{ for k, v in a[*].b : "${k}" => f(v ? [1] : { c = 2 }...)... if !v }'));
  expect(parts.flatMap((part) => childrenOf(part).filter((child) => child.parent !== part))).toEqual([]);
  expect(parts.filter(({ parent }) => !parent)).toEqual([parts[0]]);
});

test("blocks keep their labels and ranges, after a byte-order mark too", () => {
  const text = '\ufeffresource a "b\\u0063" {\r\n  d { e = 1 }\r\n}';
  const [block] = parseBody(text).blocks;
  expect(block).toMatchObject({ type: "resource", labels: ["a", "bc"], start: 1, end: text.length });
  expect(text.slice(block.blocks[0].attributes[0].start, block.blocks[0].attributes[0].end)).toBe("e = 1");
});

describe("invalid text gives the line of the fault, and no tree", () => {
  test.each([
    ["a = 1\na = 2\n", 2],
    ["a = 1 +\n2\n", 1],
    ["a = 1, b = 2\n", 1],
    ["a {\n b = 1 }\n", 2],
    ['\na = "b\nc"\n', 2],
    ['a = "\\d"\n', 1],
    ['a = "\\ud800"\n', 1],
    ['a = "%{if b}"\n', 1],
    ["a = [1\n2]\n", 2],
    ["a = b.0.1\n", 1],
    ['a "${b}" {}\n', 1],
    ["a = <<A\nb\n", 3],
    ["/* open\n", 1],
  ])("%j", (text, line) => {
    expect(lineAt({ text }, parseBody(text).errorAt)).toBe(line);
  });

  test.each([
    ["brackets", `a = ${"[".repeat(20_000)}`],
    ["blocks", "a {\n".repeat(20_000)],
    ["signs", `a = ${"!".repeat(20_000)}b`],
    ["sums", `a = ${"1 + ".repeat(20_000)}1`],
    ["splats", `a = b${"[*]".repeat(20_000)}`],
    ["conditions", `a = ${"b ? c : ".repeat(20_000)}d`],
    ["templates", `a = ${'"${'.repeat(20_000)}`],
    ["directives", `a = "${"%{if a}".repeat(10_000)}${"%{endif}".repeat(10_000)}"`],
  ])("endless %s", (_, text) => {
    expect(parseBody(text)).toHaveProperty("errorAt");
  });
});

test("a string or a heredoc is one token", () => {
  const tokens = hclParser.tokens('a = "${ { b = 1 }.b }" # c \r\nd = <<E\n= [\nE\nf = g == 1.5\n');
  expect(tokens.map(({ text }) => text).join("|")).toBe('a|=|"${ { b = 1 }.b }"|# c|d|=|<<E\n= [\nE|f|=|g|==|1.5');
  expect(tokens.filter(({ isComment }) => isComment)).toHaveLength(1);
});

test("two files with the same text do not share a tree, so an experiment on one leaves the other alone", () => {
  expect(hclParser.parse("a = 1", "x.tf")).toBe(hclParser.parse("a = 1", "x.tf"));
  expect(hclParser.parse("a = 1", "x.tf")).not.toBe(hclParser.parse("a = 1", "y.tf"));
});

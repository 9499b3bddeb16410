import { expect, test } from "vitest";
import { addInside } from "../../src/fix/pins/declarations.ts";
import { Edits } from "../../src/hcl/edit/edits.ts";
import { treeOf } from "./source.ts";

const [A, B] = ["a", "b"].map((letter) => `var.${letter.repeat(64)}`);

function edited(text, edit) {
  const tree = treeOf(text);
  const edits = new Edits(tree);
  const [file] = tree.root.files;
  edit(edits, file, file.blocks[0]);
  return edits.apply().read(file.path).text;
}

const withValue = (value, old = "1") =>
  edited(`locals {\n  a       = 0\n  longest = ${old}\n  z       = 2\n}\n`, (edits, { path }, { attributes }) =>
    edits.replace(path, attributes[1].expr, value),
  );

test.each([
  [`lookup(${A}, each.key, ${B})`, ["lookup(", `  ${A},`, "  each.key,", `  ${B},`, ")"]],
  [`var.on ? ${A} : ${B}`, ["(", "  var.on", `  ? ${A}`, `  : ${B}`, ")"]],
  [`${A} || ${B}`, ["(", `  ${A} ||`, `  ${B}`, ")"]],
  [`toset([for x in ${A} : x if ${B}])`, ["toset([", `  for x in ${A} :`, "  x", `  if ${B}`, "])"]],
  [`merge(${A}, ${B}...)`, ["merge(", `  ${A},`, `  ${B}...`, ")"]],
  [`a_b.c[max(${A}, ${B})].id`, ["a_b.c[", "  max(", `    ${A},`, `    ${B},`, "  )", "].id"]],
])("a long line is broken, and its neighbours close up (%#)", (value, lines) => {
  expect(withValue(value)).toBe(`locals {\n  a = 0\n  longest = ${lines.join("\n  ")}\n  z = 2\n}\n`);
});

test.each([
  ["is a string", `"\${${A}}-\${${B}}"`, "1"],
  ["holds a comment", `max(${A}, /* or */ ${B})`, "1"],
  ["was as long before", `max(${A}, ${B})`, `min(${A}, ${B})`],
])("a long line stays whole if it %s", (_, value, old) => {
  expect(withValue(value, old)).toContain(`  longest = ${value}\n`);
});

test.each([
  ["lifecycle {\n  a = 1\n}\n", "lifecycle {\n  a = 1\n\n  b {\n  }\n}\n"],
  ["lifecycle { a = 1 }\n", "lifecycle {\n  a = 1\n\n  b {\n  }\n}\n"],
  ["lifecycle {}\n", "lifecycle {\n  b {\n  }\n}\n"],
])("a block is added inside %j", (before, after) => {
  expect(edited(before, (edits, file, block) => addInside(edits, file, block, "b {\n}"))).toBe(after);
});

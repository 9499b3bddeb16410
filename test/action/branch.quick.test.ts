import { describe, expect, test } from "vitest";
import { chooseFix } from "../../src/action/fix-label.ts";
import { carriedOver } from "../../src/action/rebase.ts";
import { plain } from "../../src/report/text.ts";

/** One line for each letter. */
const file = (letters) => letters?.replace(/./g, "$&\n");

test.each([
  ["the head is the same", "abcde", "abXde", "abcde", "abXde"],
  ["the base added lines above", "12abcde", "12abXde", "abcde", "abXde"],
  ["the base removed lines above", "abcde", "abXde", "12abcde", "12abXde"],
  ["the base changed a line between two edits", "abcd1efgh", "aXcd1efYYh", "abcd2efgh", "aXcd2efYYh"],
  ["the same lines stand twice", "1abc2abc", "1abc2aXc", "abc2abc", "abc2aXc"],
  ["the base changed the edited line", "abcde", "abXde", "ab1de", undefined],
  ["the base changed the next line", "abcde", "abXde", "abc1e", undefined],
  ["the head has a line inside the edit", "abcde", "aXYde", "ab1cde", undefined],
  ["the fix appends, and the head goes on", "abc", "abcX", "abc1", undefined],
  ["the fix edits a line that only the base has", "abc1de", "abcXde", "abcde", undefined],
  ["the file is empty, and the head's is not", "", "X", "a", undefined],
])("a fix is carried over to the head, or not, where %s", (_, before, after, head, expected) =>
  expect(carriedOver(file(before), file(after), file(head))).toBe(file(expected)),
);

describe("the fix label", () => {
  const offer = (names, more) => ({ status: "checked", files: names.map((name) => ({ name })), ...more });
  const choose = (...fixes) => {
    const plans = fixes.map((fix, i) => ({ name: `root ${i}`, findings: [{}], fix }));
    return chooseFix({ report: { plans }, misfits: [] }, { isFromFork: false });
  };

  test.each([
    [offer(["main.tf"], { script: "terraform state mv" }), /needs state moves/],
    [offer(["main.tf"], { status: "unchecked" }), /has not checked/],
    [offer(["main.tf", "zones.yaml"]), /`zones.yaml`, and only Terraform files/],
    [offer([".github/workflows/x.tf"]), /only Terraform files/],
    [offer(["../main.tf"]), /only Terraform files/],
    [{ status: "declined", reason: "no" }, /no fix/],
    [undefined, /no fix/],
  ])("refuses %j", (fix, message) => expect(plain(choose(fix).refusal)).toMatch(message));

  test("takes the remedy in code where the first one needs state moves", () => {
    const inCode = offer(["main.tf", "prod.tfvars", "tests/main.tftest.hcl", "moved.tofu"]);
    expect(choose(offer([], { script: "terraform state mv", inCode }))).toEqual({ offers: [inCode], left: [] });
  });

  test("commits a fix for some findings, and says that others are left", () => {
    const inCode = offer(["main.tf"]);
    expect(choose({ status: "declined", reason: "no", inCode })).toEqual({ offers: [inCode], left: ["root 0"] });
  });

  test("leaves a root whose fix meets another's, or that has none", () => {
    const fixes = [offer(["a.tf", "shared.tf"]), offer(["shared.tf"]), undefined, offer(["b.tf"])];
    expect(choose(...fixes)).toEqual({ offers: [fixes[0], fixes[3]], left: ["root 1", "root 2"] });
  });
});

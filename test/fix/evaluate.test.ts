import { execa } from "execa";
import { expect, test } from "vitest";
import { staticScope } from "../../src/hcl/evaluate/facts.ts";
import { UNKNOWN } from "../../src/hcl/evaluate/value.ts";
import { openSource } from "../../src/run/source.ts";
import { hasTerraform } from "../lab/lab.ts";
import { scratch } from "../support/files.ts";

const DECLARATIONS = `
variable "objects" {
  type    = list(object({ name = string, size = optional(number, 2) }))
  default = [{ name = "b" }, { name = 7, size = "3" }]
}
variable "set" {
  type    = set(string)
  default = ["z", "a", "z"]
}
`;
const EXPRESSIONS = String.raw`
1 + 2 * 3 - 4 / 2 % 3
-1 < 0 && !(2 >= 3) || false
false ? 1 : true ? 2 : 3
true ? 1 : false ? 2 : 3
"1" == 1
" a \t\u00e9 $${"$"}{x} ${"$"}{1 + 1} b "
var.objects
var.objects.*.name[1]
[{ a = [1, 2] }, { a = [3, 4] }][*].a[1]
var.objects.0.size
[for k, v in var.set : "${"$"}{k}${"$"}{v}"]
{ for i, v in ["a", "b", "a"] : v => i... if i != 1 }
[for k, v in { b = 1, "10" = 2, "9" = 3 } : k]
element(["a", "b"], 5)
flatten([["a"], [["b"]], []])
setproduct(["a", "b"], ["x", "y"])
[zipmap(["a"], [1]), merge({ a = 1 }, null, { a = 2 }), lookup({ a = 1 }, "b", 5), keys({ b = 1, a = 2 }), values({ b = 1, a = 2 })]
[slice(range(1, 9, 2), 1, 3), reverse([1, 2]), chunklist([1, 2, 3], 2), concat([1], [2]), one([]), coalescelist([], [1])]
[sort(["b", "B", "10", "9"]), distinct(["a", "a"]), compact(["", "a"]), index(["a", "b"], "b"), contains(["a"], "a"), coalesce("", "x")]
[min(3, 1), max([1, 5]...), sum([1, 2]), abs(-1), floor(1.5), ceil(log(5, 2)), pow(2, 3), alltrue([true]), anytrue([])]
[format("%s-%02d%%", "a", 3), formatlist("%s%s", ["a", "b"], "x"), join("-", ["a"], ["b"]), split(",", "a,b"), replace("aba", "a", "c")]
[substr("us-east-1a", -1, 1), upper("a"), lower("A"), trimspace(" a "), trimprefix("ab", "a"), trimsuffix("ab", "b"), startswith("ab", "a")]
[cidrsubnet("10.0.0.0/16", 4, 3), cidrsubnet("2001:db8:1234:1a00::/56", 8, 17), cidrhost("10.0.1.0/24", -2), cidrsubnets("10.0.0.0/16", 8, 4, 8)]
[can(keys([1])), can(values([1])), can(merge([1])), can(lookup([1], 0, 1)), can(var.set[0]), can(element(var.set, 0)), can(element([], 0))]
[try([][0], "fallback"), can({}.a), tonumber("3"), tostring(3), setunion(["b"], ["a"]), setsubtract(["a", "b"], ["a"])]
[jsondecode("{\"a\":[1]}"), yamldecode("a: [b, 1]")]
`
  .trim()
  .split("\n");

async function evaluated(expressions) {
  const dir = scratch({
    "main.tf": `${DECLARATIONS}locals {\n${expressions.map((text, i) => `  e${i} = ${text}\n`).join("")}}\n`,
  });
  const tree = await openSource(dir, undefined);
  const scope = staticScope(tree, tree.root);
  return { dir, values: [...tree.root.locals.values()].map(({ attribute }) => scope.evaluate(attribute.expr)) };
}

test.skipIf(!hasTerraform)("expressions give what Terraform gives", async () => {
  const { dir, values } = await evaluated(EXPRESSIONS);
  const { stdout } = await execa("terraform", ["console"], {
    cwd: dir,
    input: `base64encode(jsonencode([${EXPRESSIONS.map((_, i) => `local.e${i}`)}]))`,
  });
  const theirs = JSON.parse(Buffer.from(JSON.parse(stdout.trim().split("\n").at(-1)), "base64").toString());
  expect(values.map((value, i) => [EXPRESSIONS[i], value])).toEqual(theirs.map((value, i) => [EXPRESSIONS[i], value]));
});

test("what cannot be worked out is unknown, and never a guess", async () => {
  const expressions = [
    "uuid()",
    'try(uuid(), "x")',
    'format("%q", "a")',
    "local.e3",
    "[][0]",
    "toset([{ a = 1 }, { a = 2 }])",
    "aws_vpc.main.id",
  ];
  expect((await evaluated(expressions)).values).toEqual(expressions.map(() => UNKNOWN));
});

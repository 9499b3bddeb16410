import { execFileSync } from "node:child_process";
import { readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { planPath, read, scratch, shiftguard, snapshot, workTree, write } from "../support/files.ts";

const NAME = "remove-middle-zone";
const fix = (name, dir, ...more) => shiftguard(["fix", planPath(name), "--dir", dir, ...more], { encoding: "latin1" });
const edited = (name, file, edit) => {
  const dir = workTree(name);
  return write(dir, { [file]: edit(read(dir, file)) });
};

describe.concurrent("the patch does what --write does", () => {
  test.each(
    Object.entries({
      plain: (text) => text,
      "CRLF and a byte-order mark": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
      "no final newline": (text) => text.trimEnd(),
      "a Latin-1 comment": (text) => Buffer.from(text.replace("# One", "# Caf\u00e9. One"), "latin1"),
      "characters beyond the BMP": (text) => text.replace("# One", "# 🌍 é One"),
    }),
  )("%s", async (_, edit) => {
    const [patched, written] = [edited(NAME, "main.tf", edit), edited(NAME, "main.tf", edit)];
    for (const dir of [patched, written]) renameSync(join(dir, "routing.tf"), join(dir, "röuting tables.tf"));
    const original = snapshot(patched);
    const { status, stdout } = await fix(NAME, patched);
    expect([status, snapshot(patched)]).toEqual([0, original]);
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: patched, input: Buffer.from(stdout, "latin1") });
    await fix(NAME, written, "--write");
    expect(snapshot(patched)).toEqual(snapshot(written));

    const [before, after] = [original["main.tf"], snapshot(written)["main.tf"]];
    expect(after).toContain("for_each = local.private_subnets");
    expect(after).toContain(/#.*One public.*\r?\n/.exec(before)[0]);
    expect([after.slice(0, 3), /[^\r]\n/.test(after), after.endsWith("\n")]).toEqual([
      before.slice(0, 3),
      /[^\r]\n/.test(before),
      before.endsWith("\n"),
    ]);
  });
});

test("references keep their shape and order, and comments their place", async () => {
  const dir = workTree("many-references");
  await fix("many-references", dir, "--write");
  expect(read(dir, "main.tf")).toContain(
    "  for_each          = local.private_subnets # one a zone\n  vpc_id            = aws_vpc.main.id       # the only VPC\n",
  );
  expect(read(dir, "main.tf")).toContain("for_each   = var.enable_nat ? toset(var.azs) : []");
  expect(read(dir, "outputs.tf").match(/(?<=value = ).*/g)).toEqual([
    "[for az in var.azs : aws_subnet.private[az].id]",
    "aws_subnet.private[var.azs[0]].id",
    "length(aws_subnet.private)",
    'join(",", [for az in var.azs : aws_eip.nat[az].public_ip if var.enable_nat])',
    "local.by_zone",
    "[for az in var.azs : aws_route_table_association.private[az]]",
    '[for i, s in local.ordered_private_subnets : "${i}:${s.cidr_block}"]',
  ]);
});

test.concurrent.each([
  NAME,
  "for-each-without-moved",
  "for-each-keyed-by-index",
  "for-each-positional-cidr",
  "registry-length-offset",
  "registry-insert-range",
  "first-key-nat",
  "reordered-list-argument",
])("a second run on %s changes nothing", async (name) => {
  const dir = workTree(name);
  expect((await fix(name, dir, "--write")).status).toBe(0);
  const once = snapshot(dir);
  expect([(await fix(name, dir, "--write")).status, snapshot(dir)]).toEqual([3, once]);
});

describe.concurrent("declining changes nothing, and gives the reason and the steps", () => {
  const linkedTo = () => {
    const dir = write(workTree(NAME), { "dev/terraform.tfvars": "" });
    symlinkSync("../main.tf", join(dir, "dev/main.tf"));
    return dir;
  };
  const asJson = () => {
    const dir = workTree("repositories-remove-middle");
    rmSync(join(dir, "main.tf"));
    return write(dir, { "main.tf.json": '{"resource":{"aws_ecr_repository":{"main":{"count":3}}}}' });
  };
  test.each([
    ["source in JSON", "repositories-remove-middle", asJson, /main.tf.json is written in JSON/],
    [
      "a reference from JSON",
      NAME,
      () => write(workTree(NAME), { "x.tf.json": '{"output":{"x":{"value":"${aws_eip.nat[0].id}"}}}' }),
      /x.tf.json is written in JSON/,
    ],
    [
      "a file that does not parse",
      NAME,
      () => write(workTree(NAME), { "x.tf": "output {{" }),
      /x.tf does not parse \(line 1\)/,
    ],
    [
      "an override file",
      NAME,
      () => write(workTree(NAME), { "override.tf": 'resource "aws_eip" "nat" {\n  count = 2\n}\n' }),
      /override file/,
    ],
    [
      "an import by index",
      NAME,
      () => write(workTree(NAME), { "x.tf": 'import {\n  to = aws_eip.nat[0]\n  id = "x"\n}\n' }),
      /import block at x.tf:1/,
    ],
    ["a file that another root links to", NAME, linkedTo, /main.tf is shared through a symlink/],
    ["another list", NAME, () => workTree(NAME, "before"), /does not match the source/],
    [
      "another range",
      "index-derived-cidr",
      () => edited("index-derived-cidr", "main.tf", (text) => text.replace("8, count.index", "8, count.index + 1")),
      /does not match the source/,
    ],
    ["another project", NAME, () => workTree("google-insert"), /does not match the source/],
  ])("%s", async (_, name, prepare, reason) => {
    const dir = prepare();
    const before = snapshot(dir);
    const { status, stdout, stderr } = await fix(name, dir, "--write", "--in-code");
    expect([status, stdout, snapshot(dir)]).toEqual([3, "", before]);
    expect(stderr).toMatch(reason);
    // Where the steps were worked out and turned down, they are not printed.
    const isTurnedDown = /import block/.test(stderr);
    expect(/By hand:[\s\S]*for_each = [\s\S]*moved \{/.test(stderr)).toBe(!isTurnedDown);
  });

  test.each(["for-each-without-moved", "registry-rotate"])(
    "the plan of %s beside the source from before it",
    async (name) => {
      const { status, stderr } = await fix(name, workTree(name, "before"));
      expect([status, stderr]).toEqual([3, expect.stringContaining("does not match the source")]);
    },
  );
});

test.concurrent.each([
  ["a sensitive count", "sensitive-count", () => workTree("sensitive-count"), /is sensitive/],
  [
    "a count that cannot be followed",
    NAME,
    () => edited(NAME, "main.tf", (text) => text.replace("length(var.azs)", "length(uuid())")),
    /cannot follow.*main.tf:\d+/,
  ],
])("with %s the blocks get a new name, and the reason is told", async (_, name, prepare, reason) => {
  const { status, stderr } = await fix(name, prepare());
  expect([status, stderr]).toEqual([0, expect.stringContaining("The patch renames")]);
  expect(stderr).toMatch(reason);
});

test("a write that fails leaves every file as it was", async () => {
  const dir = workTree(NAME);
  symlinkSync(join(scratch(), "nowhere"), join(dir, "moved.tf"));
  const before = readFileSync(join(dir, "main.tf"));
  expect((await fix(NAME, dir, "--write")).status).toBeGreaterThan(1);
  rmSync(join(dir, "moved.tf"));
  expect([readFileSync(join(dir, "main.tf")), snapshot(dir)]).toEqual([before, snapshot(workTree(NAME))]);
});

test("a plan with nothing to fix is no error", async () => {
  expect(await fix("for-each-remove-middle", workTree("for-each-remove-middle"))).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("Nothing to fix"),
  });
});

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { staticScope } from "../../src/hcl/evaluate/facts.ts";
import { UNKNOWN } from "../../src/hcl/evaluate/value.ts";
import { lineAt } from "../../src/hcl/lines.ts";
import { scratch } from "../support/files.ts";
import { treeOf, valuesOf } from "./support.ts";

afterEach(() => vi.unstubAllEnvs());

describe("which of x.tf and x.tofu is read", () => {
  const both = { "x.tf": "", "x.tofu": "", "y.tf": "", "z.tofu": "", "j.tf.json": "{}", "j.tofu.json": "{}" };
  const [tofu, terraform] = ["x.tofu y.tf z.tofu j.tofu.json", "x.tf y.tf j.tf.json"];
  const lock = (host) => ({ ...both, ".terraform.lock.hcl": `provider "registry.${host}/hashicorp/aws" {}` });
  test.each([
    ["OpenTofu runs", lock("terraform.io"), "tofu", tofu],
    ["Terraform runs", both, "terraform", terraform],
    ["Terraform wrote the lock file", lock("terraform.io"), "terragrunt", terraform],
    ["OpenTofu wrote the lock file", lock("opentofu.org"), undefined, tofu],
    ["nothing tells", both, undefined, tofu],
  ])("%s", (_, files, tool, expected) => {
    const { root } = treeOf(files, { tool });
    expect([...root.files, ...root.opaque].map(({ name }) => name).join(" ")).toBe(expected);
  });
});

describe("a downloaded module is read, and marked as not ours", () => {
  const downloaded = (start, data = ".terraform") => ({
    [`${start}${data}/modules/modules.json`]: JSON.stringify({ Modules: [{ Key: "vpc", Dir: `${data}/modules/vpc` }] }),
    [`${start}${data}/modules/vpc/main.tf`]: 'output "size" { value = 3 }',
  });
  const call = { "main.tf": 'module "vpc" { source = "acme/vpc/aws" }' };
  test.each([
    ["in .terraform", downloaded(""), ""],
    ["in TF_DATA_DIR", downloaded("", "data"), "data"],
    ["in Terragrunt's cache", downloaded(".terragrunt-cache/a/b/stack/"), ""],
  ])("%s", (_, files, dataDir) => {
    vi.stubEnv("TF_DATA_DIR", dataDir);
    const tree = treeOf({ ...call, ...files });
    const site = tree.root.sites.get("module.vpc");
    expect([tree.calledBy(site), tree.moduleOf([site]).isDownloaded]).toEqual([undefined, true]);
    expect(valuesOf(["module.vpc.size"], { ...call, ...files })).toEqual([3]);
  });

  test("but not from one of two copies in Terragrunt's cache", () => {
    const files = { ...call, ...downloaded(".terragrunt-cache/a/b/"), ...downloaded(".terragrunt-cache/c/d/") };
    expect(valuesOf(["module.vpc.size"], files)).toEqual([UNKNOWN]);
  });
});

describe("override and JSON files", () => {
  const main = 'resource "a" "b" {\n  name = "old"\n  rule { port = 1 }\n}\n';

  test("an override replaces arguments and nested blocks, and may add a count", () => {
    const tree = treeOf({
      "main.tf": main,
      "a_override.tf": 'resource "a" "b" {\n  count = 3\n  name = "first"\n}\n',
      "b_override.tf.json": '{ "resource": { "a": { "b": { "name": "last", "rule": { "port": 2 } } } } }',
    });
    const [scope, site] = [staticScope(tree, tree.root), tree.root.sites.get("a.b")];
    expect(scope.instances(site)).toHaveLength(3);
    expect(scope.evaluate(site.block.attributes[0].expr)).toBe("last");
    expect(scope.evaluate(site.block.blocks[0].attributes[0].expr)).toBe(UNKNOWN);
  });

  test("an override that does not parse leaves nothing certain", () => {
    expect(valuesOf(["1"], { "override.tf": "locals {" })).toEqual([UNKNOWN]);
  });

  test("what JSON declares is evaluated, and is not offered for editing", () => {
    const files = { "main.tf.json": '{ "resource": { "a": { "b": { "count": "${1 + 1}" } } } }' };
    expect(valuesOf(["length(a.b)"], files)).toEqual([2]);
    expect(treeOf(files).root).toMatchObject({ sites: new Map(), opaque: [{ why: "is written in JSON" }] });
  });
});

test("without a plan, the workspace is known only if one is selected", () => {
  vi.stubEnv("TF_WORKSPACE", "");
  const selected = { ".terraform/environment": "staging" };
  expect([valuesOf(["terraform.workspace"]), valuesOf(["terraform.workspace"], selected)]).toEqual([
    [UNKNOWN],
    ["staging"],
  ]);
  vi.stubEnv("TF_WORKSPACE", "prod");
  expect(valuesOf(["terraform.workspace"], selected)).toEqual(["prod"]);
});

test("a file in UTF-16 is refused by that name", () => {
  const { root } = treeOf({ "main.tf": Buffer.from("\ufefflocals {}\n", "utf16le") });
  expect(root.opaque).toMatchObject([{ why: expect.stringContaining("UTF-16"), isBroken: true }]);
});

test("no function follows a symlink out of the work tree", () => {
  const outside = scratch({ "secret.txt": "secret" });
  const texts = ['file("link/secret.txt")', 'fileexists("link/none")', 'fileset("link", "*")', 'fileset(".", "**")'];
  const values = valuesOf(texts, {}, (tree) => {
    symlinkSync(outside, join(tree.rootDir, "link"));
    return staticScope(tree, tree.root);
  });
  expect(values).toEqual(texts.map(() => UNKNOWN));
});

test("lines are counted from 1, and a line break belongs to the line that it ends", () => {
  const file = { text: "a\r\n\nb" };
  expect([0, 2, 3, 4, 5].map((offset) => lineAt(file, offset))).toEqual([1, 1, 2, 3, 3]);
});

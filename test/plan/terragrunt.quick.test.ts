import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { WorkTree } from "../../src/hcl/files.ts";
import { openSource } from "../../src/run/source.ts";
import { unitOfPlan } from "../../src/terragrunt/layout.ts";
import { unitConflict } from "../../src/terragrunt/sharing.ts";
import { sourceOfUnit } from "../../src/terragrunt/source.ts";
import { scratch } from "../support/files.ts";

// `#{` stands for the opening of an interpolation.
const hcl = (text) => text.replaceAll("#{", "${");
const naming = (source) => hcl(`terraform {\n  source = ${source}\n}\n`);
const including = (label, path) => hcl(`include "${label}" {\n  path = ${path}\n  expose = true\n}\n`);
const ROOT = including("root", 'find_in_parent_folders("root.hcl")');
const repository = (files) => scratch({ ".git/HEAD": "", "modules/vpc/main.tf": "", ...files });

test.each([
  ["a relative path", naming('"../../../modules/vpc"'), "", "modules/vpc"],
  ["a double slash", naming('"../../..//modules/vpc"'), "", "modules/vpc"],
  ["the repository's root", naming('"#{get_repo_root()}/modules//vpc"'), "", "modules/vpc"],
  ["the way to that root", naming('"#{get_path_to_repo_root()}//modules/vpc"'), "", "modules/vpc"],
  [
    "a local",
    `locals {\n  at = "modules"\n}\n${naming('"#{get_terragrunt_dir()}/../../../#{local.at}/vpc"')}`,
    "",
    "modules/vpc",
  ],
  ["a folder found above", naming('"#{find_in_parent_folders("modules")}//vpc"'), "", "modules/vpc"],
  ["the folder of an include", ROOT + naming('"#{get_parent_terragrunt_dir()}/../modules/vpc"'), "", "modules/vpc"],
  ["an included source", ROOT, naming('"#{path_relative_from_include()}/../modules/vpc"'), "modules/vpc"],
  [
    "an own source over an included one",
    ROOT + naming('"../../../modules/vpc"'),
    naming('"tfr:///a/b/c"'),
    "modules/vpc",
  ],
  [
    "an exposed local",
    ROOT + naming("include.root.locals.at"),
    'locals {\n  at = "../../../modules/vpc"\n}\n',
    "modules/vpc",
  ],
  [
    "a file that is read",
    naming('read_terragrunt_config(find_in_parent_folders("root.hcl")).locals.at'),
    'locals {\n  at = "../../../modules/vpc"\n}\n',
    "modules/vpc",
  ],
  ["no source", ROOT, "", "none"],
  ["git", naming('"git::git@example.com:acme/modules.git//vpc?ref=v1"'), "", "none"],
  ["a registry", naming('"tfr:///acme/vpc/aws?version=1.0.0"'), "", "none"],
  ["a folder outside the repository", naming('"../../../.."'), "", "none"],
  ["a command", naming('run_cmd("./where.sh")'), "", "unknown"],
  ["a missing include", including("root", 'find_in_parent_folders("absent.hcl")'), "", "unknown"],
  ["a local that reads itself", `locals {\n  at = local.at\n}\n${naming("local.at")}`, "", "unknown"],
  ["a broken file", "terraform {", "", "unknown"],
])("the source of a unit with %s", (_, unit, root, expected) => {
  const top = repository({ "live/prod/vpc/terragrunt.hcl": unit, "live/root.hcl": root });
  const source = sourceOfUnit(new WorkTree(top), join(top, "live/prod/vpc"));
  expect(typeof source === "string" ? source : relative(top, source.dir)).toBe(expected);
});

test.each([
  ["/out/prod/vpc", "/repo/live", "/repo/live/prod/vpc"],
  ["/out/prod/vpc", "/repo", "/repo/live/prod/vpc"],
  ["/out/vpc", "/repo/live", "/repo/live/vpc"],
  ["/out/vpc", "/repo", undefined],
  ["/out/prod/app", "/repo/live", undefined],
])("the plan in %s, with units below %s, is that of %s", (folder, base, unit) => {
  const units = ["dev/vpc", "prod/vpc", "vpc"].map((name) => ({ dir: `/repo/live/${name}`, base }));
  expect(unitOfPlan(`${folder}/tfplan.json`, units)).toBe(unit);
});

const VPC = naming('"../modules/vpc"');

test.each([
  ["it alone uses the module", { "dev/terragrunt.hcl": naming('"tfr:///a/b/c"') }, /^undefined$/],
  ["it only adds a provider", { "prod/provider.tf": 'provider "aws" {}\n' }, /^undefined$/],
  ["another unit names the module", { "dev/terragrunt.hcl": VPC }, /dev and prod both use modules\/vpc/],
  [
    "another unit's module calls it",
    {
      "dev/terragrunt.hcl": naming('"../modules//all"'),
      "modules/all/main.tf": 'module "vpc" {\n  source = "../vpc"\n}\n',
    },
    /dev and prod both use/,
  ],
  ["another unit's source is unknown", { "dev/terragrunt.hcl": naming('get_env("AT")') }, /dev cannot be worked out/],
  ["it adds blocks of its own", { "prod/extra.tf": 'output "a" {\n  value = 1\n}\n' }, /adds prod\/extra.tf/],
])("editing a unit's module where %s", async (_, files, conflict) => {
  const top = repository({ "prod/terragrunt.hcl": VPC, ...files });
  const tree = await openSource(join(top, "prod"), { command: "terragrunt" });
  expect(String(unitConflict(tree, [join(top, "modules/vpc/moved.tf")]))).toMatch(conflict);
});

import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { read } from "../support/files.ts";
import { applied, call, list, zones } from "./change.ts";

describe.skipIf(!hasTerraform).concurrent("an input of a downloaded module", () => {
  test("takes fixed ranges, although the call does not set it yet", () =>
    withLab(async (lab) => {
      const files = (letters) => ({ "main.tf": call("net", "zonal", `  zones = ${zones(letters)}`) });
      const { edit, fixed } = await applied(lab, files("abc"));
      await edit(files("ac"));
      const { patch, destroyed } = await fixed();
      expect(destroyed).toEqual(['module.net.aws_subnet.app["us-east-1b"]']);
      expect(patch).toContain(
        '+  fixed = {\n+    "us-east-1a" = "10.0.0.0/24"\n+    "us-east-1c" = "10.0.2.0/24"\n+  }',
      );
    }));

  test("takes them in place of a size, where its validation allows only one of the two", () =>
    withLab(async (lab) => {
      const tiers = "  tiers = {\n    app = {\n      bits = 8\n    }\n    data = { bits = 8 }\n  }";
      const files = (letters) => ({ "main.tf": call("net", "tiers", `  zones = ${zones(letters)}\n${tiers}`) });
      const { root, edit, fixed } = await applied(lab, files("ab"));
      await edit(files("abc"));
      const { destroyed, created } = await fixed();
      expect([destroyed, created.length]).toEqual([[], 2]);
      expect(read(root, "main.tf")).toContain('data = { cidrs = ["10.0.2.0/24", "10.0.3.0/24", "10.0.5.0/24"] }');
    }));

  test("gets a table by member where the members are listed elsewhere, and a new member is asked for its entry", () =>
    withLab(async (lab) => {
      const ranges = (offset) => `[for i, az in var.azs : cidrsubnet("10.0.0.0/16", 8, i + ${offset})]`;
      const inputs = `  azs             = var.azs\n  public_subnets  = ${ranges(0)}\n  private_subnets = ${ranges(10)}`;
      const { edit, fixed, root } = await applied(lab, {
        "main.tf": `variable "azs" {\n  type = list(string)\n}\n\n${call("vpc", "network", inputs)}`,
        "terraform.tfvars": `azs = ${zones("abc")}\n`,
      });
      await edit({ "terraform.tfvars": `azs = ${zones("ac")}\n` });
      const { destroyed, created } = await fixed();
      expect([destroyed.filter((address) => !address.endsWith("[1]")), created]).toEqual([[], []]);
      expect(read(root, "main.tf")).toContain("private_subnets = [for az in var.azs : local.vpc_cidrs[az].private]");
      await expect(edit({ "terraform.tfvars": `azs = ${zones("acd")}\n` })).rejects.toThrow(
        /Resource precondition failed.*Add us-east-1d to local.vpc_cidrs/,
      );
    }));

  const rules = (names, more = "") => ({
    "main.tf": call("acl", "rules", `  rules = [${names.map((name) => `{ name = "${name}" }`).join(", ")}]\n${more}`),
  });

  test("holds a value that would change in place, or the fix says that it will change", () =>
    withLab(async (lab) => {
      const { edit, fixed, shiftguard } = await applied(lab, rules(["ssh", "http", "https"]));
      await edit(rules(["ssh", "https"], "\n  takes_numbers = false"));
      expect((await shiftguard("fix", "--in-code")).stderr).toContain(
        "still changes in place in `module.acl.terraform_data.rule[2]`",
      );
      await edit(rules(["ssh", "https"]));
      const { patch, destroyed, updated } = await fixed();
      expect([destroyed.length, updated]).toEqual([1, []]);
      expect(patch).toContain('rules = [{ name = "ssh" }, { name = "https", input = 102 }]');
    }));

  const repositories = (names, more = "") => ({
    "main.tf": call("repos", "either", `  names = ${list(...names)}`) + more,
  });

  test("switches it to stable keys, which last", () =>
    withLab(async (lab) => {
      const { root, edit, fixed, shiftguard } = await applied(lab, repositories(["web", "billing", "api"]));
      await edit(repositories(["web", "api"]));
      const comment = await shiftguard("check", "--format", "markdown");
      expect(comment.stdout).toContain('with the keys "web", "api"\nby_name = true');
      expect(await fixed()).toMatchObject({ destroyed: ["module.repos.aws_ecr_repository.counted[1]"], created: [] });
      await edit({ "main.tf": read(root, "main.tf").replace('"web", "api"', '"docs", "api", "web"') });
      expect((await shiftguard("check")).status).toBe(0);
    }));

  test("is left alone where keys would reorder an output that the caller reads", () =>
    withLab(async (lab) => {
      const output = '\noutput "ids" {\n  value = module.repos.ids\n}\n';
      const { edit, shiftguard } = await applied(lab, repositories(["web", "billing", "api"], output));
      await edit(repositories(["web", "api"], output));
      expect((await shiftguard("fix", "--in-code")).stderr).toContain("The patch renames `module.repos`");
    }));

  test("gets the zones written out, when a lookup puts a new one among its first two", () =>
    withLab(async (lab) => {
      const inputs = '  azs             = local.azs\n  private_subnets = ["10.0.1.0/24", "10.0.2.0/24"]';
      const lookup = "slice(data.aws_availability_zones.all.names, 0, 2)";
      lab.cloud = { zones: ["us-east-1b", "us-east-1c"] };
      const { root, edit, fixed } = await applied(lab, {
        "main.tf": `data "aws_availability_zones" "all" {}\n\nlocals {\n  azs = ${lookup}\n}\n\n${call("vpc", "network", inputs)}`,
      });
      lab.cloud = { zones: ["us-east-1a", "us-east-1b", "us-east-1c"] };
      await edit({});
      expect(await fixed()).toMatchObject({ destroyed: [], created: [], updated: [] });
      expect(read(root, "main.tf")).toContain(`azs = ${zones("bc")}`);
    }));
});

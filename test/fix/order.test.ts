import { describe, expect, test } from "vitest";
import { hasTerraform, withLab } from "../lab/lab.ts";
import { read } from "../support/files.ts";
import { applied, call, list, zones } from "./change.ts";

describe.skipIf(!hasTerraform).concurrent("an order that moves nothing", () => {
  test("is found for ranges that slide under stable keys, and written into the variables file", () =>
    withLab(async (lab) => {
      const entries = {
        a: '  "us-east-1a", # the oldest\n',
        b: '  "us-east-1b",\n',
        c: '  # Not open yet.\n  "us-east-1c",\n',
      };
      const values = (letters) => `zones = [\n${[...letters].map((letter) => entries[letter]).join("")}]\n`;
      const { root, edit, fixed, shiftguard } = await applied(lab, {
        "main.tf": `variable "zones" {\n  type = list(string)\n}\n\n${call("net", "zonal", "  zones = var.zones")}`,
        "terraform.tfvars": values("ab"),
      });
      await edit({ "terraform.tfvars": values("cba") });
      const { stderr } = await shiftguard("fix", "--verify", "--write");
      expect(stderr).toContain("1 avoidable loss → 0. That plan destroys nothing.");
      expect(read(root, "terraform.tfvars")).toBe(values("abc"));
      await expect(fixed()).rejects.toThrow("the plan does not match the source");
    }));

  test("takes along the lists that run in parallel, and no other", () =>
    withLab(async (lab) => {
      const files = (letters, ...octets) => {
        const ranges = (tier) => list(...octets.map((octet) => `10.0.${tier + octet}.0/24`));
        const inputs = `  azs             = ${zones(letters)}\n  private_subnets = ${ranges(0)}\n  public_subnets  = ${ranges(100)}`;
        return { "main.tf": `locals {\n  teams = ["z", "y", "x"]\n}\n\n${call("vpc", "network", inputs)}` };
      };
      const { root, edit, fixed } = await applied(lab, files("bc", 2, 3));
      await edit(files("abc", 1, 2, 3));
      expect(await fixed()).toMatchObject({ destroyed: [], updated: [] });
      expect({ "main.tf": read(root, "main.tf") }).toEqual(files("bca", 2, 3, 1));
    }));
});

import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { PROJECT } from "../lab/lab.ts";
import { planPath, scratch, workTree } from "../support/files.ts";

async function expectWorking(specifier) {
  const cwd = scratch({ "package.json": "{}" });
  await execa("npm", ["install", "--offline", "--no-audit", specifier], { cwd });
  expect(readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["shiftguard"]);
  const args = ["check", planPath("remove-middle-zone"), "--dir", workTree("remove-middle-zone")];
  const { exitCode, stdout } = await execa(join(cwd, "node_modules/.bin/shiftguard"), args, { cwd, reject: false });
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/7 resources[\s\S]*main.tf:17/)]);
}

test("the tarball holds the product alone, and works outside the checkout", async () => {
  const folder = scratch();
  const [{ filename, files }] = JSON.parse(
    (await execa("npm", ["pack", "--json", "--pack-destination", folder], { cwd: PROJECT })).stdout,
  );
  expect([...new Set(files.map(({ path }) => path.split("/")[0]))].sort()).toEqual([
    "LICENSE",
    "README.md",
    "action.yml",
    "dist",
    "docs",
    "package.json",
  ]);
  await expectWorking(join(folder, filename));
});

test("a git URL installs without a build", async () => {
  const cwd = scratch();
  for (const name of ["package.json", "package-lock.json", ".gitignore", "dist"])
    cpSync(join(PROJECT, name), join(cwd, name), { recursive: true });
  await execa("git", ["init", "-q"], { cwd });
  await execa("git", ["add", "-A"], { cwd });
  await execa("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Release"], {
    cwd,
  });
  await expectWorking(`git+file://${cwd}`);
});

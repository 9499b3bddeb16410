// A change that is written out in a test: the files are applied, edited and planned by real Terraform.
import { cpSync, existsSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Lab, PROJECT } from "../lab/lab.ts";
import { changesOf, destroyedIn, reinstall } from "../lab/proof.ts";
import { FIXTURES } from "../lab/scenario.ts";
import { write } from "../support/files.ts";

export const list = (...items) => `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
export const zones = (letters) => list(...[...letters].map((letter) => `us-east-1${letter}`));

/** A call of one of the stand-ins in modules/, or of "network" in fixtures/registry. */
export const call = (name, module, inputs) =>
  `module "${name}" {\n  source  = "modules.example.com/acme/${module}/aws"\n  version = "1.0.0"\n\n${inputs}\n}\n`;

/** Lays out the stand-ins that the files call, as `terraform init` would have. */
function install(root, files) {
  const calls = Object.values(files)
    .join("\n")
    .matchAll(/module "(\w+)" \{\n {2}source {2}= "(modules.example.com\/acme\/(\w+)\/aws)"/g);
  const Modules = [...calls].flatMap(([, Key, Source, module]) => {
    const Dir = `.terraform/modules/${Key}`;
    const from = module === "network" ? join(FIXTURES, "registry") : join(PROJECT, "test/fix/modules", module);
    cpSync(from, join(root, Dir), { recursive: true });
    const inner = existsSync(join(from, "pair")) ? ["shared", "member"] : [];
    return [
      { Key, Source, Version: "1.0.0", Dir },
      ...inner.map((name) => ({ Key: `${Key}.${name}`, Source: "./pair", Dir: `${Dir}/pair` })),
    ];
  });
  write(root, { ".terraform/modules/modules.json": JSON.stringify({ Modules }) });
}

/** Applies some files. `edit` then writes others over them, and plans. */
export async function applied(lab: Lab, files) {
  const root = mkdtempSync(join(lab.folder, "root-"));
  const planFile = `${root}.json`;
  install(write(root, files), files);
  await lab.run("git", ["init", "-q"], root);
  if (Object.values(files).some((text) => /source += "\.\//.test(text))) await lab.terraform(root, "get");
  await lab.terraform(root, "apply", "-no-color", "-auto-approve");
  const shiftguard = (command, ...args) => lab.shiftguard(root, command, planFile, "--dir", root, ...args);
  const replan = async (...args) => {
    const text = await lab.plan(root, ...args);
    writeFileSync(planFile, text);
    return JSON.parse(text);
  };
  return {
    root,
    shiftguard,
    edit: (edited, ...args) => {
      write(root, edited);
      return replan(...args);
    },
    /** Writes the fix without state moves, and gives what Terraform then plans. */
    async fixed() {
      const { status, stdout: patch, stderr } = await shiftguard("fix", "--in-code", "--write");
      if (status !== 0) throw new Error(stderr);
      await reinstall(lab, root);
      const format = await lab.run("terraform", ["fmt", "-check", "-diff"], root);
      if (format.status) throw new Error(format.stdout);
      const plan = await replan();
      const of = (action) => changesOf(plan).filter(({ change }) => String(change.actions) === action);
      return {
        patch,
        stderr,
        destroyed: destroyedIn(plan).map(({ address }) => address),
        created: of("create").map(({ address }) => address),
        updated: of("update").map(({ address }) => address),
      };
    },
  };
}

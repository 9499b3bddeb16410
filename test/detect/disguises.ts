// Ways to rewrite a fixture that must not change its verdict. Each is made on both sides, before Terraform sees them.
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import schemas from "../lab/schemas.json" with { type: "json" };

const filesIn = (dir, recursive) =>
  readdirSync(dir, { recursive })
    .filter((name) => name.endsWith(".tf"))
    .map((name) => join(dir, name));

function rewrite(dir, recursive, edit) {
  for (const file of filesIn(dir, recursive)) writeFileSync(file, edit(readFileSync(file, "utf8")));
}

const hasTags = (type) => Object.values(schemas).some(({ resources }) => resources[type]?.attributes.tags);
const textIn = (dir, recursive) =>
  filesIn(dir, recursive)
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");

/** `apply` changes one side, and `rename` gives the new form of an address. `hidesFromPlan` ones need the source. */
export const DISGUISES = {
  "unused variables that hold the same values": {
    apply(dir, plan) {
      const values = [...new Set(plan.match(/"(\d+\.\d+\.\d+\.\d+\/\d+|[a-z]+-[a-z]+-\d[a-z])"/g))];
      const blocks = [`[${values.join(", ")}]`, ...values.slice(0, 12)].map(
        (value, i) => `variable "unused_${i}" {\n  default = ${value}\n}\n`,
      );
      writeFileSync(join(dir, "unused.tf"), blocks.join("\n"));
    },
  },
  "a local in between": {
    hidesFromPlan: true,
    apply(dir) {
      const names = Array.from(textIn(dir, false).matchAll(/^variable "(?!unused)(\w+)"/gm), ([, name]) => name);
      rewrite(dir, false, (text) => text.replace(/\bvar\.(\w+)/g, "local.given_$1"));
      writeFileSync(
        join(dir, "given.tf"),
        `locals {\n${names.map((name) => `  given_${name} = var.${name}\n`).join("")}}\n`,
      );
    },
  },
  "renamed blocks": {
    apply: (dir) =>
      rewrite(dir, true, (text) =>
        text
          .replace(/^(resource "\w+" ")(\w+)"/gm, '$1the_$2"')
          .replace(/(?<![\w."])((?:aws|azurerm|google|random)_\w+|terraform_data)\.(\w+)/g, "$1.the_$2"),
      ),
    rename: (address) => address.replace(/(^|\.)((?:aws|azurerm|google|random)_\w+|terraform_data)\./, "$1$2.the_"),
  },
  "ignore_changes on another argument": {
    apply: (dir) =>
      rewrite(dir, true, (text) =>
        text.replace(/^resource "(\w+)" "\w+" \{\n.*?^\}/gms, (block, type) =>
          hasTags(type) && !/lifecycle|tags/.test(block)
            ? block.replace(/\}$/, "\n  lifecycle {\n    ignore_changes = [tags]\n  }\n}")
            : block,
        ),
      ),
  },
  "a wrapping module": {
    apply(dir) {
      const entries = readdirSync(dir);
      mkdirSync(join(dir, "wrapped"));
      for (const name of entries) renameSync(join(dir, name), join(dir, "wrapped", name));
      writeFileSync(join(dir, "main.tf"), 'module "wrapped" {\n  source = "./wrapped"\n}\n');
    },
    rename: (address) => `module.wrapped.${address}`,
  },
};

/** Fixtures whose values come from outside the source, or whose addresses stand in flags, cannot be wrapped or renamed. */
export const canBeDisguised = ({ dir, root, registry, planArgs, args, errored }) =>
  root === "." &&
  !registry &&
  !planArgs &&
  !args &&
  !errored &&
  !readdirSync(join(dir, "after")).some((name) => /tfvars|^tests$/.test(name));

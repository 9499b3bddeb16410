import { closeSync, openSync, writeSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Bytes } from "../plan/decode.ts";
import { readPlanFile } from "../plan/file.ts";
import type { Plan } from "../plan/model.ts";
import { Binary } from "../terraform/binary.ts";
import { withPrivateFolder } from "../terraform/cleanup.ts";
import * as terraform from "../terraform/commands.ts";
import { narrowingOptions } from "./cautions.ts";
import { showsFinding } from "./errored.ts";
import { detailOf } from "./failure.ts";
import type { Settings } from "./settings.ts";
import { hasSource, type Target } from "./targets.ts";

/** Has Terraform show a saved plan, or else make one. */
export function withTerraform(target: Target, settings: Settings, wantsState: boolean, saved?: Bytes): Promise<Plan[]> {
  const { name, file, dir } = target;
  const home = dir ?? (file && file !== "-" && hasSource(dirname(file)) ? dirname(file) : resolve("."));
  const binary = new Binary(settings.command, home, (line) => settings.progress(`${name}: ${line}`));
  return withPrivateFolder(async (folder) => {
    if (saved) {
      const path = await spool(saved, join(folder, "saved"));
      return readPlanFile(await terraform.show(binary, path, folder, settings.initArgs), wantsState);
    }
    const { json, failure } = await terraform.plan(binary, settings, folder);
    const plans = await readPlanFile(json, wantsState).catch((error) => Promise.reject(failure ?? error));
    const { TF_CLI_ARGS = "", TF_CLI_ARGS_plan = "" } = process.env;
    const narrowedBy = narrowingOptions([...settings.planArgs, ...`${TF_CLI_ARGS} ${TF_CLI_ARGS_plan}`.split(/\s+/)]);
    if (!failure) return plans.map((plan) => ({ ...plan, narrowedBy }));

    const [plan] = plans;
    if (!plan?.isErrored || !(await showsFinding(plan, target, settings))) throw failure;
    return [{ ...plan, errorOutput: plan.secrets.scrub(await detailOf(target, failure, settings)) }];
  });
}

async function spool(bytes: Bytes, path: string): Promise<string> {
  const file = openSync(path, "wx", 0o600);
  try {
    for await (const chunk of bytes) writeSync(file, chunk);
  } finally {
    closeSync(file);
  }
  return path;
}

import { closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf, UserError } from "../base/errors.ts";
import { type Bytes, peek, unpack } from "../plan/decode.ts";
import { MAX_BYTES, tooLarge } from "../plan/limits.ts";
import type { Plan } from "../plan/model.ts";
import { EncryptedPlan, readPlans } from "../plan/read.ts";
import { Binary } from "../terraform/binary.ts";
import { withPrivateFolder } from "../terraform/cleanup.ts";
import * as terraform from "../terraform/commands.ts";
import type { Settings } from "./settings.ts";
import { hasSource, type Target } from "./targets.ts";

/** Small enough for the allocator to reuse its memory, which larger chunks would map and unmap each time. */
const CHUNK = 2 ** 16;
/** A saved plan is a zip archive. */
const SAVED_PLAN = Buffer.from("PK\u0003\u0004");

async function* fileBytes(path: string): Bytes {
  let file: number;
  try {
    file = openSync(path, "r");
  } catch (error) {
    throw new UserError(`it cannot be opened (${codeOf(error)}). Check that this user may read it.`);
  }
  try {
    if (fstatSync(file).size > MAX_BYTES) throw tooLarge();
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      const length = readSync(file, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

export const readPlanFile = async (path: string, wantsState = false): Promise<Plan[]> =>
  readPlans(await unpack(fileBytes(path)), wantsState);

/** The plans of a target: read from its file, or made by Terraform. */
export async function loadPlans({ name, file, dir }: Target, settings: Settings, wantsState: boolean): Promise<Plan[]> {
  const throughTerraform = async (saved?: Bytes): Promise<Plan[]> => {
    if (settings.forbidsTerraform) throw new UserError(settings.forbidsTerraform);

    const home = dir ?? (file && file !== "-" && hasSource(dirname(file)) ? dirname(file) : resolve("."));
    const binary = new Binary(settings.command, home, (line) => settings.progress(`${name}: ${line}`));
    return withPrivateFolder(async (folder) => {
      const json = saved
        ? await terraform.show(binary, await spool(saved, join(folder, "saved")), folder)
        : await terraform.plan(binary, settings.planArgs, folder);
      return readPlanFile(json, wantsState);
    });
  };
  if (!file) {
    if (dir && !hasSource(dir))
      throw new UserError("it has no Terraform files. Name the root module's folder, or give a plan file.");
    return throughTerraform();
  }
  const [head, bytes] = await peek(await unpack(file === "-" ? settings.stdin : fileBytes(file)), SAVED_PLAN.length);
  if (head.subarray(0, SAVED_PLAN.length).equals(SAVED_PLAN)) return throughTerraform(bytes);
  try {
    return await readPlans(bytes, wantsState);
  } catch (error) {
    if (error instanceof EncryptedPlan && file !== "-") return throughTerraform(fileBytes(file));
    throw error;
  }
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

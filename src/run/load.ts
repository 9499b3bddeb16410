import { UserError } from "../base/errors.ts";
import { type Bytes, peek, unpack } from "../plan/decode.ts";
import { fileBytes } from "../plan/file.ts";
import type { Plan } from "../plan/model.ts";
import { NeedsShow, readPlans } from "../plan/read.ts";
import { showsFinding, UNFINISHED } from "./errored.ts";
import type { Settings } from "./settings.ts";
import { hasSource, type Target } from "./targets.ts";

/** A saved plan is a zip archive. */
const SAVED_PLAN = Buffer.from("PK\u0003\u0004");

/** The plans of a target: read from its file, or made by Terraform. An errored one has a finding to show. */
export async function loadPlans(target: Target, settings: Settings, wantsState: boolean): Promise<Plan[]> {
  const plans = await readOrMake(target, settings, wantsState);
  const [only] = plans.length === 1 ? plans : [];
  // A plan that was made here has been asked already.
  if (only?.isErrored && target.file && !(await showsFinding(only, target, settings))) throw new UserError(UNFINISHED);
  return plans;
}

async function readOrMake(target: Target, settings: Settings, wantsState: boolean): Promise<Plan[]> {
  const { file, dir } = target;
  const throughTerraform = async (saved?: Bytes): Promise<Plan[]> => {
    if (settings.forbidsTerraform) throw new UserError(settings.forbidsTerraform);
    return (await import("./make-plan.ts")).withTerraform(target, settings, wantsState, saved);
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
    if (!(error instanceof NeedsShow) || file === "-") throw error;
    return throughTerraform(fileBytes(file)).catch((failure) => {
      // Without this, nothing would say why a JSON file needed Terraform.
      if (failure instanceof UserError) failure.message = `${error.message.split(". ")[0]}. ${failure.message}`;
      throw failure;
    });
  }
}

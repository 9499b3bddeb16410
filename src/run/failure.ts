import { messageOf, UserError } from "../base/errors.ts";
import type { PlanReport } from "../report/model.ts";
import { TerraformFailure } from "../terraform/failure.ts";
import type { Settings } from "./settings.ts";
import { anchorOf, type Target } from "./targets.ts";

export async function failed(target: Target, error: unknown, settings: Settings): Promise<PlanReport> {
  const message =
    error instanceof UserError ? error.message : `an unexpected error, please report it: ${messageOf(error)}`;
  const detail = await detailOf(target, error, settings);
  return {
    name: target.name,
    evidence: [],
    findings: [],
    replacements: [],
    ignored: 0,
    notes: [],
    anchor: anchorOf(target),
    error: { message, detail },
  };
}

/** Terraform's own words, without the values of sensitive variables: its errors quote source lines. */
export async function detailOf({ dir }: Target, error: unknown, settings: Settings): Promise<string> {
  if (!(error instanceof TerraformFailure)) return "";
  const { openSource, secretsInSource } = await import("./source.ts");
  return secretsInSource(await openSource(dir ?? ".", settings), settings.planArgs).scrub(error.output);
}

import { UserError } from "../base/errors.ts";

export const MAX_BYTES = 2 ** 31;
export const MAX_DEPTH = 500;
/** One entry is parsed as one string, and Node's strings end at 512 MiB. */
export const MAX_ENTRY_BYTES = 2 ** 28;

const SPLIT = "Split the root module, or plan a part of it with -target.";

export const tooLarge = (): UserError => new UserError(`it is larger than the limit of 2 GiB. ${SPLIT}`);

export const entryTooLarge = (): UserError =>
  new UserError(`one value in it is larger than the limit of 256 MiB. ${SPLIT}`);

export const tooDeep = (): UserError =>
  new UserError(`it is nested deeper than the limit of ${MAX_DEPTH} levels. Check that Terraform wrote it.`);

export const REMAKE = "Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json";

export const cutOff = (): UserError => new UserError(`it is cut off in the middle of its JSON. ${REMAKE}`);

/** Gives a position and never the text: the text could be a secret. */
export const damaged = (offset: number): UserError =>
  new UserError(`its JSON is damaged or cut off near byte ${offset}. ${REMAKE}`);

export const FETCH_REMOTE =
  "Fetch the run's JSON plan from /api/v2/runs/RUN_ID/plan/json-output, following its redirect, with a user or team token that has admin rights on the workspace, and pass that file.";

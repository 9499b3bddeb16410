import { FETCH_REMOTE } from "../plan/limits.ts";

/** What HCP Terraform and Terraform Enterprise say when they will not hand a plan over, and what that means. */
const REFUSALS: [words: RegExp, cause: string][] = [
  [
    /Saved plans not allowed for workspaces with a VCS connection/,
    `HCP Terraform saves no plan for a workspace that is tied to version control. ${FETCH_REMOTE}`,
  ],
  [
    /Saving a generated plan is currently not supported|does not support saving the generated execution plan/,
    `This remote backend cannot save a plan. Use a cloud block with Terraform 1.6 or later. ${FETCH_REMOTE}`,
  ],
  [
    /couldn't read unredacted JSON plan data/,
    "HCP Terraform shows a JSON plan only to a user or team token with admin rights on the workspace. Set such a token in TF_TOKEN_<host>.",
  ],
  [
    /couldn't read information for cloud run|Required token could not be found/,
    "HCP Terraform needs a token that may read the workspace's runs. Set one in TF_TOKEN_<host>, or run terraform login.",
  ],
  [
    /Insufficient rights to generate a plan/,
    `The token may not start a plan in HCP Terraform. Give it that right on the workspace. ${FETCH_REMOTE}`,
  ],
  [
    /can't display a cloud plan that is currently/,
    "The run in HCP Terraform has not finished its plan. Wait for it, and check again.",
  ],
];

/** Our advice on a failure, if it is a known refusal. Terraform wraps its lines, and may draw a bar beside them. */
export function adviceOn(output: string): string | undefined {
  const text = output.replace(/[\s│]+/g, " ");
  return REFUSALS.find(([words]) => words.test(text))?.[1];
}

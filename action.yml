name: shiftguard
description: Blocks Terraform plans that destroy resources only because a list changed order, and writes the fix.
author: The shiftguard authors
branding:
  icon: shield
  color: purple

inputs:
  plan-file:
    description: Plans to read, as paths or globs, one a line. Each is the output of `terraform show -json` or a saved plan; an audit also takes states. Empty runs Terraform.
  working-directory:
    description: Root modules, as paths or globs, one a line. Terraform runs there, and source is read from there. An audit also finds the roots below them.
    default: "."
  mode:
    description: "`check`, `audit`, or `auto`, which audits on `workflow_dispatch` and `schedule` and checks otherwise."
    default: auto
  fail-on:
    description: "`shift` fails on a certain avoidable loss, `any-replacement` also on any other replaced subnet or association, and `never` only on errors."
    default: shift
  override-label:
    description: The pull request label that accepts the findings that the comment shows when it is set.
    default: allow-replacement
  fix-label:
    description: "The pull request label that has the fix committed to the branch. It needs `contents: write`. Empty turns this off."
  ignore:
    description: Address patterns to leave out, one a line. `*` stands for anything, and a pattern covers all that is inside it.
  comment-pr:
    description: When to comment on the pull request. `on-findings`, `always` or `never`.
    default: on-findings
  comment-key:
    description: Keeps the comments, or audit issues, of several jobs apart. Empty derives it from the mode, `working-directory`, `plan-file`, any `-var-file`, the workspace, and the state that `init-args` names.
  terraform-cmd:
    description: The command to run. `terraform`, `tofu`, `terragrunt` or a path.
    default: terraform
  plan-args:
    description: Further arguments for `terraform plan`, quoted as in a shell.
  init-args:
    description: Further arguments for `terraform init`, such as `-backend-config=prod.hcl`, quoted as in a shell.
  workspace:
    description: The Terraform workspace to plan in. It has to exist.
  verify:
    description: Whether Terraform plans the fix in a private copy before it is offered. `true`, `false`, or `auto`, which does so whenever the action made the plan itself.
    default: auto
  concurrency:
    description: How many root modules to plan at once.
    default: "4"
  pr-number:
    description: The pull request to comment on, for events that name none, such as `push` and `workflow_dispatch`.
  sarif-file:
    description: Where to write the findings as SARIF.
  audit-issue:
    description: Keep an audit's findings in one issue, and close it when there are none. `true` or `false`.
    default: "false"
  audit-evidence:
    description: What an audit without `plan-file` goes by. `plan`, `source`, or `auto`, which falls back to source if no plan can be made.
    default: auto
  github-token:
    description: The token for labels, comments, the commit of a fix and the audit issue.
    default: ${{ github.token }}
  github-timeout:
    description: Seconds to wait for one reply from GitHub. All requests together get six times as long.
    default: "10"

outputs:
  verdict:
    description: "`pass`, `warn` or `block`. An error gives `block`."
  num-findings:
    description: The number of findings.
  num-avoidable:
    description: The number of objects that are still wanted and would be destroyed.
  comment-id:
    description: The ID of the comment, if there is one.
  issue-number:
    description: The number of the audit issue, if there is one.
  report-file:
    description: The path of the JSON report.
  patch-file:
    description: The path of the patch for `git apply`, if there is one.
  in-code-patch-file:
    description: The path of the patch that needs no state moves, if there is one. It is the same as `patch-file` unless that needs the script.
  script-file:
    description: The path of the state-move script, if exactly one root has one. The JSON report holds them all.

runs:
  using: node24
  main: dist/action.js

export const USAGE = `shiftguard stops Terraform from destroying resources because a list changed order.

Usage:
  shiftguard check [PLAN...]            What does this plan destroy needlessly?
  shiftguard audit [PLAN_OR_STATE...]   What would the next edit destroy?
  shiftguard fix   [PLAN]               Print a patch that destroys nothing

A plan is the output of \`terraform show -json\`, a saved plan, a glob, or - for
standard input. With no plan, Terraform is run in --dir.

Options:
  --dir DIR            The root module, whose source gives locations and the patch.
                       May be a glob, and may be repeated
  --format FORMAT      check, audit: text (default), markdown, json or sarif
  --fail-on WHEN       check, audit: shift (default), any-replacement or never
  --ignore PATTERN     Leave out addresses that match; * stands for anything.
                       May be repeated
  --evidence KIND      audit without a file: auto (default), plan or source
  --write              fix: apply the patch
  --in-code            fix: only a remedy that needs no state moves; decline otherwise
  --script FILE        fix: where to put the state moves, if those are the remedy
  --verify             Plan the fix in a private copy before offering it
  --terraform-cmd CMD  terraform (default), tofu or terragrunt
  --plan-args ARGS     Further arguments for the plan: --plan-args="-var-file=prod.tfvars"
  --init-args ARGS     Further arguments for init: --init-args="-backend-config=prod.hcl"
  --workspace NAME     The Terraform workspace to plan in. It has to exist
  --concurrency N      How many root modules to plan at once (default 4)
  -h, --help           Show this text
  -v, --version        Show the version

Exit status: 0 pass or warn, 1 block, 2 error, 3 fix declined.
`;

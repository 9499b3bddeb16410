import { groupBy } from "../../base/collections.ts";
import { shellWord } from "../../base/quoting.ts";
import { commandWords } from "../../terraform/command-line.ts";
import type { StateMove } from "./state-moves.ts";

const HEAD = `#!/usr/bin/env bash
# Moves objects to the addresses at which this change wants them. Written by shiftguard.
#
# Run it in the root module after the merge and before the apply. Let nothing apply in between:
# the old code with the new state destroys as much as the new code with the old state.
# Then plan again, and check that only what was meant to go is destroyed.
#
# It changes nothing unless every object is where the plan saw it, or where an earlier run left it.
set -euo pipefail
terraform=(COMMAND)
if [ -x "\${TERRAFORM:-}" ]; then
  terraform=("$TERRAFORM")
elif [ -n "\${TERRAFORM:-}" ]; then
  read -ra terraform <<<"$TERRAFORM"
fi

# A backend that cannot be reached stops the script here, in Terraform's own words.
"\${terraform[@]}" state list >/dev/null

# holds ADDRESS ID. An address without a key also lists instances with one, which end differently.
holds() {
  local found
  found=$("\${terraform[@]}" state list -id="$2" "$1" 2>/dev/null) && [ "\${found: -1}" = "\${1: -1}" ]
}

# locate ID ADDRESS...: notes how many of its moves an object has behind it.
behind=()
locate() {
  local id=$1 steps=0 address
  shift
  for address in "$@"; do
    if holds "$address" "$id"; then
      behind+=("$steps")
      return
    fi
    steps=$((steps + 1))
  done
  printf 'Nothing was moved: %s no longer holds %s. Plan again, and make a new script.\\n' "$1" "$id" >&2
  exit 1
}

# move OBJECT STEP FROM TO: skips a move that an earlier run made.
backup=
move() {
  if [ "\${behind[$1]}" -gt "$2" ]; then return; fi
  if [ -z "$backup" ]; then
    backup=$(mktemp "before-moves.tfstate.XXXXXX")
    "\${terraform[@]}" state pull >"$backup"
    echo "The state is backed up in $backup. It holds secrets: do not commit it."
  fi
  "\${terraform[@]}" state mv "$3" "$4"
}
`;

const TAIL = `if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi\n`;

export function stateScript(moves: StateMove[], command: string): string {
  // An Azure association has the ID of its subnet, so an object is known by its whole route.
  const routeAt = new Map<string, StateMove[]>();
  const routes = groupBy(moves, (move) => {
    const route = routeAt.get(move.from) ?? [];
    routeAt.delete(move.from);
    routeAt.set(move.to, route);
    return route;
  });
  const steps = new Map<StateMove, string>();
  const locates = [...routes.values()].map((route, object) => {
    for (const [step, move] of route.entries()) steps.set(move, `${object} ${step}`);
    const [{ id, from }] = route as [StateMove];
    return `locate ${[id, from, ...route.map(({ to }) => to)].map(shellWord).join(" ")}`;
  });
  const lines = moves.map((move) => `move ${steps.get(move)} ${shellWord(move.from)} ${shellWord(move.to)}`);
  const program = commandWords(command).map((word) => (/^[\w.-]+$/.test(word) ? word : shellWord(word)));
  const head = HEAD.replace("COMMAND", () => program.join(" "));
  return [head, ...locates, "", ...lines, "", TAIL].join("\n");
}

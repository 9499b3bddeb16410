import { Declined } from "../base/errors.ts";
import { isInside } from "../hcl/files.ts";
import { unitConflict } from "../terragrunt/sharing.ts";
import type { Context } from "./context.ts";
import type { Draft } from "./draft.ts";
import { SharedModule } from "./other-roots.ts";
import { changesIn, type FileChange } from "./patch.ts";
import { holdsStill } from "./task.ts";

/** The files cannot be written, which says nothing against the remedy. */
export class Unwritable extends Declined {}

/** The files that a draft changes. Throws `Declined` if one of them is not this root's to change. */
export function writableChanges({ tree, callers }: Context, made: Draft): FileChange[] {
  const changes = changesIn(made.tree);
  const outside = changes.find(({ path }) => !isInside(tree.workTree.top, path));
  if (outside) throw new Unwritable(`${outside.name} lies outside the work tree`);
  const linked = changes.find(({ path }) => callers.isLinked(path));
  if (linked)
    throw new Unwritable(
      `${linked.name} is shared through a symlink, so the change would reach roots that it cannot move`,
    );
  const conflict = unitConflict(tree, made.tasks.every(holdsStill) ? [] : made.tree.edited.keys());
  if (conflict) throw new SharedModule(conflict);
  if (!changes.length && !made.stateMoves.length) throw new Declined("it found nothing that it could change");
  return changes;
}

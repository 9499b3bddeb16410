import { Declined } from "../../base/errors.ts";
import { Edits } from "../../hcl/edit/edits.ts";
import type { SourceTree } from "../../hcl/tree.ts";
import type { Slot } from "../../plan/model.ts";
import type { Context } from "../context.ts";
import { repairPicks } from "../picks.ts";
import { objectionOf, Rehearsal } from "./rehearsal.ts";
import type { Placement } from "./stage.ts";

/**
 * Rehearses edited source, repairs the picks that would go astray, and rehearses again. Throws `Declined` at anything
 * that is wrong, and also at what cannot be told, unless Terraform will check the fix.
 */
export function rehearsed(
  context: Context,
  edited: SourceTree,
  placement: Placement,
  victims: Slot[],
  { willVerify, hasPins }: { willVerify: boolean; hasPins: boolean },
): { tree: SourceTree; doubt: string | undefined } {
  const rehearse = (tree: SourceTree): Rehearsal => {
    for (const [path, { text }] of tree.edited) {
      if (!path.endsWith(".json") && "errorAt" in tree.parser.parse(text, path))
        throw new Declined(`its rewrite of ${tree.workTree.nameOf(path)} would not parse`);
    }
    return new Rehearsal(context, tree, placement, victims);
  };
  const first = rehearse(edited);
  const doubts = first.doubts();
  const repairs = new Edits(edited);
  const isRepaired = repairPicks(context, doubts, repairs);
  const tree = isRepaired ? repairs.apply() : edited;
  const last = isRepaired ? rehearse(tree) : first;
  const all = [...(isRepaired ? last.doubts() : doubts).map(objectionOf), ...last.objections(hasPins || isRepaired)];
  const [certain, unsure] = [all.find(({ isCertain }) => isCertain), all[0]];
  if (certain) throw new Declined(certain.reason);
  if (unsure && !willVerify) throw new Declined(`${unsure.reason}. With --verify, Terraform decides`);
  return { tree, doubt: unsure?.reason };
}

import { basename, dirname } from "node:path";
import { isInside } from "../../hcl/files.ts";
import type { AuditTree } from "./audit-tree.ts";

const EXAMPLES = /^(_?examples?|samples?|tests?|fixtures?|test-?fixtures?|testdata|e2e|wrappers)$/;
/** `test` beside one of these is an environment. */
const STAGES = /^(prod|production|live|dev|development|stage|staging)$/;

/** Whether a folder on the way down from `start` holds examples, tests or generated wrappers. */
export function isExampleIn(tree: AuditTree, start: string, dir: string): boolean {
  if (dir === start || !isInside(start, dir)) return false;
  const [name, outer] = [basename(dir), dirname(dir)];
  const isStage = name === "test" && tree.workTree.list(outer).some((other) => STAGES.test(other));
  return (EXAMPLES.test(name) && !isStage) || isExampleIn(tree, start, outer);
}

import { Edits } from "../hcl/edit/edits.ts";
import type { SourceTree } from "../hcl/tree.ts";
import { Names } from "./names.ts";
import { Locals } from "./pins/declarations.ts";

/** What one rewrite has written so far, and the names that it has taken. */
export class Writing {
  readonly edits: Edits;
  readonly names = new Names();
  readonly locals = new Locals();

  constructor(tree: SourceTree) {
    this.edits = new Edits(tree);
  }

  finish(): Edits {
    this.locals.write(this.edits);
    return this.edits;
  }
}

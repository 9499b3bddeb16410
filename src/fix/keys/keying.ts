import type { Edits } from "../../hcl/edit/edits.ts";
import type { Expr } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import type { KeyPart } from "./key-parts.ts";
import type { Names, Replacer } from "./snippets.ts";

/** How the blocks that share one index go over to stable keys. */
export interface Keying {
  sites: Site[];
  /** The key, in terms of the lead block as it is written today. */
  parts: KeyPart[];
  lead: Site;
  /** Rewrites the uses of position inside one of the blocks. */
  inside(site: Site): Replacer;
  /** Whether `index`, inside `site`, always names the instance of `target` that has the same key. */
  isOwnIndex(site: Site, index: Expr, target: Site, wraps: boolean): boolean;
  /** The new key of the instance that an old index or key names. */
  keyAt(index: string): string;
  /** All instances of a block in their old order, each followed by `suffix`. `around` is text not to clash with. */
  inOrder(site: Site, suffix: string, around: string): string;
  /** The block as its readers knew it: a list, or a map with the old keys. */
  asBefore(site: Site, around: string): string;
  /** Chooses the plainest `for_each` that serves all that `inside` has been asked for so far. */
  settle(): void;
  declare(edits: Edits, names: Names, rewrite: (text: string) => string): void;
}

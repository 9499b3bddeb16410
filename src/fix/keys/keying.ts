import type { Expr } from "../../hcl/parse/ast.ts";
import type { Site } from "../../hcl/tree.ts";
import type { KeyPart } from "./key-parts.ts";
import type { Replacer } from "./snippets.ts";
import type { Use } from "./uses.ts";

/**
 * How some blocks go over to one stable key. The module is rewritten twice. The first pass only shows what the blocks
 * need, `settle` then chooses their `for_each`, and the second pass gives the text.
 */
export interface Keying {
  sites: Site[];
  /** The key, in terms of the lead block as it is written today. */
  parts: KeyPart[];
  lead: Site;
  /** Rewrites the uses of position inside one of the blocks. */
  inside(site: Site, use: Use): Replacer;
  /** Whether `index`, inside `site`, always names the instance of `target` that has the same key. */
  isOwnIndex(site: Site, index: Expr, target: Site, wraps: boolean): boolean;
  /** The instance that an old index or key names. With `wraps`, the index is one of `element()`. */
  instanceAt(site: Site, index: string, wraps: boolean): string;
  /** All instances of a block in their old order, each followed by `suffix`. `around` is text not to clash with. */
  inOrder(site: Site, suffix: string, around: string, isLoopedOver?: boolean): string;
  /** The block as its readers knew it: a list, or a map with the old keys. */
  asBefore(site: Site, around: string, isLoopedOver?: boolean): string;
  settle(): void;
  /** Writes each `for_each`, and gives it. `rewrite` brings the references in a text up to date. */
  declareRepetitions(rewrite: (text: string) => string): Map<Site, string>;
}

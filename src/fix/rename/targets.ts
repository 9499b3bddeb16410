import { Declined } from "../../base/errors.ts";
import { isInside } from "../../hcl/files.ts";
import { isCall, type ModuleSource, type Site } from "../../hcl/tree.ts";
import { isWithin, within } from "../../plan/address.ts";
import type { Context } from "../context.ts";

/** A resource block or module call that gets a new name. Both paths start at the root, and have no keys. */
export interface Target {
  site: Site;
  /** The calls that lead to it. */
  calls: Site[];
  from: string;
  to: string;
  label: string;
}

/**
 * What has to be renamed for the objects of some blocks to be moved: each block itself, or the outermost call on the way
 * whose module others may use. A rename inside such a module would leave its other callers without their moves.
 */
export function targetsFor(context: Context, blocks: string[]): Target[] {
  const found = new Map<string, Target>();
  for (const block of blocks) {
    const { sites } = context.tree.route(block);
    const stop = sites.findIndex((site) => !isCall(site) || !isOnlyOurs(context, context.tree.calledBy(site)));
    const way = stop < 0 ? sites : sites.slice(0, stop + 1);
    const from = way.map(({ name }) => name).join(".");
    const site = stop < 0 ? context.siteOf(block) : (way.at(-1) as Site);
    if (found.has(from)) continue;
    const label = nextLabel(context, site, [...found.values()]);
    found.set(from, { site, calls: way.slice(0, -1), from, to: from.replace(/[^.]+$/, label), label });
  }
  const all = [...found.values()];
  if (context.otherRoots(context.tree.root).length)
    throw new Declined("other roots call this one as a module, and a new name would need moves in each of them");
  return all.filter((target) => !all.some((outer) => outer !== target && isWithin(target.from, outer.from)));
}

const isOnlyOurs = (context: Context, module: ModuleSource | undefined): boolean =>
  module !== undefined &&
  isInside(context.tree.rootDir, module.dir) &&
  context.root.find(module)?.length === 1 &&
  !context.otherRoots(module).length;

/** `vpc_2` for `vpc`, and `vpc_3` the next time. A name that an earlier `moved` block has left must never come back. */
function nextLabel({ tree }: Context, site: Site, others: Target[]): string {
  const label = site.block.labels.at(-1) ?? "";
  const kind = site.name.slice(0, -label.length - 1);
  const texts = [site.module, tree.root].flatMap(({ files, opaque }) => [...files, ...opaque]).map(({ text }) => text);
  const isMentioned = (name: string): boolean => texts.some((text) => mentionOf(within(kind, name)).test(text));
  const [, stem = label, number] = /^(.+)_(\d+)$/.exec(label) ?? [];
  // In `subnet_1` the number is the author's own, unless the block was once called `subnet`.
  const isRenamed = number !== undefined && isMentioned(stem) && !site.module.sites.has(within(kind, stem));
  for (let n = isRenamed ? Number(number) + 1 : 2; ; n++) {
    const name = `${isRenamed ? stem : label}_${n}`;
    const isTaken =
      site.module.sites.has(within(kind, name)) ||
      others.some((other) => other.label === name && other.site.name.startsWith(`${kind}.`));
    if (!isTaken && !isMentioned(name)) return name;
  }
}

/** Finds an address such as `module.vpc` in a text, but not `module.vpc_peer` or `data.module.vpc`. */
export const mentionOf = (address: string, flags = ""): RegExp =>
  new RegExp(`(?<![\\w-]|data\\.)${address.replaceAll(".", "\\.")}(?![\\w-])`, flags);

import { unique } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Edits } from "../hcl/edit/edits.ts";
import type { ModuleSource, SourceTree } from "../hcl/tree.ts";
import { isPositional, type Series } from "../objects/series.ts";
import { type Slot, supportsMoved } from "../plan/model.ts";
import type { Context } from "./context.ts";
import { type Move, movesToKeys, type NewKeys } from "./from-plan/moves.ts";
import { type Assignment, assignValues } from "./from-plan/pins.ts";
import { NewAddresses } from "./keys/addresses.ts";
import { Movers } from "./keys/companions.ts";
import { rewriteModules } from "./keys/convert.ts";
import { chooseKeyings, newKeysOf } from "./keys/groups.ts";
import { removeOrphans } from "./keys/orphans.ts";
import { checkSameInputs } from "./keys/same-inputs.ts";
import { moveOtherRoots, SharedModule } from "./other-roots.ts";
import { pinPickedKeys } from "./pins/key-picks.ts";
import { choosePins } from "./pins/pin-choice.ts";
import { PinEditor } from "./pins/pin-edits.ts";
import { PositionalValues } from "./pins/positional.ts";
import type { Task } from "./task.ts";
import { Writing } from "./writing.ts";

/** What the edits to the user's own code come to. */
export interface Rewrite {
  newKeys: NewKeys;
  keyedSeries: Series[];
  /** The `moved` blocks to the new keys. */
  moves: Move[];
  /** Objects that go along with a member although the plan has another fate for them: where each ends up, if anywhere. */
  followers: Map<Slot, Slot | undefined>;
  pinnedBlocks: string[];
  otherRoots: ModuleSource[];
  /** Values that have to be pinned inside modules that are not ours to edit. */
  foreign: Assignment[];
}

/** Writes the keys and pins that the tasks need in the user's own code. Throws `Declined` where they cannot be had. */
export function rewriteOwnCode(context: Context, tasks: Task[], edits: Edits): Rewrite {
  const writing = new Writing(context.tree);
  const lists = tasks.filter(({ way }) => way === "keys").flatMap((task) => listsToKey(context, task));
  const movers = new Movers(context, lists.flat());
  const groups = movers.groups(lists);
  const todaysPins = tasks.flatMap(({ incident }) => incident.pins);
  const keyings = chooseKeyings(context, movers, groups, todaysPins, writing);
  const newKeys = newKeysOf(context, keyings.all);

  const addresses = new NewAddresses(keyings.all);
  const positional = new PositionalValues(context, movers, addresses);
  const pins = choosePins(context, tasks, movers, positional);
  const picked = pinPickedKeys(context, tasks, movers, newKeys);
  const editor = new PinEditor(context, { movers, newKeys, keyings: keyings.all }, pins, writing);
  editor.addAll(positional);
  for (const pick of picked) editor.addKeyPick(pick);
  const repetitions = rewriteModules(context, keyings, editor.writers, writing);
  const own = writing.finish();
  editor.writeGuards(repetitions);

  const otherRoots = moveOtherRoots(context, keyings.all, own);
  if (otherRoots.length && !supportsMoved(context.plan))
    throw new SharedModule("other roots use the module, and Terraform before 1.1 has no moved blocks for them");
  const edited = parsed(own.apply());
  checkSameInputs(context, edited, [...movers.sites], addresses, editor.tables.references);
  for (const module of unique([...movers.sites].map((site) => site.module))) removeOrphans(module, edited, own);
  edits.include(own);

  const keyedSeries = movers.series;
  return {
    newKeys,
    keyedSeries,
    moves: movesToKeys(movers, keyedSeries, newKeys),
    followers: movers.followers,
    pinnedBlocks: unique([...pins.places, ...picked].map(({ block }) => block)),
    otherRoots,
    foreign: pins.foreign,
  };
}

/** A task's series, and those of another tier whose newcomer has to be pinned to get out of their way. */
function listsToKey(context: Context, { series, incident }: Task): Series[][] {
  const { list, obstacle } = assignValues(context.detection, incident.pins);
  if (obstacle) throw new Declined(obstacle);
  const sites = new Set(series.map(({ block }) => context.siteOf(block)));
  const others = unique(list.flatMap(({ slot }) => context.tree.siteOf(slot.block) ?? [])).filter(
    (site) => !sites.has(site),
  );
  return [series, others.flatMap((site) => context.seriesAt(site)).filter(isPositional)];
}

function parsed(tree: SourceTree): SourceTree {
  for (const [path, { text }] of tree.edited) {
    if ("errorAt" in tree.parser.parse(text, path))
      throw new Declined(`its rewrite of ${tree.workTree.nameOf(path)} would not parse`);
  }
  return tree;
}

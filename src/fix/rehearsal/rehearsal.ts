import { cached } from "../../base/collections.ts";
import type { Matching } from "../../detect/match/matching.ts";
import type { Spot } from "../../hcl/evaluate/scope.ts";
import { isKnown, sameValue, UNKNOWN, type Value } from "../../hcl/evaluate/value.ts";
import { effectiveBlock } from "../../hcl/module.ts";
import type { Expr } from "../../hcl/parse/ast.ts";
import type { SourceTree } from "../../hcl/tree.ts";
import { ignoredPaths } from "../../hcl/what-if/lifecycle.ts";
import { type Difference, differences, isTag, pathId, pathName, pathsMeet } from "../../objects/features.ts";
import { isDestroyed, type Slot } from "../../plan/model.ts";
import { canonical, isEmpty, type Path, stringsIn, valueAt } from "../../plan/values.ts";
import type { Context } from "../context.ts";
import { disagreements, isOrdered } from "./agreement.ts";
import { argumentsAt, partOf, valueWritten } from "./arguments.ts";
import { newcomerObjections } from "./newcomers.ts";
import { type Objection, shapeObjections } from "./shape.ts";
import { isAssignedLater, newBlockIn, type Placement, plannedSpot, Stage } from "./stage.ts";
import { isJson, namedIn } from "./texts.ts";

/** An attribute of a kept object that the fix would still change, or of which that cannot be told. */
export interface Doubt {
  slot: Slot;
  /** Empty if the object would not be kept at all. */
  path: Path;
  isCertain: boolean;
  spot?: Spot;
  expr?: Expr | undefined;
}

export function objectionOf({ slot, path, isCertain }: Doubt): Objection {
  const what = path.length ? `the ${pathName(path)} of ${slot.address}` : slot.address;
  if (!isCertain) return { reason: `it cannot tell whether ${what} would stay`, isCertain };
  return { reason: path.length ? `${what} would still change` : `it would not keep ${what}`, isCertain };
}

/**
 * Evaluates the fixed source against today's objects, and lists what it would still do to those that are wanted. Every
 * object of the plan is compared, in downloaded modules too: a patch reaches further than the blocks that it edits.
 */
export class Rehearsal {
  private readonly matching: Matching;
  private readonly stage: Stage;
  private readonly victims: Set<Slot>;
  private readonly disturbed: Set<Slot>;
  /** Whether only a foreign module's objects move, and no expression is edited: every text is then as its author wrote it. */
  private readonly isMoveAlone: boolean;
  private readonly holders = new Map<string, Set<string>>();

  /** `victims` are the objects that the fix is to save. */
  constructor(
    private readonly context: Context,
    fixed: SourceTree,
    private readonly placement: Placement,
    victims: Slot[],
  ) {
    this.matching = context.detection.matching;
    this.stage = new Stage(context, fixed, placement);
    this.victims = new Set(victims);
    this.isMoveAlone =
      !fixed.edited.size && victims.some(({ module }) => context.plan.configuration.foreignCall(module));
    this.disturbed = new Set([...victims, ...placement.moved.keys(), ...placement.moved.values()]);
  }

  doubts(): Doubt[] {
    const { kept } = this.stage;
    // The victims of a finding that is not being mended stay as the plan has them.
    const isLeft = (slot: Slot): boolean =>
      !this.victims.has(slot) && this.context.detection.fateOf(slot) !== undefined;
    return [
      ...[...this.victims]
        .filter((slot) => !kept.has(slot))
        .map((slot): Doubt => ({ slot, path: [], isCertain: true })),
      ...[...kept].filter((slot) => !isLeft(slot) || !isDestroyed(slot)).flatMap((slot) => this.doubtsAbout(slot)),
    ];
  }

  /** What is wrong with the objects that are to be created, and with the whole. Pins change the values of new members. */
  objections(hasPins: boolean): Objection[] {
    const { context, stage, placement, disturbed } = this;
    const averted = new Set([...disturbed].flatMap(({ before }) => stringsIn(before)));
    const isCopied = (slot: Slot, text: string): boolean => averted.has(text) && !this.holds(slot.block, text);
    const mayDiffer = (slot: Slot, text: string): boolean => hasPins || isCopied(slot, text);
    return [...shapeObjections(context.root, stage.root), ...newcomerObjections(context, stage, placement, mayDiffer)];
  }

  private doubtsAbout(slot: Slot): Doubt[] {
    const { moved, held, newKeys } = this.placement;
    const wanted = (held.has(slot) ? this.matching.destinationOf(slot) : moved.get(slot)) ?? slot;
    const [spot, earlier] = [this.stage.spotOfObject(slot), plannedSpot(this.context, wanted)];
    if (earlier && !spot) return [{ slot, path: [], isCertain: true }];
    const doubts: Doubt[] = [];
    const settled: Path[] = spot ? ignoredPaths(effectiveBlock(spot.site)) : [];
    const isSettled = (path: Path): boolean => settled.some((one) => pathsMeet(one, path));
    for (const argument of spot ? argumentsAt(spot) : []) {
      const { path, expr } = argument;
      if (isTag(path)) continue;
      const value = argument.value();
      // A value that could be worked out and no longer can may well be an error.
      if (value === UNKNOWN && isKnown(valueWritten(earlier, path))) doubts.push({ slot, path, isCertain: false });
      const leaves = disagreements(value, valueAt(slot.before, path), path, isOrdered(this.matching, slot));
      const verdicts = leaves
        .filter((leaf) => !isSettled(leaf))
        .map((leaf) => this.judge(slot, wanted, leaf, partOf(value, path, leaf), valueWritten(earlier, leaf)));
      if (spot && verdicts.includes("wrong")) doubts.push({ slot, path, isCertain: true, spot, expr });
      else if (verdicts.includes("unclear")) doubts.push({ slot, path, isCertain: false });
      if (isKnown(value)) settled.push(path);
    }
    const isConcerned =
      this.disturbed.has(slot) ||
      newKeys.has(slot) ||
      this.matching.links.from(slot).some(({ target }) => this.disturbed.has(target));
    const open = isConcerned && wanted.after ? differences(slot, wanted).filter(({ path }) => !isSettled(path)) : [];
    const unsure = open.filter((difference) => !this.isSafeUnseen(slot, wanted, difference));
    return [...doubts, ...unsure.map(({ path }): Doubt => ({ slot, path, isCertain: false }))];
  }

  /** The fixed source gives `value`, which the object does not have. The source gave `planned` before the fix. */
  private judge(slot: Slot, wanted: Slot, path: Path, value: Value, planned: Value): "harmless" | "unclear" | "wrong" {
    const before = valueAt(slot.before, path);
    const isText = typeof before === "string" && typeof value === "string" && value !== planned;
    const named =
      isText && !this.forces(slot, path) ? namedIn(before, [...this.disturbed, ...this.placement.dropped]) : [];
    if (!isText || !named.length) return this.isHarmless(slot, wanted, path, value, planned) ? "harmless" : "wrong";
    // A text that lists members has to change when one comes or goes, but must go on naming those that stay.
    const staying = named.filter((member) => this.stage.kept.has(member));
    if (namedIn(value, staying).length < staying.length) return "wrong";
    return isJson(before) || this.isMoveAlone ? "harmless" : "unclear";
  }

  private isHarmless(slot: Slot, wanted: Slot, path: Path, value: Value, planned: Value): boolean {
    const before = valueAt(slot.before, path);
    const forces = this.forces(slot, path);
    const isAsPlanned = isKnown(planned) && sameValue(value, planned);
    if (isAsPlanned && !this.disturbed.has(slot) && !isDestroyed(slot)) return true;
    if (this.context.detection.pinsOf(slot).some((pin) => pathId(pin.path) === pathId(path))) return false;
    if (value === null) return planned === null;
    const targets = this.matching.links
      .from(slot)
      .filter((link) => pathsMeet(link.path, path))
      .map(({ target }) => target);
    if (targets.some((target) => !this.stage.kept.has(target))) return true;
    if (targets.some((target) => this.disturbed.has(target))) return Array.isArray(value) && !forces;
    const newBlock = typeof value === "string" ? newBlockIn(value) : undefined;
    if (newBlock) return !this.holds(newBlock, canonical(before));
    const isUntouched = canonical(before) === canonical(valueAt(wanted.after, path));
    if (!isAsPlanned) {
      const isAuthors = !isUntouched && isEmpty(before) && (!isKnown(planned) || isAssignedLater(canonical(planned)));
      return !forces && (typeof value === "object" || isAuthors);
    }
    // What the fix leaves as it is was asked for by the author, or is only reformatted by the provider.
    const isNeighbours =
      this.victims.has(slot) && !this.placement.moved.has(slot) && this.holds(slot.block, canonical(planned));
    return isUntouched || (!forces && !isNeighbours);
  }

  private forces({ type, block }: Slot, path: Path): boolean {
    return this.matching.forces(type, path) && !this.matching.ignores(block, path);
  }

  /** Whether an object of a block that is to be kept has this text in some attribute. */
  private holds(block: string, text: string): boolean {
    const kept = (): Slot[] => this.matching.slotsOfBlock(block).filter((slot) => this.stage.kept.has(slot));
    return (
      !!text && cached(this.holders, block, () => new Set(kept().flatMap(({ before }) => stringsIn(before)))).has(text)
    );
  }

  /** Where source cannot be evaluated, a difference is safe if it is pinned, forces nothing, or is a link that holds. */
  private isSafeUnseen(slot: Slot, wanted: Slot, { path, to }: Difference): boolean {
    const { matching } = this;
    const forces = this.forces(slot, path);
    const target = matching.links.from(slot).find((link) => pathId(link.path) === pathId(path))?.target;
    if (!target)
      return (
        to === undefined || !forces || this.context.detection.pinsOf(slot).some((pin) => pathsMeet(pin.path, path))
      );
    if (!this.stage.kept.has(target) || (typeof path.at(-1) === "number" && !forces)) return true;
    // With its list in the old order, a target is where everything that reads it expects it.
    if (this.placement.held.has(target) && !this.placement.moved.has(slot)) return true;
    const targetHome = this.placement.moved.get(target) ?? target;
    if (to !== undefined) return targetHome === matching.links.ownerOf(to);
    // An unknown link holds if its target is pinned in place, is rekeyed, or moves in step with the object.
    if (targetHome === target) return wanted === slot && target.action === "replace";
    const positionOf = ({ key, module }: Slot): unknown => key ?? module.key;
    return (
      !matching.originAround(target) ||
      (positionOf(slot) === positionOf(target) && positionOf(wanted) === positionOf(targetHome))
    );
  }
}

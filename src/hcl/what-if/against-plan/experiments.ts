import { cached, unique } from "../../../base/collections.ts";
import type { ModuleInstance } from "../../../plan/address.ts";
import { isDestroyed, type Plan, type Slot } from "../../../plan/model.ts";
import { isObject, type Json, type JsonObject, type Path, stringsIn } from "../../../plan/values.ts";
import { hclAddress } from "../../evaluate/facts.ts";
import { isKnown } from "../../evaluate/value.ts";
import { effectiveBlock } from "../../module.ts";
import { attributeOf } from "../../parse/ast.ts";
import { behind, readingOf } from "../../references.ts";
import type { SourceTree } from "../../tree.ts";
import { ignoredPaths } from "../lifecycle.ts";
import { type Evaluated, linksIn, type Run, withAssigned } from "../run.ts";
import { Bench } from "./bench.ts";
import { causeOfChange, causeOfPick, listBehindShift } from "./questions.ts";
import { Subject } from "./subject.ts";
import { type Undoing, undo } from "./undo.ts";

/** Beyond this many, further blocks and module instances are judged from the plan alone. */
const MOST_SUBJECTS = 300;

/** What the source of a plan can add to it. Every answer may be "unknown", which leaves the question to the plan. */
export class Experiments {
  /** The plan, with the values that the source wants where `ignore_changes` hides who an instance is. */
  readonly plan: Plan;
  // Detection reaches these through this object, so that a check without source loads none of their code.
  readonly listBehindShift = listBehindShift;
  readonly causeOfChange = causeOfChange;
  readonly causeOfPick = causeOfPick;
  private bench: Bench;
  private readonly subjects = new Map<string, Subject | undefined>();
  private readonly identities = new Map<string, string[]>();
  private readonly ignored = new Map<string, Path[]>();

  constructor(tree: SourceTree, plan: Plan) {
    this.bench = new Bench(tree, plan);
    const losing = new Set(plan.slots.filter(isDestroyed).map(({ block }) => block));
    const slots = plan.slots.map((slot) => (losing.has(slot.block) ? this.asWanted(slot) : slot));
    const isSame = slots.every((slot, i) => slot === plan.slots[i]);
    this.plan = isSame ? plan : { ...plan, slots };
    if (!isSame) this.bench = new Bench(tree, this.plan);
  }

  /** The instances of a block in and below a module instance. */
  about(block: string, module: ModuleInstance): Subject | undefined {
    return cached(this.subjects, `${block} ${module.address}`, () =>
      this.subjects.size < MOST_SUBJECTS && !this.bench.whatIf.isSpent
        ? new Subject(this.bench, block, module)
        : undefined,
    );
  }

  /** See `undo`. The objects are of one block, in or below `module`. */
  undo(objects: Slot[], module: ModuleInstance, paths: Path[], others: Path[] = []): Undoing | undefined {
    const subject = objects[0] && this.about(objects[0].block, module);
    return subject && undo(subject, objects, paths, others);
  }

  ignoredIn(block: string): Path[] {
    return cached(this.ignored, block, () => {
      const site = this.bench.whatIf.today.declarationsOf(block, "")?.[0]?.site;
      return site ? ignoredPaths(effectiveBlock(site)) : [];
    });
  }

  /** The objects whose assigned values an argument is made of, also through locals. */
  objectsRead(slot: Slot, argument: string): Slot[] {
    const instance = this.about(slot.block, slot.module)?.instanceAt(slot);
    const value = instance && !isSorted(instance, argument) ? instance.argument(argument) : undefined;
    const links = isKnown(value) ? stringsIn(value).flatMap(linksIn) : [];
    return links.flatMap(({ address }) => this.bench.slotAt(address) ?? []);
  }

  private asWanted(slot: Slot): Slot {
    if (!slot.after || !slot.before || isDestroyed(slot) || slot.isUnplanned) return slot;
    const wanted = this.ignoredIdentity(slot.block).flatMap((name): [string, Json][] => {
      const value = this.bench.whatIf.today.instanceAt(slot.block, hclAddress(slot))?.argument(name);
      return isKnown(value) && value !== null ? [[name, this.withIds(value)]] : [];
    });
    return wanted.length ? { ...slot, after: { ...slot.after, ...Object.fromEntries(wanted) } } : slot;
  }

  /** The ignored arguments that differ from instance to instance, or would with one more. A shared image is none. */
  private ignoredIdentity(block: string): string[] {
    return cached(this.identities, block, () => {
      const { whatIf } = this.bench;
      const names = unique(this.ignoredIn(block).map(([name]) => String(name)));
      const grown = names.length ? whatIf.driversOf(block).map((list) => whatIf.withResized(list, "longer")) : [];
      const differs = (name: string, run: Run | undefined): boolean =>
        new Set(run?.instancesOf(block)?.map((one) => JSON.stringify(one.argument(name)))).size > 1;
      return names.filter((name) => [whatIf.today, ...grown].some((run) => differs(name, run)));
    });
  }

  private withIds(value: Json): Json {
    const assigned = (address: string, name: string): string => {
      const known = this.bench.slotAt(address)?.after?.[name];
      return typeof known === "string" ? known : `(new ${address})`;
    };
    if (typeof value === "string") return withAssigned(value, assigned);
    if (Array.isArray(value)) return value.map((item) => this.withIds(item));
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.withIds(item)])) as JsonObject;
  }
}

/** Nobody knows where an ID that is yet to be assigned will sort, so the order of its placeholder shows nothing. */
function isSorted({ site, scope }: Evaluated, argument: string): boolean {
  const written = attributeOf(site.block, argument)?.expr;
  const parts = written ? behind(readingOf(site, written, scope.calls)) : [];
  return parts.some(({ expr }) => expr.kind === "call" && /^(sort|toset|set[a-z]+)$/.test(expr.name));
}

import { cached, groupBy, present, unique } from "../../base/collections.ts";
import { Declined } from "../../base/errors.ts";
import type { Pin } from "../../detect/incident.ts";
import type { Scope } from "../../hcl/evaluate/scope.ts";
import { bare, type Expr, nameOf, repetitionOf } from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site } from "../../hcl/tree.ts";
import { isTag } from "../../objects/features.ts";
import { at, type Context } from "../context.ts";
import { keyHolder, type NewKeys } from "../from-plan/moves.ts";
import { ownArguments } from "../list-experiments.ts";
import type { Writing } from "../writing.ts";
import { linkedInStep, type Movers } from "./companions.ts";
import { CountKeying } from "./count-keying.ts";
import { EachKeying } from "./each-keying.ts";
import { KeyFinder, type KeyPart, valuesOf } from "./key-parts.ts";
import type { KeyOfTarget } from "./key-sources.ts";
import type { Keying } from "./keying.ts";
import { loopOf } from "./loops.ts";
import { NewLocals } from "./new-locals.ts";
import { countOf, lengthsIn, type Size, sizeOfBlock } from "./sizes.ts";
import { asOperand, normalised, parseSnippet, render } from "./snippets.ts";

/** A key, with the block in whose terms it is written. */
interface Choice {
  lead: Site;
  parts: KeyPart[];
}

export interface Keyings {
  all: Keying[];
  locals: Map<ModuleSource, NewLocals>;
}

/** Finds a key for every block, and lets blocks that hold the same members share one wherever that lasts. */
export function chooseKeyings(
  context: Context,
  movers: Movers,
  groups: Site[][],
  pins: Pin[],
  writing: Writing,
): Keyings {
  const chosen = new Map<Site, Choice>();
  const choose = (site: Site, mates: Site[]): Choice | undefined => {
    const chained = site.module.sites.get(nameOf(bare(repetitionOf(site.block)?.expr as Expr)) ?? "");
    // `for_each = aws_subnet.private` takes the new keys by itself.
    if (chained && movers.sites.has(chained)) return chosen.get(chained);
    const leader = movers.leaders.get(site);
    if (leader && !context.seriesAt(site).length) return chosen.get(leader);
    const ownPins = pins.filter(({ slot }) => mates.includes(context.tree.siteOf(slot.block) as Site));
    const finder = new KeyFinder(context, site, {
      mates,
      pins: ownPins,
      keyOfTarget: keyOfTarget(context, chosen, site),
    });
    const shared = unique(
      [...linkedInStep(site), ...mates.filter((mate) => serves(site, mate)), ...mates].flatMap(
        (mate) => (mates.includes(mate) && chosen.get(mate)) || [],
      ),
    )
      .filter(({ lead }) => mayShare(site, lead))
      .filter(({ parts }) => finder.accepts(parts));
    const fromOwnList = shared.find(({ parts }) => isFromOwnList(site, parts));
    const parts = fromOwnList ? undefined : finder.find();
    if (!parts) return fromOwnList ?? shared[0];
    const id = (some: KeyPart[]): string => String(some.map(normalised));
    const same = [...chosen.values()].find((other) => mayShare(site, other.lead) && id(other.parts) === id(parts));
    return same ?? { lead: site, parts };
  };
  let waiting = groups.flatMap((mates) => mates.map((site) => ({ site, mates })));
  for (let isPatient = true; waiting.length; ) {
    const isReady = ({ site }: { site: Site }): boolean =>
      !isPatient || !waiting.some((other) => other.site !== site && waitsFor(site, other.site));
    const left = waiting.filter((one) => {
      const choice = isReady(one) ? choose(one.site, one.mates) : undefined;
      if (choice) chosen.set(one.site, choice);
      return !choice;
    });
    const isStuck = left.length === waiting.length;
    if (isStuck && !isPatient) throw noKey(left[0]?.site as Site);
    [waiting, isPatient] = [left, !isStuck];
  }

  const locals = new Map<ModuleSource, NewLocals>();
  const all = Array.from(
    groupBy([...movers.sites], (site) => chosen.get(site) as Choice),
    ([{ lead, parts }, sites]) => {
      const own = cached(locals, lead.module, () => new NewLocals(lead.module, writing));
      const ordered = [lead, ...sites.filter((site) => site !== lead)];
      return new (countOf(lead) ? CountKeying : EachKeying)(context, ordered, lead, parts, writing, own);
    },
  );
  return { all, locals };
}

const noKey = (site: Site): Declined =>
  new Declined(
    `nothing in ${site.name} (${at(site.file, site.block)}) gives a key that is unique, known at plan time and not sensitive`,
  );

/** A block with nothing of its own, such as an address or a route table, is known by the block that uses it. */
const serves = (site: Site, user: Site): boolean =>
  linkedInStep(user).includes(site) && ownArguments(site).every((name) => isTag([name]));

/** Any other block that is known by what it points at is keyed after its target. */
const waitsFor = (site: Site, other: Site): boolean =>
  serves(site, other) || (mentions(site, other) && !serves(other, site));

const mentions = ({ file, block, module }: Site, other: Site): boolean =>
  module === other.module &&
  new RegExp(`(?<![\\w.])${other.name}(?![\\w-])`).test(file.text.slice(block.start, block.end));

function mayShare(site: Site, lead: Site): boolean {
  if (site.module !== lead.module || !countOf(site) !== !countOf(lead)) return false;
  const [own, other] = countOf(site) ? [] : [loopOf(site), loopOf(lead)];
  return own?.list === other?.list && own?.key === other?.key && own?.condition === other?.condition;
}

/** Whether a key comes from a list that the block counts. A block that counts a number has none of its own. */
function isFromOwnList(site: Site, parts: KeyPart[]): boolean {
  const lists = countOf(site) ? lengthsIn(sizeOfBlock(site) as Size) : [];
  const sources = parts.map(({ source, given }) => (given ? `var.${given.beside}[` : source));
  return !lists.length || lists.some(({ list }) => sources.some((source) => source.split(list)[1]?.match(/^\W/)));
}

function keyOfTarget(context: Context, chosen: Map<Site, Choice>, { module }: Site): KeyOfTarget {
  return (name, index) => {
    const choice = chosen.get(module.sites.get(name) as Site);
    if (!choice || !countOf(choice.lead)) return undefined;
    const operand = asOperand(context.tree, index);
    return choice.parts.map((part) => ({
      ...part,
      source: render(parseSnippet(context.tree, part.source), (expr) =>
        nameOf(expr) === "count.index" ? (expr.parent?.kind === "operation" ? operand : index) : undefined,
      ),
    }));
  };
}

/** For each instance of a block as it is written today, its new key. */
export function keysIn(scope: Scope, keying: Keying, site: Site): Map<unknown, string> | undefined {
  const instances = scope.instances(site);
  const leads = new Map(scope.instances(keying.lead)?.map((instance) => [instance.key, instance]));
  const models = instances?.map((instance) => (countOf(site) ? instance : leads.get(instance.key)));
  const keys = models?.every(present) ? valuesOf(scope, models, keying.parts) : undefined;
  return keys && unique(keys).length === keys.length
    ? new Map(instances?.map(({ key }, i) => [key, keys[i] as string]))
    : undefined;
}

export function newKeysOf(context: Context, keyings: Keying[]): NewKeys {
  const newKeys: NewKeys = new Map();
  for (const keying of keyings) {
    for (const site of keying.sites) {
      for (const series of context.seriesAt(site).filter(({ news }) => news.length)) {
        const scope = context.scopeOf(series.newModule);
        const keys = scope && context.instances(scope, site) && keysIn(scope, keying, site);
        if (!series.news.every(({ key }) => keys?.has(key)))
          throw new Declined(`it cannot work out a key for every instance of ${series.block}`);
        for (const entry of series.news) newKeys.set(keyHolder(entry), keys?.get(entry.key));
      }
    }
  }
  return newKeys;
}

import { allDifferent, compareText, unique } from "../base/collections.ts";
import { factsOf } from "../catalogue/catalogue.ts";
import { isMap, isSet } from "../hcl/evaluate/value.ts";
import { attributeOf, type Expr, repetitionOf, walk } from "../hcl/parse/ast.ts";
import { type Site, textOf } from "../hcl/tree.ts";
import type { AcceptedRisk, NamedList } from "../report/audit-model.ts";
import type { Acceptances } from "./accepted.ts";
import { argumentText, readsIndex } from "./experiments/blocks.ts";
import { type Candidate, isLookup, lengthOf } from "./experiments/candidates.ts";
import type { Evidence } from "./experiments/evidence.ts";
import { isHarmless } from "./experiments/losses.ts";
import type { Exposure } from "./experiments/search.ts";
import type { Trials } from "./experiments/trials.ts";
import { isOneRange, isZone, leavesOf } from "./experiments/values.ts";
import type { AuditTree } from "./inputs/audit-tree.ts";
import type { Environment } from "./inputs/environments.ts";
import type { Root } from "./inputs/roots.ts";
import { isMadeUpText, isZoneName } from "./inputs/stand-ins.ts";
import { keysFor, namesOfMembers } from "./members.ts";
import { nameOfList, ownSite, placeOf, placesOfList } from "./places.ts";
import type { Hit, SourceRisk } from "./source-risk.ts";

interface Context {
  tree: AuditTree;
  acceptances: Acceptances;
  root: Root;
  environment: Environment;
  trials: Trials;
  isMadeUp(list: Candidate): boolean;
  hides(text: string): boolean;
}

const SECRET_NAME = /passw|secret|token|credential|private_key|api_?key/i;

/** Turns what the experiments showed into what may be reported, or into the comment that accepts it. */
export function describe(exposure: Exposure, context: Context): SourceRisk | AcceptedRisk | undefined {
  const { tree, acceptances, root, environment, isMadeUp, hides } = context;
  if (exposure.outcomes.every(isHarmless) || exposure.lists.every(isLoneDefault)) return undefined;
  const isLesser = (list: Candidate): number => Number(!exposure.forcing.includes(list));
  const placed = exposure.lists
    .map((list) => ({
      list,
      name: nameOfList(list, isMadeUp(list)),
      places: placesOfList(tree, list, environment, root.module?.dir ?? root.dir),
    }))
    .sort((a, b) => isLesser(a.list) - isLesser(b.list) || rankOfList(a.list, a.name) - rankOfList(b.list, b.name));
  const commentOn = ({ declared }: Evidence): AcceptedRisk | undefined =>
    acceptances.at([...declared.calls, declared.site].filter(({ module }) => !module.isDownloaded).map(placeOf));
  const strong = exposure.evidence.filter(({ isWeak }) => !isWeak).sort(byWeight);
  const open = strong.filter((one) => !commentOn(one));
  const comment =
    acceptances.at(placed.flatMap(({ places }) => places)) ??
    (open.length ? undefined : commentOn(strong[0] as Evidence));
  if (comment) return comment;

  const { list, name } = placed[0] as (typeof placed)[0];
  const { isEstimate } = exposure;
  const isSecret = SECRET_NAME.test(name.split(".").at(-1) ?? "");
  const members = namesOfMembers(list).map((one) =>
    one && !isMadeUp(list) && !isSecret && !hides(one) ? one : undefined,
  );
  const hits = open.map((one) => hitOf(one, context)) as SourceRisk["hits"];
  const addresses = exposure.outcomes.flatMap(({ destroyed, endangered, rewritten }) => [
    ...destroyed,
    ...endangered,
    ...rewritten,
  ]);
  const lists = placed.map(
    ({ list: one, name: own, places: [place] }): NamedList => ({
      name: hides(own) && one.path.length ? nameOfList({ ...one, path: [] }, false) : own,
      location: place && acceptances.locationOf(place),
      isLive: isLookup(one),
    }),
  );
  const kinds = new Set(hits.filter(({ effect }) => effect === hits[0].effect).map(({ dependence }) => dependence));
  return {
    root,
    environment: {
      name: environment.name,
      files: environment.files,
      ...(environment.workspace && { workspace: environment.workspace }),
    },
    cause:
      kinds.has("shift") || kinds.has("rekey")
        ? "index-shift"
        : kinds.has("derived")
          ? "derived-value"
          : "positional-pick",
    lists: lists as SourceRisk["lists"],
    shape: isLookup(list)
      ? "lookup"
      : typeof list.value === "number"
        ? "number"
        : isSet(list.value)
          ? "set"
          : isMap(list.value)
            ? "map"
            : "list",
    members,
    isEstimate,
    hits,
    blocks: unique([...open.map(({ declared }) => declared), ...exposure.driven].map(({ block }) => block)),
    ranges: rangesIn(exposure, context.trials),
    keys: keysFor(exposure.driven, members, context.trials).filter(([address]) => !isMadeUpText(address)),
    outcomes: exposure.outcomes,
    hasAddresses: !isEstimate && addresses.every(({ address }) => !isMadeUpText(address) && !hides(address)),
  };
}

/** The default of a module's variable that has one member and that the caller leaves alone is no list that anyone keeps. */
const isLoneDefault = (list: Candidate): boolean =>
  lengthOf(list) === 1 && list.scope.caller !== undefined && /(^|\.)var\.[\w-]+$/.test(nameOfList(list, false));

/** Of parallel lists, the one that says best who the members are: zones, then names, then ranges, then a number. */
function rankOfList({ value }: Candidate, name: string): number {
  if (typeof value === "number") return 3;
  const members = Object.values(value);
  return isZoneName(name) || members.every(isZone) ? 0 : members.every(isOneRange) ? 2 : 1;
}

function byWeight(a: Evidence, b: Evidence): number {
  const weight = ({ declared: { type }, effect, dependence }: Evidence): number =>
    ["updates", "unknown", "replaces"].indexOf(effect) * 10 +
    (/subnet(work)?$/.test(type)
      ? 6
      : /_(instance|server|machine)(_v\d)?$/.test(type)
        ? 4
        : factsOf(type).loss
          ? 2
          : 0) +
    Number(dependence !== "pick" && dependence !== "cut");
  // Of one block's arguments, one that tells its objects apart explains most, and a description least.
  const telling = ({ declared: { type }, argument = "" }: Evidence): number =>
    factsOf(type).identity?.includes(argument) ? 1 : -Number(argument === "description");
  return weight(b) - weight(a) || compareText(a.declared.block, b.declared.block) || telling(b) - telling(a);
}

function hitOf({ declared, dependence, argument, effect }: Evidence, { tree, acceptances, root }: Context): Hit {
  const { site, calls, block, type } = declared;
  const route = [...calls, site];
  const own = ownSite(route);
  // What has to change is the block or the call that repeats, which for a pick is the block itself.
  const repeats = (one: Site): boolean =>
    repetitionOf(one.block)?.name === "for_each" || readsIndex({ site: one, calls: [] });
  const repeated = (dependence !== "pick" && ownSite(route.filter(repeats))) || own;
  const mended = own === site ? repeated : own;
  const written = own === site && argument ? attributeOf(site.block, argument) : undefined;
  const [holder, at] = written ? [site, written] : [mended, mended && (repetitionOf(mended.block) ?? mended.block)];
  const dir = mended?.module.dir ?? root.dir;
  return {
    block,
    declaration: `${tree.workTree.nameOf(dir)}:${mended?.name ?? ""}`,
    dir,
    location: holder && at && acceptances.locationOf({ path: holder.file.path, offset: at.start }),
    isForeign: own !== site && type !== "",
    formula: dependence === "derived" && written ? formulaOf(site, written.expr) : undefined,
    dependence,
    argument,
    effect,
  };
}

function formulaOf({ file }: Site, expr: Expr): string | undefined {
  const isPlain = walk(expr).every(
    (part) =>
      part.kind !== "template" &&
      !(part.kind === "literal" && typeof part.value === "string" && !isOneRange(part.value)),
  );
  const computes = walk(expr).some((part) => part.kind === "call" && /^(cidr|index$)/.test(part.name));
  const text = textOf(file, expr);
  return isPlain && computes && !/#|\/[/*]/.test(text) && text.length < 200 ? text.replace(/\s+/g, " ") : undefined;
}

/** Ranges that change although no member does, or that stay at their positions while the members move. */
function rangesIn({ evidence, lists }: Exposure, trials: Trials): SourceRisk["ranges"] {
  const written = new Set(lists.flatMap(({ value }) => leavesOf(value)));
  return unique(evidence.filter(({ isWeak }) => !isWeak).map(({ declared }) => declared)).flatMap((declared) => {
    const objects = trials.instancesOf(trials.today, declared) ?? [];
    const isComputed = (argument: string): boolean =>
      objects.every(
        (object) =>
          isOneRange(object.argument(argument)) &&
          !leavesOf(object.argument(argument)).some((text) => written.has(text)),
      ) &&
      allDifferent(objects.map((object) => argumentText(object, argument))) &&
      (objects.length > 1 || evidence.some((one) => one.declared === declared && one.argument === argument));
    return [...declared.effects.keys()].filter(isComputed).map((argument) => ({ block: declared.block, argument }));
  });
}

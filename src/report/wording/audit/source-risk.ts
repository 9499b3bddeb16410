import type { Declared, SourceRisk } from "../../../audit/declared.ts";
import { scopesOf } from "../../../audit/source-risks.ts";
import { allDifferent, sum, unique } from "../../../base/collections.ts";
import type { Scope } from "../../../hcl/evaluate/scope.ts";
import { isMap } from "../../../hcl/evaluate/value.ts";
import { nameOf, repetitionOf } from "../../../hcl/parse/ast.ts";
import { behind, type Reading, readsSensitive } from "../../../hcl/references.ts";
import { isCall, locationOf, type ModuleSource, textOf } from "../../../hcl/tree.ts";
import { within } from "../../../plan/address.ts";
import type { Finding } from "../../model.ts";
import { count, listOf, say, type Text, words } from "../../text.ts";
import { newFinding, placeText } from "../finding.ts";
import { NO_SAFE_EDIT, SAFE_EDITS } from "./risk.ts";

const placeOf = ({ file, expr }: Reading): string => placeText(locationOf(file, expr));

/** An expression on one line, without its strings: one of them could be a secret. */
const shown = ({ file, expr }: Reading): string =>
  textOf(file, expr)
    .replace(/"(?:[^"\\]|\\.)*"/g, "…")
    .replace(/\s+/g, " ");

/** Source gives no IDs to follow, so its figures count instances, and its findings name no addresses as lost. */
export function explainSourceRisk(risk: SourceRisk, root: Scope, resizes: Set<string>): Finding {
  const common = { confidence: "likely", isLatent: true } as const;
  if (risk.kind === "position") {
    const [lead] = risk.group;
    const blocks = unique(risk.group.flatMap((declared) => resourcesOf(root, declared)));
    const scope = scopesOf(root, lead.calls)?.[0];
    const members = scope?.instances(lead.site)?.length ?? 0;
    const names = risk.list && scope && !readsSensitive(risk.list) ? namesIn(scope, risk.list) : undefined;
    const list = risk.list ? say`${shown(risk.list)}` : words("its zones");
    const atStake = Math.max(members - 1, 0) * blocks.length;
    const location = locationOf(lead.site.file, repetitionOf(lead.site.block) ?? lead.site.block);
    const live = risk.lookup
      ? say` The list comes from ${nameOf(risk.lookup.expr) ?? ""} (${placeOf(risk.lookup)}), which is looked up live, so this can happen with no edit at all.`
      : [];
    const isForeign = isCall(lead.site) && !repetitionOf(lead.site.block);
    return newFinding({
      ...common,
      cause: "index-shift",
      cost: atStake || blocks.length,
      title: say`Removing ${names?.[0] ?? words("the first member")} from ${list} can destroy ${atStake ? say`up to ${count(atStake, "other resource")}` : words("the members after it")}`,
      explanation: say`${listOf(risk.group.map(({ block }) => block))} ${words(risk.group.length === 1 ? "is" : "are")} addressed by position (${placeText(location)}).${blocks.some((block) => resizes.has(block)) ? NO_SAFE_EDIT : SAFE_EDITS}${live}`,
      remedy: isForeign
        ? say`The module is not yours to edit. Add members only at the end; for any other edit, ${"shiftguard fix"} writes the state moves.`
        : say`Key by ${names ? listOf(names) : words("name or zone")} with ${"for_each"}. Given a plan, ${"shiftguard fix"} writes the change and its ${"moved"} blocks.`,
      triggers: risk.list
        ? behind(risk.list)
            .flatMap(({ expr }) => nameOf(expr) ?? [])
            .filter((name) => /^(var|local|data)\./.test(name))
        : [],
      blocks,
      keys:
        scope && !isForeign
          ? risk.group.flatMap(({ site }) =>
              (scope.instances(site) ?? []).flatMap(({ key }, i): [string, string][] =>
                names?.[i] && names.length >= members ? [[scope.addressOf(site, key), names[i]]] : [],
              ),
            )
          : [],
      locations: risk.group.map(({ site }) => locationOf(site.file, repetitionOf(site.block) ?? site.block)),
    });
  }
  const { declared, attribute } = risk;
  const instances = sum(
    (scopesOf(root, declared.calls) ?? []).map((scope) => scope.instances(declared.site)?.length ?? 1),
  );
  const reading = risk.kind === "arithmetic" ? risk.arithmetic.call : risk.reading;
  const parts = {
    ...common,
    cost: instances,
    blocks: [declared.block],
    locations: [locationOf(reading.file, reading.expr)],
  };
  const subject = say`The ${attribute} of ${declared.block}`;
  if (risk.kind === "arithmetic") {
    const { follows } = risk.arithmetic;
    const inputs = follows.map((one) =>
      words({ position: "each member's position", length: "the number of members", logarithm: "a logarithm" }[one]),
    );
    return newFinding({
      ...parts,
      cause: "derived-value",
      title: say`${subject} is computed from ${listOf(inputs)}`,
      explanation: say`${arithmeticText(reading)} moves the ranges of existing members when the list changes.${follows.includes("length") ? NO_SAFE_EDIT : resizes.size ? [] : SAFE_EDITS}`,
      remedy: say`Pin today's ranges: keys alone do not help. Given a plan, ${"shiftguard fix"} writes the pins.`,
    });
  }
  const isPick = risk.kind === "pick";
  return newFinding({
    ...parts,
    cause: "positional-pick",
    title: say`${subject} takes whatever comes first${words(isPick ? "" : " in a live lookup")}`,
    explanation: say`When ${shown(reading)} (${placeOf(reading)}) gets a new first member, the resource is replaced. Safe today: any edit that leaves the first in place.`,
    remedy: words(isPick ? "Pick by key, or name the value that you mean." : "List the zones in a variable."),
  });
}

export const arithmeticText = (call: Reading): Text => say`${shown(call)} (${placeOf(call)})`;

/** A call of a local module stands for the resources in it. */
function resourcesOf(root: Scope, { block, site }: Declared): string[] {
  const inside = (module: ModuleSource | undefined, path: string, depth: number): string[] =>
    [...(module?.sites.values() ?? [])].flatMap((one) =>
      one.block.type === "resource"
        ? [within(path, one.name)]
        : isCall(one) && depth
          ? inside(root.tree.calledBy(one), within(path, one.name), depth - 1)
          : [],
    );
  const inner = isCall(site) ? inside(root.tree.calledBy(site), block, 8) : [];
  return inner.length ? inner : [block];
}

function namesIn(scope: Scope, list: Reading): string[] | undefined {
  const value = scope.evaluate(list.expr);
  const names = Array.isArray(value)
    ? value.map((member) => (isMap(member) ? (member.name ?? member.az) : member))
    : [];
  return names.length && names.every((name) => typeof name === "string" && name) && allDifferent(names)
    ? (names as string[])
    : undefined;
}

import { join } from "node:path";
import { cached, perObject } from "../../base/collections.ts";
import { keySuffix, moduleHcl, within } from "../../plan/address.ts";
import type { Lookup, Plan, Slot } from "../../plan/model.ts";
import { child, isObject, type JsonObject, marksAny } from "../../plan/values.ts";
import type { ModuleSource, SourceTree } from "../tree.ts";
import { evaluate } from "./evaluate.ts";
import { type Facts, Scope } from "./scope.ts";
import { UNKNOWN, type Value, type ValueMap } from "./value.ts";
import { workspaceOfPlan } from "./workspace.ts";

export const hclAddress = ({ module, type, name, key }: Slot | Lookup): string =>
  within(moduleHcl(module), `${type}.${name}${keySuffix(key)}`);

/** What is known of a wanted object. An ID that is not assigned yet still differs from every other. */
export function plannedValues(slot: Slot): ValueMap {
  const known = Object.entries(slot.after ?? {}).filter(([name]) => !marksAny(child(slot.unknown, name)));
  return { id: `(new ${slot.address})`, ...Object.fromEntries(known) };
}

const wantedSlots = perObject(
  ({ slots }: Plan) => new Map(slots.filter(({ after }) => after).map((slot) => [hclAddress(slot), slot])),
);

const lookupValues = perObject(
  ({ lookups }: Plan) => new Map(lookups.map((one) => [hclAddress({ ...one, type: `data.${one.type}` }), one.values])),
);

/**
 * The facts as the plan has them. `objects` puts other objects at other addresses. A plan does not name its workspace,
 * so without `workspace` it is the one that the source tree was told of, or one that gives what the plan has.
 */
export function planFacts(plan: Plan, objects?: Map<string, ValueMap>, workspace?: string): Facts {
  const values = new Map<Slot, ValueMap>();
  return {
    workspace: workspace ?? ((tree) => workspaceOfPlan(plan, tree, () => planFacts(plan))),
    variable: (name) => child(plan.variables, name),
    object(address) {
      const slot = objects ? undefined : wantedSlots(plan).get(address);
      if (slot) return cached(values, slot, () => plannedValues(slot));
      return objects?.get(address) ?? lookupValues(plan).get(address);
    },
  };
}

const AUTOMATIC = /^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/;
const VARIABLES_FILE = /\.tfvars(\.json)?$/;

/** Variable files that apply only when named with `-var-file`: a sign that one root serves several environments. */
export function optionalVariableFiles(tree: SourceTree, dir: string): string[] {
  const { workTree } = tree;
  const own = workTree.list(dir);
  const inner = own
    .filter((name) => !name.startsWith("."))
    .flatMap((name) => {
      const names = workTree.list(join(dir, name));
      return names.some((one) => one.endsWith(".tf")) ? [] : names.map((one) => `${name}/${one}`);
    });
  return [...own.filter((name) => !AUTOMATIC.test(name)), ...inner].filter((name) => VARIABLES_FILE.test(name));
}

/** The values in one variables file. Undefined if it cannot be read. */
export function readVariables(tree: SourceTree, path: string): Map<string, Value> | undefined {
  const text = tree.read(path)?.text;
  if (text === undefined) return undefined;
  if (path.endsWith(".json")) {
    const values = parseObject(text);
    return values && new Map(Object.entries(values));
  }
  const body = tree.parser.parse(text, path);
  return "errorAt" in body ? undefined : new Map(body.attributes.map(({ name, expr }) => [name, evaluate(expr)]));
}

function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** A root without a plan: defaults and automatic variable files. What another variable file could set is unknown. */
export function staticScope(tree: SourceTree, root: ModuleSource): Scope {
  const read = (name: string): Map<string, Value> | undefined => readVariables(tree, join(root.dir, name));
  const names = tree.workTree.list(root.dir).filter((name) => AUTOMATIC.test(name));
  const automatic = [
    ...names.filter((name) => !name.includes(".auto.")),
    ...names.filter((name) => name.includes(".auto.")),
  ].map(read);
  const optional = optionalVariableFiles(tree, root.dir).map(read);
  const isSetElsewhere =
    tree.workTree.list(root.dir).includes("terragrunt.hcl") || [...automatic, ...optional].includes(undefined);
  return new Scope(tree, root, {
    workspace: () => tree.workspaceOf(root),
    variable: (name) =>
      isSetElsewhere || optional.some((values) => values?.has(name))
        ? UNKNOWN
        : automatic.findLast((values) => values?.has(name))?.get(name),
    object: () => undefined,
  });
}

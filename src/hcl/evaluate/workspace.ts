import { cached, perObject, unique } from "../../base/collections.ts";
import type { Plan } from "../../plan/model.ts";
import { canonical, child, type Json } from "../../plan/values.ts";
import { allAttributes, argumentsOf, asLookup, bare, childrenOf, type Expr, nameOf, walk } from "../parse/ast.ts";
import type { SourceTree } from "../tree.ts";
import { type Agreement, compareWithPlan, contradicts } from "./agreement.ts";
import { type Facts, Scope } from "./scope.ts";
import { isMap, isOnDemand, type Value } from "./value.ts";

const OBJECTS_COMPARED = 300;
const MOST_CANDIDATES = 20;
/** Stands in for the name, to see where it ends up. */
const MARK = "⟦workspace⟧";

const found = perObject((_: Plan) => new Map<string, string | undefined>());

/**
 * A plan does not name its workspace. One that we were told of is believed. Else it is the selected one, or `default`,
 * if the source then gives what the plan has, and otherwise the only name that does.
 */
export function workspaceOfPlan(plan: Plan, tree: SourceTree, facts: () => Facts): string | undefined {
  return (
    tree.options.terraformWorkspace || cached(found(plan), tree.rootDir, () => infer(plan, tree.unedited, facts()))
  );
}

function infer(plan: Plan, tree: SourceTree, facts: Facts): string | undefined {
  const trial = (workspace: string | undefined): Agreement & { root: Scope; faults: number } => {
    let faults = 0;
    const root = new Scope(tree, tree.root, { ...facts, workspace, failed: () => void faults++ });
    const agreement = compareWithPlan(root, plan, OBJECTS_COMPARED);
    const differing = agreement.comparisons.filter(contradicts);
    return { ...agreement, root, faults: faults + agreement.miscounted.length + differing.length };
  };
  // Providers respell some values, so there may be differences that no name is to blame for.
  const unnamed = trial(undefined);
  const fits = (name: string): boolean => trial(name).faults <= unnamed.faults;
  const likeliest = tree.workspaceOf(tree.root) ?? "default";
  if (fits(likeliest)) return likeliest;
  const spelled = trial(MARK).comparisons.flatMap(({ evaluated, planned }) => namesWithin(evaluated, planned));
  const candidates = unique(["default", ...spelled, ...namesWritten(unnamed.root)]);
  const [only, other] = candidates.length <= MOST_CANDIDATES ? candidates.filter(fits) : [];
  return other === undefined ? only : undefined;
}

/** What the plan has where the source puts the name, as `prod` in `"${terraform.workspace}-vpc"`. */
function namesWithin(evaluated: Value, planned: Json | undefined): string[] {
  if (isMap(evaluated) && !isOnDemand(evaluated))
    return Object.entries(evaluated).flatMap(([key, inner]) => namesWithin(inner, child(planned, key)));
  const [before = "", after, ...more] = typeof evaluated === "string" ? evaluated.split(MARK) : [];
  const whole = canonical(planned);
  const isAround = after !== undefined && !more.length && whole.startsWith(before) && whole.endsWith(after);
  return isAround ? [whole.slice(before.length, whole.length - after.length)].filter(Boolean) : [];
}

/** The keys of the maps in which the root module looks the name up, and the texts that it compares the name with. */
function namesWritten(root: Scope): string[] {
  const { locals } = root.module.effective;
  const isName = (expr: Expr, hops = 5): boolean => {
    const name = nameOf(bare(expr)) ?? "";
    const local = locals.get(name);
    return local ? hops > 0 && isName(local, hops - 1) : /^(terraform|tofu)\.workspace$/.test(name);
  };
  const usesName = (expr: Expr): boolean =>
    (expr.kind === "operation" || Boolean(asLookup(expr) ?? argumentsOf(expr, "lookup"))) &&
    childrenOf(expr).some((inner) => isName(inner));
  const uses = root.module.files.flatMap(allAttributes).flatMap(({ expr }) => walk(expr).filter(usesName));
  return uses.flatMap((use) =>
    childrenOf(use)
      .slice(0, 2)
      .map((inner) => root.evaluate(inner))
      .flatMap((value) => (isMap(value) ? Object.keys(value) : typeof value === "string" ? value : [])),
  );
}

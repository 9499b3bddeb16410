import { cached, groupBy } from "../base/collections.ts";
import { Declined } from "../base/errors.ts";
import type { Detection } from "../detect/detect.ts";
import { Callers } from "../hcl/callers.ts";
import { planFacts, readVariables } from "../hcl/evaluate/facts.ts";
import { type Facts, type Instance, Scope } from "../hcl/evaluate/scope.ts";
import type { Value } from "../hcl/evaluate/value.ts";
import type { Expr, Located } from "../hcl/parse/ast.ts";
import { behind, type Reading, readingOf, readsSensitive, siteNamedBy } from "../hcl/references.ts";
import { isCall, locationOf, type ModuleSource, type Site, type SourceFile, type SourceTree } from "../hcl/tree.ts";
import type { Series } from "../objects/series.ts";
import type { ModuleInstance } from "../plan/address.ts";
import type { Plan } from "../plan/model.ts";
import { ListExperiments } from "./list-experiments.ts";
import { variablesFileOf } from "./pins/variables-file.ts";

export function at(file: SourceFile, place: Located): string {
  const { line } = locationOf(file, place);
  return `${file.name}:${line}`;
}

/** A plan beside the source that it was made from. */
export class Context {
  readonly root: Scope;
  readonly callers: Callers;
  private readonly roots = new Map<ModuleSource, ModuleSource[]>();
  private readonly chains = new Map<ModuleSource, Site[][]>();
  private trials: ListExperiments | undefined;
  private ownValues: { path: string | undefined } | undefined;
  private bySite: Map<Site | undefined, Series[]> | undefined;

  constructor(
    readonly detection: Detection,
    readonly tree: SourceTree,
  ) {
    this.callers = new Callers(tree);
    this.root = new Scope(tree, tree.root, planFacts(this.plan));
  }

  get plan(): Plan {
    return this.detection.matching.plan;
  }

  get experiments(): ListExperiments {
    this.trials ??= new ListExperiments(this.tree, planFacts(this.plan), this.plan.slots.length);
    return this.trials;
  }

  /** The variables file that the plan was made with, if the root keeps the values of its environment in one. */
  get variablesFile(): string | undefined {
    this.ownValues ??= { path: variablesFileOf(this.tree, this.plan) };
    return this.ownValues.path;
  }

  /** The facts of the plan for an edited tree, in which the variables file may set a new variable. */
  factsFor(edited: SourceTree): Facts {
    const facts = planFacts(this.plan);
    const file = this.variablesFile;
    const values = file && edited.edited.has(file) ? readVariables(edited, file) : undefined;
    const isNew = (name: string): boolean => !this.tree.root.sites.has(`var.${name}`);
    return { ...facts, variable: (name) => (isNew(name) ? values?.get(name) : facts.variable(name)) };
  }

  scopeOf(module: ModuleInstance): Scope | undefined {
    if (!module.parent) return this.root;
    const outer = this.scopeOf(module.parent);
    const call = outer?.module.sites.get(`module.${module.name}`);
    return call && outer?.called(call)?.get(module.key);
  }

  /** Every instance, in this plan, of a module. */
  scopesOf(module: ModuleSource): Scope[] {
    const scopes = this.root.find(module);
    if (!scopes) throw new Declined(`it cannot work out the instances of the module in ${this.nameOf(module)}`);
    return scopes;
  }

  instances(scope: Scope, site: Site): Instance[] {
    const instances = scope.instances(site);
    if (!instances)
      throw new Declined(`it cannot follow the count or for_each of ${site.name} (${at(site.file, site.block)})`);
    return instances;
  }

  /** Whether an expression in a block reads nothing sensitive: no such variable, and no attribute that the plan marks. */
  isPublic(site: Site, expr: Expr): boolean {
    const isMarked = (part: Reading): boolean => {
      const target = siteNamedBy(part);
      if (target?.block.type !== "data" && target?.block.type !== "resource") return false;
      const outer = part.expr.parent?.kind === "index" ? part.expr.parent.parent : part.expr.parent;
      const block = [...part.calls, target].map(({ name }) => name).join(".");
      return outer?.kind === "attribute" && this.plan.secrets.hidesAttribute(block, [outer.name]);
    };
    const chains = cached(this.chains, site.module, () => {
      const all = this.scopesOf(site.module).map(({ calls }) => calls);
      return [...new Map(all.map((calls) => [String(calls.map(({ name }) => name)), calls])).values()];
    });
    const readings = chains.map((calls) => readingOf(site, expr, calls));
    return !readings.some((reading) => readsSensitive(reading) || behind(reading).some(isMarked));
  }

  /** What an expression gives in the first instance of a block, if there is one. */
  sampleOf(site: Site, expr: Expr): Value | undefined {
    const scope = this.scopesOf(site.module).find((one) => this.instances(one, site).length);
    return scope?.evaluate(expr, this.instances(scope, site)[0]);
  }

  /** The declaration of a block that has to be edited. */
  siteOf(block: string): Site {
    const { sites, isComplete } = this.tree.route(block);
    const last = sites.at(-1);
    if (isComplete && last) return last;
    const module = last ? isCall(last) && this.tree.calledBy(last) : this.tree.root;
    if (!module) throw new Declined(`${block} is declared outside the work tree`);
    const file = module.opaque[0];
    throw new Declined(
      file ? `${file.name} ${file.why}` : `the plan does not match the source: ${block} is not declared. Plan again`,
    );
  }

  /** The series that a declaration makes, in every instance of its module. */
  seriesAt(site: Site): Series[] {
    if (!this.bySite) {
      const sites = new Map<string, Site | undefined>();
      this.bySite = groupBy(this.detection.matching.series, ({ block }) =>
        cached(sites, block, () => this.tree.siteOf(block)),
      );
    }
    return this.bySite.get(site) ?? [];
  }

  /** The other root modules of the work tree that reach a module. */
  otherRoots(module: ModuleSource): ModuleSource[] {
    return cached(this.roots, module, () => this.callers.rootsAbove(module).filter((root) => root !== this.tree.root));
  }

  /** Whether one instance is all there is of a module, so that its code may name that instance's members. */
  isPrivate(module: ModuleSource): boolean {
    return this.scopesOf(module).length === 1 && !this.otherRoots(module).length;
  }

  nameOf(module: ModuleSource): string {
    return this.tree.workTree.nameOf(module.dir) || "the top folder";
  }
}

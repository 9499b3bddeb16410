import { cached, unique } from "../base/collections.ts";
import { lineage, type ModuleInstance, within } from "./address.ts";
import { asList, asObject, asText, child, isObject, type Json, type JsonObject, stringsIn } from "./values.ts";

/** Something that an expression reads, traced through module inputs and outputs as far as the plan allows. */
export interface Source {
  kind: "variable" | "local" | "lookup" | "resource" | "input" | "position" | "each";
  module: ModuleInstance;
  /** As written in that module: `var.azs`, `data.aws_region.this`, `module.vpc.azs`. */
  name: string;
  /** What the expression picks from it with a constant: `[0]`, `["a"]`, `.names[0]`. */
  rest: string;
  /** The value, where the plan holds it. */
  value?: Json | undefined;
}

interface Place {
  module: ModuleInstance;
  type: string;
  name: string;
}

const REFERENCE = /^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s;
const MAX_HOPS = 20;

/** The plan's `configuration`: references only, without locals or functions, and possibly missing. */
export class Configuration {
  private readonly modules = new Map<string, JsonObject>();
  private readonly calls = new Map<string, JsonObject>();
  private readonly blocks = new Map<string, JsonObject>();
  private readonly traced = new Map<string, Source[]>();
  private readonly references = new Map<Json | undefined, { name: string; rest: string }[]>();
  private written: Set<string> | undefined;

  constructor(
    configuration: Json | undefined,
    private readonly variables: JsonObject,
  ) {
    this.index("", asObject(child(configuration, "root_module")));
  }

  private index(path: string, module: JsonObject): void {
    this.modules.set(path, module);
    for (const block of asList(module.resources).filter(isObject)) {
      this.blocks.set(within(path, `${block.mode === "data" ? "data." : ""}${block.type}.${block.name}`), block);
    }
    for (const [name, call] of Object.entries(asObject(module.module_calls))) {
      this.calls.set(within(path, `module.${name}`), asObject(call));
      this.index(within(path, `module.${name}`), asObject(child(call, "module")));
    }
  }

  get blockNames(): string[] {
    return [...this.blocks.keys()];
  }

  declares(block: string): boolean {
    return this.blocks.has(block);
  }

  variablesOf(path: string): JsonObject {
    return asObject(this.modules.get(path)?.variables);
  }

  argumentsOf(block: string): JsonObject {
    return asObject(this.blocks.get(block)?.expressions);
  }

  /** The outermost module on the way to `module` that is not a local folder, and so not ours to edit. */
  foreignCall(module: ModuleInstance): { module: ModuleInstance; source: string } | undefined {
    for (const step of lineage(module)) {
      const source = asText(this.calls.get(step.path)?.source);
      if (source && !isLocalSource(source)) return { module: step, source: publicSource(source) };
    }
    return undefined;
  }

  /** What an argument of a resource or data block reads. */
  argumentSources(place: Place, argument: string | number): Source[] {
    const name = `${place.type}.${place.name}`;
    return cached(this.traced, `${place.module.address}\0${name}\0${argument}`, () =>
      this.trace(child(this.argumentsOf(within(place.module.path, name)), argument), place.module, 0),
    );
  }

  /** What the `count` or `for_each` of a resource block reads. */
  repetitionSources({ module, type, name }: Place): Source[] {
    return this.trace(repetition(this.blocks.get(within(module.path, `${type}.${name}`))), module, 0);
  }

  /** What the `count` or `for_each` of the call that makes `module` reads. */
  callSources(module: ModuleInstance): Source[] {
    return module.parent ? this.trace(repetition(this.calls.get(module.path)), module.parent, 0) : [];
  }

  /** What `each` stands for in an argument of `place`: what its own `for_each`, or that of a module call around it, reads or holds. */
  eachSources(place: Place, each: Source): Source[] {
    const call = lineage(place.module).find(({ parent }) => parent === each.module);
    const expression = repetition(
      call ? this.calls.get(call.path) : this.blocks.get(within(place.module.path, `${place.type}.${place.name}`)),
    );
    const value = child(expression, "constant_value");
    return value === undefined
      ? this.trace(expression, each.module, 0)
      : [{ ...each, kind: "input", name: "for_each", value }];
  }

  /** What each variable of a module holds, or is given. */
  inputSources(module: ModuleInstance): Source[] {
    const names = Object.keys(module.parent ? asObject(this.calls.get(module.path)?.expressions) : this.variables);
    return names.flatMap((name) => this.traceVariable(name, "", module, 0));
  }

  /** Whether someone typed this text in a variable or a constant argument. Locals cannot be seen. */
  isWrittenOut(text: string): boolean {
    this.written ??= new Set([
      ...stringsIn(this.variables),
      ...[...this.calls.values(), ...this.blocks.values()].flatMap(({ expressions }) => stringsIn(expressions)),
      ...[...this.calls.values(), ...this.blocks.values()].flatMap((block) => stringsIn(repetition(block))),
      ...[...this.modules].flatMap(([path, module]) => (path ? stringsIn(module.variables) : [])),
    ]);
    return this.written.has(text);
  }

  /** The values of all variables that are declared sensitive, as far as the plan holds them. */
  sensitiveValues(): Json[] {
    return [...this.modules.keys()].flatMap((path) =>
      Object.entries(this.variablesOf(path))
        .filter(([, declaration]) => child(declaration, "sensitive") === true)
        .flatMap(([name, declaration]) => [
          child(declaration, "default") ?? null,
          (path ? child(this.input(path, name), "constant_value") : child(this.variables, name)) ?? null,
        ]),
    );
  }

  /** Whether an argument reads resources, data sources or modules, and nothing that someone typed. */
  copiesObjects(block: string, argument: string): boolean {
    const references = referencesIn(child(this.argumentsOf(block), argument)).filter((one) => one !== "count.index");
    return references.length > 0 && !references.some((one) => /^(var|local|each)\./.test(one));
  }

  /** Whether an argument reads a sensitive variable. Plans before format 0.2 have no other mark. */
  readsSensitive(block: string, argument: string): boolean {
    const path = /^(?:module\.[^.]+\.)*/.exec(block)?.[0].slice(0, -1) ?? "";
    return this.isSensitive(child(this.argumentsOf(block), argument), path);
  }

  private isSensitive(expression: Json | undefined, path: string): boolean {
    return referencesIn(expression).some((reference) => {
      const name = /^var\.([^.[]+)/.exec(reference)?.[1];
      if (!name) return false;
      if (child(child(this.variablesOf(path), name), "sensitive") === true) return true;
      return path !== "" && this.isSensitive(this.input(path, name), path.replace(/\.?module\.[^.]+$/, ""));
    });
  }

  private input(path: string, name: string): Json | undefined {
    return child(this.calls.get(path)?.expressions, name);
  }

  private trace(expression: Json | undefined, module: ModuleInstance, hops: number): Source[] {
    if (hops > MAX_HOPS) return [];
    // Every instance of a module has the same expressions, so each is taken apart once.
    return cached(this.references, expression, () => longestReferences(expression)).flatMap(
      ({ name, rest }): Source[] => {
        const [head, label = ""] = name.split(".");
        if (head === "var") return this.traceVariable(label, rest, module, hops);
        if (head === "module") return this.traceOutput(label, rest, module, hops);
        if (!head || ["path", "terraform", "self"].includes(head)) return [];
        return [{ kind: KINDS.get(head) ?? "resource", module, name, rest }];
      },
    );
  }

  private traceVariable(name: string, rest: string, module: ModuleInstance, hops: number): Source[] {
    const own: Source = { kind: "variable", module, name: `var.${name}`, rest };
    if (!module.parent) return [{ ...own, value: child(this.variables, name) }];
    const input = this.input(module.path, name);
    if (input === undefined) return [{ ...own, value: child(child(this.variablesOf(module.path), name), "default") }];
    const outer = this.trace(input, module.parent, hops + 1);
    if (outer.length) return outer.map((source) => ({ ...source, rest: source.rest + rest }));
    const value = child(input, "constant_value");
    return [{ kind: "input", module: module.parent, name: `module.${module.name}.${name}`, rest, value }];
  }

  private traceOutput(call: string, rest: string, parent: ModuleInstance, hops: number): Source[] {
    const [, key = "", output, pick = ""] = /^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.exec(rest) ?? [];
    const path = within(parent.path, `module.${call}`);
    const module = {
      address: within(parent.address, `module.${call}${key}`),
      path,
      name: call,
      key: undefined,
      parent,
    };
    const outputs = asObject(this.modules.get(path)?.outputs);
    const inner = this.trace(output ? child(outputs, output) : outputs, module, hops + 1);
    return inner.map((source) => ({ ...source, rest: source.rest + pick }));
  }
}

const KINDS = new Map<string, Source["kind"]>([
  ["local", "local"],
  ["data", "lookup"],
  ["count", "position"],
  ["each", "each"],
]);

const repetition = (block: JsonObject | undefined): Json | undefined =>
  block?.count_expression ?? block?.for_each_expression;

/** Terraform lists `a.b[0].c` along with each of its prefixes. This gives the whole ones, as `a.b` and `[0].c`. */
function longestReferences(expression: Json | undefined): { name: string; rest: string }[] {
  const references = referencesIn(expression);
  return references
    .filter((a) => !references.some((b) => b.startsWith(`${a}.`) || b.startsWith(`${a}[`)))
    .map((reference) => {
      const [, name = "", rest = ""] = REFERENCE.exec(reference) ?? [];
      return { name, rest };
    });
}

function referencesIn(expression: Json | undefined): string[] {
  if (typeof expression !== "object" || expression === null) return [];
  return unique(
    Object.entries(expression).flatMap(([key, inner]) =>
      key === "constant_value" ? [] : key === "references" ? stringsIn(inner) : referencesIn(inner),
    ),
  );
}

export const isLocalSource = (source: string): boolean => /^\.\.?[/\\]/.test(source);

/** A git or HTTP source can carry credentials in its user part or its query. */
export const publicSource = (source: string): string => source.replace(/\/\/[^/]*@/, "//").replace(/\?.*/s, "");

/** The same text for the same source, whichever block reads it. */
export const sourceId = (source: Source): string => within(source.module.address, source.name);

export const sourceBlock = (source: Source): string => within(source.module.path, source.name);

/** Sources that hold data, as opposed to the instance's own position or another resource. */
export const isData = (source: Source): boolean => !["position", "each", "resource"].includes(source.kind);

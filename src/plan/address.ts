import { compareText } from "../base/collections.ts";
import { hclString, unescapeHcl } from "../base/quoting.ts";

/** `0` and `"0"` are different keys. */
export type Key = string | number | undefined;

/** One instance of a module. The root has no parent and an empty address. */
export interface ModuleInstance {
  address: string;
  /** The address without keys: `module.a.module.b`. */
  path: string;
  name: string;
  key: Key;
  parent?: ModuleInstance;
}

export const ROOT: ModuleInstance = { address: "", path: "", name: "", key: undefined };

export const within = (module: string, name: string): string => (module ? `${module}.${name}` : name);

/** Whether an address is that of a block or a module, or lies inside it. */
export const isWithin = (address: string, outer: string): boolean =>
  address.startsWith(outer) && (address.length === outer.length || address[outer.length] === ".");

export const keySuffix = (key: Key): string =>
  key === undefined ? "" : `[${typeof key === "number" ? key : hclString(key)}]`;

/** An address as HCL, with every key quoted by us rather than taken from the plan's text. */
export const moduleHcl = (module: ModuleInstance): string =>
  module.parent ? within(moduleHcl(module.parent), `module.${module.name}${keySuffix(module.key)}`) : "";

export const lineage = (module: ModuleInstance): ModuleInstance[] =>
  module.parent ? [...lineage(module.parent), module] : [];

const STEP = /module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy;

/** Parses module addresses, and gives the same object for the same instance. */
export class ModuleIndex {
  private readonly known = new Map<string, ModuleInstance>([["", ROOT]]);

  get(address: string): ModuleInstance {
    const known = this.known.get(address);
    if (known) return known;
    let parent = ROOT;
    for (const step of address.matchAll(STEP)) {
      const [text, name = "", number, quoted] = step;
      const own = address.slice(0, step.index + text.length).replace(/\.$/, "");
      const key = number !== undefined ? Number(number) : quoted === undefined ? undefined : unescapeHcl(quoted);
      parent = this.known.get(own) ?? { address: own, path: within(parent.path, `module.${name}`), name, key, parent };
      this.known.set(own, parent);
    }
    return parent;
  }
}

/** The module part of a resource's address, for plans that do not state it. */
export function modulePart(address: string): string {
  return Array.from(address.matchAll(STEP), ([text]) => text)
    .join("")
    .replace(/\.$/, "");
}

export const compareKeys = (a: Key, b: Key): number =>
  typeof a === "number" && typeof b === "number" ? a - b : compareText(String(a ?? ""), String(b ?? ""));

/** Matches addresses against patterns in which `*` stands for anything. A pattern covers all that is inside it. */
export function addressMatcher(patterns: string[]): (address: string) => boolean {
  const expressions = patterns.map((pattern) => {
    const parts = pattern.split(/\*+/).map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
    return new RegExp(`^${parts.join(".*")}($|[.[])`, "s");
  });
  return (address) => expressions.some((expression) => expression.test(address));
}

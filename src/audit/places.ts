import { resolve } from "node:path";
import { isSite } from "../hcl/evaluate/scope.ts";
import { argumentsOf, attributeOf, type Expr } from "../hcl/parse/ast.ts";
import type { Site } from "../hcl/tree.ts";
import { listsAt } from "../hcl/what-if/lists.ts";
import { within } from "../plan/address.ts";
import type { Path } from "../plan/values.ts";
import { type Candidate, isLookup } from "./experiments/candidates.ts";
import type { AuditTree } from "./inputs/audit-tree.ts";
import type { Environment } from "./inputs/environments.ts";
import { MADE_UP } from "./inputs/stand-ins.ts";

/** A place in a file of the work tree. */
export interface Place {
  path: string;
  offset: number;
}

export const placeOf = ({ file, block }: Site): Place => ({ path: file.path, offset: block.start });

/** The last of a block and the calls around it that is the user's to edit. */
export const ownSite = (sites: Site[]): Site | undefined => sites.findLast(({ module }) => !module.isDownloaded);

/** As its author would say it. A step into a stand-in is a `*`. */
export function nameOfList({ entrance, path, value, scope }: Candidate, isMadeUp: boolean): string {
  const calls = scope.calls.map(({ name }) => name).join(".");
  const top = isSite(entrance) ? within(calls, entrance.name) : (listsAt(entrance, value, scope)[0]?.name ?? "a list");
  const stepText = (step: Path[0]): string =>
    String(step).includes(MADE_UP) || (isMadeUp && typeof step === "number")
      ? "[*]"
      : /^[a-z_][\w-]*$/i.test(String(step))
        ? `.${step}`
        : `[${JSON.stringify(step)}]`;
  return top + path.map(stepText).join("");
}

/** Where someone would edit a list, and then where the code declares or reads it. */
export function placesOfList(tree: AuditTree, list: Candidate, environment: Environment, rootDir: string): Place[] {
  const { entrance, path, scope } = list;
  if (!isSite(entrance)) {
    const file = listsAt(entrance, list.value, scope)[0]?.file;
    const read = fileReadBy(entrance, list, rootDir);
    return [...(read ? keyIn(tree, read, path) : []), ...(file ? [{ path: file.path, offset: entrance.start }] : [])];
  }
  const own = ownSite([...scope.calls, entrance]);
  if (isLookup(list)) return own ? [placeOf(own)] : [];
  const [name = ""] = entrance.block.labels;
  const input = environment.values.get(name);
  const offset = (attributeOf(entrance.block, "default") ?? entrance.block).start;
  return [
    ...(input ? keyIn(tree, input.path, [name, ...path]) : []),
    ...(own ? [{ path: own.file.path, offset }] : []),
  ];
}

function fileReadBy(call: Expr, { scope }: Candidate, rootDir: string): string | undefined {
  const [text] = call.kind === "call" ? call.args : [];
  const [path] = (text && argumentsOf(text, "file")) ?? [];
  const name = path && scope.evaluate(path);
  return typeof name === "string" ? resolve(rootDir, name) : undefined;
}

/** Finds nested keys in HCL, JSON or YAML by their text. The outermost is the one that is indented least. */
function keyIn(tree: AuditTree, path: string, keys: Path): Place[] {
  const text = tree.read(path)?.text;
  if (text === undefined) return [];
  let offset = 0;
  for (const [depth, key] of keys.filter((one) => typeof one === "string").entries()) {
    const pattern = new RegExp(`(^[ \\t-]*|[{,] *)(?="?${key.replace(/\W/g, "\\$&")}"?[ \\t]*[=:])`, "gm");
    const matches = [...text.slice(offset).matchAll(pattern)];
    const [match] = depth ? matches : matches.sort((a, b) => a[0].length - b[0].length);
    if (match) offset += match.index + match[0].length;
  }
  return [{ path, offset }];
}

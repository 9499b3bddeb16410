import { join, resolve } from "node:path";
import { asList, asText, child, type Json } from "../plan/values.ts";
import { NOT_SOURCE, type WorkTree } from "./files.ts";

const MANIFEST = "modules/modules.json";
const DEEPEST_IN_CACHE = 7;

/** The folder that `terraform init` fills for a root module. */
export const dataDirOf = (root: string): string => resolve(root, process.env.TF_DATA_DIR || ".terraform");

/** Where `terraform init` put the modules of a root, by the names of the calls that lead to each: `vpc.subnets`. */
export function downloadedModules(workTree: WorkTree, root: string, unit: string): Map<string, string> {
  const isInitialised = (dir: string): boolean => workTree.locate(join(dataDirOf(dir), MANIFEST)) !== undefined;
  // Terragrunt runs Terraform in a copy of the root. Of several copies, nothing tells which one made the plan.
  const copiesIn = (dir: string, depth: number): string[] => {
    if (isInitialised(dir)) return [dir];
    const inner = depth ? workTree.folders(dir).filter((name) => !NOT_SOURCE.has(name)) : [];
    return inner.flatMap((name) => copiesIn(join(dir, name), depth - 1));
  };
  const [copy, other] = copiesIn(join(unit, ".terragrunt-cache"), DEEPEST_IN_CACHE);
  const start = copy && !other ? copy : root;
  const folders = new Map<string, string>();
  for (const entry of asList(child(readJson(workTree, join(dataDirOf(start), MANIFEST)), "Modules"))) {
    const [key, dir] = [asText(child(entry, "Key")), asText(child(entry, "Dir"))];
    const real = key && dir && workTree.locate(resolve(start, dir));
    if (key && real) folders.set(key, real);
  }
  return folders;
}

function readJson(workTree: WorkTree, path: string): Json | undefined {
  try {
    return JSON.parse(workTree.read(path)?.text ?? "null");
  } catch {
    return undefined;
  }
}

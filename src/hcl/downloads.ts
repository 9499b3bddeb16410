import { join, resolve } from "node:path";
import { asList, asText, child, type Json } from "../plan/values.ts";
import type { WorkTree } from "./files.ts";

/** Where `terraform init` put the modules of a root, by the names of the calls that lead to each: `vpc.subnets`. */
export function downloadedModules(workTree: WorkTree, root: string): Map<string, string> {
  const folders = new Map<string, string>();
  for (const entry of asList(child(readJson(workTree, join(root, ".terraform/modules/modules.json")), "Modules"))) {
    const [key, dir] = [asText(child(entry, "Key")), asText(child(entry, "Dir"))];
    const real = key && dir && workTree.locate(resolve(root, dir));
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

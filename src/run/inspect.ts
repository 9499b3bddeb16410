import { type Detection, detect } from "../detect/detect.ts";
import type { SourceTree } from "../hcl/tree.ts";
import type { Plan, Slot } from "../plan/model.ts";
import type { SourceGuide } from "../report/wording/finding.ts";
import type { Settings } from "./settings.ts";
import { hasSource } from "./targets.ts";

/** What a plan does, with the source that was read to find that out. */
export interface Inspection {
  detection: Detection;
  tree: SourceTree | undefined;
  guide: SourceGuide | undefined;
}

/** Whether order could be why an object goes. Only the source can tell that of some, as under `ignore_changes`. */
const isSuspect = ({ action, key, module, replacePaths }: Slot): boolean =>
  replacePaths.length > 0 || (action === "delete" && (key !== undefined || module.address.includes("[")));

/** Detects, with the help of the source in `dir`. A clean plan starts no experiment, and has its source opened only if `needsSource`. */
export async function inspect(
  plan: Plan,
  folder: string | undefined,
  settings: Settings,
  needsSource = false,
): Promise<Inspection> {
  const dir = folder && hasSource(folder) ? folder : undefined;
  const alone = dir && plan.slots.some(isSuspect) ? undefined : detect(plan);
  const isClean = alone?.incidents.length === 0;
  const source = dir && (needsSource || !isClean) ? await import("./with-source.ts") : undefined;
  const tree = dir ? await source?.openSource(dir, settings) : undefined;
  if (!source || !tree || (!tree.root.files.length && !tree.root.opaque.length))
    return { detection: alone ?? detect(plan), tree: undefined, guide: undefined };
  const detection = (isClean && alone) || detect(plan, { experiments: new source.Experiments(tree, plan) });
  return { detection, tree, guide: source.sourceGuide(tree) };
}

import { type Detection, detect } from "../detect/detect.ts";
import type { SourceTree } from "../hcl/tree.ts";
import type { Plan } from "../plan/model.ts";
import type { SourceGuide } from "../report/wording/finding.ts";
import type { Settings } from "./settings.ts";

/** What a plan does, with the source that was read to find that out. */
export interface Inspection {
  detection: Detection;
  tree: SourceTree | undefined;
  guide: SourceGuide | undefined;
}

/** Detects, with the help of the source in `dir`. A clean plan has its source opened only if `needsSource`. */
export async function inspect(
  plan: Plan,
  dir: string | undefined,
  settings: Settings,
  needsSource = false,
): Promise<Inspection> {
  const detection = detect(plan);
  const bare = { detection, tree: undefined, guide: undefined };
  if (!dir || !(needsSource || detection.incidents.length)) return bare;
  const tree = await (await import("./source.ts")).openSource(dir, settings.workspace);
  if (!tree.root.files.length && !tree.root.opaque.length) return bare;
  return { detection, tree, guide: (await import("../hcl/guide.ts")).sourceGuide(tree) };
}

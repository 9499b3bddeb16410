// All that a check of a plan can do without. It is loaded in one piece, the HCL parser included, on first use.

export { sourceGuide } from "../hcl/guide.ts";
export { latentFindings } from "./audit.ts";
export { fix } from "./fix.ts";
export { mend } from "./mend.ts";
export { openSource, rootsBelow, secretsInSource } from "./source.ts";

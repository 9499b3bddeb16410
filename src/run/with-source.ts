// What a check needs only once it reads source. It is loaded in one piece, on first use.

export { sourceGuide } from "../hcl/guide.ts";
export { Experiments } from "../hcl/what-if/against-plan/experiments.ts";
export { openSource } from "./source.ts";

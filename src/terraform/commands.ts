import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { UserError } from "../base/errors.ts";
import type { Binary } from "./binary.ts";
import { TerraformFailure } from "./failure.ts";

const ASKS_FOR_INIT = /(terraform|tofu)\s+init/;

export const dataDirOf = (dir: string): string => resolve(dir, process.env.TF_DATA_DIR || ".terraform");

export const init = (binary: Binary): Promise<string> => binary.run(["init", "-input=false", "-no-color"]);

/** Terraform itself knows best when it needs `init`, and says so. */
export async function withInit<T>(binary: Binary, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const mayHelp =
      error instanceof TerraformFailure && (ASKS_FOR_INIT.test(error.output) || /plugin schemas/.test(error.output));
    if (!mayHelp) throw error;
    await init(binary);
    return work();
  }
}

/** Plans without a lock: a check writes no state, and a cancelled one must not leave a lock behind. */
export async function plan(binary: Binary, args: string[], folder: string): Promise<string> {
  if (args.some((arg) => /^--?out(=|$)/.test(arg)))
    throw new UserError(
      "The plan arguments hold -out. Leave it out, or make the plan in a step of its own and pass that file.",
    );
  const saved = join(folder, "tfplan");
  const successes = args.includes("-detailed-exitcode") ? [0, 2] : [0];
  if (binary.name !== "terragrunt" && !existsSync(dataDirOf(binary.dir))) await init(binary);
  await withInit(binary, () =>
    binary.run(["plan", "-input=false", "-no-color", "-lock=false", ...args, `-out=${saved}`], { successes }),
  );
  return show(binary, saved, folder);
}

/** Gives the path of the JSON. */
export async function show(binary: Binary, saved: string, folder: string): Promise<string> {
  const into = join(folder, "plan.json");
  await withInit(binary, () => binary.run(["show", "-json", "-no-color", saved], { into }));
  return into;
}

import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { UserError } from "../base/errors.ts";
import type { Binary } from "./binary.ts";
import { TerraformFailure } from "./failure.ts";

/** What the user has said about reaching a root's state. */
export interface Setup {
  initArgs: string[];
  terraformWorkspace: string | undefined;
}

const ASKS_FOR_INIT = /(terraform|tofu)\s+init|plugin schemas/;
const NO_WORKSPACE_SELECTED = /selected\s+workspace\s+"[^"]*"\s+does\s+not\s+exist/;
/** Terragrunt has a shortcut for `plan` and `show`, but its newer versions have none for `workspace`. */
const WANTS_RUN = /no longer forwards unknown commands/;
/** These make `init` write state to another backend. */
const MIGRATES = /^--?(migrate-state|force-copy)(=(?!false$)|$)/;

const says = (error: unknown, words: RegExp): boolean => error instanceof TerraformFailure && words.test(error.output);

export const dataDirOf = (dir: string): string => resolve(dir, process.env.TF_DATA_DIR || ".terraform");

export async function init(binary: Binary, args: string[] = []): Promise<void> {
  if (args.some((arg) => MIGRATES.test(arg)))
    throw new UserError("The init arguments would copy state, and a check writes none. Use -reconfigure instead.");
  await binary.run(["init", "-input=false", "-no-color", ...args]);
}

/** Terraform itself knows best when it needs `init`, and says so. */
export async function withInit<T>(binary: Binary, work: () => Promise<T>, initArgs: string[] = []): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!says(error, ASKS_FOR_INIT)) throw error;
    await init(binary, initArgs);
    return work();
  }
}

/**
 * Initialises a root where that is needed, and gives the binary that works in the wanted workspace. Terraform creates
 * any workspace that TF_WORKSPACE names, so the name is used only once it is known to exist.
 */
export async function prepare(
  binary: Binary,
  { initArgs, terraformWorkspace: name }: Setup,
  folder: string,
): Promise<Binary> {
  // An earlier init may have been for another backend, so arguments are never passed over.
  const needsInit = initArgs.length > 0 || (binary.name !== "terragrunt" && !existsSync(dataDirOf(binary.dir)));
  if (!name) {
    if (needsInit) await init(binary, initArgs);
    return binary;
  }
  const [unselected, selected] = [binary.inWorkspace(undefined), binary.inWorkspace(name)];
  // A backend that has no default workspace needs a name at once, and refuses one that it does not have.
  const initialise = (): Promise<void> =>
    init(unselected, initArgs).catch((error) =>
      says(error, NO_WORKSPACE_SELECTED) ? init(selected, initArgs) : Promise.reject(error),
    );
  const into = join(folder, "workspaces");
  const list = (): Promise<string> =>
    unselected
      .run(["workspace", "list"], { into })
      .catch((error) =>
        says(error, WANTS_RUN) ? unselected.run(["run", "--", "workspace", "list"], { into }) : Promise.reject(error),
      );
  if (needsInit) await initialise();
  await list().catch((error) => (says(error, ASKS_FOR_INIT) ? initialise().then(list) : Promise.reject(error)));
  const lines = stripVTControlCharacters(readFileSync(into, "utf8")).split("\n");
  if (!lines.some((line) => line.trim().split(/\s+/).at(-1) === name)) {
    throw new UserError(
      `The workspace "${name}" does not exist, and a check creates none. See \`${binary.name} workspace list\`, and check the backend settings in init-args.`,
    );
  }
  return selected;
}

/**
 * Plans without a lock: a check writes no state, and a cancelled one must not leave a lock behind. Gives the path of
 * the JSON. Terraform can fail and still save a plan, as it does at `prevent_destroy`: then the failure comes with it.
 */
export async function plan(
  root: Binary,
  setup: Setup & { planArgs: string[] },
  folder: string,
): Promise<{ json: string; failure?: TerraformFailure }> {
  const { planArgs, initArgs } = setup;
  if (planArgs.some((arg) => /^--?out(=|$)/.test(arg)))
    throw new UserError(
      "The plan arguments hold -out. Leave it out, or make the plan in a step of its own and pass that file.",
    );
  const saved = join(folder, "tfplan");
  const successes = planArgs.includes("-detailed-exitcode") ? [0, 2] : [0];
  const binary = await prepare(root, setup, folder);
  const args = ["plan", "-input=false", "-no-color", "-lock=false", ...planArgs, `-out=${saved}`];
  try {
    await withInit(binary, () => binary.run(args, { successes }), initArgs);
  } catch (failure) {
    if (!(failure instanceof TerraformFailure && existsSync(saved))) throw failure;
    return { json: await show(binary, saved, folder, initArgs).catch(() => Promise.reject(failure)), failure };
  }
  return { json: await show(binary, saved, folder, initArgs) };
}

/** Gives the path of the JSON. */
export async function show(binary: Binary, saved: string, folder: string, initArgs: string[] = []): Promise<string> {
  const into = join(folder, "plan.json");
  await withInit(binary, () => binary.run(["show", "-json", "-no-color", saved], { into }), initArgs);
  return into;
}

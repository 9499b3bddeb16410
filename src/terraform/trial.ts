import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Move } from "../fix/from-plan/moves.ts";
import { NOT_SOURCE, type WorkTree } from "../hcl/files.ts";
import { asList, asObject, asText, type JsonObject } from "../plan/values.ts";
import { Binary } from "./binary.ts";
import { dataDirOf, prepare, type Setup, show, withInit } from "./commands.ts";

export interface Trial extends Setup {
  workTree: WorkTree;
  rootDir: string;
  /** The fixed files, and the root's files without their backend, by path in the work tree. */
  files: Map<string, Buffer>;
  stateMoves: Move[];
  /** The module calls that have a new name, each as a path such as `module.vpc`. */
  renamedCalls: Move[];
  /** Whether the root has just been planned here, and so is initialised as the settings say. */
  isPrepared: boolean;
  variables: JsonObject;
  /** Whether a plan will do that Terraform saves although it fails, as at `prevent_destroy`. */
  mayFail: boolean;
  command: string;
  planArgs: string[];
  progress(line: string): void;
}

/**
 * Plans a fix in a copy of the work tree, against a local copy of the state. The real backend is only read, and the
 * copy has none, so no step here can lock or write real state. Gives the path of the plan's JSON.
 */
export async function planInCopy(trial: Trial, folder: string): Promise<string> {
  const { workTree, rootDir, command, progress } = trial;
  const copyOf = (path: string): string => join(folder, "tree", relative(workTree.top, path));
  copyTree(workTree, workTree.top, copyOf(workTree.top), folder);
  const root = copyOf(rootDir);
  const data = join(root, ".terraform");
  const copy = new Binary(command, root, progress, { TF_DATA_DIR: data });
  const isInitialised = existsSync(dataDirOf(rootDir));
  if (isInitialised) borrowData(dataDirOf(rootDir), data);
  // Init arguments may name another backend than the root has now, and only the copy may be turned to it.
  const isReady = isInitialised && (trial.isPrepared || !trial.initArgs.length);
  if (!isReady) rmSync(join(data, "terraform.tfstate"), { force: true });
  const source = isReady
    ? await prepare(new Binary(command, rootDir, progress), { ...trial, initArgs: [] }, folder)
    : await prepare(copy, trial, folder);
  const pulled = join(folder, "pulled.tfstate");
  const workspace = (await source.run(["workspace", "show"])).trim().split("\n").at(-1) || "default";
  await source.run(["state", "pull"], { into: pulled });

  rmSync(join(data, "terraform.tfstate"), { force: true });
  const state = join(root, workspace === "default" ? "" : join("terraform.tfstate.d", workspace), "terraform.tfstate");
  mkdirSync(dirname(state), { recursive: true });
  rmSync(state, { force: true });
  if (statSync(pulled).size) cpSync(pulled, state);
  for (const [path, bytes] of trial.files) writeFileSync(copyOf(path), bytes);
  lendModules(join(data, "modules/modules.json"), trial.renamedCalls);

  // Arguments from the environment could name the real state or backend, or ask for an encrypted state.
  const extra = Object.keys(process.env).filter((name) => /^TF_(ENCRYPTION|CLI_ARGS(_init|_state.*)?)$/.test(name));
  const local = new Binary(command, root, progress, {
    ...Object.fromEntries(extra.map((name) => [name, undefined])),
    TF_DATA_DIR: data,
    TF_WORKSPACE: workspace,
  });
  const initArgs = trial.initArgs.filter((arg) => /^--?(plugin-dir|lockfile)=/.test(arg));
  for (const { from, to } of trial.stateMoves)
    await withInit(local, () => local.run(["state", "mv", "-lock=false", from, to]), initArgs);
  const [variables, saved] = [join(folder, "plan.tfvars.json"), join(folder, "tfplan")];
  writeFileSync(variables, JSON.stringify(trial.variables), { mode: 0o600 });
  const args = trial.planArgs.filter((arg) => !/^--?(state|out|lock|detailed-exitcode)(=|$)/.test(arg));
  await withInit(
    local,
    () =>
      local.run([
        "plan",
        "-input=false",
        "-no-color",
        "-lock=false",
        `-var-file=${variables}`,
        ...args,
        `-out=${saved}`,
      ]),
    initArgs,
  ).catch((error) => (trial.mayFail && existsSync(saved) ? undefined : Promise.reject(error)));
  return show(local, saved, folder, initArgs);
}

/** Terraform finds an installed module by the name of its call, so a renamed call is pointed at the same folder. */
function lendModules(manifest: string, renamed: Move[]): void {
  if (!renamed.length || !existsSync(manifest)) return;
  const modules = asList(asObject(JSON.parse(readFileSync(manifest, "utf8"))).Modules).map(asObject);
  const keyOf = (path: string): string => path.replace(/(^|\.)module\./g, "$1");
  const lent = renamed.flatMap(({ from, to }) =>
    modules.flatMap((entry) => {
      const key = asText(entry.Key) ?? "";
      return `${key}.`.startsWith(`${keyOf(from)}.`)
        ? { ...entry, Key: keyOf(to) + key.slice(keyOf(from).length) }
        : [];
    }),
  );
  writeFileSync(manifest, JSON.stringify({ Modules: [...modules, ...lent] }));
}

/** Copies what symlinks inside the tree point at, so that no write in the copy can reach an original. */
function copyTree(workTree: WorkTree, from: string, to: string, skipped: string, above: string[] = []): void {
  const real = workTree.locate(from);
  if (!real || real === skipped || above.includes(real) || (NOT_SOURCE.has(basename(from)) && above.length)) return;
  const stats = statSync(real);
  if (stats.isFile()) cpSync(real, to);
  if (!stats.isDirectory()) return;
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(real)) copyTree(workTree, join(real, name), join(to, name), skipped, [...above, real]);
}

/** Providers are large and only read, so they are linked. The rest is small, and `init` may rewrite it. */
function borrowData(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) {
    if (/^(providers|plugins)$/.test(name) && lstatSync(join(from, name)).isDirectory())
      symlinkSync(join(from, name), join(to, name), "junction");
    else cpSync(join(from, name), join(to, name), { recursive: true });
  }
}

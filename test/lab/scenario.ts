// A scenario is a folder: before/ is applied, then after/ is planned against that state. See fixtures/README.md.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cloud } from "./behaviour.ts";
import { type Lab, PROJECT } from "./lab.ts";

export interface Scenario {
  name: string;
  dir: string;
  root: string;
  verdict: string[];
  cause?: string;
  intended: string[];
  avoidable: string[];
  keys?: Record<string, string>;
  fix?: "source" | "state";
  reorder?: object;
  otherRoots?: string[];
  latent?: string[];
  secrets?: string[];
  cloud?: Record<"before" | "after", Cloud>;
  planArgs?: string[];
  /** Flags for every run of Terraform in the root, and in the other roots. */
  args?: string[];
  otherArgs?: string[];
  /** Terraform stops with an error, and still saves the plan. */
  errored?: boolean;
  /** After the fix, the next edit may stop at a precondition that says what to add. */
  mayAsk?: boolean;
  /** The plan alone cannot tell. */
  needsSource?: boolean;
  /** Why more than one verdict is right. */
  either?: string;
  says?: string[];
  never?: string[];
  /** Module calls that are served from fixtures/registry, as if downloaded. */
  registry?: string[];
}

export const FIXTURES = join(PROJECT, "fixtures");

export function fixture(name: string): Scenario {
  const dir = join(FIXTURES, name);
  return { name, dir, root: ".", intended: [], ...JSON.parse(readFileSync(join(dir, "case.json"), "utf8")) };
}

export const fixtures = (): Scenario[] =>
  readdirSync(FIXTURES)
    .filter((name) => existsSync(join(FIXTURES, name, "case.json")))
    .map(fixture);

export interface Checkout {
  top: string;
  root: string;
}

/** A writable git work tree with one side of a scenario, ready to plan. */
export async function checkOut(
  lab: Lab,
  scenario: Scenario,
  side: "before" | "after",
  state?: string,
): Promise<Checkout> {
  const top = mkdtempSync(join(lab.folder, `${side}-`));
  const root = join(top, scenario.root);
  cpSync(join(scenario.dir, side), top, { recursive: true });
  if (state) cpSync(state, join(root, "terraform.tfstate"));
  lab.cloud = scenario.cloud?.[side] ?? {};
  await lab.run("git", ["init", "-q"], top);
  if (!scenario.registry) await lab.terraform(root, "init", "-no-color");
  else {
    cpSync(join(FIXTURES, "registry"), join(root, ".terraform/modules/network"), { recursive: true });
    const Modules = scenario.registry.map((Key) => ({
      Key,
      Source: "modules.example.com/acme/network/aws",
      Version: "1.0.0",
      Dir: ".terraform/modules/network",
    }));
    mkdirSync(join(root, ".terraform/modules"), { recursive: true });
    writeFileSync(
      join(root, ".terraform/modules/modules.json"),
      JSON.stringify({ Modules: [{ Key: "", Source: "", Dir: "." }, ...Modules] }),
    );
  }
  return { top, root };
}

/** Writes state.json and plan.json into the scenario, and quiet-plan.json if it says what an audit has to find. */
export async function record(lab: Lab, scenario: Scenario): Promise<void> {
  const state = join(scenario.dir, "state.json");
  const { args = [], planArgs = [] } = scenario;
  const before = await checkOut(lab, scenario, "before");
  await lab.terraform(before.root, "apply", "-no-color", "-auto-approve", ...args);
  cpSync(join(before.root, "terraform.tfstate"), state);
  if (scenario.latent) writeFileSync(join(scenario.dir, "quiet-plan.json"), await lab.plan(before.root, ...args));
  const after = await checkOut(lab, scenario, "after", state);
  const saved = join(lab.folder, "recorded");
  const { status, stderr } = await lab.run(
    "terraform",
    ["plan", "-no-color", "-input=false", `-out=${saved}`, ...args, ...planArgs],
    after.root,
  );
  if ((status !== 0) !== (scenario.errored ?? false))
    throw new Error(`${scenario.name}: terraform plan ends with ${status}: ${stderr}`);
  writeFileSync(join(scenario.dir, "plan.json"), await lab.terraform(after.root, "show", "-json", saved));
}

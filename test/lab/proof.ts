// Applies a fix and lets Terraform judge it. It shares no code with the product.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Values } from "./behaviour.ts";
import type { Lab, Result } from "./lab.ts";
import { type Checkout, checkOut, type Scenario } from "./scenario.ts";

interface Change {
  address: string;
  mode: string;
  type: string;
  change: { actions: string[]; before: Values | null; after: Values | null };
}

export interface RawPlan {
  resource_changes?: Change[];
  output_changes?: Record<string, { after?: unknown }>;
}

export type Proof = { outcome: "proved"; how: "source" | "state" } | { outcome: "declined" | "wrong"; why: string };

export const changesOf = (plan: RawPlan): Change[] =>
  (plan.resource_changes ?? []).filter(({ mode }) => mode === "managed");
export const destroyedIn = (plan: RawPlan): Change[] =>
  changesOf(plan).filter(({ change }) => change.actions.includes("delete"));
const objectOf = ({ type, change }: Change): string => `${type} ${change.before?.id}`;

/** Asks for a fix without state moves, and failing that for any. A scenario that is about the script asks for any at once. */
export async function prove(lab: Lab, scenario: Scenario): Promise<Proof> {
  const checkout = await checkOut(lab, scenario, "after", join(scenario.dir, "state.json"));
  const { top, root } = checkout;
  const script = join(lab.folder, "moves.sh");
  await lab.run("git", ["add", "-A"], top);
  const fix = (...more: string[]): Promise<Result> =>
    lab.shiftguard(top, "fix", join(scenario.dir, "plan.json"), "--dir", root, "--write", ...more);
  const inCode = scenario.fix === "state" ? undefined : await fix("--in-code");
  const { status, stderr } = inCode && inCode.status !== 3 ? inCode : await fix("--script", script);
  const why = stderr.split("\n")[0] ?? "";
  if (status === 3) {
    const isUntouched = !/^(.\S)/m.test((await lab.run("git", ["status", "--porcelain"], top)).stdout);
    return isUntouched ? { outcome: "declined", why } : { outcome: "wrong", why: "declined, yet changed files" };
  }
  if (status !== 0) return { outcome: "wrong", why: `exit ${status}: ${why}` };
  await reinstall(lab, root);
  const moved = existsSync(script) ? await lab.run("bash", [script], root) : undefined;
  if (moved?.status) return { outcome: "wrong", why: `the script fails: ${moved.stderr}` };
  const faults = await faultsOf(lab, scenario, checkout).catch((error: Error) => [error.message]);
  return faults.length
    ? { outcome: "wrong", why: faults.join("; ") }
    : { outcome: "proved", how: moved ? "state" : "source" };
}

/** Installs the modules of renamed calls. A stand-in for a registry module is served from the folder that it has. */
export async function reinstall(lab: Lab, root: string): Promise<void> {
  const manifest = join(root, ".terraform/modules/modules.json");
  if (!existsSync(manifest)) return;
  const { Modules }: { Modules: { Key: string }[] } = JSON.parse(readFileSync(manifest, "utf8"));
  const renamed = Modules.filter(({ Key }) => Key).flatMap((entry) =>
    ["_2", "_3"].map((suffix) => ({ ...entry, Key: entry.Key.replace(/(_\d)?(?=\.|$)/, suffix) })),
  );
  const byKey = new Map([...renamed, ...Modules].map((entry) => [entry.Key, entry]));
  writeFileSync(manifest, JSON.stringify({ Modules: [...byKey.values()] }));
  await lab.terraform(root, "get", "-no-color");
}

async function faultsOf(lab: Lab, scenario: Scenario, { top, root }: Checkout): Promise<string[]> {
  const original: RawPlan = JSON.parse(readFileSync(join(scenario.dir, "plan.json"), "utf8"));
  const { args = [], otherArgs = [] } = scenario;
  const fixed = await lab.plan(root, ...args);
  const faults = planFaults(scenario, original, JSON.parse(fixed));
  writeFileSync(join(lab.folder, "fixed.json"), fixed);
  if ((await lab.shiftguard(lab.folder, "check", "fixed.json")).status) faults.push("the fixed plan is still blocked");
  const format = await lab.run("terraform", ["fmt", "-check", "-diff", "-recursive"], top);
  if (format.status) faults.push(`terraform fmt would change it: ${format.stdout}`);
  if (existsSync(join(root, "tests")) && (await lab.run("terraform", ["test"], root)).status)
    faults.push("terraform test fails");
  if (scenario.reorder) {
    await lab.terraform(root, "apply", "-no-color", join(lab.folder, "tfplan"));
    writeFileSync(join(lab.folder, "next.tfvars.json"), JSON.stringify(scenario.reorder));
    const next = await lab
      .plan(root, ...args, `-var-file=${join(lab.folder, "next.tfvars.json")}`)
      .catch((error: Error) => {
        if (scenario.mayAsk && /Resource precondition failed|Invalid value for variable/.test(error.message))
          return "{}";
        throw error;
      });
    faults.push(...destroyedIn(JSON.parse(next)).map(({ address }) => `the next reordering destroys ${address}`));
    faults.push(...overlaps(JSON.parse(next)));
  }
  for (const other of scenario.otherRoots ?? []) {
    const before = await checkOut(lab, { ...scenario, root: other }, "before");
    await lab.terraform(before.root, "apply", "-no-color", "-auto-approve", ...otherArgs);
    cpSync(join(before.root, "terraform.tfstate"), join(top, other, "terraform.tfstate"));
    await lab.terraform(join(top, other), "init", "-no-color");
    const changes = changesOf(JSON.parse(await lab.plan(join(top, other), ...otherArgs)));
    if (changes.some(({ change }) => change.actions[0] !== "no-op")) faults.push(`${other} is disturbed`);
  }
  return faults;
}

function planFaults({ intended, cloud }: Scenario, original: RawPlan, fixed: RawPlan): string[] {
  const mayGo = new Set(
    changesOf(original)
      .filter(({ address }) => intended.includes(address))
      .map(objectOf),
  );
  const faults = destroyedIn(fixed)
    .filter((one) => !mayGo.has(objectOf(one)))
    .map(({ address }) => `still destroys ${address}`);
  // What belonged to a member that leaves may pass to the one that takes its place.
  const updated = changesOf(fixed).filter((one) => one.change.actions[0] === "update" && !mayGo.has(objectOf(one)));
  // What points at an object that is meant to go has to point elsewhere.
  const goneIds = new Set(destroyedIn(fixed).map(({ change }) => change.before?.id));
  for (const { address, change } of updated) {
    const rewired = Object.entries(change.before ?? {}).filter(
      ([name, value]) => typeof value !== "object" && value !== change.after?.[name] && !goneIds.has(value),
    );
    if (rewired.length) faults.push(`changes ${rewired.map(([name]) => name)} of ${address}`);
  }
  // Where only a lookup's answer has changed, nobody asked for anything, and a plan without changes is right too.
  const isAsToday =
    !isDeepStrictEqual(cloud?.before, cloud?.after) &&
    changesOf(fixed).every(({ change }) => change.actions[0] === "no-op");
  if (!isAsToday && !isDeepStrictEqual(inventory(fixed, original), inventory(original, original)))
    faults.push("the result is not what the change asks for");
  for (const [name, { after }] of Object.entries(original.output_changes ?? {})) {
    const now = fixed.output_changes?.[name];
    if (!now || (Array.isArray(after) && (now.after as unknown[])?.length !== after.length))
      faults.push(`output ${name} changes shape`);
  }
  return [...faults, ...overlaps(fixed)];
}

/** How many objects of each type result, in which zones and under which names. */
function inventory(plan: RawPlan, model: RawPlan): string[] {
  // A number that a name takes from its position is not asked for, and a fix may leave a gap in such numbers.
  const isNumbered = (type: string): boolean => {
    const replaced = destroyedIn(model).filter((one) => one.type === type && one.change.after);
    const numbersIn = (side: Values | null): string | undefined => String(side?.name).match(/\d+/g)?.join();
    const keepsNumber = ({ change: { before, after } }: Change): boolean =>
      numbersIn(before) !== undefined && numbersIn(after) === numbersIn(before);
    return replaced.length > 0 && replaced.every(keepsNumber);
  };
  const shown = (type: string, name: string, value: unknown): unknown =>
    name === "name" && isNumbered(type) ? String(value).replace(/\d+/g, "") : value;
  const isGiven = (type: string, name: string): boolean =>
    changesOf(model).some(
      (one) => one.type === type && one.change.actions.includes("create") && one.change.after?.[name],
    );
  return changesOf(plan)
    .filter(({ change }) => change.after)
    .map(({ type, change }) =>
      [
        type,
        ...["availability_zone", "availability_zone_id", "name"]
          .filter((name) => isGiven(type, name))
          .map((name) => shown(type, name, change.after?.[name])),
      ].join(),
    )
    .sort();
}

function overlaps(plan: RawPlan): string[] {
  const subnets = changesOf(plan).flatMap(({ type, address, change: { after } }) => {
    if (type !== "aws_subnet" || !after?.cidr_block) return [];
    const [ip = "", bits] = String(after.cidr_block).split("/");
    const start = ip.split(".").reduce((total, octet) => total * 256 + Number(octet), 0);
    return [{ address, vpc: after.vpc_id, start, end: start + 2 ** (32 - Number(bits)) }];
  });
  return subnets.flatMap((a, i) =>
    subnets
      .slice(i + 1)
      .filter((b) => a.vpc === b.vpc && a.start < b.end && b.start < a.end)
      .map((b) => `${a.address} overlaps ${b.address}`),
  );
}

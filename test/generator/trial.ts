// Makes one network and one edit from a seed, and judges the product on what Terraform plans for it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Lab, withLab } from "../lab/lab.ts";
import { destroyedIn, type Proof, prove } from "../lab/proof.ts";
import { record, type Scenario } from "../lab/scenario.ts";
import { EDITS, type EditName, MEMBERS, type Member, memberPool, seeded, shuffled } from "./edits.ts";
import { LAYOUTS } from "./layouts.ts";
import type { Layout } from "./parts.ts";

export interface Trial {
  description: string;
  hasLosses: boolean;
  isFalseBlock: boolean;
  /** Avoidable losses that the report lacks, and addresses that it wrongly calls avoidable. */
  missed: string[];
  extra: string[];
  verdict: string;
  proof: Proof | undefined;
}

interface Change {
  layout: Layout;
  before: Member[];
  after: Member[];
  next: Member[];
  description: string;
}

/** Seeds go through the layouts in turn, so that any run of them covers all. */
export function changeOf(seed: number): Change {
  const random = seeded(seed);
  const [name, layout] = Object.entries(LAYOUTS)[seed % Object.keys(LAYOUTS).length] as [string, Layout];
  const pool = memberPool(random);
  const before = pool.splice(0, 2 + random(5));
  const names = Object.keys(EDITS) as EditName[];
  const edits = Array.from(
    { length: [1, 1, 2, 3][random(4)] as number },
    () => names[random(names.length)] as EditName,
  );
  const after = edits.reduce((list, edit) => EDITS[edit](list, () => pool.shift() as Member, random), before);
  const shown = (list: Member[]): string => list.map(({ id, octet }) => `${id}${octet > 39 ? "*" : ""}`).join(" ");
  return {
    layout,
    before,
    after,
    next: shuffled(after, random),
    description: `seed ${seed}; ${name}; ${edits.join(", ")}: ${shown(before)} -> ${shown(after)}`,
  };
}

/** A change that is spelled out, by the IDs of its members. */
export function changeBetween(name: string, ...sides: [before: number[], after: number[]]): Change {
  const [before = [], after = []] = sides.map((ids) => ids.map((id) => MEMBERS[id] as Member));
  return { layout: LAYOUTS[name] as Layout, before, after, next: after.toReversed(), description: name };
}

/** The author means to lose the members that are gone, and what hangs on a range that was edited. */
function intendedBy({ layout, before, after }: Change): string[] {
  return before.flatMap((member, i) => {
    const now = after.find(({ id }) => id === member.id);
    const own = layout.addresses(member, i, before);
    if (now) return now.octet === member.octet ? [] : own.filter((address) => layout.withRange?.test(address));
    const isTakenOver = i < after.length && before.every(({ id }) => id !== after[i]?.id);
    return own.filter((address) => !(isTakenOver && layout.handedOn?.test(address)));
  });
}

async function scenarioOf(lab: Lab, change: Change): Promise<Scenario> {
  const dir = join(lab.folder, "scenario");
  for (const side of ["before", "after"] as const) {
    const files = {
      ...change.layout.files,
      "terraform.tfvars.json": JSON.stringify(change.layout.variables(change[side])),
    };
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(dir, side, name)), { recursive: true });
      writeFileSync(join(dir, side, name), text);
    }
  }
  await lab.terraform(dir, "fmt", "-recursive");
  const scenario = {
    name: "generated",
    dir,
    root: ".",
    verdict: [],
    intended: intendedBy(change),
    avoidable: [],
    reorder: change.layout.variables(change.next),
  };
  await record(lab, scenario);
  const destroyed = destroyedIn(JSON.parse(readFileSync(join(dir, "plan.json"), "utf8"))).map(({ address }) => address);
  return { ...scenario, avoidable: destroyed.filter((address) => !scenario.intended.includes(address)) };
}

export function runTrial(change: Change, provesFix: boolean): Promise<Trial> {
  return withLab(async (lab) => {
    const scenario = await scenarioOf(lab, change);
    const { stdout, stderr } = await lab.shiftguard(scenario.dir, "check", "plan.json", "--format", "json");
    if (!stdout) throw new Error(`${change.description}: ${stderr}`);
    const report: { verdict: string; plans: { findings: { avoidable: string[] }[] }[] } = JSON.parse(stdout);
    const found = report.plans.flatMap(({ findings }) => findings).flatMap(({ avoidable }) => avoidable);
    const hasLosses = scenario.avoidable.length > 0;
    return {
      description: change.description,
      hasLosses,
      isFalseBlock: report.verdict === "block" && !hasLosses,
      missed: scenario.avoidable.filter((address) => !found.includes(address)),
      extra: found.filter((address) => !scenario.avoidable.includes(address)),
      verdict: report.verdict,
      proof: provesFix && hasLosses ? await prove(lab, scenario) : undefined,
    };
  });
}

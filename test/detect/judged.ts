// Runs detection and wording on a plan in this process, with no bundle and no Terraform.
import { join } from "node:path";
import { detect } from "../../src/detect/detect.ts";
import { sourceGuide } from "../../src/hcl/guide.ts";
import { Experiments } from "../../src/hcl/what-if/against-plan/experiments.ts";
import { readPlanFile } from "../../src/plan/file.ts";
import { plain } from "../../src/report/text.ts";
import { explainIncident } from "../../src/report/wording/incident.ts";
import { statusOf } from "../../src/run/policy.ts";
import { openSource } from "../../src/run/source.ts";

export const planOf = async (scenario) => (await readPlanFile(join(scenario.dir, "plan.json")))[0];
export const sourceOf = (dir) => openSource(dir, { command: "terraform" });

export function judged(plan, { tree, without } = {}) {
  const detection = detect(plan, { experiments: tree && new Experiments(tree, plan), without });
  const findings = detection.incidents.map((incident) =>
    explainIncident(detection, incident, { guide: tree && sourceGuide(tree), command: "terraform" }),
  );
  const blocks = detection.incidents.some((incident) => statusOf(incident, "shift") === "blocks");
  return {
    findings,
    verdict: blocks ? "block" : findings.length ? "warn" : "pass",
    avoidable: findings.flatMap((finding) => finding.avoidable).sort(),
    causes: findings.map((finding) => finding.cause),
    keys: Object.fromEntries(findings.flatMap((finding) => finding.keys)),
    text: findings
      .map((one) => [one.title, one.explanation, one.remedy].map((part) => plain(part)).join("\n"))
      .join("\n"),
  };
}

/** How a result differs from a fixture's answer. */
export function faultsOf(result, { verdict, avoidable, cause, keys = {} }) {
  return [
    !verdict.includes(result.verdict) && `the verdict is ${result.verdict}`,
    ...avoidable.filter((address) => !result.avoidable.includes(address)).map((address) => `misses ${address}`),
    ...result.avoidable.filter((address) => !avoidable.includes(address)).map((address) => `wrongly names ${address}`),
    cause && !result.causes.includes(cause) && `the causes are ${result.causes}`,
    ...Object.entries(keys).map(
      ([address, key]) => result.keys[address] !== key && `${address} is keyed ${result.keys[address]}`,
    ),
  ].filter(Boolean);
}

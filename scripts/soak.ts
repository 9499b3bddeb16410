// The long run of the generator, through real Terraform. Usage: npm run soak -- [COUNT] [FIRST_SEED] [--no-fix]
import { availableParallelism } from "node:os";
import { changeOf, runTrial, type Trial } from "../test/generator/trial.ts";

const [count = 480, first = 0] = process.argv
  .slice(2)
  .filter((arg) => /^\d+$/.test(arg))
  .map(Number);
const seeds = Array.from({ length: count }, (_, i) => first + i).values();
const trials: Trial[] = [];

async function work(): Promise<void> {
  for (const seed of seeds) {
    const trial = await runTrial(changeOf(seed), !process.argv.includes("--no-fix"));
    const { proof, missed, extra, hasLosses, verdict } = trial;
    trials.push(trial);
    const remarks = [
      missed.length > 0 && `missed ${missed.join(" ")}`,
      extra.length > 0 && `wrongly avoidable ${extra.join(" ")}`,
      hasLosses && verdict !== "block" && `verdict ${verdict}`,
      proof && proof.outcome !== "proved" && `fix ${proof.outcome}: ${proof.why}`,
    ].filter(Boolean);
    if (remarks.length) console.log(`${trial.description}: ${remarks.join("; ")}`);
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

const number = (test: (trial: Trial) => boolean): number => trials.filter(test).length;
const fixes = (outcome: string): number => number(({ proof }) => proof?.outcome === outcome);
const faults = {
  "false blocks": number(({ isFalseBlock }) => isFalseBlock),
  "not blocked": number(({ hasLosses, verdict }) => hasLosses && verdict !== "block"),
  "with a missed loss": number(({ missed }) => missed.length > 0),
  "with a wrongly avoidable address": number(({ extra }) => extra.length > 0),
};
console.log(
  `${trials.length} changes, ${number(({ hasLosses }) => hasLosses)} with avoidable losses: ${Object.entries(faults)
    .map(([name, n]) => `${n} ${name}`)
    .join(", ")}`,
);
console.log(`fixes: ${fixes("proved")} proved, ${fixes("declined")} declined, ${fixes("wrong")} wrong`);
process.exitCode = Object.values(faults).some((n) => n > 0) || fixes("wrong") ? 1 : 0;

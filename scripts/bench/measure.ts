import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** One run of Node. */
export interface Job {
  args: string[];
  cwd?: string;
  env?: Record<string, string>;
  status?: number;
  /** Called before each run. */
  reset?(): void;
  /** Looks at what the run gave, so that a fast failure is never taken for a fast run. */
  isRight?(stdout: string): boolean;
}

interface Sample {
  ms: number;
  mb: number;
}

/** The highest ratios that may come out. A row is printed for memory only if it has a target. */
type Targets = Partial<Sample>;

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] as number;

export class Bench {
  hasMissed = false;
  private readonly reporter: string;

  /** With `countsCpu` a time is that of all threads on the processor, which a busy machine changes far less. */
  constructor(
    readonly folder: string,
    private readonly countsCpu: boolean,
    private readonly mostRuns: number,
  ) {
    this.reporter = this.at("usage.cjs");
    const path = JSON.stringify(this.at("usage.json"));
    writeFileSync(
      this.reporter,
      `process.on("exit", () => require("fs").writeFileSync(${path}, JSON.stringify(process.resourceUsage())));`,
    );
  }

  at(name: string): string {
    return join(this.folder, name);
  }

  async once({ args, cwd, env, status = 0, reset, isRight }: Job, withMemory: boolean): Promise<Sample> {
    reset?.();
    const reports = withMemory || this.countsCpu;
    const started = performance.now();
    const child = spawn(process.execPath, [...(reports ? ["-r", this.reporter] : []), ...args], {
      cwd,
      env: { PATH: process.env.PATH, XDG_CACHE_HOME: this.folder, ...env },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const output: Buffer[] = [];
    child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
    const code = await new Promise((resolve) => child.on("close", resolve));
    const ms = performance.now() - started;
    const stdout = Buffer.concat(output).toString();
    if (code !== status || isRight?.(stdout) === false)
      throw new Error(`${args.join(" ")} gave a wrong result, with exit status ${code}:\n${stdout.slice(-2000)}`);
    if (!reports) return { ms, mb: 0 };
    const usage: NodeJS.ResourceUsage = JSON.parse(readFileSync(this.at("usage.json"), "utf8"));
    return { ms: this.countsCpu ? (usage.userCPUTime + usage.systemCPUTime) / 1000 : ms, mb: usage.maxRSS / 1024 };
  }

  /** Prints one row of the table for each unit. The jobs run in turn, so that both meet the same noise. */
  async compare(name: string, job: Job, baseline: Job, runs: number, targets: Targets = {}): Promise<void> {
    const withMemory = targets.mb !== undefined;
    const ours: Sample[] = [];
    const theirs: Sample[] = [];
    for (let i = 0; i < Math.min(runs, this.mostRuns); i++) {
      ours.push(await this.once(job, withMemory));
      theirs.push(await this.once(baseline, withMemory));
    }
    for (const unit of withMemory ? (["ms", "mb"] as const) : (["ms"] as const)) {
      const [own = 0, other = 0] = [ours, theirs].map((samples) => median(samples.map((sample) => sample[unit])));
      const [ratio, target] = [own / other, targets[unit]];
      const isMissed = target !== undefined && ratio > target;
      const cells = [
        unit === "mb" ? `${name}: peak memory` : name,
        ...[own, other].map((figure) => `${Math.round(figure)} ${unit === "mb" ? "MB" : "ms"}`),
        `${ratio.toFixed(2)}×`,
        target ? `${target}×${isMissed ? ", missed" : ""}` : "none",
      ];
      console.log(`| ${cells.join(" | ")} |`);
      this.hasMissed ||= isMissed;
    }
  }
}

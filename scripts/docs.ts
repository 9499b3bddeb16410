// Fills the generated parts of the README and docs/ from the product itself. With --check, fails if one is stale.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";
import { USAGE } from "../src/cli/usage.ts";

type Entries = Record<string, { description: string; default?: string }>;
const manifest: Record<"inputs" | "outputs", Entries> = parse(readFileSync("action.yml", "utf8"));

function run(fixture: string, ...args: string[]): string {
  const dir = mkdtempSync(join(tmpdir(), "docs-"));
  try {
    cpSync(join("fixtures", fixture, "after"), dir, { recursive: true });
    execFileSync("git", ["init", "-q"], { cwd: dir });
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ["dist/cli.js", ...args, join("fixtures", fixture, "plan.json"), "--dir", dir],
      { encoding: "utf8" },
    );
    if (!stdout) throw new Error(stderr);
    return stdout;
  } finally {
    rmSync(dir, { recursive: true });
  }
}

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;

const quoted = (text: string): string => text.trimEnd().replace(/^/gm, "> ").replace(/^> $/gm, ">");

const PARTS: Record<string, (argument: string) => string> = {
  inputs: () =>
    table(
      ["Input", "Default", "Meaning"],
      Object.entries(manifest.inputs).map(([name, input]) => [
        `\`${name}\``,
        input.default ? `\`${input.default}\`` : "",
        input.description,
      ]),
    ),
  outputs: () =>
    table(
      ["Output", "Meaning"],
      Object.entries(manifest.outputs).map(([name, output]) => [`\`${name}\``, output.description]),
    ),
  usage: () => fenced("text", USAGE),
  comment: (fixture) => quoted(run(fixture, "check", "--format", "markdown")),
  // What a reviewer sees without unfolding anything: of each fold, only its title.
  folded: (fixture) =>
    quoted(
      run(fixture, "check", "--format", "markdown")
        .replace(/<details><summary>(.*?)<\/summary>.*?<\/details>\n\n?/gs, "▸ $1<br>\n")
        .replace(/<br>\n(?!▸)/g, "\n\n"),
    ),
  patch: (fixture) => fenced("diff", run(fixture, "fix").replace(/^(diff --git|new file|--- ).*\n/gm, "")),
};

for (const path of ["README.md", ...readdirSync("docs").map((name) => join("docs", name))]) {
  const text = readFileSync(path, "utf8");
  const fresh = text.replace(
    /(<!-- generated: (\w+) ?(\S*) -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, head, part: string, argument: string, tail) => `${head}${PARTS[part]?.(argument)}\n\n${tail}`,
  );
  if (fresh === text) continue;
  if (!process.argv.includes("--check")) writeFileSync(path, fresh);
  else {
    console.error(`${path} is stale. Run: npm run docs`);
    process.exitCode = 1;
  }
}

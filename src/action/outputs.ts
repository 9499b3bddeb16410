import { appendFileSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setOutput } from "@actions/core";
import { codeOf, UserError } from "../base/errors.ts";
import { inCodeOffer } from "../report/fix-model.ts";
import { toJson } from "../report/formats/json.ts";
import { toMarkdown } from "../report/formats/markdown.ts";
import { toSarif } from "../report/formats/sarif.ts";
import { avoidableIn, findingsOf, verdictOf } from "../report/model.ts";
import { say } from "../report/text.ts";
import type { Published } from "./publish.ts";

/** A summary over 1 MiB is dropped whole. */
const SUMMARY_LIMIT = 1_000_000;

/** Outputs are small; anything that can grow goes into a file. */
export function writeOutputs({ report, closing, commentId, issueNumber }: Published, sarifFile: string): void {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "shiftguard-report-"));
  const saved = (name: string, content: string | Buffer, mode = 0o644): string => {
    if (content.length) writeFileSync(join(folder, name), content, { mode });
    return content.length ? join(folder, name) : "";
  };
  const fixes = report.plans.flatMap(({ fix }) => (fix && fix.status !== "declined" ? [fix] : []));
  const findings = findingsOf(report);
  const scripts = fixes.flatMap(({ script }) => script ?? []);
  const outputs = {
    verdict: verdictOf(report),
    "num-findings": findings.length,
    "num-avoidable": avoidableIn(findings),
    "comment-id": commentId ?? "",
    "issue-number": issueNumber ?? "",
    "report-file": saved("report.json", toJson(report)),
    "patch-file": saved("fix.patch", combined(fixes.flatMap(({ patch }) => patch ?? []))),
    "in-code-patch-file": saved(
      "in-code.patch",
      combined(report.plans.flatMap(({ fix }) => inCodeOffer(fix)?.patch ?? [])),
    ),
    "script-file": scripts.length === 1 ? saved("moves.sh", scripts[0] as string, 0o755) : "",
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  if (process.env.GITHUB_STEP_SUMMARY) {
    const elsewhere = say`The step's ${"report-file"} and ${"patch-file"} have everything.`;
    appendFileSync(process.env.GITHUB_STEP_SUMMARY, toMarkdown(report, { limit: SUMMARY_LIMIT, closing, elsewhere }));
  }
  if (sarifFile) writeSarif(sarifFile, toSarif(report));
}

/** Two patches of one file would not apply together, so a root whose patch meets an earlier one waits for the next run. */
function combined(patches: Buffer[]): Buffer {
  const touched = new Set<string>();
  return Buffer.concat(
    patches.filter((patch) => {
      const files = patch.toString("latin1").match(/^diff --git .*/gm) ?? [];
      if (files.some((file) => touched.has(file))) return false;
      for (const file of files) touched.add(file);
      return true;
    }),
  );
}

function writeSarif(path: string, sarif: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, sarif);
  } catch (error) {
    throw new UserError(
      `The sarif-file "${path}" cannot be written (${codeOf(error)}). Name a file in a folder that can be written.`,
    );
  }
}

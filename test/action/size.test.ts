import { join } from "node:path";
import { expect, test } from "vitest";
import { oneLongBlock, writeManyNetworks } from "../lab/inflate.ts";
import { read, scratch, write } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction } from "../support/runner.ts";

test.each([
  ["two thousand findings", (folder) => writeManyNetworks(join(folder, "plan.json"), 2000, 1), 14_000],
  ["one finding with 9,999 losses", (folder) => write(folder, { "plan.json": oneLongBlock(10_000) }), 9999],
])("%s stay within GitHub's limits, and say where the rest is", (_, prepare, losses) =>
  withGitHub(async (github) => {
    const workspace = scratch();
    prepare(workspace);
    const run = () => runAction({ github, workspace, inputs: { "plan-file": "plan.json" } });
    const { status, summary, errors, outputs, rawOutputs } = await run();
    const [{ body }] = github.comments;
    for (const [text, limit] of [
      [body, 60_000],
      [summary, 2 ** 20],
    ]) {
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit);
      expect(text).toMatch(/### ⛔[\s\S]*Left out here: .*`report-file`/);
      expect((text.match(/^```/gm) ?? []).length % 2).toBe(0);
      expect(text.split("<details>").length).toBe(text.split("</details>").length);
    }
    expect([status, errors.length <= 10, rawOutputs.length < 2000]).toEqual([1, true, true]);
    expect(
      JSON.parse(read(outputs["report-file"])).plans[0].findings.flatMap(({ avoidable }) => avoidable),
    ).toHaveLength(losses);
    github.label();
    expect((await run()).outputs.verdict).toBe("warn");
  }),
);

import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { oneLongBlock } from "../lab/inflate.ts";
import { planText, read, report, scratch, shiftguard } from "../support/files.ts";

/** Buffers lie outside the heap, so the peak of the whole process is checked beside the heap's cap. */
async function underCap(file) {
  const folder = scratch({
    "peak.cjs":
      'process.on("exit", () => require("fs").writeFileSync(__dirname + "/peak", String(process.resourceUsage().maxRSS)));',
  });
  const result = await shiftguard(["check", file], {
    node: ["--max-old-space-size=64", "-r", join(folder, "peak.cjs")],
  });
  expect(Number(read(folder, "peak")) / 1024).toBeLessThan(400);
  return result;
}

const mebibytes = (count) => Array(count / 16).fill(gzipSync(Buffer.alloc(2 ** 24, "x")));

test("a file over 2 GiB is refused unread", async () => {
  const file = join(scratch({ "plan.json": "{" }), "plan.json");
  truncateSync(file, 2 ** 31 + 1);
  expect(await underCap(file)).toMatchObject({ status: 2, stderr: expect.stringContaining("limit of 2 GiB") });
});

test("gzip that unpacks to over 2 GiB is refused", async () => {
  const folder = scratch({ "plan.gz": Buffer.concat(mebibytes(2064)) });
  expect(await underCap(join(folder, "plan.gz"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("limit of 2 GiB"),
  });
});

test("a plan beyond Node's longest string is read", async () => {
  const parts = [gzipSync('{"padding":"'), ...mebibytes(560), gzipSync(`",${planText("remove-middle-zone").slice(1)}`)];
  const { status, stdout } = await underCap(join(scratch({ "plan.gz": Buffer.concat(parts) }), "plan.gz"));
  expect([status, stdout]).toEqual([1, expect.stringContaining("7 avoidable losses")]);
});

test.each([
  [499, 0],
  [500, 2],
  [200_000, 2],
])("%i levels inside the plan's own give exit status %i", async (depth, expected) => {
  const nested = `{"format_version":"1.2","planned_values":${"[".repeat(depth)}${"]".repeat(depth)}}`;
  const { status, stderr } = await underCap(join(scratch({ "plan.json": nested }), "plan.json"));
  expect([status, /limit of 500/.test(stderr)]).toEqual([expected, expected === 2]);
});

test("ten thousand shifted instances make one finding", async () => {
  const { findings, avoidable } = await report(["check", "-"], { input: oneLongBlock(10_000) });
  expect([findings.length, avoidable.length]).toEqual([1, 9999]);
});

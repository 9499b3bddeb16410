import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../base/errors.ts";
import { printable, printableLines } from "../base/quoting.ts";
import { anotherWay } from "../report/fix-model.ts";
import { remedyLines } from "../report/formats/terminal-fix.ts";
import { plain } from "../report/text.ts";
import type { Settings } from "../run/settings.ts";
import { type Write, writeAll } from "../run/write.ts";
import type { Invocation } from "./arguments.ts";
import { STATUS, type Streams } from "./streams.ts";

/** Standard output holds the patch and nothing else, so that it can go straight to `git apply`. */
export async function fixCommand(
  { write, script, inCode }: Invocation,
  settings: Settings,
  streams: Streams,
): Promise<number> {
  const tell = (...lines: string[]): void => streams.err(lines.map((line) => `${line}\n`).join(""));
  const result = await (await import("../run/fix.ts")).fix(settings, inCode);
  if (!result) {
    tell("Nothing to fix: no list edit in this plan, or after it, destroys its neighbours.");
    return STATUS.pass;
  }
  const { report, left, isPartial } = result;
  if (report.status === "declined") {
    tell(
      `shiftguard: no fix was made, and nothing was changed: ${printable(report.reason)}.`,
      "",
      ...(isPartial ? ["The other findings can be mended. Leave these out with --ignore to get that fix.", ""] : []),
      "By hand:",
      ...left.flatMap((finding) => ["", ...remedyLines(finding)]),
    );
    tell("", "Then plan again, and run shiftguard check on the new plan.");
    return STATUS.declined;
  }

  const changes = report.files;
  if (report.script && changes.length && write && !script) {
    throw new UserError(
      `This fix is a patch and state moves together, and either alone destroys things. Add --script FILE${report.inCode ? ", or --in-code for a fix without state moves" : ""}. Nothing was changed.`,
    );
  }
  const writes: Write[] = [
    ...(write ? changes : []),
    ...(script && report.script ? [scriptFile(resolve(script), report.script)] : []),
  ];
  writeAll(writes);
  const output = report.patch ?? (script || changes.length ? undefined : report.script);
  if (output) streams.out(streams.isTerminal ? printableLines(output.toString()) : output);
  tell(plain(report.summary), ...[...report.notes, ...anotherWay(report)].map((note) => plain(note)));
  if (writes.length)
    tell(
      `Wrote ${printable(writes.map(({ path }) => changes.find((change) => change.path === path)?.name ?? script).join(", "))}.`,
    );
  if (report.script && changes.length && !script)
    tell("The patch needs its state moves: add --script FILE to get them.");
  if (changes.length && !write) tell("No source file was changed. Add --write to apply the patch.");
  return STATUS.pass;
}

function scriptFile(path: string, script: string): Write {
  const before = existsSync(path) ? readFileSync(path) : undefined;
  if (before?.length && !before.includes("Written by shiftguard"))
    throw new UserError(`${path} exists and is not one of our scripts. Name another file.`);
  return { path, before, after: Buffer.from(script), mode: 0o755 };
}

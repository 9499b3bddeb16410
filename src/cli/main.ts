import { fstatSync, writeSync } from "node:fs";
import { codeOf } from "../base/errors.ts";
import { cli } from "./cli.ts";
import { STATUS } from "./streams.ts";

const { env } = process;
const isTerminal = fstatSync(1).isCharacterDevice() && process.stdout.isTTY === true;

/** Writes straight to a pipe or file: setting up `process.stdout` takes longer than a small check. */
function out(text: string | Buffer): void {
  if (isTerminal) {
    process.stdout.write(text);
    return;
  }
  for (let rest = Buffer.from(text); rest.length; ) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      // A reader such as `head` may close the pipe early. The verdict still decides the exit status.
      if (codeOf(error) === "EPIPE") return;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

// If the run ends without an answer, it must not pass.
process.exitCode = STATUS.error;
void cli(process.argv.slice(2), {
  stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
  out,
  err: (text) => process.stderr.write(text),
  isTerminal,
  hasColour: !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : isTerminal && env.TERM !== "dumb"),
}).then((status) => {
  process.exitCode = status;
});

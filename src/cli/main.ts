import { cli } from "./cli.ts";

const { env, stdout, stderr } = process;
const isTerminal = stdout.isTTY === true;

// A reader such as `head` may close the pipe early. The verdict still decides the exit status.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await cli(process.argv.slice(2), {
  stdin: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
  out: (text) => stdout.write(text),
  err: (text) => stderr.write(text),
  isTerminal,
  hasColour: !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : isTerminal && env.TERM !== "dumb"),
});

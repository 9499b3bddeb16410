import { chmodSync, existsSync, lstatSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { codeOf, UserError } from "../base/errors.ts";

export interface Write {
  path: string;
  /** What the file has to hold still. Undefined for a file that must not exist yet. */
  before: Buffer | undefined;
  after: Buffer;
  mode?: number;
}

/** Writes all the files or none: each is staged beside its place, and a failure puts back what was there. */
export function writeAll(writes: Write[]): void {
  const staged = (path: string): string => `${path}.shiftguard-${process.pid}`;
  const done: Write[] = [];
  let current = "";
  try {
    for (const { path, before, after, mode } of writes) {
      current = path;
      const isAsRead = before
        ? existsSync(path) && readFileSync(path).equals(before)
        : !lstatSync(path, { throwIfNoEntry: false });
      if (!isAsRead) throw new UserError(`${path} changed meanwhile, so nothing was written. Run the fix again.`);
      writeFileSync(staged(path), after, { flag: "wx" });
      if (mode || before) chmodSync(staged(path), mode ?? statSync(path).mode);
    }
    for (const write of writes) {
      current = write.path;
      renameSync(staged(write.path), write.path);
      done.push(write);
    }
  } catch (error) {
    for (const { path, before } of done) before ? writeFileSync(path, before) : rmSync(path);
    for (const { path } of writes) if (existsSync(staged(path))) rmSync(staged(path));
    throw error instanceof UserError
      ? error
      : new UserError(
          `${current} cannot be written (${codeOf(error)}), so nothing was changed. Check the path and its permissions.`,
        );
  }
}

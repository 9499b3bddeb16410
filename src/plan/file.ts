import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { codeOf, UserError } from "../base/errors.ts";
import { type Bytes, unpack } from "./decode.ts";
import { MAX_BYTES, tooLarge } from "./limits.ts";
import type { Plan } from "./model.ts";
import { readPlans } from "./read.ts";

/** Small enough for the allocator to reuse its memory, which larger chunks would map and unmap each time. */
const CHUNK = 2 ** 16;
const CHUNKS_A_TURN = 64;

export async function* fileBytes(path: string): Bytes {
  let file: number;
  try {
    file = openSync(path, "r");
  } catch (error) {
    throw new UserError(`it cannot be opened (${codeOf(error)}). Check that this user may read it.`);
  }
  try {
    if (fstatSync(file).size > MAX_BYTES) throw tooLarge();
    for (let count = 1; ; count++) {
      // Reading never waits, so requests that are under way get their turn here.
      if (count % CHUNKS_A_TURN === 0) await new Promise(setImmediate);
      const chunk = Buffer.allocUnsafe(CHUNK);
      const length = readSync(file, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

export const readPlanFile = async (path: string, wantsState = false): Promise<Plan[]> =>
  readPlans(await unpack(fileBytes(path)), wantsState);

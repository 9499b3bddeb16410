import { statusOf } from "./faults.ts";

const TRIES = 3;

/** Creates something, and after an unclear failure looks for it before trying again. */
export async function createOnce<T>(create: () => Promise<T>, find: () => Promise<T | undefined>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await create();
    } catch (error) {
      if ((statusOf(error) ?? 500) < 500) throw error;
      const found = await find();
      if (found) return found;
      // After a timeout the request may still be under way, and looking proves nothing.
      if (tries === TRIES || /timeout|abort/i.test(String(error))) throw error;
    }
  }
}

import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** The runner kills a cancelled step for good after 7.5 seconds. */
const GRACE_MS = 2500;

const folders = new Set<string>();
const processes = new Map<number, Promise<unknown>>();
let isWatching = false;
let isCancelled = false;

const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

/** Terraform runs in a process group of its own, so that providers and wrappers get the signal too. */
function signalAll(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(process.platform === "win32" ? pid : -pid, signal);
    } catch {
      // It has ended already.
    }
  }
}

async function cancel(signal: (typeof SIGNALS)[number]): Promise<void> {
  if (isCancelled) return;
  isCancelled = true;
  const pids = [...processes.keys()];
  signalAll(pids, "SIGINT");
  await Promise.race([Promise.allSettled(processes.values()), new Promise((done) => setTimeout(done, GRACE_MS))]);
  signalAll(pids, "SIGKILL");
  process.exit(128 + constants.signals[signal]);
}

function watch(): void {
  if (isWatching) return;
  isWatching = true;
  for (const signal of SIGNALS) process.on(signal, () => void cancel(signal));
  process.on("exit", () => {
    signalAll([...processes.keys()], "SIGKILL");
    for (const folder of folders) remove(folder);
  });
}

/** A folder that only this user can read, and that is removed however the run ends. */
export async function withPrivateFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  watch();
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "shiftguard-"));
  folders.add(folder);
  try {
    return await use(folder);
  } finally {
    remove(folder);
    folders.delete(folder);
  }
}

/** Waits for a process. After a cancellation it never returns, so that nothing further starts or is reported. */
export async function supervise<T>(pid: number | undefined, ended: Promise<T>): Promise<T> {
  watch();
  if (pid) processes.set(pid, ended);
  try {
    return await ended;
  } finally {
    if (isCancelled) await new Promise(() => {});
    if (pid) processes.delete(pid);
  }
}

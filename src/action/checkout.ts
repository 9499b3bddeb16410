import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

const PATIENCE_MS = 30_000;
const LOOK_BACK = 100;

/** A git checkout on the runner. It is only read. */
export class Checkout {
  /** Undefined if the folder is no repository, has no commit, or git is not installed. */
  readonly commit: string | undefined;

  constructor(readonly top: string) {
    this.commit = existsSync(join(top, ".git")) ? this.text("rev-parse", "--verify", "-q", "HEAD") : undefined;
  }

  /** Whether it is a clone of some other repository than `owner/name`. */
  isOtherThan(repository: string): boolean {
    const url = this.commit && this.text("config", "remote.origin.url");
    const name = /^(?:(?:https?|ssh|git):\/\/|[\w.-]+@).*?([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url ?? "")?.[1];
    return name !== undefined && name.toLowerCase() !== repository.toLowerCase();
  }

  contains(commit: string): boolean {
    if (!this.commit || this.commit === commit) return this.commit === commit;
    // A shallow clone hides the parents of its merge commit from all but the raw format.
    const recent = this.text("log", "--format=raw", "--no-show-signature", "--no-color", `-${LOOK_BACK}`) ?? "";
    return (
      recent.split("\n").includes(`parent ${commit}`) ||
      this.git(["merge-base", "--is-ancestor", "--end-of-options", commit, "HEAD"]) !== undefined
    );
  }

  /** Files as a commit stores them, with their own line ends. Undefined if the commit was not fetched. */
  filesAt(commit: string, names: string[]): (Buffer | undefined)[] | undefined {
    if (!this.commit || names.some((name) => /[\r\n]/.test(name))) return undefined;
    const asked = [commit, ...names.map((name) => `${commit}:${name}`)];
    let rest = this.git(["cat-file", "--batch"], `${asked.join("\n")}\n`) ?? Buffer.alloc(0);
    const [found, ...files] = asked.map(() => {
      const start = rest.indexOf("\n") + 1;
      const size = /^[\da-f]+ \w+ (\d+)\n$/.exec(rest.toString("latin1", 0, start))?.[1];
      const content = size === undefined ? undefined : rest.subarray(start, start + Number(size));
      rest = rest.subarray(start + (content ? content.length + 1 : 0));
      return content;
    });
    return found && files;
  }

  private text(...args: string[]): string | undefined {
    return this.git(args)?.toString().trim();
  }

  private git(args: string[], input = ""): Buffer | undefined {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_")));
    // In a container the job's own checkout belongs to another user, which git would refuse.
    const { status, stdout } = spawnSync("git", ["-c", `safe.directory=${this.top}`, ...args], {
      cwd: this.top,
      input,
      env: { ...env, GIT_TERMINAL_PROMPT: "0" },
      timeout: PATIENCE_MS,
      maxBuffer: 2 ** 28,
    });
    return status === 0 ? stdout : undefined;
  }
}

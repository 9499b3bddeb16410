// A real git repository behind the stand-in's pull request, and the checkouts that a runner would make of it.
import { execFileSync } from "node:child_process";
import { scratch, write } from "./files.ts";

const SETTINGS = ["user.name=Test", "user.email=test@example.invalid", "core.autocrlf=false", "commit.gpgsign=false"];

export const git = (cwd, ...args) =>
  execFileSync("git", [...SETTINGS.flatMap((one) => ["-c", one]), ...args], { cwd, encoding: "latin1", stdio: "pipe" });

/** `base` is committed to main, and `topic` on the pull request's branch. `later` reaches main after that. */
export function origin(github, { base, topic, later }) {
  const folder = scratch();
  const commit = (files, message = "A change") => {
    git(write(folder, files), "add", "-A");
    git(folder, "commit", "-q", "--allow-empty", "-m", message);
    return git(folder, "rev-parse", "HEAD").trim();
  };
  git(folder, "init", "-q", "-b", "main");
  commit(base);
  git(folder, "checkout", "-q", "-b", "topic");
  github.push(commit(topic));
  if (later) {
    git(folder, "checkout", "-q", "main");
    commit(later);
    git(folder, "checkout", "-q", "topic");
  }
  github.git = {
    read(sha, path) {
      const isThere = git(folder, "ls-tree", sha, path) !== "";
      return isThere ? Buffer.from(git(folder, "show", `${sha}:${path}`), "latin1") : undefined;
    },
    commit: (_, message, files) => commit(files, message),
    describe: (sha) => ({
      sha,
      parents: [{ sha: git(folder, "rev-parse", `${sha}^`).trim() }],
      commit: { message: git(folder, "log", "-1", "--format=%B", sha) },
    }),
  };
  return {
    folder,
    push: (files) => github.push(commit(files)),
    /** A clone of one commit, as actions/checkout makes it. `merge` is the pull request's merge commit. */
    checkout(ref = "merge", ...options) {
      if (ref === "merge") {
        const tree = git(folder, "merge-tree", "--write-tree", "main", "topic").trim();
        const merge = git(folder, "commit-tree", tree, "-p", "main", "-p", "topic", "-m", "Merge").trim();
        git(folder, "branch", "-f", "merge", merge);
      }
      const clone = scratch();
      execFileSync("git", ["clone", "-q", "--depth=1", "-b", ref, ...options, `file://${folder}`, clone]);
      return clone;
    },
  };
}

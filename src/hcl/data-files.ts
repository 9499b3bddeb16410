import { lstatSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { cached, perObject } from "../base/collections.ts";
import { unlessRefused, type WorkTree } from "./files.ts";

type Kind = "file" | "folder" | "missing";

/** The files that a configuration may read, by paths that start at its root module. */
export interface Files {
  absolute(path: string): string;
  /** Undefined where we may not look. */
  kindOf(path: string): Kind | undefined;
  bytes(path: string): Buffer | undefined;
  list(path: string): string[];
}

/** Experiments ask for the same files thousands of times. */
const cachesOf = perObject((_: WorkTree) => ({
  kinds: new Map<string, Kind | undefined>(),
  contents: new Map<string, Buffer | undefined>(),
  listings: new Map<string, string[]>(),
}));

export function filesAt(workTree: WorkTree, root: string): Files {
  const { kinds, contents, listings } = cachesOf(workTree);
  const absolute = (path: string): string => resolve(root, path);
  const kindAt = (path: string): Kind | undefined =>
    cached(kinds, path, () => {
      const real = workTree.locate(path);
      // A checkout may keep its token in `.git`.
      if (real?.split(sep).includes(".git")) return undefined;
      const stats = real ? unlessRefused(() => statSync(real)) : undefined;
      if (real) return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : undefined;
      const isAbsent = unlessRefused(() => lstatSync(path, { throwIfNoEntry: false }) === undefined);
      return isAbsent && dirname(path) !== path && kindAt(dirname(path)) ? "missing" : undefined;
    });
  return {
    absolute: (path) => absolute(path).split(sep).join("/"),
    kindOf: (path) => kindAt(absolute(path)),
    bytes: (path) =>
      cached(contents, absolute(path), () => (kindAt(absolute(path)) ? workTree.bytes(absolute(path)) : undefined)),
    list: (path) => cached(listings, absolute(path), () => workTree.list(absolute(path))),
  };
}

import { join } from "node:path";
import { append } from "../base/collections.ts";
import type { ModuleSource, SourceTree } from "./tree.ts";

const LOCAL_SOURCE = /\bsource"?\s*[=:]\s*"(\.\.?[/\\][^"]*)"/g;

/** Finds who calls a module. A search of the text comes first, so that a large repository is not parsed whole. */
export class Callers {
  private mentions: Map<string, string[]> | undefined;
  private readonly linked = new Set<string>();

  constructor(private readonly tree: SourceTree) {}

  /** The root modules of the work tree that reach a module, or may do so from a file that cannot be read. */
  rootsAbove(module: ModuleSource): ModuleSource[] {
    const above = new Set([module]);
    const called = new Set<ModuleSource>();
    for (const inner of above) {
      for (const outer of (this.index().get(inner.dir) ?? []).map((dir) => this.tree.moduleAt(dir))) {
        if (outer === inner || (!outer.opaque.length && !this.tree.reachedFrom(outer).has(inner))) continue;
        above.add(outer);
        called.add(inner);
      }
    }
    return [...above].filter((one) => one !== module && !called.has(one));
  }

  /** Whether a file is also part of another module, through a symlink. `path` is the real one. */
  isLinked(path: string): boolean {
    this.index();
    return this.linked.has(path);
  }

  private index(): Map<string, string[]> {
    if (this.mentions) return this.mentions;
    const { workTree } = this.tree;
    this.mentions = new Map();
    for (const dir of workTree.moduleDirs()) {
      for (const name of workTree.list(dir).filter((one) => /\.(tf|tofu)(\.json)?$/.test(one))) {
        const real = workTree.locate(join(dir, name));
        if (real && real !== join(dir, name)) this.linked.add(real);
        for (const [, source = ""] of workTree.read(join(dir, name))?.text.matchAll(LOCAL_SOURCE) ?? []) {
          const target = workTree.locate(join(dir, source.replace(/\\+/g, "/")));
          if (target) append(this.mentions, target, dir);
        }
      }
    }
    return this.mentions;
  }
}

import { cached } from "../../base/collections.ts";
import { sketchOf } from "../../catalogue/modules.ts";
import { attributeOf, constantOf, repetitionOf } from "../../hcl/parse/ast.ts";
import { type ModuleSource, type Site, SourceTree } from "../../hcl/tree.ts";
import { standInFor } from "./stand-ins.ts";
import { type Route, type Usage, usageOf } from "./usage.ts";

export const sourceOf = (call: Site): string => String(constantOf(attributeOf(call.block, "source")?.expr) ?? "");

/**
 * A source tree in which every call has a module. A well-known one that is not downloaded gets its sketch from the
 * catalogue, and any other gets an empty module whose outputs are stand-ins.
 */
export class AuditTree extends SourceTree {
  private readonly substitutes = new Map<Site, ModuleSource>();
  private readonly unread = new Set<ModuleSource>();
  private made = 0;

  override moduleOf(calls: Site[]): ModuleSource | undefined {
    const call = calls.at(-1);
    return super.moduleOf(calls) ?? (call && cached(this.substitutes, call, () => this.substitute(calls, call)));
  }

  /** Whether nothing is known of the inside of this module. */
  isUnread(module: ModuleSource): boolean {
    return this.unread.has(module);
  }

  usageOf(name: string, route: Route): Usage {
    return usageOf(name, route, (calls) => {
      const call = calls.at(-1) as Site;
      return super.moduleOf(calls) ?? (sketchOf(sourceOf(call)) ? this.moduleOf(calls) : undefined);
    });
  }

  /** A module that exists only as this text. Like a downloaded one, it is nobody's to edit. */
  moduleFrom(text: string): ModuleSource {
    const dir = `${this.rootDir}/.terraform/sketch-${this.made++}`;
    return this.withFiles(new Map([[`${dir}/main.tf`, { text, encoding: "utf8" }]])).moduleAt(dir);
  }

  private substitute(calls: Site[], call: Site): ModuleSource {
    const sketch = sketchOf(sourceOf(call));
    const used = usageOf(call.name, { module: call.module, calls: calls.slice(0, -1) }, (path) => super.moduleOf(path));
    const { fields } = (repetitionOf(call.block) && used.member) || used;
    const outputs = [...fields]
      .filter(([name]) => /^[\w-]+$/.test(name) && !sketch?.includes(`output "${name}"`))
      .map(([name, usage]) => {
        const value = JSON.stringify(standInFor({ name, usage, tag: "", choices: () => [] }));
        return `output "${name}" { value = ${value.replace(/([$%])\{/g, "$1$1{")} }\n`;
      });
    const module = this.moduleFrom((sketch ?? "") + outputs.join(""));
    if (!sketch) this.unread.add(module);
    return module;
  }
}
